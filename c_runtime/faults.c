/* Faults, and the checks that lead to them.
 *
 * These files are C, and read in the order that src/c/runtime.rs lists them. A line `//- NAME`
 * starts the helper NAME, and a program gets only the helpers that it names, directly or not.
 * SY_SAY(Name, "%d") is the text Name of src/fault.rs with its gaps filled. A comment keeps either
 * its first line or what follows `pt:`. A helper's first sentence goes beside its prototype. */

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
    fputc('\n', stderr);
    exit(70);
}

//- sy_memory_fault
/* Stops the program for lack of memory.
 * pt: Encerra o programa por falta de memória. */
SY_FAULT static void sy_memory_fault(int line) {
    sy_fault(line, SY_SAY(Memory));
}

//- sy_index_fault
/* Stops the program on a bad index.
 * pt: Encerra o programa em um índice inválido. */
SY_FAULT static void sy_index_fault(long long index, long long length, int line) {
    sy_fault(line, SY_SAY(Index, "%lld", "%lld"), index, length);
}

//- sy_index
/* The index, or a fault if it is outside the array.
 * pt: O índice, ou um erro se está fora do vetor. */
static inline int sy_index(int index, int length, int line) {
    /* As unsigned, a negative index is huge, so one comparison covers both ends.
     * pt: Sem sinal, um índice negativo é enorme; uma comparação cobre os dois lados. */
    if ((unsigned)index >= (unsigned)length) {
        sy_index_fault(index, length, line);
    }
    return index;
}

//- sy_long_index
/* The index, or a fault if it is outside the array.
 * pt: O índice, ou um erro se está fora do vetor. */
static inline long long sy_long_index(long long index, long long length, int line) {
    if ((unsigned long long)index >= (unsigned long long)length) {
        sy_index_fault(index, length, line);
    }
    return index;
}

//- sy_position
#include <stddef.h>
/* An index from 1 as a position from 0, or a fault.
 * pt: Um índice a partir de 1 como posição a partir de 0, ou um erro. */
static inline size_t sy_position(double index, int length, int line) {
    if (!(index >= 1 && index <= length && index == (int)index)) {
        sy_fault(line, SY_SAY(Position, "%.15g", "%d"), index, length);
    }
    return (size_t)((int)index - 1);
}

//- sy_size
#include <math.h>
#include <limits.h>
/* A size, or a fault unless it is whole and at least 1.
 * pt: Um tamanho, ou um erro se não é inteiro e ao menos 1. */
static int sy_size(double size, int line) {
    if (!(size >= 1 && size == floor(size))) {
        sy_fault(line, SY_SAY(Size, "%.15g"), size);
    }
    if (size > INT_MAX) {
        sy_memory_fault(line);
    }
    return (int)size;
}

//- sy_step
/* A loop's step, or a fault if it is 0.
 * pt: O passo de um laço, ou um erro se é 0. */
static inline int sy_step(int step, int line) {
    if (step == 0) {
        sy_fault(line, SY_SAY(Step));
    }
    return step;
}

//- sy_float_step
/* A loop's step, or a fault if it is 0.
 * pt: O passo de um laço, ou um erro se é 0. */
static inline double sy_float_step(double step, int line) {
    if (step == 0) {
        sy_fault(line, SY_SAY(Step));
    }
    return step;
}

//- sy_missing_return
/* Stops a function that ends without its result.
 * pt: Encerra em uma função que termina sem resultado. */
static void sy_missing_return(const char *function, int line) {
    sy_fault(line, SY_SAY(NoResult, "%s"), function);
}
