//! The mistakes of several tokens that only Portugol's users make. See `front::hints::rewrites`.

mod arrays;
mod control;
mod frame;
mod libraries;

use crate::diagnostics::{Advice, Diagnostic, catalog};
use crate::front::hints::rewrites::{self, Rewrite, Site};
use crate::front::token::{Kind, Token, span_of};

pub const REWRITES: &[Rewrite] = &[
    frame::missing_frame,
    frame::before_frame,
    frame::misplaced_include,
    foreign_keyword,
    var_parameter,
    libraries::without_dot,
    libraries::from_a_library,
    rewrites::missing_index,
    arrays::whole_array,
    control::until,
    control::default_case,
    control::listed_cases,
    rewrites::early_close,
    control::subject_in_case,
    control::choice_without_subject,
    control::choice_by_condition,
    control::limit_as_assignment,
    control::loop_head,
    control::worded_loop,
    control::misplaced_test,
];

/// `switch` and `import`, each of which has a counterpart here.
fn foreign_keyword(site: &Site) -> Option<Vec<Diagnostic>> {
    let (found, span) = (site.text(&site.line[0]), site.line[0].span);
    let proposal = |own| catalog::ForeignWord { found, own }.at(span);
    Some(vec![match found {
        "import" | "importe" | "incluir" | "include" if site.line.get(1)?.kind == Kind::Library => {
            return rewrites::or_advice(proposal("inclua").fix(span, "inclua"));
        }
        "import" | "importe" | "incluir" | "include" => {
            proposal("inclua biblioteca").fix(span, "inclua biblioteca")
        }
        "console" | "Console" if site.kind(1) == Kind::Dot => {
            proposal("escreva").fix(span_of(site.line.get(..3)?)?, "escreva")
        }
        "switch" | "selecione" => {
            proposal("escolha").advise(Advice::Form { form: site.form(Kind::Switch)?.into() })
        }
        _ => return None,
    }])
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
