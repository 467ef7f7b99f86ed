//! Sequences of statements, with the comments and blank lines between them.

use super::input::{Context, Feature, Input, Parsed, Rule, StatementEnd};
use super::recover;
use super::tokens::expect;
use crate::diagnostics::catalog;
use crate::front::ast::{Block, Statement, StatementKind};
use crate::front::hints::{bodies, foreign_syntax, punctuation};
use crate::front::token::Kind;
use crate::ir::{Placement, Trivia};
use crate::source::Span;
/// items = { item }, to the end of the file
pub fn items(mut input: Input) -> Vec<Statement> {
    let mut parsed = Vec::new();
    loop {
        let stray = statements(input, input.grammar().item, &mut parsed);
        if stray.token().kind == Kind::End {
            return parsed;
        }
        let spell = |kind| stray.lexicon().spell(kind);
        stray.report_once(
            catalog::StrayClose { close: spell(Kind::Close), open: spell(Kind::Open) }
                .at(stray.span()),
        );
        input = stray.next();
    }
}

/// block = "{" { statement } "}"
pub fn block(input: Input) -> Parsed<Block> {
    let start = input.on_any_line();
    let (inside, _) = expect(Kind::Open)(start)?;
    let (rest, statements) = deeper(inside, |inside| {
        let mut parsed = Vec::new();
        let rest = statements(inside, inside.grammar().statement, &mut parsed).on_any_line();
        parsed.shrink_to_fit();
        expect(Kind::Close)(rest).map(|(rest, _)| (rest, parsed))
    })?;
    if rest.has(Feature::DeclarationsFirst) {
        require_declarations_first(rest, &statements);
    }
    Ok(((rest.grammar().after_block)(rest), Block { statements, span: rest.since(start) }))
}

/// body = block | statement, where the language allows a single statement
pub fn body(input: Input) -> Parsed<Block> {
    let (start, ()) = bodies::skip_to_body(input.on_any_line())?;
    let is_allowed = start.has(Feature::SingleStatementBodies);
    let could_be_statement = start.kind() == Kind::Name || start.kind().opens_statement();
    if matches!(start.kind(), Kind::Open | Kind::Close | Kind::End)
        || !(is_allowed || could_be_statement)
    {
        return block(start);
    }
    let mut statements = Vec::new();
    let (rest, ()) = deeper(start, |inside| {
        trivia(inside, &mut statements);
        let (rest, statement) = statement(inside, inside.grammar().statement);
        if inside.has(Feature::DeclarationsFirst) && is_allowed && is_declaration(&statement) {
            inside.report(catalog::LateDeclaration.at(inside.span()));
        }
        statements.push(statement);
        comments(rest, &mut statements, Some(Placement::Trailing));
        Ok((rest, ()))
    })?;
    let span = rest.since(start);
    if !is_allowed {
        bodies::report_missing_braces(start, rest);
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
        trivia(input, parsed);
        input = input.on_any_line();
        match input.kind() {
            Kind::Close | Kind::End => return input,
            Kind::Terminator => {
                input.report_once(punctuation::needless_terminator(input));
                input = input.next();
            }
            _ => {
                let (rest, statement) = statement(input, rule);
                parsed.push(statement);
                input = rest;
            }
        }
    }
}

fn statement(input: Input, rule: Rule) -> (Input, Statement) {
    let is_line_bound = input.grammar().statement_end == StatementEnd::Line;
    let context = Context { is_line_bound, ..input.context };
    let outer_start = input.state.statement_start.replace(input.at);
    let parsed = input.within(context, |input| {
        if let Some(parsed) = foreign_syntax::stream(input) {
            return parsed;
        }
        crate::front::hints::foreign_statements::refuse_foreign(input)
            .and_then(|_| rule(foreign_syntax::first_word(input)))
    });
    let (rest, statement) = parsed.unwrap_or_else(|stop| recover::statement(input, stop, block));
    input.state.statement_start.set(outer_start);
    (rest, Statement { span: rest.since(input), ..statement })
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
        if input.lexicon().is_editor_comment(comment, input.source()) {
            continue;
        }
        let (text, mut start) = (input.slice(comment.text), comment.text.start as usize);
        let (is_block, mut placement) = (comment.text.end < comment.span.end, comment.placement);
        for line in text.split('\n') {
            let kept = if is_block { line.trim_end() } else { line };
            if !is_block || !kept.is_empty() {
                let span = Span::new(start, start + kept.len());
                blank_line(input, end, span.start, parsed);
                parsed.push(StatementKind::Trivia(Trivia::Comment(placement)).at(span));
                end = end.max(span.end);
            }
            (start, placement) = (start + line.len() + 1, Placement::OwnLine);
        }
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
        input.report(catalog::LateDeclaration.at(late.mark).related(command.mark));
    }
}

/// A block that stands as a statement.
pub fn block_statement(input: Input) -> Parsed<Statement> {
    block(input).map(|(rest, block)| (rest, StatementKind::Block(block).at(rest.since(input))))
}
