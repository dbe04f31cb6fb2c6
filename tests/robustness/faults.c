#include "faults.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_BLOCKS = 4096 };

/* Check allocates too, so only what happens inside a step is counted, failed or tracked. */
static struct {
    fault_kind kind;
    int countdown;
    bool lasting, in_step, struck, healed, step_failed;
    void *blocks[MOST_BLOCKS];
    int block_count;
} fault = {.countdown = -1};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static bool strikes(fault_kind kind) {
    pthread_mutex_lock(&lock);
    bool now = false;
    if (fault.in_step && !fault.healed && kind == fault.kind) {
        now = fault.struck ? fault.lasting : fault.countdown-- == 0;
        fault.struck = fault.struck || now;
    }
    pthread_mutex_unlock(&lock);
    if (now) {
        errno = ENOMEM;
    }
    return now;
}

static void *track(void *block) {
    pthread_mutex_lock(&lock);
    if (fault.in_step && block != NULL) {
        if (fault.block_count == MOST_BLOCKS) {
            abort();
        }
        fault.blocks[fault.block_count++] = block;
    }
    pthread_mutex_unlock(&lock);
    return block;
}

static void forget(const void *block) {
    pthread_mutex_lock(&lock);
    for (int i = fault.block_count - 1; i >= 0; i--) {
        if (fault.blocks[i] == block) {
            fault.blocks[i] = fault.blocks[--fault.block_count];
            break;
        }
    }
    pthread_mutex_unlock(&lock);
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
#define WRAP(type, name, parameters) \
    type __real_##name parameters;   \
    type __wrap_##name parameters;   \
    type __wrap_##name parameters

WRAP(void *, malloc, (size_t size)) {
    return strikes(FAULT_ALLOCATION) ? NULL : track(__real_malloc(size));
}

WRAP(void *, calloc, (size_t count, size_t size)) {
    return strikes(FAULT_ALLOCATION) ? NULL : track(__real_calloc(count, size));
}

WRAP(void *, realloc, (void *block, size_t size)) {
    if (strikes(FAULT_ALLOCATION)) {
        return NULL;
    }
    forget(block);
    return track(__real_realloc(block, size));
}

WRAP(void, free, (void *block)) {
    forget(block);
    __real_free(block);
}

WRAP(int, pthread_create,
     (pthread_t * thread, const pthread_attr_t *attributes, void *(*run)(void *), void *user)) {
    return strikes(FAULT_THREAD) ? EAGAIN : __real_pthread_create(thread, attributes, run, user);
}
/* NOLINTEND(bugprone-reserved-identifier) */

void begin_step(void) {
    test_error = (jssp_error){0};
    pthread_mutex_lock(&lock);
    fault.in_step = true;
    pthread_mutex_unlock(&lock);
}

bool end_step(jssp_status status, const char *call, bool repeated) {
    pthread_mutex_lock(&lock);
    const bool met_fault = fault.struck && !fault.healed;
    fault.healed = fault.struck;
    fault.in_step = false;
    pthread_mutex_unlock(&lock);
    if (status == JSSP_OK) {
        return false;
    }
    fault.step_failed = true;
    ck_assert_msg(met_fault && fault.kind == FAULT_ALLOCATION && status == JSSP_ERROR_MEMORY &&
                      test_error.status == status && strstr(test_error.message, "memory") != NULL,
                  "%s%s gave status %d: %s", call, repeated ? ", made again," : "", status,
                  test_error.message);
    return true;
}

bool a_step_failed(void) {
    return fault.step_failed;
}

static int lowest_free_descriptor(void) {
    const int descriptor = dup(STDERR_FILENO);
    close(descriptor);
    return descriptor;
}

void fail_each(fault_kind kind, void (*scenario)(int variant), int variant) {
    const int descriptor = lowest_free_descriptor();
    fault.block_count = 0; /* What steps made before this call outlives its runs. */
    int run = 0;
    do {
        fault.kind = kind;
        fault.countdown = run / 2;
        fault.lasting = run % 2 == 1;
        fault.struck = fault.healed = fault.step_failed = false;
        scenario(variant);
        ck_assert_msg(fault.block_count == 0, "%d blocks leaked after fault %d", fault.block_count,
                      run / 2);
        ck_assert_int_eq(lowest_free_descriptor(), descriptor);
        run++;
    } while (fault.struck);
    fault.countdown = -1;
    ck_assert_msg(run > 1, "the scenario has nothing that could fail");
}
