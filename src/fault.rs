//! Run-time faults: their wording, and a sentence of advice on each.
//!
//! The machine fills the gaps with values. The C runtime names a text with `SY_SAY`, and fills the
//! gaps with directives of `printf`.

use crate::locale::{Locale, Phrase, phrases};
use crate::source::{Source, printable};
use std::fmt::Display;

phrases! {
    Kind {
        Index: "index {0} is out of range for an array of length {1}", "o índice {0} está fora de um vetor de tamanho {1}";
        Position: "index {0} is not a whole number from 1 to {1}", "o índice {0} não é um inteiro de 1 a {1}";
        Division: "division of {0} by zero", "divisão de {0} por zero";
        FloatDivision: "division by zero", "divisão por zero";
        Exponent: "negative exponent {0} in an integer power", "expoente negativo {0} em uma potência de inteiros";
        Overflow: "integer overflow in {0} {1} {2}", "estouro de inteiro em {0} {1} {2}";
        Shift: "shift count {0} is not from 0 to 63", "o deslocamento {0} não está entre 0 e 63";
        TooLarge: "{0} does not fit in an int", "{0} não cabe em um int";
        NegativeSize: "negative array size {0}", "tamanho de vetor negativo: {0}";
        Size: "size {0} is not a whole number of at least 1", "o tamanho {0} não é um inteiro maior ou igual a 1";
        Lengths: "an array of length {0} cannot be copied to one of length {1}", "um vetor de tamanho {0} não pode ser copiado para um de tamanho {1}";
        Step: "the loop's step is 0", "o passo do laço é 0";
        NoResult: "`{0}` ended without returning a value", "`{0}` terminou sem retornar um valor";
        Memory: "out of memory", "memória insuficiente";
        Stack: "recursion too deep: the stack is full", "recursão profunda demais: a pilha está cheia";
        InputEnded: "expected {0}, found the end of the input", "era esperado {0}, mas a entrada acabou";
        Word: "expected {0}, found \"{1}\"", "era esperado {0}, mas veio \"{1}\"";
        Range: "expected an integer from {0} to {1}, found {2}", "era esperado um inteiro de {0} a {1}, mas veio {2}";
        Comma: "the comma in \"{0}\" could mark thousands or decimals; use a point for decimals, and no mark for thousands", "a vírgula em \"{0}\" pode marcar milhares ou decimais; use ponto para decimais, e nenhuma marca para milhares";
        Decimals: "{0} decimals is not from 0 to 99", "{0} casas decimais não está entre 0 e 99";
        Width: "line width {0} is less than 1", "a largura de linha {0} é menor que 1";
        OutputLost: "the output could not be written; is the disk full?",
            "não foi possível gravar a saída; o disco está cheio?";
        Place: "{0}:{1}: runtime error: ", "{0}:{1}: erro de execução: ";
        Heading: ": runtime error: ", ": erro de execução: ";
        AnInteger: "an integer", "um inteiro";
        ANumber: "a number", "um número";
        ACharacter: "a character", "um caractere";
        EitherWord: "{0} or {1}", "{0} ou {1}";
        AWord: "a word", "uma palavra";
        ALine: "a line", "um texto";
        Between: "cannot draw a number from {0} to {1}: the first must be less than the second", "não dá para sortear de {0} a {1}: o primeiro precisa ser menor que o segundo";
        NegativeWait: "cannot wait for {0} milliseconds", "não dá para aguardar {0} milissegundos";
        LetterPosition: "position {0} is outside a text of {1} characters", "a posição {0} está fora de um texto de {1} caracteres";
        Substring: "positions {0} to {1} are not a part of a text of {2} characters", "as posições de {0} a {1} não são um trecho de um texto de {2} caracteres";
        Base: "the base is {0}, but must be 2, 10 or 16", "a base é {0}, mas precisa ser 2, 10 ou 16";
        Conversion: "the value \"{0}\" cannot be converted to that type", "o valor \"{0}\" não pode ser convertido para esse tipo";
        EmptyLine: "expected a character, found an empty line", "era esperado um caractere, mas a linha estava vazia";
        TwoValues: "the line \"{0}\" has more than one value; each needs a line of its own", "a linha \"{0}\" tem mais de um valor; cada um precisa de sua própria linha";
        Row: "a text of {0} bytes does not fit in a vector of {1}", "um texto de {0} bytes não cabe em um vetor de {1}";
    }
}

