/* Re-planning on cases small enough to follow by hand. */
#include "support/support.h"

/* Each job is two operations; the machines are called 0 and 1, and the jobs 0, 1 and 2.
 *
 *     machine 0 | job 0: 0-4 | job 2: 4-10  | job 1: 10-12
 *     machine 1 | job 1: 0-3 | job 0: 4-9   | job 2: 10-11 */
static const int32_t machines[] = {0, 1, 1, 0, 0, 1};
static const int64_t durations[] = {4, 5, 3, 2, 6, 1};
static const int64_t starts[] = {0, 4, 0, 10, 4, 10};

static jssp_schedule *running;
static jssp_builder *builder;

static void open_shop(void) {
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_instance_create(&shop, 3, 2, NULL, machines, durations, &test_error));
    ASSERT_OK(jssp_schedule_create(&running, shop, starts, 6, &test_error));
    ASSERT_OK(jssp_builder_create_from(&builder, shop, &test_error));
    jssp_instance_destroy(shop);
}

static void close_shop(void) {
    jssp_schedule_destroy(running);
    jssp_builder_destroy(builder);
}

static jssp_status split(jssp_replan **replan, int64_t now) {
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_builder_build(&shop, builder, &test_error));
    const jssp_status status = jssp_replan_create(replan, running, shop, now, &test_error);
    jssp_instance_destroy(shop);
    return status;
}

/* Makes a copy of the old order the running schedule, and frees the re-plan. */
static void adopt(jssp_replan *replan) {
    jssp_schedule *merged = NULL;
    ASSERT_OK(jssp_replan_merge(&merged, replan, jssp_replan_old_order(replan), &test_error));
    jssp_replan_destroy(replan);
    jssp_schedule_destroy(running);
    ASSERT_OK(jssp_schedule_clone(&running, merged, &test_error));
    jssp_schedule_destroy(merged);
    ASSERT_OK(jssp_schedule_validate(running, &test_error));
}

static void replan_at(int64_t now) {
    jssp_replan *replan = NULL;
    ASSERT_OK(split(&replan, now));
    adopt(replan);
}

static void assert_starts(const int64_t *expected) {
    for (int32_t i = 0; i < jssp_instance_operation_count(jssp_schedule_instance(running)); i++) {
        ck_assert_int_eq(jssp_schedule_start(running, i), expected[i]);
    }
}

/* Gives job 0, which becomes the last, a first operation and perhaps a second. */
static void rewrite_first_job(int32_t machine, int64_t duration, bool has_second) {
    int32_t job = 0;
    ASSERT_OK(jssp_builder_remove_job(builder, jssp_builder_find_job(builder, "0"), &test_error));
    ASSERT_OK(jssp_builder_add_job(builder, "0", &job, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, job, machine, duration, &test_error));
    if (has_second) {
        ASSERT_OK(jssp_builder_add_operation(builder, job, 1, 9, &test_error));
    }
}

START_TEST(with_no_change_the_old_order_is_the_old_plan_at_any_time) {
    for (int64_t now = 0; now <= 14; now++) {
        replan_at(now);
        assert_starts(starts);
    }
}
END_TEST

/* The jobs are released at 0, and end at 9, 12 and 11. */
START_TEST(the_remaining_instance_has_the_flow_time_of_the_whole_shop) {
    for (int64_t now = 0; now <= 14; now++) {
        jssp_replan *replan = NULL;
        ASSERT_OK(split(&replan, now));
        const jssp_schedule *rest = jssp_replan_old_order(replan);
        ck_assert_double_eq(jssp_schedule_objective(rest, JSSP_OBJECTIVE_FLOW_TIME), 9 + 12 + 11);
        jssp_replan_destroy(replan);
    }
}
END_TEST

