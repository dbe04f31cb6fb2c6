/* When the makespan is annealed by sweeps (see search/tabu/sweep.h), and for how long. */
#ifndef JSSP_SOLVE_SWEEPING_H
#define JSSP_SOLVE_SWEEPING_H

#include "strategies/search_plan.h"

#include <jssp/ga.h>

bool jssp_sweeps_suit(const jssp_context *context);

/* Plans the annealing of a population's starts, in proportion to its tabu searches. */
void jssp_sweeping_for_starts(const jssp_instance *instance, jssp_search_plan *plan);

/* If a large shop's next annealing is due, puts it in place of the plan's tabu search and returns
 * true. `last_rounds` remembers the last one's length, and begins as 0. */
bool jssp_sweeping_for_large(const jssp_context *context, int64_t *last_rounds,
                             jssp_search_plan *plan);

#endif
