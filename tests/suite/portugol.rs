//! What Portugol asks of the tools around the compiler.

use crate::support::*;
use softy2c::Stage;

const TRAILER: &str = "/* $$$ Portugol Studio $$$ \n * \n * @POSICAO-CURSOR = 9; \n */\n";

#[test]
fn the_formatter_keeps_latin_1_and_the_editor_s_comment() {
    let messy = "programa\n{inclua biblioteca Util-->u\n\tfuncao f(inteiro & n){n --\n--n\n\
        escolha(n){caso 1 :{pare}caso contrario:escreva(\"é\",u . sorteia(- 1,n++ +1))}\n\
        faca n++ enquanto(n<0)}\nfuncao inicio(){}}\n";
    let tidy = "programa {
    inclua biblioteca Util --> u
    funcao f(inteiro &n) {
        n--
        --n
        escolha (n) {
            caso 1: {
                pare
            }
            caso contrario:
                escreva(\"é\", u.sorteia(-1, n++ + 1))
        }
        faca
            n++
        enquanto (n < 0)
    }
    funcao inicio() {
    }
}
";
    let latin_1 =
        |text: &str| text.chars().chain(TRAILER.chars()).map(|c| c as u8).collect::<Vec<u8>>();
    let folder = Folder::with("p.por", latin_1(messy));
    assert_eq!(folder.run(&["--format", "p.por"]).status, Some(0));
    assert_eq!(std::fs::read(folder.path("p.por")).unwrap(), latin_1(tidy));
}

#[test]
fn no_view_shows_the_editor_s_comment() {
    let source = format!("programa {{ funcao inicio() {{ }} }} // mine\n{TRAILER}");
    for stage in [Stage::C, Stage::Explain, Stage::Html] {
        let view = output_of("p.por", &source, stage);
        assert!(
            view.contains("mine") && !view.contains("POSICAO") && !view.contains("$$$"),
            "{view}"
        );
    }
}

#[test]
fn read_as_another_language_it_is_one_error() {
    for extension in extensions().iter().filter(|extension| *extension != "por") {
        let source = "// ação\nprograma\n{\n funcao inicio() { escreva('ç') }\n}";
        let report = translate_with(&format!("p.{extension}"), source, Stage::Check, |_| {}).report;
        assert!(
            report.starts_with("error[E0601]") && report.matches("error[").count() == 1,
            "{report}"
        );
    }
}

#[test]
fn each_run_draws_other_numbers_and_waits_take_time() {
    let source = "programa { inclua biblioteca Util inclua biblioteca Calendario funcao inicio() {
        Util.aguarde(60)
        escreva(Util.tempo_decorrido() >= 50 e Calendario.ano_atual() > 2000, sorteia(0, 2000000000))
    } }";
    let folder = Folder::with("p.por", source);
    for engine in ["cc", "builtin"] {
        let [first, second] =
            [(); 2].map(|()| folder.run(&["--run", "--engine", engine, "p.por"]).out);
        assert!(first.starts_with("verdadeiro") && first != second, "{first} {second}");
    }
}
