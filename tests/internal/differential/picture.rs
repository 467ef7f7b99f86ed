//! The picture of memory against gdb, on the C that it claims to show.
//!
//! Both stop at the same moments: when so many bytes have been printed, or on entering a function.
//! Each fact of the picture becomes a question, and the answer that gdb must give.

use super::{Family, case};
use crate::analysis::analyse;
use crate::ir::Var;
use crate::language::Language;
use crate::machine::{Event, Happening, Machine};
use crate::options::{CKind, Options, Stage};
use crate::source::Source;
use crate::translate::translate;
use serde_json::Value;
use std::path::Path;
use std::process::Command;

const MOST_STOPS: usize = 10;
const MOST_ELEMENTS: usize = 24;

/// Counts the bytes of standard output, in a function where gdb can stop.
const SHIM: &str = r#"
#define _GNU_SOURCE
#include <stdio.h>
long shim_total;
void shim_written(void) {}
static ssize_t count(void *cookie, const char *bytes, size_t size) {
    shim_total += size;
    shim_written();
    return size;
}
__attribute__((constructor)) static void start(void) {
    stdout = fopencookie(0, "w", (cookie_io_functions_t){.write = count});
    setvbuf(stdout, 0, _IONBF, 0);
}
"#;

#[derive(Clone, Copy, PartialEq)]
enum Stops {
    AtOutput,
    /// Only for programs whose calls C cannot put in another order.
    AtCalls,
}

/// What to type at gdb, and the line that must follow each `fact N`.
#[derive(Default)]
struct Script {
    commands: String,
    expected: Vec<(String, String)>,
    /// The declarations whose name is declared again further down their function. To gdb, a
    /// variable is in scope from the start of its block, and so may hide one of these.
    redeclared: Vec<u64>,
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A type with no sizes, spaces or parentheses, as gdb and the C would both write it.
fn bare_type(written: &str) -> String {
    let mut depth = 0;
    let outside = written.chars().filter(|&c| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        (depth == 0 || (depth == 1 && c == '[')) && !" ()".contains(c)
    });
    outside.collect::<String>().replace("_Bool", "bool").replace("const", "")
}

/// A value of the picture, as C would write it.
fn literal(value: &str) -> String {
    let letter = value.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    match (value, letter.and_then(|letter| letter.parse::<char>().ok())) {
        (_, Some(letter)) => u32::from(letter).to_string(),
        (_, None) if value.starts_with("'\\x") => format!("(typeof(@)){value}"),
        ("true", _) => "1".into(),
        ("false", _) => "0".into(),
        _ => value.replace("inf", "(1.0 / 0)"),
    }
}

struct Variable<'a> {
    depth: u64,
    drawn: &'a Value,
}

impl Variable<'_> {
    fn declares(&self, part: &str) -> bool {
        text(&self.drawn["declaration"]).contains(part)
    }

    fn name(&self) -> String {
        format!("{}{}", if self.depth == 0 { "::" } else { "" }, text(&self.drawn["name"]))
    }

    /// The variable, or what it points at if it is a pointer to one value.
    fn whole(&self) -> String {
        let is_view = self.declares("const char *");
        let is_array = self.drawn["contents"]["shape"].is_array() && !self.declares("_list");
        let star = if self.declares("*") && !is_view && !is_array { "*" } else { "" };
        format!("({star}{})", self.name())
    }

    fn element(&self, index: u64) -> String {
        let shape = list(&self.drawn["contents"]["shape"]);
        let rank = text(&self.drawn["declaration"]).matches('[').count();
        if self.declares("_list") {
            return format!("{}.items[{index}]", self.whole());
        }
        if rank < shape.len() || self.declares("(*") {
            return format!("{}[{index}]", self.name());
        }
        let (mut rest, mut indices) = (index, String::new());
        for length in shape.iter().rev().filter_map(Value::as_u64) {
            indices.insert_str(0, &format!("[{}]", rest % length));
            rest /= length;
        }
        self.name() + &indices
    }

    fn bytes(&self, string: String) -> String {
        if self.declares("sy_string") { string + ".text" } else { string }
    }

    /// The address of its value, or of its first element.
    fn contents(&self) -> String {
        match &self.drawn["contents"] {
            contents if contents["bytes"].is_array() => format!("&{}[0]", self.bytes(self.whole())),
            contents if contents["shape"].is_array() => format!("&{}", self.element(0)),
            _ => format!("&{}", self.whole()),
        }
    }
}

impl Script {
    fn say(&mut self, command: &str) {
        self.commands.extend([command, "\n"]);
    }

    fn ask(&mut self, command: String, answer: String) {
        self.say(&format!("echo \\nfact {}\\n\n{command}\necho \\n", self.expected.len()));
        self.expected.push((command, answer));
    }

    fn holds(&mut self, condition: &str) {
        self.ask(format!("output {condition}"), "1".into());
    }

    fn select(&mut self, depth: u64) {
        self.say(&format!("select-frame function main\ndown-silently {}", depth.max(1) - 1));
    }

