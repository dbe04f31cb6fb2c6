/* Annealing by sweeps, whole and in windows. */
#include "search/orders.h"
#include "search/tabu/window_search.h"
#include "support/brute_force.h"

/* With no heat and no smoothing to speak of, a swap is made only if it shortens its path. */
static const jssp_sweep_settings descent = {0, 1e-9};

START_TEST(a_cold_sweep_never_lengthens_an_order) {
    jssp_random random = {11};
    int32_t gains = 0;
    for (int32_t shop = 0; shop < 300; shop++) {
        jssp_instance *instance = awkward_shop(&random, 20, 8);
        jssp_sweeper *sweeper = jssp_sweeper_create(instance);
        int32_t order[MOST_OPERATIONS];
        random_order(instance, &random, order);
        const int64_t before = slow_makespan(instance, order);
        jssp_sweep_whole(sweeper, order, descent, no_interrupt, &random);
        const int64_t after = slow_makespan(instance, order);
        ck_assert_int_le(after, before);
        gains += after < before;
        jssp_sweeper_destroy(sweeper);
        jssp_instance_destroy(instance);
    }
    ck_assert_int_gt(gains, 150);
}
END_TEST

/* slow_makespan() asserts that the order is feasible. */
START_TEST(windows_stay_feasible_at_any_heat_and_no_longer_when_cold) {
    jssp_random random = {12};
    const jssp_tabu_limits limits = {0, 0, no_interrupt, NULL};
    for (int32_t shop = 0; shop < 100; shop++) {
        jssp_instance *instance = awkward_shop(&random, 20, 8);
        jssp_window_search *windows = jssp_window_search_create(instance);
        jssp_sorter *sorter = jssp_sorter_create(instance);
        jssp_sweeper *sweeper = jssp_sweeper_create(instance);
        int32_t order[MOST_OPERATIONS];
        random_order(instance, &random, order);
        const jssp_sweep_settings rounds[] = {{1000, 50}, {0.3, 0.5}, descent};
        int64_t before = 0;
        for (size_t round = 0; round < sizeof rounds / sizeof *rounds; round++) {
            before = slow_makespan(instance, order);
            jssp_window_search_begin(windows, sorter, order, 1 + jssp_random_below(&random, 40),
                                     &limits, &random);
            for (int32_t task = 0; task < windows->task_count; task++) {
                jssp_window_search_sweep_task(windows, task, sweeper, rounds[round], no_interrupt);
            }
        }
        ck_assert_int_le(slow_makespan(instance, order), before);
        jssp_sweeper_destroy(sweeper);
        jssp_sorter_destroy(sorter);
        jssp_window_search_destroy(windows);
        jssp_instance_destroy(instance);
    }
}
END_TEST

START_TEST(warm_sweeps_meet_the_optimum_of_brute_force) {
    jssp_random random = {13};
    for (int32_t shop = 0; shop < 200; shop++) {
        jssp_instance *instance = random_shop(&random, (shop_shape){4, 3, 3, false, true, false});
        jssp_sweeper *sweeper = jssp_sweeper_create(instance);
        int32_t order[MOST_OPERATIONS];
        random_order(instance, &random, order);
        const int64_t optimum = brute_force_makespan(instance);
        for (int32_t round = 0; round < 2000 && slow_makespan(instance, order) > optimum; round++) {
            const jssp_sweep_settings settings = {0.4 * (round % 4), 0.2};
            jssp_sweep_whole(sweeper, order, settings, no_interrupt, &random);
        }
        ck_assert_int_eq(slow_makespan(instance, order), optimum);
        jssp_sweeper_destroy(sweeper);
        jssp_instance_destroy(instance);
    }
}
END_TEST

START_TEST(an_interrupted_sweep_leaves_the_order_as_it_was) {
    jssp_random random = {14};
    jssp_instance *instance = square_shop(12, 12);
    jssp_sweeper *sweeper = jssp_sweeper_create(instance);
    int32_t order[MOST_OPERATIONS] = {0}, before[MOST_OPERATIONS];
    random_order(instance, &random, order);
    memcpy(before, order, sizeof order);
    jssp_sweep_whole(sweeper, order, descent, at_once, &random);
    ck_assert_mem_eq(order, before, sizeof order);
    jssp_sweeper_destroy(sweeper);
    jssp_instance_destroy(instance);
}
END_TEST

/* Asking for a number of moves turns the sweeps off, so the third run has tabu search alone. */
START_TEST(a_large_run_gains_from_sweeps_and_repeats_at_any_thread_count) {
    jssp_instance *instance = square_shop(70, 70);
    uint64_t fingerprints[3];
    int64_t makespans[3];
    for (int32_t run = 0; run < 3; run++) {
        jssp_ga *ga = NULL;
        ASSERT_OK(jssp_ga_create(&ga, instance, JSSP_PRESET_MEMETIC, &test_error));
        ASSERT_OK(jssp_ga_set_generation_limit(ga, 5, &test_error));
        ASSERT_OK(jssp_ga_set_threads(ga, 1 + run, &test_error));
        ASSERT_OK(jssp_ga_set_search_iterations(ga, run == 2 ? 256 : 0, &test_error));
        ASSERT_OK(jssp_ga_run(ga, &test_error));
        ASSERT_OK(jssp_schedule_validate(jssp_ga_best_schedule(ga), &test_error));
        fingerprints[run] = engine_fingerprint(ga);
        makespans[run] = jssp_member_makespan(jssp_ga_best_member(ga));
        jssp_ga_destroy(ga);
    }
    ck_assert_uint_eq(fingerprints[0], fingerprints[1]);
    ck_assert_int_lt(makespans[0], makespans[2]);
    jssp_instance_destroy(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_cold_sweep_never_lengthens_an_order);
    tcase_add_test(tests, windows_stay_feasible_at_any_heat_and_no_longer_when_cold);
    tcase_add_test(tests, warm_sweeps_meet_the_optimum_of_brute_force);
    tcase_add_test(tests, an_interrupted_sweep_leaves_the_order_as_it_was);
    tcase_add_test(tests, a_large_run_gains_from_sweeps_and_repeats_at_any_thread_count);
}
