//! Wording with arguments of its own, in the student's own names. It replaces a diagnostic's general
//! help, or through `restate` its general message.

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
    Declare(declaration): "declare `{here}` above this line, as in `{declaration}`", "declare `{here}` antes desta linha, como em `{declaration}`";
    DefineFunction(name): "check its spelling, or define the function `{name}` above this call", "confira a grafia, ou defina a função `{name}` antes desta chamada";
    DoWhile(condition): "declare `bool again = true;` and write `while (again) { ... again = {condition}; }`", "declare `bool repetir = true;` e escreva `while (repetir) { ... repetir = {condition}; }`";
    Instead(text): "write `{text}`", "escreva `{text}`";
    NoImports: "remove the line: {lang} needs no imports. A program that has them may be for another dialect of the language, which softy2c does not read", "apague a linha: {lang} não importa nada. Um programa com essa linha pode ser de outro dialeto da linguagem, que o softy2c não lê";
    NumbersDoNotMix(ty): "{lang} never turns an integer into a {ty}. Declare the integer as {ty} too; if it must stay an integer, as a counter or a size does, keep the same count in a {ty} variable, adding `1.0` to it in a loop, and use that one here", "{lang} não transforma inteiro em {ty}. Declare o inteiro também como {ty}; se ele precisa continuar inteiro, como um contador ou um tamanho, faça a mesma contagem em uma variável {ty}, somando `1.0` em um laço, e use essa variável aqui";
    DeclareAs(names, ty): "declare {names} as {ty}, which is the type that the program needs there", "declare {names} como {ty}, que é o tipo de que o programa precisa";
    ValueOrDeclaration(names, ty): "if the mistake is in the declaration, declare {names} as {ty}; otherwise, use a value of the right type here", "se o erro está na declaração, declare {names} como {ty}; se não, use aqui um valor do tipo certo";
    OtherNameOrNew(name): "use `{name}`, which already exists; or, if `{here}` is something else, declare it above", "use `{name}`, que já existe; ou, se `{here}` é outra coisa, declare antes";
    DeclareNumber(whole, real): "declare it above this line: `{whole}` for a whole number, or `{real}` for one with decimals", "declare antes desta linha: `{whole}` para um número inteiro, ou `{real}` para um número com casas decimais";
    DeclareArray(declaration): "declare the array `{here}` above this line, with its type and the size that you need, as in `{declaration}`", "declare o vetor `{here}` antes desta linha, com o tipo e o tamanho de que você precisa, como em `{declaration}`";
    NoArrayYet: "a whole array goes here. If `{here}` should be one, give it a size where it is declared, as in `{here}[10]`; to pass one value, take the `[]` off the parameter", "aqui vai um vetor inteiro. Se `{here}` deve ser um vetor, dê um tamanho a ele na declaração, como em `{here}[10]`; para passar um valor só, tire o `[]` do parâmetro";
    LeastAndGreatest(call): "give the smallest and the largest number that it may draw, as in `{call}`", "informe o menor e o maior número que podem ser sorteados, como em `{call}`";
    CallByName: "to call a function, write only its name and its arguments", "para chamar uma função, escreva só o nome dela e os argumentos";
    OnlyCondition: "only the condition goes between these parentheses. Give a first value above this line, and change it in the body", "entre estes parênteses vai só a condição. Dê o valor inicial antes desta linha, e altere a variável dentro do corpo";
    OnlyDigits: "write only the number, with a point before its decimals", "escreva só o número, com ponto antes das casas decimais";
    OwnInitialiser: "`{here}` is used in its own declaration, before it has a value. Declare it once with a first value, above any loop that changes it, and leave the type out here", "`{here}` aparece na própria declaração, antes de ter um valor. Declare uma vez só, com um valor inicial e antes do laço que o muda, e aqui tire o tipo";
    EmptyOfItsType: "an empty text is only for a variable that holds text; start this one with a value of its own type", "um texto vazio só serve para variável de texto; comece esta com um valor do tipo dela";
    DeclaredAgain(name): "the loop declares a second `{name}`, and changes only that one. Inside the loop, do not write the type before `{name}`", "o laço declara um segundo `{name}`, e muda só esse. Dentro do laço, não escreva o tipo antes de `{name}`";
    JoinsOnlyText: "to join it to a number, write the character as a text, between double quotes", "para juntar com um número, escreva o caractere como texto, entre aspas duplas";
    VariableOrDeclaration(other, names, ty): "if you meant another variable here, such as `{other}`, use that one; if the mistake is in the declaration, declare {names} as {ty}", "se você queria outra variável aqui, como `{other}`, use essa; se o erro está na declaração, declare {names} como {ty}";
    OneValueNoIndex: "`{here}` holds one value, so it takes no index; only if it should hold several, give it a size where it is declared", "`{here}` guarda um valor só e por isso não leva índice; só dê um tamanho na declaração se a ideia for guardar vários";
    CodeInItsPlace: "write a code in the text at the place where each value should appear: `%d` for an `int`, `%f` for a `float`, `%s` for a `string`", "escreva um código no lugar do texto onde cada valor deve aparecer: `%d` para `int`, `%f` para `float`, `%s` para `string`";
    DeclareOnce: "declare the total only once, above the loop", "declare o total uma vez só, antes do laço";
    NoRecords: "keep each field in its own variable, or in its own array", "guarde cada campo em uma variável, ou em um vetor, só dele";
    NoConversions(name, ty): "declare `{name}` as `{ty}` from the start, and the variables that go into it too", "declare `{name}` já como `{ty}`, e também as variáveis que entram na conta";
    Root(power): "a square root is a power of a floating-point number: `{power}`", "a raiz quadrada é uma potência de um número real: `{power}`";
    Repeat: "multiply in a loop instead", "multiplique em um laço";
    Absolute(value): "test the sign instead: when `{value}` is below zero, use its negative", "teste o sinal: quando `{value}` for menor que zero, use o seu oposto";
    Random: "{lang} has no random numbers: read a seed, and compute each number from the one before", "{lang} não tem números aleatórios: leia uma semente, e calcule cada número a partir do anterior";
    WholeStrings: "strings are used whole here: assign them and compare them like numbers", "aqui as strings são usadas inteiras: atribua e compare como se fossem números";
    Letters(name): "a string has no indices or length; to work on letters, read them one by one into a `char`, or into an array such as `char {name}[20]`", "uma string não tem índices nem tamanho; para lidar com letras, leia uma a uma em um `char`, ou em um vetor como `char {name}[20]`";
    ReadInto(statement): "input goes straight into a variable, in a statement of its own: `{statement}`", "a entrada vai direto para uma variável, em um comando só dela: `{statement}`";
    HoldFirst(call): "save `{call}` in a variable first; the remainder of `a` by `b` is then `a - a / b * b`", "guarde o resultado de `{call}` em uma variável; depois use `a - a / b * b`";
    CompareEach: "repeat the variable in each comparison", "repita a variável em cada comparação";
    ForOrWhile: "the `for` of {lang} counts by itself, with a new variable, and stops just before its end; a loop that does anything else is a `while`", "o `for` de {lang} conta sozinho, com uma variável nova, e para logo antes do fim; um laço que faz outra coisa é um `while`";
    EachElement: "count over the indices, and take each element", "percorra os índices, e pegue cada elemento";
    OneStatementALine: "each statement goes on its own line, with nothing after it", "cada comando fica em sua própria linha, sem nada depois dele";
    FormatFirst: "`format` takes a text literal and its values, as in `format(\"%int\", n)`, or a number and its decimals, as in `format(x, 2)`", "`format` recebe um texto literal e os seus valores, como em `format(\"%int\", n)`, ou um número e as casas decimais, como em `format(x, 2)`";
    Form(form): "in {lang} this looks like `{form}`", "em {lang} isto tem a forma `{form}`";
    Block(open, close): "a block goes between `{open}` and `{close}`, with no other word around it", "um bloco fica entre `{open}` e `{close}`, sem outra palavra em volta";
    ElseCondition(own): "`{else}` takes no condition; to test another one, write `{own}`", "`{else}` não leva condição; para testar outra, escreva `{own}`";
    WholeCondition: "one pair of parentheses goes around the whole condition", "um par de parênteses envolve a condição inteira";
    Commas: "commas separate the items of a list", "os itens de uma lista são separados por vírgulas";
    InsideParentheses: "no `;` goes inside these parentheses", "não vai `;` dentro destes parênteses";
    JoinTests(and, or): "repeat the variable in each comparison, and join them with `{and}` or `{or}`", "repita a variável em cada comparação, e junte as comparações com `{and}` ou `{or}`";
    ExtraParenthesis: "this `)` closes nothing: remove it, or add its `(`", "este `)` não fecha nada: apague este `)`, ou coloque o `(` que falta";
    Times: "a product always needs its `*`", "uma multiplicação sempre precisa do `*`";
    DigitsThenLetters(product): "a name cannot start with a digit; to multiply, write `{product}`", "um nome não pode começar com dígito; para multiplicar, escreva `{product}`";
    TargetFirst: "the variable that receives the value goes on the left", "a variável que recebe o valor fica à esquerda";
    EmptyIndex(array): "for one element, write its index, as in `{array}[i]`; for the whole array, write `{array}` alone", "para um elemento, escreva o índice, como em `{array}[i]`; para o vetor inteiro, escreva só `{array}`";
    Brackets: "square brackets hold only an index or a size. Parentheses group a calculation, and an array's elements can be assigned one by one", "colchetes guardam só um índice ou um tamanho. Para agrupar uma conta, use parênteses; os elementos de um vetor podem ser atribuídos um a um";
    OneIndex: "a pair of brackets holds one index or size", "cada par de colchetes guarda um só índice ou tamanho";
    InnerQuote: "inside a string, write a quote as `\\\"`; between a string and a value goes a comma", "dentro de uma string, as aspas se escrevem `\\\"`; entre uma string e um valor vai uma vírgula";
    Quote: "text goes between double quotes", "um texto fica entre aspas duplas";
    DeclareOrQuote(declaration, word): "if you mean the word itself, write `\"{word}\"`; if it is a variable, declare it above, as in `{declaration}`", "se você quer a própria palavra, escreva `\"{word}\"`; se é uma variável, declare antes, como em `{declaration}`";
    OnlyVariables(read, print): "`{read}` takes only variables, and no format; print a question before it, with `{print}`", "`{read}` recebe só variáveis, sem formato; imprima a pergunta antes, com `{print}`";
    ValuesOutside: "the values go after the closing quote", "os valores ficam depois das aspas que fecham o texto";
    PrintApart(statement): "`{here}` does not join a text to a value; to print both, write `{statement}`", "`{here}` não junta um texto a um valor; para imprimir os dois, escreva `{statement}`";
    QuoteSymbol: "a character goes between single quotes", "um caractere fica entre aspas simples";
    OneTarget: "assign one variable at a time; to swap two, keep one in a third variable first", "atribua a uma variável por vez; para trocar duas, guarde antes uma delas em uma terceira";
    TwoEquals: "to compare, write `==`", "para comparar, escreva `==`";
    NoFactorial: "`!` is not a factorial; multiply in a loop instead", "`!` não é fatorial; multiplique em um laço";
    EscapeInside(escape): "`{escape}` goes inside the quotes of a string", "`{escape}` fica dentro das aspas de uma string";
    CommentMark(own): "a comment starts with `{own}`", "um comentário começa com `{own}`";
    CommentOrPrint(own): "if it is a note, put `{own}` before it; to show it on the screen, print it between double quotes", "se é uma anotação, coloque `{own}` na frente; para aparecer na tela, use o comando de saída, com o texto entre aspas duplas";
    CounterWithType(ty): "write `{ty}` before `{here}`; a counter that is declared in a loop exists only in that loop", "escreva `{ty}` antes de `{here}`; o contador declarado em um laço só existe naquele laço";
    SecondVariable: "with a type before it, this is a second `{here}`, and the first does not change. To change the first, leave the type out", "com o tipo na frente, esta é uma segunda variável `{here}`, e a primeira não muda. Para alterar a primeira, tire o tipo";
    SimilarArray(name): "the array is `{name}`; `{here}` holds only one value", "o vetor é `{name}`; `{here}` guarda um valor só";
    VariableOfItsOwn: "`{here}` is the name of a function; to keep a value, declare a variable with another name", "`{here}` é o nome de uma função; para guardar um valor, declare uma variável com outro nome";
    GiveSize(declaration): "to keep several texts in `{here}`, give it a size where it is declared, as in `{declaration}`", "para guardar vários textos em `{here}`, dê um tamanho na declaração, como em `{declaration}`";
    IncludedAs(own): "this program calls that library `{own}`", "neste programa, essa biblioteca se chama `{own}`";
    SizeOrConstant(declaration): "write the size in digits; or declare `{here}` above this line, as in `{declaration}`", "escreva o tamanho em algarismos; ou declare `{here}` antes desta linha, como em `{declaration}`";
    CloseAfterLast(close): "write `{close}` after the last line that belongs to this block", "escreva `{close}` depois da última linha que faz parte deste bloco";
    NoNull: "{lang} has no null: use an ordinary value, such as zero or an empty string", "{lang} não tem valor nulo: use um valor comum, como zero ou uma string vazia";
    Larger: "compare the two values in a condition, and keep the one that you want", "compare os dois valores em uma condição, e guarde o que você quer";
    OthersVariable(line): "the `{here}` on line {line} exists only inside its own function. To use it in this one, pass it as a parameter", "a variável `{here}` da linha {line} só existe dentro da função dela. Para usar nesta, passe como parâmetro";
    EachInLoop: "work on one element at a time, with its index in square brackets; to go through them all, use a loop", "trabalhe com um elemento de cada vez, com o índice entre colchetes; para passar por todos, use um laço";
    NotBindsFirst(operator): "`{operator}` applies only to what comes right after it; put a comparison between parentheses", "`{operator}` vale só para o que vem logo depois; ponha a comparação entre parênteses";
    TextIsNoNumber(ty): "a text is never a number, even if it has only digits: write numbers without quotes, and keep them in variables of type {ty}", "um texto nunca é um número, mesmo que só tenha dígitos: escreva os números sem aspas, e guarde em variáveis do tipo {ty}";
    KeepDecimals(ty): "{lang} does not drop decimals by itself: declare what receives this value as {ty}", "{lang} não descarta as casas decimais: declare como {ty} o que recebe este valor";
    AsString(ty): "declare a `{ty}` instead, and put its text between double quotes", "declare uma `{ty}`, com o texto entre aspas duplas";
    TextVariable(declaration): "a `char` holds one letter, and an array of them is not a text here; to keep a word, declare `{declaration}`", "um `char` guarda uma só letra, e aqui um vetor de `char` não é um texto; para guardar uma palavra, declare `{declaration}`";
    WholeDivision: "`/` keeps the decimals here; for the whole part of `a / b`, write `(a - a % b) / b`", "aqui `/` mantém as casas decimais; para a parte inteira de `a / b`, escreva `(a - a % b) / b`";
    DoubledOrSwapped: "a symbol is doubled or out of place; write it like this", "há um símbolo repetido ou fora do lugar; escreva assim";
    OneText: "`textOut` takes one value, and perhaps a line width; join several with `format`", "`textOut` recebe um valor e, se quiser, a largura da linha; junte vários com `format`";
    QuoteWord: "without quotes, `{here}` is read as a variable. If you mean the letter or the word itself, put it in quotes", "sem aspas, `{here}` é lido como uma variável. Se você quer a própria letra ou palavra, ponha entre aspas";
    ChooseWithIf: "choose between the two values with `{if}` and `{else}`", "escolha entre os dois valores com `{if}` e `{else}`";
    WithoutMethods: "do it with assignments, comparisons and loops. An array keeps the size that it is declared with: store each value at an index, as in `v[i]`", "faça isso com atribuições, comparações e laços. Um vetor fica com o tamanho declarado: guarde cada valor em uma posição, como em `v[i]`";
    CallIt: "to call `{here}`, write `{here}()`, with its arguments, if it has any, between the parentheses", "para chamar `{here}`, escreva `{here}()`, com os argumentos, se houver, entre os parênteses";
    ResultByReturn: "a function gives its result with `{return}`, not by assigning to its own name", "uma função entrega o resultado com `{return}`, e não atribuindo ao próprio nome";
    GiveResultType(name): "for `{name}` to give a value, write the type of that value before its name; otherwise, leave the value out", "para `{name}` devolver um valor, escreva o tipo desse valor antes do nome dela; caso contrário, não use valor nenhum";
    ReturnOrNoResult(own): "end `{here}` with `{return}` and its result. If it has no result to give, declare it as `{own} {here}`", "termine `{here}` com `{return}` e o resultado. Se ela não tem resultado para dar, declare como `{own} {here}`";
    ArrayParameter: "for `{there}` to take a whole array, write `[]` after its name", "para `{there}` receber um vetor inteiro, escreva `[]` depois do nome";
    OneElement: "pass one element, as in `{here}[0]`; or, for the function to take the whole array, declare `{there}[]`", "passe um elemento, como em `{here}[0]`; ou, para a função receber o vetor inteiro, declare `{there}[]`";
    MatchParameters(head): "give one value for each parameter of `{head}`, in that order; or take out of the function any parameter that it does not need", "passe um valor para cada parâmetro de `{head}`, nessa ordem; ou tire da função o parâmetro de que ela não precisa";
    FromLibrary(call, library): "write `{call}`, and put `inclua biblioteca {library}` at the start of `programa`", "escreva `{call}`, e coloque `inclua biblioteca {library}` no começo de `programa`";
    UntilIsWhileNot: "the loop ends with `enquanto`, and repeats while its condition holds: use the opposite condition", "o laço termina com `enquanto`, e repete enquanto a condição vale: use a condição contrária";
    CaseIsNoCondition: "a `caso` takes one value, never a comparison. For ranges, use `se` and `senao se` instead of `escolha`", "um `caso` leva um valor, nunca uma comparação. Para faixas de valores, use `se` e `senao se` no lugar do `escolha`";
    ChooseByCondition(test): "`escolha` works only on an `inteiro` or a `caracter`. Use `se ({test}) { ... } senao se (...) { ... }` instead", "o `escolha` só funciona com `inteiro` ou `caracter`. No lugar dele, use `se ({test}) { ... } senao se (...) { ... }`";
    RemainderOfIntegers: "this is the remainder of a division, which only integers have: declare both sides as integers. For a percentage, multiply instead, as in `price * 10 / 100`", "isto é o resto da divisão, que só os inteiros têm: declare os dois lados como inteiros. Para porcentagem, multiplique, como em `preco * 10 / 100`";
    TextsHaveNoOrder: "two texts can only be tested for being equal or different, with `==` and `!=`", "entre dois textos só dá para testar se são iguais ou diferentes, com `==` e `!=`";
    NoRounding: "{lang} has no function that rounds. To show fewer decimals, say how many when you print the number", "{lang} não tem função para arredondar. Para mostrar menos casas decimais, diga quantas na hora de imprimir o número";
    EachSeparately(first): "give each element its value separately, as in `{first}`", "dê o valor de cada elemento separadamente, como em `{first}`";
    ValueAfterText: "write its value after the text, following a comma; or, if there is no value to show, remove `{here}`", "escreva o valor depois do texto, separado por vírgula; ou, se não há valor para mostrar, apague o `{here}`";
    SizeNotRange: "the brackets hold how many elements there are, and the indices then start at 0", "entre os colchetes vai a quantidade de elementos, e os índices começam em 0";
    TextNeedsNoSize(name): "one text needs no size, however long it is: with brackets, `{name}` is an array of texts", "um texto não precisa de tamanho, por maior que seja: com colchetes, `{name}` é um vetor de textos";
    ArrayByName(name): "to pass the whole array, write just `{name}`", "para passar o vetor inteiro, escreva só `{name}`";
    LeaveOut: "it is not needed here, so remove `{here}`", "aqui isso não é necessário; apague `{here}`";
    StartWithType: "a declaration starts with the variable's type", "a declaração começa pelo tipo da variável";
    ResultsByParameters: "return one of the values, and store the other in a parameter; or write a function for each", "retorne um dos valores e guarde o outro em um parâmetro; ou escreva uma função para cada um";
    CalleesVariable(callee): "`{here}` exists only inside `{callee}`. Give it back from there with `{return}`, and store the result here, as in `x = {callee}(...)`", "`{here}` só existe dentro de `{callee}`. Devolva o valor de lá com `{return}`, e guarde o resultado aqui, como em `x = {callee}(...)`";
    EntryHasNoResult: "the program ends by itself; to end it sooner, write `{return}` with nothing after it", "o programa termina sozinho; para terminar antes, escreva `{return}` sem nada depois";
    RepeatInLoop: "to repeat a text, print it in a loop; to calculate, use a variable that holds a number", "para repetir um texto, use um laço; para fazer contas, use uma variável numérica";
    CharacterIsNoNumber: "a character is not a number here: compare it with other characters, between single quotes", "aqui um caractere não é um número: compare com outros caracteres, entre aspas simples";
    CounterEnded: "a loop's counter exists only inside that loop. If this belongs to the loop, move it in; if not, copy `{here}` there to a variable that is declared before the loop", "o contador só existe dentro do laço. Se isto faz parte do laço, passe para dentro dele; se não, copie `{here}` lá dentro para uma variável declarada antes do laço";
    WriteOrRemove(operator): "write the value; or, if nothing more goes there, remove the `{operator}`", "escreva o valor; ou, se não vai mais nada ali, apague o `{operator}`";
    JoinOrQuote: "put an operator or a comma between two values. Words that are meant to be printed all go inside one pair of double quotes", "entre dois valores vai um operador ou uma vírgula. Palavras que devem aparecer na tela ficam todas dentro de um só par de aspas duplas";
    NoExit: "to end the program here, write `{return}` in its main function; to leave a loop, make its condition false", "para terminar o programa aqui, use `{return}` na função principal; para sair de um laço, faça a condição dele ficar falsa";
    Percentage(fraction): "for that share of a value, multiply the value by `{fraction}`", "para calcular essa porcentagem de um valor, multiplique o valor por `{fraction}`";
    WithPoint: "a number with a point can be much larger", "com ponto decimal, o número pode ser bem maior";
    CloseBeforeElse: "close the block of the `{if}` before `{here}`", "feche o bloco do `{if}` antes do `{here}`";
    FirstBranch: "the first test is written with `{if}`; only those after it have `{here}`", "o primeiro teste se escreve com `{if}`; só os seguintes levam `{here}`";
    DigitsAsText(digits): "the variable holds text, so `{digits}` needs quotes too. To work with numbers instead, declare the variable as an integer", "a variável guarda texto; por isso `{digits}` também precisa de aspas. Para trabalhar com números, declare a variável como inteiro";
    NameWithoutQuotes: "a name goes without quotes", "um nome vai sem aspas";
    DeclareAndSet(declaration): "if you mean a variable that already exists, use its name. Otherwise declare `{here}` above this line, as in `{declaration}`, and give it a value before it is used", "se você quis usar uma variável que já existe, escreva o nome dela. Senão, declare `{here}` antes desta linha, como em `{declaration}`, e dê um valor a ela antes de usar";
    IndexInBrackets: "an element's index goes between square brackets", "o índice do elemento vai entre colchetes";
    LetterForDigit: "there is a letter here that looks like a digit", "aqui há uma letra parecida com um algarismo";
    Parity: "a number is even when dividing it by 2 leaves no remainder", "um número é par quando a divisão por 2 não deixa resto";
    SpellingOrComment(own): "check its spelling; to show the word, print it between double quotes; if it is only a note, put `{own}` before it", "confira a grafia; para mostrar a palavra, imprima entre aspas duplas; se for só uma anotação, coloque `{own}` na frente";
    HidesFunction: "this variable hides the function `{here}`: give the variable another name", "esta variável esconde a função `{here}`: dê outro nome à variável";
    AlreadyParameter: "`{here}` is a parameter, and gets its value from the call: do not declare it again", "`{here}` é um parâmetro e já recebe o valor na chamada: não declare de novo";
    SecondFunction: "two functions cannot have the same name: rename one of them, or join their statements in one", "duas funções não podem ter o mesmo nome: mude o nome de uma delas, ou junte os comandos em uma só";
    OtherName: "give one of the two another name, or remove the one that is left over", "dê outro nome a um dos dois, ou apague o que está sobrando";
    ValueAlone: "write only the value here; to keep it too, assign it on a line above", "escreva aqui só o valor; se quiser guardar também, faça a atribuição em uma linha acima";
    CompareBoth: "each side of `{here}` needs a whole comparison of its own", "cada lado do `{here}` precisa de uma comparação completa";
    ListVariables(read): "`{read}` takes the variables that will keep what is typed, with commas between them; calculate afterwards", "`{read}` recebe as variáveis que vão guardar o que for digitado, separadas por vírgula; faça as contas depois";
    EntryRunsByItself(name): "`{name}` runs by itself when the program starts, so remove this call", "`{name}` roda sozinha quando o programa começa; apague esta chamada";
    ExitStatus: "the main function returns only a number, which is `0` when all went well. To show something, print it before the `{return}`", "a função principal só retorna um número, que é `0` quando tudo deu certo. Para mostrar algo, imprima antes do `{return}`";
    ThreeParts: "its three parts, with `;` between them, are the start, the condition and the step", "as três partes, separadas por `;`, são o início, a condição e o passo";
    CountsByItself: "the loop does the counting: give it only the first value, the value to stop before, and perhaps the step", "o laço conta sozinho: informe só o primeiro valor, o valor em que ele para (sem incluir) e, se quiser, o passo";
    OneFormat: "there is one text, which comes first, with a `%` code for each value after it", "o texto é um só e vem primeiro, com um código `%` para cada valor que vem depois";
    DirectiveForm: "a code starts with `%` and ends with the letter for the value's type, as in `%d` or `%.2f`", "um código começa com `%` e termina com a letra do tipo do valor, como em `%d` ou `%.2f`";
    LengthOf(call): "for how many elements the array has, write `{call}`", "para saber quantos elementos o vetor tem, escreva `{call}`";
    UntypedArguments: "a type is written only where the variable is declared; here its name goes alone", "o tipo só aparece onde a variável é declarada; aqui vai só o nome";
    BlockStatements(repeated, counted): "a choice starts with `{if}`, and a loop looks like `{repeated}` or `{counted}`", "uma escolha começa com `{if}`, e um laço tem a forma `{repeated}` ou `{counted}`";
    ChangeByAssigning(name): "to change `{name}`, assign to it, as in `{name} = {name} + 1`; to pass it to a function, put it between parentheses", "para mudar `{name}`, faça uma atribuição, como em `{name} = {name} + 1`; para passar a uma função, ponha entre parênteses";
    LimitIsSize: "the counter goes up to the number of elements, not to the array itself", "o contador vai até a quantidade de elementos, e não até o próprio vetor";
    WhichElement: "say which element, with the loop's counter as its index", "diga qual é o elemento, usando o contador do laço como índice";
    IndicesOrSizes(element, name): "write `{element}`; or change how many pairs of brackets `{name}` is declared with", "escreva `{element}`; ou mude a quantidade de colchetes na declaração de `{name}`";
    CalleesParameter(callee): "`{here}` is a parameter, so it exists only inside `{callee}`. Here, write a value or a variable of this function", "`{here}` é um parâmetro; por isso só existe dentro de `{callee}`. Aqui, escreva um valor ou uma variável desta função";
    FewerOrParameters(head): "`{head}` has no parameter for the last of them: remove that value, or add a parameter to receive it", "`{head}` não tem parâmetro para o último valor: apague esse valor, ou acrescente um parâmetro para receber";
    AddParameter: "the calls give a value that no parameter receives: make `{here}` that parameter", "as chamadas passam um valor que nenhum parâmetro recebe: declare `{here}` como esse parâmetro";
    LoopHasNoElse: "only `{if}` can have `{else}`. What comes after a loop is simply written below it", "só o `{if}` pode ter `{else}`. O que vem depois de um laço é escrito logo abaixo dele";
    StillInBlock: "the lines below it still belong to the block", "as linhas abaixo ainda fazem parte do bloco";
    NumberWithoutQuotes: "between quotes it is a text; a number goes without them", "entre aspas isto é um texto; número vai sem aspas";
    AskThenRead(read, print): "asking and reading are two statements: first `{print}(...)` with the question, and below it `{read}(...)` with the variable", "perguntar e ler são dois comandos: primeiro `{print}(...)` com a pergunta, e embaixo `{read}(...)` com a variável";
    SameTypes: "the two sides must have the same type: change the value, or the type that the variable is declared with", "os dois lados precisam ter o mesmo tipo: mude o valor, ou o tipo com que a variável foi declarada";
    RemainderIsSmaller: "a remainder is always smaller than what you divide by; for a multiple it is 0", "o resto é sempre menor que o divisor; para um múltiplo, ele é 0";
    PrintIt: "to show a text, print it", "para mostrar um texto, use o comando de saída";
    LetterOrText(letter, text): "write `{text}` for a word or a sentence, and `{letter}` for one letter", "escreva `{text}` para uma palavra ou frase, e `{letter}` para uma letra só";
    AssignInBranches(name): "start the line with `{if}`, and assign to `{name}` in each branch", "comece a linha com `{if}`, e atribua a `{name}` em cada um dos blocos";
    PrintNumberAsItIs: "a number needs no conversion to be shown: print the number itself", "um número não precisa de conversão para aparecer: imprima o próprio número";
    SizeAfterName: "an array's size goes right after its name, with no `=`", "o tamanho do vetor vai logo depois do nome, sem `=`";
    CalculateFirst: "the text is joined to the first value before the rest is worked out: put the calculation between parentheses", "o texto é juntado ao primeiro valor antes de a conta ser feita: ponha a conta entre parênteses";
    NoPointersNeeded: "a function can change its caller's variables without `*` or `&`", "a função consegue alterar as variáveis de quem chama sem `*` nem `&`";
    DeclareByUse(whole, real, text): "declare it above this line: `{whole}` for a whole number, `{real}` for one with decimals, or `{text}` for a text", "declare antes desta linha: `{whole}` para um número inteiro, `{real}` para um com casas decimais, ou `{text}` para um texto";
    RepeatTarget(name): "write the value that is missing; to go on from what `{name}` holds, that is `{name}` itself", "escreva o valor que falta; para partir do que `{name}` já guarda, escreva o próprio `{name}`";
    TakeAnElement: "`{here}` is a whole array; take one element, as in `{here}[0]`, or go through them in a loop", "`{here}` é o vetor inteiro; pegue um elemento, como em `{here}[0]`, ou percorra todos em um laço";
    JoinOrAdd(own): "texts are joined with `{own}`; `{here}` adds only variables that are declared as numbers", "textos são juntados com `{own}`; o `{here}` só soma variáveis declaradas como números";
    ListApart: "to show both, put a comma between them; to join them, start with an empty text, as in `\"\" + a + b`", "para mostrar os dois, separe com vírgula; para juntar, comece com um texto vazio, como em `\"\" + a + b`";
    CompareWithZero: "to test whether a number is zero, compare it with `== 0`", "para testar se um número é zero, compare com `== 0`";
    IntegerHasNoDecimals: "an integer has no decimals to show. To have them, work with floating-point variables; otherwise, change the code", "um inteiro não tem casas decimais. Para ter casas, trabalhe com variáveis reais; caso contrário, mude o código";
    CompareEachWith(own): "repeat the variable in each comparison, and join them with `{own}`: with `{here}`, the result would be the same for every value", "repita a variável em cada comparação, e junte com `{own}`: com `{here}`, o resultado seria o mesmo para qualquer valor";
    TextIsNoTest: "what is between quotes is only a text. A condition is a comparison, with no quotes around the whole of it", "o que está entre aspas é só um texto. A condição é uma comparação, sem aspas em volta dela toda";
    SubjectOfChoice: "after `escolha`, put between parentheses the variable whose value picks the `caso`", "depois de `escolha`, coloque entre parênteses a variável que decide qual `caso` vai rodar";
    OnlyCasesInside: "inside `escolha`, every statement belongs to a `caso`. What must run before the choice goes above the `escolha`", "dentro do `escolha`, todo comando pertence a um `caso`. O que precisa rodar antes fica acima do `escolha`";
    DeclareInside: "a function's variables are declared inside its braces", "as variáveis da função são declaradas dentro das chaves dela";
    OneValueForAll(name): "one value cannot fill `{name}`. Declare it with its size between the brackets and no `=`, and then give each element its value", "um valor só não preenche `{name}`. Declare com o tamanho entre os colchetes e sem o `=`, e depois dê um valor a cada elemento";
    ReturnTheValue: "`{here}` is the function itself; after `{return}`, write the result, or the variable that holds it", "`{here}` é a própria função; depois do `{return}`, escreva o resultado, ou a variável em que ele está";
    BackslashTakesQuote: "`\\\"` prints a quote, and does not close the text. A line break is `\\n`, and a backslash is `\\\\`", "`\\\"` mostra as aspas, e não fecha o texto. A quebra de linha é `\\n`, e a barra invertida é `\\\\`";
    NameInsideQuotes: "between quotes, `{here}` is only a word. To show its value, write the name after the closing quote; if it is left over, remove it", "entre aspas, `{here}` é só uma palavra. Para mostrar o valor, escreva o nome depois das aspas; se a variável está sobrando, apague";
    CountFromOne(counter): "start `{counter}` at 1, not at 0", "comece `{counter}` em 1, e não em 0";
    SameCause(line): "this has the same cause as the error on line {line}, and goes away with that correction", "a causa é a mesma do erro da linha {line}; com aquela correção, este também some";
    Members(all): "it has {all}", "ela tem {all}";
    LeaveTypeOut: "to change the variable that already exists, leave the type out; for a new one, pick another name", "para alterar a variável que já existe, não repita o tipo; para criar outra, escolha outro nome";

    // These replace a message.
    OpensTooLate: "this `{` belongs right after the head of the function", "este `{` fica logo depois do cabeçalho da função";
    NoListAssignment: "a list in braces cannot be assigned to an array that already exists", "não dá para atribuir uma lista entre chaves a um vetor que já existe";
    FirstFactorIsZero(counter): "`{counter}` is 0 on the first pass, so this product will be 0 from then on", "`{counter}` vale 0 na primeira volta; por isso este produto vai dar 0 dali em diante";
    NoLengthOfText: "{lang} cannot count the letters of a text", "{lang} não conta as letras de um texto";
    OrderOfDirectives(first, second): "`{first}` and `{second}` are not in the same order as their `%` codes in the text", "`{first}` e `{second}` não estão na mesma ordem dos códigos `%` do texto";
    NothingOnTheLeft: "`{here}` has no value on its left", "`{here}` está sem valor à esquerda";
    MissingType: "a type seems to be missing before `{here}`", "parece que falta o tipo antes de `{here}`";
    DirectiveOutside: "`{here}` belongs inside the quotes of the text before it", "`{here}` fica dentro das aspas do texto que vem antes";
    IfIsNoValue: "in {lang}, `{if}` starts a statement, and does not give a value", "em {lang}, o `{if}` começa um comando, e não dá um valor";
    ConditionGoesOn: "`=` does not compare, and the loop's condition must hold on every pass", "`=` não compara, e a condição do laço precisa valer em todas as voltas";
    SlashesStartComment: "in {lang}, `//` starts a comment, and does not divide", "em {lang}, `//` começa um comentário, e não divide";
    OneLibraryALine: "each library needs an `inclua biblioteca` of its own", "cada biblioteca precisa do seu próprio `inclua biblioteca`";
    OnlyTheValue: "a `caso` takes only the value, without the variable", "o `caso` leva só o valor, sem a variável";
    EntryHead(head): "the function that the program starts from is written `{head}`", "a função por onde o programa começa se escreve `{head}`";
    MissingOperator: "an operator seems to be missing before `{here}`", "parece que falta um operador antes de `{here}`";
    NotADirective: "`{here}` is not a code that shows a value", "`{here}` não é um código que mostra um valor";
    IndentationIsNoBlock: "the lines below this one need `{` and `}` around them: in {lang}, indentation alone does not make a block", "as linhas abaixo desta precisam ficar entre `{` e `}`: em {lang}, só o recuo não forma um bloco";
    TextEndsHere: "the `\"` that closes the text seems to be missing here", "parece que falta aqui o `\"` que fecha o texto";
    TextStartsHere: "the `\"` that opens the text seems to be missing here", "parece que falta aqui o `\"` que abre o texto";
    MixedQuotes: "this text opens with `\"`, so it cannot close with `'`", "este texto abre com `\"`; por isso não pode fechar com `'`";
    DoubledQuotes: "a text takes one `\"` at each end, not two", "o texto leva um só `\"` de cada lado, e não dois";
    SymbolAsValue: "without quotes, `{here}` is an operator, not a value", "sem aspas, `{here}` é um operador, e não um valor";
    MissingSpace(keyword): "a space seems to be missing after `{keyword}`", "parece que falta um espaço depois de `{keyword}`";
    UnknownWord: "`{here}` is not a word of {lang}, nor a name that the program declares", "`{here}` não é uma palavra de {lang}, nem um nome declarado no programa";
    SymbolInName: "`{here}` cannot be a name: a name has only letters, digits and `_`", "`{here}` não pode ser um nome: nome só tem letras, algarismos e `_`";
    NoPercentages: "in {lang}, `{here}` is not a percentage", "em {lang}, `{here}` não é uma porcentagem";
    ValueOnTheLeft: "`{here}` is a value, so it cannot stand on the left of the `=`", "`{here}` é um valor; por isso não pode ficar à esquerda do `=`";
    SeveralAssignments: "each variable needs an assignment of its own", "cada variável precisa de uma atribuição só dela";
    LineNumbers: "the numbers at the start of the lines are no part of the program", "os números no começo das linhas não fazem parte do programa";
    ItemsInParentheses(keyword): "what follows `{keyword}` goes between parentheses, with no `{here}`", "o que vem depois de `{keyword}` fica entre parênteses, sem `{here}`";
    ParameterTypeFirst: "in {lang}, a parameter's type comes before its name", "em {lang}, o tipo do parâmetro vem antes do nome";
    BadLoopHead: "the head of this loop is not in the form that {lang} needs", "o cabeçalho deste laço não está no formato de {lang}";
    DoHasNoHead: "`faca` takes no condition; a loop that tests first starts with `enquanto` alone", "`faca` não leva condição; o laço que testa antes começa só com `enquanto`";
    TestAfterBrace: "this `enquanto` goes after the `}` that closes the `faca`", "este `enquanto` fica depois do `}` que fecha o `faca`";
    BeforeFrame: "only comments can come before `programa`", "antes de `programa` só pode haver comentários";
    SideBySide: "nothing joins `{here}` to what comes before it", "nada liga `{here}` ao que vem antes";
    MissingValue(operator): "a value is missing after `{operator}`", "falta um valor depois de `{operator}`";
    Unexpected(close): "`{here}` cannot come here, before the `{close}`", "`{here}` não pode vir aqui, antes do `{close}`";
    IndexCount(name, count): "an element of `{name}` takes {count} {count:index|indices}", "um elemento de `{name}` leva {count} {count:índice|índices}";
    GroupedDigits: "a number has no mark between its thousands, and a point before its decimals", "um número não leva ponto nos milhares, e a parte decimal vem depois de um ponto";
    NoUnits: "`{here}` has a unit or a currency sign, but a number in a program is only digits", "`{here}` tem unidade ou símbolo de moeda, mas em um programa o número vai sozinho";
    DigitFirst: "`{here}` cannot be a name, because it starts with a digit", "`{here}` não pode ser um nome, porque começa com um dígito";
    NotACommentMark(own): "a comment starts with `{own}`, not with `{here}`", "um comentário começa com `{own}`, e não com `{here}`";
    CounterNotDeclared: "this loop's counter, `{here}`, is not declared", "o contador deste laço, `{here}`, não foi declarado";
    NotCode: "this is not a statement; it looks like a comment", "isto não é um comando; parece um comentário";
    ColonForBraces: "in {lang}, a body goes between `{` and `}`, not after a `:`", "em {lang}, o corpo fica entre `{` e `}`, e não depois de `:`";
    DeclareBeforeReading: "a variable is declared before it is read, so `{here}` cannot stand here", "a variável é declarada antes da leitura; por isso `{here}` não pode ficar aqui";
    NoDefaults: "a parameter has no default value: remove the `=` and the value, and give it in each call", "um parâmetro não tem valor padrão: apague o `=` e o valor, e passe esse valor em cada chamada";
    NoNamedArguments: "a call gives only the values, in order, without the parameters' names", "a chamada passa só os valores, na ordem, sem os nomes dos parâmetros";
    OneResult: "in {lang}, a function gives only one result", "em {lang}, uma função devolve um resultado só";
    SplitUpdate: "`{here}` is not a way to change a variable", "`{here}` não serve para alterar uma variável";
    MissingTimes: "a `*` is missing before `{here}`", "falta um `*` antes de `{here}`";
    MissingAtEnd(token): "`{token}` is missing at the end of this line", "falta `{token}` no fim desta linha";
    DirectiveWithoutValue: "`{here}` has no value to print", "`{here}` ficou sem valor para mostrar";
    ValuesWithoutDirective(values): "there {values:is|are} {values} {values:value|values}, but the text has no `%d`, `%f` or `%s` to show {values:it|them}", "há {values} {values:valor|valores}, mas o texto não tem nenhum `%d`, `%f` ou `%s` para mostrar {values:esse valor|esses valores}";
    CommaBeforeValues: "in {lang}, a comma goes between a text and its values, not a `{here}`", "em {lang}, entre o texto e os valores vai uma vírgula, e não `{here}`";
    NoOutputOptions: "{lang} prints just what you give it, with no space or line break added, so it has no `{here}`", "{lang} mostra só o que você passa, sem acrescentar espaço nem quebra de linha; por isso não existe `{here}`";
    NoColonFormats: "{lang} does not set the decimals with `{here}`", "{lang} não define as casas decimais com `{here}`";
    OneTypeEach: "a declaration has one type, so `{here}` must start a new one", "cada declaração tem um só tipo; por isso `{here}` precisa começar outra";
    BracketsForEach: "each index of a matrix goes in brackets of its own", "cada índice da matriz vai em seu próprio par de colchetes";
    NoMethods(name): "`{name}` is a variable, and in {lang} nothing follows a variable after a dot", "`{name}` é uma variável, e em {lang} não se usa ponto depois de uma variável";
    NameForDirective: "after a `%` goes a letter for the type, not a variable's name", "depois do `%` vai a letra do tipo, e não o nome de uma variável";
    FunctionAlone: "`{here}` is a function, but it is not being called", "`{here}` é uma função, mas não está sendo chamada";
    ResultTypeFirst: "in {lang}, the type of the result comes before the function's name", "em {lang}, o tipo do resultado vem antes do nome da função";
    NoFrame: "the file must start with `programa {`, and end with its `}`", "o arquivo precisa começar com `programa {`, e terminar com o `}` dele";
    IncludeOutside: "`inclua` goes at the start of `programa`, above every function", "o `inclua` fica no começo de `programa`, acima de todas as funções";
    OneValueACase: "a `caso` takes one value; several can stand one below the other", "cada `caso` leva um só valor; vários podem ficar um embaixo do outro";
    StepsAway(name): "`{name}` moves away from its limit, so this loop will not end as you mean it to", "`{name}` se afasta do limite; por isso este laço não vai terminar como você espera";
    TurnTheStep(name): "check whether `{name}` should go up or down, and the sign in the condition", "confira se `{name}` deve aumentar ou diminuir, e o sinal da condição";
    SameArguments: "`{here}` calls itself with the very same values, so it will never get to an end", "`{here}` chama a si mesma com os mesmos valores; assim ela nunca chega ao fim";
    GetCloser: "give the call a value that is closer to the simplest case, such as `n - 1`", "passe na chamada um valor mais perto do caso mais simples, como `n - 1`";
}
