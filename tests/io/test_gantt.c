/* What a Gantt chart says. */
#include "io/reading.h"
#include "support/small_shop.h"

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

enum { WEEK = 7 * 1440, MONDAY_AT_SIX = 1930284000 /* 2031-03-03 06:00 */ };

/* A saw and a mill that are open from 06:00 to 14:00 on weekdays, and no jobs yet. */
static jssp_builder *day_shop(void) {
    jssp_builder *builder = NULL;
    ASSERT_OK(jssp_builder_create(&builder, &test_error));
    ASSERT_OK(jssp_builder_add_machine(builder, "Saw", NULL, &test_error));
    ASSERT_OK(jssp_builder_add_machine(builder, "Mill", NULL, &test_error));
    ASSERT_OK(jssp_builder_set_unit(builder, 60, &test_error));
    ASSERT_OK(jssp_builder_set_start(builder, MONDAY_AT_SIX, &test_error));
    for (int64_t day = 0; day < 5; day++) {
        ASSERT_OK(jssp_builder_add_shift(builder, JSSP_ALL_MACHINES, 1440 * day, 1440 * day + 480,
                                         WEEK, &test_error));
    }
    return builder;
}

static void add_job(jssp_builder *builder, const char *name, int32_t machine, int64_t duration) {
    int32_t job = 0;
    ASSERT_OK(jssp_builder_add_job(builder, name, &job, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, job, machine, duration, &test_error));
}

/* Frees the builder. */
static char *valid_chart(jssp_builder *builder, const int32_t *machines, const int64_t *starts,
                         size_t count) {
    jssp_instance *shop = NULL;
    jssp_schedule *schedule = NULL;
    ASSERT_OK(jssp_builder_build(&shop, builder, &test_error));
    ASSERT_OK(
        jssp_schedule_create_with_machines(&schedule, shop, machines, starts, count, &test_error));
    ASSERT_OK(jssp_schedule_validate(schedule, &test_error));
    jssp_instance_destroy(shop);
    jssp_builder_destroy(builder);
    return chart_of(schedule);
}

START_TEST(shows_a_real_shop) {
    jssp_builder *builder = day_shop();
    add_job(builder, "Done", 0, 60);
    add_job(builder, "Begun", 0, 200);
    add_job(builder, "Part", 1, 10);
    add_job(builder, "Whole", 1, 100);
    ASSERT_OK(jssp_builder_add_alternative(builder, 2, 0, 0, 300, &test_error));
    ASSERT_OK(jssp_builder_set_setup(builder, 2, 0, 0, 40, &test_error));
    ASSERT_OK(jssp_builder_set_operation_name(builder, 2, 0, "Deburr", &test_error));
    ASSERT_OK(jssp_builder_set_wait(builder, 2, 0, 30, &test_error));
    ASSERT_OK(jssp_builder_add_after(builder, 3, 0, 2, 0, &test_error));
    ASSERT_OK(jssp_builder_set_job_due_date(builder, 3, -60, &test_error));
    ASSERT_OK(jssp_builder_set_now(builder, 100, &test_error));
    ASSERT_OK(jssp_builder_record_finished(builder, 0, 0, 0, 0, 60, &test_error));
    ASSERT_OK(jssp_builder_record_started(builder, 1, 0, 0, 60, JSSP_AS_PLANNED, &test_error));
    char *svg =
        valid_chart(builder, (const int32_t[]){0, 0, 0, 1}, (const int64_t[]){0, 60, 300, 1590}, 4);
    static const char *const once[] = {
        ("Deburr\nMachine Saw, Mon 2031-03-03 11:00 to Tue 2031-03-04 08:00\nPauses for 960 min\n"
         "On the critical path<"),
        "Setup of Saw, Mon 2031-03-03 10:20 to Mon 2031-03-03 11:00\nTakes 40 min<",
        "\nFinished<",
        "\nUnder way\nOn the critical path<",
        "Due Mon 2031-03-03 05:00, late by 1750 min\nOn the critical path<",
        ">Now Mon 2031-03-03 07:40<",
        ">Deburr</tspan>",
        "<path class=\"bar\"", /* The one that pauses. */
        ">Tue 4 Mar<"};
    for (size_t index = 0; index < sizeof once / sizeof *once; index++) {
        ck_assert_msg(occurrences(svg, once[index]) == 1, "not once: %s", once[index]);
    }
    ck_assert_int_eq(occurrences(svg, "<title>Closed<"), 2);

    /* The night begins 480 minutes from the left, where the first bar is 60 minutes long. */
    const char *bar = strstr(svg, "<rect class=\"bar finished\"");
    ck_assert_double_eq_tol(attribute(strstr(svg, "<path class=\"off\""), " d=\"M"),
                            attribute(bar, " x=\"") + 8 * attribute(bar, " width=\""), 0.1);
    jssp_string_destroy(svg);
}
END_TEST

