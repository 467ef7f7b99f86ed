//! Sequences of statements, with the comments and blank lines between them.

use super::input::{Context, Input, Parsed, State};
use super::{habits, recover};
use crate::diagnostics::Code;
use crate::front::ast::{Block, Statement, StatementKind};
use crate::front::dialect::{Feature, Rule, StatementEnd};
use crate::front::token::Kind;
use crate::ir::{Placement, Trivia};
use crate::source::Span;
use std::ops::ControlFlow::{self, Break, Continue};

/// items = { item }, to the end of the file. Each is parsed when it is asked for.
pub fn items<'a>(state: &'a State<'a>) -> impl Iterator<Item = Statement> {
    let (mut position, mut parsed) = (Some(Input::new(state)), Vec::new());
    let batches = std::iter::from_fn(move || {
        let input = position?;
        position = match next_statement(input, input.grammar().item, &mut parsed) {
            Continue(rest) => Some(rest),
            Break(end) if end.token().kind == Kind::End => None,
            Break(stray) => {
                let spell = |kind| stray.lexicon().spell(kind);
                let mistake = Code::StrayClose.at(stray.span());
                stray.report_once(mistake.arg(spell(Kind::Close)).arg(spell(Kind::Open)));
                Some(stray.next())
            }
        };
        // The latest stays behind, as a blank line only counts after something.
        let kept = parsed.split_off(parsed.len().saturating_sub(position.iter().len()));
        Some(std::mem::replace(&mut parsed, kept))
    });
    batches.flatten()
}

/// block = "{" { statement } "}"
pub fn block(input: Input) -> Parsed<Block> {
    let start = input.on_any_line();
    let (inside, _) = super::expect(Kind::Open)(start)?;
    let (rest, statements) = deeper(inside, |inside| {
        let mut parsed = Vec::new();
        let rest = statements(inside, inside.grammar().statement, &mut parsed).on_any_line();
        super::expect(Kind::Close)(rest).map(|(rest, _)| (rest, parsed))
    })?;
    if rest.has(Feature::DeclarationsFirst) {
        require_declarations_first(rest, &statements);
    }
    let block = Block { statements, span: rest.since(start) };
    let has_terminator = rest.kind() == Kind::Terminator && rest.has(Feature::TerminatorAfterBlock);
    Ok((if has_terminator { rest.next() } else { rest }, block))
}

/// body = block | statement, where the language allows a single statement
pub fn body(input: Input) -> Parsed<Block> {
    let mut start = input.on_any_line();
    if start.kind() == Kind::Terminator && start.next().token().kind == Kind::Open {
        start.report(Code::NeedlessTerminator.at(start.span()).arg(start.text()).suggest(Some("")));
        start = start.next().on_any_line();
    }
    if matches!(start.kind(), Kind::Open | Kind::Close | Kind::End) {
        return block(start);
    }
    if start.kind() == Kind::Colon {
        return start.fail(Code::MissingBraces.at(start.span()));
    }
    let is_allowed = start.has(Feature::SingleStatementBodies);
    if !is_allowed && start.kind() != Kind::Name && !start.kind().opens_statement() {
        return block(start);
    }
    let mut statements = Vec::new();
    let (rest, ()) = deeper(start, |inside| {
        trivia(inside, &mut statements);
        let (rest, statement) = statement(inside, inside.grammar().statement);
        if is_allowed && is_declaration(&statement) {
            inside.report(Code::LateDeclaration.at(inside.span()));
        }
        statements.push(statement);
        comments(rest, &mut statements, Some(Placement::Trailing));
        Ok((rest, ()))
    })?;
    let (head_end, span) = (start.previous().span.after(), rest.since(start));
    if !is_allowed {
        start.report(Code::MissingBraces.at(head_end).fix(head_end, " {").fix(span.after(), " }"));
    }
    Ok((rest, Block { statements, span }))
}

