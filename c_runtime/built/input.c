/* The built C reads in blocks, so output is flushed only when the program is about to wait. */

//- sy_input
/* What has been read, how much of it has been used, and whether it needs no decoding.
 * pt: O que foi lido, quanto já foi usado, e se dispensa a decodificação. */
static struct { unsigned char bytes[1 << 16]; int next, end, is_utf8; } sy_input;

//- sy_read_console
#include <stddef.h>
#if defined(_WIN32)
#include <io.h>
/* A Windows console gives accents rightly only as UTF-16, which this turns into UTF-8.
 * pt: O console do Windows só entrega bem os acentos em UTF-16, que aqui vira UTF-8. */
SY_EXTERN __declspec(dllimport) int __stdcall ReadConsoleW(void *, void *, unsigned long, unsigned long *, void *);
SY_EXTERN __declspec(dllimport) int __stdcall WideCharToMultiByte(
        unsigned, unsigned long, const wchar_t *, int, char *, int, const char *, int *);
static int sy_read_console(int file, void *bytes, unsigned room) {
    wchar_t typed[4096];
    unsigned long count = 0;
    if (!ReadConsoleW((void *)_get_osfhandle(file), typed, 4096, &count, NULL)) {
        _setmode(file, 0x8000); /* As bytes: text mode would damage UTF-16.
         * pt: Como bytes: o modo texto estragaria o UTF-16. */
        return _read(file, bytes, room);
    }
    int has_ended = count == 0 || typed[0] == 'Z' - '@';
    return has_ended ? 0 : WideCharToMultiByte(65001, 0, typed, (int)count, (char *)bytes, (int)room, NULL, NULL);
}
#else
/* As in <unistd.h>, which would add to the time of every build.
 * pt: Como em <unistd.h>, que deixaria toda compilação mais lenta. */
SY_EXTERN ptrdiff_t read(int file, void *bytes, size_t count);
#define sy_read_console read
#endif

//- sy_refill light
#include <stdio.h>
/* Waits for more input; false at its end.
 * pt: Espera mais entrada; falso no fim dela. */
static int sy_refill(void) {
    fflush(stdout);
    sy_input.next = 0;
    sy_input.end = (int)sy_read_console(0, sy_input.bytes, sizeof sy_input.bytes);
    return sy_input.end > 0;
}

//- getchar
#include <stdio.h>
/* The next byte of the block.
 * pt: O próximo byte do bloco. */
#undef getchar
#define getchar() (sy_input.next < sy_input.end || sy_refill() ? sy_input.bytes[sy_input.next++] : EOF)
