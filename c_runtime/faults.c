/* Faults, and the checks that lead to them.
 *
 * These files are read in the order that src/c/runtime.rs lists them, which also explains the marks
 * `//-`, `//?`, `SY_SAY` and `pt:`. */

//- SY_NO_LINE
/* For a fault that belongs to no one line of the source.
 * pt: Para um erro que não pertence a uma linha só do fonte. */
#define SY_NO_LINE 0

//- sy_require
#include <stdio.h>
#include <stdlib.h>
/* Like assert: unless the condition holds, prints a message as printf would, and stops.
 * pt: Como assert: se a condição não vale, imprime uma mensagem como printf faria, e encerra. */
#define sy_require(condition, line, ...) if (!(condition)) { \
    fflush(stdout); \
    fprintf(stderr, SY_SAY(Place, "%s", "%d"), SY_SOURCE, line); \ //? !SY_NO_LINE
    fputs(SY_SOURCE, stderr); \ //? SY_NO_LINE
    if (line != SY_NO_LINE) { \ //? SY_NO_LINE
        fprintf(stderr, ":%d", line); \ //? SY_NO_LINE
    } \ //? SY_NO_LINE
    fputs(SY_SAY(Heading), stderr); \ //? SY_NO_LINE
    fprintf(stderr, __VA_ARGS__); \
    exit(70); \
}

//- sy_index
/* The index, or a fault if it is outside the array.
 * pt: O índice, ou um erro se está fora do vetor. */
static inline int sy_index(int index, int length, int line) {
    sy_require(index >= 0 && index < length, line,
               SY_SAY(Index, "%d", "%d"), index, length);
    return index;
}

//- sy_long_index
/* The index, or a fault if it is outside the array.
 * pt: O índice, ou um erro se está fora do vetor. */
static inline long long sy_long_index(long long index, long long length, int line) {
    sy_require(index >= 0 && index < length, line,
               SY_SAY(Index, "%lld", "%lld"), index, length);
    return index;
}

//- sy_position
#include <stddef.h>
/* An index from 1 as a position from 0, or a fault.
 * pt: Um índice a partir de 1 como posição a partir de 0, ou um erro. */
static inline size_t sy_position(double index, int length, int line) {
    sy_require(index >= 1 && index <= length && index == (int)index, line,
               SY_SAY(Position, "%.15g", "%d"), index, length);
    return (size_t)((int)index - 1);
}

//- sy_size
#include <math.h>
#include <limits.h>
/* A size, or a fault unless it is whole and at least 1.
 * pt: Um tamanho, ou um erro se não é inteiro e ao menos 1. */
static int sy_size(double size, int line) {
    sy_require(size >= 1 && size == floor(size), line,
               SY_SAY(Size, "%.15g"), size);
    sy_require(size <= INT_MAX, line, SY_SAY(Memory));
    return (int)size;
}

//- sy_step
/* A loop's step, or a fault if it is 0.
 * pt: O passo de um laço, ou um erro se é 0. */
static inline int sy_step(int step, int line) {
    sy_require(step != 0, line, SY_SAY(Step));
    return step;
}

//- sy_float_step
/* A loop's step, or a fault if it is 0.
 * pt: O passo de um laço, ou um erro se é 0. */
static inline double sy_float_step(double step, int line) {
    sy_require(step != 0, line, SY_SAY(Step));
    return step;
}

//- sy_missing_return
/* Stops a function that ends without its result.
 * pt: Encerra em uma função que termina sem resultado. */
static void sy_missing_return(const char *function, int line) {
    sy_require(0, line, SY_SAY(NoResult, "%s"), function);
}
