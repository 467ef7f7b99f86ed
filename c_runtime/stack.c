/* Room on the stack. */

//- SY_OWN_FRAME
/* Keeps a function's arrays out of the frames of the recursive functions that call it.
 * pt: Mantém os vetores de uma função fora dos quadros das funções recursivas que a chamam. */
#if defined(__GNUC__)
#define SY_OWN_FRAME __attribute__((noinline))
#elif defined(_MSC_VER)
#define SY_OWN_FRAME __declspec(noinline)
#else
#define SY_OWN_FRAME
#endif

//- sy_stack_limit
#include <stdint.h>
/* The stack grows downward; a call below this address is too deep.
 * pt: A pilha cresce para baixo; uma chamada abaixo deste endereço é profunda demais. */
static uintptr_t sy_stack_limit;

//- SY_STACK_POSITION
#include <stdint.h>
/* Asks the compiler where it can tell: that is quicker, and sanitizers move locals off the stack.
 * pt: Pergunta ao compilador quando ele sabe: é mais rápido, e sanitizadores tiram as variáveis da pilha. */
#if defined(__GNUC__)
#define SY_STACK_POSITION(local) ((void)(local), (uintptr_t)__builtin_frame_address(0))
#else
#define SY_STACK_POSITION(local) ((uintptr_t)(local))
#endif

//- sy_stack_size
#include <stddef.h>
/* ISO C cannot tell how large the stack is, so this asks the system.
 * pt: O C padrão não diz o tamanho da pilha; por isso perguntamos ao sistema. */
#if defined(_WIN32)
extern char __ImageBase[]; /* The program's own header, which records the size.
 * pt: O cabeçalho do próprio programa, que guarda o tamanho. */
#define sy_stack_size() (*(size_t *)(__ImageBase + *(int *)(__ImageBase + 60) + 96))
#else
#include <sys/resource.h>
static size_t sy_stack_size(void) {
    struct rlimit limit = {1 << 20, 1 << 20};
    getrlimit(RLIMIT_STACK, &limit);
#if defined(__linux__)
    if (limit.rlim_cur < 1 << 26) { /* Linux lets a running program ask for more.
     * pt: O Linux deixa um programa em execução pedir mais. */
        limit.rlim_cur = limit.rlim_max < 1 << 26 ? limit.rlim_max : 1 << 26;
        setrlimit(RLIMIT_STACK, &limit);
        getrlimit(RLIMIT_STACK, &limit);
    }
#endif
    return limit.rlim_cur < 1 << 28 ? (size_t)limit.rlim_cur : 1 << 28;
}
#endif

//- sy_measure_stack
/* Finds how deep calls may go. A quarter of the stack is left for those that do not check.
 * pt: Descobre até onde as chamadas podem ir. Um quarto da pilha fica para as que não conferem. */
static void sy_measure_stack(void) {
    char here = 0;
    sy_stack_limit = SY_STACK_POSITION(&here) - sy_stack_size() / 4 * 3;
}

//- sy_check_depth
/* A fault if the stack is about to overflow.
 * pt: Um erro se a pilha está para estourar. */
static inline void sy_check_depth(int line) {
    char here;
    sy_require(SY_STACK_POSITION(&here) >= sy_stack_limit, line, SY_SAY(Stack));
}

//- sy_check_frame
#include <stdint.h>
/* A fault if the stack is about to overflow. Publishing `frame` keeps an endless recursion from becoming a loop.
 * pt: Um erro se a pilha está para estourar. Publicar `frame` impede que uma recursão sem fim vire um laço. */
static inline void sy_check_frame(char *frame, int line) {
    static volatile uintptr_t latest;
    latest = (uintptr_t)frame;
    (void)latest;
    sy_require(SY_STACK_POSITION(frame) >= sy_stack_limit, line, SY_SAY(Stack));
}

//- sy_check_stack
/* Stops a recursion before the stack overflows, even one that would never end.
 * pt: Encerra uma recursão antes de a pilha estourar, mesmo que ela nunca terminasse. */
#define sy_check_stack(line) char sy_frame = 0; sy_check_frame(&sy_frame, line)
