//! The way out of a mistake where no edit says it, in the student's own names. Each has its own
//! arguments, and replaces its diagnostic's general help.

crate::locale::phrases! {
    Advice {
        Declare: "declare it before its first use, as in `{0}`", "declare-o antes do primeiro uso, como em `{0}`";
        DefineFunction: "check its spelling, or define the function `{0}` above this call", "confira a grafia, ou defina a função `{0}` antes desta chamada";
        DoWhile: "set a boolean `again` to `true`, then write `while (again) { ... again = {0}; }`", "dê `true` a uma variável lógica `repetir`, e escreva `while (repetir) { ... repetir = {0}; }`";
        Instead: "write `{0}`", "escreva `{0}`";
        NoImports: "remove the line: {lang} needs no imports. A program that has them may be for another dialect of the language, which softy2c does not read", "apague a linha: {lang} não importa nada. Um programa com essa linha pode ser de outro dialeto da linguagem, que o softy2c não lê";
        NoRecords: "keep each field in its own variable, or in its own array", "guarde cada campo em uma variável, ou em um vetor, só dele";
        SameNumbers: "{lang} never mixes integers and floating point: declare `{0}` as {1} from the start, with whatever it is computed from. For an average, keep the sum and the count as {1}", "{lang} nunca mistura inteiros e reais: declare `{0}` como {1} desde o início, junto com o que entra no seu cálculo. Para uma média, guarde a soma e a contagem como {1}";
        NoConversions: "declare `{0}` as `{1}` from the start, with whatever it is computed from. For an average, keep the sum and the count in floating point", "declare `{0}` como `{1}` desde o início, junto com o que entra no seu cálculo. Para uma média, guarde a soma e a contagem como reais";
        Root: "a square root is a power of a floating-point number: `{0}`", "a raiz quadrada é uma potência de um número real: `{0}`";
        Repeat: "multiply in a loop instead", "multiplique em um laço";
        Absolute: "test the sign instead: when `{0}` is below zero, use its negative", "teste o sinal: quando `{0}` for menor que zero, use o seu oposto";
        Random: "{lang} has no random numbers: read a seed, and compute each number from the one before", "{lang} não tem números aleatórios: leia uma semente, e calcule cada número a partir do anterior";
        WholeStrings: "strings are used whole here: assign them and compare them like numbers", "aqui as strings são usadas inteiras: atribua e compare como se fossem números";
        Letters: "a string has no indices or length; to work on letters, read them one by one into a `char`, or into an array such as `char {0}[20]`", "uma string não tem índices nem tamanho; para lidar com letras, leia uma a uma em um `char`, ou em um vetor como `char {0}[20]`";
        ReadInto: "input goes straight into a variable, in a statement of its own: `{0}`", "a entrada vai direto para uma variável, em um comando só dela: `{0}`";
        HoldFirst: "store each side that has a call in a variable first, so that it runs once; then the remainder of `a` by `b` is `a - a / b * b`", "guarde antes em uma variável cada lado que tem chamada, para que rode uma só vez; o resto de `a` por `b` é então `a - a / b * b`";
        CompareEach: "compare each value in full", "compare cada valor por extenso";
        ForOrWhile: "the `for` of {lang} counts with a new variable of its own, between limits that do not change; any other loop is a `while`", "o `for` de {lang} conta com uma variável nova, só dele, entre limites que não mudam; qualquer outro laço é um `while`";
        EachElement: "count over the indices, and take each element", "percorra os índices, e pegue cada elemento";
        OneStatementALine: "each statement goes on its own line, with nothing after it", "cada comando fica em sua própria linha, sem nada depois dele";
        FormatFirst: "`format` takes a text literal and its values, as in `format(\"%int\", n)`, or a number and its decimals, as in `format(x, 2)`", "`format` recebe um texto literal e os seus valores, como em `format(\"%int\", n)`, ou um número e as casas decimais, como em `format(x, 2)`";
        Form: "in {lang} this looks like `{0}`", "em {lang} isto tem a forma `{0}`";
        Block: "a block goes between `{0}` and `{1}`, with no other word around it", "um bloco fica entre `{0}` e `{1}`, sem outra palavra em volta";
        ElseCondition: "`else` takes no condition; a branch that has one starts with `{0}`", "`else` não leva condição; um ramo com condição começa com `{0}`";
        WholeCondition: "one pair of parentheses goes around the whole condition", "um par de parênteses envolve a condição inteira";
        LastComma: "write the next item after the comma, or remove it", "escreva o próximo item depois da vírgula, ou apague-a";
        Commas: "commas separate the items of a list", "os itens de uma lista são separados por vírgulas";
        InsideParentheses: "no `;` goes inside these parentheses", "não vai `;` dentro destes parênteses";
        JoinTests: "write each comparison in full, and join them with `{0}` or `{1}`", "escreva cada comparação por extenso, e junte-as com `{0}` ou `{1}`";
        ExtraParenthesis: "this `)` closes nothing: remove it, or add its `(`", "este `)` não fecha nada: apague-o, ou acrescente o seu `(`";
        Times: "a product always needs its `*`", "uma multiplicação sempre precisa do `*`";
        DigitsThenLetters: "a name cannot start with a digit; to multiply, write `{0}`", "um nome não pode começar com dígito; para multiplicar, escreva `{0}`";
        OneWord: "a name is one word, such as `{0}`; two names need a comma between them", "um nome é uma palavra só, como `{0}`; dois nomes precisam de uma vírgula entre eles";
        TargetFirst: "the variable that receives the value goes on the left", "a variável que recebe o valor fica à esquerda";
        UntypedArguments: "a call gives only the values, without their types", "uma chamada passa só os valores, sem os tipos";
        EmptyIndex: "for one element, write its index, as in `{0}[i]`; for the whole array, write `{0}` alone", "para um elemento, escreva o índice, como em `{0}[i]`; para o vetor inteiro, escreva só `{0}`";
        Brackets: "square brackets hold only an index or a size. Parentheses group a calculation, and an array's elements can be assigned one by one", "colchetes guardam só um índice ou um tamanho. Para agrupar uma conta, use parênteses; os elementos de um vetor podem ser atribuídos um a um";
        OneIndex: "a pair of brackets holds one index or size", "cada par de colchetes guarda um só índice ou tamanho";
        InnerQuote: "inside a string, write a quote as `\\\"`; between a string and a value goes a comma", "dentro de uma string, as aspas se escrevem `\\\"`; entre uma string e um valor vai uma vírgula";
        Quote: "text goes between double quotes", "um texto fica entre aspas duplas";
        DeclareOrQuote: "declare it before its first use, as in `{0}`; if you mean the word itself, write `\"{1}\"`", "declare-o antes do primeiro uso, como em `{0}`; se você quer a própria palavra, escreva `\"{1}\"`";
        OnlyVariables: "`{0}` takes only variables, and no format; print a question before it, with `{1}`", "`{0}` recebe só variáveis, sem formato; imprima a pergunta antes, com `{1}`";
        ValuesOutside: "the values go after the closing quote", "os valores ficam depois das aspas que fecham o texto";
        PrintApart: "`+` does not join a text to a value; to print both, write `{0}`", "`+` não junta um texto a um valor; para imprimir os dois, escreva `{0}`";
        QuoteSymbol: "a character goes between single quotes", "um caractere fica entre aspas simples";
        Percentage: "`%` does not make a percentage: ten percent is `0.1`", "`%` não indica porcentagem: dez por cento é `0.1`";
        OneTarget: "assign one variable at a time; to swap two, keep one in a third variable first", "atribua a uma variável por vez; para trocar duas, guarde antes uma delas em uma terceira";
        TwoEquals: "to compare, write `==`", "para comparar, escreva `==`";
        NoFactorial: "`!` is not a factorial; multiply in a loop instead", "`!` não é fatorial; multiplique em um laço";
        EscapeInside: "`{0}` goes inside the quotes of a string", "`{0}` fica dentro das aspas de uma string";
        CommentMark: "a comment starts with `{0}`", "um comentário começa com `{0}`";
        NoNull: "{lang} has no null: use an ordinary value, such as zero or an empty string", "{lang} não tem valor nulo: use um valor comum, como zero ou uma string vazia";
        NoExit: "a program ends when its main function returns", "o programa termina quando a função principal retorna";
        Larger: "compare the two values in a condition, and keep the one that you want", "compare os dois valores em uma condição, e guarde o que você quer";
        OthersVariable: "the one on line {1} belongs to another function: pass it as a parameter, or declare a new one here, as in `{0}`", "o da linha {1} pertence a outra função: passe-o como parâmetro, ou declare um novo aqui, como em `{0}`";
        EachInLoop: "work on one element at a time, in a loop", "trabalhe com um elemento por vez, em um laço";
        NotBindsFirst: "`{0}` applies only to what comes right after it; put a comparison between parentheses", "`{0}` vale só para o que vem logo depois; ponha a comparação entre parênteses";
        TextIsNoNumber: "{lang} does not turn text into a number: write the number without quotes, or read it straight into a variable of type {0}", "{lang} não converte texto em número: escreva o número sem aspas, ou leia-o direto para uma variável do tipo {0}";
        KeepDecimals: "{lang} does not drop decimals by itself: declare what receives this value as {0}", "{lang} não descarta as casas decimais: declare como {0} o que recebe este valor";
        AsString: "declare a `{0}` instead, and put its text between double quotes", "declare uma `{0}`, com o texto entre aspas duplas";
        TextVariable: "a `char` holds one letter, and an array of them is not a text here; to keep a word, declare `{0}`", "um `char` guarda uma só letra, e aqui um vetor de `char` não é um texto; para guardar uma palavra, declare `{0}`";
        WholeDivision: "`/` keeps the decimals here; for the whole part of `a / b`, write `(a - a % b) / b`", "aqui `/` mantém as casas decimais; para a parte inteira de `a / b`, escreva `(a - a % b) / b`";
        DoubledOrSwapped: "a symbol is doubled or out of place; write it like this", "há um símbolo repetido ou fora do lugar; escreva assim";
        OneText: "`textOut` takes one value, and perhaps a line width; join several with `format`", "`textOut` recebe um valor e, se quiser, a largura da linha; junte vários com `format`";
    }
}
