/* The settings of the built-in strategies and of the tabu search, and stop requests. */
#include "support/engines.h"

static jssp_error *const error = &test_error;

START_TEST(the_strategies_options_read_back) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 1, 1);
    ck_assert(jssp_ga_tournament_size(ga) == 2 && jssp_ga_mio_decay(ga) == 0.99);
    ck_assert(jssp_ga_proving(ga) && jssp_ga_search_iterations(ga) == 0);
    ASSERT_OK(jssp_ga_set_tournament_size(ga, 3, error));
    ASSERT_OK(jssp_ga_set_roulette_offset(ga, 4, error));
    ASSERT_OK(jssp_ga_set_elite_count(ga, 5, error));
    ASSERT_OK(jssp_ga_set_mio_probability(ga, 0.1, 0.3, error));
    ASSERT_OK(jssp_ga_set_mio_metric(ga, JSSP_MIO_KENDALL, error));
    ASSERT_OK(jssp_ga_set_mio_fitness_weights(ga, 0.4, 0.5, error));
    ASSERT_OK(jssp_ga_set_mio_fitness_scale(ga, 6, error));
    ASSERT_OK(jssp_ga_set_proving(ga, false, error));
    ASSERT_OK(jssp_ga_set_search_iterations(ga, 7, error));
    ck_assert(jssp_ga_tournament_size(ga) == 3 && jssp_ga_roulette_offset(ga) == 4);
    ck_assert(jssp_ga_elite_count(ga) == 5 && jssp_ga_mio_metric(ga) == JSSP_MIO_KENDALL);
    ck_assert(jssp_ga_mio_probability(ga) == 0.1 && jssp_ga_mio_decay(ga) == 0.3);
    ck_assert(jssp_ga_mio_fitness_first_weight(ga) == 0.4 &&
              jssp_ga_mio_fitness_last_weight(ga) == 0.5);
    ck_assert(jssp_ga_mio_fitness_scale(ga) == 6);
    ck_assert(!jssp_ga_proving(ga) && jssp_ga_search_iterations(ga) == 7);
    jssp_ga_destroy(ga);
}
END_TEST

START_TEST(a_withdrawn_request_ends_no_run) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 3, 1);
    jssp_ga_request_stop(ga);
    ASSERT_OK(jssp_ga_withdraw_stop(ga, error));
    ASSERT_OK(jssp_ga_run(ga, error));
    ck_assert(jssp_ga_stopped_by(ga) == JSSP_STOP_GENERATIONS && jssp_ga_generations(ga) == 3);
    jssp_ga_destroy(ga);
}
END_TEST

static int checks;

static bool true_only_once(void *ga) {
    ck_assert_int_eq(jssp_ga_withdraw_stop(ga, NULL), JSSP_ERROR_STATE);
    return ++checks == 150;
}

START_TEST(a_stop_check_counts_as_one_request) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 20, 1);
    ASSERT_OK(jssp_ga_set_stop_check(ga, true_only_once, ga, error));
    ASSERT_OK(jssp_ga_run(ga, error));
    ck_assert(jssp_ga_stopped_by(ga) == JSSP_STOP_REQUEST && checks == 150);
    ASSERT_OK(jssp_ga_run(ga, error));
    ck_assert_int_eq(jssp_ga_stopped_by(ga), JSSP_STOP_GENERATIONS);
    jssp_ga_destroy(ga);
}
END_TEST

START_TEST(the_tabu_search_reads_back_and_withdraws) {
    jssp_instance *shop = square_shop(10, 10);
    jssp_schedule *start = random_schedule(shop, 1), *improved = NULL;
    jssp_tabu *tabu = NULL;
    ASSERT_OK(jssp_tabu_create(&tabu, shop, error));
    ASSERT_OK(jssp_tabu_set_seed(tabu, 2, error));
    ASSERT_OK(jssp_tabu_set_iteration_limit(tabu, 30, error));
    ASSERT_OK(jssp_tabu_set_time_limit(tabu, 400, error));
    ASSERT_OK(jssp_tabu_set_target(tabu, 5, error));
    ck_assert(jssp_tabu_seed(tabu) == 2 && jssp_tabu_iteration_limit(tabu) == 30);
    ck_assert(jssp_tabu_time_limit(tabu) == 400 && jssp_tabu_target(tabu) == 5);
    jssp_tabu_request_stop(tabu);
    ASSERT_OK(jssp_tabu_withdraw_stop(tabu, error));
    ASSERT_OK(jssp_tabu_improve(&improved, tabu, start, error));
    ck_assert_int_eq(jssp_tabu_iterations(tabu), 30);
    jssp_tabu_destroy(tabu);
    jssp_schedule_destroy(improved);
    jssp_schedule_destroy(start);
    jssp_instance_destroy(shop);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_strategies_options_read_back);
    tcase_add_test(tests, a_withdrawn_request_ends_no_run);
    tcase_add_test(tests, a_stop_check_counts_as_one_request);
    tcase_add_test(tests, the_tabu_search_reads_back_and_withdraws);
}
