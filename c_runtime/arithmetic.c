/* The arithmetic that C's operators leave undefined, or do not have. */

//- sy_division_fault
SY_FAULT static void sy_division_fault(long long dividend, int line) {
    sy_fault(line, SY_SAY("division of %lld by zero", "divisão de %lld por zero"), dividend);
}

//- sy_divide
#include <stdint.h>
/* a / b. C's own may crash when b is 0, or when it is -1 and a is the smallest int. */
static inline int32_t sy_divide(int32_t a, int32_t b, int line) {
    if (b == 0) {
        sy_division_fault(a, line);
    }
    return b == -1 ? (int32_t)(0u - (uint32_t)a) : a / b;
}

//- sy_remainder
#include <stdint.h>
/* a % b. C's own may crash when b is 0, or when it is -1 and a is the smallest int. */
static inline int32_t sy_remainder(int32_t a, int32_t b, int line) {
    if (b == 0) {
        sy_division_fault(a, line);
    }
    return b == -1 ? 0 : a % b;
}

//- sy_long_divide
/* a / b. C's own may crash when b is 0, or when it is -1 and a is the smallest value. */
static inline long long sy_long_divide(long long a, long long b, int line) {
    if (b == 0) {
        sy_division_fault(a, line);
    }
    return b == -1 ? (long long)(0ull - (unsigned long long)a) : a / b;
}

//- sy_long_remainder
/* a % b. C's own may crash when b is 0, or when it is -1 and a is the smallest value. */
static inline long long sy_long_remainder(long long a, long long b, int line) {
    if (b == 0) {
        sy_division_fault(a, line);
    }
    return b == -1 ? 0 : a % b;
}

//- sy_float_divide
/* a / b, where b is always zero. Written out, Microsoft's compiler would refuse it. */
static double sy_float_divide(double a, double b) {
    return a / b;
}

//- sy_divisor
/* A divisor, which must not be zero. */
static inline double sy_divisor(double divisor, int line) {
    if (divisor == 0) {
        sy_fault(line, SY_SAY("division by zero", "divisão por zero"));
    }
    return divisor;
}

//- sy_long_power
/* base to the power of exponent, by repeated squaring; it wraps. */
static long long sy_long_power(long long base, long long exponent, int line) {
    unsigned long long result = 1, square = (unsigned long long)base;
    if (exponent < 0) {
        sy_fault(line, SY_SAY("negative exponent %lld in an integer power",
                              "expoente negativo %lld em uma potência de inteiros"), exponent);
    }
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) {
            result *= square;
        }
        square *= square;
    }
    return (long long)result;
}

//- sy_power
#include <stdint.h>
static int32_t sy_power(int32_t base, int32_t exponent, int line) {
    return (int32_t)(uint32_t)sy_long_power(base, exponent, line);
}

//- sy_advance
#include <stdint.h>
/* counter + step, stopping at the ends of the int range, so that the loop ends there. */
static inline int32_t sy_advance(int32_t counter, int32_t step) {
    int64_t next = (int64_t)counter + step;
    return next > INT32_MAX ? INT32_MAX : next < INT32_MIN ? INT32_MIN : (int32_t)next;
}

//- sy_fit
#include <stdint.h>
/* The exact result of `a symbol b`, which must fit in an int. */
static inline int32_t sy_fit(int64_t result, int32_t a, char symbol, int32_t b, int line) {
    if (result < INT32_MIN || result > INT32_MAX) {
        sy_fault(line, SY_SAY("integer overflow in %d %c %d",
                              "estouro de inteiro em %d %c %d"), (int)a, symbol, (int)b);
    }
    return (int32_t)result;
}

//- sy_checked_add
static inline int32_t sy_checked_add(int32_t a, int32_t b, int line) {
    return sy_fit((int64_t)a + b, a, '+', b, line);
}

//- sy_checked_subtract
static inline int32_t sy_checked_subtract(int32_t a, int32_t b, int line) {
    return sy_fit((int64_t)a - b, a, '-', b, line);
}

//- sy_checked_multiply
static inline int32_t sy_checked_multiply(int32_t a, int32_t b, int line) {
    return sy_fit((int64_t)a * b, a, '*', b, line);
}

//- sy_checked_divide
static inline int32_t sy_checked_divide(int32_t a, int32_t b, int line) {
    return sy_fit(b == -1 ? -(int64_t)a : sy_divide(a, b, line), a, '/', b, line);
}

//- sy_checked_power
static int32_t sy_checked_power(int32_t base, int32_t exponent, int line) {
    int32_t result = 1;
    if (exponent < 0 || (base >= -1 && base <= 1)) {
        return sy_power(base, exponent, line);
    }
    for (int32_t i = 0; i < exponent; i++) {
        result = sy_fit((int64_t)result * base, base, '^', exponent, line);
    }
    return result;
}

//- sy_wrapping_add
/* Unsigned arithmetic wraps under any compiler flags. */
static inline long long sy_wrapping_add(long long a, long long b) {
    return (long long)((unsigned long long)a + (unsigned long long)b);
}

//- sy_wrapping_subtract
static inline long long sy_wrapping_subtract(long long a, long long b) {
    return (long long)((unsigned long long)a - (unsigned long long)b);
}

//- sy_wrapping_multiply
static inline long long sy_wrapping_multiply(long long a, long long b) {
    return (long long)((unsigned long long)a * (unsigned long long)b);
}

//- sy_shift_count
static inline long long sy_shift_count(long long count, int line) {
    if (count < 0 || count > 63) {
        sy_fault(line, SY_SAY("shift count %lld is not from 0 to 63",
                              "o deslocamento %lld não está entre 0 e 63"), count);
    }
    return count;
}

//- sy_shift_left
/* C leaves a shift of a negative value undefined; as unsigned it wraps. */
static inline long long sy_shift_left(long long value, long long count) {
    return (long long)((unsigned long long)value << count);
}

//- sy_truncate
/* Drops the fraction; the rest must fit in an int. */
static inline long long sy_truncate(double value, int line) {
    if (!(value >= -9223372036854775808.0 && value < 9223372036854775808.0)) {
        sy_fault(line, SY_SAY("%g does not fit in an int", "%g não cabe em um int"), value);
    }
    return (long long)value;
}

//- sy_to_float
/* (double)n. Beside a constant zero, gcc folds the cast itself so that 0.0 - 0 gives -0.0. */
static inline double sy_to_float(long long n) {
    return (double)n;
}

//- sy_compare
/* Negative, zero or positive, like strcmp. It stands in where the answer never varies,
 * which a C compiler would warn of. */
static inline int sy_compare(long long a, long long b) {
    return (a > b) - (a < b);
}
