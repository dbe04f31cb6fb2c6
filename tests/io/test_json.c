/* Instances as JSON. */
#include "io/warnings.h"

#include <locale.h>
#include <pthread.h>

#define MATRICES(durations, machines, rest) \
    "{\"duration_matrix\": " durations ", \"machines_matrix\": " machines rest "}"
#define OPERATION(job, step, machine, duration)                         \
    "{\"job\": " job ", \"operation\": " step ", \"machine\": " machine \
    ", \"duration\": " duration "}"

#define WITH_METADATA(value) MATRICES("[[3]]", "[[0]]", ", \"metadata\":\n" value)
#define WITH_DATES(key, dates) \
    MATRICES("[[2, 3], [4]]", "[[0, 1], [0]]", ", \"" key "_matrix\": " dates)

#define OPTION(operation, machine, duration) \
    "{\"operation\": " #operation ", \"machine\": " #machine ", \"duration\": " #duration "}"
#define BEFORE(one, other) "{\"before\": " #one ", \"after\": " #other ", \"job\": 0}"
#define GRAPH(options, precedences) \
    "{\"format\": \"fajsp\", \"operations\": [" options "], \"precedences\": [" precedences "]}"
#define FOUR_OPERATIONS \
    OPTION(0, 1, 5) "," OPTION(1, 0, 6) "," OPTION(2, 0, 7) "," OPTION(3, 1, 8) "," OPTION(1, 2, 9)

