//! Words and phrases that several diagnostics share, or that fill a gap in one.

crate::locale::phrases! {
    Term {
        Error: "error", "erro";
        Warning: "warning", "aviso";
        Help: "help", "ajuda";
        WriteThis: "write it like this", "escreva assim";
        DidYouMean: "did you mean this?", "você quis dizer isto?";
        AdviceAndGuess: "{0}. Did you mean this?", "{0}. Você quis dizer isto?";
        SeveralFit: "more than one correction fits here, and they do different things. Did you mean this?", "mais de uma correção serve aqui, e elas fazem coisas diferentes. Você quis dizer isto?";
        OrThis: "or this?", "ou isto?";
        MoreNotShown: "... and {0} more, not shown.", "... e mais {0}, não exibidos.";
        SeeLesson: "For a short lesson, run `softy2c --explain-code {0}`.", "Para uma breve lição, execute `softy2c --explain-code {0}`.";
        Wrong: "Wrong ({lang}):", "Errado ({lang}):";
        Right: "Right:", "Certo:";
        Name: "a name", "um nome";
        Type: "a type", "um tipo";
        Number: "a number", "um número";
        Text: "a string literal", "um texto literal";
        NoValue: "no value", "nenhum valor";
        Expression: "a value", "um valor";
        Operator: "an operator", "um operador";
        Statement: "a statement", "um comando";
        Assignment: "an assignment", "uma atribuição";
        PlainParameter: "a parameter without a size or a value", "um parâmetro sem tamanho nem valor";
        EndOfLine: "the end of the line", "o fim da linha";
        EndOfFile: "the end of the file", "o fim do arquivo";
        AsksForType: "this is what asks for {wanted}", "é isto que pede {wanted}";
        LeftOperand: "this is {left}", "isto é {left}";
        RightOperand: "this is {right}", "isto é {right}";
        StartsWithLetter: "starts with a letter", "começa com uma letra";
        StartsWithLowerCase: "starts with a lower-case letter", "começa com letra minúscula";
        HasOnlyLetters: "has only letters", "tem apenas letras";
        LettersAfterDigits: "letters follow its digits", "há letras após os dígitos";
        DigitsAroundPoint: "a point needs digits on both sides", "o ponto precisa de dígitos dos dois lados";
        NoRanges: "this language has no `..`; write the two ends apart", "esta linguagem não tem `..`; escreva os dois extremos separados";
        NoThousands: "digits are not grouped in thousands, and a point starts the decimals", "não se separam os milhares, e o ponto inicia as casas decimais";
        NoExponents: "this language has no exponent notation", "esta linguagem não tem notação com expoente";
        WholeExponent: "an integer takes no negative exponent", "um inteiro não aceita expoente negativo";
        NoCharacters: "this language has strings only", "esta linguagem só tem strings";
        NotAscii: "a character cannot have an accent; use a string", "um caractere não pode ter acento; use uma string";
        NoEmptyCharacter: "they must hold one character, even if it is a space", "elas precisam conter um caractere, nem que seja um espaço";
        CaseLabel: "a `caso`", "um `caso`";
        NumberOrCharacter: "an integer or a character", "um inteiro ou um caractere";
        SizeFromVariable: "it needs a size that is a constant", "ele exige um tamanho constante";
        ComputedConstant: "it gives a constant only a literal, such as `5`", "ele só dá a uma constante um valor literal, como `5`";
        IntegerAmongReals: "it wants a real here, such as `1.0`", "ele exige um real aqui, como `1.0`";
        SharedElement: "it passes only a whole variable to a `&` parameter", "ele só passa uma variável inteira a um parâmetro com `&`";
        HiddenLocal: "the function already has a variable with this name", "a função já tem uma variável com este nome";
        EarlierCase: "this variable is declared in an earlier case", "esta variável é declarada em um caso anterior";
        StepAsValue: "it uses the new value, even after the name; give this a statement of its own", "ele usa o valor novo, mesmo depois do nome; escreva isto em um comando separado";
        Ungrouped: "it does not compute the right side first; put that in parentheses", "ele não calcula antes o lado direito; ponha o lado direito entre parênteses";
        NoFallThrough: "with a label that is not a literal, it never runs on into the next case", "com um rótulo que não é literal, ele nunca segue para o próximo caso";
        BreakAfterBrace: "it ignores a `pare` outside the braces; move this one inside", "ele ignora um `pare` fora das chaves; passe este para dentro";
        SeveralCharacters: "they are for one character", "elas guardam um só caractere";
        AlwaysTrue: "true", "verdadeiro";
        AlwaysFalse: "false", "falso";
        LooksInside: "inside", "dentro do";
        LooksOutside: "outside", "fora do";
        IsInside: "part of", "dentro";
        IsOutside: "separate from", "fora";
        Fixed: "{0}:{1}: fixed[{2}]: {3}", "{0}:{1}: corrigido[{2}]: {3}";
        SetOnlyHere: "it is set here", "recebe valor aqui";
        NotSetWhenYes: "but not when this is `yes`", "mas não quando isto é `yes`";
        NotSetWhenNo: "but not when this is `no`", "mas não quando isto é `no`";
        LoopMayNotRun: "but this loop may run zero times", "mas este laço pode rodar zero vezes";
    }
}
