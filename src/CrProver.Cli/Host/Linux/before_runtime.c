// What `ulimit` needs done before the .NET runtime starts a thread and reserves the addresses for its heap.
// That is before Main, so it cannot be done in C#. The native binary links this file in.
#define _GNU_SOURCE
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

enum { NoAnswer = 1 };

static const rlim_t Megabyte = 1 << 20;

// As DeepStack.Bytes.
static const rlim_t SearchStack = 64 << 20;

static rlim_t least(rlim_t one, rlim_t other)
{
    return one < other ? one : other;
}

static rlim_t limit_on(int resource)
{
    struct rlimit limits;
    return getrlimit(resource, &limits) == 0 ? limits.rlim_cur : RLIM_INFINITY;
}

// The runtime would end without a word, or abort.
static void refuse_less_than(rlim_t needed, int resource, char option)
{
    if (limit_on(resource) >= needed)
        return;
    fprintf(stderr, "crprove: Memory limit exceeded: `ulimit -%c` leaves too little to start\n", option);
    puts("% SZS status MemoryOut");
    exit(NoAnswer);
}

// Of a limited address space the runtime gives its heap a half, however large the rest is. The rest needs only a stack
// for each core and a few more, the checker's stack at least, and a 64th for the collector's tables.
static void give_the_heap_the_spare_addresses(void)
{
    const rlim_t addresses = limit_on(RLIMIT_AS), fewest_stacks = 6 * SearchStack;
    if (addresses == RLIM_INFINITY || addresses <= 2 * fewest_stacks)
        return;
    rlim_t stacks = least(addresses / 4, (sysconf(_SC_NPROCESSORS_ONLN) + 3) * SearchStack);
    rlim_t heap = addresses - (stacks > fewest_stacks ? stacks : fewest_stacks) - addresses / 64;

    // Under so large a limit the runtime's own choice is enough, and the tables for more would slow the start.
    const rlim_t plenty = (rlim_t)1 << 40;
    if (heap <= addresses / 2 || addresses >= plenty)
        return;
    char hexadecimal[20];
    snprintf(hexadecimal, sizeof hexadecimal, "%llx", (unsigned long long)(heap - heap % (4 * Megabyte)));
    setenv("DOTNET_GCRegionRange", hexadecimal, 0);
}

// Each of the runtime's own threads would otherwise take as much as `ulimit -s` allows.
static void keep_default_stacks_small(void)
{
    pthread_attr_t defaults;
    pthread_attr_init(&defaults);
    pthread_attr_setstacksize(&defaults, 2 * Megabyte);
    pthread_setattr_default_np(&defaults);
    pthread_attr_destroy(&defaults);
}

__attribute__((constructor)) static void before_runtime(void)
{
    refuse_less_than(64 * Megabyte, RLIMIT_AS, 'v');
    refuse_less_than(16 * Megabyte, RLIMIT_DATA, 'd');
    give_the_heap_the_spare_addresses();
    keep_default_stacks_small();

    // A thread's own malloc arena takes 64 MB, and the runtime's first thread would race the heap for them.
    mallopt(M_ARENA_MAX, 1);
}
