//! The C runtime in `c_runtime/`, cut into helpers so that a program carries only what it uses.

use super::remarks::Remark;
use crate::fault;
use crate::ir::{Scalar, Target};
use crate::locale::Locale;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// A helper may use only those before it.
const FILES: [&str; 8] = [
    include_str!("../../c_runtime/faults.c"),
    include_str!("../../c_runtime/stack.c"),
    include_str!("../../c_runtime/built/console.c"),
    include_str!("../../c_runtime/arithmetic.c"),
    include_str!("../../c_runtime/strings.c"),
    include_str!("../../c_runtime/output.c"),
    include_str!("../../c_runtime/input.c"),
    include_str!("../../c_runtime/arrays.c"),
];
const LIST_TEMPLATE: &str = include_str!("../../c_runtime/lists.c");
const PLAIN: &str = include_str!("../../c_runtime/plain/helpers.c");
const PLAIN_LIST_TEMPLATE: &str = include_str!("../../c_runtime/plain/lists.c");
const MARKER: &str = "\n//- ";

/// The C type of a scalar, and its short name within helpers' names.
pub fn type_names(scalar: Scalar, target: Target) -> (&'static str, &'static str) {
    match scalar {
        Scalar::Int => ("int", "int"),
        Scalar::Long => ("long long", "long"),
        Scalar::Float => ("double", "float"),
        Scalar::Char if target.has_signed_char => ("char", "char"),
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
        "printf" | "scanf" | "snprintf" => "stdio.h",
        "free" | "calloc" | "atoll" | "atof" => "stdlib.h",
        "strcmp" | "strcpy" | "strlen" | "memmove" | "memset" => "string.h",
        "pow" | "fmod" | "HUGE_VAL" => "math.h",
        _ => return None,
    })
}

pub struct Helper {
    pub name: String,
    pub headers: Vec<String>,
    pub text: String,
}

impl Helper {
    /// The comment above it, and the rest.
    fn parts(&self) -> (&str, &str) {
        let commented = self.text.strip_prefix("/* ").and_then(|text| text.split_once(" */\n"));
        commented.unwrap_or(("", &self.text))
    }

    /// A function's text from `static` on, without what tells gcc how hard to optimise it.
    fn function(&self) -> Option<&str> {
        let code = self.parts().1.trim_start_matches("SY_LIGHT ");
        code.starts_with("static ").then_some(code)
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

    pub fn needs_standard_printf(&self) -> bool {
        let is_fault = self.text.contains("sy_fault(line");
        self.text.contains("snprintf(")
            || (is_fault && ["%lld", "%g", "%.15g"].iter().any(|each| self.text.contains(each)))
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
    pub fn new(locale: Locale, target: Target) -> Runtime {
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
        let files = FILES
            .into_iter()
            .chain(is_plain.then_some(PLAIN))
            .chain(lists.iter().map(String::as_str));
        let helpers: Vec<Helper> = files
            .flat_map(|file| file.split(MARKER).skip(1))
            .map(|chunk| helper(chunk, locale))
            .collect();
        // Of two with one name, the later one stands.
        let by_name =
            helpers.iter().enumerate().map(|(at, helper)| (helper.name.clone(), at)).collect();
        Runtime { helpers, by_name }
    }

    /// The helpers that the plain C may use, each of which gets a name without our prefix.
    pub fn plain_names(&self) -> impl Iterator<Item = &str> {
        let own = self.helpers.iter().rposition(|helper| helper.name == "sy_power").unwrap_or(0);
        let is_shared = |name: &str| {
            name.contains("_text")
                || ["sy_compare", "sy_to_float", "sy_shift_left", "sy_char_as_string"]
                    .contains(&name)
        };
        let names = self.helpers.iter().enumerate().map(|(at, helper)| (at, helper.name.as_str()));
        names.filter(move |&(at, name)| at >= own || is_shared(name)).map(|(_, name)| name)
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
    let helpers = Runtime::new(locale, Target::EXACT).helpers;
    let headers: BTreeSet<&String> = helpers.iter().flat_map(|helper| &helper.headers).collect();
    let includes: String =
        headers.into_iter().map(|header| format!("#include <{header}>\n")).collect();
    let helpers: Vec<&str> = helpers.iter().map(|helper| helper.text.as_str()).collect();
    let [opening, unused] =
        [Remark::Header, Remark::UnusedHelpers].map(|remark| remark.phrase().text(locale));
    format!(
        "/* {opening} */\n\
         #ifndef SY_RUNTIME_H\n#define SY_RUNTIME_H\n\n{includes}\n\
         #ifndef SY_SOURCE\n#define SY_SOURCE \"program\"\n#endif\n\n\
         /* {unused} */\n\
         #if defined(__GNUC__)\n#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Wunused-function\"\n#endif\n\n\
         {}\n#if defined(__GNUC__)\n#pragma GCC diagnostic pop\n#endif\n#endif\n",
        helpers.join("\n")
    )
}

fn helper(chunk: &str, locale: Locale) -> Helper {
    let (name, mut rest) = chunk.split_once('\n').unwrap_or((chunk, ""));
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
    Helper { name: name.to_owned(), headers, text }
}

/// Replaces each `SY_SAY(Name, "%d")` by that text of the faults, as a C string.
fn strings_in(mut text: &str, locale: Locale) -> String {
    let mut result = String::new();
    while let Some((before, call)) = text.split_once("SY_SAY(")
        && let Some((inside, after)) = call.split_once(')')
    {
        let parts: Vec<&str> = inside.split(", ").map(|part| part.trim_matches('"')).collect();
        let kind = fault::Kind::ALL.iter().find(|kind| kind.name() == parts[0]);
        let message =
            kind.expect("the runtime names a fault").phrase().fill(locale, "", &parts[1..]);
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
        let chosen = if locale == Locale::English { english.trim_end() } else { portuguese };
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
        for file in FILES.into_iter().chain([LIST_TEMPLATE, PLAIN, PLAIN_LIST_TEMPLATE]) {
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
