/* Mathematics, chance and time. */

//- sy_larger
#include <math.h>
/* Like fmax, but a NaN wins, and 0.0 is above -0.0.
 * pt: Como fmax, mas um NaN vence, e 0.0 fica acima de -0.0. */
static double sy_larger(double a, double b) {
    return a != a || a > b || (a == b && !signbit(a)) ? a : b;
}

//- sy_smaller
#include <math.h>
/* Like fmin, but a NaN wins, and -0.0 is below 0.0.
 * pt: Como fmin, mas um NaN vence, e -0.0 fica abaixo de 0.0. */
static double sy_smaller(double a, double b) {
    return a != a || a < b || (a == b && signbit(a)) ? a : b;
}

//- sy_rounded plain
#include <math.h>
/* A number with so many decimals; a half goes upward. Its digits must fit in a long long.
 * pt: Um número com tantas casas decimais; a metade sobe. Os dígitos precisam caber em um long long. */
static double sy_rounded(double value, int decimals) {
    const double largest = 9223372036854775808.0;
    double scale = 1;
    for (int i = 0; i < decimals && isfinite(scale); i++) {
        scale *= 10;
    }
    double scaled = value * scale, whole = floor(scaled) + (scaled - floor(scaled) >= 0.5);
    return (scaled != scaled ? 0 : whole > largest ? largest : fmax(whole, -largest)) / scale;
}

//- sy_to_int
#include <limits.h>
/* Like (int), but it stops at the ends of the range, and a NaN gives 0.
 * pt: Como (int), mas para nos extremos da faixa, e um NaN dá 0. */
static int sy_to_int(double value) {
    return value != value ? 0 : value >= INT_MAX ? INT_MAX : value <= INT_MIN ? INT_MIN : (int)value;
}

//- sy_instant plain
#include <stddef.h>
#if defined(_WIN32)
#include <sys/timeb.h>
typedef struct timeb sy_instant;
#else
#include <sys/time.h>
typedef struct timeval sy_instant;
#endif

//- sy_milliseconds plain
/* The time of day in milliseconds, which ISO C99 cannot tell.
 * pt: A hora em milissegundos, que o C99 padrão não informa. */
static long long sy_milliseconds(void) {
    sy_instant now;
#if defined(_WIN32)
    ftime(&now);
    return (long long)now.time * 1000 + now.millitm;
#else
    gettimeofday(&now, NULL);
    return (long long)now.tv_sec * 1000 + now.tv_usec / 1000;
#endif
}

//- sy_elapsed_ms plain
/* Milliseconds since its first call, which main makes.
 * pt: Milissegundos desde a primeira chamada, que é feita por main. */
static int sy_elapsed_ms(void) {
    static long long start;
    start = start != 0 ? start : sy_milliseconds();
    return (int)(sy_milliseconds() - start);
}

//- sy_now plain
#include <time.h>
/* The local date and time. Years count from 1900, and months and weekdays from 0.
 * pt: A data e a hora locais. Os anos contam a partir de 1900; os meses e os dias da semana, de 0. */
static struct tm sy_now(void) {
    time_t now = time(NULL);
    return *localtime(&now);
}

//- sy_sleep
#include <stddef.h>
/* ISO C99 cannot sleep, so this asks the system.
 * pt: O C99 padrão não sabe dormir; por isso pedimos ao sistema. */
#if defined(_WIN32) && defined(__cplusplus)
extern "C" __declspec(dllimport) void __stdcall Sleep(unsigned long milliseconds);
#define sy_sleep(milliseconds) Sleep(milliseconds)
#elif defined(_WIN32)
__declspec(dllimport) void __stdcall Sleep(unsigned long milliseconds);
#define sy_sleep(milliseconds) Sleep(milliseconds)
#else
#include <poll.h>
#define sy_sleep(milliseconds) poll(NULL, 0, milliseconds)
#endif

//- sy_wait_ms
#include <stdio.h>
/* Shows what was printed, and then waits.
 * pt: Mostra o que foi impresso e depois espera. */
static void sy_wait_ms(int milliseconds, int line) {
    sy_require(milliseconds >= 0, line, SY_SAY(NegativeWait, "%d"), milliseconds);
    fflush(stdout);
    sy_sleep(milliseconds);
}

//- sy_chance
/* Each random number is made from the one before, so a seed gives the same ones on every system.
 * pt: Cada número sorteado vem do anterior; assim uma semente dá os mesmos em qualquer sistema. */
static unsigned long long sy_chance;

//- sy_seed
/* Picks the sequence of random numbers, like srand.
 * pt: Escolhe a sequência de números sorteados, como srand. */
static void sy_seed(unsigned long long seed) {
    sy_chance = seed * 0x9E3779B97F4A7C15u;
}

//- sy_seed_by_clock
/* Picks other random numbers on each run.
 * pt: Escolhe outros números sorteados a cada execução. */
static void sy_seed_by_clock(void) {
    long long now = sy_milliseconds();
    sy_seed((unsigned long long)now + (size_t)&now); /* Runs that start together differ in this address.
     * pt: Execuções que começam juntas diferem neste endereço. */
}

//- sy_random_between
/* A random number from low to high, both included.
 * pt: Um número sorteado de low a high, incluindo os dois. */
static int sy_random_between(int low, int high, int line) {
    sy_require(low < high, line,
               SY_SAY(Between, "%d", "%d"), low, high);
    unsigned long long count = (unsigned long long)((long long)high - low + 1);
    sy_chance = sy_chance * 6364136223846793005u + 1442695040888963407u;
    return (int)(low + (long long)((sy_chance >> 32) * count >> 32));
}
