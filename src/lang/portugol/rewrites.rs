//! The mistakes of several tokens that only Portugol's users make. See `front::hints::rewrites`.

use super::library;
use crate::diagnostics::{Advice, Code, Diagnostic, catalog};
use crate::front::check::CountedHead;
use crate::front::hints::foreign_words::means_until;
use crate::front::hints::rewrites::{Rewrite, Site, closing, span_of, split_at_commas};
use crate::front::token::{Kind, Token};
use crate::ir::{Bound, Type};

pub const REWRITES: &[Rewrite] = &[
    missing_frame,
    misplaced_include,
    foreign_keyword,
    var_parameter,
    from_a_library,
    whole_array,
    else_with_condition,
    until,
    default_case,
    listed_cases,
    choice_by_condition,
];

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
    (&["sleep", "espera", "espere"], "aguarde($)"),
    (&["aleatorio", "rand", "randi", "random", "randint", "sortear"], "sorteia(1, 10)"),
    (&["limpatela", "limpar", "cls", "clear"], "limpa()"),
];

/// A file of functions with no `programa` around them.
fn missing_frame(site: &Site) -> Option<Vec<Diagnostic>> {
    let has_frame = site.tokens.iter().any(|token| token.kind == Kind::Code);
    let form = site.form(Kind::Code)?;
    (site.is(&[Code::OutsideProgram]) && !has_frame && site.line[0].kind != Kind::Name).then(|| {
        let message = site.restated(site.error.span, Advice::NoFrame);
        vec![message.advise(Advice::Instead { text: form.into() })]
    })
}

/// `inclua` inside a function, or with `->`.
fn misplaced_include(site: &Site) -> Option<Vec<Diagnostic>> {
    if site.line[0].kind != Kind::Include || !site.is(&[Code::Expected]) {
        return None;
    }
    if site.at == 0 {
        return Some(vec![site.restated(site.error.span, Advice::IncludeOutside)]);
    }
    let [_, _, _, arrow @ .., _] = site.line else { return None };
    let (span, found) = (span_of(arrow)?, site.written(arrow));
    Some(vec![catalog::ForeignWord { found, own: "-->" }.at(span).fix(span, "-->")])
}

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
    let is_text = || site.variable(site.text(site.token())).is_some_and(|var| var.ty == Type::TEXT);
    Some(match site.kind(1) {
        _ if site.is(&[Code::MissingOperator, Code::BadOperands]) => {
            (text(0)?, vec![operand(-1), operand(1)])
        }
        _ if site.is(&[Code::StrayCharacter]) => (text(0)?, vec![operand(1)]),
        Kind::LeftParen if site.is(&[Code::UnknownName, Code::ArgumentCount, Code::NoCasts]) => {
            (text(0)?, arguments(at + 1).collect())
        }
        _ if site.is(&[Code::NoCasts]) => (text(1)?, vec![operand(3)]),
        Kind::Dot if site.is(&[Code::UnknownLibrary]) => {
            let owner = text(0).filter(|name| site.variable(name).is_some());
            (text(2)?, owner.into_iter().chain(arguments(at + 3)).collect())
        }
        Kind::LeftBracket if site.is(&[Code::NotAnArray]) && is_text() => {
            ("[", text(0).into_iter().chain(arguments(at + 1)).collect())
        }
        _ if site.is(&[Code::UnknownMember]) => (text(0)?, arguments(at + 1).collect()),
        _ if site.is(&[Code::UnknownName]) => {
            (text(0).filter(|word| word.eq_ignore_ascii_case("pi"))?, Vec::new())
        }
        _ => return None,
    })
}

