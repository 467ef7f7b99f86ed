//! What a grammar allows, but nobody writes on purpose. A repair that passes only by such a thing
//! has not found what was meant.

use crate::front::token::{Kind, Token};

/// Counts each unary `+`, statement in parentheses and lone operand in parentheses; each comparison
/// of a comparison, of two literals, or of a name with itself; and, on one line, each statement
/// after a declared name, each `if` or `while` after a `)`, and each input or output after another
/// statement; and each output that compares a text.
pub fn oddities(tokens: &[Token]) -> usize {
    let is_odd = |four: &&[Token]| {
        let [before, token, next, last] = [0, 1, 2, 3].map(|at| four[at].kind);
        let ends_statement = before.ends_operand()
            || matches!(before, Kind::Open | Kind::Close | Kind::Else | Kind::Do);
        match token {
            Kind::Plus => !before.ends_operand(),
            Kind::If | Kind::While => before == Kind::RightParen && !four[1].starts_line,
            Kind::Name if matches!(before, Kind::Type(_)) => {
                next == Kind::Name && !four[2].starts_line
            }
            Kind::LeftParen if four[1].starts_line && ends_statement => true,
            Kind::LeftParen if next.ends_operand() && last == Kind::RightParen => {
                before.is_operator() || matches!(before, Kind::Comma | Kind::LeftParen | Kind::Text)
            }
            _ if token.is_comparison()
                && (before, next) == (Kind::Name, Kind::Name)
                && four[0].symbol == four[2].symbol =>
            {
                last != Kind::LeftBracket
            }
            _ => token.is_comparison() && next.ends_operand() && last.is_comparison(),
        }
    };
    let statements = tokens.chunk_by(|last, next| {
        !next.starts_line && !matches!(last.kind, Kind::Terminator | Kind::Open)
    });
    let has_two = |statement: &&[Token]| {
        let last = statement.iter().rposition(|it| matches!(it.kind, Kind::Print | Kind::Read));
        statement[..last.unwrap_or(0)]
            .iter()
            .any(|it| matches!(it.kind, Kind::Print | Kind::Read | Kind::Assign))
    };
    let prints_comparison = |statement: &&[Token]| {
        statement[0].kind == Kind::Print
            && statement.windows(2).any(|pair| {
                pair.iter().any(|it| it.kind == Kind::Text)
                    && pair.iter().any(|it| it.kind.is_comparison())
            })
    };
    let compares_literals = |five: &&[Token]| {
        let [before, left, sign, right, after] = [0, 1, 2, 3, 4].map(|at| five[at].kind);
        matches!(before, Kind::And | Kind::Or)
            && left.is_literal()
            && sign.is_comparison()
            && right.is_literal()
            && matches!(after, Kind::And | Kind::Or | Kind::RightParen)
    };
    tokens.windows(5).filter(compares_literals).count()
        + tokens.windows(4).filter(is_odd).count()
        + statements.filter(|it| has_two(it) || prints_comparison(it)).count()
}
