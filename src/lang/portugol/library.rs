//! Studio's libraries for the console, and the two functions that need none.

use super::conversions;
use crate::diagnostics::{Advice, Argument, catalog};
use crate::front::ast::{Call, Expression, Include, Member, Name, Statement, StatementKind};
use crate::front::check::Checker;
use crate::front::hints::foreign_words::closest;
use crate::ir::Scalar::{Bool, Char, Float, Int, Text};
use crate::ir::{BinaryOp, ClockField, Expr, Op, Routine, Scalar, StmtKind, Type};
use crate::source::Span;

pub const BUILT_INS: &[&str] = &["limpa", "sorteia"];

/// They need a window, files or a network.
const NOT_FOR_THE_CONSOLE: [&str; 8] =
    ["Graficos", "Teclado", "Mouse", "Sons", "Arquivos", "Objetos", "Internet", "ServicosWeb"];

#[derive(Clone, Copy)]
enum Meaning {
    /// A routine of the IR, with its parameters and its result.
    Is(Routine, &'static [Scalar], Option<Scalar>),
    Pi,
    Power,
    Root,
    Logarithm,
    Hour,
    /// An array's length: how many dimensions it has, and which one.
    Length(u16, u16),
    Converts(Scalar, Scalar),
    Tests(Scalar, Scalar),
    LeftOut,
}
use Meaning::*;

const fn of_real(routine: Routine) -> Meaning {
    Is(routine, &[Float], Some(Float))
}

const fn clock(field: ClockField) -> Meaning {
    Is(Routine::Clock(field), &[], Some(Int))
}

const DRAW: Meaning = Is(Routine::Random, &[Int, Int], Some(Int));

type Members = &'static [(&'static str, Meaning)];

#[rustfmt::skip]
const LIBRARIES: [(&str, Members); 5] = [
    ("Matematica", &[
        ("PI", Pi), ("potencia", Power), ("raiz", Root), ("logaritmo", Logarithm),
        ("seno", of_real(Routine::Sine)),
        ("cosseno", of_real(Routine::Cosine)),
        ("tangente", of_real(Routine::Tangent)),
        ("valor_absoluto", of_real(Routine::Absolute)),
        ("arredondar", Is(Routine::Round, &[Float, Int], Some(Float))),
        ("maior_numero", Is(Routine::Larger, &[Float, Float], Some(Float))),
        ("menor_numero", Is(Routine::Smaller, &[Float, Float], Some(Float))),
    ]),
    ("Util", &[
        ("sorteia", DRAW),
        ("aguarde", Is(Routine::Wait, &[Int], None)),
        ("tempo_decorrido", Is(Routine::Elapsed, &[], Some(Int))),
        ("numero_elementos", Length(1, 0)), ("numero_linhas", Length(2, 0)), ("numero_colunas", Length(2, 1)),
        ("obter_diretorio_usuario", LeftOut),
    ]),
    ("Texto", &[
        ("numero_caracteres", Is(Routine::LetterCount, &[Text], Some(Int))),
        ("obter_caracter", Is(Routine::LetterAt, &[Text, Int], Some(Char))),
        ("caixa_alta", Is(Routine::UpperCase, &[Text], Some(Text))),
        ("caixa_baixa", Is(Routine::LowerCase, &[Text], Some(Text))),
        ("extrair_subtexto", Is(Routine::Substring, &[Text, Int, Int], Some(Text))),
        ("posicao_texto", Is(Routine::Find, &[Text, Text, Int], Some(Int))),
        ("substituir", Is(Routine::Replace, &[Text, Text, Text], Some(Text))),
        ("preencher_a_esquerda", Is(Routine::PadLetters, &[Char, Int, Text], Some(Text))),
    ]),
    ("Tipos", &[
        ("cadeia_e_inteiro", Is(Routine::IsInteger, &[Text, Int], Some(Bool))),
        ("cadeia_para_inteiro", Is(Routine::ToInteger, &[Text, Int], Some(Int))),
        ("inteiro_para_cadeia", Is(Routine::InBase, &[Int, Int], Some(Text))),
        ("cadeia_e_real", Is(Routine::IsDecimal, &[Text], Some(Bool))),
        ("cadeia_para_real", Is(Routine::ToFloat, &[Text], Some(Float))),
        ("cadeia_e_logico", Tests(Text, Bool)), ("cadeia_para_logico", Converts(Text, Bool)),
        ("cadeia_e_caracter", Tests(Text, Char)), ("cadeia_para_caracter", Converts(Text, Char)),
        ("inteiro_e_caracter", Tests(Int, Char)), ("inteiro_para_caracter", Converts(Int, Char)),
        ("caracter_e_inteiro", Tests(Char, Int)), ("caracter_para_inteiro", Converts(Char, Int)),
        ("caracter_e_logico", Tests(Char, Bool)), ("caracter_para_logico", Converts(Char, Bool)),
        ("inteiro_para_logico", Converts(Int, Bool)), ("logico_para_inteiro", Converts(Bool, Int)),
        ("inteiro_para_real", Converts(Int, Float)), ("real_para_inteiro", Converts(Float, Int)),
        ("logico_para_caracter", Converts(Bool, Char)), ("logico_para_cadeia", Converts(Bool, Text)),
        ("real_para_cadeia", Converts(Float, Text)), ("caracter_para_cadeia", Converts(Char, Text)),
    ]),
    ("Calendario", &[
        ("ano_atual", clock(ClockField::Year)), ("mes_atual", clock(ClockField::Month)),
        ("dia_mes_atual", clock(ClockField::Day)), ("dia_semana_atual", clock(ClockField::Weekday)),
        ("hora_atual", Hour), ("minuto_atual", clock(ClockField::Minute)),
        ("segundo_atual", clock(ClockField::Second)), ("milisegundo_atual", clock(ClockField::Millisecond)),
        ("dia_semana_completo", LeftOut), ("dia_semana_curto", LeftOut), ("dia_semana_abreviado", LeftOut),
    ]),
];

