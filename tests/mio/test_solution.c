#include "support/plain_pairs.h"
#include "support/support.h"

#include <stdlib.h>

static jssp_instance *three_jobs(void) {
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_instance_create(&shop, 3, 1, (int32_t[]){3, 1, 2}, (int32_t[6]){0},
                                   (int64_t[6]){0}, &test_error));
    return shop;
}

START_TEST(the_simplest_solution_goes_column_by_column) {
    jssp_instance *shop = three_jobs();
    int32_t written[6];
    const int32_t genes[] = {0, 3, 4, 1, 5, 2}, jobs[] = {0, 1, 2, 0, 2, 0};
    ASSERT_OK(jssp_mio_solution_genes(shop, JSSP_MIO_SIMPLEST, written, 6, &test_error));
    ck_assert_mem_eq(written, genes, sizeof genes);
    ASSERT_OK(jssp_mio_solution_jobs(shop, JSSP_MIO_SIMPLEST, written, 6, &test_error));
    ASSERT_FAILS(jssp_mio_solution_jobs(shop, 1, written, 5, &test_error), JSSP_ERROR_ARGUMENT,
                 "room for 5");
    ck_assert_mem_eq(written, jobs, sizeof jobs);
    jssp_instance_destroy(shop);
}
END_TEST

START_TEST(seeds_give_all_orders_of_the_columns_equally_often) {
    jssp_instance *shop = three_jobs();
    int seen[6 * 2] = {0};
    for (uint64_t seed = 1; seed <= 6000; seed++) {
        int32_t jobs[6];
        ASSERT_OK(jssp_mio_solution_jobs(shop, seed, jobs, 6, &test_error));
        seen[4 * jobs[0] + 2 * (jobs[1] > jobs[2]) + (jobs[3] > jobs[4])]++;
    }
    for (int order = 0; order < 12; order++) {
        ck_assert_int_lt(abs(seen[order] - 500), 90);
    }
    jssp_instance_destroy(shop);
}
END_TEST

START_TEST(solutions_score_zero_and_are_the_same_in_each_form) {
    enum { MOST = 10 * 8 };
    jssp_random random = {8};
    for (uint64_t seed = 0; seed < 300; seed++) {
        jssp_instance *shop = random_shop(&random, (shop_shape){10, 5, 8, .zero_durations = true});
        const size_t count = (size_t)jssp_instance_operation_count(shop);
        jssp_chromosome *chromosome = NULL;
        jssp_mio_scorer *scorer = NULL;
        ASSERT_OK(jssp_chromosome_create(&chromosome, shop, &test_error));
        ASSERT_OK(jssp_mio_scorer_create(&scorer, shop, (jssp_mio_metric)(seed % 3), &test_error));
        int32_t genes[MOST], jobs[MOST];
        int64_t score = -1;
        ASSERT_OK(jssp_mio_solution_genes(shop, seed, genes, count, &test_error));
        ASSERT_OK(jssp_mio_score_genes(scorer, genes, count, &score, &test_error));
        ck_assert_int_eq(score, 0);
        ASSERT_OK(jssp_mio_solution_chromosome(chromosome, seed, &test_error));
        ck_assert_mem_eq(jssp_chromosome_genes(chromosome), genes, count * sizeof *genes);
        ASSERT_OK(jssp_mio_solution_jobs(shop, seed, jobs, count, &test_error));
        ASSERT_OK(jssp_chromosome_set_jobs(chromosome, jobs, count, &test_error));
        ck_assert_mem_eq(jssp_chromosome_genes(chromosome), genes, count * sizeof *genes);
        jssp_mio_scorer_destroy(scorer);
        jssp_chromosome_destroy(chromosome);
        jssp_instance_destroy(shop);
    }
}
END_TEST

START_TEST(the_simplest_solutions_of_abz5_to_abz9_have_their_known_makespans) {
    static const char *const names[] = {"abz5", "abz6", "abz7", "abz8", "abz9"};
    static const int64_t makespans[] = {1555, 1089, 893, 1017, 1051};
    for (int i = 0; i < 5; i++) {
        jssp_instance *shop = read_plain_pairs(names[i]);
        jssp_chromosome *chromosome = NULL;
        jssp_decoder *decoder = NULL;
        int64_t makespan = 0;
        ASSERT_OK(jssp_chromosome_create(&chromosome, shop, &test_error));
        ASSERT_OK(jssp_decoder_create(&decoder, shop, JSSP_DECODING_SEMI_ACTIVE, &test_error));
        ASSERT_OK(jssp_mio_solution_chromosome(chromosome, JSSP_MIO_SIMPLEST, &test_error));
        ASSERT_OK(jssp_decode_makespan(decoder, chromosome, &makespan, &test_error));
        ck_assert_int_eq(makespan, makespans[i]);
        jssp_decoder_destroy(decoder);
        jssp_chromosome_destroy(chromosome);
        jssp_instance_destroy(shop);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_simplest_solution_goes_column_by_column);
    tcase_add_test(tests, seeds_give_all_orders_of_the_columns_equally_often);
    tcase_add_test(tests, solutions_score_zero_and_are_the_same_in_each_form);
    if (have_data("MIO solutions of abz5-9")) {
        tcase_add_test(tests, the_simplest_solutions_of_abz5_to_abz9_have_their_known_makespans);
    }
}
