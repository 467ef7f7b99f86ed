//! `--format`.

use crate::support::*;
use softy2c::{Options, Source, Stage, analyse, editor};

fn formatted(name: &str, text: &str) -> Option<String> {
    let mut options = Options::default();
    options.language = language_of(name).unwrap();
    let result = softy2c::format(name, text.as_bytes(), &options)
        .ok()
        .filter(|result| !result.has_errors)?;
    Some(String::from_utf8(result.bytes).unwrap())
}

/// The tokens without their positions, and the comments.
fn contents(name: &str, text: &str) -> (Vec<String>, Vec<String>) {
    let listing = output_of(name, text, Stage::Tokens);
    let source = Source::decode(name, text.as_bytes()).unwrap();
    let colours = editor::colours(&analyse(&source, language_of(name).unwrap()));
    let comments = colours
        .into_iter()
        .filter(|each| each.1 == "comment")
        .map(|each| source.text()[each.0].to_owned());
    (
        listing.lines().map(|line| line.split_whitespace().skip(1).collect()).collect(),
        comments.collect(),
    )
}

fn examples() -> Vec<(String, String)> {
    let programs = ["examples", "examples/pt-BR"]
        .into_iter()
        .flat_map(files_in)
        .filter(|path| language_of(name_of(path)).is_some());
    programs.map(|path| (name_of(&path).into(), read(&path))).collect()
}

#[test]
fn the_examples_are_formatted() {
    for (name, text) in examples() {
        assert_eq!(formatted(&name, &text).unwrap(), text, "{name}");
    }
}

#[test]
fn any_layout_keeps_its_tokens_and_comments_and_settles_at_once() {
    let cases = ["c.", "run", "reject"]
        .into_iter()
        .flat_map(crate::cases::load)
        .map(|case| (case.file(), case.source));
    let (mut random, mut count) = (fastrand::Rng::with_seed(3), 0);
    for (name, text) in examples().into_iter().chain(cases) {
        let comment = match name.rsplit('.').next() {
            Some("hi") => [" $ é\n", "\n\n$\n"],
            Some("ci") => [" {- a\n b -} ", "\n-- c \n\n"],
            _ => [" // é\n", "\n\n//\n"],
        };
        let gaps = ["", "  ", "\t", "\n", "\n\n\n", comment[0], comment[1]];
        for one_in in [usize::MAX, 40, 40, 10, 10, 3] {
            let mut gap =
                || if random.usize(..one_in) == 0 { gaps[random.usize(..gaps.len())] } else { " " };
            let messy: String = text.split(' ').flat_map(|word| [word, gap()]).collect();
            let Some(once) = formatted(&name, &messy) else { continue };
            assert_eq!(formatted(&name, &once).as_ref(), Some(&once), "{messy}");
            assert_eq!(contents(&name, &once), contents(&name, &messy), "{messy}");
            let tree = |text: &str| translate_with(&name, text, Stage::Check, |_| {}).output;
            assert_eq!(tree(&once), tree(&messy), "{messy}");
            count += 1;
        }
    }
    assert!(count > 500, "{count}");
}

#[test]
fn each_language_has_one_style() {
    let programs = [
        (
            "p.sy",
            "\n\nproc p(int v [ ],int n);fun int main ( )\n{\n\n  int a=-1,v [3];// why\n\n\n\n for(int i:(0,- a,1)){if(!(a<i)){}\nceif(a==2){a=a- -1;}\n// last\nelse\n{print ( \"%d\" ,v [ 0 ]);\n// end\n\n}}\nprint(\"%d and a rather long sentence that goes on for a while\\n\", a * 1000000 + a * 2000000 + a * 3000000, length(v));}",
        ),
        (
            "p.grc",
            "def main():int{var v[2]={1,-2},i:int;for(i=0;i<2;i++)if(i>0)--i;else if(i<0){i--;}else write(i>0?i--1:- -i),\"\";return 0;}",
        ),
        (
            "p.hi",
            "int[]f(int v[]){return v#};main(){repeater(int i=0;3;1){if(not i>1){print('a'++'b');}}}",
        ),
        (
            "p.ci",
            "code p start alterable number vector[2][2]m.{- a -}in case that(m[1][1]>- -1)do start show(1).finish otherwise m[1][1]<<-1.finish",
        ),
        (
            "p.tcn",
            "@isEntryPoint function main()is int\n{\nv is array [2]of int\nv={1,~2}\nrepeat\n{\nv[0]=v[1]as int-1\n}\nwhile(false)\nreturn(0)\n}",
        ),
    ];
    let all = programs
        .map(|(name, text)| formatted(name, text).unwrap_or_else(|| panic!("{name}")))
        .join("\n");
    insta::with_settings!({ snapshot_path => "../../snapshots/views", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!("format", all);
    });
}

#[test]
fn a_file_keeps_its_encoding_and_only_a_syntax_error_stops_it() {
    let folder = Folder::with("a.sy", b"// caf\xe9\r\nfun int main(){x=1;}");
    folder.write("b.sy", "fun int main(){x=;}");
    let check = folder.run(&["--format", "--check", "a.sy"]);
    assert_eq!((check.status, check.err.as_str()), (Some(1), "`a.sy` is not formatted\n"));
    let done = folder.run(&["--format", "b.sy", "a.sy"]);
    assert!(done.status == Some(1) && done.err.contains("b.sy:1"), "{done:?}");
    assert_eq!(
        std::fs::read(folder.path("a.sy")).unwrap(),
        b"// caf\xe9\r\nfun int main() {\r\n    x = 1;\r\n}\r\n"
    );
    assert_eq!(read(folder.path("b.sy")), "fun int main(){x=;}");
    assert_eq!(folder.run(&["--format", "--check", "a.sy"]).status, Some(0));
    assert_eq!(
        finish(folder.softy2c(&["--format", "-"]).write_stdin("proc p(){}")).out,
        "proc p() {\n}\n"
    );
}
