/* Chooses, round after round, how wide and how long to search one order.
 *
 * Narrow windows make quick moves, and wide ones can mend what narrow ones cannot see. Which pays
 * depends on the shop and changes as it improves, so the width that gained most when last tried is
 * tried again. When none gains, searches get longer. No clock is read, so the choices repeat. */
#ifndef JSSP_SEARCH_PACE_H
#define JSSP_SEARCH_PACE_H

#include "model/instance.h"

enum { JSSP_PACE_MAX_WIDTHS = 5 };

/* The search that one order is to get. */
typedef struct jssp_effort {
    int32_t window;     /* The most operations in a window, or 0 for the whole order at once. */
    int64_t iterations; /* For each window. */
} jssp_effort;

typedef struct jssp_pace {
    int32_t width_count, current;
    int32_t windows[JSSP_PACE_MAX_WIDTHS];
    double gains[JSSP_PACE_MAX_WIDTHS];
    int64_t iterations;
    int32_t fruitless_rounds;
} jssp_pace;

void jssp_pace_init(jssp_pace *pace, const jssp_instance *instance);

jssp_effort jssp_pace_effort(const jssp_pace *pace);

/* Takes note of how much the last effort shortened the makespan. */
void jssp_pace_record(jssp_pace *pace, double gain);

#endif
