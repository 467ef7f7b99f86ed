//! The way out of a mistake where no edit says it, in the student's own names. Each has its own
//! arguments, and replaces its diagnostic's general help.

use super::Argument;
use crate::locale::Phrase;

macro_rules! advice {
    ($($name:ident $(($($field:ident),+))?: $en:literal, $pt:literal;)*) => {
        #[derive(Clone, Debug)]
        pub enum Advice { $($name $({ $($field: Argument),+ })?),* }

        impl Advice {
            #[cfg(test)]
            pub const ALL: &[(Phrase, &[&str])] =
                &[$((Phrase($en, $pt), &[$($(stringify!($field)),+)?])),*];

            /// The wording, and each argument under its name.
            pub fn parts(&self) -> (Phrase, Vec<(&'static str, &Argument)>) {
                match self {
                    $(Advice::$name $({ $($field),+ })? => {
                        (Phrase($en, $pt), vec![$($((stringify!($field), $field)),+)?])
                    })*
                }
            }
        }
    };
}

advice! {
    Declare(declaration): "declare it before its first use, as in `{declaration}`", "declare-o antes do primeiro uso, como em `{declaration}`";
    DefineFunction(name): "check its spelling, or define the function `{name}` above this call", "confira a grafia, ou defina a função `{name}` antes desta chamada";
    DoWhile(condition): "set a boolean `again` to `true`, then write `while (again) { ... again = {condition}; }`", "dê `true` a uma variável lógica `repetir`, e escreva `while (repetir) { ... repetir = {condition}; }`";
    Instead(text): "write `{text}`", "escreva `{text}`";
    NoImports: "remove the line: {lang} needs no imports. A program that has them may be for another dialect of the language, which softy2c does not read", "apague a linha: {lang} não importa nada. Um programa com essa linha pode ser de outro dialeto da linguagem, que o softy2c não lê";
    NoRecords: "keep each field in its own variable, or in its own array", "guarde cada campo em uma variável, ou em um vetor, só dele";
    SameNumbers(name, ty): "{lang} never mixes integers and floating point: declare `{name}` as {ty} from the start, with whatever it is computed from. For an average, keep the sum and the count as {ty}", "{lang} nunca mistura inteiros e reais: declare `{name}` como {ty} desde o início, junto com o que entra no seu cálculo. Para uma média, guarde a soma e a contagem como {ty}";
    NoConversions(name, ty): "declare `{name}` as `{ty}` from the start, with whatever it is computed from. For an average, keep the sum and the count in floating point", "declare `{name}` como `{ty}` desde o início, junto com o que entra no seu cálculo. Para uma média, guarde a soma e a contagem como reais";
    Root(power): "a square root is a power of a floating-point number: `{power}`", "a raiz quadrada é uma potência de um número real: `{power}`";
    Repeat: "multiply in a loop instead", "multiplique em um laço";
    Absolute(value): "test the sign instead: when `{value}` is below zero, use its negative", "teste o sinal: quando `{value}` for menor que zero, use o seu oposto";
    Random: "{lang} has no random numbers: read a seed, and compute each number from the one before", "{lang} não tem números aleatórios: leia uma semente, e calcule cada número a partir do anterior";
    WholeStrings: "strings are used whole here: assign them and compare them like numbers", "aqui as strings são usadas inteiras: atribua e compare como se fossem números";
    Letters(name): "a string has no indices or length; to work on letters, read them one by one into a `char`, or into an array such as `char {name}[20]`", "uma string não tem índices nem tamanho; para lidar com letras, leia uma a uma em um `char`, ou em um vetor como `char {name}[20]`";
    ReadInto(statement): "input goes straight into a variable, in a statement of its own: `{statement}`", "a entrada vai direto para uma variável, em um comando só dela: `{statement}`";
    HoldFirst: "store each side that has a call in a variable first, so that it runs once; then the remainder of `a` by `b` is `a - a / b * b`", "guarde antes em uma variável cada lado que tem chamada, para que rode uma só vez; o resto de `a` por `b` é então `a - a / b * b`";
    CompareEach: "compare each value in full", "compare cada valor por extenso";
    ForOrWhile: "the `for` of {lang} counts with a new variable of its own, between limits that do not change; any other loop is a `while`", "o `for` de {lang} conta com uma variável nova, só dele, entre limites que não mudam; qualquer outro laço é um `while`";
    EachElement: "count over the indices, and take each element", "percorra os índices, e pegue cada elemento";
    OneStatementALine: "each statement goes on its own line, with nothing after it", "cada comando fica em sua própria linha, sem nada depois dele";
    FormatFirst: "`format` takes a text literal and its values, as in `format(\"%int\", n)`, or a number and its decimals, as in `format(x, 2)`", "`format` recebe um texto literal e os seus valores, como em `format(\"%int\", n)`, ou um número e as casas decimais, como em `format(x, 2)`";
    Form(form): "in {lang} this looks like `{form}`", "em {lang} isto tem a forma `{form}`";
    Block(open, close): "a block goes between `{open}` and `{close}`, with no other word around it", "um bloco fica entre `{open}` e `{close}`, sem outra palavra em volta";
    ElseCondition(own): "`else` takes no condition; a branch that has one starts with `{own}`", "`else` não leva condição; um ramo com condição começa com `{own}`";
    WholeCondition: "one pair of parentheses goes around the whole condition", "um par de parênteses envolve a condição inteira";
    LastComma: "write the next item after the comma, or remove it", "escreva o próximo item depois da vírgula, ou apague-a";
    Commas: "commas separate the items of a list", "os itens de uma lista são separados por vírgulas";
    InsideParentheses: "no `;` goes inside these parentheses", "não vai `;` dentro destes parênteses";
    JoinTests(and, or): "write each comparison in full, and join them with `{and}` or `{or}`", "escreva cada comparação por extenso, e junte-as com `{and}` ou `{or}`";
    ExtraParenthesis: "this `)` closes nothing: remove it, or add its `(`", "este `)` não fecha nada: apague-o, ou acrescente o seu `(`";
    Times: "a product always needs its `*`", "uma multiplicação sempre precisa do `*`";
    DigitsThenLetters(product): "a name cannot start with a digit; to multiply, write `{product}`", "um nome não pode começar com dígito; para multiplicar, escreva `{product}`";
    OneWord(name): "a name is one word, such as `{name}`; two names need a comma between them", "um nome é uma palavra só, como `{name}`; dois nomes precisam de uma vírgula entre eles";
    TargetFirst: "the variable that receives the value goes on the left", "a variável que recebe o valor fica à esquerda";
    UntypedArguments: "a call gives only the values, without their types", "uma chamada passa só os valores, sem os tipos";
    EmptyIndex(array): "for one element, write its index, as in `{array}[i]`; for the whole array, write `{array}` alone", "para um elemento, escreva o índice, como em `{array}[i]`; para o vetor inteiro, escreva só `{array}`";
    Brackets: "square brackets hold only an index or a size. Parentheses group a calculation, and an array's elements can be assigned one by one", "colchetes guardam só um índice ou um tamanho. Para agrupar uma conta, use parênteses; os elementos de um vetor podem ser atribuídos um a um";
    OneIndex: "a pair of brackets holds one index or size", "cada par de colchetes guarda um só índice ou tamanho";
    InnerQuote: "inside a string, write a quote as `\\\"`; between a string and a value goes a comma", "dentro de uma string, as aspas se escrevem `\\\"`; entre uma string e um valor vai uma vírgula";
    Quote: "text goes between double quotes", "um texto fica entre aspas duplas";
    DeclareOrQuote(declaration, word): "declare it before its first use, as in `{declaration}`; if you mean the word itself, write `\"{word}\"`", "declare-o antes do primeiro uso, como em `{declaration}`; se você quer a própria palavra, escreva `\"{word}\"`";
    OnlyVariables(read, print): "`{read}` takes only variables, and no format; print a question before it, with `{print}`", "`{read}` recebe só variáveis, sem formato; imprima a pergunta antes, com `{print}`";
    ValuesOutside: "the values go after the closing quote", "os valores ficam depois das aspas que fecham o texto";
    PrintApart(statement): "`+` does not join a text to a value; to print both, write `{statement}`", "`+` não junta um texto a um valor; para imprimir os dois, escreva `{statement}`";
    QuoteSymbol: "a character goes between single quotes", "um caractere fica entre aspas simples";
    Percentage: "`%` does not make a percentage: ten percent is `0.1`", "`%` não indica porcentagem: dez por cento é `0.1`";
    OneTarget: "assign one variable at a time; to swap two, keep one in a third variable first", "atribua a uma variável por vez; para trocar duas, guarde antes uma delas em uma terceira";
    TwoEquals: "to compare, write `==`", "para comparar, escreva `==`";
    NoFactorial: "`!` is not a factorial; multiply in a loop instead", "`!` não é fatorial; multiplique em um laço";
    EscapeInside(escape): "`{escape}` goes inside the quotes of a string", "`{escape}` fica dentro das aspas de uma string";
    CommentMark(own): "a comment starts with `{own}`", "um comentário começa com `{own}`";
    NoNull: "{lang} has no null: use an ordinary value, such as zero or an empty string", "{lang} não tem valor nulo: use um valor comum, como zero ou uma string vazia";
    NoExit: "a program ends when its main function returns", "o programa termina quando a função principal retorna";
    Larger: "compare the two values in a condition, and keep the one that you want", "compare os dois valores em uma condição, e guarde o que você quer";
    OthersVariable(declaration, line): "the one on line {line} belongs to another function: pass it as a parameter, or declare a new one here, as in `{declaration}`", "o da linha {line} pertence a outra função: passe-o como parâmetro, ou declare um novo aqui, como em `{declaration}`";
    EachInLoop: "work on one element at a time, in a loop", "trabalhe com um elemento por vez, em um laço";
    NotBindsFirst(operator): "`{operator}` applies only to what comes right after it; put a comparison between parentheses", "`{operator}` vale só para o que vem logo depois; ponha a comparação entre parênteses";
    TextIsNoNumber(ty): "{lang} does not turn text into a number: write the number without quotes, or read it straight into a variable of type {ty}", "{lang} não converte texto em número: escreva o número sem aspas, ou leia-o direto para uma variável do tipo {ty}";
    KeepDecimals(ty): "{lang} does not drop decimals by itself: declare what receives this value as {ty}", "{lang} não descarta as casas decimais: declare como {ty} o que recebe este valor";
    AsString(ty): "declare a `{ty}` instead, and put its text between double quotes", "declare uma `{ty}`, com o texto entre aspas duplas";
    TextVariable(declaration): "a `char` holds one letter, and an array of them is not a text here; to keep a word, declare `{declaration}`", "um `char` guarda uma só letra, e aqui um vetor de `char` não é um texto; para guardar uma palavra, declare `{declaration}`";
    WholeDivision: "`/` keeps the decimals here; for the whole part of `a / b`, write `(a - a % b) / b`", "aqui `/` mantém as casas decimais; para a parte inteira de `a / b`, escreva `(a - a % b) / b`";
    DoubledOrSwapped: "a symbol is doubled or out of place; write it like this", "há um símbolo repetido ou fora do lugar; escreva assim";
    OneText: "`textOut` takes one value, and perhaps a line width; join several with `format`", "`textOut` recebe um valor e, se quiser, a largura da linha; junte vários com `format`";
}
