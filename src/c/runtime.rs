//! The C runtime in `c_runtime/`, cut into helpers so that a program carries only what it uses.
//!
//! | Mark | Meaning |
//! |---|---|
//! | `//- NAME` | Starts the helper NAME. A program gets those that it names, directly or not. |
//! | `//- NAME light` | It is quick enough as written, so the built C does not optimise it. |
//! | `//- NAME plain` | The plain C may use it too. |
//! | `code //? NAME`, `code //? !NAME` | A line only for programs with, or without, that helper. |
//! | `SY_SAY(Name, "%d")` | The text `Name` of `fault.rs`, with its gaps filled. |
//! | `/* English` … `pt: Português */` | A comment. Its first sentence goes beside the prototype. |

use super::remarks::Remark;
use crate::fault;
use crate::ir::{Scalar, Target};
use crate::locale::Locale;
use crate::options::Purpose;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// The exact C's files, each with its title in the header. A helper may use only those before it.
const EXACT: [(Remark, &str); 9] = [
    (Remark::OfFaults, include_str!("../../c_runtime/faults.c")),
    (Remark::OfArithmetic, include_str!("../../c_runtime/arithmetic.c")),
    (Remark::OfStrings, include_str!("../../c_runtime/strings.c")),
    (Remark::OfOutput, include_str!("../../c_runtime/output.c")),
    (Remark::OfInput, include_str!("../../c_runtime/input.c")),
    (Remark::OfLetters, include_str!("../../c_runtime/letters.c")),
    (Remark::OfLibrary, include_str!("../../c_runtime/library.c")),
    (Remark::OfStack, include_str!("../../c_runtime/stack.c")),
    (Remark::OfArrays, include_str!("../../c_runtime/arrays.c")),
];
const LIST_TEMPLATE: &str = include_str!("../../c_runtime/lists.c");
/// What the built C puts before those. Of two helpers with one name, it takes its own.
const BUILT: [&str; 3] = [
    include_str!("../../c_runtime/built/faults.c"),
    include_str!("../../c_runtime/built/console.c"),
    include_str!("../../c_runtime/built/input.c"),
];
const BUILT_STRINGS: &str = include_str!("../../c_runtime/built/strings.c");
const PLAIN: &str = include_str!("../../c_runtime/plain/helpers.c");
const PLAIN_LIBRARY: &str = include_str!("../../c_runtime/plain/library.c");
const PLAIN_LIST_TEMPLATE: &str = include_str!("../../c_runtime/plain/lists.c");
const CONDITION: &str = " //? ";
const MARKER: &str = "\n//- ";

/// The C type of a scalar, and its short name within helpers' names.
pub fn type_names(scalar: Scalar, target: Target) -> (&'static str, &'static str) {
    match scalar {
        Scalar::Int => ("int", "int"),
        Scalar::Long => ("long long", "long"),
        Scalar::Float => ("double", "float"),
        Scalar::Char if target.has_signed_char => ("char", "char"),
        Scalar::Char if target.has_wide_char => ("int", "char"),
        Scalar::Char => ("unsigned char", "char"),
        Scalar::Bool => ("bool", "bool"),
        Scalar::Text => ("sy_string", "string"),
    }
}

/// The header that declares a name of the C library that generated code uses.
pub fn header_of(name: &str) -> Option<&'static str> {
    Some(match name {
        "bool" | "true" | "false" => "stdbool.h",
        "size_t" => "stddef.h",
        "INT_MIN" | "LLONG_MIN" => "limits.h",
        "printf" | "scanf" | "fgets" | "getchar" | "snprintf" => "stdio.h",
        "free" | "calloc" | "atoll" | "rand" | "srand" => "stdlib.h",
        "strcmp" | "strcspn" | "strcpy" | "strlen" | "memmove" | "memset" => "string.h",
        "pow" | "fmod" | "HUGE_VAL" | "sin" | "cos" | "tan" | "log" | "fabs" | "fmax" | "fmin" => {
            "math.h"
        }
        "time" | "tm" => "time.h",
        _ => return None,
    })
}

#[derive(Clone)]
pub struct Helper {
    pub name: String,
    pub headers: Vec<String>,
    pub text: String,
    pub is_light: bool,
    /// The plain C may use it, under a name without our prefix.
    pub is_for_plain: bool,
}

impl Helper {
    /// The comment above it, and the rest.
    fn parts(&self) -> (&str, &str) {
        let commented = self.text.strip_prefix("/* ").and_then(|text| text.split_once(" */\n"));
        commented.unwrap_or(("", &self.text))
    }

    fn function(&self) -> Option<&str> {
        Some(self.parts().1).filter(|code| code.starts_with("static "))
    }

