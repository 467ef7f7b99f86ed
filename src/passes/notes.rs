//! Why the C differs from the source. Passes write these down; `explain` only shows them.

use crate::ir::Type;
use crate::source::Span;
use rustc_hash::FxHashSet;

crate::locale::phrases! {
    Reason {
        PointerWritten: "`{0}` is a pointer because this function changes it, and the caller's variable must change too. `*{0}` is that variable; callers pass its address with `&`.",
            "`{0}` é um ponteiro porque esta função o altera, e a variável de quem chama precisa mudar também. `*{0}` é essa variável; quem chama passa o endereço com `&`.";
        PointerAliased: "`{0}` is a pointer although it is only read: the caller's variable can change under another name during the call, and a copy would miss that.",
            "`{0}` é um ponteiro embora só seja lido: a variável de quem chama pode mudar por outro nome durante a chamada, e uma cópia não veria isso.";
        PointerResult: "A C function returns one value, so several results go out through pointers.",
            "Uma função em C retorna um só valor; por isso vários resultados saem por ponteiros.";
        ByValue: "`{0}` needs no pointer: no caller could tell it from a copy.",
            "`{0}` não precisa de ponteiro: ninguém que chama notaria a diferença para uma cópia.";
        OwnCopy: "This function changes `{0}`, and its caller must not see that, so it works on a copy.",
            "Esta função altera `{0}`, e quem chama não pode ver isso; por isso ela trabalha em uma cópia.";
        LengthParameter: "A C array does not know its length, so the length of `{0}` travels beside it.",
            "Um vetor em C não sabe o próprio tamanho; por isso o tamanho de `{0}` viaja ao lado dele.";
        Lifted: "C has no nested functions, so `{0}` moved to the top level.",
            "C não tem funções aninhadas; por isso `{0}` foi para o nível global.";
        Captured: "`{0}` gets the enclosing variables that it uses as parameters: {1}.",
            "`{0}` recebe como parâmetros as variáveis externas que usa: {1}.";
        CapturesStruct: "The functions nested in `{0}` use too many of its variables to take each as a parameter, so they share one struct of pointers.",
            "As funções aninhadas em `{0}` usam variáveis demais para receber cada uma como parâmetro; por isso compartilham uma struct de ponteiros.";
        OwnFrame: "`SY_OWN_FRAME` keeps the C compiler from merging `{0}` into a recursive caller, where its arrays would take room at every level.",
            "`SY_OWN_FRAME` impede o compilador C de embutir `{0}` em uma função recursiva, onde seus vetores ocupariam espaço em cada nível.";
        Table: "These values are kept in a constant table, from which the array is copied.",
            "Estes valores ficam em uma tabela constante, da qual o vetor é copiado.";
        StepFirst: "The step needs statements of its own, so it stands at the top of the loop and runs before every pass but the first.",
            "O passo precisa de comandos próprios; por isso fica no topo do laço e roda antes de cada volta, menos a primeira.";
        SharedCleanUp: "This function has many exits and much to free, so the exits jump to one list of frees.",
            "Esta função tem muitas saídas e muito a liberar; por isso as saídas saltam para uma só lista de liberações.";
        LateGlobal: "C starts a global only with a constant, so `{0}` is set at the start of `main`.",
            "C só inicia uma global com constante; por isso `{0}` recebe seu valor no início de `main`.";
        HeapArray: "`{0}` lives on the heap: the stack only suits small arrays of plain values and fixed size. The memory comes filled with defaults.",
            "`{0}` fica no heap: a pilha só serve para vetores pequenos, de valores simples e tamanho fixo. A memória já vem com os valores padrão.";
        CountingLoop: "This loop became a C `for`: start, test before each pass, step after it.",
            "Este laço virou um `for` de C: início, teste antes de cada volta, passo depois dela.";
        SavedLimit: "The loop's end is evaluated once, but C would test it afresh on every pass, so it is saved first.",
            "O fim do laço é avaliado uma vez, mas C o testaria de novo a cada volta; por isso ele é guardado antes.";
        SavedStep: "The step is saved, as it could change between being evaluated and being added.",
            "O passo é guardado, pois poderia mudar entre ser avaliado e ser somado.";
        EitherDirection: "The step's sign is only known at run time, so the test covers counting up and counting down.",
            "O sinal do passo só é conhecido na execução; por isso o teste cobre a contagem crescente e a decrescente.";
        Advance: "`sy_advance` adds the step but stops at the ends of the int range, where `+=` would wrap around and go on.",
            "`sy_advance` soma o passo mas para nos limites de int, onde `+=` daria a volta e continuaria.";
        WrapGuard: "`{0} >= 0` ends the loop if a step passes the largest int and wraps around.",
            "`{0} >= 0` encerra o laço se um passo ultrapassar o maior int e der a volta.";
        LoopWithStatements: "The condition needs statements of its own, so it moved inside the loop, with a `break`.",
            "A condição precisa de comandos próprios; por isso foi para dentro do laço, com um `break`.";
        IndexChecked: "C never checks an index, and nothing here shows that this one is inside `{0}`, so a helper checks it. Its arguments are the index, the length and this line.",
            "C nunca confere um índice, e nada aqui mostra que este cabe em `{0}`; por isso uma função o confere. Ela recebe o índice, o tamanho e esta linha.";
        IndexProven: "This index needs no check: what comes before it keeps it inside `{0}`.",
            "Este índice dispensa conferência: o que vem antes o mantém dentro de `{0}`.";
        IndexBase: "C counts elements from 0, so each index is one less than in the source.",
            "C conta os elementos a partir de 0; por isso cada índice é um a menos que no fonte.";
        DivisorChecked: "This divisor could be one that C's own operator mishandles, such as 0, so it is checked.",
            "Este divisor pode ser um que o operador de C não trata, como 0; por isso ele é conferido.";
        OverflowChecked: "With `--checks all`, arithmetic that could overflow goes through a helper.",
            "Com `--checks all`, a aritmética que pode estourar passa por uma função auxiliar.";
        Power: "C has no power operator: its `^` is exclusive or.",
            "C não tem operador de potência: seu `^` é o ou exclusivo.";
        Converted: "Here a value changes type, from {0} to {1}; the C spells that out.",
            "Aqui um valor muda de tipo, de {0} para {1}; o C deixa isso explícito.";
        Wrapped: "This constant arithmetic overflows and wraps around to {0}.",
            "Esta conta de constantes estoura e dá a volta, resultando em {0}.";
        StackCheck: "`{0}` can be called very deep. C would crash when the stack ran out; this check reports it instead.",
            "`{0}` pode ser chamada em grande profundidade. C travaria ao esgotar a pilha; esta conferência avisa em vez disso.";
        Ordered: "C may evaluate operands in any order, and here the order shows, so one is evaluated first, into a temporary.",
            "C pode avaliar operandos em qualquer ordem, e aqui a ordem importa; por isso um deles é avaliado antes, em uma variável temporária.";
        Shadowed: "In C the new `{0}` would already hide the outer one here, so the value is computed first.",
            "Em C o novo `{0}` já esconderia o externo aqui; por isso o valor é calculado antes.";
        FreshArgument: "The parameter `{0}` is a pointer, and this argument is no variable, so a temporary gives it an address.",
            "O parâmetro `{0}` é um ponteiro, e este argumento não é uma variável; uma temporária lhe dá um endereço.";
        CopiedBack: "Arguments are copied in, and back on return. Here that differs from sharing them, so the copies are spelled out.",
            "Os argumentos são copiados na ida e na volta. Aqui isso difere de compartilhá-los; por isso as cópias aparecem.";
        HeldToFree: "This makes a new string or array. It gets a name, so that it can be freed after use.",
            "Isto cria uma string ou um vetor novo. Ele ganha um nome para poder ser liberado após o uso.";
        Appended: "The string grows in place, which is far cheaper than building it anew.",
            "A string cresce no lugar, o que é bem mais barato que montá-la de novo.";
        Freed: "C frees nothing by itself. `{0}` owns memory, which is freed wherever its block is left.",
            "C não libera nada sozinho. `{0}` é dono de memória, que é liberada em cada saída do seu bloco.";
        FreedByEntry: "`{0}` owns memory for the whole run; `main` frees it before it returns.",
            "`{0}` é dono de memória durante toda a execução; `main` a libera antes de retornar.";
        HandedOver: "The result's memory passes to the caller, who frees it.",
            "A memória do resultado passa para quem chama, que a libera.";
        Default: "C leaves a variable with no value holding garbage, so `{0}` gets the language's default.",
            "Em C, uma variável sem valor inicial guarda lixo; por isso `{0}` recebe o valor padrão da linguagem.";
        Double: "`double` is C's usual type for numbers with a fraction; its `float` has half the precision.",
            "`double` é o tipo usual de C para números com casas decimais; o `float` de C tem metade da precisão.";
        LongLong: "This language's integers have 64 bits, which in C is a `long long`.",
            "Os inteiros desta linguagem têm 64 bits, o que em C é um `long long`.";
        UnsignedChar: "`unsigned` makes characters sort from 0 to 255; C's plain `char` may be negative.",
            "`unsigned` faz os caracteres irem de 0 a 255; o `char` simples de C pode ser negativo.";
        UnsignedCast: "C's `char` may be negative for an accented letter; the cast makes it count from 0 to 255.",
            "O `char` de C pode ser negativo em uma letra acentuada; a conversão o faz ir de 0 a 255.";
        Static: "`static` here means that no other C file can use this name.",
            "Aqui `static` quer dizer que nenhum outro arquivo C pode usar este nome.";
        Prototype: "C must see a function's head before a call, so that of `{0}` is repeated at the top.",
            "C precisa ver o cabeçalho de uma função antes da chamada; por isso o de `{0}` se repete no topo.";
        ReturnZero: "`main` tells the system how it went, and 0 means success.",
            "`main` diz ao sistema como terminou, e 0 significa sucesso.";
        ExitStatus: "An exit status goes from 0 to 255; `& 255` keeps that part on every system.",
            "O código de saída vai de 0 a 255; `& 255` guarda essa parte em qualquer sistema.";
        MarkedUsed: "`(void)` before a name tells the C compiler that leaving it unused is intended.",
            "`(void)` antes de um nome diz ao compilador C que deixá-lo sem uso é intencional.";
        Address: "`&` gives `{0}` the variable's address, through which it reaches the variable itself.",
            "`&` entrega a `{0}` o endereço da variável, pelo qual a função alcança a própria variável.";
        Remainder: "C has an operator for the remainder: `a % b` is `a - a / b * b`.",
            "C tem um operador para o resto: `a % b` é `a - a / b * b`.";
        FloatRemainder: "C's `%` takes only integers; `fmod` is the remainder of other numbers.",
            "O `%` de C só aceita inteiros; `fmod` dá o resto dos demais números.";
        FloatByZero: "Some C compilers refuse a division by a constant zero, so a helper does it.",
            "Alguns compiladores C recusam a divisão por um zero constante; por isso uma função auxiliar a faz.";
        Shift: "C does not define `<<` on a negative number, so a helper does it.",
            "C não define `<<` para números negativos; por isso uma função auxiliar o faz.";
        Tautological: "This comparison always gives the same answer. C compilers warn of that, so a helper makes it.",
            "Esta comparação dá sempre a mesma resposta. Os compiladores C avisam disso; por isso uma função auxiliar a faz.";
        ValueChecked: "Some values are not allowed here, and C would not notice, so this one is checked.",
            "Alguns valores não são permitidos aqui, e C não perceberia; por isso este é conferido.";
        MissingReturn: "A function that got here would have no result, so the program stops.",
            "Uma função que chegasse aqui ficaria sem resultado; por isso o programa para.";
        MeasureStack: "`sy_measure_stack` finds how deep calls may go, for the checks in recursive functions.",
            "`sy_measure_stack` descobre até onde as chamadas podem ir, para as conferências das funções recursivas.";
        SavedLength: "A C array does not know its length, so that of `{0}` is kept in a variable.",
            "Um vetor em C não sabe o próprio tamanho; por isso o de `{0}` fica em uma variável.";
        WholeArray: "C reads and prints one value at a time, so a whole array takes a loop.",
            "C lê e imprime um valor por vez; por isso um vetor inteiro precisa de um laço.";
        List: "This array can change its length, so it is a struct: `.items` are its elements, and `.length` their number.",
            "Este vetor pode mudar de tamanho; por isso é uma struct: `.items` são os elementos, e `.length`, quantos são.";
        ArrayAssigned: "C's `=` does not copy an array's elements, so a function does.",
            "O `=` de C não copia os elementos de um vetor; por isso uma função o faz.";
        LazyOperand: "The right side needs statements of its own, and must run only if the left does not decide, so it goes in an `if`.",
            "O lado direito precisa de comandos próprios e só pode rodar se o esquerdo não decidir; por isso fica em um `if`.";
        ResultFirst: "The result is worked out first, as it uses memory that is freed before the `return`.",
            "O resultado é calculado antes, pois usa memória que é liberada antes do `return`.";
        Helper: "C's library has nothing that does this, so a helper does.",
            "A biblioteca de C não tem nada que faça isto; por isso há uma função auxiliar.";
        ReadChecked: "This reads as `scanf` would, but stops the program on bad input. The last number is this line, for the message.",
            "Isto lê como `scanf` leria, mas para o programa se a entrada for inválida. O último número é esta linha, para a mensagem.";
        BoolText: "`printf` has no format for a boolean, so `? :` picks the word.",
            "`printf` não tem formato para booleano; por isso `? :` escolhe a palavra.";
        NumberText: "No format of `printf` writes a number as this language does, so a helper makes its text.",
            "Nenhum formato de `printf` escreve um número como esta linguagem; por isso uma função auxiliar monta o texto.";
        EmptyChar: "This character may be the empty one, which must give no text at all, so it becomes a string.",
            "Este caractere pode ser o vazio, que não deve gerar texto algum; por isso ele vira uma string.";
        MinusNan: "This value could be a NaN, the result of 0.0 / 0.0 and the like, which `printf` may show as `-nan`.",
            "Este valor pode ser um NaN, resultado de contas como 0.0 / 0.0, que `printf` poderia mostrar como `-nan`.";
        Letters: "`%.*s` prints characters up to the first empty one, and no more than the length given.",
            "`%.*s` imprime os caracteres até o primeiro vazio, sem passar do tamanho dado.";
        OwnedText: "C has no string that grows. A `sy_string` holds its characters in `.text`, on the heap.",
            "C não tem string que cresce. Uma `sy_string` guarda os caracteres em `.text`, no heap.";
        BorrowedText: "`{0}` is only read, so it just points at its text, as a `const char *`.",
            "`{0}` só é lida; por isso apenas aponta para o seu texto, como `const char *`.";
        TextAssigned: "C's `=` would leave two strings sharing one text, so a helper stores it.",
            "O `=` de C deixaria duas strings dividindo um só texto; por isso uma função auxiliar o guarda.";
        Joined: "C has no operator that joins strings. `sy_format` builds a new one, as `printf` would print it.",
            "C não tem operador que junte strings. `sy_format` monta uma nova, como `printf` a imprimiria.";
        Strcmp: "On strings, C's `==` and `<` compare addresses. `strcmp` compares the text, and gives 0 if it is equal.",
            "Em strings, `==` e `<` de C comparam endereços. `strcmp` compara o texto e dá 0 se for igual.";
        Scanf: "`scanf` stores through an address, hence the `&`. Nothing checks the input: on a bad word the variable keeps its value, and from `3.5` or `3,5` it takes only the 3.",
            "`scanf` grava por meio de um endereço; daí o `&`. Nada confere a entrada: se ela for inválida, a variável fica como estava, e de `3.5` ou `3,5` só o 3 é lido.";
        ScanfFloat: "`scanf` reads a `double` with `%lf`, through its address. It knows only the decimal point: given `3,5` it reads 3, and leaves `,5` to spoil the next read.",
            "`scanf` lê um `double` com `%lf`, pelo endereço. Ele só conhece o ponto decimal: com `3,5` ele lê 3, e o `,5` que sobra estraga a próxima leitura.";
        ScanfChar: "The space before `%c` skips blanks, such as the Enter left by the read before.",
            "O espaço antes de `%c` pula os brancos, como o Enter que sobrou da leitura anterior.";
        ScanfWord: "`%255s` reads a word, and no more than fits. An array is an address already, so it needs no `&`.",
            "`%255s` lê uma palavra, só até onde cabe. Um vetor já é um endereço; por isso dispensa o `&`.";
        ReadBool: "`scanf` has no format for a boolean, so a small function reads the word. It checks only the first letter.",
            "`scanf` não tem formato para booleano; por isso uma pequena função lê a palavra. Ela só confere a primeira letra.";
        IndexUnchecked: "C does not check this index. Outside `{0}`, it would silently use some other memory.",
            "C não confere este índice. Fora de `{0}`, ele usaria outra memória sem avisar.";
        DivisorUnchecked: "C does not check this divisor. If it is 0, the program crashes or goes on with a wrong value.",
            "C não confere este divisor. Se for 0, o programa trava ou segue com um valor errado.";
        OverflowUnchecked: "C does not check that a result fits an integer. If it does not, anything may happen.",
            "C não confere se um resultado cabe em um inteiro. Se não couber, tudo pode acontecer.";
        ValueUnchecked: "Some values are not allowed here, and C does not check for them.",
            "Alguns valores não são permitidos aqui, e C não os confere.";
        StackUnchecked: "C does not check how deep `{0}` recurses. If the stack runs out, the program crashes.",
            "C não confere a profundidade da recursão de `{0}`. Se a pilha acabar, o programa trava.";
        VariableLength: "`{0}` is on the stack. C does not check that its size is positive, or that it fits there.",
            "`{0}` fica na pilha. C não confere se o tamanho é positivo nem se cabe ali.";
        Memset: "An array whose size is not a constant takes no `= {}`, so `memset` fills it with zeros.",
            "Um vetor de tamanho não constante não aceita `= {}`; por isso `memset` o preenche com zeros.";
        Calloc: "A global array needs a constant size, so `calloc` gets the memory for `{0}`, all zero. Nothing checks that there is enough.",
            "Um vetor global exige tamanho constante; por isso `calloc` obtém a memória de `{0}`, zerada. Nada confere se há o bastante.";
        TextBuffer: "A C string is an array of `char` that ends in a zero. This one has room for 255 bytes; the rest is cut off.",
            "Uma string em C é um vetor de `char` terminado em zero. Nesta cabem 255 bytes; o resto é cortado.";
        SharedBuffer: "C passes an array by its address, so `{0}` is the caller's own string.",
            "C passa um vetor pelo endereço; por isso `{0}` é a própria string de quem chama.";
        HeldInBuffer: "A new string needs an array of its own to be built in.",
            "Uma string nova precisa de um vetor próprio onde ser montada.";
        ResultBuffer: "A C function cannot return an array, so this one writes its string into `result`, which the caller gives it.",
            "Uma função em C não pode retornar um vetor; por isso esta grava sua string em `result`, fornecido por quem chama.";
        ResultArgument: "The last argument is the array that receives the function's string.",
            "O último argumento é o vetor que recebe a string da função.";
        Strcpy: "C's `=` does not copy an array, so `strcpy` copies the string.",
            "O `=` de C não copia um vetor; por isso `strcpy` copia a string.";
        Memmove: "These two strings could be the same one, which `strcpy` does not allow and `memmove` does.",
            "Estas duas strings podem ser a mesma, o que `strcpy` não permite e `memmove` sim.";
        Fgets: "`fgets` reads a whole line, with its Enter. `strcspn` finds that Enter, and a zero there ends the string.",
            "`fgets` lê uma linha inteira, com o Enter. `strcspn` acha esse Enter, e um zero ali encerra a string.";
        Switch: "A `switch` jumps to the `case` that equals its value, and runs on from there until a `break`.",
            "O `switch` salta para o `case` igual ao seu valor, e segue dali até um `break`.";
        FallsThrough: "This case has no `break`, so it runs on into the next. The comment tells the C compiler that this is meant.",
            "Este caso não tem `break`; por isso segue para o próximo. O comentário avisa ao compilador C que isso é de propósito.";
        MatrixParameter: "To find a row, C must know how long the rows are. Every matrix given to `{0}` has this many columns.",
            "Para achar uma linha, C precisa saber o comprimento das linhas. Toda matriz passada a `{0}` tem esse número de colunas.";
        FlatMatrix: "`{0}` takes matrices of any width, so it gets their elements row after row, and finds one at row * columns + column.",
            "`{0}` aceita matrizes de qualquer largura; por isso recebe os elementos linha após linha, e acha cada um em linha * colunas + coluna.";
        WideChar: "A C `char` holds one byte, and `ç` takes two. So a character is an `int` here, with the letter's number in Unicode.",
            "Um `char` de C guarda um byte, e `ç` ocupa dois. Por isso aqui o caractere é um `int`, com o número da letra no Unicode.";
        ScanfLine: "Each value is typed on a line of its own. `%*c` throws away the Enter, which the next read would otherwise take as an empty line.",
            "Cada valor é digitado em sua própria linha. O `%*c` descarta o Enter, que a leitura seguinte tomaria por uma linha vazia.";
        ScanfFirstLetter: "`%c` takes the line's first character, `%*[^\\n]` throws away the rest, and `getchar` takes the Enter.",
            "O `%c` pega o primeiro caractere da linha, o `%*[^\\n]` descarta o resto, e `getchar` consome o Enter.";
        Seed: "C draws the same numbers on every run unless it gets a new starting point, the seed.",
            "C sorteia os mesmos números em toda execução se não receber um novo ponto de partida, a semente.";
        Rand: "`rand` gives a large number. Its remainder brings it into the range that is wanted.",
            "`rand` dá um número grande. O resto da divisão o traz para a faixa desejada.";
        MathLibrary: "This function comes from `<math.h>`, which is why the C is built with `-lm`.",
            "Esta função vem de `<math.h>`; é por isso que o C é compilado com `-lm`.";
        Saturated: "C's `(int)` drops the fraction too, but gives any result at all for a number that does not fit. The helper stops at the largest `int`.",
            "O `(int)` de C também descarta a parte fracionária, mas dá qualquer resultado para um número que não cabe. A função auxiliar para no maior `int`.";
        Bytes: "C counts bytes, and an accented letter takes two. With accents this differs from the program.",
            "C conta bytes, e uma letra acentuada ocupa dois. Com acentos, isto difere do programa.";
        SnprintfJoin: "C has no operator that joins strings. `snprintf` is a `printf` that writes into a string, and stops where that is full.",
            "C não tem operador que junte strings. `snprintf` é um `printf` que escreve em uma string, e para quando ela enche.";
        Enumerator: "The size of a C array must be a true constant, which a `const int` is not. An `enum` makes one.",
            "O tamanho de um vetor em C precisa ser uma constante de verdade, e um `const int` não é. Um `enum` cria uma.";
        IntCounter: "`{0}` only ever holds whole numbers, so it is an `int` here.",
            "`{0}` só guarda números inteiros; por isso aqui é um `int`.";
        LiteralResult: "This function only returns fixed texts, so it just points at one, as a `const char *`.",
            "Esta função só retorna textos fixos; por isso apenas aponta para um deles, como `const char *`.";
        Snprintf: "To join, `snprintf` writes at the end of the string, and only into the room that is left. `strcat` would not stop there.",
            "Para juntar, `snprintf` escreve no fim da string, só no espaço que resta. `strcat` não pararia ali.";
        EmptyCharPlain: "This character may be the empty one. `%.1s` then prints nothing, where `%c` would print a zero byte.",
            "Este caractere pode ser o vazio. Nesse caso `%.1s` não imprime nada, enquanto `%c` imprimiria um byte zero.";
        NameOwned: "`{0}` became `{1}` because C or its library already uses that name.",
            "`{0}` virou `{1}` porque C ou sua biblioteca já usa esse nome.";
        NameHides: "`{0}` became `{1}` because in C it would hide another `{0}` that is still needed.",
            "`{0}` virou `{1}` porque em C esconderia outro `{0}` que ainda é necessário.";
    }
}

