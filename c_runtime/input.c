/* Input. It is read in blocks rather than through stdio, so output is flushed only when the
 * program is really about to wait. */

//- sy_input
static struct { unsigned char bytes[1 << 16]; int next, end, has_started, is_utf16; } sy_input;

//- sy_refill
#include <stdio.h>
#if defined(_WIN32)
#include <io.h>
#define SY_READ _read
#else
#include <unistd.h>
#define SY_READ read
#endif
/* Waits for more input; false at its end. A byte-order mark at the very start is skipped. */
static int sy_refill(void) {
    unsigned char *bytes = sy_input.bytes;
    int count = 0, got;
    fflush(stdout);
    do {
        got = (int)SY_READ(0, bytes + count, sizeof sy_input.bytes - (unsigned)count);
        count += got > 0 ? got : 0;
    } while (got > 0 && !sy_input.has_started && bytes[0] == 0xEF && count < 4);
    int has_mark = count >= 3 && bytes[0] == 0xEF && bytes[1] == 0xBB && bytes[2] == 0xBF;
    sy_input.next = has_mark && !sy_input.has_started ? 3 : 0;
    sy_input.is_utf16 |= !sy_input.has_started && count >= 2 && bytes[0] + bytes[1] == 0xFF + 0xFE;
    sy_input.end = sy_input.is_utf16 ? 0 : count;
    sy_input.has_started = 1;
    return sy_input.next < sy_input.end;
}

//- sy_peek
/* The next byte of input, or -1 at its end. */
static inline int sy_peek(void) {
    return sy_input.next < sy_input.end || sy_refill() ? sy_input.bytes[sy_input.next] : -1;
}

