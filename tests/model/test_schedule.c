#include "base/numbers.h"
#include "support/support.h"

enum { MOST = 6 * 5 };
static const shop_shape any_shape = {6, 3, 5, true, true, true};

/* Job a: saw 3, lathe 2, released at 1. Job b: lathe 4, saw 0. The lathe opens at 2. */
static jssp_instance *small_shop(void) {
    jssp_builder *builder = NULL;
    ASSERT_OK(jssp_builder_create(&builder, &test_error));
    ASSERT_OK(jssp_builder_add_machine(builder, "saw", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_machine(builder, "lathe", NULL, &test_error));
    static const int32_t machines[] = {0, 1, 1, 0};
    static const int64_t durations[] = {3, 2, 4, 0};
    for (int32_t i = 0; i < 4; i++) {
        if (i % 2 == 0) {
            ASSERT_OK(jssp_builder_add_job(builder, i == 0 ? "a" : "b", NULL, &test_error));
        }
        ASSERT_OK(
            jssp_builder_add_operation(builder, i / 2, machines[i], durations[i], &test_error));
    }
    ASSERT_OK(jssp_builder_set_job_release(builder, 0, 1, &test_error));
    ASSERT_OK(jssp_builder_set_job_due_date(builder, 0, 5, &test_error));
    ASSERT_OK(jssp_builder_set_job_weight(builder, 0, 1.5, &test_error));
    ASSERT_OK(jssp_builder_set_machine_available_from(builder, 1, 2, &test_error));
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_builder_build(&shop, builder, &test_error));
    jssp_builder_destroy(builder);
    return shop;
}

static jssp_status create_and_validate(const jssp_instance *shop, const int64_t *starts) {
    jssp_schedule *schedule = NULL;
    jssp_status status = jssp_schedule_create(
        &schedule, shop, starts, (size_t)jssp_instance_operation_count(shop), &test_error);
    if (status == JSSP_OK) {
        status = jssp_schedule_validate(schedule, &test_error);
    }
    jssp_schedule_destroy(schedule);
    return status;
}

START_TEST(a_clone_outlives_its_source_and_instance) {
    jssp_instance *shop = small_shop();
    jssp_schedule *source = NULL, *plan = NULL;
    ASSERT_FAILS(jssp_schedule_create(&source, shop, (int64_t[]){1, 6, 2}, 3, &test_error),
                 JSSP_ERROR_ARGUMENT, "3 start times");
    ASSERT_OK(jssp_schedule_create(&source, shop, (int64_t[]){1, 6, 2, 6}, 4, &test_error));
    ASSERT_OK(jssp_schedule_clone(&plan, source, &test_error));
    jssp_schedule_destroy(source);
    jssp_instance_destroy(shop);
    ASSERT_OK(jssp_schedule_validate(plan, &test_error));
    ck_assert_int_eq(jssp_schedule_makespan(plan), 8);
    ck_assert_double_eq(jssp_schedule_weighted_tardiness(plan), 4.5);
    ck_assert_int_eq(jssp_schedule_start(plan, 2), 2);
    ck_assert_int_eq(jssp_schedule_end(plan, 2), 6);
    ck_assert_int_eq(jssp_schedule_machine(plan, 2), 1);
    ck_assert_int_eq(jssp_schedule_job_completion(plan, 1), 6);
    int32_t count = 0;
    const int32_t *order = jssp_schedule_machine_order(plan, 1, &count);
    ck_assert(count == 2 && order[0] == 2 && order[1] == 1);
    ck_assert_ptr_null(jssp_schedule_machine_order(plan, 2, &count));
    ck_assert_int_eq(count, -1);
    ck_assert_int_eq(jssp_schedule_start(plan, 4), -1);
    ck_assert_int_eq(jssp_schedule_job_completion(plan, -1), -1);
    ck_assert_double_nan(jssp_schedule_weighted_tardiness(NULL));
    jssp_schedule_destroy(plan);
}
END_TEST

