//! Shows a code point without a helper where it can: a literal as its text, and any other as a
//! `char` in a C that has only those.
//!
//! ```text
//! before: print(letter_text('ç'), letter_text(c));
//! after:  print("ç", c);                               (in the plain C)
//! ```

use crate::ir::{Expr, Op, Program, Style, Type};

pub fn simplify(program: &mut Program) {
    program.rewrite_bodies(|program, _, body| {
        body.visit_mut(&mut |node| {
            let Op::Show(format) = &mut node.op else { return };
            match node.operands[0].op {
                _ if format.style != Style::CodePoint => {}
                Op::Char(code) => {
                    let text = String::from_iter(char::from_u32(code).filter(|&c| c != '\0'));
                    *node =
                        Expr::leaf(Op::Text(program.symbols.intern(&text)), Type::TEXT, node.span);
                }
                _ if !program.target.has_wide_char => format.style = Style::Plain,
                _ => {}
            }
        })
    });
}
