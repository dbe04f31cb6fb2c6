/* The paper's claims, with the seeds of `make paper`. */
#include "../../examples/paper/methods.h"
#include "../../examples/paper/sample.h"
#include "../../examples/paper/shops.h"
#include "support/support.h"

#include <stdlib.h>

static double mean_makespan(const jssp_instance *instance, method which, int runs) {
    tally total = {0};
    while (total.runs < runs) {
        add_run(&total, instance, which);
    }
    return mean_of(&total);
}

START_TEST(abz_is_within_five_percent_of_table_3_and_methods_2_and_3_win) {
    jssp_instance *instance = load_shop(_i, data_path("classic"));
    double means[PAPER_METHODS];
    for (int which = 0; which < PAPER_METHODS; which++) {
        const double published = shops[_i].paper_makespan[which];
        means[which] = mean_makespan(instance, (method)which, 10);
        ck_assert_double_eq_tol(means[which], published, 0.05 * published);
    }
    ck_assert_double_lt(means[MIO_CROSSOVER], means[BASIC]);
    ck_assert_double_lt(means[MIO_REPLACEMENT], means[BASIC]);
    jssp_instance_destroy(instance);
}
END_TEST

/* The gap is so wide here that two of the ten runs show it. */
START_TEST(methods_2_and_3_win_on_generated_instances) {
    jssp_instance *instance = load_shop(ABZ_COUNT + _i, NULL);
    const double basic = mean_makespan(instance, BASIC, 2);
    ck_assert_double_lt(mean_makespan(instance, MIO_CROSSOVER, 2), 0.95 * basic);
    ck_assert_double_lt(mean_makespan(instance, MIO_REPLACEMENT, 2), 0.95 * basic);
    jssp_instance_destroy(instance);
}
END_TEST

START_TEST(rank_footrule_and_kendall_give_figure_3_but_equation_4_does_not) {
    const double paper_r = _i == 0 ? 0.6132 : 0.6169;
    jssp_instance *instance = load_shop(_i, data_path("classic"));
    sample *taken = _i == 0 ? take_sample(instance, data_path("optimal/abz5.txt"), 1234)
                            : take_sample(instance, data_path("optimal/abz6.txt"), 943);
    ck_assert_int_eq(taken->count, 2000);
    ck_assert_double_eq_tol(correlation(taken->points[JSSP_MIO_RANK_FOOTRULE], 2000), paper_r,
                            0.04);
    ck_assert_double_eq_tol(correlation(taken->points[JSSP_MIO_KENDALL], 2000), paper_r, 0.04);
    ck_assert_double_lt(correlation(taken->points[JSSP_MIO_FOOTRULE], 2000), paper_r - 0.04);
    free(taken);
    jssp_instance_destroy(instance);
}
END_TEST

START_TEST(the_statistics_match_worked_values) {
    ck_assert_double_eq_tol(correlation((point[]){{1, 2}, {2, 1}, {3, 4}, {4, 3}}, 4), 0.6, 1e-12);
    const tally one_three_five = {.runs = 3, .sum = 9, .sum_of_squares = 35};
    ck_assert_double_eq_tol(deviation_of(&one_three_five), 2, 1e-12);
    ck_assert_double_eq(improvement(150, 200), 25);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_statistics_match_worked_values);
    tcase_add_loop_test(tests, methods_2_and_3_win_on_generated_instances, 0,
                        SHOP_COUNT - ABZ_COUNT);
    if (have_data("the paper's figures for abz5-9")) {
        tcase_add_loop_test(tests, abz_is_within_five_percent_of_table_3_and_methods_2_and_3_win, 0,
                            ABZ_COUNT);
        tcase_add_loop_test(tests, rank_footrule_and_kendall_give_figure_3_but_equation_4_does_not,
                            0, 2);
    }
}
