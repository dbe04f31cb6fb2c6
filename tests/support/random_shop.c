#include "support/support.h"

static void add_random_job(jssp_builder *builder, jssp_random *random, shop_shape shape,
                           int32_t machine_count) {
    int32_t job = 0;
    ASSERT_OK(jssp_builder_add_job(builder, NULL, &job, &test_error));
    for (int32_t left = 1 + jssp_random_below(random, shape.longest_job); left > 0; left--) {
        const bool zero = shape.zero_durations && jssp_random_below(random, 4) == 0;
        const int64_t duration = zero ? 0 : 1 + jssp_random_below(random, 20);
        ASSERT_OK(jssp_builder_add_operation(builder, job, jssp_random_below(random, machine_count),
                                             duration, &test_error));
    }
    if (shape.openings) {
        ASSERT_OK(
            jssp_builder_set_job_release(builder, job, jssp_random_below(random, 25), &test_error));
    }
    if (shape.due_dates) {
        ASSERT_OK(jssp_builder_set_job_due_date(
            builder, job, jssp_random_below(random, 15 * shape.longest_job), &test_error));
        ASSERT_OK(jssp_builder_set_job_weight(builder, job, 1 + jssp_random_below(random, 4),
                                              &test_error));
    }
}

jssp_instance *random_shop(jssp_random *random, shop_shape shape) {
    jssp_builder *builder = NULL;
    ASSERT_OK(jssp_builder_create(&builder, &test_error));
    const int32_t machine_count = 1 + jssp_random_below(random, shape.most_machines);
    for (int32_t machine = 0; machine < machine_count; machine++) {
        const int64_t from = shape.openings ? jssp_random_below(random, 25) : 0;
        ASSERT_OK(jssp_builder_add_machine(builder, NULL, NULL, &test_error));
        ASSERT_OK(jssp_builder_set_machine_available_from(builder, machine, from, &test_error));
    }
    for (int32_t left = 1 + jssp_random_below(random, shape.most_jobs); left > 0; left--) {
        add_random_job(builder, random, shape, machine_count);
    }
    jssp_instance *instance = NULL;
    ASSERT_OK(jssp_builder_build(&instance, builder, &test_error));
    jssp_builder_destroy(builder);
    return instance;
}
