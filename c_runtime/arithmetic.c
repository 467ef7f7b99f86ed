/* The arithmetic that C's operators leave undefined, or do not have. */

//- sy_divide
/* a / b, or a fault if b is 0. C's own may also crash on the smallest int and -1.
 * pt: a / b, ou um erro se b é 0. A divisão de C também pode travar com o menor int e -1. */
static inline int sy_divide(int a, int b, int line) {
    sy_require(b != 0, line, SY_SAY(Division, "%d"), a);
    return b == -1 ? (int)(0u - (unsigned)a) : a / b;
}

//- sy_remainder
/* a % b, or a fault if b is 0. C's own may also crash on the smallest int and -1.
 * pt: a % b, ou um erro se b é 0. O resto de C também pode travar com o menor int e -1. */
static inline int sy_remainder(int a, int b, int line) {
    sy_require(b != 0, line, SY_SAY(Division, "%d"), a);
    return b == -1 ? 0 : a % b;
}

//- sy_long_divide
/* a / b, or a fault if b is 0. C's own may also crash on the smallest value and -1.
 * pt: a / b, ou um erro se b é 0. A divisão de C também pode travar com o menor valor e -1. */
static inline long long sy_long_divide(long long a, long long b, int line) {
    sy_require(b != 0, line, SY_SAY(Division, "%lld"), a);
    return b == -1 ? (long long)(0ull - (unsigned long long)a) : a / b;
}

//- sy_long_remainder
/* a % b, or a fault if b is 0. C's own may also crash on the smallest value and -1.
 * pt: a % b, ou um erro se b é 0. O resto de C também pode travar com o menor valor e -1. */
static inline long long sy_long_remainder(long long a, long long b, int line) {
    sy_require(b != 0, line, SY_SAY(Division, "%lld"), a);
    return b == -1 ? 0 : a % b;
}

//- sy_float_divide
/* a / b, where b is always zero. Written out, Microsoft's compiler would refuse it.
 * pt: a / b, com b sempre zero. Escrita direto, o compilador da Microsoft a recusaria. */
static double sy_float_divide(double a, double b) {
    return a / b;
}

//- sy_divisor
/* The divisor, or a fault if it is 0.
 * pt: O divisor, ou um erro se ele é 0. */
static inline double sy_divisor(double divisor, int line) {
    sy_require(divisor != 0, line, SY_SAY(FloatDivision));
    return divisor;
}

//- sy_long_power
/* base to the power of exponent, or a fault if that is negative.
 * pt: base elevada a exponent, ou um erro se ele é negativo. */
static long long sy_long_power(long long base, long long exponent, int line) {
    unsigned long long result = 1, square = (unsigned long long)base;
    sy_require(exponent >= 0, line, SY_SAY(Exponent, "%lld"), exponent);
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) {
            result *= square;
        }
        square *= square;
    }
    return (long long)result;
}

//- sy_power
/* base to the power of exponent, or a fault if that is negative.
 * pt: base elevada a exponent, ou um erro se ele é negativo. */
static int sy_power(int base, int exponent, int line) {
    return (int)(unsigned)sy_long_power(base, exponent, line);
}

//- sy_advance
#include <limits.h>
/* counter + step, stopping at the ends of the int range.
 * pt: counter + step, parando nos limites de int. */
static inline int sy_advance(int counter, int step) {
    long long next = (long long)counter + step;
    return next > INT_MAX ? INT_MAX : next < INT_MIN ? INT_MIN : (int)next;
}

//- sy_fit
#include <limits.h>
/* The exact result of `a symbol b`, which must fit in an int.
 * pt: O resultado exato de `a symbol b`, que precisa caber em um int. */
static inline int sy_fit(long long result, int a, char symbol, int b, int line) {
    sy_require(result >= INT_MIN && result <= INT_MAX, line,
               SY_SAY(Overflow, "%d", "%c", "%d"), a, symbol, b);
    return (int)result;
}

//- sy_checked_add
/* a + b, or a fault if it overflows.
 * pt: a + b, ou um erro se estourar. */
