/* What the built C has in place of the helpers of the same names, and what tunes the C compiler. */

//- SY_LIGHT
/* Marks a helper that is quick enough as written. Optimising it would slow every build.
 * pt: Marca uma função que já é rápida o bastante. Otimizá-la atrasaria toda compilação. */
#if defined(__GNUC__) && !defined(__clang__)
#define SY_LIGHT __attribute__((optimize("O0")))
#else
#define SY_LIGHT
#endif

//- SY_EXTERN
/* Declares a function of the system, in C or in C++.
 * pt: Declara uma função do sistema, em C ou em C++. */
#if defined(__cplusplus)
#define SY_EXTERN extern "C"
#else
#define SY_EXTERN extern
#endif

//- SY_FAULT
/* Tells the compiler that a fault is rare and final, so checks cost almost nothing.
 * pt: Diz ao compilador que um erro é raro e final; assim as conferências quase nada custam. */
#if defined(__GNUC__)
#define SY_FAULT SY_LIGHT __attribute__((noreturn, cold, noinline))
#else
#define SY_FAULT
#endif

//- sy_likely
/* A condition that is nearly always true, so what it guards is worth optimising.
 * pt: Uma condição quase sempre verdadeira: vale a pena otimizar o que depende dela. */
#if defined(__GNUC__)
#define sy_likely(condition) __builtin_expect(condition, 1)
#else
#define sy_likely(condition) (condition)
#endif

//- sy_fault
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
/* Ends the program with a message about a line of the source (0 for none).
 * pt: Encerra o programa com uma mensagem sobre uma linha do fonte (0 para nenhuma). */
SY_FAULT static void sy_fault(int line, const char *format, ...) {
    va_list values;
    fflush(stdout);
    fputs(SY_SOURCE, stderr);
    if (line > 0) {
        fprintf(stderr, ":%d", line);
    }
    fputs(SY_SAY(Heading), stderr);
    va_start(values, format);
    vfprintf(stderr, format, values);
    va_end(values);
    exit(70);
}

//- sy_require
/* A fault unless the condition holds. One call keeps the rare path out of the loops.
 * pt: Um erro se a condição não vale. Uma só chamada tira o caminho raro de dentro dos laços. */
#define sy_require(condition, line, ...) ((condition) ? (void)0 : sy_fault(line, __VA_ARGS__))
