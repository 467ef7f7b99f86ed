// Conta as vogais de uma frase.
programa {
    inclua biblioteca Texto --> tx

    funcao inicio() {
        cadeia frase
        inteiro vogais = 0
        escreva("Uma frase: ")
        leia(frase)
        para (inteiro i = 0; i < tx.numero_caracteres(frase); i++) {
            caracter letra = tx.obter_caracter(frase, i)
            se (letra == 'a' ou letra == 'e' ou letra == 'i' ou letra == 'o' ou letra == 'u') {
                vogais++
            }
        }
        escreva("Ela tem ", vogais, " vogais minúsculas.\n")
    }
}
