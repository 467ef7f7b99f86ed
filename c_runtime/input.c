/* Input: bytes, then words and lines, then the values that they stand for. */

//- sy_get_pair light
#include <stdio.h>
/* The next two bytes as one number. After the mark FF FE, the low byte comes first.
 * pt: Os dois próximos bytes como um número. Depois da marca FF FE, o byte baixo vem antes. */
static int sy_get_pair(int mark) {
    int first = getchar(), second = getchar();
    return second == EOF ? EOF : mark == 0xFF ? second * 256 + first : first * 256 + second;
}

//- sy_getchar light
#include <stdio.h>
/* Like getchar, but it also reads what Windows saves as UTF-16, and gives that as UTF-8.
 * pt: Como getchar, mas também lê o que o Windows salva em UTF-16, e o entrega em UTF-8. */
static int sy_getchar(void) {
    static int bytes[4], count, next, mark; /* bytes[next] to bytes[count - 1] are waiting.
     * pt: De bytes[next] a bytes[count - 1] estão na fila. */
    if (count == 0) { /* A file may start with a mark: FF FE or FE FF, or EF BB BF for UTF-8.
     * pt: Um arquivo pode começar com uma marca: FF FE, FE FF ou, em UTF-8, EF BB BF. */
        bytes[0] = getchar();
        bytes[1] = bytes[0] >= 0xEF ? getchar() : 0;
        bytes[2] = bytes[1] == 0xBB ? getchar() : 0;
        count = bytes[1] == 0xBB ? 3 : bytes[0] >= 0xEF ? 2 : 1;
        mark = bytes[0] + bytes[1] == 0xFF + 0xFE ? bytes[0] : 0;
        next = mark != 0 || (bytes[0] == 0xEF && bytes[2] == 0xBF) ? count : 0;
    }
    if (mark != 0 && next == count) { /* Turns the next letter into one to four bytes.
     * pt: Transforma a próxima letra em um a quatro bytes. */
        int letter = sy_get_pair(mark);
        if (letter >= 0xD800 && letter <= 0xDFFF) { /* An emoji takes two pairs.
         * pt: Um emoji ocupa dois pares. */
            letter = 0x10000 + letter % 1024 * 1024 + sy_get_pair(mark) % 1024;
        }
        count = letter < 0x80 ? 1 : letter < 0x800 ? 2 : letter < 0x10000 ? 3 : 4;
        for (next = count - 1; next > 0; next--, letter /= 64) {
            bytes[next] = 0x80 + letter % 64; /* Each later byte holds six bits.
             * pt: Cada byte seguinte leva seis bits. */
        }
        bytes[0] = letter + (count == 4 ? 0xF0 : count == 3 ? 0xE0 : count == 2 ? 0xC0 : 0);
    }
    sy_input.is_utf8 = mark == 0 && next == count; //? getchar
    return next < count ? bytes[next++] : getchar();
}
#define sy_getchar() (sy_input.is_utf8 ? getchar() : sy_getchar()) //? getchar

//- sy_after_word
/* The blank that ended the latest word, where a line may go on from it; else 0.
 * pt: O espaço que encerrou a última palavra, de onde uma linha pode continuar; senão, 0. */
static int sy_after_word;

//- sy_begun
/* The first bytes of an accented letter, where only those have been read as characters.
 * pt: Os primeiros bytes de uma letra acentuada, quando só eles foram lidos como caracteres. */
static char sy_begun[4];

//- sy_next_word light
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
/* Reads a word of any length into new memory, which the caller frees.
 * pt: Lê uma palavra de qualquer tamanho para memória nova, que quem chama libera. */
static char *sy_next_word(const char *expected, int line) {
    char *word = NULL;
    int c, length = 0, room = 0;
    fflush(stdout); /* Shows a question before waiting for its answer. //? !getchar
     * pt: Mostra a pergunta antes de esperar a resposta. */ //? !getchar
    while ((c = sy_getchar()) != EOF && !(length > 0 && isspace(c))) {
        word = length + 1 < room ? word : (char *)realloc(word, (size_t)(room = 2 * room + 32));
        sy_require(word != NULL, line, SY_SAY(Memory));
        word[length] = (char)c;
        length += c == '\0' || isspace(c) ? 0 : 1; /* Blanks before the word do not count.
         * pt: Os espaços antes da palavra não contam. */
    }
    sy_after_word = c; //? sy_read_line
    sy_require(length > 0, line, SY_SAY(InputEnded, "%s"), expected);
    word[length] = '\0';
    return word;
}

//- sy_check_word light
/* A fault unless the word is good. It shows 60 bytes at most, and cuts no letter in two.
 * pt: Um erro se a palavra não serve. Mostra até 60 bytes, sem cortar uma letra ao meio. */
