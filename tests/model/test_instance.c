#include "support/brute_force.h"
#include "support/support.h"

static jssp_instance *ragged_shop(void) {
    static const int32_t lengths[] = {3, 1, 2};
    static const int32_t machines[] = {0, 1, 0, 1, 1, 0};
    static const int64_t durations[] = {3, 0, 4, 5, 2, 6};
    jssp_instance *instance = NULL;
    ASSERT_OK(jssp_instance_create(&instance, 3, 3, lengths, machines, durations, &test_error));
    return instance;
}

START_TEST(getters_return_what_was_given) {
    jssp_instance *shop = ragged_shop();
    ck_assert_str_eq(jssp_instance_name(shop), "");
    ck_assert_int_eq(jssp_instance_job_count(shop), 3);
    ck_assert_int_eq(jssp_instance_machine_count(shop), 3);
    ck_assert_int_eq(jssp_instance_operation_count(shop), 6);
    ck_assert_int_eq(jssp_instance_total_work(shop), 20);
    ck_assert_int_eq(jssp_instance_first_operation(shop, 2), 4);
    ck_assert_int_eq(jssp_instance_job_length(shop, 1), 1);
    ck_assert_str_eq(jssp_instance_job_name(shop, 2), "2");
    ck_assert_int_eq(jssp_instance_find_machine(shop, "1"), 1);
    ck_assert_int_eq(jssp_instance_job_release(shop, 0), 0);
    ck_assert_int_eq(jssp_instance_job_due_date(shop, 0), JSSP_NO_DUE_DATE);
    ck_assert_double_eq(jssp_instance_job_weight(shop, 0), 1);
    ck_assert_int_eq(jssp_instance_machine_operation_count(shop, 0), 3);
    ck_assert_int_eq(jssp_instance_machine_operation_count(shop, 2), 0);
    ck_assert_int_eq(jssp_instance_operation_job(shop, 3), 1);
    ck_assert_int_eq(jssp_instance_operation_machine(shop, 4), 1);
    ck_assert_int_eq(jssp_instance_operation_duration(shop, 5), 6);
    jssp_instance_destroy(shop);
}
END_TEST

static void assert_nothing_at(const jssp_instance *shop, int32_t index) {
    ck_assert_int_eq(jssp_instance_first_operation(shop, index), -1);
    ck_assert_int_eq(jssp_instance_job_length(shop, index), -1);
    ck_assert_ptr_null(jssp_instance_job_name(shop, index));
    ck_assert_int_eq(jssp_instance_job_release(shop, index), -1);
    ck_assert_int_eq(jssp_instance_job_due_date(shop, index), -1);
    ck_assert_double_eq(jssp_instance_job_weight(shop, index), -1);
    ck_assert_ptr_null(jssp_instance_machine_name(shop, index));
    ck_assert_int_eq(jssp_instance_machine_available_from(shop, index), -1);
    ck_assert_int_eq(jssp_instance_machine_operation_count(shop, index), -1);
    ck_assert_int_eq(jssp_instance_operation_job(shop, 2 * index), -1);
    ck_assert_int_eq(jssp_instance_operation_machine(shop, 2 * index), -1);
    ck_assert_int_eq(jssp_instance_operation_duration(shop, 2 * index), -1);
    ck_assert_int_eq(jssp_instance_find_job(shop, "3"), -1);
    ck_assert_int_eq(jssp_instance_find_machine(shop, NULL), -1);
}

START_TEST(getters_accept_null_and_any_index) {
    jssp_instance *shop = ragged_shop();
    assert_nothing_at(shop, -1);
    assert_nothing_at(shop, 3);
    assert_nothing_at(NULL, 0);
    ck_assert_ptr_null(jssp_instance_name(NULL));
    ck_assert_int_eq(jssp_instance_lower_bound(NULL), -1);
    jssp_instance_destroy(shop);
    jssp_instance_destroy(NULL);
}
END_TEST