/// The faults whose message does not already say what to do. `{2}` is an array's last index.
#[rustfmt::skip]
const ADVICE: &[(Kind, Phrase)] = &[
    (Kind::Index, Phrase("The valid indices go from 0 to {2}.", "Os índices válidos vão de 0 a {2}.")),
    (Kind::Position, Phrase("The valid indices go from 1 to {1}.", "Os índices válidos vão de 1 a {1}.")),
    (Kind::LetterPosition, Phrase("Positions are counted from 0, so the last is {2}.", "As posições começam em 0; a última é {2}.")),
    (Kind::Conversion, Phrase("Test first whether the value can be converted.", "Teste antes se o valor pode ser convertido.")),
    (Kind::TwoValues, Phrase("Press Enter after each value.", "Tecle Enter depois de cada valor.")),
    (Kind::EmptyLine, Phrase("Type a character before pressing Enter.", "Digite um caractere antes de teclar Enter.")),
    (Kind::Division, Phrase("Test that the divisor is not 0 before dividing.", "Teste se o divisor não é 0 antes de dividir.")),
    (Kind::FloatDivision, Phrase("Test that the divisor is not 0 before dividing.", "Teste se o divisor não é 0 antes de dividir.")),
    (Kind::Exponent, Phrase("Use floating-point numbers for a result that is a fraction.", "Use números reais para um resultado fracionário.")),
    (Kind::Overflow, Phrase("An integer goes from -2147483648 to 2147483647.", "Um inteiro vai de -2147483648 a 2147483647.")),
    (Kind::NegativeSize, Phrase("Test the size before declaring the array.", "Teste o tamanho antes de declarar o vetor.")),
    (Kind::Step, Phrase("A counter that does not move would never reach its limit.", "Um contador que não anda nunca chegaria ao limite.")),
    (Kind::NoResult, Phrase("End every path through it with a `return`.", "Termine todo caminho dela com um `return`.")),
    (Kind::Memory, Phrase("Look for a huge array, or a string that never stops growing.", "Procure um vetor enorme, ou uma string que não para de crescer.")),
    (Kind::Stack, Phrase("Check that each call gets closer to a case that returns without another call.", "Confira se cada chamada se aproxima de um caso que retorna sem chamar de novo.")),
    (Kind::InputEnded, Phrase("The program reads more values than it was given.", "O programa lê mais valores do que recebeu.")),
    (Kind::Word, Phrase("Type the values in the order that the program reads them. A space ends a value, so a text of two words counts as two values.", "Digite os valores na ordem em que o programa os lê. Um espaço encerra o valor, então um texto de duas palavras conta como dois valores.")),
];
const NO_ELEMENTS: Phrase = Phrase(
    "This array has no elements: its size was 0 when it was declared.",
    "Este vetor não tem elementos: o tamanho era 0 quando ele foi declarado.",
);
const OTHERWISE: Phrase = Phrase(
    "`softy2c --trace` shows how the values came to be.",
    "`softy2c --trace` mostra como os valores chegaram a isso.",
);

pub struct Fault {
    kind: Kind,
    arguments: Vec<String>,
}

impl Kind {
    /// The others are pieces of messages.
    pub fn is_whole_message(self) -> bool {
        use Kind::*;
        !matches!(
            self,
            Place | Heading | AnInteger | ANumber | ACharacter | EitherWord | AWord | ALine
        )
    }

    #[cold]
    pub fn with<const N: usize>(self, arguments: [&dyn Display; N]) -> Fault {
        Fault { kind: self, arguments: arguments.iter().map(ToString::to_string).collect() }
    }
}

impl Fault {
    pub fn is_of_memory(&self) -> bool {
        self.kind == Kind::Memory
    }

    /// The line that the built C would write.
    pub fn message(&self, file: &str, line: u32, locale: Locale) -> String {
        format!(
            "{}{}\n",
            Kind::Place.phrase().fill(locale, "", &[file, &line.to_string()]),
            self.kind.phrase().fill(locale, "", &self.arguments)
        )
    }

    /// The line of the source, and one sentence of advice.
    pub fn explanation(&self, source: &Source, line: u32, locale: Locale) -> String {
        let length = self.arguments.get(1).and_then(|length| length.parse::<i64>().ok());
        let last = length.map_or(0, |length| length - 1).to_string();
        let arguments: Vec<&String> = self.arguments.iter().chain([&last]).collect();
        let advice = match ADVICE.iter().find(|entry| entry.0 == self.kind) {
            Some(_) if length == Some(0) && self.kind == Kind::Index => NO_ELEMENTS,
            Some(entry) => entry.1,
            None => OTHERWISE,
        };
        let written = printable(source.slice(source.line_span(line)).trim());
        let written: String = written.chars().take(200).collect();
        format!("{line:>5} | {written}\n{}\n", advice.fill(locale, "", &arguments))
    }
}

/// What fills the gaps of `pattern` in `text`, if that is where `text` came from.
fn arguments_in<'a>(text: &'a str, pattern: &str) -> Option<Vec<&'a str>> {
    let mut fixed = pattern.split(['{', '}']).step_by(2);
    let (mut rest, mut arguments) = (text.strip_prefix(fixed.next()?)?, Vec::new());
    for part in fixed {
        let (argument, later) = if part.is_empty() { (rest, "") } else { rest.split_once(part)? };
        arguments.push(argument);
        rest = later;
    }
    Some(arguments)
}

/// The source line of a fault and one sentence of advice, for a built program, which leaves
/// nothing but its message. `None` if that is no fault's message. A `Machine`
/// explains its own fault.
pub fn explain_fault(source: &Source, message: &str, locale: Locale) -> Option<String> {
    let (place, text) = message.trim_end().split_once(Kind::Heading.phrase().text(locale))?;
    let line = place.rsplit(':').next()?.parse().ok()?;
    let recognise = |&kind: &Kind| {
        let arguments = arguments_in(text, kind.phrase().text(locale))?;
        Some(Fault { kind, arguments: arguments.into_iter().map(String::from).collect() })
    };
    let fault = Kind::ALL.iter().find_map(recognise)?;
    (1..=source.line_count()).contains(&line).then(|| fault.explanation(source, line, locale))
}
