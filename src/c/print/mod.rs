//! Prints the C tree. Only this module knows C's precedence and our layout, and it records which
//! source line each printed line stands for.

mod escape;
mod expression;
mod wrap;

pub use escape::{comment_text, escaped};

use super::names::Names;
use super::tree::{BaseType, Body, Declaration, Function, Id, Kind, Pointee, Star, Stmt, Word};
use crate::c::tree::{Case, ENUM};
use crate::ir::{Label, Placement, VarId};
use crate::source::Line;
use rustc_hash::{FxHashMap, FxHashSet};

const INDENT: usize = 4;
/// Blocks nested deeper stay at this level, so that the blanks do not outgrow the code.
const DEEPEST_INDENT: usize = 20;

/// How the C declares one variable.
#[derive(Clone)]
pub struct Spelling {
    pub name: String,
    /// Such as `const int v[]`, with no initialiser.
    pub declaration: String,
    pub is_static: bool,
    pub has_initialiser: bool,
    /// The line of [`Printed::text`] on which its statement starts, from 0.
    pub line: usize,
}

/// Printed C, and what it asks of the file's head.
#[derive(Default)]
pub struct Printed {
    pub text: String,
    /// For each line of `text`, the source line that it stands for.
    pub origins: Vec<Option<Line>>,
    /// Library and runtime names in use.
    pub words: FxHashSet<Word>,
    pub longest_string: usize,
    /// Kept only where this starts as `Some`.
    pub spellings: Option<FxHashMap<VarId, Spelling>>,
    /// With `-g`: the quoted file name for `#line`, and the line that the C compiler thinks is next.
    debug: Option<(String, Line)>,
    /// The line being built, and where it may be broken.
    line: String,
    breaks: Vec<wrap::Break>,
    ends_in_comment: bool,
}

pub struct Printer<'a> {
    printed: &'a mut Printed,
    names: &'a Names<'a>,
    depth: usize,
    /// How many brackets and operators enclose the text being written.
    nesting: u32,
}

impl Printed {
    /// With `-g`, `debugged` is the quoted name of the source file.
    pub fn new(debugged: Option<&str>, expected_bytes: usize) -> Printed {
        Printed {
            text: String::with_capacity(expected_bytes),
            debug: debugged.map(|file| (file.to_owned(), 0)),
            line: String::with_capacity(2 * wrap::WIDTH),
            ..Printed::default()
        }
    }

    pub fn print(&mut self, stmt: &Stmt, names: &Names) {
        // With `-g`, each function says again where it is.
        if let (Some(debug), Kind::Function(_)) = (&mut self.debug, &stmt.kind) {
            debug.1 = 0;
        }
        Printer { printed: self, names, depth: 0, nesting: 0 }.statement(stmt);
    }

    /// Never two in a row, nor one right after an opening brace.
    pub fn blank_line(&mut self) {
        if !self.text.is_empty()
            && !self.text.ends_with("\n\n")
            && (self.ends_in_comment || !self.text.ends_with("{\n"))
        {
            self.push_line(0, "", None);
        }
    }

    fn push_line(&mut self, indentation: usize, text: &str, origin: Option<Line>) {
        self.text.extend(std::iter::repeat_n(' ', indentation));
        self.text.push_str(text);
        self.text.push('\n');
        self.origins.push(origin);
        self.ends_in_comment = false;
        if let Some((_, next)) = &mut self.debug {
            *next += Line::from(*next > 0);
        }
    }
}

fn label_name(Label(number): Label) -> String {
    if number == 1 { "clean_up".to_owned() } else { format!("clean_up_{number}") }
}

