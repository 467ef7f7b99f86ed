//! Random Portugol: cases, matrices, `&`, changes inside expressions, letters and the libraries.

use fastrand::Rng;

/// A line for each value that the programs read.
pub const INPUT: &str = "3\n1\n0\n2\n7\n-4\n1\n2\n5\n0\n1\n1\n2\n9\n3\n0\n2\n1\n4\n1\n";

const FRAME: &str = "programa {
inclua biblioteca Matematica --> mt inclua biblioteca Util --> u
inclua biblioteca Texto --> tx inclua biblioteca Tipos --> tp
const inteiro N = 3
inteiro g = 2, gv[N] = {4, 5, 6}
funcao inteiro f(inteiro a, inteiro &b, inteiro v[], real m[][], cadeia &s) {
inteiro n = 1 real x = 0.5 caracter c = 'k' logico l = falso cadeia t = \"pe\", w[2][2]
INNER
retorne n
}
funcao cadeia nome(inteiro k) { se (k % 2 == 0) retorne \"par\" retorne \"impar\" }
funcao cadeia junta(cadeia p, real y) { g++ retorne p + y }
funcao inicio() {
inteiro a, b, n = 0, v[4] real x = 1.5, m[2][N], outra[][] = {{1.0, 2.5}, {3.0, 4.0}, {0.1, -7.0}}
caracter c = 'b' logico l = verdadeiro cadeia s, t = \"Casa\", w[][] = {{\"a\", \"b\"}, {\"\", \"12\"}}
leia(a, b, s)
OUTER
escreva(a, ' ', b, ' ', n, ' ', x, c, l, s, t, g, v[1], gv[2], m[1][1], outra[2][0], w[1][0], gm[0][1])
}
real gm[2][2]
}
";

/// In these forms, each capital letter stands for an expression of one type: `I` an integer, `R` a
/// real, `T` a text, `C` a character, `L` a truth value and `K` a small index. `S` is a statement.
#[rustfmt::skip]
const FORMS: &[(char, &[&str], &[&str])] = &[
    ('K', &["0", "1", "1", "0", "(a & 1)", "(n & 1)", "(g & 1)"], &["(I & 1)", "(I & 1)", "(I & 1)", "(I % 2 * (I % 2) & 1)", "b"]),
    ('I', &["a", "b", "n", "g", "N", "7", "2", "-3", "0x1F", "2147483647"], &[
        "(I + I)", "(I - I)", "(I * I)", "(I / (I | 1))", "(I % 5)", "(I << K)", "(I >> I)", "(I ^ I)", "(~I)", "v[K]", "gv[K]",
        "(n++)", "(--a)", "(v[K]++)", "tx.numero_caracteres(T)", "tx.posicao_texto(T, T, K)", "tp.real_para_inteiro(R)",
        "u.numero_colunas(m)", "u.numero_linhas(m)", "u.numero_elementos(v)", "tp.logico_para_inteiro(L)", "@",
        "tp.cadeia_para_inteiro(\"\" + I, 10)", "tp.caracter_para_inteiro(tp.inteiro_para_caracter(K))", "sorteia(-2, 9)",
    ]),
    ('R', &["x", "0.1", "2.5", "-0.0", "10000000.0", "0.0001"], &[
        "(R + R)", "(R * I)", "(I - R)", "(R / R)", "m[K][K]", "gm[K][K]", "mt.arredondar(R, K)", "mt.valor_absoluto(R)",
        "mt.maior_numero(R, I)", "mt.menor_numero(R, R)", "tp.cadeia_para_real(I % 9 + \".25\")",
    ]),
    ('C', &["c", "'a'", "'Z'", "'7'", "'%'", "c", "'a'", "'ç'"], &["tx.obter_caracter(T + \"xy\", K)", "tp.logico_para_caracter(L)"]),
    ('T', &["s", "t", "s", "t", "\"\"", "\"a%d\"", "\"12\"", "\"ação\""], &[
        "(T + I)", "(R + T + R)", "(T + C + L)", "w[K][K]", "nome(I)", "junta(T, R)", "tx.caixa_alta(T)", "tx.caixa_baixa(T)",
        "tx.substituir(T, T, \"-\")", "tx.extrair_subtexto(T + \"ab\", K, 2)", "tx.preencher_a_esquerda(C, 6, T)",
        "tp.inteiro_para_cadeia(I, 16)", "tp.real_para_cadeia(R)", "tp.caracter_para_cadeia(C)",
    ]),
    ('L', &["l", "(a < b)", "(n == 1)"], &[
        "(I < I)", "(R >= I)", "(T == T)", "(C <= C)", "(L e L)", "(L ou L)", "(nao L)", "tp.cadeia_e_inteiro(T, 10)",
        "tp.cadeia_e_real(T)", "tp.caracter_e_inteiro(C)", "tp.cadeia_e_caracter(T)",
    ]),
    ('S', &["n += I", "escreva(I, T)", "x = R"], &[
        "a = I", "b -= I", "g = R", "x *= I", "c = C", "l = L", "s = T", "t += C", "t += R", "v[K] += I", "m[K][K] = R", "gm[K][K] -= R",
        "w[K][K] = T", "escreva(R, C, R, L, \"\\n\")", "escreva(T + R, ' ', I)", "escreva(n = I, n)", "leia(v[K])", "leia(c, x)", "leia(t)",
        "se (L) { S S } senao { S }", "se (L) { cadeia p = T S escreva(p) }",
        "para (inteiro i = 0; i < u.numero_linhas(m); i++) { m[i][K] += i S }",
        "para (inteiro i = 0; i <= a % 4; i++) { v[i] += i se (L) pare }",
        "para (inteiro i = 0; i < 3; i++) { faca { S se (L) pare S } enquanto (falso) }",
        "escolha (I % 4) { caso 0: S caso contrario: S S pare caso N: { cadeia p = T se (L) pare escreva(p) } caso 1: caso -1: S }",
        "escolha (C) { caso 'a': S pare caso 'b': cadeia p = T S caso 'k': escreva(p) pare }",
        "escolha (K) { caso a: S pare caso 1: S caso b: S }",
        "para (inteiro i = 0; i < 5; i++) escolha (i) { caso 2: n = i pare caso 0: n = 1 caso contrario: escreva(v[n & 3]) }",
    ]),
];

const CALLS: [&str; 3] =
    ["f(I, b, v, m, s)", "f(I, g, gv, outra, t)", "f(a, v[K], v, gm, w[K][K])"];

pub fn program(mut random: Rng) -> String {
    // With one kind of call, the matrix parameter has a fixed width.
    let calls = &CALLS[..random.usize(1..4)];
    let mut block = |calls, count| expand(&"S\n".repeat(count), 4, calls, &mut random);
    FRAME.replace("INNER", &block(&["a"], 3)).replace("OUTER", &block(calls, 9))
}

fn expand(form: &str, depth: u8, calls: &[&str], random: &mut Rng) -> String {
    let (mut text, mut is_quoted) = (String::new(), false);
    for c in form.chars() {
        is_quoted ^= matches!(c, '"' | '\'');
        let hole = FORMS.iter().find(|forms| forms.0 == c && !is_quoted);
        let choices = match hole {
            Some(&(_, leaves, _)) if depth == 0 || (c != 'S' && random.u8(..3) == 0) => leaves,
            Some(&(_, _, branches)) => branches,
            None if c == '@' => calls,
            None => {
                text.push(c);
                continue;
            }
        };
        text +=
            &expand(choices[random.usize(..choices.len())], depth.saturating_sub(1), calls, random);
    }
    text
}