fn members_of(library: &str) -> Option<Members> {
    LIBRARIES.iter().find(|each| each.0 == library).map(|each| each.1)
}

pub fn owner(member: &str) -> Option<&'static str> {
    LIBRARIES.iter().find(|each| each.1.iter().any(|own| own.0 == member)).map(|each| each.0)
}

/// A call of `member`, with a `$` for each argument.
pub fn template(member: &str) -> Option<String> {
    let meaning = members_of(owner(member)?)?.iter().find(|own| own.0 == member)?.1;
    let count = match meaning {
        Is(_, parameters, _) => parameters.len(),
        Power | Root | Logarithm => 2,
        Hour | Length(..) | Converts(..) | Tests(..) => 1,
        Pi | LeftOut => return None,
    };
    Some(format!("{member}({})", vec!["$"; count].join(", ")))
}

pub fn include_all(checker: &mut Checker, items: &[&Statement]) {
    let mut has_refused = false;
    for item in items {
        let StatementKind::Include(include) = item.kind else { continue };
        let (span, name) = (include.library.span, checker.slice(include.library.span));
        let repeated =
            names(&include).find_map(|name| Some((name.span, included_as(checker, name)?)));
        if let Some((again, first)) = repeated {
            checker.report(
                catalog::Duplicate { name: checker.slice(again) }
                    .at(again)
                    .related(first.library.span),
            );
        } else if NOT_FOR_THE_CONSOLE.contains(&name) {
            if !std::mem::replace(&mut has_refused, true) {
                checker.report(catalog::NotForTheConsole { name }.at(span));
            }
        } else if members_of(name).is_none() {
            let all = || LIBRARIES.iter().map(|each| each.0);
            let mistake = catalog::UnknownLibrary { name }.at(span).suggest(closest(name, all()));
            checker.report(mistake.certain_if(all().any(|own| own.eq_ignore_ascii_case(name))));
        }
        if repeated.is_none()
            && checker.includes.len() < 2 * (LIBRARIES.len() + NOT_FOR_THE_CONSOLE.len())
        {
            checker.includes.push(include);
        }
    }
}

