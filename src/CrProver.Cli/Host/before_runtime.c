// What `ulimit -v` needs done before the .NET runtime starts a thread and reserves half of the addresses for its heap.
// That is before Main, so it cannot be done in C#. The native binary links this file in.
#define _GNU_SOURCE
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

enum { Megabyte = 1 << 20, NoAnswer = 1 };

// The runtime would end without a word, or abort.
static void refuse_too_few_addresses(void)
{
    struct rlimit addresses;
    if (getrlimit(RLIMIT_AS, &addresses) != 0 || addresses.rlim_cur >= 64 * Megabyte)
        return;
    fputs("crprove: Memory limit exceeded: `ulimit -v` leaves too little to start\n", stderr);
    puts("% SZS status MemoryOut");
    exit(NoAnswer);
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
    refuse_too_few_addresses();
    keep_default_stacks_small();

    // A thread's own malloc arena takes 64 MB, and the runtime's first thread would race the heap for them.
    mallopt(M_ARENA_MAX, 1);
}
