/* Values as text. Each sy_..._text macro lends its helper a buffer that lasts to the end of the
 * enclosing block, so there is nothing to free. */

//- sy_char_text
/* A character as a string, so that the empty one prints as nothing. */
#define sy_char_text(c) ((char[2]){(char)(c), '\0'})

//- sy_plain_nan
/* printf would show a NaN whose sign bit is set as "-nan". */
static double sy_plain_nan(double value) {
    const union { unsigned long long bits; double value; } plain = {0x7FF8000000000000};
    return value != value ? plain.value : value;
}

//- sy_special_text
#include <float.h>
#include <stddef.h>
/* The text of a NaN or an infinity; NULL for any other number. */
static const char *sy_special_text(double value, const char *above, const char *below) {
    return value != value ? "nan" : value > DBL_MAX ? above : value < -DBL_MAX ? below : NULL;
}

//- sy_write_shortest
#include <stdio.h>
#include <stdlib.h>
/* Uses the least precision with which `format` reads back as the same number. */
static const char *sy_write_shortest(char *buffer, const char *format, double value) {
    const char *special = sy_special_text(value, "inf", "-inf");
    for (int precision = 1; special == NULL && precision <= 17; precision++) {
        snprintf(buffer, 32, format, precision, value);
        if (strtod(buffer, NULL) == value) {
            break;
        }
    }
    return special != NULL ? special : buffer;
}

//- sy_scientific_text
#define sy_scientific_text(x) sy_write_shortest((char[32]){0}, "%.*e", x)

//- sy_write_number
#include <stdio.h>
/* A whole number has no point; any other gets the fewest digits that read back exactly. */
static const char *sy_write_number(char *buffer, double value) {
    if (value > -1e15 && value < 1e15 && value == (double)(long long)value) {
        snprintf(buffer, 32, "%lld", (long long)value);
        return buffer;
    }
    return sy_write_shortest(buffer, "%.*g", value);
}

//- sy_number_text
#define sy_number_text(x) sy_write_number((char[32]){0}, x)

//- sy_write_integer
#include <stdio.h>
static const char *sy_write_integer(char *buffer, long long value) {
    snprintf(buffer, 32, "%lld", value);
    return buffer;
}

//- sy_integer_text
#define sy_integer_text(n) sy_write_integer((char[32]){0}, n)

//- sy_write_compact
#include <stdio.h>
#include <string.h>
/* Past eight digits, scientific notation with no digit lost: 1.25e9. */
static const char *sy_write_compact(char *buffer, long long value) {
    char *digits = buffer + (value < 0);
    int count = (int)strlen(sy_write_integer(buffer, value)) - (value < 0), kept = count;
    if (count > 8) {
        while (digits[kept - 1] == '0') {
            kept--;
        }
        if (kept > 1) {
            memmove(digits + 2, digits + 1, (size_t)kept++);
            digits[1] = '.';
        }
        sprintf(digits + kept, "e%d", (count - 1) % 100);
    }
    return buffer;
}

//- sy_compact_text
#define sy_compact_text(n) sy_write_compact((char[40]){0}, n)

//- sy_decimals
static long long sy_decimals(long long decimals, int line) {
    if (decimals < 0 || decimals > 99) {
        sy_fault(line, SY_SAY("%lld decimals is not from 0 to 99",
                              "%lld casas decimais não está entre 0 e 99"), decimals);
    }
    return decimals;
}

//- sy_write_real
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
/* With this many decimals; past eight digits in all, scientific with a bare exponent. */
static const char *sy_write_real(char *buffer, double value, long long decimals) {
    const char *special = sy_special_text(value, "+infinity", "-infinity");
    if (special != NULL) {
        return special;
    }
    int length = snprintf(buffer, 128, "%.*f", (int)decimals, value);
    if (length - (buffer[0] == '-') - (decimals > 0) > 8) {
        snprintf(buffer, 128, "%.*e", (int)decimals, value);
        char *exponent = strchr(buffer, 'e') + 1;
        sprintf(exponent, "%d", atoi(exponent));
    }
    return buffer;
}

//- sy_real_text
#define sy_real_text(x, decimals) sy_write_real((char[128]){0}, x, decimals)

//- sy_print_wrapped
#include <stdio.h>
/* Prints text with at most `width` characters on a line. */
static void sy_print_wrapped(const char *text, long long width, int line) {
    long long column = 0;
    if (width < 1) {
        sy_fault(line, SY_SAY("line width %lld is less than 1",
                              "a largura de linha %lld é menor que 1"), width);
    }
    for (; *text != '\0'; text++) {
        int starts_character = (*text & 0xC0) != 0x80;
        if (*text == '\n') {
            column = 0;
        } else if (starts_character && column++ == width) {
            putchar('\n');
            column = 1;
        }
        putchar(*text);
    }
}
