// Um cofrinho, que atende pedidos até mandarem parar.
programa {
    funcao sacar(inteiro &saldo, inteiro valor) {
        se (valor > saldo) {
            escreva("Não há tanto dinheiro.\n")
        } senao {
            saldo -= valor
        }
    }

    funcao inicio() {
        inteiro saldo = 0, opcao, valor
        faca {
            escreva("1 deposita, 2 saca, 0 sai: ")
            leia(opcao)
            escolha (opcao) {
                caso 1:
                    leia(valor)
                    saldo += valor
                    pare
                caso 2:
                    leia(valor)
                    sacar(saldo, valor)
                    pare
                caso 0:
                    pare
                caso contrario:
                    escreva("Essa opção não existe.\n")
            }
            escreva("Saldo: ", saldo, "\n")
        } enquanto (opcao != 0)
    }
}
