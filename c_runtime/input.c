/* Input. It is read in blocks rather than through stdio, so output is flushed only when the
 * program is really about to wait. */

//- sy_input
/* What has been read, as UTF-8, and how much of it has been used.
 * pt: O que foi lido, em UTF-8, e quanto já foi usado. */
static struct { unsigned char bytes[1 << 16]; int next, end; } sy_input;

//- sy_decode
/* Adds the whole UTF-16 characters in `raw` to the input, and gives how many bytes they took.
 * pt: Junta à entrada os caracteres UTF-16 inteiros de `raw` e diz quantos bytes usou. */
SY_LIGHT static int sy_decode(const unsigned char *raw, int count, int high) {
    int at = 0;
    for (; at + 2 <= count; at += 2) {
        long code = raw[at + high] * 256L + raw[at + 1 - high];
        if (code >> 10 == 0x36 && at + 4 > count) {
            break;
        } else if (code >> 10 == 0x36 && raw[at + 2 + high] >> 2 == 0x37) {
            at += 2;
            code = (code - 0xD7C0) * 1024 + raw[at + high] % 4 * 256 + raw[at + 1 - high];
        } else if (code >> 11 == 0x1B) {
            code = 0xFFFD; /* Half a character.
             * pt: Meio caractere. */
        }
        int more = (code > 0x7F) + (code > 0x7FF) + (code > 0xFFFF);
        sy_input.bytes[sy_input.end++] = (unsigned char)((more > 0) * (0xFF80 >> more) | code >> 6 * more);
        while (more-- > 0) {
            sy_input.bytes[sy_input.end++] = (unsigned char)(0x80 | (code >> 6 * more & 0x3F));
        }
    }
    return at;
}

//- sy_refill
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#if defined(_WIN32)
#include <io.h>
#if !defined(SY_READ)
#define SY_READ _read
#endif
#else
/* As in <unistd.h>, which would add to the time of every build.
 * pt: Como em <unistd.h>, que deixaria toda compilação mais lenta. */
SY_EXTERN ptrdiff_t read(int file, void *bytes, size_t count);
#define SY_READ read
#endif
/* Waits for more input; false at its end. A byte-order mark at the start tells its encoding.
 * pt: Espera mais entrada; falso no fim dela. Uma marca no início indica a codificação. */
