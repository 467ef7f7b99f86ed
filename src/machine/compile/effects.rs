//! Whether evaluating an expression can change a string variable.

use super::sharing::Sharing;
use crate::ir::{Expr, FunctionId, Node, Op, Program, Role, Scalar, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Effects {
    /// For each variable that was asked about, the functions that can write it unasked.
    writers: FxHashMap<VarId, FxHashSet<FunctionId>>,
    summaries: Option<Summaries>,
}

struct Summaries {
    callers: FxHashMap<FunctionId, Vec<FunctionId>>,
    /// Each string that a function writes but does not own.
    outer_writes: Vec<(FunctionId, VarId)>,
}

/// The strings that some code writes or hands to a parameter that is written, and what it calls.
#[derive(Default)]
struct Direct {
    written: Vec<VarId>,
    callees: Vec<FunctionId>,
    only_read: FxHashSet<*const Expr>,
}

impl Direct {
    fn meet(&mut self, node: Node, program: &Program, sharing: &Sharing) {
        let Node::Expression(expr) = node else { return };
        match expr.op {
            Op::Call(callee) => {
                self.callees.push(callee);
                let pairs = program[callee].parameters.iter().zip(&expr.operands);
                let unwritten = pairs.filter(|(parameter, _)| !sharing.is_written(**parameter));
                self.only_read.extend(unwritten.map(|(_, argument)| std::ptr::from_ref(argument)));
            }
            Op::Place(var)
                if program[var].ty.scalar() == Some(Scalar::Text)
                    && !self.only_read.contains(&std::ptr::from_ref(expr)) =>
            {
                self.written.push(var)
            }
            _ => {}
        }
    }
}

impl Summaries {
    fn of(program: &Program, sharing: &Sharing) -> Summaries {
        let mut all = Summaries { callers: FxHashMap::default(), outer_writes: Vec::new() };
        for id in program.function_ids() {
            let mut direct = Direct::default();
            program[id].body.walk(&mut |node| direct.meet(node, program, sharing));
            let outer = direct.written.into_iter().filter(|&var| program[var].owner != Some(id));
            all.outer_writes.extend(outer.map(|var| (id, var)));
            for callee in direct.callees {
                all.callers.entry(callee).or_default().push(id);
            }
        }
        all
    }
}

impl Effects {
    pub fn may_write(
        &mut self,
        expr: &Expr,
        var: VarId,
        program: &Program,
        sharing: &Sharing,
    ) -> bool {
        let is_parameter = |var: VarId| matches!(program[var].role, Role::Parameter(_));
        let may_alias = |other: VarId| {
            other == var
                || (sharing.is_aliased(var)
                    && sharing.is_aliased(other)
                    && (is_parameter(var) || is_parameter(other)))
        };
        let mut direct = Direct::default();
        expr.walk(&mut |node| direct.meet(node, program, sharing));
        if direct.written.into_iter().any(may_alias) {
            return true;
        }
        if direct.callees.is_empty() || !sharing.is_aliased(var) {
            return false;
        }
        let summaries = self.summaries.get_or_insert_with(|| Summaries::of(program, sharing));
        let writers = self.writers.entry(var).or_insert_with(|| {
            let writes = summaries.outer_writes.iter().filter(|(_, written)| may_alias(*written));
            let mut waiting: Vec<FunctionId> = writes.map(|(writer, _)| *writer).collect();
            let mut writers = FxHashSet::default();
            while let Some(writer) = waiting.pop() {
                if writers.insert(writer) {
                    waiting.extend(summaries.callers.get(&writer).into_iter().flatten());
                }
            }
            writers
        });
        direct.callees.iter().any(|callee| writers.contains(callee))
    }
}

#[cfg(test)]
mod tests {
    use crate::machine::code::Service;
    use crate::machine::compile::{Settings, compile};
    use crate::source::Source;

    /// Whether the program's one assignment to a string replaces it whole, by a copy.
    fn copies(text: &str) -> bool {
        let source = Source::decode("p.sy", text.as_bytes()).unwrap();
        let analysis = crate::analysis::analyse(&source, Default::default());
        let settings = Settings { checks_overflow: false, marks_steps: false };
        let code = compile(analysis.ir().unwrap(), &source, settings);
        code.requests.iter().any(|request| matches!(request.service, Service::Take))
    }

    #[test]
    fn a_string_grows_in_place_unless_the_added_part_can_change_it() {
        let program = |body: &str, argument: &str| {
            format!(
                "string s, other; proc helper() {{ {body} }}
                 fun char next(string given) {{ helper(); if (given == \"\") {{ return 'a'; }} return 'b'; }}
                 fun int main() {{ s = s :: next({argument}); }}"
            )
        };
        assert!(!copies(&program("", "s")));
        assert!(!copies(&program("other = \"x\";", "other")));
        assert!(copies(&program("s = \"x\";", "other")));
    }
}
