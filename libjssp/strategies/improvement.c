/* The improvement strategies: which search a child gets, and for how long. */
#include "base/error.h"
#include "strategies/adapters.h"
#include "strategies/arguments.h"
#include "strategies/deadlines.h"
#include "strategies/search_plan.h"
#include "strategies/searches.h"
#include "strategies/sweeps.h"
#include "strategies/tuning.h"

#include <jssp/memetic.h>

typedef jssp_status (*search_fn)(jssp_context *context, int32_t *order, jssp_effort effort);

static bool is_general(const jssp_context *context) {
    return jssp_context_instance(context)->kind == JSSP_SHOP_GENERAL;
}

static jssp_status search_makespan(jssp_context *context, int32_t *order, jssp_effort effort) {
    return is_general(context)
               ? jssp_run_makespan_annealing(context, order, effort.iterations, NULL)
               : jssp_run_tabu_search(context, order, effort, NULL);
}

static jssp_status anneal(jssp_context *context, int32_t *order, jssp_effort effort) {
    return jssp_run_annealing(context, order, effort.iterations);
}

static jssp_status improve(jssp_context *context, jssp_chromosome *child, search_fn search,
                           jssp_effort effort) {
    if (effort.iterations == 0 || jssp_context_should_stop(context)) {
        return JSSP_OK;
    }
    int32_t *order = jssp_order_of(context, child);
    if (order == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    JSSP_TRY(search(context, order, effort));
    return jssp_store_order(context, child, order);
}

static jssp_status improve_as_planned(jssp_context *context, jssp_chromosome *child,
                                      search_fn search) {
    jssp_search_plan plan;
    JSSP_TRY(jssp_check_child(context, child));
    JSSP_TRY(jssp_search_plan_get(context, &plan));
    return improve(context, child, search, plan.effort);
}

jssp_status jssp_improve_tabu(jssp_context *context, jssp_chromosome *child, void *user) {
    (void)user;
    return improve_as_planned(context, child, search_makespan);
}

jssp_status jssp_improve_annealing(jssp_context *context, jssp_chromosome *child, void *user) {
    (void)user;
    return improve_as_planned(context, child, anneal);
}

/* Each of the two opens up gains for the other. */
static jssp_status compress_and_anneal(jssp_context *context, jssp_chromosome *child,
                                       jssp_effort effort) {
    const int64_t per_round =
        (effort.iterations + JSSP_COMPRESSING_ROUNDS - 1) / JSSP_COMPRESSING_ROUNDS;
    const jssp_effort compressing = {effort.window,
                                     (int64_t)(JSSP_COMPRESSING_SHARE * (double)per_round)};
    const jssp_effort annealing = {0, per_round - compressing.iterations};
    for (int32_t round = 0; round < JSSP_COMPRESSING_ROUNDS; round++) {
        JSSP_TRY(jssp_compress(context, child, compressing));
        JSSP_TRY(improve(context, child, anneal, annealing));
    }
    return JSSP_OK;
}

jssp_status jssp_improve_objective(jssp_context *context, jssp_chromosome *child, void *user) {
    jssp_search_plan plan;
    JSSP_TRY(jssp_check_child(context, child));
    JSSP_TRY(jssp_search_plan_get(context, &plan));
    if (jssp_minimizes_makespan(context)) {
        if (plan.large) {
            JSSP_TRY(jssp_anneal_by_sweeps(context, child, &plan));
        }
        return jssp_improve_tabu(context, child, user);
    }
    if (plan.compresses) {
        JSSP_TRY(jssp_compress(context, child, plan.effort));
    } else if (plan.large || is_general(context)) {
        JSSP_TRY(improve(context, child, anneal, plan.effort));
    } else {
        JSSP_TRY(compress_and_anneal(context, child, plan.effort));
    }
    const bool custom = jssp_ga_objective(jssp_context_ga(context)) == JSSP_OBJECTIVE_CUSTOM;
    return custom ? JSSP_OK : jssp_break_tie(context, child, plan.effort);
}
