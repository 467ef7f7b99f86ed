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
            "Um arranjo em C não sabe o próprio tamanho; por isso o tamanho de `{0}` viaja ao lado dele.";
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
        HeapArray: "`{0}` lives on the heap: the stack only suits small arrays of plain values and fixed size.",
            "`{0}` fica no heap: a pilha só serve para arranjos pequenos, de valores simples e tamanho fixo.";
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
        IndexChecked: "C never checks an index, and nothing here shows that this one is inside `{0}`, so it is checked when it runs.",
            "C nunca confere um índice, e nada aqui mostra que este cabe em `{0}`; por isso ele é conferido na execução.";
        IndexProven: "This index needs no check: what comes before it keeps it inside `{0}`.",
            "Este índice dispensa conferência: o que vem antes o mantém dentro de `{0}`.";
        IndexBase: "C counts elements from 0, so each index is one less than in the source.",
            "C conta os elementos a partir de 0; por isso cada índice é um a menos que no fonte.";
        DivisorChecked: "This divisor could be one that C's own operator mishandles, such as 0, so it is checked.",
            "Este divisor pode ser um que o operador de C não trata, como 0; por isso ele é conferido.";
        OverflowChecked: "With `--checks all`, arithmetic that could overflow goes through a helper.",
            "Com `--checks all`, a aritmética que pode estourar passa por uma função auxiliar.";
        Power: "C has no power operator (its `^` is exclusive or), so this is a function call.",
            "C não tem operador de potência (seu `^` é o ou exclusivo); por isso há uma chamada de função.";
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
            "Isto cria uma string ou um arranjo novo. Ele ganha um nome para poder ser liberado após o uso.";
        Appended: "The string grows in place, which is far cheaper than building it anew.",
            "A string cresce no lugar, o que é bem mais barato que montá-la de novo.";
        Freed: "C frees nothing by itself. `{0}` owns memory, which is freed wherever its block is left.",
            "C não libera nada sozinho. `{0}` é dono de memória, que é liberada em cada saída do seu bloco.";
        FreedByEntry: "`{0}` owns memory for the whole run; `main` frees it before it returns.",
            "`{0}` é dono de memória durante toda a execução; `main` a libera antes de retornar.";
        HandedOver: "The result's memory passes to the caller, who frees it.",
            "A memória do resultado passa para quem chama, que a libera.";
        NameOwned: "`{0}` became `{1}` because C or its library already uses that name.",
            "`{0}` virou `{1}` porque C ou sua biblioteca já usa esse nome.";
        NameHides: "`{0}` became `{1}` because in C it would hide another `{0}` that is still needed.",
            "`{0}` virou `{1}` porque em C esconderia outro `{0}` que ainda é necessário.";
    }
}

impl Reason {
    /// Whether the note is worth repeating for each name that it is about.
    fn is_per_name(self) -> bool {
        use Reason::*;
        matches!(self, Captured | Converted | NameOwned | NameHides)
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
