#include "support/support.h"

enum { LENGTH = 6 };

/* Of three jobs with 3, 1 and 2 operations. The chromosome alone keeps the instance alive. */
static jssp_chromosome *new_chromosome(void) {
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_instance_create(&shop, 3, 1, (int32_t[]){3, 1, 2}, (int32_t[LENGTH]){0},
                                   (int64_t[LENGTH]){0}, &test_error));
    jssp_chromosome *chromosome = NULL;
    ASSERT_OK(jssp_chromosome_create(&chromosome, shop, &test_error));
    jssp_instance_destroy(shop);
    return chromosome;
}

static void assert_genes(const jssp_chromosome *chromosome, const char *digits) {
    char text[LENGTH + 1] = {0};
    ck_assert_int_eq(jssp_chromosome_length(chromosome), LENGTH);
    for (int place = 0; place < LENGTH; place++) {
        text[place] = (char)('0' + jssp_chromosome_genes(chromosome)[place]);
    }
    ck_assert_str_eq(text, digits);
}

START_TEST(genes_and_job_numbers_convert_both_ways) {
    jssp_chromosome *chromosome = new_chromosome();
    assert_genes(chromosome, "012345");
    ASSERT_OK(
        jssp_chromosome_set_genes(chromosome, (int32_t[]){5, 2, 3, 0, 4, 1}, LENGTH, &test_error));
    assert_genes(chromosome, "523041");
    int32_t jobs[LENGTH];
    const int32_t expected[] = {2, 0, 1, 0, 2, 0};
    ASSERT_OK(jssp_chromosome_get_jobs(chromosome, jobs, LENGTH, &test_error));
    ck_assert_mem_eq(jobs, expected, sizeof jobs);
    ASSERT_OK(jssp_chromosome_set_jobs(chromosome, jobs, LENGTH, &test_error));
    assert_genes(chromosome, "403152");
    jssp_chromosome_destroy(chromosome);
}
END_TEST

START_TEST(genes_swap_and_move) {
    jssp_chromosome *chromosome = new_chromosome();
    ASSERT_OK(jssp_chromosome_swap(chromosome, 0, 5, &test_error));
    assert_genes(chromosome, "512340");
    ASSERT_OK(jssp_chromosome_move(chromosome, 1, 4, &test_error));
    assert_genes(chromosome, "523410");
    ASSERT_OK(jssp_chromosome_move(chromosome, 5, 0, &test_error));
    ASSERT_OK(jssp_chromosome_move(chromosome, 2, 2, &test_error));
    assert_genes(chromosome, "052341");
    jssp_chromosome_destroy(chromosome);
}
END_TEST

START_TEST(broken_input_leaves_the_genes_alone) {
    jssp_chromosome *chromosome = new_chromosome(), *foreign = new_chromosome();
    int32_t repeated[] = {5, 4, 3, 2, 1, 5};
    ASSERT_FAILS(jssp_chromosome_set_genes(chromosome, repeated, LENGTH, &test_error),
                 JSSP_ERROR_CHROMOSOME, "gene 5 repeats operation 5");
    ASSERT_FAILS(jssp_chromosome_set_genes(chromosome, repeated, 5, &test_error),
                 JSSP_ERROR_CHROMOSOME, "5 genes");
    ASSERT_FAILS(
        jssp_chromosome_set_genes(chromosome, (int32_t[]){1, 6, 0, 2, 3, 4}, LENGTH, &test_error),
        JSSP_ERROR_CHROMOSOME, "gene 1 is 6");
    ASSERT_FAILS(
        jssp_chromosome_set_jobs(chromosome, (int32_t[]){2, 1, 1, 0, 0, 0}, LENGTH, &test_error),
        JSSP_ERROR_CHROMOSOME, "gene 2 names job 1 once too often");
    ASSERT_FAILS(
        jssp_chromosome_set_jobs(chromosome, (int32_t[]){2, -1, 1, 0, 0, 0}, LENGTH, &test_error),
        JSSP_ERROR_CHROMOSOME, "gene 1 is -1");
    ASSERT_FAILS(jssp_chromosome_get_jobs(chromosome, repeated, 5, &test_error),
                 JSSP_ERROR_ARGUMENT, "room for 5");
    ASSERT_FAILS(jssp_chromosome_swap(chromosome, 0, LENGTH, &test_error), JSSP_ERROR_ARGUMENT,
                 "0 to 5");
    ASSERT_FAILS(jssp_chromosome_move(chromosome, -1, 0, &test_error), JSSP_ERROR_ARGUMENT,
                 "0 to 5");
    ASSERT_FAILS(jssp_chromosome_copy(chromosome, foreign, &test_error), JSSP_ERROR_ARGUMENT,
                 "another instance");
    ASSERT_FAILS(jssp_chromosome_copy(chromosome, NULL, &test_error), JSSP_ERROR_ARGUMENT, "NULL");
    assert_genes(chromosome, "012345");
    jssp_chromosome_destroy(chromosome);
    jssp_chromosome_destroy(foreign);
}
END_TEST

START_TEST(a_seed_stands_for_one_permutation) {
    jssp_instance *shop = NULL;
    jssp_chromosome *a = NULL, *b = NULL;
    ASSERT_OK(jssp_instance_generate_random(&shop, 10, 10, 1, 9, 1, &test_error));
    ASSERT_OK(jssp_chromosome_create(&a, shop, &test_error));
    ASSERT_OK(jssp_chromosome_create(&b, shop, &test_error));
    const size_t size = 100 * sizeof(int32_t);
    ASSERT_OK(jssp_chromosome_randomize(a, 7, &test_error));
    ASSERT_OK(jssp_chromosome_set_genes(b, jssp_chromosome_genes(a), 100, &test_error));
    ASSERT_OK(jssp_chromosome_randomize(b, 7, &test_error));
    ck_assert_mem_eq(jssp_chromosome_genes(a), jssp_chromosome_genes(b), size);
    ASSERT_OK(jssp_chromosome_randomize(b, 8, &test_error));
    ck_assert_mem_ne(jssp_chromosome_genes(a), jssp_chromosome_genes(b), size);
    ASSERT_OK(jssp_chromosome_copy(a, b, &test_error));
    ck_assert_mem_eq(jssp_chromosome_genes(a), jssp_chromosome_genes(b), size);
    jssp_chromosome_destroy(a);
    jssp_chromosome_destroy(b);
    jssp_instance_destroy(shop);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, genes_and_job_numbers_convert_both_ways);
    tcase_add_test(tests, genes_swap_and_move);
    tcase_add_test(tests, broken_input_leaves_the_genes_alone);
    tcase_add_test(tests, a_seed_stands_for_one_permutation);
}
