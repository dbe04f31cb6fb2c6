#include "hostile.h"

#include <math.h>
#include <stdlib.h>

/* These run on the engine's threads, where Check's assertions cannot. */
static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static bool now_and_then(jssp_context *context) {
    return jssp_context_random_below(context, 8) == 0;
}

static void call_back_in(jssp_ga *ga) {
    require(jssp_ga_run(ga, NULL) == JSSP_ERROR_STATE);
    require(jssp_ga_step(ga, NULL) == JSSP_ERROR_STATE);
    require(jssp_ga_set_population_size(ga, 9, NULL) == JSSP_ERROR_STATE);
    require(jssp_ga_withdraw_stop(ga, NULL) == JSSP_ERROR_STATE);
    require(jssp_ga_set_threads(ga, 2, NULL) == JSSP_ERROR_STATE);
    require(jssp_ga_set_mutation(ga, NULL, NULL, NULL) == JSSP_ERROR_STATE);
    require(jssp_ga_set_tournament_size(ga, 3, NULL) == JSSP_ERROR_STATE);
}

/* What any slot can do wrong, after its work has given `status`. */
static jssp_status finish(jssp_context *context, jssp_ga *ga, jssp_status status) {
    switch (jssp_context_random_below(context, 40)) {
    case 0:
        return jssp_context_fail(context, "\033[2J%s%n\xFF");
    case 1:
        return jssp_context_fail(context, NULL);
    case 2:
        return JSSP_ERROR_IO; /* With no message. */
    case 3:
        return jssp_context_evaluate(context, NULL, NULL);
    case 4:
        return jssp_mutate_swap(context, NULL, NULL);
    case 5:
        (void)jssp_context_fail(context, "a failure that is then not reported");
        return status;
    case 6:
        jssp_ga_request_stop(ga);
        return status;
    case 7:
        call_back_in(ga);
        return status;
    default:
        return status;
    }
}

static void spoil(jssp_context *context, int32_t *indices, int32_t count, int32_t bound) {
    if (count > 0 && now_and_then(context)) {
        const int32_t wrong[] = {-1, bound, INT32_MAX, indices[0]};
        indices[count - 1] = wrong[jssp_context_random_below(context, 4)];
    }
}

static jssp_status change(jssp_context *context, jssp_chromosome *chromosome, void *ga) {
    const int32_t length = jssp_chromosome_length(chromosome);
    int32_t *genes = jssp_context_scratch(context);
    memcpy(genes, jssp_chromosome_genes(chromosome), (size_t)length * sizeof genes[0]);
    spoil(context, genes, length, length);
    const jssp_status status =
        jssp_chromosome_set_genes(chromosome, genes, (size_t)length, jssp_context_error(context));
    return finish(context, ga,
                  status == JSSP_OK ? jssp_mutate_insertion(context, chromosome, NULL) : status);
}

static jssp_status cross(jssp_context *context, const jssp_chromosome *first,
                         const jssp_chromosome *second, jssp_chromosome *child, void *ga) {
    const jssp_chromosome *parent = now_and_then(context) ? child : second;
    return finish(context, ga, jssp_cross_order(context, first, parent, child, NULL));
}

static jssp_status select_parents(jssp_context *context, const jssp_population *population,
                                  int32_t *parents, int32_t count, void *ga) {
    const jssp_status status = jssp_select_tournament(context, population, parents, count, NULL);
    spoil(context, parents, count, jssp_population_size(population));
    return finish(context, ga, status);
}

static jssp_status survive(jssp_context *context, const jssp_population *candidates,
                           int32_t *survivors, int32_t count, void *ga) {
    if (now_and_then(context)) {
        return JSSP_OK; /* Without writing any. */
    }
    const jssp_status status = jssp_survive_roulette(context, candidates, survivors, count, NULL);
    spoil(context, survivors, count, jssp_population_size(candidates));
    return finish(context, ga, status);
}

static jssp_status weigh(jssp_context *context, const jssp_member *member, double *fitness,
                         void *ga) {
    static const double extremes[] = {NAN, INFINITY, -1.7e308, 1.7e308, -1.7e308, 1.7e308, 0};
    const jssp_status status = jssp_fitness_adaptive_mio(context, member, fitness, NULL);
    if (now_and_then(context)) {
        *fitness = extremes[jssp_context_random_below(context, 7)];
    }
    return finish(context, ga, status);
}

static jssp_status observe(jssp_context *context, const jssp_population *population, void *ga) {
    require(jssp_population_member(population, jssp_population_size(population)) == NULL);
    require(jssp_schedule_validate(jssp_ga_best_schedule(ga), NULL) == JSSP_OK);
    return finish(context, ga, JSSP_OK);
}

static jssp_status task(jssp_context *context, int32_t index, void *ga) {
    require(jssp_context_workspace(context, NULL) == NULL && jssp_context_ga(context) == ga);
    return index == 0 ? JSSP_OK : finish(context, ga, JSSP_OK);
}

static jssp_status plan(jssp_context *context, int32_t *population_size, int32_t *child_count,
                        void *ga) {
    const jssp_status status = jssp_plan_by_budget(context, population_size, child_count, NULL);
    if (now_and_then(context)) {
        *child_count = now_and_then(context) ? INT32_MAX : -1;
    }
    return status == JSSP_OK ? jssp_context_parallel_for(context, 3, task, ga) : status;
}

static double cost(const jssp_instance *instance, const int64_t *completions, void *user) {
    (void)user;
    const int64_t last = completions[jssp_instance_job_count(instance) - 1];
    return last % 23 == 0 ? (double)NAN : -(double)last;
}

static bool stop_late(void *ga) {
    call_back_in(ga);
    return jssp_ga_generations_in_run(ga) > 0;
}

jssp_status set_misbehaving_strategy(jssp_ga *ga, int32_t slot, jssp_error *error) {
    switch (slot % 13) {
    case 0:
        return jssp_ga_set_initialization(ga, change, ga, error);
    case 1:
        return jssp_ga_set_selection(ga, select_parents, ga, error);
    case 2:
        return jssp_ga_set_crossover(ga, cross, ga, error);
    case 3:
        return jssp_ga_set_mutation(ga, change, ga, error);
    case 4:
        return jssp_ga_set_improvement(ga, change, ga, error);
    case 5:
        return jssp_ga_set_fitness(ga, weigh, ga, error);
    case 6:
        return jssp_ga_set_survival(ga, survive, ga, error);
    case 7:
        return jssp_ga_set_observer(ga, observe, ga, error);
    case 8:
        return jssp_ga_set_mio_crossover(ga, cross, ga, error);
    case 9:
        return jssp_ga_set_mio_replacement(ga, change, ga, error);
    case 10:
        return jssp_ga_set_planner(ga, plan, ga, error);
    case 11:
        return jssp_ga_set_stop_check(ga, stop_late, ga, error);
    default:
        return jssp_ga_set_custom_objective(ga, cost, NULL, error);
    }
}
