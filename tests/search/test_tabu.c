/* The tabu search as its users see it. */
#include "support/brute_force.h"
#include "support/compare.h"
#include "support/engines.h"

#include <math.h>

typedef struct subject {
    jssp_tabu *tabu;
    jssp_schedule *start;
} subject;

/* Takes over the instance. */
static subject prepare(jssp_instance *instance, int64_t iterations) {
    subject made = {NULL, serial_schedule(instance)};
    ASSERT_OK(jssp_tabu_create(&made.tabu, instance, &test_error));
    ASSERT_OK(jssp_tabu_set_iteration_limit(made.tabu, iterations, &test_error));
    jssp_instance_destroy(instance);
    return made;
}

static void release(subject made) {
    jssp_tabu_destroy(made.tabu);
    jssp_schedule_destroy(made.start);
}

static int64_t improved_makespan(subject made) {
    jssp_schedule *improved = NULL;
    ASSERT_OK(jssp_tabu_improve(&improved, made.tabu, made.start, &test_error));
    ASSERT_OK(jssp_schedule_validate(improved, &test_error));
    const int64_t makespan = jssp_schedule_makespan(improved);
    jssp_schedule_destroy(improved);
    return makespan;
}

static jssp_instance *ta01(void) {
    jssp_instance *instance = NULL;
    ASSERT_OK(jssp_instance_generate_named(&instance, "ta01", &test_error));
    return instance;
}

START_TEST(finds_the_optimum_of_small_shops) {
    jssp_random random = {5};
    for (int32_t shop = 0; shop < 200; shop++) {
        jssp_instance *instance =
            random_shop(&random, (shop_shape){4, 3, 3, shop % 2, shop % 3 == 0, false});
        const int64_t optimum = brute_force_makespan(instance);
        const subject made = prepare(instance, 2000);
        ck_assert_int_eq(improved_makespan(made), optimum);
        release(made);
    }
}
END_TEST

START_TEST(a_work_limit_repeats_and_comes_near_the_published_optimum) {
    const subject made = prepare(ta01(), 30000);
    const int64_t first = improved_makespan(made);
    ck_assert_int_eq(jssp_tabu_iterations(made.tabu), 30000);
    ck_assert_int_ge(first, 1231);
    ck_assert_int_le(first, 1231 * 105 / 100);
    ck_assert_int_eq(improved_makespan(made), first);
    release(made);
}
END_TEST

START_TEST(stops_at_a_target_a_request_and_a_deadline) {
    const subject made = prepare(ta01(), 0);
    ASSERT_OK(jssp_tabu_set_seed(made.tabu, 9, &test_error));
    ASSERT_OK(jssp_tabu_set_time_limit(made.tabu, INFINITY, &test_error));
    jssp_tabu_request_stop(made.tabu);
    ck_assert_int_le(improved_makespan(made), jssp_schedule_makespan(made.start));
    ck_assert_int_eq(jssp_tabu_iterations(made.tabu), 0);
    ASSERT_OK(jssp_tabu_set_target(made.tabu, 1400, &test_error));
    ck_assert_int_le(improved_makespan(made), 1400);
    ASSERT_OK(jssp_tabu_set_target(made.tabu, 0, &test_error));
    ASSERT_OK(jssp_tabu_set_time_limit(made.tabu, 0.01, &test_error));
    ck_assert_int_le(improved_makespan(made), jssp_schedule_makespan(made.start));
    release(made);
}
END_TEST

START_TEST(handles_times_beyond_32_bits) {
    jssp_instance *instance = NULL;
    const int64_t unit = INT64_C(1) << 38;
    ASSERT_OK(jssp_instance_generate_random(&instance, 8, 8, unit, 4 * unit, 1, &test_error));
    const int64_t bound = jssp_instance_lower_bound(instance);
    const subject made = prepare(instance, 5000);
    ck_assert_int_lt(improved_makespan(made), bound * 3 / 2);
    release(made);
}
END_TEST

START_TEST(improves_an_instance_too_large_for_one_graph) {
    const subject made = prepare(square_shop(150, 150), 100);
    jssp_schedule *decoded = NULL;
    jssp_tabu_request_stop(made.tabu);
    ASSERT_OK(jssp_tabu_improve(&decoded, made.tabu, made.start, &test_error));
    ck_assert_int_lt(improved_makespan(made), jssp_schedule_makespan(decoded));
    jssp_schedule_destroy(decoded);
    release(made);
}
END_TEST

START_TEST(refuses_bad_input) {
    const subject made = prepare(square_shop(2, 2), 10);
    const subject other = prepare(square_shop(2, 2), 10);
    const int64_t all_at_once[4] = {0};
    jssp_schedule *broken = NULL;
    jssp_schedule *improved = NULL;
    ASSERT_OK(jssp_schedule_create(&broken, jssp_schedule_instance(made.start), all_at_once, 4,
                                   &test_error));
    ASSERT_FAILS(jssp_tabu_improve(&improved, made.tabu, broken, &test_error), JSSP_ERROR_SCHEDULE,
                 "job 0, operation 1");
    ASSERT_FAILS(jssp_tabu_improve(&improved, made.tabu, other.start, &test_error),
                 JSSP_ERROR_ARGUMENT, "another instance");
    ASSERT_FAILS(jssp_tabu_set_time_limit(made.tabu, NAN, &test_error), JSSP_ERROR_ARGUMENT,
                 "time limit");
    ASSERT_FAILS(jssp_tabu_set_iteration_limit(made.tabu, -1, &test_error), JSSP_ERROR_ARGUMENT,
                 "iteration limit");
    ck_assert_ptr_null(improved);
    ck_assert_int_le(improved_makespan(made), jssp_schedule_makespan(made.start));
    jssp_schedule_destroy(broken);
    release(made);
    release(other);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, finds_the_optimum_of_small_shops);
    tcase_add_test(tests, a_work_limit_repeats_and_comes_near_the_published_optimum);
    tcase_add_test(tests, stops_at_a_target_a_request_and_a_deadline);
    tcase_add_test(tests, handles_times_beyond_32_bits);
    tcase_add_test(tests, improves_an_instance_too_large_for_one_graph);
    tcase_add_test(tests, refuses_bad_input);
}
