/* Anneals the makespan of a textbook shop by sweeps (see search/tabu/sweep.h). */
#ifndef JSSP_STRATEGIES_SWEEPS_H
#define JSSP_STRATEGIES_SWEEPS_H

#include "strategies/search_plan.h"

/* Does what the plan's `sweeping` says, which may be nothing. On a large instance the threads share
 * the work. The chromosome may get worse. */
jssp_status jssp_anneal_by_sweeps(jssp_context *context, jssp_chromosome *chromosome,
                                  const jssp_search_plan *plan);

#endif
