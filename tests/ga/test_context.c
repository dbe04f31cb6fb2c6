/* What a strategy builds on: an empty engine, the planner, settings, data and parallel tasks. */
#include "support/engines.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

static jssp_error *const error = &test_error;

static jssp_status plan_given(jssp_context *context, int32_t *population_size, int32_t *child_count,
                              void *sizes) {
    (void)context;
    *population_size = ((int32_t *)sizes)[0];
    *child_count = ((int32_t *)sizes)[1];
    return JSSP_OK;
}

START_TEST(an_empty_engine_says_what_it_lacks) {
    jssp_instance *instance = square_shop(10, 10);
    jssp_ga *ga = NULL;
    int32_t sizes[] = {5, 0};
    ASSERT_FAILS(jssp_ga_create_empty(&ga, NULL, error), JSSP_ERROR_ARGUMENT, "instance");
    ASSERT_OK(jssp_ga_create_empty(&ga, instance, error));
    ASSERT_OK(jssp_ga_set_default_limits(ga, 3, 0, error));
    ASSERT_FAILS(jssp_ga_run(ga, error), JSSP_ERROR_STATE, "no initialization");
    ASSERT_OK(jssp_ga_set_initialization(ga, jssp_initialize_random, NULL, error));
    ASSERT_FAILS(jssp_ga_run(ga, error), JSSP_ERROR_STATE, "no selection");
    ASSERT_OK(jssp_ga_set_selection(ga, jssp_select_roulette, NULL, error));
    ASSERT_FAILS(jssp_ga_run(ga, error), JSSP_ERROR_STATE, "no fitness");
    ASSERT_OK(jssp_ga_set_fitness(ga, jssp_fitness_objective, NULL, error));
    ASSERT_FAILS(jssp_ga_run(ga, error), JSSP_ERROR_STATE, "no survival");
    ASSERT_OK(jssp_ga_set_survival(ga, jssp_survive_roulette, NULL, error));
    ASSERT_FAILS(jssp_ga_run(ga, error), JSSP_ERROR_STATE, "no planner");
    ASSERT_OK(jssp_ga_set_planner(ga, plan_given, sizes, error));
    ASSERT_FAILS(jssp_ga_run(ga, error), JSSP_ERROR_CALLBACK,
                 "planner in generation 0: the child count is 0");
    ASSERT_OK(jssp_ga_set_child_count(ga, 2, error));
    ASSERT_OK(jssp_ga_run(ga, error));
    ck_assert_int_eq(jssp_ga_evaluations(ga), 5 + 3 * 2);
    ASSERT_OK(jssp_ga_run(ga, error));
    ck_assert_int_eq(jssp_ga_generations(ga), 6);
    ck_assert_int_eq(jssp_ga_generations_in_run(ga), 3);
    jssp_ga_destroy(ga);
    jssp_instance_destroy(instance);
}
END_TEST

static double first_completion(const jssp_instance *shop, const int64_t *completions, void *user) {
    (void)shop;
    (void)user;
    return (double)completions[0];
}

START_TEST(settings_read_back) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_MIO_FITNESS, 0, 1);
    ck_assert(jssp_ga_generation_limit(ga) == 100 && jssp_ga_time_limit(ga) == 0);
    ck_assert(jssp_ga_crossover_rate(ga) == 0.8 && jssp_ga_mutation_rate(ga) == 0.95);
    ck_assert(jssp_ga_reweighing(ga) && jssp_ga_population_size(ga) == 0);
    ck_assert(jssp_ga_lower_bound(ga) > 0 && jssp_ga_target(ga) == -INFINITY);
    ASSERT_OK(jssp_ga_set_time_limit(ga, 2.5, error));
    ASSERT_OK(jssp_ga_set_seed(ga, 11, error));
    ASSERT_OK(jssp_ga_set_child_count(ga, 12, error));
    ASSERT_OK(jssp_ga_set_stagnation_limit(ga, 13, error));
    ASSERT_OK(jssp_ga_set_decoding(ga, JSSP_DECODING_ACTIVE, error));
    ASSERT_FAILS(jssp_ga_set_objective(ga, JSSP_OBJECTIVE_CUSTOM, error), JSSP_ERROR_ARGUMENT,
                 "jssp_ga_set_custom_objective");
    ASSERT_OK(jssp_ga_set_custom_objective(ga, first_completion, NULL, error));
    ck_assert(jssp_ga_generation_limit(ga) == 0 && jssp_ga_time_limit(ga) == 2.5);
    ck_assert(jssp_ga_seed(ga) == 11 && jssp_ga_child_count(ga) == 12);
    ck_assert(jssp_ga_stagnation_limit(ga) == 13 && jssp_ga_decoding(ga) == JSSP_DECODING_ACTIVE);
    ck_assert(jssp_ga_objective(ga) == JSSP_OBJECTIVE_CUSTOM && jssp_ga_lower_bound(ga) < -1e300);
    ck_assert(jssp_ga_warm_start_count(NULL) == -1 && isnan(jssp_ga_time_limit(NULL)));
    jssp_ga_destroy(ga);
}
END_TEST

