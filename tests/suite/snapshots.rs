//! The C for each construct, beside its source, in `snapshots/`. Review changes with `cargo insta`.

use crate::cases;
use crate::support::*;
use softy2c::Stage;

pub fn assert_snapshot(group: &str, name: &str, text: &str) {
    insta::with_settings!({ snapshot_path => format!("../../snapshots/{group}"), prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}

/// A case named `group/name` goes in the folder of its group.
#[test]
fn generated_c() {
    for case in cases::load("c.") {
        let (group, name) = case.name.rsplit_once('/').unwrap();
        let c = program_part(&output_of(&case.file(), &case.source, Stage::C));
        Folder::new().compile(
            &output_of(&case.file(), &case.source, Stage::C),
            "cc",
            &[&STRICT[..], &["-fsyntax-only"]].concat(),
        );
        let plain = crate::plain::plain_c(&case.file(), &case.source);
        Folder::new().compile(&plain, "cc", &["-std=c99", "-pedantic-errors", "-fsyntax-only"]);
        let plain = plain.split_once("\n\n").unwrap().1;
        assert_snapshot(
            group,
            name,
            &format!("{}\n----- C\n{c}\n----- plain C\n{plain}", case.source),
        );
    }
}

#[test]
fn only_the_built_c_copies_loops() {
    for case in cases::load("built.") {
        let (group, name) = case.name.rsplit_once('/').unwrap();
        let copies = |stage, debug| {
            let outcome =
                translate_with(&case.file(), &case.source, stage, |options| options.debug = debug);
            outcome.output.unwrap().matches("bool is_done").count()
        };
        let built = output_of(&case.file(), &case.source, Stage::Built);
        assert_eq!(
            copies(Stage::Built, false).to_string(),
            case.section("copies").unwrap(),
            "{name}"
        );
        assert_eq!((copies(Stage::C, false), copies(Stage::Built, true)), (0, 0));
        for compiler in compilers() {
            Folder::new().compile(&built, compiler, &STRICT);
        }
        assert_snapshot(
            group,
            name,
            &format!("{}\n----- built C\n{}", case.source, program_part(&built)),
        );
    }
}