/// `raiz(x)`, `x ^ 2`, `s.length()` or `(real) n`: what a library does.
fn from_a_library(site: &Site) -> Option<Vec<Diagnostic>> {
    let (word, operands) = operation(site).filter(|_| site.error.edits.is_empty())?;
    if site.function(word).is_some() {
        return None;
    }
    let is_of_array = operands
        .first()
        .and_then(|name| site.variable(name))
        .is_some_and(|var| var.ty.has_elements());
    let counterpart = COUNTERPARTS.iter().find(|each| each.0.contains(&&*word.to_lowercase()));
    let template = match counterpart {
        Some((_, "numero_caracteres($)")) if is_of_array => "numero_elementos($)".to_owned(),
        Some((_, template)) => (*template).to_owned(),
        None => library::template(word)?,
    };
    let mut operands = operands.into_iter();
    let mut pieces = template.split('$');
    let mut call = pieces.next()?.to_owned();
    pieces.for_each(|piece| call.extend([operands.next().unwrap_or("..."), piece]));
    let advice = with_library(site, &call);
    Some(vec![if site.is(&[Code::UnknownLibrary])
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

/// `escreva(v)` or `leia(v)` becomes a loop over the elements.
fn whole_array(site: &Site) -> Option<Vec<Diagnostic>> {
    let [keyword, _, array, _] = site.line else { return None };
    let var = site.variable(site.text(array)).filter(|_| site.is(&[Code::WholeArray]))?;
    // That is more likely one text, which has been given a size as in C.
    if var.ty.element() == Type::TEXT && !site.is_ever_indexed(var) {
        return None;
    }
    let brackets = site.position(var.span) + 1;
    let size = site.tokens.get(brackets + 1..closing(site.tokens, brackets)?)?;
    let counter = ["i", "j", "k"].into_iter().find(|name| site.variable(name).is_none())?;
    let head = site.dialect.rules.written_count(CountedHead {
        counter,
        is_declared: false,
        first: "0",
        limit: site.written(size),
        bound: Bound::Excluded,
        step: None,
    })?;
    let (name, new_line) = (site.text(array), site.new_line());
    let space = if keyword.kind == Kind::Print { ", \" \"" } else { "" };
    let each = format!("{}({name}[{counter}]{space})", site.text(keyword));
    Some(vec![
        site.bare().fix(span_of(site.line)?, format!("{head} {{{new_line}    {each}{new_line}}}")),
    ])
}

/// `senao (n < 0) {`.
fn else_with_condition(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_it = |pair: &&[Token]| (pair[0].kind, pair[1].kind) == (Kind::Else, Kind::LeftParen);
    let keyword = site.line.windows(2).find(is_it).filter(|_| site.error.code.is_syntax())?[0].span;
    let own = site.dialect.lexicon.else_if();
    let proposal = site.restated(keyword, Advice::ElseCondition { own: own.as_str().into() });
    Some(vec![proposal.fix(keyword, own)])
}

/// `faca { ... } ate (n == 0)`.
fn until(site: &Site) -> Option<Vec<Diagnostic>> {
    let start = site.line.iter().position(|token| means_until(site.text(token)))?;
    let (word, condition) = (&site.line[start], &site.line[start + 1..]);
    let written = site.written(condition);
    let has_parentheses =
        closing(condition, 0).is_some_and(|end| end > 0 && end + 1 == condition.len());
    let own = if has_parentheses {
        format!("enquanto (nao {written})")
    } else {
        format!("enquanto (nao ({written}))")
    };
    let proposal = catalog::ForeignConstruct { word: site.text(word) }.at(word.span);
    let proposal = proposal.advise(Advice::UntilIsWhileNot).fix(span_of(&site.line[start..])?, own);
    site.is(&[Code::Expected, Code::AccentedName]).then(|| vec![proposal])
}

/// `outrocaso:` or `default:`.
fn default_case(site: &Site) -> Option<Vec<Diagnostic>> {
    let label = site.line.split(|token| token.kind == Kind::Colon).next()?;
    let (span, found) = (span_of(label)?, site.written(label));
    let words = ["outrocaso", "outro caso", "default", "padrao", "padrão", "senao", "contrario"];
    let is_default =
        words.contains(&found.trim_start_matches("caso ")) && found != "caso contrario";
    let colon = if label.len() == site.line.len() { ":" } else { "" };
    let proposal = catalog::ForeignWord { found, own: "caso contrario" }.at(span);
    is_default.then(|| vec![proposal.fix(span, format!("caso contrario{colon}"))])
}

/// `caso 1, 2:` or `caso 1 ou 2:`.
fn listed_cases(site: &Site) -> Option<Vec<Diagnostic>> {
    let label = site.line.split(|token| token.kind == Kind::Colon).next()?;
    let is_joint = |three: &&[Token]| matches!(three[1].kind, Kind::Comma | Kind::Or);
    let first = label.windows(3).find(is_joint).filter(|_| label[0].kind == Kind::Case)?;
    let mut proposal = site.restated(first[1].span, Advice::OneValueACase);
    for three in label.windows(3).filter(is_joint) {
        let gap = three[0].span.after().to(three[2].span.before());
        proposal = proposal.fix(gap, format!(":{}caso ", site.new_line()));
    }
    Some(vec![proposal])
}

/// `escolha` on a text or a real, a comparison after `caso`, or `caso` with no `escolha`.
fn choice_by_condition(site: &Site) -> Option<Vec<Diagnostic>> {
    let advice = match site.line {
        [case, rest @ ..]
            if case.kind == Kind::Case && rest.iter().any(|each| each.kind.is_comparison()) =>
        {
            Advice::CaseIsNoCondition
        }
        [case, ..] if case.kind == Kind::Case && site.at == 0 && site.is(&[Code::Expected]) => {
            Advice::Form { form: site.form(Kind::Switch)?.into() }
        }
        [switch, _, subject, ..] if switch.kind == Kind::Switch && site.is(&[Code::Mismatch]) => {
            let is_case =
                |pair: &&[Token]| pair[0].kind == Kind::Case && pair[0].span > switch.span;
            let value =
                site.tokens.windows(2).find(is_case).map_or("...", |pair| site.text(&pair[1]));
            Advice::ChooseByCondition { test: format!("{} == {value}", site.text(subject)).into() }
        }
        _ => return None,
    };
    Some(vec![site.bare().advise(advice)])
}

/// `se nao {`, `switch` and `import`, each of which has a counterpart here.
fn foreign_keyword(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_else = |three: &&[Token]| {
        matches!(site.written(&three[..2]), "se nao" | "se não") && three[2].kind == Kind::Open
    };
    let (words, own) = match site.text(&site.line[0]) {
        "import" | "importe" | "incluir" | "include" => (&site.line[..1], "inclua biblioteca"),
        "switch" | "selecione" => {
            let proposal = catalog::ForeignWord { found: site.text(&site.line[0]), own: "escolha" };
            let form = site.form(Kind::Switch)?;
            return Some(vec![
                proposal.at(site.line[0].span).advise(Advice::Form { form: form.into() }),
            ]);
        }
        _ => (&site.line.windows(3).find(is_else)?[..2], "senao"),
    };
    let span = span_of(words)?;
    Some(vec![catalog::ForeignWord { found: site.written(words), own }.at(span).fix(span, own)])
}

/// VisuAlg's `var inteiro n`, in a function's head.
fn var_parameter(site: &Site) -> Option<Vec<Diagnostic>> {
    let is_shared =
        |three: &&[Token]| site.text(&three[0]) == "var" && matches!(three[1].kind, Kind::Type(_));
    let mut proposal = None::<Diagnostic>;
    for three in
        site.line.windows(3).filter(is_shared).filter(|_| site.line[0].kind == Kind::Function)
    {
        let first = || catalog::ForeignWord { found: "var", own: "&" }.at(three[0].span);
        let own = format!("{} &", site.text(&three[1]));
        proposal =
            Some(proposal.unwrap_or_else(first).fix(three[0].span.to(three[2].span.before()), own));
    }
    Some(vec![proposal?])
}
