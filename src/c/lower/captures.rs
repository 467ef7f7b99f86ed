//! The struct of pointers through which nested functions reach an enclosing function's variables.

use super::Lowerer;
use crate::c::names::Numbering;
use crate::c::reserved::{Scope, is_reserved};
use crate::c::tree::{
    BaseType, Declaration, Declarator, Expr, Id, Kind, Pointee, Prefix, Star, Word,
};
use crate::ir::{FunctionId, Program, Storage, Type, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

/// The member that points at the next struct out.
const OUTER: &str = "outer";

/// The names of the structs, and of their members.
#[derive(Default)]
pub struct StructNames {
    tags: FxHashMap<FunctionId, Word>,
    members: FxHashMap<VarId, Word>,
}

/// A captured variable, then the one that holds its length.
fn with_length(program: &Program, var: VarId) -> impl Iterator<Item = VarId> {
    std::iter::once(var)
        .chain(program[var].layout.extents.iter().filter_map(|extent| extent.variable()))
}

impl StructNames {
    pub fn of(program: &Program) -> StructNames {
        let distinct = |(numbering, taken): &mut (Numbering, FxHashSet<String>), wanted: &str| {
            let is_taken = |name: &str| {
                name == OUTER || taken.contains(name) || is_reserved(name, Scope::Block)
            };
            let name = numbering.first_free(wanted, 0, is_taken);
            taken.insert(name.clone());
            name
        };
        let (mut names, mut tags) = (StructNames::default(), Default::default());
        for id in program.function_ids().filter(|&id| program[id].captures.own.is_some()) {
            let tag = distinct(&mut tags, &format!("{}_captures", program.function_name(id)));
            names.tags.insert(id, format!("struct {tag}").into());
            let mut members = Default::default();
            for var in
                program[id].captures.members.iter().flat_map(|&var| with_length(program, var))
            {
                names.members.insert(var, distinct(&mut members, program.var_name(var)).into());
            }
        }
        names
    }
}

impl Lowerer<'_> {
    pub fn struct_definition(&self, id: FunctionId) -> Option<Kind> {
        let (captures, tag) = (&self.program[id].captures, self.structs.tags.get(&id)?);
        let outer = captures
            .outer
            .first()
            .map(|&(lender, _)| (Pointee(self.struct_type(lender), None), OUTER.into()));
        let members = captures.members.iter().flat_map(|&var| with_length(self.program, var));
        let members = members.map(|var| {
            let mut target = self.pointee(var);
            target.0.is_const &= !self.program[var].ty.is_trivially_copyable();
            (target, self.structs.members[&var].clone())
        });
        Some(Kind::Struct(tag.clone(), outer.into_iter().chain(members).collect()))
    }

    fn struct_type(&self, id: FunctionId) -> BaseType {
        BaseType { is_const: false, name: self.structs.tags[&id].clone() }
    }

    fn struct_variable(&self, id: FunctionId, var: VarId, value: Option<Expr>) -> Declaration {
        let star =
            if self.program[id].captures.own == Some(var) { Star::None } else { Star::Variable };
        let declarator = Declarator { star, name: Id::Var(var), dimensions: Vec::new(), value };
        Declaration { is_static: false, base: self.struct_type(id), declarators: vec![declarator] }
    }

    pub(super) fn struct_parameter(&self, id: FunctionId) -> Option<Declaration> {
        let &(lender, pointer) = self.program[id].captures.outer.first()?;
        Some(self.struct_variable(lender, pointer, None))
    }

    pub(super) fn struct_argument(&self, callee: FunctionId) -> Option<Expr> {
        let &(lender, _) = self.program[callee].captures.outer.first()?;
        Some(self.struct_of(lender)?.prefixed(Prefix::Address))
    }

    /// The struct of `lender`, as the current function reaches it.
    fn struct_of(&self, lender: FunctionId) -> Option<Expr> {
        let captures = &self.program[self.function?].captures;
        match captures.outer.iter().find(|outer| outer.0 == lender) {
            Some(&(_, pointer)) => Some(Expr::var(pointer).prefixed(Prefix::Dereference)),
            None => captures.own.map(Expr::var),
        }
    }

    /// What a function starts with: its pointers to the structs further out, and its own struct.
    pub(super) fn struct_set_up(&self, id: FunctionId) -> Vec<Kind> {
        let captures = &self.program[id].captures;
        let further = captures.outer.windows(2).map(|pair| {
            let next = Expr::var(pair[0].1).prefixed(Prefix::Dereference).member(OUTER);
            Kind::Declare(self.struct_variable(pair[1].0, pair[1].1, Some(next)))
        });
        let own = captures.own.map(|own| {
            let first = captures.outer.first().map(|outer| Expr::var(outer.1));
            let zeros = Expr::Braces(vec![Expr::number(0)]);
            let link =
                first.map(|first| Kind::Expr(Expr::var(own).member(OUTER).assign(None, first)));
            [Kind::Declare(self.struct_variable(id, own, Some(zeros)))].into_iter().chain(link)
        });
        let parameters =
            self.program[id].parameters.iter().flat_map(|&parameter| self.lend(parameter));
        further.chain(own.into_iter().flatten()).chain(parameters).collect()
    }

    /// Points the current function's struct at `var`, if it is a member.
    pub(super) fn lend(&self, var: VarId) -> Vec<Kind> {
        let declared = &self.program[var];
        let own = declared.owner.filter(|_| declared.is_captured).and_then(|id| self.struct_of(id));
        let store = |own: &Expr, var: VarId| {
            let address = if self.is_pointer_already(var) {
                Expr::var(var)
            } else {
                Expr::var(var).prefixed(Prefix::Address)
            };
            Kind::Expr(own.clone().member(self.structs.members[&var].clone()).assign(None, address))
        };
        own.iter()
            .flat_map(|own| with_length(self.program, var).map(move |var| store(own, var)))
            .collect()
    }

    fn is_pointer_already(&self, var: VarId) -> bool {
        matches!(self.program[var].ty, Type::Array(..))
            || self.is_buffer(var)
            || self.program[var].layout.storage != Storage::Direct
    }

    /// What the name of `var` means in its owner's C, wherever the current function is.
    pub(super) fn name(&self, var: VarId) -> Expr {
        let owner = self.program[var].owner.filter(|&owner| Some(owner) != self.function);
        match owner
            .zip(self.structs.members.get(&var))
            .and_then(|(owner, name)| Some(self.struct_of(owner)?.member(name.clone())))
        {
            Some(member) if self.is_pointer_already(var) => member,
            Some(member) => member.prefixed(Prefix::Dereference),
            None => Expr::var(var),
        }
    }
}