//- sy_is_blank
static inline int sy_is_blank(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

//- sy_end_fault
SY_FAULT static void sy_end_fault(const char *expected, int line) {
    if (sy_input.is_utf16) {
        sy_fault(line, SY_SAY("the input is in UTF-16; save it as UTF-8",
                              "a entrada está em UTF-16; salve-a como UTF-8"));
    }
    sy_fault(line, SY_SAY("expected %s, found the end of the input",
                          "era esperado %s, mas a entrada acabou"), expected);
}

//- sy_skip_blanks
/* Moves to the next word, which must exist. */
static void sy_skip_blanks(const char *expected, int line) {
    while (sy_is_blank(sy_peek())) {
        sy_input.next++;
    }
    if (sy_peek() < 0) {
        sy_end_fault(expected, line);
    }
}

//- sy_word
/* The latest word read. Its memory is reused, and freed when the program ends. */
static sy_string sy_word = SY_EMPTY;

//- sy_free_word
static void sy_free_word(void) {
    sy_free(&sy_word);
}

//- sy_next_word
#include <stdlib.h>
static const char *sy_next_word(const char *expected, int line) {
    sy_skip_blanks(expected, line);
    if (sy_word.capacity == 0) {
        sy_grow(&sy_word, 32);
        atexit(sy_free_word);
    }
    sy_word.length = 0;
    sy_word.text[0] = '\0';
    for (int c = sy_peek(); c >= 0 && !sy_is_blank(c); c = sy_peek()) {
        sy_append_char(&sy_word, (unsigned char)c);
        sy_input.next++;
    }
    return sy_word.text;
}

//- sy_word_fault
#include <string.h>
SY_FAULT static void sy_word_fault(const char *expected, const char *word, int line) {
    sy_fault(line, SY_SAY("expected %s, found \"%.60s%s\"",
                          "era esperado %s, mas veio \"%.60s%s\""),
             expected, word, strlen(word) > 60 ? "..." : "");
}

//- sy_only_blanks
static int sy_only_blanks(const char *text) {
    while (sy_is_blank(*text)) {
        text++;
    }
    return *text == '\0';
}

//- sy_to_integer
/* An optional sign and digits, from -largest - 1 to largest; blanks around them are ignored. */
static long long sy_to_integer(const char *word, long long largest, int line) {
    const char *next = word;
    while (sy_is_blank(*next)) {
        next++;
    }
    int is_negative = *next == '-';
    const char *digits = next += *next == '-' || *next == '+';
    unsigned long long value = 0, limit = (unsigned long long)largest + (unsigned)is_negative;
    for (; *next >= '0' && *next <= '9'; next++) {
        value = value > limit / 10 ? limit + 1 : value * 10 + (unsigned)(*next - '0');
    }
    if (next == digits || !sy_only_blanks(next)) {
        sy_word_fault(SY_SAY("an integer", "um inteiro"), word, line);
    }
    if (value > limit) {
        sy_fault(line, SY_SAY("expected an integer from %lld to %lld, found %.60s",
                              "era esperado um inteiro de %lld a %lld, mas veio %.60s"),
                 -largest - 1, largest, word);
    }
    return (long long)(is_negative ? 0 - value : value);
}

//- sy_read_int
#include <stdint.h>
static int32_t sy_read_int(int line) {
    return (int32_t)sy_to_integer(sy_next_word(SY_SAY("an integer", "um inteiro"), line), INT32_MAX, line);
}

//- sy_parse_long
#include <limits.h>
static long long sy_parse_long(const char *text, int line) {
    return sy_to_integer(text, LLONG_MAX, line);
}

//- sy_read_long
static long long sy_read_long(int line) {
    return sy_parse_long(sy_next_word(SY_SAY("an integer", "um inteiro"), line), line);
}

//- sy_parse_float
#include <stdlib.h>
#include <string.h>
/* Digits, then perhaps a fraction after a point or a comma, then perhaps an exponent. */
static double sy_parse_float(const char *text, int line) {
    const char *const decimal = "0123456789", *first = text + strspn(text, " \t\n\v\f\r");
    first += *first == '-' || *first == '+';
    size_t whole = strspn(first, decimal);
    const char *mark = first + whole;
    size_t fraction = *mark == '.' || *mark == ',' ? strspn(mark + 1, decimal) : 0;
    const char *end = fraction > 0 ? mark + 1 + fraction : mark;
    if (*mark == ',' && whole >= 1 && whole <= 3 && *first != '0' && fraction == 3 && sy_only_blanks(end)) {
        sy_fault(line, SY_SAY("the comma in \"%.60s\" could mark thousands or decimals; use a point for decimals, and no mark for thousands",
                              "a vírgula em \"%.60s\" pode marcar milhares ou decimais; use ponto para decimais, e nenhuma marca para milhares"),
                 text);
    }
    if (*end == 'e' || *end == 'E') {
        const char *exponent = end + 1 + (end[1] == '-' || end[1] == '+');
        end = strspn(exponent, decimal) > 0 ? exponent + strspn(exponent, decimal) : end;
    }
    if (whole == 0 || !sy_only_blanks(end)) {
        sy_word_fault(SY_SAY("a number", "um número"), text, line);
    }
    if (*mark != ',') {
        return strtod(text, NULL);
    }
    sy_string with_point = sy_copy(text);
    with_point.text[mark - text] = '.';
    double value = strtod(with_point.text, NULL);
    sy_free(&with_point);
    return value;
}

//- sy_read_float
static double sy_read_float(int line) {
    return sy_parse_float(sy_next_word(SY_SAY("a number", "um número"), line), line);
}

//- sy_read_char
static unsigned char sy_read_char(int line) {
    sy_skip_blanks(SY_SAY("a character", "um caractere"), line);
    return sy_input.bytes[sy_input.next++];
}

//- sy_is_word
/* Whether `word` is `lower`, in any letter case. */
static int sy_is_word(const char *word, const char *lower) {
    for (; *lower != '\0' && (*word == *lower || *word == *lower - 'a' + 'A'); lower++) {
        word++;
    }
    return *lower == '\0' && *word == '\0';
}

//- sy_read_bool
#include <stdbool.h>
#include <stdio.h>
static bool sy_read_bool(const char *yes, const char *no, int line) {
    char expected[32];
    snprintf(expected, sizeof expected, SY_SAY("%.5s or %.5s", "%.5s ou %.5s"), yes, no);
    const char *word = sy_next_word(expected, line);
    if (!sy_is_word(word, yes) && !sy_is_word(word, no)) {
        sy_word_fault(expected, word, line);
    }
    return sy_is_word(word, yes);
}

//- sy_read_word
/* A new string with the next word. */
static sy_string sy_read_word(int line) {
    return sy_copy(sy_next_word(SY_SAY("a word", "uma palavra"), line));
}

//- sy_read_line
/* A new string with the rest of the line, without its LF or CRLF. */
static sy_string sy_read_line(int line) {
    sy_string text = SY_EMPTY;
    if (sy_peek() < 0) {
        sy_end_fault(SY_SAY("a line", "um texto"), line);
    }
    for (int c = sy_peek(); c >= 0; c = sy_peek()) {
        sy_input.next++;
        if (c == '\n') {
            break;
        }
        if (c != '\r' || sy_peek() != '\n') {
            sy_append_char(&text, (unsigned char)c);
        }
    }
    return text;
}