START_TEST(a_new_job_goes_last_and_not_into_the_past) {
    ASSERT_OK(jssp_builder_add_machine(builder, "oven", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_job(builder, "rush", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, 3, 2, 1, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, 3, 0, 1, &test_error));
    replan_at(2);
    assert_starts((int64_t[]){0, 4, 0, 10, 4, 10, 2, 12});
}
END_TEST

START_TEST(an_operation_that_starts_right_now_may_still_change) {
    rewrite_first_job(0, 4, true);
    replan_at(4);
    assert_starts((int64_t[]){0, 10, 4, 13, 0, 4});
}
END_TEST

START_TEST(a_job_cancelled_before_it_starts_frees_its_machine) {
    ASSERT_OK(jssp_builder_remove_job(builder, 2, &test_error));
    replan_at(4);
    assert_starts((int64_t[]){0, 4, 0, 4});
}
END_TEST

START_TEST(a_cancelled_operation_under_way_keeps_its_machine_through_later_replans) {
    ASSERT_OK(jssp_builder_remove_job(builder, 2, &test_error));
    for (int64_t now = 5; now <= 7; now++) {
        replan_at(now);
        assert_starts((int64_t[]){0, 4, 0, 10});
    }
}
END_TEST

START_TEST(a_held_machine_finishes_its_operation_and_then_waits) {
    jssp_replan *replan = NULL;
    ASSERT_OK(split(&replan, 2));
    ASSERT_OK(jssp_replan_hold_machine(replan, 0, 20, &test_error));
    ASSERT_OK(jssp_replan_hold_machine(replan, 0, 3, &test_error));
    ASSERT_FAILS(jssp_replan_hold_machine(replan, 2, 3, &test_error), JSSP_ERROR_ARGUMENT,
                 "no machine 2");
    ASSERT_FAILS(jssp_replan_hold_machine(replan, 1, JSSP_MAX_TIME, &test_error),
                 JSSP_ERROR_OVERFLOW, "2^53");
    ASSERT_OK(jssp_replan_hold_machine(replan, 1, 0, &test_error));
    adopt(replan);
    assert_starts((int64_t[]){0, 4, 0, 26, 20, 26});
}
END_TEST

START_TEST(a_contradiction_of_the_past_is_named) {
    jssp_replan *replan = NULL;
    rewrite_first_job(1, 4, true);
    ASSERT_FAILS(split(&replan, 1), JSSP_ERROR_SCHEDULE,
                 "job 0, operation 0 started at 0, but the new instance moves it from machine 0 to "
                 "machine 1");
    rewrite_first_job(0, 4, true);
    ASSERT_FAILS(split(&replan, 5), JSSP_ERROR_SCHEDULE, "changes its duration from 5 to 9");
    rewrite_first_job(0, 4, false);
    ASSERT_FAILS(split(&replan, 5), JSSP_ERROR_SCHEDULE,
                 "operation 1 started at 4, but the new instance leaves it out");
    ASSERT_OK(jssp_builder_set_job_release(builder, 0, 1, &test_error));
    ASSERT_FAILS(split(&replan, 1), JSSP_ERROR_SCHEDULE, "releases the job at 1");
    ASSERT_OK(jssp_builder_set_machine_available_from(builder, 0, 8, &test_error));
    ASSERT_FAILS(split(&replan, 1), JSSP_ERROR_SCHEDULE, "jssp_replan_hold_machine");
    ck_assert_ptr_null(replan);
}
END_TEST

START_TEST(bad_times_and_schedules_are_refused) {
    jssp_replan *replan = NULL;
    ASSERT_FAILS(split(&replan, -1), JSSP_ERROR_ARGUMENT, "cannot re-plan from -1");
    ASSERT_FAILS(split(&replan, INT64_MAX), JSSP_ERROR_OVERFLOW, "2^53");
    const jssp_instance *shop = jssp_schedule_instance(running);
    const int64_t zeros[6] = {0};
    jssp_schedule *invalid = NULL, *merged = NULL;
    ASSERT_OK(jssp_schedule_create(&invalid, shop, zeros, 6, &test_error));
    ASSERT_FAILS(jssp_replan_create(&replan, invalid, shop, 0, &test_error), JSSP_ERROR_SCHEDULE,
                 "the running schedule is invalid: job 0, operation 1");
    jssp_schedule_destroy(invalid);

    ASSERT_OK(split(&replan, 1));
    ASSERT_FAILS(jssp_replan_merge(&merged, replan, running, &test_error), JSSP_ERROR_ARGUMENT,
                 "remaining instance");
    ASSERT_OK(jssp_schedule_create(&invalid, jssp_replan_remaining(replan), zeros, 4, &test_error));
    ASSERT_FAILS(jssp_replan_merge(&merged, replan, invalid, &test_error), JSSP_ERROR_SCHEDULE,
                 "release at 4");
    ck_assert(jssp_replan_remaining(NULL) == NULL && jssp_replan_old_order(NULL) == NULL);
    jssp_schedule_destroy(invalid);
    jssp_replan_destroy(replan);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, open_shop, close_shop);
    tcase_add_test(tests, with_no_change_the_old_order_is_the_old_plan_at_any_time);
    tcase_add_test(tests, the_remaining_instance_has_the_flow_time_of_the_whole_shop);
    tcase_add_test(tests, a_new_job_goes_last_and_not_into_the_past);
    tcase_add_test(tests, an_operation_that_starts_right_now_may_still_change);
    tcase_add_test(tests, a_job_cancelled_before_it_starts_frees_its_machine);
    tcase_add_test(tests, a_cancelled_operation_under_way_keeps_its_machine_through_later_replans);
    tcase_add_test(tests, a_held_machine_finishes_its_operation_and_then_waits);
    tcase_add_test(tests, a_contradiction_of_the_past_is_named);
    tcase_add_test(tests, bad_times_and_schedules_are_refused);
}