static const reading readings[] = {
    {"{\"data\": [" OPERATION("0", "0", "[2, 0]", "3") ", " OPERATION("0", "0", "1", "4") "]}",
     "0: 2=3|0=3|1=4"},
    {MATRICES("[[3, 4], [[5, 6]]]", "[[[0, 2], [1]], [[1, 0]]]", ""), "0: 0=3|2=3 1=4; 1: 1=5|0=6"},
    {GRAPH(FOUR_OPERATIONS, BEFORE(0, 1) "," BEFORE(3, 2)), "0: 1=5 0=6|2=9; 1: 1=8 0=7"},
    {GRAPH(FOUR_OPERATIONS, ""), "0: 1=5; 1: 0=6|2=9; 2: 0=7; 3: 1=8"},
    {MATRICES("[[3, 12.0], [4]]", "[[1, [0]], [0]]", ""), "0: 1=3 0=12; 1: 0=4"},
    {"\xEF\xBB\xBF [" MATRICES("[[3]]", "[[0]]", ", \"metadata\": {}") "]", "0: 0=3"},
    {"{\"jobs\": 1, \"machines\": 2, \"data\": [" OPERATION("0", "1", "0", "12") ", " OPERATION(
         "0", "0", "1", "3") "]}",
     "0: 1=3 0=12"},
    {"{\"data\": [" OPERATION("\"A\"", "0", "\"S\\u00e4ge\"", "3") "]}", "A: Säge=3"},
    {"{\"d\\u0061ta\": [" OPERATION("\"]},\\\"\\\\\\/\"", "0", "\"\\uD83D\\ude00\"", "\"3\"") "]}",
     "]},\"\\/: \xF0\x9F\x98\x80=3"},
    {MATRICES("[[9007199254740991.0]]", "[[0]]", ""), "0: 0=9007199254740991"},
    {MATRICES("[[1.2e+1, 300E-2, -0]]", "[[0, 0, 0]]", ""), "0: 0=12 0=3 0=0"},
    {WITH_METADATA(
         "[Infinity, -Infinity, NaN, 1e999, 123456789012345678901234567890, true, false]"),
     "0: 0=3"},
    {"{\"metadata\": {\"duration_matrix\": [[9]], \"\": \"}\", \"b\": {\"b\": [{}, []]}},\r\n\t"
     "\"duration_matrix\" : [ [ 3 ] ] , \"machines_matrix\":[[0]] } ",
     "0: 0=3"},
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
    {MATRICES("[[3]]", "[[[1, 1]]]", ""), JSSP_ERROR_PARSE, "machine 1 is listed twice"},
    {MATRICES("[[3]]", "[[[]]]", ""), JSSP_ERROR_PARSE, "[0]: operation 0 has no machine"},
    {MATRICES("[[[3]]]", "[[[0, 1]]]", ""), JSSP_ERROR_PARSE, "has 2 machines and 1 durations"},
    {GRAPH(OPTION(0, 1, 5) "," OPTION(0, 1, 6), ""), JSSP_ERROR_PARSE, "machine 1 is listed twice"},
    {GRAPH(OPTION(0, 1, 5), BEFORE(0, 7)), JSSP_ERROR_PARSE,
     "precedences[0]: operation 7 has no machine"},
    {GRAPH(FOUR_OPERATIONS, BEFORE(1, 2) "," BEFORE(2, 1)), JSSP_ERROR_PARSE, "is in a cycle"},
    {GRAPH(FOUR_OPERATIONS, BEFORE(0, 1) "," BEFORE(1, 2) "," BEFORE(2, 1)), JSSP_ERROR_PARSE,
     "cycle"},
    {"{\"format\": \"jssp-schedule\"}", JSSP_ERROR_UNSUPPORTED, "but a schedule"},
    {MATRICES("[[0.1]]", "[[0]]", ""), JSSP_ERROR_PARSE, "the duration 0.1 is not a whole number"},
    {MATRICES("[[-3]]", "[[0]]", ""), JSSP_ERROR_PARSE, "the duration -3 is negative"},
    {MATRICES("[[3]]", "[[2000000000]]", ""), JSSP_ERROR_PARSE, "machines are too many"},
    {MATRICES("[[3]]", "[[0]]", ", \"deadlines_matrix\": [[9]]"), JSSP_ERROR_UNSUPPORTED,
     "deadlines_matrix[0]: hard deadlines are not supported; remove deadlines_matrix"},
    {MATRICES("[[3, 4]]", "[[0, 1]]", ", \"release_dates_matrix\": [[0, 9]]"),
     JSSP_ERROR_UNSUPPORTED, "dates of single operations"},
    {"{\"jobs\": 2, \"data\": [" OPERATION("0", "0", "0", "3") "]}", JSSP_ERROR_PARSE,
     "the counts give 2 jobs"},
    {"{\"jobs\": \"2\", \"data\": [" OPERATION("0", "0", "0", "3") "]}", JSSP_ERROR_PARSE,
     "the counts give 2 jobs"},
    {"{\"machines\": 1, \"data\": [" OPERATION("0", "0", "5", "3") "]}", JSSP_ERROR_PARSE,
     "and 1 machines"},
    {"{\"data\": [" OPERATION("0", "0", "0", "3") ", " OPERATION("0", "0", "0", "4") "]}",
     JSSP_ERROR_PARSE, "input:1: data[1]: job 0, operation 0: machine 0 is listed twice"},
    {"{\"data\": [{\"job\": 0, \"machine\": 0, \"duration\": 3}]}", JSSP_ERROR_PARSE,
     "input:1: data[0]: the operation is missing"},
    {"{\"instance\": \"a\\nb\",\r\n\"data\": [\n{}]}", JSSP_ERROR_PARSE,
     "input:3: data[0]: the job is missing"},
    {MATRICES("[[4503599627370497.5]]", "[[0]]", ""), JSSP_ERROR_PARSE,
     "4503599627370497.5 is not a whole number"},
    {MATRICES("[[9007199254740993.0]]", "[[0]]", ""), JSSP_ERROR_OVERFLOW, "above the limit"},
    {MATRICES("[[Infinity]]", "[[0]]", ""), JSSP_ERROR_PARSE, "the duration is infinite"},
    {MATRICES("[[NaN]]", "[[0]]", ""), JSSP_ERROR_PARSE, "the duration is not a number"},
    {MATRICES("[[3]]", "[[0.5, 1]]", ""), JSSP_ERROR_PARSE, "1 durations and 2 machines"},
    {MATRICES("[[3, 4]]", "[[0.5, 1]]", ""), JSSP_ERROR_PARSE,
     "machines_matrix[0]: the machine is 0.5, not"},
    {WITH_DATES("release_dates", "[[5, 8], [0]]"), JSSP_ERROR_UNSUPPORTED,
     "release_dates_matrix[0]: operation 1 is released at 8"},
    {WITH_DATES("release_dates", "[[5, 5], [0, 9]]"), JSSP_ERROR_PARSE,
     "release_dates_matrix[1]: the job has 2 dates"},
    {WITH_DATES("release_dates", "[1, 2, 3]"), JSSP_ERROR_PARSE, "3 rows for 2 jobs"},
    {WITH_DATES("release_dates", "{\"0\": 5}"), JSSP_ERROR_PARSE, "give a list"},
    {WITH_DATES("release_dates", "[Infinity, 0]"), JSSP_ERROR_PARSE, "the date is infinite"},
    {WITH_DATES("due_dates", "[[7, 9], [4]]"), JSSP_ERROR_UNSUPPORTED,
     "due_dates_matrix[0]: operation 1 is not due at 7"},
    {WITH_DATES("due_dates", "[[7, null], [4]]"), JSSP_ERROR_UNSUPPORTED, "is not due at 7"},
    {WITH_DATES("due_dates", "[{}, 4]"), JSSP_ERROR_PARSE, "the date is not a number"},
    {WITH_DATES("deadlines", "[null, 3]"), JSSP_ERROR_UNSUPPORTED, "deadlines_matrix[1]: hard"},
};