fn names(include: &Include) -> impl Iterator<Item = Name> + use<> {
    [Some(include.library), include.alias].into_iter().flatten()
}

fn included_as(checker: &Checker, name: Name) -> Option<Include> {
    checker
        .includes
        .iter()
        .copied()
        .find(|include| names(include).any(|own| own.symbol == name.symbol))
}

pub fn built_in(checker: &mut Checker, call: &Call) -> Expr {
    let span = call.name.span;
    if checker.slice(span) == "sorteia" {
        return apply(checker, DRAW, call);
    }
    if !call.arguments.is_empty() {
        return checker.wrong_argument_count(call, 0, None);
    }
    let reset = Expr::leaf(Op::Text(checker.program.symbols.intern("\x1bc")), Type::TEXT, span);
    Expr::sequence(
        vec![StmtKind::Output(vec![reset]).at(span)],
        Expr::leaf(Op::Invalid, Type::Void, span),
    )
}

pub fn member(checker: &mut Checker, member: &Member) -> Expr {
    let (span, arguments) = (member.name.span, member.arguments.as_deref());
    let meaning = meaning_of(checker, member);
    match (meaning, arguments) {
        (Some(Pi), None) => {
            return Expr::leaf(Op::Float(std::f64::consts::PI), Type::FLOAT, member.span);
        }
        (Some(Pi), Some(_)) => {
            checker.report(catalog::NotAFunction { name: checker.slice(span) }.at(span))
        }
        (Some(_), None) => {
            checker.report(catalog::NotAValue { name: checker.slice(span) }.at(span))
        }
        (Some(meaning), Some(arguments)) => {
            let call = Call { span: member.span, name: member.name, arguments: arguments.to_vec() };
            return apply(checker, meaning, &call);
        }
        (None, _) => {}
    }
    checker.check_each(arguments.unwrap_or_default());
    Expr::invalid(member.span)
}

/// `None` after reporting why there is none, unless its `inclua` has had the error.
fn meaning_of(checker: &mut Checker, member: &Member) -> Option<Meaning> {
    let (written, name) = (checker.slice(member.library.span), checker.slice(member.name.span));
    let Some(include) = included_as(checker, member.library) else {
        let has_member =
            |each: &&(&str, Members)| each.0 == written || each.1.iter().any(|own| own.0 == name);
        let mistake = match LIBRARIES.iter().find(has_member) {
            Some(&(library, _)) if library == written => {
                catalog::NotIncluded { name: written, line: format!("inclua biblioteca {library}") }
                    .at(member.library.span)
            }
            Some(&(library, _)) => catalog::NotIncluded {
                name: written,
                line: format!("inclua biblioteca {library} --> {written}"),
            }
            .at(member.library.span),
            None => catalog::UnknownLibrary { name: written }.at(member.library.span),
        };
        // A second `inclua` of a library would be an error too.
        let is_meant = |include: &&Include| {
            let library = checker.slice(include.library.span);
            names(include).any(|own| checker.slice(own.span).eq_ignore_ascii_case(written))
                || LIBRARIES.iter().find(has_member).is_some_and(|it| it.0 == library)
        };
        if let Some(include) = checker.includes.iter().find(is_meant) {
            let own = checker.slice(include.alias.unwrap_or(include.library).span);
            let mistake = mistake.advise(Advice::IncludedAs { own: own.into() }).suggest(Some(own));
            checker.report(mistake.certain_if(own.eq_ignore_ascii_case(written)));
        } else if checker.is_first_mention(member.library) {
            checker.report(mistake);
        }
        return None;
    };
    let library = checker.slice(include.library.span);
    let members = members_of(library)?;
    let is_constant =
        library == "Calendario" && ["DIA_", "MES_"].iter().any(|start| name.starts_with(start));
    let mistake = match members.iter().find(|each| each.0 == name).map(|each| each.1) {
        Some(LeftOut) => catalog::LeftOut { name }.at(member.name.span),
        None if is_constant => catalog::LeftOut { name }.at(member.name.span),
        None => {
            let names = members.iter().filter(|each| !matches!(each.1, LeftOut)).map(|each| each.0);
            let mistake = catalog::UnknownMember { library, name }.at(member.name.span);
            match closest(name, names.clone()) {
                None => mistake.advise(Advice::Members {
                    all: Argument::Plain(names.collect::<Vec<_>>().join(", ")),
                }),
                meant => mistake.suggest(meant),
            }
        }
        meaning => return meaning,
    };
    checker.report(mistake);
    None
}

