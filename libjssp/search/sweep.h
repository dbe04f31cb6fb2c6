/* Tabu search for orders too long to measure after each move. A window slides along the order, and
 * is searched with the rest held fixed; the frontiers at its two ends stand for that rest exactly.
 *
 * To let threads share one order, it is cut into stretches. At each cut, each job's and machine's
 * slack is split between the two sides, so what one side does cannot undo the other's gain. */
#ifndef JSSP_SEARCH_SWEEP_H
#define JSSP_SEARCH_SWEEP_H

#include "search/sorter.h"
#include "search/walk.h"

enum { JSSP_SWEEP_MAX_LANES = 8 };

typedef struct jssp_stretch {
    int32_t begin, end;
    jssp_frontier heads, tails;
} jssp_stretch;

typedef struct jssp_sweep {
    const jssp_instance *instance;
    int32_t lane_count; /* Equal shares of the work. It follows the size, never the threads. */

    /* One more than the lanes, so that the cuts can move: lane 0 has the first and the last. */
    jssp_stretch stretches[JSSP_SWEEP_MAX_LANES + 1];
    int64_t *job_tail, *machine_tail; /* By place in the order: what follows that operation. */

    int32_t *order;
    int64_t makespan;
    int32_t window;
    uint64_t seed;
} jssp_sweep;

/* NULL if memory runs out. */
jssp_sweep *jssp_sweep_create(const jssp_instance *instance);
void jssp_sweep_destroy(jssp_sweep *sweep);

/* Sorts a feasible order of all operations by time, and cuts it. No window will have more than
 * `widest` operations, which must fit a graph. If interrupted, it leaves no lanes. */
void jssp_sweep_begin(jssp_sweep *sweep, jssp_sorter *sorter, int32_t *order, int32_t widest,
                      jssp_interrupt interrupt, jssp_random *random);

/* Improves one lane of the order in place. Lanes may run at once, each with its own walk. The
 * limits' iterations are for each window. */
void jssp_sweep_lane(jssp_sweep *sweep, int32_t lane, jssp_walk *walk,
                     const jssp_walk_limits *limits);

#endif