SY_LIGHT static int sy_refill(void) {
    static unsigned char raw[1 << 15];
    static int count, has_started, is_utf16, high;
    int got = 1;
#if defined(_WIN32)
    if (!has_started && !_isatty(0)) {
        _setmode(0, 0x8000); /* As bytes: text mode would damage UTF-16.
         * pt: Como bytes: o modo texto estragaria o UTF-16. */
    }
#endif
    fflush(stdout);
    for (sy_input.next = sy_input.end = 0; sy_input.end == 0 && got > 0;) {
        int used = 0;
        got = (int)SY_READ(0, raw + count, sizeof raw - (unsigned)count);
        count += got > 0 ? got : 0;
        if (!has_started && got > 0 && raw[0] >= 0xEF && count < 2 + (raw[0] == 0xEF)) {
            continue;
        } else if (!has_started) {
            is_utf16 = count >= 2 && raw[0] + raw[1] == 0xFF + 0xFE;
            high = raw[0] == 0xFF;
            used = is_utf16 ? 2 : count >= 3 && memcmp(raw, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
            has_started = 1;
        }
        if (is_utf16) {
            used += sy_decode(raw + used, count - used, high);
        } else {
            memcpy(sy_input.bytes, raw + used, (size_t)(sy_input.end = count - used));
            used = count;
        }
        memmove(raw, raw + used, (size_t)(count -= used));
    }
    return sy_input.end > 0;
}

//- sy_peek
/* The next byte of input, or -1 at its end.
 * pt: O próximo byte da entrada, ou -1 no fim dela. */
#define sy_peek() (sy_input.next < sy_input.end || sy_refill() ? sy_input.bytes[sy_input.next] : -1)

//- SY_IS_BLANK
#define SY_IS_BLANK(c) ((c) == ' ' || ((c) >= '\t' && (c) <= '\r'))

//- sy_end_fault
/* Stops the program on input that has run out.
 * pt: Encerra o programa quando a entrada acaba. */
SY_FAULT static void sy_end_fault(const char *expected, int line) {
    sy_fault(line, SY_SAY(InputEnded, "%s"), expected);
}

//- sy_skip_blanks
/* Moves to the next word, which must exist, and gives its first byte.
 * pt: Avança até a próxima palavra, que precisa existir, e dá seu primeiro byte. */
SY_LIGHT static int sy_skip_blanks(const char *expected, int line) {
    int c;
    while (c = sy_peek(), SY_IS_BLANK(c) || c == '\0') {
        sy_input.next++;
    }
    if (c < 0) {
        sy_end_fault(expected, line);
    }
    return c;
}

//- sy_word
/* The latest word read. Its memory is reused, and freed when the program ends.
 * pt: A última palavra lida. Sua memória é reaproveitada e liberada no fim do programa. */
static sy_string sy_word = SY_EMPTY;

//- sy_free_word
/* Frees the latest word.
 * pt: Libera a última palavra. */
SY_LIGHT static void sy_free_word(void) {
    sy_free(&sy_word);
}

//- sy_next_word
#include <stdlib.h>
/* Reads a word, which lasts until the next one.
 * pt: Lê uma palavra, que dura até a próxima. */
SY_LIGHT static const char *sy_next_word(const char *expected, int line) {
    size_t length = 0;
    if (sy_word.capacity == 0) {
        atexit(sy_free_word);
    }
    for (int c = sy_skip_blanks(expected, line); c >= 0 && !SY_IS_BLANK(c); c = sy_peek()) {
        if (length + 1 >= sy_word.capacity) {
            sy_grow(&sy_word, length + 1);
        }
        sy_word.text[length] = (char)c;
        length += c != '\0';
        sy_input.next++;
    }
    sy_word.text[length] = '\0';
    return sy_word.text;
}

//- sy_begun
/* The first bytes of an accented letter, where only those have been read as characters.
 * pt: Os primeiros bytes de uma letra acentuada, quando só eles foram lidos como caracteres. */
static char sy_begun[4];

//- sy_word_fault
#include <string.h>
/* Stops the program on a word of the wrong form.
 * pt: Encerra o programa em uma palavra de forma errada. */
SY_FAULT static void sy_word_fault(const char *expected, const char *word, int line) {
    int shown = 60, is_cut = strlen(word) > 60;
    while (is_cut && shown > 57 && (word[shown] & 0xC0) == 0x80) {
        shown--;
    }
    sy_fault(line, SY_SAY(Word, "%s", "%s%.*s%s"),
             expected, (*word & 0xC0) == 0x80 ? sy_begun : "", shown, word, is_cut ? "..." : "");
}

//- sy_range_fault
/* Stops the program on an integer that is too large.
 * pt: Encerra o programa em um inteiro grande demais. */
SY_FAULT static void sy_range_fault(long long largest, const char *word, int line) {
    sy_fault(line, SY_SAY(Range, "%lld", "%lld", "%.60s"),
             -largest - 1, largest, word);
}

//- sy_read_integer
#include <limits.h>
/* Reads an optional sign and digits, from -largest - 1 to largest.
 * pt: Lê um sinal opcional e dígitos, de -largest - 1 a largest. */
SY_LIGHT static long long sy_read_integer(long long largest, int line) {
    char shown[62] = "";
    int c = sy_skip_blanks(SY_SAY(AnInteger), line), length = 0, others = 0;
    unsigned long long value = 0;
    for (; c >= 0 && !SY_IS_BLANK(c); sy_input.next++, c = sy_peek()) {
        if (c >= '0' && c <= '9') {
            value = value > LLONG_MAX / 10 ? ULLONG_MAX : value * 10 + (unsigned)(c - '0');
        } else {
            others += others < 2 && c != '\0';
        }
        if (length < 61 && c != '\0') {
            shown[length++] = (char)c;
        }
    }
    int is_negative = shown[0] == '-', has_sign = is_negative || shown[0] == '+';
    if (others > has_sign || length == has_sign) {
        sy_word_fault(SY_SAY(AnInteger), shown, line);
    }
    if (value > (unsigned long long)largest + (unsigned)is_negative) {
        sy_range_fault(largest, shown, line);
    }
    return (long long)(is_negative ? 0 - value : value);
}

//- sy_read_int
#include <limits.h>
/* Reads an int, like scanf; bad input is a fault.
 * pt: Lê um int, como scanf; entrada inválida é um erro. */
static int sy_read_int(int line) {
    return (int)sy_read_integer(INT_MAX, line);
}

//- sy_read_long
#include <limits.h>
/* Reads an integer, like scanf; bad input is a fault.
 * pt: Lê um inteiro, como scanf; entrada inválida é um erro. */
static long long sy_read_long(int line) {
    return sy_read_integer(LLONG_MAX, line);
}

//- SY_BLANKS
#define SY_BLANKS " \t\n\v\f\r"

//- sy_only_blanks
#include <string.h>
/* Whether the text holds nothing but blanks.
 * pt: Diz se o texto só tem espaços. */
static int sy_only_blanks(const char *text) {
    return text[strspn(text, SY_BLANKS)] == '\0';
}

//- sy_parse_long
#include <limits.h>
#include <stdlib.h>
#include <string.h>
/* The integer in a text, or a fault.
 * pt: O inteiro que há em um texto, ou um erro. */
static long long sy_parse_long(const char *text, int line) {
    const char *sign = text + strspn(text, SY_BLANKS);
    const char *digits = sign + (*sign == '-' || *sign == '+');
    char *end;
    unsigned long long value = strtoull(digits, &end, 10);
    if (*digits < '0' || *digits > '9' || !sy_only_blanks(end)) {
        sy_word_fault(SY_SAY(AnInteger), text, line);
    }
    if (value > (unsigned long long)LLONG_MAX + (*sign == '-')) {
        sy_range_fault(LLONG_MAX, text, line);
    }
    return (long long)(*sign == '-' ? 0 - value : value);
}

//- sy_parse_float
#include <stdlib.h>
#include <string.h>
/* The number in a text, or a fault. Its decimals may follow a point or a comma.
 * pt: O número que há em um texto, ou um erro. Os decimais vêm após ponto ou vírgula. */
SY_LIGHT static double sy_parse_float(const char *text, int line) {
    const char *const decimal = "0123456789", *first = text + strspn(text, SY_BLANKS);
    first += *first == '-' || *first == '+';
    size_t whole = strspn(first, decimal);
    const char *mark = first + whole;
    size_t fraction = *mark == '.' || *mark == ',' ? strspn(mark + 1, decimal) : 0;
    const char *end = fraction > 0 ? mark + 1 + fraction : mark;
    if (*mark == ',' && whole >= 1 && whole <= 3 && *first != '0' && fraction == 3 && sy_only_blanks(end)) {
        sy_fault(line, SY_SAY(Comma, "%.60s"),
                 text);
    }
    if (*end == 'e' || *end == 'E') {
        const char *exponent = end + 1 + (end[1] == '-' || end[1] == '+');
        end = strspn(exponent, decimal) > 0 ? exponent + strspn(exponent, decimal) : end;
    }
    if (whole == 0 || !sy_only_blanks(end)) {
        sy_word_fault(SY_SAY(ANumber), text, line);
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
/* Reads a number, like scanf; bad input is a fault.
 * pt: Lê um número, como scanf; entrada inválida é um erro. */
static double sy_read_float(int line) {
    return sy_parse_float(sy_next_word(SY_SAY(ANumber), line), line);
}

//- sy_read_char
/* Reads the next character that is not a blank.
 * pt: Lê o próximo caractere que não é espaço. */
static unsigned char sy_read_char(int line) {
    int c = sy_skip_blanks(SY_SAY(ACharacter), line), at = 0;
    while ((c & 0xC0) == 0x80 && at < 2 && sy_begun[at] != '\0') {
        at++;
    }
    sy_begun[at] = (char)(c > 0x7F ? c : 0);
    sy_begun[at + 1] = '\0';
    return sy_input.bytes[sy_input.next++];
}

//- sy_is_word
/* Whether `word` is `lower`, in any letter case.
 * pt: Diz se `word` é `lower`, em maiúsculas ou minúsculas. */
static int sy_is_word(const char *word, const char *lower) {
    for (; *lower != '\0' && (*word == *lower || *word == *lower - 'a' + 'A'); lower++) {
        word++;
    }
    return *lower == '\0' && *word == '\0';
}

//- sy_read_bool
#include <stdbool.h>
#include <stdio.h>
/* Reads one of two words; any other is a fault.
 * pt: Lê uma de duas palavras; qualquer outra é um erro. */
static bool sy_read_bool(const char *yes, const char *no, int line) {
    char expected[32];
    snprintf(expected, sizeof expected, SY_SAY(EitherWord, "%.5s", "%.5s"), yes, no);
    const char *word = sy_next_word(expected, line);
    if (!sy_is_word(word, yes) && !sy_is_word(word, no)) {
        sy_word_fault(expected, word, line);
    }
    return sy_is_word(word, yes);
}

//- sy_read_word
/* Reads the next word into a new string.
 * pt: Lê a próxima palavra para uma nova string. */
static sy_string sy_read_word(int line) {
    return sy_copy(sy_next_word(SY_SAY(AWord), line));
}

//- sy_read_line
/* Reads the rest of the line into a new string.
 * pt: Lê o resto da linha para uma nova string. */
static sy_string sy_read_line(int line) {
    sy_string text = SY_EMPTY;
    if (sy_peek() < 0) {
        sy_end_fault(SY_SAY(ALine), line);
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
