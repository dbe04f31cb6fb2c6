#include "solve/sweeping.h"

#include "strategies/adapters.h"
#include "strategies/tuning.h"

#include <math.h>

bool jssp_sweeps_suit(const jssp_context *context) {
    return !jssp_anneals(context) && jssp_context_instance(context)->kind == JSSP_SHOP_TEXTBOOK;
}

void jssp_sweeping_for_starts(const jssp_instance *instance, jssp_search_plan *plan) {
    if (instance->operation_count >= JSSP_FEWEST_OPERATIONS_TO_SWEEP) {
        const double rounds = JSSP_START_ROUNDS_PER_ITERATION * (double)plan->effort.iterations;
        plan->sweeping =
            (jssp_sweeping){.rounds = (int64_t)rounds, .temperature = JSSP_START_TEMPERATURE};
    }
}

/* The tabu search has the first moments of a run, which are all that an easy shop needs. Then the
 * run is divided into ever longer periods, each with one annealing. The short ones give early
 * results, and the last has most of the time. */
static jssp_sweeping by_the_clock(const jssp_ga *ga, const jssp_instance *instance) {
    const double limit = jssp_ga_time_limit(ga), now = jssp_ga_seconds(ga);
    if (now <= fmin(JSSP_SHARE_BEFORE_SWEEPS * limit, JSSP_SECONDS_BEFORE_SWEEPS)) {
        return (jssp_sweeping){0};
    }
    double period_end = limit;
    while (now < period_end / JSSP_PERIOD_GROWTH) {
        period_end /= JSSP_PERIOD_GROWTH;
    }
    const double seconds = fmax(JSSP_SWEEPING_END * period_end - now, 0);
    const double rounds =
        seconds * jssp_ga_threads(ga) * JSSP_WINDOW_SWEEPING_SPEED / instance->operation_count;
    return (jssp_sweeping){.rounds = (int64_t)fmin(rounds, INT32_MAX), .seconds = seconds};
}

bool jssp_sweeping_for_large(const jssp_context *context, int64_t *last_rounds,
                             jssp_search_plan *plan) {
    const jssp_ga *ga = jssp_context_ga(context);
    const bool timed =
        isfinite(jssp_context_seconds_left(context)) && jssp_ga_generation_limit(ga) == 0;
    jssp_sweeping sweeping = timed ? by_the_clock(ga, jssp_context_instance(context))
                                   : (jssp_sweeping){.rounds = JSSP_SWEEP_ROUNDS_PER_GENERATION *
                                                               jssp_context_generation(context)};
    const double best = jssp_member_objective(jssp_ga_best_member(ga));
    if (sweeping.rounds <= JSSP_SWEEPING_GROWTH * *last_rounds ||
        best < (1 + JSSP_LEAST_GAP_FOR_SWEEPS) * jssp_ga_lower_bound(ga)) {
        return false;
    }
    const double rounds = (double)sweeping.rounds;
    sweeping.temperature = JSSP_LARGE_TEMPERATURE * rounds / (rounds + JSSP_ROUNDS_FOR_HALF_HEAT);
    *last_rounds = sweeping.rounds;
    plan->sweeping = sweeping;
    plan->effort.iterations = 0;
    return true;
}