impl Reason {
    #[rustfmt::skip]
    fn is_about_declaration(self) -> bool {
        use Reason::*;
        matches!(
            self,
            PointerWritten | PointerAliased | PointerResult | ByValue | OwnCopy | SharedBuffer
                | LengthParameter | SavedLength | MatrixParameter | FlatMatrix | HeapArray | Calloc
                | VariableLength | List | OwnedText | BorrowedText | TextBuffer | Enumerator
                | IntCounter | WideChar | NameOwned | NameHides
        )
    }

    /// Whether the note is worth repeating for each name that it is about.
    fn is_per_name(self) -> bool {
        use Reason::*;
        matches!(self, Captured | Converted | NameOwned | NameHides | IndexUnchecked)
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Argument {
    Text(String),
    /// Shown as C spells it.
    Type(Type),
}

pub struct Note {
    pub reason: Reason,
    pub span: Span,
    pub arguments: Vec<Argument>,
}

pub struct Notes {
    /// `None` when nobody will read them.
    kept: Option<Vec<Note>>,
}

impl Notes {
    pub fn kept() -> Notes {
        Notes { kept: Some(Vec::new()) }
    }

    pub fn discarded() -> Notes {
        Notes { kept: None }
    }

    pub fn are_kept(&self) -> bool {
        self.kept.is_some()
    }

    pub fn add(&mut self, reason: Reason, span: Span, arguments: &[&str]) {
        if let Some(kept) = &mut self.kept {
            kept.push(Note {
                reason,
                span,
                arguments: arguments.iter().map(|&text| Argument::Text(text.to_owned())).collect(),
            });
        }
    }

    pub fn add_conversion(&mut self, span: Span, types: [Type; 2]) {
        let note = || Note {
            reason: Reason::Converted,
            span,
            arguments: types.map(Argument::Type).into(),
        };
        self.kept.iter_mut().for_each(|kept| kept.push(note()));
    }

    /// Those that say why a variable is declared as it is.
    pub fn about_declarations(&self) -> impl Iterator<Item = &Note> {
        self.kept.iter().flatten().filter(|note| note.reason.is_about_declaration())
    }

    /// Each note once, at the first place where it applies.
    pub fn into_first_occurrences(self) -> Vec<Note> {
        let mut notes = self.kept.unwrap_or_default();
        notes.sort_by_key(|note| note.span.start);
        let mut seen = FxHashSet::default();
        notes.retain(|note| {
            seen.insert((note.reason, note.reason.is_per_name().then(|| note.arguments.clone())))
        });
        notes
    }
}
