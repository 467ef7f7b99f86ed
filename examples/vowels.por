// Counts the vowels in a sentence.
programa {
    inclua biblioteca Texto --> tx

    funcao inicio() {
        cadeia sentence
        inteiro vowels = 0
        escreva("A sentence: ")
        leia(sentence)
        para (inteiro i = 0; i < tx.numero_caracteres(sentence); i++) {
            caracter letter = tx.obter_caracter(sentence, i)
            se (letter == 'a' ou letter == 'e' ou letter == 'i' ou letter == 'o' ou letter == 'u') {
                vowels++
            }
        }
        escreva("It has ", vowels, " small vowels.\n")
    }
}