static void sy_check_word(int is_good, const char *word, const char *expected, int line) {
    int shown = 0;
    for (int i = 1; !is_good && i <= 60 && word[i - 1] != '\0'; i++) {
        shown = (word[i] & 0xC0) == 0x80 ? shown : i;
    }
    const char *begun = (word[0] & 0xC0) == 0x80 ? sy_begun : ""; //? sy_read_char
    sy_require(is_good, line, SY_SAY(Word, "%s", "%s%.*s%s"), //? sy_read_char
               expected, begun, shown, word, word[shown] != '\0' ? "..." : ""); //? sy_read_char
    sy_require(is_good, line, SY_SAY(Word, "%s", "%.*s%s"), //? !sy_read_char
               expected, shown, word, word[shown] != '\0' ? "..." : ""); //? !sy_read_char
}

//- sy_read_int light
#include <stdlib.h>
/* Reads an int, like scanf; bad input is a fault.
 * pt: Lê um int, como scanf; entrada inválida é um erro. */
static int sy_read_int(int line) {
    char *word = sy_next_word(SY_SAY(AnInteger), line), *end;
    long long value = strtoll(word, &end, 10);
    sy_check_word(*end == '\0', word, SY_SAY(AnInteger), line);
    sy_require(value == (int)value, line,
               SY_SAY(Range, "-2147483648", "2147483647", "%.60s"), word);
    free(word);
    return (int)value;
}

//- sy_word_to_integer light
#include <errno.h>
#include <stdlib.h>
/* The integer in a word, or a fault. It frees the word.
 * pt: O inteiro que há em uma palavra, ou um erro. Libera a palavra. */
static long long sy_word_to_integer(char *word, long long largest, int line) {
    char *end;
    errno = 0;
    long long value = strtoll(word, &end, 10);
    sy_check_word(end > word && *end == '\0', word, SY_SAY(AnInteger), line);
    sy_require(errno != ERANGE && value >= -largest - 1 && value <= largest, line,
               SY_SAY(Range, "%lld", "%lld", "%.60s"), -largest - 1, largest, word);
    free(word);
    return value;
}

//- sy_read_long
#include <limits.h>
/* Reads an integer, like scanf; bad input is a fault.
 * pt: Lê um inteiro, como scanf; entrada inválida é um erro. */
static long long sy_read_long(int line) {
    return sy_word_to_integer(sy_next_word(SY_SAY(AnInteger), line), LLONG_MAX, line);
}

//- sy_word_to_float light
#include <stdlib.h>
#include <string.h>
/* The number in a word, or a fault. Its decimals may follow a point or a comma. It frees the word.
 * pt: O número que há em uma palavra, ou um erro. Aceita ponto ou vírgula. Libera a palavra. */
static double sy_word_to_float(char *word, int line) {
    const char *digits = "0123456789";
    char *first = word + (*word == '-' || *word == '+'), *end;
    size_t whole = strspn(first, digits);
    char mark = first[whole];
    size_t decimals = mark == '.' || mark == ',' ? strspn(first + whole + 1, digits) : 0;
    /* 1,234 could be a thousand and more, or one and a bit.
     * pt: 1,234 pode ser mil e tanto, ou um e pouco. */
    int is_grouped = mark == ',' && whole >= 1 && whole <= 3 && decimals == 3 && *first != '0';
    sy_require(!is_grouped || first[whole + 4] != '\0', line,
               SY_SAY(Comma, "%.60s"), word);
    first[whole] = mark == ',' ? '.' : mark; /* strtod knows only the point.
     * pt: strtod só conhece o ponto. */
    double value = strtod(word, &end);
    first[whole] = mark;
    int has_digits = whole > 0 && (decimals > 0 || mark == '\0' || mark == 'e' || mark == 'E');
    sy_check_word(has_digits && *end == '\0', word, SY_SAY(ANumber), line);
    free(word);
    return value;
}

//- sy_read_float
/* Reads a number, like scanf; bad input is a fault.
 * pt: Lê um número, como scanf; entrada inválida é um erro. */
static double sy_read_float(int line) {
    return sy_word_to_float(sy_next_word(SY_SAY(ANumber), line), line);
}

//- sy_trimmed light
#include <ctype.h>
/* A text in new memory, without the blanks at its ends.
 * pt: Um texto em memória nova, sem os espaços das pontas. */
static char *sy_trimmed(const char *text) {
    while (isspace((unsigned char)*text)) {
        text++;
    }
    sy_string copy = sy_copy(text);
    while (copy.length > 0 && isspace((unsigned char)copy.text[copy.length - 1])) {
        copy.memory[--copy.length] = '\0';
    }
    return copy.memory;
}

//- sy_parse_long
#include <limits.h>
/* The integer in a text, or a fault.
 * pt: O inteiro que há em um texto, ou um erro. */
static long long sy_parse_long(const char *text, int line) {
    return sy_word_to_integer(sy_trimmed(text), LLONG_MAX, line);
}

//- sy_parse_float
/* The number in a text, or a fault.
 * pt: O número que há em um texto, ou um erro. */
static double sy_parse_float(const char *text, int line) {
    return sy_word_to_float(sy_trimmed(text), line);
}

//- sy_read_char
#include <ctype.h>
#include <stdio.h>
#include <string.h>
/* Reads the next character that is not a blank.
 * pt: Lê o próximo caractere que não é espaço. */
