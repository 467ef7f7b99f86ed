/* Arrays on the heap, and the list of strings. A list is an array that carries its length. */

//- sy_new_array light
#include <stdint.h>
#include <stdlib.h>
/* Heap memory for `length` elements of `size` bytes, all zero.
 * pt: Memória no heap para `length` elementos de `size` bytes, zerados. */
static void *sy_new_array(long long length, size_t size, int line) {
    sy_require(length >= 0, line, SY_SAY(NegativeSize, "%lld"), length);
    int fits = (unsigned long long)length <= PTRDIFF_MAX / size;
    void *items = fits ? calloc(length > 0 ? (size_t)length : 1, size) : NULL;
    sy_require(items != NULL, line, SY_SAY(Memory));
    return items;
}

//- sy_cells
#include <limits.h>
/* The number of cells in a table whose sides are at least 1.
 * pt: O número de células de uma tabela com lados de ao menos 1. */
static long long sy_cells(long long rows, long long columns, int line) {
    sy_require(rows <= LLONG_MAX / columns, line, SY_SAY(Memory));
    return rows * columns;
}

//- sy_new_strings light
/* Heap memory for `length` empty strings.
 * pt: Memória no heap para `length` strings vazias. */
static sy_string *sy_new_strings(long long length, int line) {
    sy_string *items = (sy_string *)sy_new_array(length, sizeof *items, line), empty = SY_EMPTY;
    for (long long i = 0; i < length; i++) {
        items[i] = empty;
    }
    return items;
}

//- sy_free_strings light
#include <stdlib.h>
/* Frees an array of strings, and each string in it.
 * pt: Libera um vetor de strings e cada string dele. */
static void sy_free_strings(sy_string *items, long long length) {
    for (long long i = 0; i < length; i++) {
        free(items[i].memory);
    }
    free(items);
}

//- sy_same_length
/* The length of two arrays, or a fault if they differ.
 * pt: O tamanho de dois vetores, ou um erro se diferem. */
static long long sy_same_length(long long target, long long source, int line) {
    sy_require(target == source, line,
               SY_SAY(Lengths, "%lld", "%lld"), source, target);
    return target;
}

//- sy_assign_strings
/* Copies one array of strings to another.
 * pt: Copia um vetor de strings para outro. */
static void sy_assign_strings(sy_string *target, const sy_string *source, long long length) {
    for (long long i = 0; i < length; i++) {
        sy_assign(&target[i], source[i].text);
    }
}

//- sy_string_list
/* An array of strings that carries its length.
 * pt: Um vetor de strings que carrega o próprio tamanho. */
typedef struct { sy_string *items; long long length; } sy_string_list;

//- sy_new_string_list
/* A new array of empty strings.
 * pt: Um novo vetor de strings vazias. */
static sy_string_list sy_new_string_list(long long length, int line) {
    sy_string_list list = {sy_new_strings(length, line), length};
    return list;
}

//- sy_copy_string_list
/* A new array with copies of these strings.
 * pt: Um novo vetor com cópias destas strings. */
static sy_string_list sy_copy_string_list(const sy_string *items, long long length) {
    sy_string_list copy = sy_new_string_list(length, SY_NO_LINE);
    sy_assign_strings(copy.items, items, length);
    return copy;
}

//- sy_string_list_of
/* A new array of strings with these texts.
 * pt: Um novo vetor de strings com estes textos. */
static sy_string_list sy_string_list_of(const char *texts[], long long length) {
    sy_string_list list = sy_new_string_list(length, SY_NO_LINE);
    for (long long i = 0; i < length; i++) {
        sy_assign(&list.items[i], texts[i]);
    }
    return list;
}

//- sy_take_string_list
/* Replaces an array by a new one, and frees the old.
 * pt: Troca um vetor por um novo e libera o antigo. */
static void sy_take_string_list(sy_string_list *list, sy_string_list fresh) {
    sy_free_strings(list->items, list->length);
    *list = fresh;
}

//- sy_string_list_text
/* A new string: the elements, with a space between.
 * pt: Uma nova string: os elementos, separados por espaço. */
static sy_string sy_string_list_text(sy_string_list list) {
    sy_string text = SY_EMPTY;
    for (long long i = 0; i < list.length; i++) {
        sy_append(&text, i > 0 ? " " : "");
        sy_append(&text, list.items[i].text);
    }
    return text;
}

//- sy_split
/* A new array of every piece between separators.
 * pt: Um novo vetor com cada pedaço entre separadores. */
static sy_string_list sy_split(const char *text, unsigned char separator) {
    long long count = 1;
    for (const char *next = text; *next != '\0'; next++) {
        count += (unsigned char)*next == separator;
    }
    sy_string_list pieces = sy_new_string_list(count, SY_NO_LINE);
    for (sy_string *piece = pieces.items; *text != '\0'; text++) {
        if ((unsigned char)*text == separator) {
            piece++;
        } else {
            sy_append_char(piece, (unsigned char)*text);
        }
    }
    return pieces;
}