    /// What a program needs to see in order to use it: a type or macro whole, else a prototype.
    /// Either has one line on what it does.
    pub fn declaration(&self) -> String {
        let (comment, code) = self.parts();
        let summary = comment.split_inclusive(". ").next().unwrap_or_default().trim_end();
        let code = match self.function().and_then(|code| code.split_once(" {\n")) {
            Some((head, _)) => format!("{};", head.replace("static inline ", "static ")),
            None => code.trim_end().to_owned(),
        };
        match code.chars().count() + summary.chars().count() {
            _ if summary.is_empty() => code + "\n",
            ..=96 => format!("{code} // {summary}\n"),
            _ => format!("// {summary}\n{code}\n"),
        }
    }

    /// Without the lines whose condition fails.
    fn resolved(&self, has: &impl Fn(&str) -> bool) -> Helper {
        let holds =
            |test: &str| test.strip_prefix('!').map_or_else(|| has(test), |name| !has(name));
        let lines = self.text.lines().filter_map(|line| match line.split_once(CONDITION) {
            Some((code, condition)) => holds(condition).then_some(code),
            None => Some(line),
        });
        Helper { text: lines.flat_map(|line| [line, "\n"]).collect(), ..self.clone() }
    }

    pub fn is_function(&self) -> bool {
        self.function().is_some()
    }
}

pub struct Runtime {
    pub helpers: Vec<Helper>,
    by_name: FxHashMap<String, usize>,
}

pub fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

impl Runtime {
    pub fn new(locale: Locale, target: Target, purpose: Purpose) -> Runtime {
        let elements = [
            (Scalar::Int, "sy_integer_text(list.items[i])"),
            (Scalar::Long, "sy_integer_text(list.items[i])"),
            (Scalar::Float, "sy_real_text(list.items[i], 2)"),
            (Scalar::Char, "sy_char_as_string(list.items[i])"),
            (Scalar::Bool, "list.items[i] ? \"true\" : \"false\""),
            (Scalar::Text, "list.items[i]"),
        ];
        let is_plain = target.has_helpers_first;
        let template = if is_plain { PLAIN_LIST_TEMPLATE } else { LIST_TEMPLATE };
        let lists = elements.iter().filter(|element| is_plain || element.0 != Scalar::Text).map(
            |&(scalar, shown)| {
                let (item, element) = type_names(scalar, target);
                template.replace("ELEMENT", element).replace("ITEM", item).replace("SHOWN", shown)
            },
        );
        let lists: Vec<String> = lists.collect();
        let is_built = purpose == Purpose::Building;
        let cut = |file| helpers_in(file, locale);
        let mut helpers: Vec<Helper> =
            BUILT.into_iter().filter(|_| is_built).flat_map(cut).collect();
        let replacing = 0..helpers.len();
        helpers.extend(EXACT.into_iter().flat_map(|(_, file)| cut(file)));
        helpers.extend(is_built.then_some(BUILT_STRINGS).into_iter().flat_map(cut));
        let own = [PLAIN, PLAIN_LIBRARY]
            .into_iter()
            .filter(|_| is_plain)
            .chain(lists.iter().map(String::as_str));
        helpers.extend(own.flat_map(cut).map(|each| Helper { is_for_plain: is_plain, ..each }));
        // Of two with one name, the last that is inserted stands.
        let order = (replacing.end..helpers.len()).chain(replacing);
        let by_name = order.map(|at| (helpers[at].name.clone(), at)).collect();
        Runtime { helpers, by_name }
    }

    pub fn plain_names(&self) -> impl Iterator<Item = &str> {
        self.helpers.iter().filter(|helper| helper.is_for_plain).map(|helper| &*helper.name)
    }

    /// Every helper that `names` lead to, in an order in which they can be defined.
    pub fn needed_by(&self, names: &[&str]) -> Vec<Helper> {
        let mut used = BTreeSet::new();
        // A conditional line may name one more helper, which may bring in more lines.
        loop {
            let has = |name: &str| self.by_name.get(name).is_some_and(|at| used.contains(at));
            let found = self.closure(names.iter().copied(), |helper| helper.resolved(&has).text);
            if found.is_subset(&used) {
                return used.iter().map(|&at| self.helpers[at].resolved(&has)).collect();
            }
            used.extend(found);
        }
    }

    /// The helpers that `names` lead to, following what `text_of` each one mentions.
    pub fn closure<'a>(
        &self,
        names: impl Iterator<Item = &'a str>,
        text_of: impl Fn(&Helper) -> String,
    ) -> BTreeSet<usize> {
        let mut pending: Vec<usize> =
            names.filter_map(|name| self.by_name.get(name).copied()).collect();
        let mut found = BTreeSet::new();
        while let Some(at) = pending.pop() {
            if found.insert(at) {
                let text = text_of(&self.helpers[at]);
                let code = text.split("/*").map(|piece| piece.rsplit("*/").next().unwrap_or(piece));
                let code =
                    code.flat_map(str::lines).map(|line| line.split("//").next().unwrap_or(line));
                pending
                    .extend(code.flat_map(identifiers).filter_map(|word| self.by_name.get(word)));
            }
        }
        found
    }
}

