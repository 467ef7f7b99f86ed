// Lê três notas e diz se o aluno foi aprovado.
programa {
    inclua biblioteca Matematica --> mat

    const real NOTA_MINIMA = 7.0

    funcao inicio() {
        cadeia nome
        real nota1, nota2, nota3
        escreva("Nome: ")
        leia(nome)
        escreva("Três notas, uma em cada linha:\n")
        leia(nota1, nota2, nota3)

        real media = (nota1 + nota2 + nota3) / 3
        escreva(nome, " tem média ", mat.arredondar(media, 2), "\n")
        se (media >= NOTA_MINIMA) {
            escreva("Aprovado\n")
        } senao {
            escreva("Em recuperação\n")
        }
    }
}