    fn value(&mut self, variable: &Variable, place: String, cell: &Value) {
        let Some(value) = cell["value"].as_str() else { return };
        if let Some(bytes) = cell["bytes"].as_array() {
            let string = variable.bytes(place);
            let byte = |(at, byte): (usize, &Value)| match text(byte) {
                quote @ ("'" | "\\") => format!("{string}[{at}] == '\\{quote}' && "),
                byte => format!("{string}[{at}] == '{byte}' && "),
            };
            let same: String = bytes.iter().enumerate().take(MOST_ELEMENTS).map(byte).collect();
            self.holds(&format!("{same}{string}[{}] == 0", cell["length"]));
        } else if value == "nan" {
            self.holds(&format!("{place} != {place}"));
        } else {
            self.holds(&format!(
                "{place} == {}",
                literal(value).replace("(@)", &format!("({place})"))
            ));
        }
    }

    fn variable(&mut self, variable: &Variable) {
        let (drawn, name) = (variable.drawn, variable.name());
        if variable.declares("enum {") {
            return self.value(variable, text(&drawn["name"]).into(), &drawn["contents"]);
        }
        let declaration = text(&drawn["declaration"]).trim_start_matches("static ");
        let head = declaration.split('[').next().unwrap_or_default();
        let at = head.rfind(text(&drawn["name"])).expect("a declaration has its name");
        let mut ty =
            bare_type(&[&head[..at], &declaration[at + text(&drawn["name"]).len()..]].concat());
        let is_parameter = !["value", "heap"].contains(&text(&drawn["holding"]));
        if is_parameter && !variable.declares("*") {
            ty = ty.replacen("[]", "*", 1);
        }
        self.ask(format!("whatis {name}"), format!("type={ty}"));

        let contents = &drawn["contents"];
        let is_empty = contents["length"] == 0 || list(&contents["shape"]).contains(&0.into());
        let is_literal = drawn["holding"] == "literal" && drawn["storage"] == "static";
        let address =
            if is_parameter && !is_literal { format!("&{name}") } else { variable.contents() };
        let is_unset = contents.get("value").is_some_and(Value::is_null);
        if !is_empty && !is_unset {
            let region =
                format!("((char *){address} > (char *)&_end) + ((char *){address} > $top)");
            let regions = ["static", "heap", "stack"];
            let expected = regions.iter().position(|region| drawn["storage"] == *region);
            self.holds(&format!("{region} == {}", expected.expect("a known storage")));
        }
        self.value(variable, variable.whole(), contents);
        for cell in list(&contents["elements"]).iter().take(MOST_ELEMENTS) {
            self.value(variable, variable.element(cell["index"].as_u64().unwrap()), cell);
        }
    }

    fn pointer(&mut self, from: &Variable, to: &Variable) {
        let target = &from.drawn["target"];
        let address = match (target["index"].as_u64(), text(&target["part"])) {
            (Some(index), "contents") => format!("&{}[0]", to.bytes(to.element(index))),
            (Some(index), _) => format!("&{}", to.element(index)),
            (None, "contents") => to.contents(),
            (None, _) => format!("&{}", to.name()),
        };
        self.select(to.depth);
        self.say(&format!("set $to = 0\nset $to = (void *){address}"));
        self.select(from.depth);
        let items = if from.declares("_list") && !from.declares("*") { ".items" } else { "" };
        self.holds(&format!("(void *){}{items} == $to", from.name()));
    }

    fn picture(&mut self, picture: &Value) {
        self.say("set $top = (char *)$sp - 256");
        let mut visible = Vec::new();
        for call in list(picture) {
            let (depth, all) = (call["depth"].as_u64().unwrap(), list(&call["variables"]));
            self.select(depth);
            let is_visible =
                |it: &&Value| !self.redeclared.contains(&it["offset"].as_u64().unwrap());
            for drawn in all.iter().filter(is_visible).collect::<Vec<_>>() {
                visible.push(Variable { depth, drawn });
                self.variable(&visible[visible.len() - 1]);
            }
        }
        for from in &visible {
            let to = visible.iter().find(|to| to.drawn["id"] == from.drawn["target"]["id"]);
            to.into_iter().for_each(|to| self.pointer(from, to));
        }
    }
}

