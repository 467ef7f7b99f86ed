//! Recognises the `for` loops of C and Python, and writes the Softy loop that does the same.

use crate::diagnostics::{Code, Diagnostic};
use crate::front::parse::Input;
use crate::front::token::Kind;

/// No head that a student writes has more tokens.
const LONGEST_HEAD: usize = 200;

/// The mistake, if the loop whose keyword is at `input` has another language's head.
pub fn recognise(input: Input) -> Option<Diagnostic> {
    let following = std::iter::successors(Some(input.next()), |token| Some(token.next()));
    let is_in_head = |token: &Input| {
        !matches!(token.kind(), Kind::Open | Kind::Close | Kind::End) && !token.token().starts_line
    };
    let head: Vec<Input> = following.take_while(is_in_head).take(LONGEST_HEAD).collect();
    let (first, last) = (head.first()?, head.last()?);
    let text =
        |tokens: &[Input]| Some(input.slice(tokens.first()?.span().to(tokens.last()?.span())));
    let position = |wanted: Kind| head.iter().position(|token| token.kind() == wanted);
    let span = first.span().to(last.span());

    let is_c = position(Kind::Terminator)
        .is_some_and(|at| position(Kind::Colon).is_none_or(|colon| at < colon));
    let own = if is_c {
        c_head(head.get(1..head.len() - 1)?, text)
    } else if let Some(at) = head
        .iter()
        .position(|token| token.text() == "in")
        .filter(|&at| at > 0 && head.get(at + 1).is_some_and(|next| next.kind() == Kind::Name))
    {
        let arguments =
            head.get(at + 2).filter(|_| head[at + 1].text() == "range").and_then(|open| {
                let inside = input.slice(open.past_parentheses()?.since(*open));
                Some(if inside.contains(',') {
                    inside.to_owned()
                } else {
                    inside.replacen('(', "(0, ", 1)
                })
            });
        arguments.map(|arguments| format!("(int {} : {arguments})", head[at - 1].text()))
    } else if first.kind() == Kind::LeftParen && head.get(2)?.kind() == Kind::Colon {
        Some(format!("(int {}", text(&head[1..])?))
    } else {
        return None;
    };
    Some(Code::ForeignFor.at(span).suggest(own))
}

/// `int i = A; i < B; i++` and its close relatives.
fn c_head<'a>(
    inside: &[Input<'a>],
    text: impl Fn(&[Input<'a>]) -> Option<&'a str>,
) -> Option<String> {
    let parts: Vec<&[Input]> = inside.split(|token| token.kind() == Kind::Terminator).collect();
    let [start, [tested, comparison, limit @ ..], step] = parts[..] else { return None };
    let assign = start.iter().position(|token| token.kind() == Kind::Assign)?;
    let (counter, first) = (start.get(assign.checked_sub(1)?)?.text(), text(&start[assign + 1..])?);
    let limit = text(limit).filter(|_| tested.text() == counter)?;
    let shifted = |by: i64| match limit.parse::<i32>() {
        Ok(number) => (i64::from(number) + by).to_string(),
        Err(_) => format!("{limit} {} 1", if by > 0 { '+' } else { '-' }),
    };
    let limit = match comparison.kind() {
        Kind::Less | Kind::Greater | Kind::NotEqual => limit.to_owned(),
        Kind::LessEqual => shifted(1),
        Kind::GreaterEqual => shifted(-1),
        _ => return None,
    };
    let step: String =
        step.iter().map(|token| token.text()).filter(|&word| word != counter).collect();
    let step = match step.as_str() {
        "++" | "+=1" | "=+1" => String::new(),
        "--" => ", -1".to_owned(),
        other => match other.split_at_checked(2)? {
            ("+=" | "=+", amount) => format!(", {amount}"),
            ("-=" | "=-", amount) if amount.chars().all(char::is_alphanumeric) => {
                format!(", -{amount}")
            }
            _ => return None,
        },
    };
    Some(format!("(int {counter} : ({first}, {limit}{step}))"))
}
