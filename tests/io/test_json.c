/* Instances as JSON. */
#include "io/reading.h"

#define MATRICES(durations, machines, rest) \
    "{\"duration_matrix\": " durations ", \"machines_matrix\": " machines rest "}"
#define OPERATION(job, step, machine, duration)                         \
    "{\"job\": " job ", \"operation\": " step ", \"machine\": " machine \
    ", \"duration\": " duration "}"

#ifdef JSSP_HAVE_JANSSON

static const reading readings[] = {
    {MATRICES("[[3, 12.0], [4]]", "[[1, [0]], [0]]", ""), "0: 1=3 0=12; 1: 0=4"},
    {"\xEF\xBB\xBF [" MATRICES("[[3]]", "[[0]]", ", \"metadata\": {}") "]", "0: 0=3"},
    {"{\"jobs\": 1, \"machines\": 2, \"data\": [" OPERATION("0", "1", "0", "12") ", " OPERATION(
         "0", "0", "1", "3") "]}",
     "0: 1=3 0=12"},
    {"{\"data\": [" OPERATION("\"A\"", "0", "\"S\\u00e4ge\"", "3") "]}", "A: Säge=3"},
};

START_TEST(reads_each_form) {
    assert_routes(read_text(readings[_i].text, NULL), readings[_i].routes);
}
END_TEST

static const refusal refusals[] = {
    {"{\n\"data\": [", JSSP_ERROR_PARSE, "the file is cut off"},
    {"{\n\"data\": 1,\n\"data\": 2}", JSSP_ERROR_PARSE, "input:3: broken JSON"},
    {"{\"orders\": []}", JSSP_ERROR_UNSUPPORTED, "holds no instance"},
    {"{\"data\": []}", JSSP_ERROR_PARSE, "no jobs"},
    {MATRICES("[[3, 4]]", "[[0]]", ""), JSSP_ERROR_PARSE, "2 durations and 1 machines"},
    {MATRICES("[[3]]", "[[0], [0]]", ""), JSSP_ERROR_PARSE, "[1]: the job has 0 durations"},
    {MATRICES("[[3]]", "[[[0, 1]]]", ""), JSSP_ERROR_UNSUPPORTED, "flexible job shop"},
    {MATRICES("[[0.1]]", "[[0]]", ""), JSSP_ERROR_PARSE, "the duration 0.1 is not a whole number"},
    {MATRICES("[[-3]]", "[[0]]", ""), JSSP_ERROR_PARSE, "the duration -3 is negative"},
    {MATRICES("[[3]]", "[[2000000000]]", ""), JSSP_ERROR_PARSE, "machines are too many"},
    {MATRICES("[[3]]", "[[0]]", ", \"deadlines_matrix\": [[9]]"), JSSP_ERROR_UNSUPPORTED,
     "deadlines"},
    {MATRICES("[[3, 4]]", "[[0, 1]]", ", \"release_dates_matrix\": [[0, 9]]"),
     JSSP_ERROR_UNSUPPORTED, "dates of single operations"},
    {"{\"jobs\": 2, \"data\": [" OPERATION("0", "0", "0", "3") "]}", JSSP_ERROR_PARSE,
     "the counts give 2 jobs"},
    {"{\"machines\": 1, \"data\": [" OPERATION("0", "0", "5", "3") "]}", JSSP_ERROR_PARSE,
     "and 1 machines"},
    {"{\"data\": [" OPERATION("0", "0", "0", "3") ", " OPERATION("0", "0", "1", "3") "]}",
     JSSP_ERROR_UNSUPPORTED, "flexible job shop"},
    {"{\"data\": [{\"job\": 0, \"machine\": 0, \"duration\": 3}]}", JSSP_ERROR_PARSE,
     "input: data[0]: the operation is missing"},
};

START_TEST(refuses_with_place_and_cause) {
    assert_refused(refusals[_i], NULL);
}
END_TEST

START_TEST(reads_names_dates_and_idle_machines) {
    jssp_instance *shop = read_text(MATRICES("[[3, 4]]", "[[1, 2]]",
                                             ", \"name\": \"shop\", \"release_dates_matrix\": [[5, "
                                             "0]], \"due_dates_matrix\": [[null, 20]]"),
                                    NULL);
    ck_assert_str_eq(jssp_instance_name(shop), "shop");
    ck_assert_int_eq(jssp_instance_machine_count(shop), 3);
    ck_assert_int_eq(jssp_instance_job_release(shop, 0), 5);
    ck_assert_int_eq(jssp_instance_job_due_date(shop, 0), 20);
    jssp_instance_destroy(shop);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, reads_each_form, 0, COUNT(readings));
    tcase_add_loop_test(tests, refuses_with_place_and_cause, 0, COUNT(refusals));
    tcase_add_test(tests, reads_names_dates_and_idle_machines);
}

#else

START_TEST(says_that_jansson_is_missing) {
    assert_refused(
        (refusal){MATRICES("[[3]]", "[[0]]", ""), JSSP_ERROR_UNSUPPORTED, "without Jansson"}, NULL);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, says_that_jansson_is_missing);
}

#endif
