//! The C runtime in `c_runtime/`, cut into helpers so that a program carries only what it uses.

use crate::ir::Scalar;
use crate::locale::Locale;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// A helper may use only those before it.
const FILES: [&str; 8] = [
    include_str!("../../c_runtime/faults.c"),
    include_str!("../../c_runtime/stack.c"),
    include_str!("../../c_runtime/console.c"),
    include_str!("../../c_runtime/arithmetic.c"),
    include_str!("../../c_runtime/strings.c"),
    include_str!("../../c_runtime/output.c"),
    include_str!("../../c_runtime/input.c"),
    include_str!("../../c_runtime/arrays.c"),
];
const LIST_TEMPLATE: &str = include_str!("../../c_runtime/lists.c");
const MARKER: &str = "\n//- ";

/// The C type of a scalar, and its short name within helpers' names.
pub fn type_names(scalar: Scalar) -> (&'static str, &'static str) {
    match scalar {
        Scalar::Int => ("int32_t", "int"),
        Scalar::Long => ("long long", "long"),
        Scalar::Float => ("double", "float"),
        Scalar::Char => ("unsigned char", "char"),
        Scalar::Bool => ("bool", "bool"),
        Scalar::Text => ("sy_string", "string"),
    }
}

/// The header that declares a name of the C library that generated code uses.
pub fn header_of(name: &str) -> Option<&'static str> {
    Some(match name {
        "int32_t" | "INT32_MIN" => "stdint.h",
        "bool" | "true" | "false" => "stdbool.h",
        "size_t" => "stddef.h",
        "LLONG_MIN" => "limits.h",
        "printf" => "stdio.h",
        "free" => "stdlib.h",
        "strcmp" | "memmove" => "string.h",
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
    /// The helper without the comment above it.
    fn code(&self) -> &str {
        let has_comment = self.text.starts_with("/*");
        self.text.split_once("*/\n").filter(|_| has_comment).map_or(&self.text, |(_, code)| code)
    }

    /// A function's text from `static` on, without what tells gcc how hard to optimise it.
    fn function(&self) -> Option<&str> {
        let code = self.code().trim_start_matches("SY_LIGHT ");
        code.starts_with("static ").then_some(code)
    }

    /// What a program needs to see in order to use it: a type or macro whole, else a prototype.
    pub fn declaration(&self) -> String {
        match self.function().and_then(|code| code.split_once(" {\n")) {
            Some((head, _)) => format!("{};\n", head.replace("static inline ", "static ")),
            None => self.text.clone(),
        }
    }

    pub fn needs_standard_printf(&self) -> bool {
        self.text.contains("snprintf(")
            || (self.text.contains("sy_fault(line")
                && ["%lld", "g "].iter().any(|directive| self.text.contains(directive)))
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
    pub fn new(locale: Locale) -> Runtime {
        let lists = [
            (Scalar::Int, "sy_integer_text(list.items[i])"),
            (Scalar::Long, "sy_integer_text(list.items[i])"),
            (Scalar::Float, "sy_real_text(list.items[i], 2)"),
            (Scalar::Char, "sy_char_text(list.items[i])"),
            (Scalar::Bool, "list.items[i] ? \"true\" : \"false\""),
        ]
        .map(|(scalar, shown)| {
            let (item, element) = type_names(scalar);
            LIST_TEMPLATE.replace("ELEMENT", element).replace("ITEM", item).replace("SHOWN", shown)
        });
        let files = FILES.into_iter().chain(lists.iter().map(String::as_str));
        let helpers: Vec<Helper> = files
            .flat_map(|file| file.split(MARKER).skip(1))
            .map(|chunk| helper(chunk, locale))
            .collect();
        let by_name =
            helpers.iter().enumerate().map(|(at, helper)| (helper.name.clone(), at)).collect();
        Runtime { helpers, by_name }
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
                pending
                    .extend(code.flat_map(identifiers).filter_map(|word| self.by_name.get(word)));
            }
        }
        found
    }

    /// The whole runtime as one header file.
    pub fn header(&self) -> String {
        let headers: BTreeSet<&String> =
            self.helpers.iter().flat_map(|helper| &helper.headers).collect();
        let includes: String =
            headers.into_iter().map(|header| format!("#include <{header}>\n")).collect();
        let helpers: Vec<&str> = self.helpers.iter().map(|helper| helper.text.as_str()).collect();
        format!(
            "/* The softy2c runtime. Define SY_SOURCE, the name that faults report, before including it. */\n\
             #ifndef SY_RUNTIME_H\n#define SY_RUNTIME_H\n\n{includes}\n\
             #ifndef SY_SOURCE\n#define SY_SOURCE \"program\"\n#endif\n\n\
             /* No program uses every helper. */\n\
             #if defined(__GNUC__)\n#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Wunused-function\"\n#endif\n\n\
             {}\n#if defined(__GNUC__)\n#pragma GCC diagnostic pop\n#endif\n#endif\n",
            helpers.join("\n")
        )
    }
}

/// The whole runtime as the header `softy_runtime.h`, with its messages in `locale`.
pub fn runtime_header(locale: Locale) -> String {
    Runtime::new(locale).header()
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
    if name.ends_with("_list") {
        headers.extend(identifiers(rest).filter_map(header_of).map(str::to_owned));
    }
    Helper { name: name.to_owned(), headers, text: in_locale(rest.trim_end(), locale) + "\n" }
}

/// Replaces each `SY_SAY("english", "portuguese")` by one of the two.
fn in_locale(mut text: &str, locale: Locale) -> String {
    let mut result = String::new();
    while let Some((before, call)) = text.split_once("SY_SAY(")
        && let Some((english, rest)) = call.split_once("\",")
        && let Some((portuguese, after)) = rest.split_once("\")")
    {
        let chosen = if locale == Locale::English { english } else { portuguese.trim_start() };
        result.extend([before, chosen, "\""]);
        text = after;
    }
    result + text
}
