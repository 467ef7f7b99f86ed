/* The console, and what a built program sets up before it starts. */

//- sy_use_utf8
#include <stdio.h>
#include <stdlib.h>
#if defined(_WIN32)
#include <io.h>
/* A Windows console shows accents rightly only while it is told that the text is UTF-8.
 * pt: O console do Windows só mostra bem os acentos enquanto sabe que o texto é UTF-8. */
SY_EXTERN __declspec(dllimport) unsigned __stdcall GetConsoleOutputCP(void);
SY_EXTERN __declspec(dllimport) int __stdcall SetConsoleOutputCP(unsigned page);
SY_EXTERN __declspec(dllimport) int __stdcall SetConsoleCtrlHandler(int(__stdcall *)(unsigned long), int);
static unsigned sy_old_code_page;
static int __stdcall sy_restore_console(unsigned long event) {
    (void)event;
    SetConsoleOutputCP(sy_old_code_page);
    return 0;
}
static void sy_leave_console(void) {
    fflush(NULL);
    sy_restore_console(0);
}
#if defined(__GNUC__)
__attribute__((constructor))
#endif
static void sy_use_utf8(void) {
    sy_old_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(65001);
    for (int file = 1; file <= 2; file++) {
        if (_isatty(file)) {
            _setmode(file, 0x8000); /* As bytes, which the C library then leaves alone.
             * pt: Como bytes, que a biblioteca de C não altera. */
        }
    }
    SetConsoleCtrlHandler(sy_restore_console, 1);
    atexit(sy_leave_console);
}
#if defined(_MSC_VER) && !defined(__GNUC__)
#pragma section(".CRT$XCU", read)
__declspec(allocate(".CRT$XCU")) void (*sy_at_start)(void) = sy_use_utf8;
#endif
#endif

//- sy_output_fault
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
/* Stops on output that cannot be written. A reader that has gone away is no fault.
 * pt: Encerra quando a saída não pode ser gravada. Se o leitor foi embora, não é erro. */
SY_FAULT static void sy_output_fault(void) {
    int has_no_reader = errno == EPIPE || errno == EINVAL;
    if (!has_no_reader) {
        fputs(SY_SOURCE, stderr);
        fputs(SY_SAY(Heading) SY_SAY(OutputLost), stderr);
        fflush(stderr);
    }
#if defined(_WIN32)
    sy_restore_console(0);
#endif
    _Exit(has_no_reader ? 141 : 70);
}

//- sy_shows_at_once
static int sy_shows_at_once;

//- sy_check_output light
#include <stdio.h>
/* Shows the output if that is due, and stops if it failed.
 * pt: Mostra a saída, se for a hora, e encerra se ela falhou. */
static void sy_check_output(void) {
    if (sy_shows_at_once) {
        fflush(stdout);
    }
    if (ferror(stdout)) {
        sy_output_fault();
    }
}

//- sy_print
/* printf, and then a look at whether the output could be written.
 * pt: printf, e depois confere se a saída foi gravada. */
#define sy_print(...) (printf(__VA_ARGS__), sy_check_output())

//- sy_finish light
#include <stdio.h>
/* Writes and checks the rest of the output.
 * pt: Grava e confere o resto da saída. */
static void sy_finish(void) {
    sy_shows_at_once = 1;
    sy_check_output();
}

//- SY_IS_TERMINAL
#if defined(_WIN32)
#include <io.h>
#define SY_IS_TERMINAL _isatty
#else
/* As in their headers, which would add to the time of every build.
 * pt: Como nos cabeçalhos, que deixariam toda compilação mais lenta. */
SY_EXTERN int isatty(int file);
SY_EXTERN int getppid(void);
SY_EXTERN int prctl(int option, ...);
#define SY_IS_TERMINAL isatty
#endif

//- sy_start light
#include <stdio.h>
#include <stdlib.h>
/* Shows output on a terminal at once, and has it checked at the end.
 * pt: Mostra a saída no terminal na hora e a confere no fim. */
static void sy_start(void) {
    sy_shows_at_once = SY_IS_TERMINAL(1);
    if (sy_shows_at_once) {
        setvbuf(stdout, NULL, _IOFBF, 4096); /* So that no accented letter is written in halves.
         * pt: Para nenhuma letra acentuada sair pela metade. */
    }
    atexit(sy_finish);
#if defined(SY_PARENT) && defined(__linux__)
    /* Under `softy2c --run`, the program is killed when that process ends, however it does.
     * pt: Sob `softy2c --run`, o programa morre quando aquele processo termina, seja como for. */
    prctl(1, 9ul);
    if (getppid() != SY_PARENT) {
        _Exit(137);
    }
#endif
}

//- sy_print_wrapped_and_check
/* sy_print_wrapped, and then a look at whether it could be written.
 * pt: sy_print_wrapped, e depois confere se a saída foi gravada. */
#define sy_print_wrapped_and_check(...) (sy_print_wrapped(__VA_ARGS__), sy_check_output())
