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

//- sy_stack_limit
#include <stdint.h>
/* The stack grows downward; a call below this address is too deep. */
static uintptr_t sy_stack_limit;

//- SY_STACK_POSITION
#include <stdint.h>
/* Sanitizers move locals off the stack, so ask the compiler where it can tell. */
#if defined(__clang__) || defined(__SANITIZE_ADDRESS__)
#define SY_STACK_POSITION(local) ((void)(local), (uintptr_t)__builtin_frame_address(0))
#else
#define SY_STACK_POSITION(local) ((uintptr_t)(local))
#endif

//- sy_stack_size
#include <stddef.h>
#if defined(_WIN32)
/* Windows records the stack's size in the header of the program itself. */
extern char __ImageBase[];
static size_t sy_stack_size(void) {
    return *(size_t *)(__ImageBase + *(int *)(__ImageBase + 60) + 96);
}
#else
#include <sys/resource.h>
SY_LIGHT static size_t sy_stack_size(void) {
    const size_t largest = (size_t)1 << 28;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0) {
        return (size_t)1 << 20;
    }
#if defined(__linux__)
    /* Linux lets a running program have more. */
    struct rlimit raised = limit;
    raised.rlim_cur = limit.rlim_max < 1 << 25 ? limit.rlim_max : 1 << 25;
    if (raised.rlim_cur > limit.rlim_cur && setrlimit(RLIMIT_STACK, &raised) == 0) {
        limit = raised;
    }
#endif
    return limit.rlim_cur < largest ? (size_t)limit.rlim_cur : largest;
}
#endif

//- sy_measure_stack
/* Leaves a quarter of the stack for the environment and for calls that do not check. */
static void sy_measure_stack(void) {
    char here = 0;
    sy_stack_limit = SY_STACK_POSITION(&here) - sy_stack_size() / 4 * 3;
}

//- sy_stack_fault
SY_FAULT static void sy_stack_fault(int line) {
    sy_fault(line, SY_SAY("recursion too deep: the stack is full",
                          "recursão profunda demais: a pilha está cheia"));
}

//- sy_check_depth
/* Stops a recursion that is about to overflow the stack. */
static inline void sy_check_depth(int line) {
    char here;
    if (SY_STACK_POSITION(&here) < sy_stack_limit) {
        sy_stack_fault(line);
    }
}

//- sy_check_frame
#include <stdint.h>
/* Publishing an address in the caller's frame keeps the compiler from reusing that frame,
 * which would turn an endless recursion into an endless loop. */
static inline void sy_check_frame(char *frame, int line) {
    static volatile uintptr_t latest;
    latest = (uintptr_t)frame;
    (void)latest;
    if (SY_STACK_POSITION(frame) < sy_stack_limit) {
        sy_stack_fault(line);
    }
}

//- sy_check_stack
#define sy_check_stack(line) sy_check_frame(&(char){0}, line)

//- sy_use_utf8
#if defined(_WIN32)
/* A Windows console shows accents rightly only once it is told that the text is UTF-8. */
__declspec(dllimport) int __stdcall SetConsoleOutputCP(unsigned int page);
__declspec(dllimport) int __stdcall SetConsoleCP(unsigned int page);
#if defined(__GNUC__)
__attribute__((constructor))
#endif
static void sy_use_utf8(void) {
    SetConsoleOutputCP(65001);
    SetConsoleCP(65001);
}
#if defined(_MSC_VER) && !defined(__GNUC__)
#pragma section(".CRT$XCU", read)
__declspec(allocate(".CRT$XCU")) void (*sy_at_start)(void) = sy_use_utf8;
#endif
#endif