static atomic_int created, destroyed;

static void *create_counter(const jssp_instance *instance) {
    (void)instance;
    created++;
    return calloc(1, sizeof(atomic_int));
}

static void destroy_counter(void *counter) {
    destroyed++;
    free(counter);
}

static const jssp_data_type COUNTER = {create_counter, destroy_counter};

static jssp_status count_calls(jssp_context *context, jssp_chromosome *child, void *by_worker) {
    (void)child;
    atomic_int *shared = jssp_context_shared_data(context, &COUNTER);
    void *own = jssp_context_workspace(context, &COUNTER);
    void **first_seen = (void **)by_worker + jssp_context_worker(context);
    *first_seen = *first_seen != NULL ? *first_seen : own;
    if (shared == NULL || own == shared || own != *first_seen) {
        return jssp_context_fail(context, "the wrong data");
    }
    ++*shared;
    return JSSP_OK;
}

START_TEST(data_is_made_once_and_freed) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 5, 3);
    void *by_worker[3] = {NULL};
    void *shared = NULL;
    ASSERT_OK(jssp_ga_set_improvement(ga, count_calls, (void *)by_worker, error));
    ASSERT_OK(jssp_ga_run(ga, error));
    ASSERT_FAILS(jssp_ga_edit_shared_data(ga, NULL, &shared, error), JSSP_ERROR_ARGUMENT,
                 "data type");
    ASSERT_OK(jssp_ga_edit_shared_data(ga, &COUNTER, &shared, error));
    ck_assert_int_eq(*(atomic_int *)shared, jssp_ga_evaluations(ga));
    ck_assert_int_eq(created, 1 + !!by_worker[0] + !!by_worker[1] + !!by_worker[2]);
    jssp_ga_destroy(ga);
    ck_assert_int_eq(destroyed, created);
}
END_TEST

enum { TASKS = 16 };

static jssp_status draw(jssp_context *context, int32_t index, void *draws) {
    ((uint64_t *)draws)[index] = jssp_context_random_bits(context);
    return JSSP_OK;
}

static jssp_status fail_late(jssp_context *context, int32_t index, void *user) {
    (void)user;
    return index < 5 ? JSSP_OK : jssp_context_fail(context, index == 5 ? "the first" : "another");
}

static jssp_status run_tasks(jssp_context *context, const jssp_population *population,
                             void *draws) {
    (void)population;
    int64_t completions[15] = {7, 9, 8};
    double cost = 0;
    ck_assert_int_eq(jssp_context_cost(context, completions, 14, &cost), JSSP_ERROR_ARGUMENT);
    ck_assert(jssp_context_cost(context, completions, 15, &cost) == JSSP_OK && cost == 9);
    ck_assert_int_eq(jssp_context_parallel_for(context, -1, draw, draws), JSSP_ERROR_ARGUMENT);
    ck_assert_int_eq(jssp_context_parallel_for(context, 0, draw, NULL), JSSP_OK);
    ck_assert_int_eq(jssp_context_parallel_for(context, TASKS, draw, draws), JSSP_OK);
    return jssp_context_parallel_for(context, TASKS, fail_late, NULL);
}

START_TEST(tasks_give_the_same_at_any_thread_count) {
    uint64_t draws[2][TASKS] = {{0}};
    for (int run = 0; run < 2; run++) {
        jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 1, 1 + 3 * run);
        ASSERT_OK(jssp_ga_set_observer(ga, run_tasks, draws[run], error));
        ASSERT_FAILS(jssp_ga_run(ga, error), JSSP_ERROR_CALLBACK, "generation 0: the first");
        jssp_ga_destroy(ga);
    }
    ck_assert_mem_eq(draws[0], draws[1], sizeof draws[0]);
    ck_assert_uint_ne(draws[0][0], draws[0][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, an_empty_engine_says_what_it_lacks);
    tcase_add_test(tests, settings_read_back);
    tcase_add_test(tests, data_is_made_once_and_freed);
    tcase_add_test(tests, tasks_give_the_same_at_any_thread_count);
}
