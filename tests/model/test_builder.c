#include "support/support.h"

#include <math.h>
#include <stdio.h>

static jssp_builder *workshop(void) {
    jssp_builder *builder = NULL;
    ASSERT_OK(jssp_builder_create(&builder, &test_error));
    ASSERT_OK(jssp_builder_set_name(builder, "Monday", &test_error));
    ASSERT_OK(jssp_builder_add_machine(builder, "saw", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_machine(builder, "lathe", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_job(builder, "chair", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_job(builder, "table", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, 1, 0, 7, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, 0, 1, 3, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, 1, 1, 5, &test_error));
    return builder;
}

static jssp_instance *build(const jssp_builder *builder) {
    jssp_instance *instance = NULL;
    ASSERT_OK(jssp_builder_build(&instance, builder, &test_error));
    return instance;
}

START_TEST(mixed_calls_give_jobs_in_order_with_their_settings) {
    jssp_builder *builder = workshop();
    ASSERT_OK(jssp_builder_set_job_release(builder, 1, 4, &test_error));
    ASSERT_OK(jssp_builder_set_job_due_date(builder, 1, 30, &test_error));
    ASSERT_OK(jssp_builder_set_job_due_date(builder, 0, 9, &test_error));
    ASSERT_OK(jssp_builder_set_job_due_date(builder, 0, JSSP_NO_DUE_DATE, &test_error));
    ASSERT_OK(jssp_builder_set_job_weight(builder, 1, 2.5, &test_error));
    ASSERT_OK(jssp_builder_set_machine_available_from(builder, 1, 20, &test_error));
    ck_assert_int_eq(jssp_builder_find_machine(builder, "lathe"), 1);
    jssp_instance *shop = build(builder);
    jssp_builder_destroy(builder);
    ck_assert_str_eq(jssp_instance_name(shop), "Monday");
    ck_assert_int_eq(jssp_instance_find_job(shop, "table"), 1);
    ck_assert_int_eq(jssp_instance_operation_duration(shop, 0), 3);
    ck_assert_int_eq(jssp_instance_operation_duration(shop, 1), 7);
    ck_assert_int_eq(jssp_instance_operation_duration(shop, 2), 5);
    ck_assert_int_eq(jssp_instance_job_release(shop, 1), 4);
    ck_assert_int_eq(jssp_instance_job_due_date(shop, 0), JSSP_NO_DUE_DATE);
    ck_assert_int_eq(jssp_instance_job_due_date(shop, 1), 30);
    ck_assert_double_eq(jssp_instance_job_weight(shop, 1), 2.5);
    ck_assert_int_eq(jssp_instance_machine_available_from(shop, 1), 20);
    ck_assert_int_eq(jssp_instance_lower_bound(shop), 20 + 3 + 5);
    jssp_instance_destroy(shop);
}
END_TEST

START_TEST(refused_calls_change_nothing) {
    jssp_builder *builder = workshop();
    ASSERT_FAILS(jssp_builder_add_job(builder, "chair", NULL, &test_error), JSSP_ERROR_ARGUMENT,
                 "already a job called 'chair'");
    ASSERT_FAILS(jssp_builder_add_machine(builder, "", NULL, &test_error), JSSP_ERROR_ARGUMENT,
                 "empty");
    ASSERT_FAILS(jssp_builder_set_name(builder, "caf\xE9", &test_error), JSSP_ERROR_ARGUMENT,
                 "not UTF-8");
    ASSERT_FAILS(jssp_builder_add_operation(builder, 2, 0, 1, &test_error), JSSP_ERROR_ARGUMENT,
                 "no job 2");
    ASSERT_FAILS(jssp_builder_add_operation(builder, 0, 0, JSSP_MAX_TIME, &test_error),
                 JSSP_ERROR_OVERFLOW, "job chair, operation 1");
    ASSERT_FAILS(jssp_builder_set_job_release(builder, 0, -1, &test_error), JSSP_ERROR_ARGUMENT,
                 "negative");
    ASSERT_FAILS(jssp_builder_set_job_due_date(builder, 0, JSSP_MAX_TIME + 1, &test_error),
                 JSSP_ERROR_OVERFLOW, "2^53");
    ASSERT_FAILS(jssp_builder_set_job_weight(builder, 0, NAN, &test_error), JSSP_ERROR_ARGUMENT,
                 "weight of job chair");
    ASSERT_FAILS(jssp_builder_set_machine_available_from(builder, -1, 0, &test_error),
                 JSSP_ERROR_ARGUMENT, "no machine -1");
    ASSERT_FAILS(jssp_builder_remove_job(builder, -1, &test_error), JSSP_ERROR_ARGUMENT,
                 "no job -1");
    jssp_instance *shop = build(builder);
    ck_assert_str_eq(jssp_instance_name(shop), "Monday");
    ck_assert_int_eq(jssp_instance_job_count(shop), 2);
    ck_assert_int_eq(jssp_instance_machine_count(shop), 2);
    ck_assert_int_eq(jssp_instance_total_work(shop), 15);
    jssp_instance_destroy(shop);
    jssp_builder_destroy(builder);
}
END_TEST

START_TEST(an_unfinished_or_endless_shop_is_not_built) {
    jssp_builder *builder = workshop();
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_builder_set_job_release(builder, 0, JSSP_MAX_TIME - 14, &test_error));
    ASSERT_FAILS(jssp_builder_build(&shop, builder, &test_error), JSSP_ERROR_OVERFLOW, "2^53");
    ASSERT_OK(jssp_builder_add_job(builder, "stool", NULL, &test_error));
    ASSERT_FAILS(jssp_builder_build(&shop, builder, &test_error), JSSP_ERROR_ARGUMENT,
                 "job stool has no operations");
    for (int left = 3; left > 0; left--) {
        ASSERT_OK(jssp_builder_remove_job(builder, 0, &test_error));
    }
    ASSERT_FAILS(jssp_builder_build(&shop, builder, &test_error), JSSP_ERROR_ARGUMENT, "no jobs");
    jssp_builder_destroy(builder);
}
END_TEST

START_TEST(numbers_as_names_avoid_present_and_removed_jobs) {
    jssp_builder *builder = workshop();
    int32_t job = 0;
    ASSERT_OK(jssp_builder_add_job(builder, "3", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_job(builder, NULL, &job, &test_error));
    ck_assert_int_eq(job, 3);
    ck_assert_int_eq(jssp_builder_find_job(builder, "4"), 3);
    ASSERT_OK(jssp_builder_remove_job(builder, 3, &test_error));
    ASSERT_OK(jssp_builder_add_job(builder, NULL, NULL, &test_error));
    ck_assert_int_eq(jssp_builder_find_job(builder, "4"), -1);
    ck_assert_int_eq(jssp_builder_find_job(builder, "5"), 3);
    ASSERT_OK(jssp_builder_add_job(builder, "4", NULL, &test_error));
    jssp_builder_destroy(builder);
}
END_TEST

START_TEST(thousands_of_names_are_found) {
    jssp_builder *builder = workshop();
    char name[32];
    for (int32_t job = 2; job < 3000; job++) {
        (void)snprintf(name, sizeof name, "order %d", job);
        ASSERT_OK(jssp_builder_add_job(builder, name, NULL, &test_error));
    }
    ASSERT_OK(jssp_builder_remove_job(builder, 0, &test_error));
    for (int32_t job = 2; job < 3000; job++) {
        (void)snprintf(name, sizeof name, "order %d", job);
        ck_assert_int_eq(jssp_builder_find_job(builder, name), job - 1);
    }
    jssp_builder_destroy(builder);
}
END_TEST

static bool same_job(const jssp_instance *a, int32_t in_a, const jssp_instance *b, int32_t in_b) {
    bool same = jssp_instance_find_job(b, jssp_instance_job_name(a, in_a)) == in_b &&
                jssp_instance_job_length(a, in_a) == jssp_instance_job_length(b, in_b) &&
                jssp_instance_job_release(a, in_a) == jssp_instance_job_release(b, in_b) &&
                jssp_instance_job_due_date(a, in_a) == jssp_instance_job_due_date(b, in_b) &&
                jssp_instance_job_weight(a, in_a) == jssp_instance_job_weight(b, in_b);
    for (int32_t step = 0; same && step < jssp_instance_job_length(a, in_a); step++) {
        const int32_t i = jssp_instance_first_operation(a, in_a) + step;
        const int32_t j = jssp_instance_first_operation(b, in_b) + step;
        const int32_t machine = jssp_instance_operation_machine(a, i);
        same = machine == jssp_instance_operation_machine(b, j) &&
               jssp_instance_operation_duration(a, i) == jssp_instance_operation_duration(b, j) &&
               jssp_instance_machine_available_from(a, machine) ==
                   jssp_instance_machine_available_from(b, machine);
    }
    return same;
}

START_TEST(a_copy_without_one_job_keeps_all_the_others) {
    jssp_random random = {4};
    for (int round = 0; round < 100; round++) {
        jssp_instance *shop = random_shop(&random, (shop_shape){8, 4, 5, true, true, true});
        const int32_t job_count = jssp_instance_job_count(shop);
        const int32_t removed = jssp_random_below(&random, job_count);
        jssp_builder *builder = NULL;
        ASSERT_OK(jssp_builder_create_from(&builder, shop, &test_error));
        ASSERT_OK(jssp_builder_add_job(builder, "new", NULL, &test_error));
        ASSERT_OK(jssp_builder_add_operation(builder, job_count, 0, 1, &test_error));
        ASSERT_OK(jssp_builder_remove_job(builder, removed, &test_error));
        jssp_instance *copy = build(builder);
        for (int32_t job = 0; job < job_count; job++) {
            ck_assert(same_job(shop, job, copy, job - (job > removed)) == (job != removed));
        }
        int64_t work = 0;
        for (int32_t operation = 0; operation < jssp_instance_operation_count(copy); operation++) {
            work += jssp_instance_operation_duration(copy, operation);
        }
        ck_assert_int_eq(jssp_instance_total_work(copy), work);
        jssp_instance_destroy(copy);
        jssp_instance_destroy(shop);
        jssp_builder_destroy(builder);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, mixed_calls_give_jobs_in_order_with_their_settings);
    tcase_add_test(tests, refused_calls_change_nothing);
    tcase_add_test(tests, an_unfinished_or_endless_shop_is_not_built);
    tcase_add_test(tests, numbers_as_names_avoid_present_and_removed_jobs);
    tcase_add_test(tests, thousands_of_names_are_found);
    tcase_add_test(tests, a_copy_without_one_job_keeps_all_the_others);
}