/// The whole runtime as the header `softy_runtime.h`, with its messages in `locale`.
pub fn runtime_header(locale: Locale) -> String {
    let runtime = Runtime::new(locale, Target::EXACT, Purpose::Reading);
    let say = |remark: Remark| remark.phrase().text(locale);
    let headers: BTreeSet<&String> =
        runtime.helpers.iter().flat_map(|each| &each.headers).collect();
    let includes: String =
        headers.into_iter().map(|header| format!("#include <{header}>\n")).collect();
    let mut titles = FxHashMap::default();
    for (title, file) in EXACT {
        titles.extend(helpers_in(file, locale).next().map(|first| (first.name, say(title))));
    }
    let mut helpers = String::new();
    for helper in &runtime.helpers {
        helpers
            .extend(titles.get(&helper.name).map(|title| format!("/* ---- {title} ---- */\n\n")));
        helpers += &(helper.resolved(&|name| runtime.by_name.contains_key(name)).text + "\n");
    }
    let [opening, unused] = [Remark::Header, Remark::UnusedHelpers].map(say);
    format!(
        "/* {opening} */\n\
         #ifndef SY_RUNTIME_H\n#define SY_RUNTIME_H\n\n{includes}\n\
         #ifndef SY_SOURCE\n#define SY_SOURCE \"program\"\n#endif\n\n\
         /* {unused} */\n\
         #if defined(__GNUC__)\n#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Wunused-function\"\n#endif\n\n\
         {helpers}#if defined(__GNUC__)\n#pragma GCC diagnostic pop\n#endif\n#endif\n"
    )
}

fn helpers_in(file: &str, locale: Locale) -> impl Iterator<Item = Helper> {
    file.split(MARKER).skip(1).map(move |chunk| helper(chunk, locale))
}

fn helper(chunk: &str, locale: Locale) -> Helper {
    let (head, mut rest) = chunk.split_once('\n').unwrap_or((chunk, ""));
    let (name, attribute) = head.split_once(' ').unwrap_or((head, ""));
    let mut headers = Vec::new();
    while let Some((header, after)) =
        rest.strip_prefix("#include <").and_then(|line| line.split_once(">\n"))
    {
        headers.push(header.to_owned());
        rest = after;
    }
    if name.ends_with("_list") && rest.contains("{ bool *") {
        headers.push("stdbool.h".to_owned());
    }
    let text = comments_in(&strings_in(rest.trim_end(), locale), locale) + "\n";
    Helper {
        name: name.to_owned(),
        headers,
        text,
        is_light: attribute == "light",
        is_for_plain: attribute == "plain",
    }
}

/// Replaces each `SY_SAY(Name, "%d")` by that text of the faults, as a C string.
fn strings_in(mut text: &str, locale: Locale) -> String {
    let mut result = String::new();
    while let Some((before, call)) = text.split_once("SY_SAY(")
        && let Some((inside, after)) = call.split_once(')')
    {
        let parts: Vec<&str> = inside.split(", ").map(|part| part.trim_matches('"')).collect();
        let kind = fault::Kind::ALL.iter().find(|kind| kind.name() == parts[0]);
        let kind = kind.expect("the runtime names a fault");
        let end = if kind.is_whole_message() { "\\n" } else { "" };
        let message = kind.phrase().fill(locale, "", &parts[1..]) + end;
        result.extend([before, "\"", &message.replace('"', "\\\""), "\""]);
        text = after;
    }
    result + text
}

/// Keeps of each comment what stands before its `pt:`, or after it.
fn comments_in(mut text: &str, locale: Locale) -> String {
    let mut result = String::new();
    while let Some((before, comment)) = text.split_once("/* ")
        && let Some((english, rest)) = comment.split_once(" * pt: ")
        && let Some((portuguese, after)) = rest.split_once(" */")
    {
        // A comment's first line may end in the condition that its last line repeats.
        let english = english.split(CONDITION).next().unwrap_or(english).trim_end();
        let chosen = if locale == Locale::English { english } else { portuguese };
        result.extend([before, "/* ", chosen, " */"]);
        text = after;
    }
    result + text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_comment_is_translated_and_every_function_has_one() {
        let others = [LIST_TEMPLATE, BUILT_STRINGS, PLAIN, PLAIN_LIBRARY, PLAIN_LIST_TEMPLATE];
        for file in EXACT.map(|(_, file)| file).into_iter().chain(BUILT).chain(others) {
            for chunk in file.split(MARKER).skip(1) {
                assert_eq!(
                    chunk.matches("/*").count(),
                    chunk.matches(" * pt: ").count(),
                    "{chunk}"
                );
                let helper = helper(chunk, Locale::English);
                assert!(
                    !(helper.is_function()
                        && helper.text.contains(") {")
                        && helper.parts().0.is_empty()),
                    "{chunk}"
                );
            }
        }
    }
}
