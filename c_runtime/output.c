/* Values as text. A text is only lent, so there is nothing to free. */

//- sy_char_as_string
/* A character as a string; the empty one gives "".
 * pt: Um caractere como string; o vazio dá "". */
static const char *sy_char_as_string(unsigned char c) {
    static char texts[256][2];
    texts[c][0] = (char)c;
    return texts[c];
}

//- SY_LENT_TEXTS
#define SY_LENT_TEXTS 128

//- sy_text_buffer
/* The next of a ring of buffers. A number's text is used before the ring comes round.
 * pt: O próximo de um anel de buffers. O texto de um número é usado antes de o anel dar a volta. */
static char *sy_text_buffer(void) {
    static char ring[SY_LENT_TEXTS][128];
    static unsigned next;
    return ring[next++ % SY_LENT_TEXTS];
}

//- sy_no_minus_nan
/* The same number, but a NaN prints as nan, not -nan.
 * pt: O mesmo número, mas um NaN sai como nan, não -nan. */
static double sy_no_minus_nan(double value) {
    const union { unsigned long long bits; double value; } plain = {0x7FF8000000000000};
    return value != value ? plain.value : value;
}

//- sy_special_text
#include <float.h>
#include <stddef.h>
/* The text of a NaN or an infinity; NULL for any other number.
 * pt: O texto de um NaN ou de um infinito; NULL para qualquer outro número. */
static const char *sy_special_text(double value, const char *above, const char *below) {
    return value != value ? "nan" : value > DBL_MAX ? above : value < -DBL_MAX ? below : NULL;
}

//- sy_shortest_text
#include <stdio.h>
#include <stdlib.h>
/* Uses the least precision with which `format` reads back as the same number.
 * pt: Usa a menor precisão com que `format` é relido como o mesmo número. */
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
/* A number in scientific notation, with the fewest exact digits.
 * pt: Um número em notação científica, com o mínimo de dígitos exatos. */
static const char *sy_scientific_text(double value) {
    return sy_shortest_text("%.*e", value);
}

//- sy_integer_text
#include <stdio.h>
/* An integer's digits.
 * pt: Os dígitos de um inteiro. */
static char *sy_integer_text(long long value) {
    char *buffer = sy_text_buffer();
    snprintf(buffer, 32, "%lld", value);
    return buffer;
}

//- sy_number_text
/* A number with the fewest exact digits; a whole one has no point.
 * pt: Um número com o mínimo de dígitos exatos; se inteiro, sem ponto. */
static const char *sy_number_text(double value) {
    if (value > -1e15 && value < 1e15 && value == (double)(long long)value) {
        return sy_integer_text((long long)value);
    }
    return sy_shortest_text("%.*g", value);
}

//- sy_compact_text
#include <stdio.h>
#include <string.h>
/* An integer's digits; past eight, as in 1.25e9.
 * pt: Os dígitos de um inteiro; além de oito, como em 1.25e9. */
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
/* The decimals, or a fault if not from 0 to 99.
 * pt: As casas decimais, ou um erro se não estão entre 0 e 99. */
static long long sy_decimals(long long decimals, int line) {
    if (decimals < 0 || decimals > 99) {
        sy_fault(line, SY_SAY(Decimals, "%lld"), decimals);
    }
    return decimals;
}

//- sy_real_text
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
/* A number with these decimals; past eight digits, as in 1.23e6.
 * pt: Um número com estas casas decimais; além de oito dígitos, como em 1.23e6. */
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
/* Prints text with at most `width` characters on a line.
 * pt: Imprime um texto com até `width` caracteres por linha. */
static void sy_print_wrapped(const char *text, long long width, int line) {
    long long column = 0;
    if (width < 1) {
        sy_fault(line, SY_SAY(Width, "%lld"), width);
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
/* sy_print_wrapped, and then a look at whether it could be written.
 * pt: sy_print_wrapped, e depois confere se a saída foi gravada. */
#define sy_print_wrapped_and_check(...) (sy_print_wrapped(__VA_ARGS__), sy_check_output())
