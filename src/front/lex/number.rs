//! Number literals. Their values are read by the parser, which sees a minus sign in front.

use super::word::is_word_character;
use super::{Lexer, Text, after, between};
use crate::diagnostics::{Advice, Term, catalog};
use crate::front::lexicon::NumberForm;
use crate::front::token::Kind;
use nom::bytes::complete::{tag, take_while1};
use nom::character::complete::{char, digit0, digit1, hex_digit1, one_of};
use nom::combinator::opt;
use nom::multi::many1_count;

impl<'a> Lexer<'a> {
    /// number = digits [ "." digits ] [ exponent ]
    pub(in crate::front) fn number(&mut self, text: Text<'a>) -> Text<'a> {
        let has_bare_points = self.lexicon.numbers == NumberForm::Hexadecimal;
        if has_bare_points && let Some(rest) = after((char('0'), one_of("xX"), hex_digit1), text) {
            self.push(Kind::Int, text, rest);
            return rest;
        }
        let is_scientific = self.lexicon.numbers == NumberForm::Scientific;
        let dot_ends_statements =
            || self.spellings.opening(".").is_some_and(|dot| dot.kind == Kind::Terminator);
        let whole = after(digit0, text).unwrap_or(text);
        let range = after((tag(".."), take_while1(is_word_character)), whole);
        if !dot_ends_statements()
            && let Some(rest) = range
        {
            let span = between(text, rest);
            let mistake =
                catalog::BadNumber { written: self.source.slice(span), reason: Term::NoRanges }
                    .at(span);
            return self.reject(mistake, Kind::Invalid, text, rest);
        }
        let fraction = after((char('.'), digit1), whole);
        if let Some(rest) = fraction.and_then(|rest| after(many1_count((char('.'), digit1)), rest))
        {
            let span = between(text, rest);
            let written = self.source.slice(span);
            let is_grouped = written.split('.').skip(1).all(|group| group.len() == 3);
            let mistake = catalog::BadNumber { written, reason: Term::NoThousands }.at(span);
            let mistake = mistake.suggest(is_grouped.then(|| written.replace('.', ""))).certain();
            return self.reject(mistake, Kind::Invalid, text, rest);
        }
        let bare_point =
            after(char('.'), whole).filter(|_| fraction.is_none() && !dot_ends_statements());
        let mantissa = fraction.or(bare_point).unwrap_or(whole);
        let kind = if fraction.or(bare_point).is_some() { Kind::Float } else { Kind::Int };
        let exponent = after((one_of("eE"), opt(one_of("+-")), digit1), mantissa);
        let end = exponent.unwrap_or(mantissa);
        // A word that is an operator may touch a number, as in `n > 0e n < 9`.
        let is_operator = |rest: &Text| {
            self.lexicon.keywords.iter().any(|&(word, kind)| {
                matches!(kind, Kind::And | Kind::Or)
                    && word == self.source.slice(between(end, *rest))
            })
        };
        let suffix = after(take_while1(is_word_character), end)
            .filter(|rest| !(has_bare_points && is_operator(rest)));
        let rest = suffix.unwrap_or(end);

        let span = between(text, rest);
        let written = self.source.slice(span);
        let (reason, repaired) = if suffix.is_some() {
            let is_c_float =
                kind == Kind::Float && &written[between(text, end).range().len()..] == "f";
            (Term::LettersAfterDigits, is_c_float.then(|| written[..written.len() - 1].to_owned()))
        } else if written.starts_with('.') && !has_bare_points {
            (Term::DigitsAroundPoint, Some(format!("0{written}")))
        } else if exponent.is_some() && !is_scientific {
            (Term::NoExponents, None)
        } else if bare_point.is_some() && !is_scientific && !has_bare_points {
            (Term::DigitsAroundPoint, Some(format!("{written}0")))
        } else if kind == Kind::Int && written.contains('-') {
            (Term::WholeExponent, Some(written.to_ascii_lowercase().replace('e', ".0e")))
        } else {
            self.push(kind, text, rest);
            return rest;
        };
        let mut mistake =
            catalog::BadNumber { written, reason }.at(span).suggest(repaired).certain();
        if suffix.is_some()
            && mistake.edits.is_empty()
            && written.is_ascii()
            && !written.starts_with('0')
        {
            let (digits, letters) = written.split_at(between(text, end).range().len());
            mistake = mistake.advise(Advice::DigitsThenLetters {
                product: format!("{digits} * {letters}").into(),
            });
        }
        self.reject(mistake, Kind::Invalid, text, rest)
    }
}
