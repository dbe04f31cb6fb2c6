/* Whole arrays in and out must agree with chromosomes and with the getters, in every kind of shop.
 */
#include "support/engines.h"
#include "support/small_shop.h"

static jssp_error *const error = &test_error;

static void check_makespans(jssp_decoder *decoder, const jssp_chromosome *chromosome,
                            int64_t expected) {
    const size_t count = (size_t)jssp_chromosome_length(chromosome);
    int32_t array[SMALL_OPERATIONS];
    int64_t of_genes = -1, of_jobs = -1;
    memcpy(array, jssp_chromosome_genes(chromosome), count * sizeof *array);
    ASSERT_OK(jssp_decode_makespan_of_genes(decoder, array, count, &of_genes, error));
    array[0] = array[1];
    ASSERT_FAILS(jssp_decode_makespan_of_genes(decoder, array, count, &of_genes, error),
                 JSSP_ERROR_CHROMOSOME, "gene 1 repeats");
    ASSERT_OK(jssp_chromosome_get_jobs(chromosome, array, count, error));
    ASSERT_OK(jssp_decode_makespan_of_jobs(decoder, array, count, &of_jobs, error));
    array[1] = -1;
    ASSERT_FAILS(jssp_decode_makespan_of_jobs(decoder, array, count, &of_jobs, error),
                 JSSP_ERROR_CHROMOSOME, "gene 1 is -1");
    ck_assert(of_genes == expected && of_jobs == expected);
}

static void check_operations(const jssp_schedule *schedule, int32_t count) {
    int32_t machines[SMALL_OPERATIONS];
    int64_t starts[SMALL_OPERATIONS], ends[SMALL_OPERATIONS];
    ASSERT_OK(jssp_schedule_get_operations(schedule, machines, NULL, ends, (size_t)count, error));
    ASSERT_OK(jssp_schedule_get_operations(schedule, NULL, starts, NULL, (size_t)count, error));
    ASSERT_FAILS(jssp_schedule_get_operations(schedule, machines, starts, ends, 1, error),
                 JSSP_ERROR_ARGUMENT, "room for 1");
    for (int32_t operation = 0; operation < count; operation++) {
        ck_assert(machines[operation] == jssp_schedule_machine(schedule, operation) &&
                  starts[operation] == jssp_schedule_start(schedule, operation) &&
                  ends[operation] == jssp_schedule_end(schedule, operation));
    }
}

START_TEST(arrays_agree) {
    jssp_random random = {(uint64_t)_i};
    for (uint64_t round = 0; round < 150; round++) {
        const small_shop shop = random_small_shop(&random, SMALL_OPERATIONS,
                                                  round % 3 == 0 ? 0 : random_features(&random));
        jssp_instance *instance = small_shop_instance(&shop);
        jssp_chromosome *chromosome = shuffled_chromosome(instance, round);
        jssp_decoder *decoder = NULL;
        jssp_schedule *schedule = NULL;
        ASSERT_OK(jssp_decoder_create(&decoder, instance, (jssp_decoding)_i, error));
        ASSERT_OK(jssp_decode_schedule(&schedule, decoder, chromosome, error));
        check_makespans(decoder, chromosome, jssp_schedule_makespan(schedule));
        check_operations(schedule, jssp_instance_operation_count(instance));
        jssp_schedule_destroy(schedule);
        jssp_decoder_destroy(decoder);
        jssp_chromosome_destroy(chromosome);
        jssp_instance_destroy(instance);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, arrays_agree, 0, JSSP_DECODING_ACTIVE + 1);
}