static unsigned char sy_read_char(int line) {
    int c;
    fflush(stdout); //? !getchar
    do {
        c = sy_getchar();
    } while (c == '\0' || isspace(c));
    sy_require(c != EOF, line, SY_SAY(InputEnded, "%s"), SY_SAY(ACharacter));
    sy_after_word = 0; //? sy_read_line
    size_t at = (c & 0xC0) != 0x80 ? 0 : sy_begun[2] != '\0' ? 2 : strlen(sy_begun); //? sy_check_word
    memset(sy_begun + at, 0, sizeof sy_begun - at); //? sy_check_word
    sy_begun[at] = (char)(c > 0x7F ? c : 0); //? sy_check_word
    return (unsigned char)c;
}

//- sy_is_word light
#include <ctype.h>
/* Whether `word` is `lower`, in any letter case.
 * pt: Diz se `word` é `lower`, em maiúsculas ou minúsculas. */
static int sy_is_word(const char *word, const char *lower) {
    for (; *lower != '\0' && tolower((unsigned char)*word) == *lower; lower++) {
        word++;
    }
    return *lower == '\0' && *word == '\0';
}

//- sy_word_to_bool light
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
/* Which of two words this is; any other is a fault. It frees the word.
 * pt: Qual de duas palavras é esta; qualquer outra é um erro. Libera a palavra. */
static bool sy_word_to_bool(char *word, const char *yes, const char *no, int line) {
    char expected[32];
    snprintf(expected, sizeof expected, SY_SAY(EitherWord, "%.10s", "%.10s"), yes, no);
    bool value = sy_is_word(word, yes);
    sy_check_word(value || sy_is_word(word, no), word, expected, line);
    free(word);
    return value;
}

//- sy_read_bool light
#include <stdbool.h>
#include <stdio.h>
/* Reads one of two words; any other is a fault.
 * pt: Lê uma de duas palavras; qualquer outra é um erro. */
static bool sy_read_bool(const char *yes, const char *no, int line) {
    char expected[32];
    snprintf(expected, sizeof expected, SY_SAY(EitherWord, "%.10s", "%.10s"), yes, no);
    return sy_word_to_bool(sy_next_word(expected, line), yes, no, line);
}

//- sy_read_word
/* Reads the next word into a new string.
 * pt: Lê a próxima palavra para uma nova string. */
static sy_string sy_read_word(int line) {
    return sy_own(sy_next_word(SY_SAY(AWord), line));
}

//- sy_read_line
#include <stdio.h>
/* Reads the rest of the line into a new string.
 * pt: Lê o resto da linha para uma nova string. */
static sy_string sy_read_line(int line) {
    sy_string text = SY_EMPTY;
    fflush(stdout); //? !getchar
    int c = sy_after_word != 0 ? sy_after_word : sy_getchar();
    sy_after_word = 0;
    sy_require(c != EOF, line, SY_SAY(InputEnded, "%s"), SY_SAY(ALine));
    for (; c != EOF && c != '\n'; c = sy_getchar()) {
        sy_append_char(&text, (unsigned char)c);
    }
    if (c == '\n' && text.length > 0 && text.text[text.length - 1] == '\r') {
        text.memory[--text.length] = '\0';
    }
    return text;
}

//- sy_line_word light
#include <string.h>
/* Reads a line, and gives its one word in new memory.
 * pt: Lê uma linha e dá sua única palavra, em memória nova. */
static char *sy_line_word(int line) {
    sy_string text = sy_read_line(line);
    char *word = sy_trimmed(text.text);
    sy_free(&text);
    sy_require(strpbrk(word, " \t") == NULL, line,
               SY_SAY(TwoValues, "%s"), word);
    return word;
}

//- sy_line_int
#include <limits.h>
/* Reads a line that holds an int; bad input is a fault.
 * pt: Lê uma linha com um int; entrada inválida é um erro. */
static int sy_line_int(int line) {
    return (int)sy_word_to_integer(sy_line_word(line), INT_MAX, line);
}

//- sy_word_to_real light
#include <stdlib.h>
#include <string.h>
/* Like sy_word_to_float, but .5 and 5. are numbers too.
 * pt: Como sy_word_to_float, mas .5 e 5. também são números. */
static double sy_word_to_real(char *word, int line) {
    char *end;
    double value = strtod(word, &end);
    if (end == word || *end != '\0' || strspn(word, "0123456789+-.eE") < strlen(word)) {
        return sy_word_to_float(word, line);
    }
    free(word);
    return value;
}

//- sy_line_float
/* Reads a line that holds a number; bad input is a fault.
 * pt: Lê uma linha com um número; entrada inválida é um erro. */
static double sy_line_float(int line) {
    return sy_word_to_real(sy_line_word(line), line);
}

//- sy_line_bool
#include <stdbool.h>
/* Reads a line that holds one of two words; any other is a fault.
 * pt: Lê uma linha com uma de duas palavras; qualquer outra é um erro. */
static bool sy_line_bool(const char *yes, const char *no, int line) {
    return sy_word_to_bool(sy_line_word(line), yes, no, line);
}
