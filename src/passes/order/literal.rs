//! An array literal that is a value. As a C compound literal it would sit on the stack, whatever
//! its size, and C++ would refuse it.

use super::Orderer;
use crate::ir::{Expr, Extent, Op, Scalar, Stmt, StmtKind, Storage, Type};
use crate::passes::Reason;

/// In a longer literal, the constants among other values still go in a table.
const MOST_STORES: usize = 32;

impl Orderer<'_> {
    pub(super) fn list_literal(&mut self, list: &mut Expr, scalar: Scalar, out: &mut Vec<Stmt>) {
        let (ty, span, length) = (list.ty, list.span, list.operands.len());
        let mut elements = std::mem::take(&mut list.operands);
        for element in elements.iter_mut().filter(|element| !element.is_literal()) {
            if let Some(value) = self.program.constant(element) {
                *element = value.to_expr(element.ty, element.span);
            }
        }
        let has_table = length > MOST_STORES || elements.iter().all(Expr::is_literal);
        let (mut stores, default) = (Vec::new(), self.program.default_value(scalar, span));
        for (position, element) in elements.iter_mut().enumerate() {
            if !(has_table && element.is_literal()) {
                stores.push((position, std::mem::replace(element, default.clone())));
            }
        }
        let (sizes, value) = if has_table {
            (Vec::new(), Some(self.table(elements, scalar, list, out).wrap(Op::Copy, ty)))
        } else {
            (vec![Expr::number(length as i64, Type::LONG, span)], None)
        };
        if stores.is_empty()
            && let Some(copy) = value.as_ref()
        {
            return *list = copy.clone();
        }
        let var = self.program.add_temporary("items", ty, span, Some(self.function));
        out.push(StmtKind::Declare { var, sizes, value }.at(span));
        self.to_free.push(var);
        for (position, element) in stores {
            let index = Expr::number(position as i64, Type::LONG, span);
            let target = Expr::new(Op::Place(var), vec![index], ty.element(), span);
            self.statement(Stmt::assign(target, element, span), out);
        }
        *list = self.program.release(var, span);
    }

    fn table(
        &mut self,
        elements: Vec<Expr>,
        scalar: Scalar,
        list: &Expr,
        out: &mut Vec<Stmt>,
    ) -> Expr {
        let (ty, span) = (Type::Array(scalar, 1), list.span);
        self.notes.add(Reason::Table, span, &[]);
        let var = self.program.add_temporary("values", ty, span, Some(self.function));
        self.program[var].layout.storage = Storage::Table;
        self.program[var].layout.extents = vec![Extent::Constant(elements.len() as i64)];
        out.push(Stmt::declare(var, Expr::new(Op::Elements, elements, ty, span), span));
        self.program.load(var, span)
    }
}
