/* Values as text. A text is only lent, so there is nothing to free. */

//- sy_char_text
/* A character as a string, so that the empty one prints as nothing. */
static const char *sy_char_text(unsigned char c) {
    static char texts[256][2];
    texts[c][0] = (char)c;
    return texts[c];
}

//- SY_LENT_TEXTS
#define SY_LENT_TEXTS 128

//- sy_text_buffer
/* The next of a ring of buffers. A number's text is used before the ring comes round. */
static char *sy_text_buffer(void) {
    static char ring[SY_LENT_TEXTS][128];
    static unsigned next;
    return ring[next++ % SY_LENT_TEXTS];
}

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

//- sy_shortest_text
#include <stdio.h>
#include <stdlib.h>
/* Uses the least precision with which `format` reads back as the same number. */
static const char *sy_shortest_text(const char *format, double value) {
    char *buffer = sy_text_buffer();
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
/* A number in scientific notation, with the fewest digits that read back exactly. */
static const char *sy_scientific_text(double value) {
    return sy_shortest_text("%.*e", value);
}

//- sy_integer_text
#include <stdio.h>
/* An integer's digits. */
static char *sy_integer_text(long long value) {
    char *buffer = sy_text_buffer();
    snprintf(buffer, 32, "%lld", value);
    return buffer;
}

//- sy_number_text
/* A whole number has no point; any other gets the fewest digits that read back exactly. */
static const char *sy_number_text(double value) {
    if (value > -1e15 && value < 1e15 && value == (double)(long long)value) {
        return sy_integer_text((long long)value);
    }
    return sy_shortest_text("%.*g", value);
}

//- sy_compact_text
#include <stdio.h>
#include <string.h>
/* Past eight digits, scientific notation with no digit lost: 1.25e9. */
static const char *sy_compact_text(long long value) {
    char *buffer = sy_integer_text(value), *digits = buffer + (value < 0);
    int count = (int)strlen(digits), kept = count;
    if (count > 8) {
        while (digits[kept - 1] == '0') {
            kept--;
        }
        if (kept > 1) {
            memmove(digits + 2, digits + 1, (size_t)kept++);
            digits[1] = '.';
        }
        snprintf(digits + kept, 8, "e%d", (count - 1) % 100);
    }
    return buffer;
}

//- sy_decimals
static long long sy_decimals(long long decimals, int line) {
    if (decimals < 0 || decimals > 99) {
        sy_fault(line, SY_SAY("%lld decimals is not from 0 to 99",
                              "%lld casas decimais não está entre 0 e 99"), decimals);
    }
    return decimals;
}

//- sy_real_text
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
/* With this many decimals; past eight digits in all, scientific with a bare exponent. */
static const char *sy_real_text(double value, long long decimals) {
    char *buffer = sy_text_buffer();
    const char *special = sy_special_text(value, "+infinity", "-infinity");
    if (special != NULL) {
        return special;
    }
    int length = snprintf(buffer, 128, "%.*f", (int)decimals, value);
    if (length - (buffer[0] == '-') - (decimals > 0) > 8) {
        snprintf(buffer, 128, "%.*e", (int)decimals, value);
        char *exponent = strchr(buffer, 'e') + 1;
        snprintf(exponent, 12, "%d", atoi(exponent));
    }
    return buffer;
}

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

//- sy_print_wrapped_and_check
#define sy_print_wrapped_and_check(...) (sy_print_wrapped(__VA_ARGS__), sy_check_output())
