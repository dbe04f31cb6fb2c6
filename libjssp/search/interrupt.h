/* How a long computation asks, now and then, whether to give up. */
#ifndef JSSP_SEARCH_INTERRUPT_H
#define JSSP_SEARCH_INTERRUPT_H

#include <stdbool.h>

typedef struct jssp_interrupt {
    bool (*requested)(void *user);
    void *user;
} jssp_interrupt;

static inline bool jssp_interrupted(jssp_interrupt interrupt) {
    return interrupt.requested(interrupt.user);
}

#endif
