//! Reads the command line, with help and usage errors in the user's language.

use crate::arguments::{Arguments, LocaleName, listed_languages};
use crate::environment;
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, CommandFactory, FromArgMatches, ValueEnum};
use softy2c::Locale;

/// Each argument's name in `Arguments`, its value's name, and its help.
#[rustfmt::skip]
const PORTUGUESE: &[(&str, &str, &str)] = &[
    ("files", "ARQUIVO", "O arquivo-fonte, ou `-` para a entrada padrão; --check, --fix e --format aceitam vários"),
    ("build", "", "Gera um executável"),
    ("run", "", "Executa o programa"),
    ("trace", "", "Executa e mostra o teste de mesa: cada passo, com todas as variáveis"),
    ("engine", "MOTOR", "O que --run usa: cc, builtin ou auto (padrão: o compilador C se houver, senão a máquina embutida)"),
    ("seed", "N", "Fixa os números sorteados, para que toda execução tire os mesmos"),
    ("max_steps", "NÚMERO", "Onde --trace para (padrão: 1000)"),
    ("test", "CASOS", "Executa os programas com os casos de um exercício: um arquivo Markdown, ou uma pasta de NOME.in e NOME.out"),
    ("exercise", "N", "Qual exercício do arquivo --test usa, a partir de 1"),
    ("check", "", "Aponta erros e avisos, sem gravar nada"),
    ("fix", "", "Aplica, no próprio arquivo, as correções que são certas"),
    ("format", "", "Arruma espaços e quebras de linha, no próprio arquivo; com --check, só diz se mudaria algo"),
    ("lsp", "", "Atende a um editor pelo Language Server Protocol"),
    ("stdio", "", ""),
    ("explain", "", "Mostra fonte e C lado a lado, com o motivo de cada mudança"),
    ("emit", "ETAPA", "Escreve uma etapa da tradução: tokens, ast, ir, c, built, html ou runtime"),
    ("explain_code", "CÓDIGO", "Mostra a lição de um diagnóstico; `all` lista os códigos"),
    ("completions", "SHELL", "Escreve o script de completar para bash, elvish, fish, powershell ou zsh"),
    ("output", "ARQUIVO", "Grava neste arquivo"),
    ("lang", "LINGUAGEM", "{ids} [padrão: pela extensão, senão softy]"),
    ("plain", "", "O C de um primeiro curso: scanf, vetores de char, sem apoio nem conferências"),
    ("checks", "NÍVEL", "Quais falhas o programa detecta: safe (padrão), all ou none"),
    ("runtime", "MODO", "De onde o C tira as funções de apoio: inline (padrão) ou include"),
    ("cc", "PROGRAMA", "O compilador C [padrão: $CC, senão o do sistema]; $CFLAGS acrescenta opções"),
    ("debug", "", "Permite seguir o fonte em um depurador"),
    ("message_format", "FORMATO", "Como os diagnósticos são escritos: human (padrão), short ou json"),
    ("color", "QUANDO", "Quando usar cores: auto (padrão, respeita NO_COLOR), always ou never"),
    ("locale", "IDIOMA", "en ou pt [padrão: o do sistema]; se indicado, vale também para o C gerado"),
];

const TEMPLATE: &str = "\
Traduz {names} para C99 que um estudante consegue ler

Uso: softy2c [OPÇÕES] [ARQUIVO]...

Argumentos:
{positionals}

Opções:
{options}

Exemplos:
  softy2c prog.sy > prog.c               Traduz para C
  softy2c --run prog.sy                  Executa
  softy2c --trace prog.sy                Mostra o teste de mesa
  softy2c --test soma.md prog.sy         Confere com os casos de um exercício
  softy2c --explain prog.sy              Mostra fonte e C lado a lado, com os motivos
  softy2c --fix prog.sy                  Corrige o que tem uma só correção
  softy2c --explain-code E0301           Mostra a lição de um diagnóstico

Código de saída: 0, 1 para erros no programa, 2 para todo o resto. Com --run, o do próprio programa.
";