START_TEST(refuses_with_place_and_cause) {
    assert_refused(refusals[_i], NULL);
}
END_TEST

/* Operation 0 comes before 1 and 2, and both of those before 3. */
START_TEST(links_the_chains_of_an_assembly) {
    jssp_instance *shop = read_text(
        GRAPH(FOUR_OPERATIONS, BEFORE(0, 1) "," BEFORE(0, 2) "," BEFORE(1, 3) "," BEFORE(2, 3)),
        NULL);
    ck_assert_str_eq(jssp_instance_operation_name(shop, 2), "3");
    ck_assert_int_eq(jssp_instance_after(shop, 2, 0), 3);
    ck_assert_int_eq(jssp_instance_after(shop, 3, 0), 0);
    ck_assert_int_eq(jssp_instance_after_count(shop, 0) + jssp_instance_after_count(shop, 1), 0);
    assert_routes(shop, "0: 1=5 0=6|2=9 1=8; 1: 0=7");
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

static const struct {
    const char *text;
    int64_t releases[2], due_dates[2];
} dates[] = {
    {WITH_DATES("release_dates", "[[5, 5], [0]]"), {5, 0}, {JSSP_NO_DUE_DATE, JSSP_NO_DUE_DATE}},
    {WITH_DATES("release_dates", "[[5, 7], [1]]"), {5, 1}, {JSSP_NO_DUE_DATE, JSSP_NO_DUE_DATE}},
    {WITH_DATES("release_dates", "[[null, 2], [1]]"), {0, 1}, {JSSP_NO_DUE_DATE, JSSP_NO_DUE_DATE}},
    {WITH_DATES("release_dates", "[50, 70]"), {50, 70}, {JSSP_NO_DUE_DATE, JSSP_NO_DUE_DATE}},
    {WITH_DATES("release_dates", "[[50], [70]]"), {50, 70}, {JSSP_NO_DUE_DATE, JSSP_NO_DUE_DATE}},
    {WITH_DATES("release_dates", "null"), {0, 0}, {JSSP_NO_DUE_DATE, JSSP_NO_DUE_DATE}},
    {WITH_DATES("due_dates", "[[9, 9], [Infinity]]"), {0, 0}, {9, JSSP_NO_DUE_DATE}},
    {WITH_DATES("due_dates", "[null, 8]"), {0, 0}, {JSSP_NO_DUE_DATE, 8}},
    {WITH_DATES("deadlines", "[[null, Infinity], [null]]"),
     {0, 0},
     {JSSP_NO_DUE_DATE, JSSP_NO_DUE_DATE}},
};

START_TEST(gives_each_job_its_dates) {
    jssp_instance *shop = read_text(dates[_i].text, NULL);
    for (int32_t job = 0; job < 2; job++) {
        ck_assert_int_eq(jssp_instance_job_release(shop, job), dates[_i].releases[job]);
        ck_assert_int_eq(jssp_instance_job_due_date(shop, job), dates[_i].due_dates[job]);
    }
    jssp_instance_destroy(shop);
}
END_TEST

/* Each stands at the start of line 2. */
static const struct {
    const char *value, *message;
} broken[] = {
    {"[1,]", "4: expected a value"},
    {"[1 2]", "4: expected ',' or ']'"},
    {"[1}", "3: expected ',' or ']'"},
    {"{\"a\": 1,}", "9: expected a key"},
    {"{'a': 1}", "2: expected a key"},
    {"{\"ä\\u00e4\" 1}", "12: expected ':'"},
    {"{\"b\":1,\"a\":{\"b\":2},\"\\u0062\":3}", "20: the key \"b\" appears twice"},
    {"01", "1: a number has a leading zero"},
    {"1.", "3: expected a digit"},
    {"1e+", "4: expected a digit"},
    {"-NaN", "2: expected a digit"},
    {"+1", "1: expected a value"},
    {"None", "1: expected a value"},
    {"1} 2", "4: more text follows"},
    {"\"a\tb\"", "3: a control character"},
    {"\"a\nb\"", "3: a string lacks its closing quote"},
    {"\"C:\\data\"", "5: an unknown escape"},
    {"\"\\u12g4\"", "6: expected four hexadecimal digits"},
    {"\"\\u0000\"", "8: a string cannot hold"},
    {"\"\\ud83d\"", "8: a \\u escape is only half"},
    {"\"\\ude00\\ud83d\"", "8: a \\u escape is only half"},
};

START_TEST(points_at_broken_syntax) {
    char text[200], message[200];
    (void)snprintf(text, sizeof text, WITH_METADATA("%s"), broken[_i].value);
    (void)snprintf(message, sizeof message, "input:2: broken JSON at column %s",
                   broken[_i].message);
    assert_refused((refusal){text, JSSP_ERROR_PARSE, message}, NULL);
}
END_TEST

START_TEST(sees_every_cut) {
    char text[] = WITH_METADATA("[-1.5e+3, -Infinity, null, \"\\n\\ud83d\\ude00\", {}]");
    assert_routes(read_text(text, NULL), "0: 0=3");
    for (size_t size = strlen(text) - 1; size > 0; size--) {
        text[size] = '\0';
        assert_refused((refusal){text, JSSP_ERROR_PARSE, "the file is cut off"}, NULL);
    }
}
END_TEST

START_TEST(bounds_the_nesting) {
    enum { LIMIT = 2048 };
    char text[2 * LIMIT + 1] = "";
    memset(text, '[', LIMIT);
    memset(text + LIMIT, ']', LIMIT);
    assert_refused((refusal){text, JSSP_ERROR_UNSUPPORTED, "holds no instance"}, NULL);
    text[LIMIT] = '[';
    assert_refused((refusal){text, JSSP_ERROR_PARSE, "column 2049: arrays and objects are nested"},
                   NULL);
}
END_TEST

#ifdef LC_NUMERIC_MASK /* Not every system has uselocale(). */
/* Decimal marks of one byte and of two. */
static const char *const locales[] = {"tr_TR.UTF-8", "ps_AF.UTF-8"};

/* Returns `failure` if any reading goes wrong. */
static void *read_decimals(void *failure) {
    static const char text[] = MATRICES("[[0.15e2]]", "[[0]]", ", \"metadata\": [1.5, 1.5, 1.5]");
    bool right = true;
    for (int round = 0; right && round < 5000; round++) {
        jssp_instance *shop = NULL;
        right = jssp_instance_read_memory(&shop, text, sizeof text - 1, NULL, NULL) == JSSP_OK &&
                jssp_instance_total_work(shop) == 15;
        jssp_instance_destroy(shop);
    }
    return right ? NULL : failure;
}

START_TEST(threads_in_different_locales_read_the_same) {
    const locale_t own = newlocale(LC_NUMERIC_MASK, locales[_i], (locale_t)0);
    ck_assert(own != (locale_t)0 && uselocale(own) != (locale_t)0);
    pthread_t other;
    void *failure = NULL;
    ck_assert_int_eq(pthread_create(&other, NULL, read_decimals, &failure), 0);
    ck_assert_ptr_null(read_decimals(&failure));
    ck_assert_int_eq(pthread_join(other, &failure), 0);
    ck_assert_ptr_null(failure);
    ck_assert(uselocale(LC_GLOBAL_LOCALE) == own);
    freelocale(own);
}
END_TEST
#endif

START_TEST(warns_once_of_a_key_that_is_passed_over) {
    static const char text[] = "{\"data\": [" OPERATION(
        "0", "0", "0", "3, \"setup\": 1") ", " OPERATION("0", "1", "0", "4, \"setup\": 2") "]}";
    assert_routes(read_expecting(NULL, text, "line 1: the key 'setup'"), "0: 0=3 0=4");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, gives_each_job_its_dates, 0, COUNT(dates));
    tcase_add_loop_test(tests, points_at_broken_syntax, 0, COUNT(broken));
    tcase_add_test(tests, sees_every_cut);
    tcase_add_test(tests, bounds_the_nesting);
#ifdef LC_NUMERIC_MASK
    for (int index = 0; index < COUNT(locales); index++) {
        if (setlocale(LC_NUMERIC, locales[index]) != NULL) {
            tcase_add_loop_test(tests, threads_in_different_locales_read_the_same, index,
                                index + 1);
        } else {
            printf("skipped: JSON under %s (that locale is not installed)\n", locales[index]);
        }
    }
    (void)setlocale(LC_NUMERIC, "C");
#endif
    tcase_add_loop_test(tests, reads_each_form, 0, COUNT(readings));
    tcase_add_loop_test(tests, refuses_with_place_and_cause, 0, COUNT(refusals));
    tcase_add_test(tests, warns_once_of_a_key_that_is_passed_over);
    tcase_add_test(tests, links_the_chains_of_an_assembly);
    tcase_add_test(tests, reads_names_dates_and_idle_machines);
}
