/* First generations that are good already: dispatched, from a beam search, or staggered. */
#include "base/error.h"
#include "search/construct/stagger.h"
#include "strategies/adapters.h"
#include "strategies/arguments.h"
#include "strategies/search_plan.h"
#include "strategies/sweeps.h"
#include "strategies/tuning.h"
#include "strategies/workspaces.h"

#include <jssp/memetic.h>
#include <math.h>
#include <string.h>

static const jssp_rule by_priority = {.priority = 1};
static const jssp_rule by_priority_rerouting = {.priority = 1, .rerouting = JSSP_REROUTING_WEIGHT};
static const jssp_rule for_throughput = JSSP_RULE_FOR_THROUGHPUT;
static const jssp_rule for_balance = JSSP_RULE_FOR_BALANCE;

/* The plain dispatching rules draw nothing from the run, so they settle ties the same each time. */
static const jssp_random fixed_ties = {0};

typedef void (*priority_fn)(jssp_dispatcher *dispatcher);

static void prioritize_by_step(jssp_dispatcher *dispatcher) {
    for (int32_t operation = 0; operation < dispatcher->instance->operation_count; operation++) {
        dispatcher->priority[operation] = -jssp_instance_step(dispatcher->instance, operation);
    }
}

static jssp_status dispatch(jssp_context *context, jssp_chromosome *chromosome,
                            priority_fn prioritize, const jssp_rule *rule) {
    JSSP_TRY(jssp_check_child(context, chromosome));
    jssp_dispatcher *dispatcher = jssp_dispatcher_of(context);
    int32_t *order = jssp_gene_buffer(context);
    if (dispatcher == NULL || order == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    jssp_dispatcher_assign(dispatcher, jssp_interrupt_of(context), fixed_ties);
    prioritize(dispatcher);
    jssp_dispatch(dispatcher, rule, false, jssp_interrupt_of(context), order);
    return jssp_store_start(context, chromosome, order);
}

jssp_status jssp_initialize_mio_order(jssp_context *context, jssp_chromosome *chromosome,
                                      void *user) {
    (void)user;
    return dispatch(context, chromosome, prioritize_by_step, &by_priority);
}

jssp_status jssp_initialize_most_work(jssp_context *context, jssp_chromosome *chromosome,
                                      void *user) {
    (void)user;
    return dispatch(context, chromosome, jssp_dispatcher_prioritize_by_work, &by_priority);
}

jssp_status jssp_initialize_look_ahead(jssp_context *context, jssp_chromosome *chromosome,
                                       void *user) {
    (void)user;
    return dispatch(context, chromosome, jssp_dispatcher_prioritize_by_work, &for_balance);
}

/* Most work first, and then backward and forward again for as long as that gains. Each pass learns
 * from the one before how long an operation's job really takes, waiting included. Where long
 * jobs decide, it also matters more that a machine is free than that the loads are even. */
static jssp_status dispatch_back_and_forth(jssp_context *context, jssp_chromosome *chromosome) {
    const jssp_instance *instance = jssp_context_instance(context);
    const jssp_interrupt interrupt = jssp_interrupt_of(context);
    const jssp_rule *rule = instance->operation != NULL ? &by_priority_rerouting : &by_priority;
    jssp_dispatcher *dispatcher = jssp_dispatcher_of(context);
    int32_t *trial = jssp_gene_buffer(context);
    if (dispatcher == NULL || trial == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    jssp_dispatcher_assign(dispatcher, interrupt, fixed_ties);
    jssp_dispatcher_prioritize_by_work(dispatcher);
    int64_t best = jssp_dispatch(dispatcher, rule, false, interrupt, trial);
    JSSP_TRY(jssp_store_start(context, chromosome, trial));
    for (int32_t trip = 0; trip < JSSP_DISPATCHING_ROUND_TRIPS && best > instance->lower_bound &&
                           !jssp_interrupted(interrupt);
         trip++) {
        jssp_dispatch(dispatcher, rule, true, interrupt, trial);
        const int64_t makespan = jssp_dispatch(dispatcher, rule, false, interrupt, trial);
        if (makespan >= best) {
            break;
        }
        best = makespan;
        JSSP_TRY(jssp_store_start(context, chromosome, trial));
    }
    return JSSP_OK;
}

static bool aims_at_due_dates(const jssp_context *context) {
    return !jssp_minimizes_makespan(context) && jssp_context_instance(context)->has_due_dates;
}

jssp_status jssp_initialize_staggered(jssp_context *context, jssp_chromosome *chromosome,
                                      void *user) {
    (void)user;
    JSSP_TRY(jssp_check_child(context, chromosome));
    jssp_sorter *sorter = jssp_sorter_of(context);
    jssp_dispatcher *dispatcher = jssp_dispatcher_of(context);
    int32_t *order = jssp_gene_buffer(context);
    if (sorter == NULL || dispatcher == NULL || order == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    jssp_random random = jssp_random_of(context);
    jssp_dispatcher_assign(dispatcher, jssp_interrupt_of(context), random);
    jssp_stagger(sorter, dispatcher->choice, aims_at_due_dates(context), &random);
    for (int32_t operation = 0; operation < sorter->instance->operation_count; operation++) {
        dispatcher->priority[operation] = -sorter->times[operation];
    }
    jssp_dispatch(dispatcher, &by_priority, false, jssp_interrupt_of(context), order);
    return jssp_store_start(context, chromosome, order);
}

static jssp_status beam_or_staggered(jssp_context *context, jssp_chromosome *chromosome,
                                     bool backward) {
    const double by_time = JSSP_BEAM_EFFORT_PER_SECOND * jssp_context_seconds_left(context);
    const double by_size = JSSP_BEAM_EFFORT_PER_OPERATION * jssp_chromosome_length(chromosome);
    const double effort = fmin(fmin(by_time, by_size), JSSP_BEAM_MOST_EFFORT);
    jssp_beam *search = jssp_beam_of(context);
    int32_t *order = jssp_gene_buffer(context);
    if (search == NULL || order == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    return jssp_beam_search(search, backward, (int64_t)effort, jssp_interrupt_of(context), order)
               ? jssp_store_start(context, chromosome, order)
               : jssp_initialize_staggered(context, chromosome, NULL);
}

/* The less time is left to spare before a job's deadline, the more urgent. The deadline is its due
 * date, put off by up to `spread` times the lower bound for the jobs that weigh little. */
static void prioritize_by_slack(jssp_dispatcher *dispatcher, jssp_objective objective,
                                double spread) {
    const jssp_instance *instance = dispatcher->instance;
    double heaviest = 0;
    for (int32_t job = 0; job < instance->job_count; job++) {
        heaviest = fmax(heaviest, instance->weight[job]);
    }
    jssp_dispatcher_prioritize_by_work(dispatcher);
    for (int32_t operation = 0; operation < instance->operation_count; operation++) {
        const int32_t job = instance->job[operation];
        const double lightness = fmin(sqrt(heaviest / instance->weight[job]) - 1, 2);
        dispatcher->priority[operation] -=
            jssp_min64(jssp_objective_origin(instance, objective, job), instance->horizon) +
            (int64_t)(spread * lightness * (double)instance->lower_bound);
    }
}

/* Keeps the best of several spreads. */
static jssp_status dispatch_by_slack(jssp_context *context, jssp_chromosome *chromosome,
                                     const jssp_rule *rule) {
    static const double spreads[] = JSSP_DEADLINE_SPREADS;
    const size_t length = (size_t)jssp_chromosome_length(chromosome);
    const double time_to_go_on = (1 - JSSP_RULES_TIME_SHARE) * jssp_context_seconds_left(context);
    jssp_dispatcher *dispatcher = jssp_dispatcher_of(context);
    int32_t *order = jssp_gene_buffer(context);
    int32_t *best = jssp_buffer(context, JSSP_BUFFER_OTHER, length, sizeof *best);
    if (dispatcher == NULL || order == NULL || best == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    jssp_dispatcher_assign(dispatcher, jssp_interrupt_of(context), fixed_ties);
    double least = INFINITY;
    for (size_t index = 0; index < sizeof spreads / sizeof *spreads; index++) {
        double cost = 0;
        prioritize_by_slack(dispatcher, jssp_ga_objective(jssp_context_ga(context)),
                            spreads[index]);
        jssp_dispatch(dispatcher, rule, false, jssp_interrupt_of(context), order);
        JSSP_TRY(jssp_store_order(context, chromosome, order));
        if (index == 0 && jssp_context_should_stop(context)) {
            return JSSP_OK;
        }
        JSSP_TRY(jssp_context_evaluate(context, chromosome, &cost));
        if (cost < least) {
            least = cost;
            memcpy(best, order, length * sizeof *order);
        }
        if (jssp_context_should_stop(context) ||
            jssp_context_seconds_left(context) < time_to_go_on) {
            break;
        }
    }
    return jssp_store_order(context, chromosome, best);
}

/* Inserting whole jobs suits shops where jobs queue, and dispatching those where they compete for
 * many machines at once. So member 0 is inserted, 1 and 2 are dispatched unless the shop is
 * general, and the rest are staggered and inserted in turn. */
static jssp_status start_for_jobs(jssp_context *context, jssp_chromosome *chromosome,
                                  int64_t number) {
    const bool general = jssp_context_instance(context)->kind == JSSP_SHOP_GENERAL;
    if (!general && (number == 1 || number == 2)) {
        return dispatch_by_slack(context, chromosome, number == 1 ? &for_balance : &for_throughput);
    }
    return number % 2 == 0 ? jssp_initialize_insertion(context, chromosome, NULL)
                           : jssp_initialize_staggered(context, chromosome, NULL);
}

/* The dispatched starts come first, then the beam search in both directions if it suits. The rest
 * are staggered, and in a population annealed. */
jssp_status jssp_initialize_mixed(jssp_context *context, jssp_chromosome *chromosome, void *user) {
    JSSP_TRY(jssp_check_child(context, chromosome));
    jssp_search_plan plan;
    JSSP_TRY(jssp_search_plan_get(context, &plan));
    const int64_t number = jssp_context_call_number(context);
    if (!jssp_minimizes_makespan(context) || (jssp_anneals(context) && !plan.large && number > 0)) {
        return start_for_jobs(context, chromosome, number);
    }
    const int64_t dispatched = plan.large ? JSSP_DISPATCHED_STARTS_IF_LARGE : 1;
    if (number >= dispatched) {
        const bool tight = number < dispatched + 2 && !jssp_anneals(context) &&
                           jssp_beam_suits(jssp_context_instance(context));
        if (tight) {
            return beam_or_staggered(context, chromosome, number == dispatched);
        }
        JSSP_TRY(jssp_initialize_staggered(context, chromosome, user));
        return jssp_anneal_by_sweeps(context, chromosome, &plan);
    }
    if (number < 2) {
        return dispatch(context, chromosome, jssp_dispatcher_prioritize_by_work,
                        number == 0 ? &for_balance : &for_throughput);
    }
    return dispatch_back_and_forth(context, chromosome);
}