fn apply(checker: &mut Checker, meaning: Meaning, call: &Call) -> Expr {
    let span = call.name.span;
    let parameters: &[Scalar] = match &meaning {
        Is(_, parameters, _) => parameters,
        Power | Root | Logarithm => &[Float, Float],
        Hour => &[Bool],
        Converts(from, _) | Tests(from, _) => std::slice::from_ref(from),
        &Length(rank, dimension) if call.arguments.len() == 1 => {
            return length(checker, &call.arguments[0], rank, dimension);
        }
        Length(..) | Pi | LeftOut => return checker.wrong_argument_count(call, 1, None),
    };
    if call.arguments.len() != parameters.len() {
        return checker.wrong_argument_count(call, parameters.len(), None);
    }
    let argument = |(written, &scalar)| checker.value_of(written, Type::Scalar(scalar), None);
    let mut operands: Vec<Expr> = call.arguments.iter().zip(parameters).map(argument).collect();
    if operands.iter().any(|operand| operand.ty == Type::Unknown) {
        return Expr::invalid(span);
    }
    let binary = |op, operands| Expr::new(Op::Binary(op), operands, Type::FLOAT, span);
    match meaning {
        Is(routine, _, result) => {
            Expr::library(routine, operands, result.map_or(Type::Void, Type::Scalar), span)
        }
        Root => {
            let degree = operands.remove(1);
            operands
                .push(binary(BinaryOp::Divide, vec![Expr::number(1, Type::FLOAT, span), degree]));
            binary(BinaryOp::Power, operands)
        }
        Logarithm => {
            let natural =
                |operand| Expr::library(Routine::Logarithm, vec![operand], Type::FLOAT, span);
            binary(BinaryOp::Divide, operands.into_iter().map(natural).collect())
        }
        Hour => hour(operands.remove(0), span),
        Converts(_, wanted) => {
            conversions::convert(checker, operands.remove(0), Type::Scalar(wanted), span)
        }
        Tests(_, wanted) => {
            conversions::test(checker, operands.remove(0), Type::Scalar(wanted), span)
        }
        _ => binary(BinaryOp::Power, operands),
    }
}

fn hour(has_twelve: Expr, span: Span) -> Expr {
    let [twelve, all] = [12, 24].map(|hours| Expr::number(hours, Type::INT, span));
    let hour = Expr::library(Routine::Clock(ClockField::Hour), Vec::new(), Type::INT, span);
    let hours = match has_twelve.op {
        Op::Bool(false) => return hour,
        Op::Bool(true) => twelve,
        _ => Expr::new(Op::Conditional, vec![has_twelve, twelve, all], Type::INT, span),
    };
    Expr::binary(BinaryOp::Remainder, hour, hours, span)
}

fn length(checker: &mut Checker, written: &Expression, rank: u16, dimension: u16) -> Expr {
    let array = checker.value(written);
    match (array.ty, array.whole_var()) {
        (Type::Unknown, _) => array,
        (Type::Array(_, own), Some(var)) if own == rank && dimension == 0 => {
            Expr::leaf(Op::Length(var), Type::INT, written.span)
        }
        (Type::Array(_, own), Some(_)) if own == rank => {
            Expr::library(Routine::Columns, vec![array], Type::INT, written.span)
        }
        (found, _) => {
            let wanted = checker.type_name(Type::Array(found.scalar().unwrap_or(Int), rank));
            checker.reject(
                catalog::Mismatch { wanted, found: checker.type_name(found) }.at(written.span),
            )
        }
    }
}
