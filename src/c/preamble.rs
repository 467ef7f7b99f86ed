//! What goes around the program: the opening comment, pragmas, includes, and the runtime.

use super::lower::Needs;
use super::print::{Printed, escaped};
use super::remarks::Remark;
use super::runtime::{Helper, Runtime, header_of, identifiers};
use crate::options::{Options, Purpose, RuntimeMode};
use crate::source::{Source, printable};
use std::collections::BTreeSet;

pub const RUNTIME_MARK: &str = "/* ---- softy2c runtime ---- */";

/// C99 only promises string literals this long, though no compiler stops there.
const LONGEST_PORTABLE_STRING: usize = 4095;

pub struct Preamble<'a> {
    pub printed: &'a Printed,
    pub needs: Needs,
    pub purpose: Purpose,
    pub runtime: &'a Runtime,
    pub source: &'a Source,
    pub options: &'a Options,
}

impl Preamble<'_> {
    fn words(&self) -> impl Iterator<Item = &str> {
        self.printed.words.iter().map(|word| &**word)
    }

    fn say(&self, remark: Remark) -> &'static str {
        remark.phrase().text(self.options.runtime_locale)
    }

    /// Every helper that the program leads to, as this file defines it.
    fn helpers(&self) -> Vec<Helper> {
        let is_built = self.purpose == Purpose::Building;
        let set_up = ["SY_LIGHT", "sy_use_utf8"].into_iter().filter(|_| is_built);
        let mut helpers = self.runtime.needed_by(&self.words().chain(set_up).collect::<Vec<_>>());
        let name = format!("\"{}\"", escaped(self.source.file_name()));
        for helper in &mut helpers {
            if helper.is_light && is_built {
                helper.text = helper.text.replacen("\nstatic ", "\nSY_LIGHT static ", 1);
            }
            helper.text = helper.text.replace("SY_SOURCE", &name);
        }
        helpers
    }

    /// The text before the plain C. Its few helpers come first, under the names of `spell`.
    pub fn plain(&self, spell: impl Fn(&str) -> Option<String>) -> String {
        let helpers = self.helpers();
        let mut headers: BTreeSet<&str> = self.words().filter_map(header_of).collect();
        headers.extend(helpers.iter().flat_map(|helper| &helper.headers).map(String::as_str));
        let mut head =
            self.opening(Remark::GeneratedPlain) + &self.standard_printf() + &includes(&headers);
        if self.needs.cut_text {
            head += &format!(
                "#if __GNUC__ >= 7\n#pragma GCC diagnostic ignored \"-Wformat-truncation\" /* {} */\n#endif\n",
                self.say(Remark::CutText)
            );
        }
        for helper in helpers {
            let text = if helper.is_function() {
                helper.text.replacen("static inline ", "static ", 1).replacen("\nstatic ", "\n", 1)
            } else {
                helper.text.clone()
            };
            let is_in_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
            head.push('\n');
            for piece in text.split_inclusive(|c| !is_in_word(c)) {
                let word = piece.trim_end_matches(|c| !is_in_word(c));
                head.extend([spell(word).as_deref().unwrap_or(word), &piece[word.len()..]]);
            }
        }
        head + "\n"
    }

    /// The text before the exact C, and the text after it.
    pub fn exact(&self) -> (String, String) {
        let has_header =
            self.options.runtime == RuntimeMode::Include && self.purpose == Purpose::Reading;
        let mut head = self.opening(Remark::Generated) + &self.pragmas() + &self.standard_printf();
        let mut headers: BTreeSet<&str> = self.words().filter_map(header_of).collect();
        if has_header {
            let (includes, name) = (includes(&headers), escaped(self.source.file_name()));
            return (
                format!(
                    "{head}{includes}\n#define SY_SOURCE \"{name}\"\n#include \"softy_runtime.h\"\n\n"
                ),
                String::new(),
            );
        }

        let declared = self.runtime.closure(self.words(), Helper::declaration);
        let declared: Vec<&Helper> =
            declared.into_iter().map(|at| &self.runtime.helpers[at]).collect();
        let declarations: String = declared.iter().map(|helper| helper.declaration()).collect();
        let code = declarations.lines().map(|line| line.split("//").next().unwrap_or(line));
        headers.extend(code.flat_map(identifiers).filter_map(header_of));
        head += &(includes(&headers) + "\n");
        if !declared.is_empty() {
            let has_line = declarations.contains("int line)");
            let title = self.say(if has_line { Remark::HelpersWithLine } else { Remark::Helpers });
            head += &format!("/* {title} */\n{declarations}\n");
        }
        let mut defined = self.helpers();
        defined.retain(|helper| {
            declared.iter().all(|other| other.name != helper.name || other.is_function())
        });
        if defined.is_empty() {
            return (head, String::new());
        }

        let mut tail = format!("\n{RUNTIME_MARK}\n");
        // Otherwise a debugger would look for the helpers in the source file.
        tail += if self.options.debug { "#line 1 \"softy2c runtime\"\n" } else { "" };
        let more_headers = defined.iter().flat_map(|helper| &helper.headers).map(String::as_str);
        tail += &includes(&more_headers.filter(|header| !headers.contains(header)).collect());

        tail.extend(defined.iter().flat_map(|helper| ["\n", &helper.text]));
        (head, tail)
    }

    fn standard_printf(&self) -> String {
        if self.purpose == Purpose::Reading {
            return String::new();
        }
        format!("#define __USE_MINGW_ANSI_STDIO 1 /* {} */\n", self.say(Remark::StandardPrintf))
    }

    fn opening(&self, remark: Remark) -> String {
        let name = printable(self.source.file_name())
            .replace("*/", "* /")
            .replace("/*", "/ *")
            .replace("??", "? ?");
        let stem = name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem);
        let is_shell_safe = !stem.is_empty()
            && !stem.starts_with('-')
            && stem.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c));
        let c_file = if is_shell_safe { stem } else { "program" };
        format!(
            "/* {} */\n",
            remark.phrase().fill(self.options.runtime_locale, "", &[&name, c_file])
        )
    }

    fn pragmas(&self) -> String {
        let ignored = |warning: &str| format!("GCC diagnostic ignored \"-W{warning}\"");
        let wanted = [
            (
                self.needs.wrapping,
                "defined(__GNUC__) && !defined(__clang__)",
                format!("GCC optimize(\"wrapv\") /* {} */", self.say(Remark::Wrapping)),
            ),
            (self.needs.large_constants, "defined(__GNUC__)", ignored("overflow")),
            (
                self.needs.separate_rounding,
                "defined(__clang__)",
                format!("STDC FP_CONTRACT OFF /* {} */", self.say(Remark::Rounding)),
            ),
            (
                self.needs.endless_recursion,
                "__GNUC__ >= 12 || defined(__clang__)",
                ignored("infinite-recursion"),
            ),
            (
                self.printed.longest_string > LONGEST_PORTABLE_STRING,
                "defined(__GNUC__)",
                ignored("overlength-strings"),
            ),
        ];
        let wanted = wanted.iter().filter(|entry| entry.0);
        wanted
            .map(|(_, compilers, pragma)| format!("#if {compilers}\n#pragma {pragma}\n#endif\n"))
            .collect()
    }
}

fn includes(headers: &BTreeSet<&str>) -> String {
    headers.iter().map(|header| format!("#include <{header}>\n")).collect()
}
