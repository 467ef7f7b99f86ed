// Reads three marks, and says whether the student has passed.
programa {
    inclua biblioteca Matematica --> mat

    const real PASS_MARK = 7.0

    funcao inicio() {
        cadeia name
        real first, second, third
        escreva("Name: ")
        leia(name)
        escreva("Three marks, one on each line:\n")
        leia(first, second, third)

        real average = (first + second + third) / 3
        escreva(name, " has an average of ", mat.arredondar(average, 2), "\n")
        se (average >= PASS_MARK) {
            escreva("Passed\n")
        } senao {
            escreva("Must resit\n")
        }
    }
}
