//! What other languages have built in, and Portugol has in a library.

use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::hints::rewrites::{Site, closing, split_at_commas};
use crate::front::token::{Kind, Token};
use crate::ir::Type;
use crate::lang::portugol::library;

/// Each job under the names that other languages have for it, and how it is written here.
#[rustfmt::skip]
const COUNTERPARTS: &[(&[&str], &str)] = &[
    (&["raiz", "raizq", "sqrt", "√"], "raiz($, 2.0)"),
    (&["pow", "pot", "exp", "**", "^"], "potencia($, $)"),
    (&["abs", "fabs"], "valor_absoluto($)"),
    (&["arredondar", "arredonda", "round"], "arredondar($, 2)"),
    (&["max"], "maior_numero($, $)"),
    (&["min"], "menor_numero($, $)"),
    (&["sen", "sin"], "seno($)"),
    (&["cos"], "cosseno($)"),
    (&["pi"], "PI"),
    (&["tamanho", "compr", "comprimento", "len", "length", "size", "strlen"], "numero_caracteres($)"),
    (&["maiusc", "upper", "touppercase"], "caixa_alta($)"),
    (&["minusc", "lower", "tolowercase"], "caixa_baixa($)"),
    (&["[", "charat"], "obter_caracter($, $)"),
    (&["int", "inteiro", "trunc"], "real_para_inteiro($)"),
    (&["real", "float"], "inteiro_para_real($)"),
    (&["cadeia_para_inteiro", "atoi", "parseint"], "cadeia_para_inteiro($, 10)"),
    (&["inteiro_para_cadeia"], "inteiro_para_cadeia($, 10)"),
    (&["sleep", "espera", "espere"], "aguarde($)"),
    (&["sorteia", "aleatorio", "rand", "randi", "random", "randint", "sortear"], "sorteia(1, 10)"),
    (&["limpatela", "limpar", "cls", "clear"], "limpa()"),
];

/// The word or symbol at the error, and what it is applied to.
fn operation<'a>(site: &Site<'a>) -> Option<(&'a str, Vec<&'a str>)> {
    let (line, at) = (site.line, site.at);
    let text = |distance| Some(site.text(line.get(at.checked_add_signed(distance)?)?));
    let arguments = |open: usize| {
        let inside = closing(line, open).and_then(|end| line.get(open + 1..end));
        split_at_commas(inside.unwrap_or_default()).into_iter().map(|each| site.written(each))
    };
    let operand = |distance| {
        let is_whole = site.kind(distance) == Kind::Name || site.kind(distance).is_literal();
        text(distance).filter(|_| is_whole).unwrap_or("...")
    };
    let is_text = || {
        site.variable(site.text(site.token()))
            .is_some_and(|var| var.ty == Type::TEXT && !site.is_only_indexed(var))
    };
    Some(match site.kind(1) {
        _ if site.is(&[Code::MissingOperator, Code::BadOperands]) => {
            (text(0)?, vec![operand(-1), operand(1)])
        }
        _ if site.is(&[Code::StrayCharacter]) => (text(0)?, vec![operand(1)]),
        Kind::LeftParen if site.is(&[Code::UnknownName, Code::ArgumentCount, Code::NoCasts]) => {
            (text(0)?, arguments(at + 1).collect())
        }
        _ if site.is(&[Code::NoCasts]) => (text(1)?, vec![operand(3)]),
        Kind::Dot
            if site.is(&[Code::UnknownLibrary])
                || (site.is(&[Code::NotIncluded]) && site.is_declared(text(0)?)) =>
        {
            let owner = text(0).filter(|name| site.variable(name).is_some());
            (text(2)?, owner.into_iter().chain(arguments(at + 3)).collect())
        }
        Kind::LeftBracket if site.is(&[Code::NotAnArray]) && is_text() => {
            ("[", text(0).into_iter().chain(arguments(at + 1)).collect())
        }
        _ if site.is(&[Code::UnknownMember]) => (text(0)?, arguments(at + 1).collect()),
        Kind::LineEnd
            if site.is(&[Code::UnusedValue]) && at == 0 && !site.is_declared(text(0)?) =>
        {
            (text(0)?, Vec::new())
        }
        _ if site.is(&[Code::UnknownName]) => {
            (text(0).filter(|word| word.eq_ignore_ascii_case("pi"))?, Vec::new())
        }
        _ => return None,
    })
}