static inline int sy_checked_add(int a, int b, int line) {
    return sy_fit((long long)a + b, a, '+', b, line);
}

//- sy_checked_subtract
/* a - b, or a fault if it overflows.
 * pt: a - b, ou um erro se estourar. */
static inline int sy_checked_subtract(int a, int b, int line) {
    return sy_fit((long long)a - b, a, '-', b, line);
}

//- sy_checked_multiply
/* a * b, or a fault if it overflows.
 * pt: a * b, ou um erro se estourar. */
static inline int sy_checked_multiply(int a, int b, int line) {
    return sy_fit((long long)a * b, a, '*', b, line);
}

//- sy_checked_divide
/* a / b, or a fault if b is 0 or it overflows.
 * pt: a / b, ou um erro se b é 0 ou se estourar. */
static inline int sy_checked_divide(int a, int b, int line) {
    return sy_fit(b == -1 ? -(long long)a : sy_divide(a, b, line), a, '/', b, line);
}

//- sy_checked_power
/* A power, or a fault if it overflows.
 * pt: Uma potência, ou um erro se estourar. */
static int sy_checked_power(int base, int exponent, int line) {
    int result = 1;
    if (exponent < 0 || (base >= -1 && base <= 1)) {
        return sy_power(base, exponent, line);
    }
    for (int i = 0; i < exponent; i++) {
        result = sy_fit((long long)result * base, base, '^', exponent, line);
    }
    return result;
}

//- sy_wrapping_add
/* a + b, wrapping around under any compiler flags.
 * pt: a + b, dando a volta com quaisquer opções do compilador. */
static inline long long sy_wrapping_add(long long a, long long b) {
    return (long long)((unsigned long long)a + (unsigned long long)b);
}

//- sy_wrapping_subtract
/* a - b, wrapping around under any compiler flags.
 * pt: a - b, dando a volta com quaisquer opções do compilador. */
static inline long long sy_wrapping_subtract(long long a, long long b) {
    return (long long)((unsigned long long)a - (unsigned long long)b);
}

//- sy_wrapping_multiply
/* a * b, wrapping around under any compiler flags.
 * pt: a * b, dando a volta com quaisquer opções do compilador. */
static inline long long sy_wrapping_multiply(long long a, long long b) {
    return (long long)((unsigned long long)a * (unsigned long long)b);
}

//- sy_shift_count
/* The count, or a fault if it is not from 0 to 63.
 * pt: A contagem, ou um erro se não está entre 0 e 63. */
static inline long long sy_shift_count(long long count, int line) {
    sy_require(count >= 0 && count <= 63, line, SY_SAY(Shift, "%lld"), count);
    return count;
}

//- sy_shift_left plain
/* value << count, which C leaves undefined for a negative value.
 * pt: value << count, que C deixa indefinido para um valor negativo. */
static inline long long sy_shift_left(long long value, long long count) {
    return (long long)((unsigned long long)value << count);
}

//- sy_truncate
/* Drops the fraction; a fault if the rest is too large.
 * pt: Descarta a fração; um erro se o resto é grande demais. */
static inline long long sy_truncate(double value, int line) {
    sy_require(value >= -9223372036854775808.0 && value < 9223372036854775808.0, line,
               SY_SAY(TooLarge, "%g"), value);
    return (long long)value;
}

//- sy_to_float plain
/* (double)n. Beside a constant zero, gcc folds the cast itself so that 0.0 - 0 gives -0.0.
 * pt: (double)n. Junto de um zero constante, o gcc simplifica a conversão e 0.0 - 0 dá -0.0. */
static inline double sy_to_float(long long n) {
    return (double)n;
}

//- sy_compare plain
/* Negative, zero or positive, like strcmp. It stands in where C would warn that the answer never varies.
 * pt: Negativo, zero ou positivo, como strcmp. É usada onde C avisaria que a resposta nunca muda. */
static inline int sy_compare(long long a, long long b) {
    return (a > b) - (a < b);
}
