/* The default solver's planner. It estimates the run's depth: the tabu iterations that the limits
 * afford for each operation. With enough depth, it divides them between the size of a population
 * and the length of each search. With less, the searches are short and in windows, and all go to
 * the best member unless the user has asked for a population. */
#include "base/error.h"
#include "base/memory.h"
#include "search/anneal/anneal.h"
#include "search/construct/beam.h"
#include "search/tabu/graph.h"
#include "solve/search_choice.h"
#include "solve/sweeping.h"
#include "strategies/adapters.h"
#include "strategies/search_plan.h"
#include "strategies/tuning.h"

#include <jssp/memetic.h>
#include <math.h>

typedef struct run_budget {
    const jssp_ga *ga;
    const jssp_instance *instance;
    int64_t generations; /* 0 for no limit. */
    double seconds;      /* Infinity for no limit. */
    bool anneals, sweeps;
} run_budget;

typedef struct generation_plan {
    jssp_search_plan search;
    int32_t population_size, child_count;
} generation_plan;

/* What the planner remembers of a large instance from one generation to the next. */
typedef struct history {
    jssp_effort_tuner tuner;
    jssp_search_choice choice;
    int64_t sweep_rounds;
    bool tuned;       /* Whether the last generation followed the tuner. */
    double last_best; /* Before that generation. */
} history;

static void *create_history(const jssp_instance *instance) {
    history *past = JSSP_NEW(history, 1);
    if (past != NULL) {
        jssp_effort_tuner_init(&past->tuner, instance);
    }
    return past;
}

static bool is_endless(const run_budget *budget) {
    return budget->generations == 0 && !isfinite(budget->seconds);
}

/* A run with no end goes through rounds, each of which spreads out and then converges. */
static double round_length(const run_budget *budget) {
    int64_t length = JSSP_FIRST_ROUND;
    while (2 * length <= jssp_ga_generations_in_run(budget->ga) + JSSP_FIRST_ROUND) {
        length *= 2;
    }
    return (double)length;
}

static double phase(const jssp_context *context, const run_budget *budget) {
    if (!is_endless(budget)) {
        return jssp_context_progress(context);
    }
    return (double)(jssp_ga_generations_in_run(budget->ga) + JSSP_FIRST_ROUND) /
               round_length(budget) -
           1;
}

/* Only with a time limit may a plan depend on the threads. This need be right only within a factor
 * of two or so. Alternatives slow an iteration down, but less than in proportion to their number,
 * since a bound rules most of them out. */
static double iterations_in_time(const run_budget *budget) {
    const double count = budget->instance->operation_count;
    const bool flexible = budget->instance->kind == JSSP_SHOP_FLEXIBLE;
    const double slowdown = flexible ? sqrt(budget->instance->alternative_count / count) : 1;
    const double visits =
        budget->anneals ? jssp_annealing_visits(budget->instance) : count + JSSP_VISITS_OVERHEAD;
    return budget->seconds * jssp_ga_threads(budget->ga) * (JSSP_VISITS_PER_SECOND / visits) /
           slowdown;
}

static double depth(const run_budget *budget) {
    const double by_time = iterations_in_time(budget) / budget->instance->operation_count;
    if (budget->generations > 0) {
        const double generations = (double)budget->generations;
        return fmin(by_time, fmin(generations * generations, JSSP_MOST_DEPTH_BY_GENERATIONS));
    }
    return is_endless(budget) ? round_length(budget) * round_length(budget) : by_time;
}

static bool is_large(const run_budget *budget) {
    const int32_t count = budget->instance->operation_count;
    const double if_small =
        budget->anneals ? JSSP_ANNEALING_POPULATION_DEPTH : JSSP_POPULATION_DEPTH;
    const double least_depth =
        count < JSSP_LARGE_INSTANCE ? if_small : JSSP_POPULATION_DEPTH_IF_LARGE;
    return count > JSSP_GRAPH_MAX_OPERATIONS || depth(budget) < least_depth;
}

/* Rounds a number of children so that every thread is busy. */
static int32_t fill_threads(const run_budget *budget, double children) {
    const int32_t width = isfinite(budget->seconds) ? jssp_ga_threads(budget->ga) : 2;
    return width * (int32_t)fmax(1, round(children / width));
}

/* Members = population x depth^(1/4). Iterations a child = iterations x operations x sqrt(depth).
 */
typedef struct proportions {
    double population, iterations;
} proportions;

static proportions proportions_of(const run_budget *budget) {
    if (!budget->anneals) {
        return (proportions){JSSP_POPULATION_FACTOR, JSSP_ITERATIONS_FACTOR};
    }
    return budget->instance->has_setups && jssp_objective_is_greatest(jssp_ga_objective(budget->ga))
               ? (proportions){JSSP_SETUPS_POPULATION_FACTOR, JSSP_SETUPS_ITERATIONS_FACTOR}
               : (proportions){JSSP_ANNEALING_POPULATION_FACTOR, JSSP_ANNEALING_ITERATIONS_FACTOR};
}

