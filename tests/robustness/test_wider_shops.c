/* Every built-in strategy, in every preset, must give valid schedules of flexible and general
 * shops. */
#include "support/brute_force.h"
#include "support/small_shop.h"

enum { PRESETS = JSSP_PRESET_MIO_REPLACEMENT + 1, SHOPS = 20 };

/* Each names one strategy. The first leaves the preset as it is. */
static const struct {
    jssp_initialization_fn initialization;
    jssp_crossover_fn crossover;
    jssp_mutation_fn mutation, improvement;
    jssp_survival_fn survival;
} CHANGES[] = {
    {0},
    {.initialization = jssp_initialize_random},
    {.initialization = jssp_initialize_mio},
    {.initialization = jssp_initialize_mio_order},
    {.initialization = jssp_initialize_most_work},
    {.initialization = jssp_initialize_look_ahead},
    {.initialization = jssp_initialize_staggered},
    {.initialization = jssp_initialize_mixed},
    {.initialization = jssp_initialize_insertion},
    {.crossover = jssp_cross_pmx},
    {.crossover = jssp_cross_order},
    {.crossover = jssp_cross_job_order},
    {.crossover = jssp_cross_mio},
    {.crossover = jssp_cross_blend},
    {.crossover = jssp_cross_job_blend},
    {.crossover = jssp_cross_machines},
    {.mutation = jssp_mutate_swap},
    {.mutation = jssp_mutate_insertion},
    {.mutation = jssp_mutate_job_shift},
    {.mutation = jssp_mutate_machine},
    {.mutation = jssp_mutate_mio_replacement},
    {.improvement = jssp_improve_tabu},
    {.improvement = jssp_improve_annealing},
    {.improvement = jssp_improve_objective},
    {.survival = jssp_survive_diverse},
};

static void put_in(jssp_ga *ga, int change) {
    if (CHANGES[change].initialization != NULL) {
        ASSERT_OK(
            jssp_ga_set_initialization(ga, CHANGES[change].initialization, NULL, &test_error));
    } else if (CHANGES[change].crossover != NULL) {
        ASSERT_OK(jssp_ga_set_crossover(ga, CHANGES[change].crossover, NULL, &test_error));
    } else if (CHANGES[change].mutation != NULL) {
        ASSERT_OK(jssp_ga_set_mutation(ga, CHANGES[change].mutation, NULL, &test_error));
    } else if (CHANGES[change].improvement != NULL) {
        ASSERT_OK(jssp_ga_set_improvement(ga, CHANGES[change].improvement, NULL, &test_error));
    } else if (CHANGES[change].survival != NULL) {
        ASSERT_OK(jssp_ga_set_survival(ga, CHANGES[change].survival, NULL, &test_error));
    }
}

static double total_completion(const jssp_instance *instance, const int64_t *completions,
                               void *user) {
    (void)user;
    int64_t total = 0;
    for (int32_t job = 0; job < jssp_instance_job_count(instance); job++) {
        total += completions[job];
    }
    return (double)total;
}

static const jssp_objective_fn OBJECTIVES[] = {latest_completion, total_tardiness,
                                               total_completion};

static void solve_and_check(const small_shop *shop, jssp_ga *ga, int32_t objective) {
    ASSERT_OK(objective <= JSSP_OBJECTIVE_TARDINESS
                  ? jssp_ga_set_objective(ga, (jssp_objective)objective, &test_error)
                  : jssp_ga_set_custom_objective(ga, OBJECTIVES[objective], NULL, &test_error));
    ASSERT_OK(jssp_ga_set_population_size(ga, 4, &test_error));
    ASSERT_OK(jssp_ga_set_child_count(ga, 4, &test_error));
    ASSERT_OK(jssp_ga_set_generation_limit(ga, 3, &test_error));
    ASSERT_OK(jssp_ga_set_search_iterations(ga, 20, &test_error));
    ASSERT_OK(jssp_ga_run(ga, &test_error));
    const jssp_schedule *best = jssp_ga_best_schedule(ga);
    int64_t completions[SMALL_OPERATIONS];
    for (int32_t job = 0; job < shop->job_count; job++) {
        completions[job] = jssp_schedule_job_completion(best, job);
    }
    ASSERT_OK(jssp_schedule_validate(best, &test_error));
    ck_assert(slow_is_valid(shop, best));
    ck_assert_double_eq(jssp_member_objective(jssp_ga_best_member(ga)),
                        OBJECTIVES[objective](jssp_schedule_instance(best), completions, NULL));
}

START_TEST(a_strategy_serves_every_preset_and_shop) {
    jssp_random random = {(uint64_t)_i};
    for (int round = 0; round < SHOPS * PRESETS; round++) {
        const unsigned features =
            round % 4 == 0 ? WITH_ALTERNATIVES | WITH_ZERO_DURATIONS : random_features(&random);
        const small_shop shop = random_small_shop(&random, SMALL_OPERATIONS, features);
        jssp_instance *instance = small_shop_instance(&shop);
        jssp_ga *ga = NULL;
        ASSERT_OK(jssp_ga_create(&ga, instance, (jssp_preset)(round % PRESETS), &test_error));
        ASSERT_OK(
            jssp_ga_set_decoding(ga, (jssp_decoding)jssp_random_below(&random, 2), &test_error));
        put_in(ga, _i);
        solve_and_check(&shop, ga, round % 3);
        jssp_ga_destroy(ga);
        jssp_instance_destroy(instance);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_strategy_serves_every_preset_and_shop, 0,
                        sizeof CHANGES / sizeof *CHANGES);
}