fn script(source: &Source, options: &Options, input: &str, stops: Stops) -> Script {
    let analysis = analyse(source, options.language);
    let (mut machine, program) =
        (Machine::stepping(&analysis, options).unwrap(), analysis.ir().unwrap());
    let entry = program.function_name(program.entry.unwrap());
    machine.give_input(input.as_bytes());
    machine.end_input();
    let is_redeclared = |var: &&Var| {
        program
            .vars
            .iter()
            .any(|it| (it.name, it.owner) == (var.name, var.owner) && it.span > var.span)
    };
    let redeclared =
        program.vars.iter().filter(is_redeclared).map(|var| var.span.start.into()).collect();
    let mut script = Script { redeclared, ..Script::default() };
    script.say("set prompt\nset width 0\nbreak main\nrun < case.in\ndelete");
    let (mut printed, mut count, mut due, mut entered) = (0, 0, 0, Vec::new());
    let mut has_started = false;
    for _ in 0..MOST_STOPS {
        let stop = loop {
            let step = match machine.run(u64::MAX) {
                Event::Stepped(step) => step,
                Event::Finished(_) | Event::Faulted { .. } => return script,
                _ => continue,
            };
            printed += step.printed_bytes.len();
            let function = step.calls.last().map(|call| call.function.clone()).unwrap_or_default();
            let is_call = step.happening == Happening::Call;
            entered.extend(is_call.then(|| function.clone()));
            let is_output = !step.printed.is_empty() && step.happening == Happening::Statement;
            // The C's `main` is already open while the globals get their values.
            has_started |= step.depth == 1 && function == entry;
            if !has_started || !(if stops == Stops::AtCalls { is_call } else { is_output }) {
                continue;
            }
            // The stops grow further apart, to reach the end of a long run.
            count += 1;
            if count > due {
                due = count + count / 2;
                let earlier = entered.drain(..).filter(|each| *each == function).count();
                break match stops {
                    Stops::AtOutput => format!("tbreak shim_written if shim_total >= {printed}"),
                    Stops::AtCalls => format!("tbreak {function}\nignore $bpnum {}", earlier - 1),
                };
            }
        };
        script.say(&format!("{stop}\ncontinue"));
        script.picture(&serde_json::from_str(&machine.picture()).unwrap());
    }
    script
}

/// How many facts gdb confirmed.
fn check(source: &Source, options: &Options, input: &str, stops: Stops) -> Result<usize, String> {
    let options = &Options { debug: true, seed: Some(0), ..options.clone() };
    let Script { commands, expected, .. } = script(source, options, input, stops);
    if expected.is_empty() {
        return Ok(0);
    }
    let folder = tempfile::tempdir().unwrap();
    let c = translate(source, Stage::C, options).output.unwrap();
    for (name, text) in
        [("case.c", &*c), ("shim.c", SHIM), ("case.in", input), ("case.gdb", &commands)]
    {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let run = "cc -g -w -fwrapv case.c shim.c -o case -lm && gdb -q -nx ./case < case.gdb 2>&1";
    let done = Command::new("sh").args(["-c", run]).current_dir(folder.path()).output().unwrap();
    let said = String::from_utf8_lossy(&done.stdout);
    let answer = |number: usize| said.split(&format!("\nfact {number}\n")).nth(1)?.lines().next();
    for (number, (question, wanted)) in expected.iter().enumerate() {
        if answer(number).map(bare_type).as_ref() != Some(wanted) {
            let (kept, found) = (folder.keep(), answer(number));
            return Err(format!(
                "{}, fact {number}: `{question}` gives {found:?}, not {wanted}",
                kept.display()
            ));
        }
    }
    Ok(expected.len())
}

fn assert_all_confirmed(results: impl Iterator<Item = Result<usize, String>>) {
    if Command::new("gdb").arg("--version").output().is_err() {
        return assert!(
            std::env::var_os("SOFTY2C_REQUIRE_TOOLS").is_none(),
            "gdb is not installed"
        );
    }
    let (confirmed, wrong): (Vec<_>, Vec<_>) = results.partition(Result::is_ok);
    let facts: usize = confirmed.iter().flatten().sum();
    eprintln!("gdb confirmed {facts} facts in {} runs", confirmed.len());
    assert!(wrong.is_empty() && facts > 1000, "{wrong:#?}");
}

#[test]
fn gdb_confirms_the_pictures_of_the_examples() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let programs = paths.filter_map(|path| {
        let language = Language::from_extension(path.extension()?.to_str()?)?;
        let input = std::fs::read_to_string(path.with_extension("in")).unwrap_or_default();
        // The plain C reads no decimal comma.
        let input = input.replace(',', ".");
        Some((Source::decode("case", &std::fs::read(path).ok()?).ok()?, language, input))
    });
    assert_all_confirmed(programs.flat_map(|(source, language, input)| {
        let ways = [
            (CKind::Plain, Stops::AtOutput),
            (CKind::Plain, Stops::AtCalls),
            (CKind::Exact, Stops::AtOutput),
            (CKind::Exact, Stops::AtCalls),
        ];
        ways.map(|(c_kind, stops)| {
            check(&source, &Options { language, c_kind, ..Options::default() }, &input, stops)
        })
    }));
}

#[test]
fn gdb_confirms_the_pictures_of_generated_programs() {
    let families = [Family::General, Family::Plain, Family::Portugol, Family::PlainPortugol];
    let cases = super::seeds("0..8").flat_map(|seed| families.map(|family| case(family, seed)));
    assert_all_confirmed(cases.map(|it| check(&it.source, &it.options, it.input, Stops::AtOutput)));
}