/// `raiz(x)`, `x ^ 2`, `s.length()` or `(real) n`: what a library does.
pub fn from_a_library(site: &Site) -> Option<Vec<Diagnostic>> {
    let (word, operands) = operation(site).filter(|_| site.error.edits.is_empty())?;
    if site.function(word).is_some()
        || site.line[site.at..].iter().any(|token| site.meaning(token) == Kind::Read)
    {
        return None;
    }
    let first = operands.first().and_then(|name| site.variable(name)).map(|var| var.ty);
    let (is_of_array, is_of_text) =
        (first.is_some_and(Type::has_elements), first == Some(Type::TEXT));
    // Within a library, `raiz_quadrada` and `maiuscula` are near enough.
    let word_is = |other: &&str| {
        word.eq_ignore_ascii_case(other)
            || (site.is(&[Code::UnknownMember]) && other.len() > 3 && word.starts_with(other))
    };
    let counterpart = COUNTERPARTS.iter().find(|each| each.0.iter().any(word_is));
    // A template's own numbers stand only for arguments that were not given.
    let own = library::template(word).filter(|it| it.matches('$').count() == operands.len());
    let template = match counterpart {
        _ if own.is_some() => own?,
        Some((_, "numero_caracteres($)")) if is_of_array => "numero_elementos($)".to_owned(),
        Some((_, "real_para_inteiro($)")) if is_of_text => "cadeia_para_inteiro($, 10)".to_owned(),
        Some((_, "inteiro_para_real($)")) if is_of_text => "cadeia_para_real($)".to_owned(),
        Some((_, template)) => (*template).to_owned(),
        None => library::template(word)?,
    };
    let mut operands = operands.into_iter();
    let mut pieces = template.split('$');
    let mut call = pieces.next()?.to_owned();
    pieces.for_each(|piece| call.extend([operands.next().unwrap_or("..."), piece]));
    let advice = with_library(site, &call);
    Some(vec![if site.is(&[Code::UnknownLibrary, Code::NotIncluded])
        && site.variable(site.text(site.token())).is_some()
    {
        let message = Advice::NoMethods { name: site.text(site.token()).into() };
        site.restated(site.error.span, message).advise(advice)
    } else {
        site.bare().advise(advice)
    }])
}

/// Advises `call` under its library's name or alias, and the `inclua` if that is missing.
fn with_library(site: &Site, call: &str) -> Advice {
    let (tokens, text) = (site.tokens, |token| site.text(token));
    let member = call.split('(').next().unwrap_or(call);
    // The numbers are only an example.
    if site.is(&[Code::ArgumentCount]) && member == "sorteia" {
        let prefix = if site.kind(-1) == Kind::Dot {
            site.written(&site.line[site.at - 2..site.at])
        } else {
            ""
        };
        return Advice::LeastAndGreatest { call: format!("{prefix}{call}").into() };
    }
    let Some(library) = library::owner(member).filter(|_| !library::BUILT_INS.contains(&member))
    else {
        return Advice::Instead { text: call.into() };
    };
    match tokens.windows(4).find(|four| four[0].kind == Kind::Library && text(&four[1]) == library)
    {
        Some(four) => {
            let name = if four[2].kind == Kind::Arrow { text(&four[3]) } else { library };
            Advice::Instead { text: format!("{name}.{call}").into() }
        }
        None => Advice::FromLibrary {
            call: format!("{library}.{call}").into(),
            library: library.into(),
        },
    }
}

/// `mat,raiz(x, 2.0)` and `mat raiz(x, 2.0)`.
pub fn without_dot(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_library = |name: &Token| {
        let names_it = |pair: &[Token]| {
            matches!(pair[0].kind, Kind::Library | Kind::Arrow)
                && site.text(&pair[1]) == site.text(name)
        };
        name.kind == Kind::Name && site.tokens.windows(2).any(names_it)
    };
    let at = (site.at.saturating_sub(1)..=site.at).find(|&at| is_library(&site.line[at]))?;
    let member = site.line[at + 1..].iter().take(2).find(|it| it.kind == Kind::Name)?;
    let gap = site.line[at].span.after().to(member.span.before());
    let proposal = catalog::MissingBefore { token: ".", next: site.text(member) }.at(member.span);
    (site.source.slice(gap) != ".").then(|| vec![proposal.fix(gap, ".")])
}