/* Sixteen times the budget doubles the population and the generations, and makes each search four
 * times as long. The population shrinks to a third as it converges, which leaves more children for
 * its best members. */
static void plan_population(const run_budget *budget, generation_plan *plan) {
    const double finite_depth = fmin(depth(budget), 1e12);
    const double root = sqrt(finite_depth);
    const proportions factor = proportions_of(budget);
    const double size = fmin(factor.population * sqrt(root), JSSP_LARGEST_POPULATION) *
                        (1 - plan->search.phase * 2 / 3);
    const double iterations = factor.iterations * root * budget->instance->operation_count;
    plan->search.effort.iterations = (int64_t)fmax(iterations, JSSP_FEWEST_ITERATIONS);
    plan->population_size = (int32_t)fmax(size, 2);
    plan->child_count = fill_threads(budget, size / JSSP_MEMBERS_PER_CHILD);
}

/* Several starts compete, and none is searched yet. In a general shop each is slow, and the further
 * ones would only repeat the first two with noise. */
static void plan_large_start(const run_budget *budget, generation_plan *plan) {
    const int32_t others = jssp_beam_suits(budget->instance) ? 2 : 1;
    const bool general = budget->instance->kind == JSSP_SHOP_GENERAL;
    plan->population_size = jssp_ga_warm_start_count(budget->ga) +
                            (general ? 2 : JSSP_DISPATCHED_STARTS_IF_LARGE + others);
    plan->child_count = 1;
}

static void plan_large(const jssp_context *context, const run_budget *budget, history *past,
                       double gain, generation_plan *plan) {
    plan->search.effort = jssp_effort_tuner_effort(&past->tuner);
    if (budget->anneals) {
        jssp_search_choose(&past->choice, context, gain, &plan->search);
    } else if (budget->sweeps && plan->search.best_only &&
               jssp_sweeping_for_large(context, &past->sweep_rounds, &plan->search)) {
        past->tuned = false;
    }
    plan->population_size = 1;
    /* A window search has tasks of its own for the threads. */
    const bool in_windows = plan->search.effort.window > 0 || plan->search.sweeping.rounds > 0;
    const double children = (double)jssp_ga_population_size(budget->ga) / JSSP_MEMBERS_PER_CHILD;
    plan->child_count = in_windows && plan->search.best_only ? 1 : fill_threads(budget, children);
}

/* Otherwise the first generation of a large population could use up all the time. */
static void leave_time_to_breed(const run_budget *budget, int32_t members, jssp_effort *effort) {
    const double affordable = iterations_in_time(budget) / JSSP_SEARCHES_PER_MEMBER / members;
    effort->iterations = (int64_t)fmin((double)effort->iterations, ceil(affordable));
}

jssp_status jssp_plan_by_budget(jssp_context *context, int32_t *population_size,
                                int32_t *child_count, void *user) {
    static const jssp_data_type history_type = {create_history, free};
    (void)user;
    JSSP_REQUIRE(jssp_context_error(context), context);
    JSSP_REQUIRE(jssp_context_error(context), population_size);
    JSSP_REQUIRE(jssp_context_error(context), child_count);
    history *past = jssp_context_shared_data(context, &history_type);
    if (past == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    const jssp_ga *ga = jssp_context_ga(context);
    const double best = jssp_member_objective(jssp_ga_best_member(ga));
    const double gain = past->tuned ? past->last_best - best : 0;
    if (past->tuned && (past->choice.last == JSSP_COMPRESSING || !jssp_anneals(context))) {
        jssp_effort_tuner_record(&past->tuner, gain);
    }
    const run_budget budget = {ga,
                               jssp_context_instance(context),
                               jssp_ga_generation_limit(ga),
                               jssp_ga_time_limit(ga) > 0 ? jssp_ga_time_limit(ga) : INFINITY,
                               jssp_anneals(context),
                               jssp_sweeps_suit(context)};
    const int32_t members = jssp_ga_population_size(ga);
    const bool large = is_large(&budget);
    generation_plan plan = {.search = {.large = large,
                                       .best_only = large && members <= 1,
                                       .phase = phase(context, &budget)}};
    past->tuned = large && jssp_context_generation(context) > 0;
    past->last_best = best;
    if (past->tuned) {
        plan_large(context, &budget, past, gain, &plan);
    } else if (large) {
        plan_large_start(&budget, &plan);
    } else {
        plan_population(&budget, &plan);
    }
    if (members > 1) {
        leave_time_to_breed(&budget, members, &plan.search.effort);
    }
    if (budget.sweeps && !large && jssp_context_generation(context) == 0) {
        jssp_sweeping_for_starts(budget.instance, &plan.search);
    }
    *population_size = plan.population_size;
    *child_count = plan.child_count;
    return jssp_search_plan_set(context, plan.search);
}
