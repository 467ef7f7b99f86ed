// A piggy bank, which takes orders until it is told to stop.
programa {
    funcao withdraw(inteiro &balance, inteiro amount) {
        se (amount > balance) {
            escreva("There is not that much.\n")
        } senao {
            balance -= amount
        }
    }

    funcao inicio() {
        inteiro balance = 0, option, amount
        faca {
            escreva("1 to deposit, 2 to withdraw, 0 to leave: ")
            leia(option)
            escolha (option) {
                caso 1:
                    leia(amount)
                    balance += amount
                    pare
                caso 2:
                    leia(amount)
                    withdraw(balance, amount)
                    pare
                caso 0:
                    pare
                caso contrario:
                    escreva("There is no such option.\n")
            }
            escreva("Balance: ", balance, "\n")
        } enquanto (option != 0)
    }
}