/// `--locale` must be known before the rest is read, as the rest may be wrong.
fn locale() -> Locale {
    let words: Vec<String> = std::env::args_os()
        .map(|word| word.to_string_lossy().into())
        .take_while(|word| word != "--")
        .collect();
    let named =
        words.iter().enumerate().find_map(|(at, word)| match word.strip_prefix("--locale")? {
            "" => words.get(at + 1).map(String::as_str),
            rest => rest.strip_prefix('='),
        });
    named
        .and_then(|name| LocaleName::from_str(name, true).ok())
        .map_or_else(environment::locale, Locale::from)
}

/// Ends the process after help, or a usage error.
pub fn read() -> (Arguments, Locale) {
    let locale = locale();
    let command = if locale == Locale::Portuguese {
        in_portuguese(Arguments::command())
    } else {
        Arguments::command()
    };
    match command.try_get_matches().and_then(|matches| Arguments::from_arg_matches(&matches)) {
        Ok(arguments) => (arguments, locale),
        Err(error) => {
            let Some(sentence) = portuguese_error(&error).filter(|_| locale == Locale::Portuguese)
            else {
                error.exit()
            };
            crate::say(&format!(
                "erro: {}\n\nPara ver as opções, use `--help`.\n",
                crate::failure::inert(&sentence)
            ));
            std::process::exit(error.exit_code())
        }
    }
}

fn in_portuguese(command: clap::Command) -> clap::Command {
    let translated = command.mut_args(|argument| {
        match PORTUGUESE.iter().find(|entry| argument.get_id() == entry.0) {
            Some(&(_, "", help)) => argument.help(help),
            Some(&(_, value, help)) => argument
                .help(help.replace("{ids}", &listed_languages("ou").to_lowercase()))
                .value_name(value)
                .hide_possible_values(true)
                .hide_default_value(true),
            None => argument,
        }
    });
    translated
        .help_template(TEMPLATE.replace("{names}", &listed_languages("e")))
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(
            Arg::new("help")
                .short('h')
                .long("help")
                .action(ArgAction::Help)
                .help("Mostra esta ajuda"),
        )
        .arg(
            Arg::new("version")
                .short('V')
                .long("version")
                .action(ArgAction::Version)
                .help("Mostra a versão"),
        )
}

/// `None` for help and the version, which are no mistakes.
fn portuguese_error(error: &clap::Error) -> Option<String> {
    let part = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (part(ContextKind::InvalidArg), part(ContextKind::InvalidValue));
    let with = |lead: &str, kind| {
        Some(part(kind))
            .filter(|text| !text.is_empty())
            .map_or(String::new(), |text| format!("; {lead} {text}"))
    };
    Some(match error.kind() {
        ErrorKind::DisplayHelp
        | ErrorKind::DisplayVersion
        | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => return None,
        ErrorKind::UnknownArgument => format!(
            "a opção `{argument}` não existe{}",
            with("talvez seja", ContextKind::SuggestedArg)
        ),
        ErrorKind::InvalidValue if value.is_empty() => {
            format!("falta o valor de `{argument}`{}", with("pode ser", ContextKind::ValidValue))
        }
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => format!(
            "`{value}` não serve para `{argument}`{}",
            with("pode ser", ContextKind::ValidValue)
        ),
        ErrorKind::ArgumentConflict if part(ContextKind::PriorArg) == argument => {
            format!("`{argument}` só pode aparecer uma vez")
        }
        ErrorKind::ArgumentConflict => {
            format!("`{argument}` não pode ser usado junto com `{}`", part(ContextKind::PriorArg))
        }
        ErrorKind::MissingRequiredArgument => format!("falta `{argument}`"),
        _ => "não foi possível entender a linha de comando".into(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_argument_has_portuguese_help() {
        let command = Arguments::command();
        let is_missing =
            |argument: &&Arg| PORTUGUESE.iter().all(|entry| argument.get_id() != entry.0);
        assert_eq!(command.get_arguments().find(is_missing).map(Arg::get_id), None);
    }
}
