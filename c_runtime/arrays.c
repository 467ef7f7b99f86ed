/* Arrays on the heap, and the list of strings. A list is an array that carries its length. */

//- sy_new_array
#include <stdint.h>
#include <stdlib.h>
/* Room for `length` elements of `size` bytes, all zero. */
SY_LIGHT static void *sy_new_array(long long length, size_t size, int line) {
    if (length < 0) {
        sy_fault(line, SY_SAY("negative array size %lld",
                              "tamanho de arranjo negativo: %lld"), length);
    }
    int fits = (unsigned long long)length <= PTRDIFF_MAX / size;
    void *items = fits ? calloc(length > 0 ? (size_t)length : 1, size) : NULL;
    if (items == NULL) {
        sy_memory_fault(line);
    }
    return items;
}

//- sy_cells
#include <limits.h>
/* The number of cells in a table whose sides are at least 1. */
static long long sy_cells(long long rows, long long columns, int line) {
    if (rows > LLONG_MAX / columns) {
        sy_memory_fault(line);
    }
    return rows * columns;
}

//- sy_new_strings
SY_LIGHT static sy_string *sy_new_strings(long long length, int line) {
    sy_string *items = (sy_string *)sy_new_array(length, sizeof *items, line), empty = SY_EMPTY;
    for (long long i = 0; i < length; i++) {
        items[i] = empty;
    }
    return items;
}

//- sy_free_strings
#include <stdlib.h>
SY_LIGHT static void sy_free_strings(sy_string *items, long long length) {
    for (long long i = 0; i < length; i++) {
        if (SY_OWNS_MEMORY(&items[i])) {
            free(items[i].text);
        }
    }
    free(items);
}

//- sy_same_length
/* The length of two arrays, one of which is about to be copied to the other. */
static long long sy_same_length(long long target, long long source, int line) {
    if (target != source) {
        sy_fault(line, SY_SAY("an array of length %lld cannot be copied to one of length %lld",
                              "um arranjo de tamanho %lld não pode ser copiado para um de tamanho %lld"),
                 source, target);
    }
    return target;
}

//- sy_assign_strings
static void sy_assign_strings(sy_string *target, const sy_string *source, long long length) {
    for (long long i = 0; i < length; i++) {
        sy_assign(&target[i], source[i].text);
    }
}

//- sy_string_list
typedef struct { sy_string *items; long long length; } sy_string_list;

//- sy_new_string_list
static sy_string_list sy_new_string_list(long long length, int line) {
    sy_string_list list = {sy_new_strings(length, line), length};
    return list;
}

//- sy_copy_string_list
static sy_string_list sy_copy_string_list(const sy_string *items, long long length) {
    sy_string_list copy = sy_new_string_list(length, 0);
    sy_assign_strings(copy.items, items, length);
    return copy;
}

//- sy_string_list_of
static sy_string_list sy_string_list_of(const char *texts[], long long length) {
    sy_string_list list = sy_new_string_list(length, 0);
    for (long long i = 0; i < length; i++) {
        sy_assign(&list.items[i], texts[i]);
    }
    return list;
}

//- sy_take_string_list
/* Gives a list the memory of a new one, and frees what it had. */
static void sy_take_string_list(sy_string_list *list, sy_string_list fresh) {
    sy_free_strings(list->items, list->length);
    *list = fresh;
}

//- sy_string_list_text
static sy_string sy_string_list_text(sy_string_list list) {
    sy_string text = SY_EMPTY;
    for (long long i = 0; i < list.length; i++) {
        sy_append_format(&text, "%s%s", i > 0 ? " " : "", list.items[i].text);
    }
    return text;
}

//- sy_split
/* A new list of every piece between separators, empty ones too. */
static sy_string_list sy_split(const char *text, unsigned char separator) {
    long long count = 1;
    for (const char *next = text; *next != '\0'; next++) {
        count += (unsigned char)*next == separator;
    }
    sy_string_list pieces = sy_new_string_list(count, 0);
    for (sy_string *piece = pieces.items; *text != '\0'; text++) {
        if ((unsigned char)*text == separator) {
            piece++;
        } else {
            sy_append_char(piece, (unsigned char)*text);
        }
    }
    return pieces;
}