START_TEST(each_broken_constraint_is_named) {
    jssp_instance *shop = small_shop();
    static const struct {
        int64_t starts[4];
        const char *message;
    } cases[] = {
        {{0, 6, 2, 6}, "job a, operation 0 starts at 0, before the job's release at 1"},
        {{4, 6, 2, 7},
         "job a, operation 1 starts at 6, before the job's previous operation ends at 7"},
        {{1, 6, 1, 6}, "job b, operation 0 starts at 1, before machine lathe is available at 2"},
        {{1, 5, 2, 6}, "while machine lathe runs job b, operation 0 until 6"},
        {{5, 8, 2, 6}, "job b, operation 1 starts at 6, while machine saw runs job a"},
        {{1, 6, -2, 6}, "job b, operation 0 starts at -2"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        ASSERT_FAILS(create_and_validate(shop, cases[i].starts), JSSP_ERROR_SCHEDULE,
                     cases[i].message);
    }
    ASSERT_FAILS(create_and_validate(shop, (int64_t[]){1, JSSP_MAX_TIME - 1, 2, 6}),
                 JSSP_ERROR_OVERFLOW, "2^53");
    jssp_instance_destroy(shop);
}
END_TEST

static bool obviously_valid(const jssp_instance *shop, const int64_t *starts) {
    bool valid = true;
    for (int32_t a = 0; a < jssp_instance_operation_count(shop); a++) {
        const int32_t job = jssp_instance_operation_job(shop, a);
        const int32_t machine = jssp_instance_operation_machine(shop, a);
        valid &= starts[a] >= jssp_instance_job_release(shop, job);
        valid &= starts[a] >= jssp_instance_machine_available_from(shop, machine);
        for (int32_t b = 0; b < a; b++) {
            const bool b_then_a =
                starts[b] + jssp_instance_operation_duration(shop, b) <= starts[a];
            const bool a_then_b =
                starts[a] + jssp_instance_operation_duration(shop, a) <= starts[b];
            valid &= jssp_instance_operation_job(shop, b) != job || b_then_a;
            valid &= jssp_instance_operation_machine(shop, b) != machine || b_then_a || a_then_b;
        }
    }
    return valid;
}

/* Each operation starts as soon as all that come before it in the genes allow. */
static void start_in_order(const jssp_instance *shop, const jssp_chromosome *order,
                           int64_t *starts) {
    int32_t steps[MOST] = {0};
    int64_t job_free[MOST] = {0}, machine_free[MOST] = {0};
    for (int32_t place = 0; place < jssp_chromosome_length(order); place++) {
        const int32_t job = jssp_instance_operation_job(shop, jssp_chromosome_genes(order)[place]);
        const int32_t operation = jssp_instance_first_operation(shop, job) + steps[job]++;
        const int32_t machine = jssp_instance_operation_machine(shop, operation);
        const int64_t opening = jssp_max64(jssp_instance_job_release(shop, job),
                                           jssp_instance_machine_available_from(shop, machine));
        starts[operation] = jssp_max64(opening, jssp_max64(job_free[job], machine_free[machine]));
        job_free[job] = starts[operation] + jssp_instance_operation_duration(shop, operation);
        machine_free[machine] = job_free[job];
    }
}

static jssp_chromosome *random_starts(const jssp_instance *shop, jssp_random *random,
                                      int64_t *starts) {
    jssp_chromosome *order = NULL;
    ASSERT_OK(jssp_chromosome_create(&order, shop, &test_error));
    ASSERT_OK(jssp_chromosome_randomize(order, jssp_random_bits(random), &test_error));
    start_in_order(shop, order, starts);
    return order;
}

START_TEST(the_validator_agrees_with_checking_every_pair) {
    jssp_random random = {5};
    int valid_count = 0;
    for (int round = 0; round < 1000; round++) {
        jssp_instance *shop = random_shop(&random, any_shape);
        int64_t starts[MOST] = {0};
        jssp_chromosome_destroy(random_starts(shop, &random, starts));
        const int32_t moved = jssp_random_below(&random, jssp_instance_operation_count(shop));
        starts[moved] = jssp_max64(0, starts[moved] + jssp_random_below(&random, 7) - 2);
        const bool valid = obviously_valid(shop, starts);
        ck_assert_int_eq(create_and_validate(shop, starts), valid ? JSSP_OK : JSSP_ERROR_SCHEDULE);
        valid_count += valid;
        jssp_instance_destroy(shop);
    }
    ck_assert(valid_count > 200 && valid_count < 800);
}
END_TEST

START_TEST(the_chromosome_of_a_schedule_starts_nothing_later) {
    jssp_random random = {6};
    for (int round = 0; round < 500; round++) {
        jssp_instance *shop = random_shop(&random, any_shape);
        const int32_t count = jssp_instance_operation_count(shop);
        int64_t starts[MOST] = {0}, again[MOST] = {0};
        jssp_chromosome *order = random_starts(shop, &random, starts);
        jssp_schedule *schedule = NULL;
        ASSERT_OK(jssp_schedule_create(&schedule, shop, starts, (size_t)count, &test_error));
        ASSERT_OK(jssp_chromosome_set_schedule(order, schedule, &test_error));
        start_in_order(shop, order, again);
        int32_t later = 0;
        for (int32_t operation = 0; operation < count; operation++) {
            later += again[operation] > starts[operation];
        }
        ck_assert_int_eq(later, 0);
        jssp_schedule_destroy(schedule);
        jssp_chromosome_destroy(order);
        jssp_instance_destroy(shop);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_clone_outlives_its_source_and_instance);
    tcase_add_test(tests, each_broken_constraint_is_named);
    tcase_add_test(tests, the_validator_agrees_with_checking_every_pair);
    tcase_add_test(tests, the_chromosome_of_a_schedule_starts_nothing_later);
}