START_TEST(bad_arrays_are_refused_with_their_place) {
    jssp_instance *shop = NULL;
    const int32_t machines[] = {0, 1, 1, 2};
    const int64_t durations[] = {1, 2, -3, 4};
    const int64_t positive[] = {1, 2, 3, 4};
    ASSERT_FAILS(jssp_instance_create(&shop, 2, 2, NULL, machines, durations, &test_error),
                 JSSP_ERROR_ARGUMENT, "job 1, operation 0: the duration on machine 1 is negative");
    ASSERT_FAILS(jssp_instance_create(&shop, 2, 2, NULL, machines, positive, &test_error),
                 JSSP_ERROR_ARGUMENT, "job 1, operation 1: there is no machine 2");
    ASSERT_FAILS(jssp_instance_create(&shop, 0, 2, NULL, machines, positive, &test_error),
                 JSSP_ERROR_ARGUMENT, "0 jobs");
    ASSERT_FAILS(
        jssp_instance_create(&shop, 2, 2, (int32_t[]){1, 0}, machines, positive, &test_error),
        JSSP_ERROR_ARGUMENT, "job 1 has 0 operations");
    ASSERT_FAILS(jssp_instance_create(&shop, 10000, 10000, NULL, machines, positive, &test_error),
                 JSSP_ERROR_OVERFLOW, "50000000");
    ASSERT_FAILS(jssp_instance_create(&shop, 2, 2, NULL, NULL, positive, &test_error),
                 JSSP_ERROR_ARGUMENT, "machines is NULL");
    ck_assert_ptr_null(shop);
}
END_TEST

static int64_t bound_of_two_jobs(const int32_t *machines, const int64_t *durations) {
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_instance_create(&shop, 2, 3, NULL, machines, durations, &test_error));
    const int64_t bound = jssp_instance_lower_bound(shop);
    jssp_instance_destroy(shop);
    return bound;
}

START_TEST(the_lower_bound_is_a_job_or_a_load_with_head_and_tail) {
    ck_assert_int_eq(
        bound_of_two_jobs((int32_t[]){0, 1, 2, 2, 1, 0}, (int64_t[]){9, 9, 9, 1, 1, 1}), 27);
    ck_assert_int_eq(
        bound_of_two_jobs((int32_t[]){0, 1, 2, 2, 1, 0}, (int64_t[]){2, 10, 4, 3, 10, 1}),
        2 + 20 + 1);
}
END_TEST

START_TEST(the_lower_bound_never_passes_the_optimum_and_often_meets_it) {
    jssp_random random = {3};
    int met = 0;
    for (int round = 0; round < 1000; round++) {
        jssp_instance *shop = random_shop(
            &random, (shop_shape){4, 3, 3, .zero_durations = true, .openings = round % 2});
        const int64_t optimum = brute_force_makespan(shop);
        ck_assert_int_le(jssp_instance_lower_bound(shop), optimum);
        if (jssp_instance_job_count(shop) == 1) {
            ck_assert_int_eq(jssp_instance_lower_bound(shop), optimum);
        }
        met += jssp_instance_lower_bound(shop) == optimum;
        jssp_instance_destroy(shop);
    }
    ck_assert_int_gt(met, 700);
}
END_TEST

START_TEST(brute_force_agrees_with_johnsons_rule) {
    /* A two-machine flow shop: the rule gives the jobs in the order 1, 2, 3, 0, ending at 19. */
    const int32_t machines[] = {0, 1, 0, 1, 0, 1, 0, 1};
    const int64_t durations[] = {5, 2, 1, 6, 4, 5, 7, 3};
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_instance_create(&shop, 4, 2, NULL, machines, durations, &test_error));
    ck_assert_int_eq(brute_force_makespan(shop), 19);
    ck_assert_double_eq(brute_force_tardiness(shop), 0);
    jssp_instance_destroy(shop);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, getters_return_what_was_given);
    tcase_add_test(tests, getters_accept_null_and_any_index);
    tcase_add_test(tests, bad_arrays_are_refused_with_their_place);
    tcase_add_test(tests, the_lower_bound_is_a_job_or_a_load_with_head_and_tail);
    tcase_add_test(tests, the_lower_bound_never_passes_the_optimum_and_often_meets_it);
    tcase_add_test(tests, brute_force_agrees_with_johnsons_rule);
}