impl Printer<'_> {
    fn write(&mut self, text: &str) {
        self.printed.line.push_str(text);
    }

    fn word(&mut self, word: &Word) {
        self.write(self.names.of_word(word));
        if !self.printed.words.contains(word) {
            self.printed.words.insert(word.clone());
        }
    }

    /// A space at which a long line may be broken.
    fn gap(&mut self) {
        self.printed
            .breaks
            .push(wrap::Break { at: self.printed.line.len(), nesting: self.nesting });
        self.write(" ");
    }

    fn end_line(&mut self, origin: Line) {
        let printed = &mut *self.printed;
        let (mut line, indentation) =
            (std::mem::take(&mut printed.line), self.depth.min(DEEPEST_INDENT) * INDENT);
        let mut breaks = std::mem::take(&mut printed.breaks);
        if let Some((file, next)) = printed.debug.clone() {
            // A debugger would take a continuation for the next source line.
            breaks.clear();
            if next != origin {
                printed.push_line(0, &format!("#line {origin} {file}"), None);
                printed.debug = Some((file, origin));
            }
        }
        wrap::wrap(&line, &breaks, indentation, |indentation, piece| {
            printed.push_line(indentation, piece, Some(origin))
        });
        line.clear();
        breaks.clear();
        (printed.line, printed.breaks) = (line, breaks);
    }

    fn statement(&mut self, stmt: &Stmt) {
        let mut last_line = stmt.line;
        match &stmt.kind {
            Kind::Blank => return self.printed.blank_line(),
            Kind::Comment(placement, text) => return self.comment(*placement, text, stmt.line),
            Kind::Declare(_) | Kind::Expr(_) => {
                self.clause(stmt);
                self.write(";");
            }
            Kind::Return(None) => self.write("return;"),
            Kind::Return(Some(value)) => {
                self.write("return ");
                self.expression(value);
                self.write(";");
            }
            Kind::Break => self.write("break;"),
            Kind::Continue => self.write("continue;"),
            // C99 wants a statement after a label, and a declaration or a brace is none.
            Kind::Label(label) => self.write(&format!("{}:;", label_name(*label))),
            Kind::Goto(label) => self.write(&format!("goto {};", label_name(*label))),
            Kind::Struct(tag, members) => {
                self.write(&format!("{tag} {{"));
                self.end_line(stmt.line);
                self.depth += 1;
                for (target, name) in members {
                    self.pointer(target, name);
                    self.write(";");
                    self.end_line(stmt.line);
                }
                self.depth -= 1;
                self.write("};");
            }
            Kind::If(arms, otherwise) => {
                for (position, arm) in arms.iter().enumerate() {
                    self.write(if position == 0 { "if (" } else { " else if (" });
                    self.expression(&arm.condition);
                    self.write(") ");
                    last_line = self.body(&arm.body, arm.line);
                }
                if let Some(body) = otherwise {
                    self.write(" else ");
                    last_line = self.body(body, body.first_line);
                }
            }
            Kind::While(condition, body) => {
                self.write("while (");
                self.expression(condition);
                self.write(") ");
                last_line = self.body(body, stmt.line);
            }
            Kind::DoWhile(body, condition) => {
                self.write("do ");
                last_line = self.body(body, stmt.line);
                self.write(" while (");
                self.expression(condition);
                self.write(");");
            }
            Kind::For(repeat) => {
                self.write("for (");
                self.nested(|printer| repeat.start.iter().for_each(|start| printer.clause(start)));
                self.write(";");
                self.gap();
                self.nested(|printer| printer.expression(&repeat.condition));
                self.write(";");
                if let Some(step) = &repeat.step {
                    self.gap();
                    self.nested(|printer| printer.clause(step));
                }
                self.write(") ");
                last_line = self.body(&repeat.body, stmt.line);
            }
            Kind::Switch(value, cases, end) => {
                self.write("switch (");
                self.expression(value);
                self.write(") {");
                self.end_line(stmt.line);
                self.depth += 1;
                cases.iter().for_each(|case| self.case(case));
                self.depth -= 1;
                self.write("}");
                last_line = *end;
            }
            Kind::Block(body) => last_line = self.body(body, stmt.line),
            Kind::Function(function) => last_line = self.function(function, stmt.line),
        }
        self.end_line(last_line);
    }

    /// Ends the head's line, prints the body, and leaves its `}` on an open line.
    fn body(&mut self, body: &Body, head_line: Line) -> Line {
        self.write("{");
        self.end_line(head_line);
        self.depth += 1;
        body.statements.iter().for_each(|stmt| self.statement(stmt));
        self.depth -= 1;
        self.write("}");
        body.last_line
    }

    fn case(&mut self, Case { label, body, fall_through }: &Case) {
        self.write(if label.is_some() { "case " } else { "default" });
        label.iter().for_each(|label| self.expression(label));
        self.write(":");
        // C allows no declaration right after a label, and C++ no jump past one.
        if body.statements.iter().any(|stmt| matches!(stmt.kind, Kind::Declare(_))) {
            self.write(" ");
            self.body(body, body.first_line);
            self.end_line(body.last_line);
        } else {
            self.end_line(body.first_line);
            self.depth += 1;
            body.statements.iter().for_each(|stmt| self.statement(stmt));
            self.depth -= 1;
        }
        self.depth += 1;
        fall_through.iter().for_each(|text| self.comment(Placement::OwnLine, text, body.last_line));
        self.depth -= 1;
    }

    fn comment(&mut self, placement: Placement, text: &str, line: Line) {
        let printed = &mut *self.printed;
        let text = format!("//{}", comment_text(text));
        if placement == Placement::Trailing
            && !printed.ends_in_comment
            && printed.origins.last().is_some_and(Option::is_some)
        {
            printed.text.pop();
            printed.text.extend([" ", &text, "\n"]);
        } else {
            printed.push_line(self.depth.min(DEEPEST_INDENT) * INDENT, &text, Some(line));
        }
        printed.ends_in_comment = true;
    }

    /// A declaration or an expression, without its semicolon.
    fn clause(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            Kind::Declare(declaration) => self.declaration(declaration),
            Kind::Expr(expr) => self.expression(expr),
            _ => {}
        }
    }

    fn base_type(&mut self, base: &BaseType) {
        self.write(if base.is_const { "const " } else { "" });
        self.word(&base.name);
        self.write(" ");
    }

    fn pointer(&mut self, Pointee(base, length): &Pointee, name: &str) {
        self.base_type(base);
        self.write(&length.map_or(format!("*{name}"), |length| format!("(*{name})[{length}]")));
    }

    fn declaration(&mut self, declaration: &Declaration) {
        let start = self.printed.line.len();
        self.write(if declaration.is_static { "static " } else { "" });
        self.base_type(&declaration.base);
        let is_enum = declaration.base.name == ENUM;
        self.write(if is_enum { "{ " } else { "" });
        let base = start..self.printed.line.len();
        self.list(&declaration.declarators, |printer, declarator| {
            let (name, start) = (printer.names.of(declarator.name), printer.printed.line.len());
            match declarator.star {
                Star::Variable if !declarator.dimensions.is_empty() => ["(*", name, ")"],
                Star::Variable | Star::EachElement => ["*", name, ""],
                Star::None => ["", name, ""],
            }
            .into_iter()
            .for_each(|piece| printer.write(piece));
            for length in &declarator.dimensions {
                printer.write("[");
                length
                    .iter()
                    .for_each(|length| printer.nested(|printer| printer.expression(length)));
                printer.write("]");
            }
            let Printed { spellings, line, origins, .. } = &mut *printer.printed;
            if let (Some(spellings), Id::Var(var)) = (spellings, declarator.name) {
                let end = if is_enum { " }" } else { "" };
                let spelling = Spelling {
                    name: name.into(),
                    declaration: [&line[base.clone()], &line[start..], end].concat(),
                    is_static: declaration.is_static,
                    has_initialiser: declarator.value.is_some(),
                    line: origins.len(),
                };
                spellings.insert(var, spelling);
            }
            if let Some(value) = &declarator.value {
                printer.write(" = ");
                printer.expression(value);
            }
        });
        self.write(if is_enum { " }" } else { "" });
    }

    fn function(&mut self, function: &Function, line: Line) -> Line {
        if let Some(attribute) = function.attribute {
            self.word(&attribute.into());
            self.write(" ");
        }
        self.write(if function.is_static { "static " } else { "" });
        self.word(&function.result);
        self.write(if function.result.ends_with('*') { "" } else { " " });
        self.write(self.names.of(Id::Function(function.id)));
        self.write(if function.parameters.is_empty() { "(void" } else { "(" });
        self.list(&function.parameters, Self::declaration);
        self.write(if function.body.is_some() { ") " } else { ");" });
        function.body.as_ref().map_or(line, |body| self.body(body, line))
    }

    fn nested(&mut self, print: impl FnOnce(&mut Self)) {
        self.nesting += 1;
        print(self);
        self.nesting -= 1;
    }

    fn list<T>(&mut self, items: &[T], mut print: impl FnMut(&mut Self, &T)) {
        for (position, item) in items.iter().enumerate() {
            if position > 0 {
                self.write(",");
                self.gap();
            }
            self.nested(|printer| print(printer, item));
        }
    }
}
