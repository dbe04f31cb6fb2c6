/* What a Gantt chart says. */
#include "io/reading.h"

#include <stdlib.h>

/* Frees the schedule. */
static char *chart_of(jssp_schedule *schedule) {
    char *svg = NULL;
    ASSERT_OK(jssp_schedule_write_memory(&svg, schedule, JSSP_FORMAT_SVG, NULL, &test_error));
    jssp_schedule_destroy(schedule);
    return svg;
}

static char *chart_at(const char *text, const int64_t *starts, size_t count) {
    jssp_instance *shop = read_text(text, NULL);
    jssp_schedule *schedule = NULL;
    ASSERT_OK(jssp_schedule_create(&schedule, shop, starts, count, &test_error));
    jssp_instance_destroy(shop);
    return chart_of(schedule);
}

static int occurrences(const char *svg, const char *text) {
    int count = 0;
    for (const char *at = svg; *at != '\0'; at++) {
        count += *at == *text && strncmp(at, text, strlen(text)) == 0;
    }
    return count;
}

static double attribute(const char *element, const char *name) {
    return strtod(strstr(element, name) + strlen(name), NULL);
}

START_TEST(draws_bars_to_scale_and_marks_the_critical_path) {
    char *svg =
        chart_at("job,machine,duration\nA,saw,2\nA,drill,6\nB,drill,1\nB,saw,3\nC,drill,2\n",
                 (const int64_t[]){0, 2, 0, 2, 8}, 5);
    ck_assert_int_eq(occurrences(svg, "<rect class=\"bar\""), 5);
    ck_assert_int_eq(occurrences(svg, "Schedule: makespan 10, lower bound 9<"), 1);
    ck_assert_int_eq(occurrences(svg, "On the critical path"), 3);
    ck_assert_int_eq(occurrences(svg, "Job A, operation 0\nMachine saw, 0 to 2\nOn the critical"),
                     1);
    ck_assert_int_eq(occurrences(svg, "Job B, operation 1\nMachine saw, 2 to 5</title>"), 1);
    const char *first = strstr(svg, "<rect class=\"bar\"");
    const char *second = strstr(first + 1, "<rect class=\"bar\"");
    const double width = attribute(first, " width=\"");
    ck_assert_double_eq_tol(attribute(second, " width=\""), 3 * width, 0.05);
    ck_assert_double_eq_tol(attribute(second, " x=\""), attribute(first, " x=\"") + width, 0.05);
    ck_assert_double_gt(attribute(second, " y=\""), attribute(first, " y=\""));
    ck_assert_mem_eq(strstr(first, "fill="), strstr(second, "fill="), strlen("fill=\"#rrggbb"));
    jssp_string_destroy(svg);
}
END_TEST

START_TEST(shows_dates) {
    char *svg = chart_at("job,machine,duration,release,due,weight,available_from\n"
                         "A,saw,4,2,5,1.5,1\nB,saw,1,,99,,\n",
                         (const int64_t[]){2, 6}, 2);
    ck_assert_int_eq(occurrences(svg, "Job A is released at 2<"), 1);
    ck_assert_int_eq(occurrences(svg, "Job A is due at 5<"), 1);
    ck_assert_int_eq(occurrences(svg, "Due 5, late by 1"), 1);
    ck_assert_int_eq(occurrences(svg, "<rect class=\"late\""), 1);
    ck_assert_int_eq(occurrences(svg, "Available from 1<"), 1);
    ck_assert_int_eq(occurrences(svg, "weighted tardiness 1.5<"), 1);
    jssp_string_destroy(svg);
}
END_TEST

START_TEST(names_stay_text) {
    char *svg = chart_at("job,machine,duration,instance\n<script>,a&\x1B,0,\"\"\"><a\"\n",
                         (const int64_t[]){0}, 1);
    ck_assert_ptr_null(strstr(svg, "<script"));
    ck_assert_ptr_null(strstr(svg, "<a"));
    ck_assert_int_eq(occurrences(svg, "Job &#60;script&#62;, operation 0\nMachine a&#38;\\u001b,"),
                     1);
    jssp_string_destroy(svg);
}
END_TEST

START_TEST(a_large_schedule_shows_the_load) {
    const int32_t jobs = _i == 0 ? 10000 : 10, machines = _i == 0 ? 4 : 4000;
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_instance_generate_random(&shop, jobs, machines, 5, 5, 1, &test_error));
    char *svg = chart_of(serial_schedule(shop));
    ck_assert_int_eq(occurrences(svg, "<rect class=\"bar\""), 0);
    ck_assert_int_eq(occurrences(svg, _i == 0 ? "\nOperations: 10000\nBusy: 25%"
                                              : " and the next 3\nOperations: 40\n"),
                     _i == 0 ? 4 : 1000);
    ck_assert_uint_lt(strlen(svg), 1000000);
    jssp_string_destroy(svg);
    jssp_instance_destroy(shop);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, draws_bars_to_scale_and_marks_the_critical_path);
    tcase_add_test(tests, shows_dates);
    tcase_add_test(tests, names_stay_text);
    tcase_add_loop_test(tests, a_large_schedule_shows_the_load, 0, 2);
}
