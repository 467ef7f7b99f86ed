/* Faults, and the checks that lead to them.
 *
 * These files are C, and read in the order that src/c/runtime.rs lists them. A line `//- NAME`
 * starts the helper NAME, and a program gets only the helpers that it names, directly or not.
 * SY_SAY(english, portuguese) is replaced by one of its two strings. */

//- SY_LIGHT
/* Marks a helper that is quick enough as written. Optimising it would slow every build. */
#if defined(__GNUC__) && !defined(__clang__)
#define SY_LIGHT __attribute__((optimize("O0")))
#else
#define SY_LIGHT
#endif

//- SY_EXTERN
/* Declares a function of the system, whether this file is compiled as C or as C++. */
#if defined(__cplusplus)
#define SY_EXTERN extern "C"
#else
#define SY_EXTERN extern
#endif

//- SY_FAULT
/* Tells the compiler that a fault is rare and final, so checks cost almost nothing. */
#if defined(__GNUC__)
#define SY_FAULT SY_LIGHT __attribute__((noreturn, cold, noinline))
#else
#define SY_FAULT
#endif

//- sy_fault
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
/* Ends the program with a message about a line of the source (0 for none). */
SY_FAULT static void sy_fault(int line, const char *format, ...) {
    va_list values;
    fflush(stdout);
    fputs(SY_SOURCE, stderr);
    if (line > 0) {
        fprintf(stderr, ":%d", line);
    }
    fputs(SY_SAY(": runtime error: ", ": erro de execução: "), stderr);
    va_start(values, format);
    vfprintf(stderr, format, values);
    va_end(values);
    fputc('\n', stderr);
    exit(70);
}

//- sy_memory_fault
SY_FAULT static void sy_memory_fault(int line) {
    sy_fault(line, SY_SAY("out of memory", "memória insuficiente"));
}

//- sy_index_fault
SY_FAULT static void sy_index_fault(long long index, long long length, int line) {
    sy_fault(line, SY_SAY("index %lld is out of range for an array of length %lld",
                          "o índice %lld está fora de um arranjo de tamanho %lld"), index, length);
}

//- sy_index
#include <stdint.h>
/* The index, once it is known to be inside the array. */
static inline int32_t sy_index(int32_t index, int32_t length, int line) {
    /* As unsigned, a negative index is huge, so one comparison covers both ends. */
    if ((uint32_t)index >= (uint32_t)length) {
        sy_index_fault(index, length, line);
    }
    return index;
}

//- sy_long_index
/* The index, once it is known to be inside the array. */
static inline long long sy_long_index(long long index, long long length, int line) {
    if ((unsigned long long)index >= (unsigned long long)length) {
        sy_index_fault(index, length, line);
    }
    return index;
}

//- sy_position
#include <stddef.h>
#include <stdint.h>
/* Where an element is, counted from 0, given its whole index counted from 1. */
static inline size_t sy_position(double index, int32_t length, int line) {
    if (!(index >= 1 && index <= length && index == (int32_t)index)) {
        sy_fault(line, SY_SAY("index %.15g is not a whole number from 1 to %d",
                              "o índice %.15g não é um inteiro de 1 a %d"), index, (int)length);
    }
    return (size_t)((int32_t)index - 1);
}

//- sy_size
#include <math.h>
#include <stdint.h>
/* A vector's size, which must be whole and at least 1. */
static int32_t sy_size(double size, int line) {
    if (!(size >= 1 && size == floor(size))) {
        sy_fault(line, SY_SAY("size %.15g is not a whole number of at least 1",
                              "o tamanho %.15g não é um inteiro maior ou igual a 1"), size);
    }
    if (size > INT32_MAX) {
        sy_memory_fault(line);
    }
    return (int32_t)size;
}

//- sy_step
#include <stdint.h>
/* A loop's step, which must not be zero. */
static inline int32_t sy_step(int32_t step, int line) {
    if (step == 0) {
        sy_fault(line, SY_SAY("the loop's step is 0", "o passo do laço é 0"));
    }
    return step;
}

//- sy_float_step
/* A loop's step, which must not be zero. */
static inline double sy_float_step(double step, int line) {
    if (step == 0) {
        sy_fault(line, SY_SAY("the loop's step is 0", "o passo do laço é 0"));
    }
    return step;
}

//- sy_missing_return
static void sy_missing_return(const char *function, int line) {
    sy_fault(line, SY_SAY("`%s` ended without returning a value",
                          "`%s` terminou sem retornar um valor"), function);
}