fn deeper<'a, T>(input: Input<'a>, rule: impl FnOnce(Input<'a>) -> Parsed<'a, T>) -> Parsed<'a, T> {
    let blocks = input.context.blocks + 1;
    input.limit_depth(blocks)?;
    input.within(Context { blocks, ..Context::default() }, rule)
}

/// Parses up to a closing brace or the end of the file, recovering from each mistake.
fn statements<'a>(mut input: Input<'a>, rule: Rule, parsed: &mut Vec<Statement>) -> Input<'a> {
    loop {
        match next_statement(input, rule, parsed) {
            Continue(rest) => input = rest,
            Break(end) => return end,
        }
    }
}

/// Adds one statement and the trivia before it, or breaks where there are no more.
fn next_statement<'a>(
    input: Input<'a>,
    rule: Rule,
    parsed: &mut Vec<Statement>,
) -> ControlFlow<Input<'a>, Input<'a>> {
    trivia(input, parsed);
    let input = input.on_any_line();
    match input.kind() {
        Kind::Close | Kind::End => Break(input),
        Kind::Terminator => {
            input.report_once(
                Code::NeedlessTerminator.at(input.span()).arg(input.text()).suggest(Some("")),
            );
            Continue(input.next())
        }
        _ => {
            let (rest, statement) = statement(input, rule);
            parsed.push(statement);
            Continue(rest)
        }
    }
}

fn statement(input: Input, rule: Rule) -> (Input, Statement) {
    let is_line_bound = input.grammar().statement_end == StatementEnd::Line;
    let context = Context { is_line_bound, ..input.context };
    let parsed = input.within(context, |input| {
        habits::foreign_construct(input).and_then(|_| rule(habits::first_word(input)))
    });
    parsed.unwrap_or_else(|stop| recover::statement(input, stop))
}

/// Adds the comments and blank lines that come before the next token.
fn trivia(input: Input, parsed: &mut Vec<Statement>) {
    let end = comments(input, parsed, None);
    if !matches!(input.token().kind, Kind::Close | Kind::End) {
        blank_line(input, end, input.span().start, parsed);
    }
}

/// Adds the comments before the next token, or those of one placement. Returns where they end.
fn comments(input: Input, parsed: &mut Vec<Statement>, only: Option<Placement>) -> u32 {
    let mut end = if input.at == 0 { 0 } else { input.previous().span.end };
    while let Some((comment, later)) = input.state.comments.get().split_first()
        && (comment.text.start <= input.span().start || input.token().kind == Kind::End)
        && only.is_none_or(|placement| placement == comment.placement)
    {
        input.state.comments.set(later);
        blank_line(input, end, comment.text.start, parsed);
        parsed.push(StatementKind::Trivia(Trivia::Comment(comment.placement)).at(comment.text));
        end = end.max(comment.text.end);
    }
    end
}

fn blank_line(input: Input, start: u32, end: u32, parsed: &mut Vec<Statement>) {
    if start + 1 >= end || parsed.is_empty() {
        return;
    }
    let gap = Span { start, end };
    if input.slice(gap).bytes().filter(|&byte| byte == b'\n').nth(1).is_some() {
        parsed.push(StatementKind::Trivia(Trivia::Blank).at(gap));
    }
}

fn is_declaration(statement: &Statement) -> bool {
    matches!(statement.kind, StatementKind::Declare(..) | StatementKind::Function(_))
}

fn require_declarations_first(input: Input, statements: &[Statement]) {
    let is_command = |statement: &&Statement| {
        !is_declaration(statement)
            && !matches!(statement.kind, StatementKind::Trivia(_) | StatementKind::Invalid(_))
    };
    let Some(command) = statements.iter().find(is_command) else { return };
    for late in statements.iter().filter(|each| each.span > command.span && is_declaration(each)) {
        input.report(Code::LateDeclaration.at(late.span).related(command.span));
    }
}

/// A block that stands as a statement.
pub fn block_statement(input: Input) -> Parsed<Statement> {
    block(input).map(|(rest, block)| (rest, StatementKind::Block(block).at(rest.since(input))))
}