START_TEST(the_axis_suits_the_length_of_the_plan) {
    static const struct {
        int64_t work;
        const char *label, *caption;
    } cases[] = {
        {10, ">06:07<", ">Mon 3 Mar<"},        {400, ">11:30<", ">Mon 3 Mar<"},
        {4800, ">Wed 12<", ">Mar 2031<"},      {24000, ">Mon 7<", ">Apr 2031<"},
        {124800, ">Feb<", ">2032<"},           {1248000, ">2040<", ">2032<"},
        {2000000000, ">4000000000<", ">Time<"} /* It ends after the year 9999. */
    };
    jssp_builder *builder = day_shop();
    add_job(builder, "A", 0, cases[_i].work);
    char *svg = valid_chart(builder, (const int32_t[]){0}, (const int64_t[]){0}, 1);
    ck_assert_int_eq(occurrences(svg, cases[_i].label), 1);
    ck_assert_int_eq(occurrences(svg, cases[_i].caption), 1);
    ck_assert_uint_lt(strlen(svg), 50000);
    jssp_string_destroy(svg);
}
END_TEST

START_TEST(the_load_counts_setups_and_leaves_out_closed_time) {
    enum { COUNT = 16000, PER_DAY = 80 };
    static int32_t machines[COUNT];
    static int64_t starts[COUNT];
    jssp_builder *builder = day_shop();
    for (int32_t job = 0; job < COUNT; job++) {
        const int64_t day = job / PER_DAY;
        add_job(builder, NULL, 1, 1);
        ASSERT_OK(jssp_builder_add_alternative(builder, job, 0, 0, 2, &test_error));
        ASSERT_OK(jssp_builder_set_setup(builder, job, 0, 0, 1, &test_error));
        starts[job] = day / 5 * WEEK + day % 5 * 1440 + (int64_t)(job % PER_DAY) * 6 + 4;
    }
    char *svg = valid_chart(builder, machines, starts, COUNT);
    ck_assert_int_eq(occurrences(svg, "Machine Saw\nOperations: 16000\nBusy: 50%"), 1);
    ck_assert_int_eq(occurrences(svg, "Machine Mill\nOperations: 0\nBusy: 0%"), 1);
    ck_assert_int_eq(occurrences(svg, "<title>Closed<"), 2);
    jssp_string_destroy(svg);
}
END_TEST

/* The start times are arbitrary, and some lie far beyond the shifts that the calendars list. */
START_TEST(draws_any_schedule_of_any_shop) {
    jssp_random random = {15};
    for (int round = 0; round < 200; round++) {
        const small_shop shop = random_small_shop(&random, 12, random_features(&random));
        int32_t machines[SMALL_OPERATIONS];
        int64_t starts[SMALL_OPERATIONS];
        for (int32_t index = 0; index < shop.operation_count; index++) {
            const small_operation *operation = &shop.operations[index];
            machines[index] =
                operation->machines[jssp_random_below(&random, operation->choice_count)];
            starts[index] = (int64_t)jssp_random_below(&random, 60) << (round % 4 * 15);
        }
        jssp_instance *instance = small_shop_instance(&shop);
        jssp_schedule *schedule = NULL;
        ASSERT_OK(jssp_schedule_create_with_machines(&schedule, instance, machines, starts,
                                                     (size_t)shop.operation_count, &test_error));
        char *svg = chart_of(schedule);
        ck_assert_int_eq(occurrences(svg, "\nMachine "), shop.operation_count);
        ck_assert_int_eq(occurrences(svg, "<title>"), occurrences(svg, "</title>"));
        ck_assert_int_eq(occurrences(svg, "=\"-"), 0);
        ck_assert_int_gt(occurrences(svg, "On the critical path"), 0);
        ck_assert_uint_lt(strlen(svg), 200000);
        jssp_string_destroy(svg);
        jssp_instance_destroy(instance);
    }
}
END_TEST

START_TEST(names_stay_text_in_the_page) {
    jssp_instance *shop =
        read_text("job,machine,duration,instance\n</script><!--,a\\&\x1B,1,</title><a>\n", NULL);
    jssp_schedule *schedule = serial_schedule(shop);
    char *page = NULL;
    ASSERT_OK(jssp_schedule_write_memory(&page, schedule, JSSP_FORMAT_HTML, NULL, &test_error));
    ck_assert_int_eq(occurrences(page, "</script"), 2);
    ck_assert_int_eq(occurrences(page, "</title"), 1);
    ck_assert_int_eq(occurrences(page, "<!--") + occurrences(page, "<a>"), 0);
    ck_assert_int_eq(occurrences(page, "\"jobs\":[\"\\u003c/script>\\u003c!--\"]"), 1);
    ck_assert_int_eq(occurrences(page, "\"machines\":[\"a\\\\&\\u001b\"]"), 1);
    jssp_string_destroy(page);
    jssp_schedule_destroy(schedule);
    jssp_instance_destroy(shop);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, draws_bars_to_scale_and_marks_the_critical_path);
    tcase_add_test(tests, shows_dates);
    tcase_add_test(tests, shows_a_real_shop);
    tcase_add_loop_test(tests, the_axis_suits_the_length_of_the_plan, 0, 7);
    tcase_add_test(tests, the_load_counts_setups_and_leaves_out_closed_time);
    tcase_add_test(tests, draws_any_schedule_of_any_shop);
    tcase_add_test(tests, names_stay_text);
    tcase_add_test(tests, names_stay_text_in_the_page);
    tcase_add_loop_test(tests, a_large_schedule_shows_the_load, 0, 2);
}
