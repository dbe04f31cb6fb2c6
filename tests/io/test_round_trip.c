/* What is written reads back the same, and a schedule file is checked against its instance. */
#include "io/reading.h"
#include "io/text/number.h"

#include <locale.h>
#include <stdlib.h>

static char *instance_text(const jssp_instance *instance, jssp_format format, unsigned flags) {
    char *text = NULL;
    size_t size = 0;
    ASSERT_OK(jssp_instance_write_memory(&text, instance, format, flags, &size, &test_error));
    ck_assert_uint_eq(size, strlen(text));
    return text;
}

static void assert_instance_returns(const jssp_instance *instance, jssp_format format) {
    char *text = instance_text(instance, format, 0);
    jssp_instance *again = read_text(text, NULL);
    ck_assert_msg(same_instance(instance, again), "%.1000s", text);
    jssp_instance_destroy(again);
    jssp_string_destroy(text);
}

static void assert_schedule_returns(const jssp_instance *instance, jssp_format format) {
    jssp_schedule *schedule = serial_schedule(instance), *again = NULL;
    char *text = NULL;
    ASSERT_OK(jssp_schedule_write_memory(&text, schedule, format, NULL, &test_error));
    ck_assert_ptr_null(strpbrk(text, "\x1B\t\r"));
    ASSERT_OK(jssp_schedule_read_memory(&again, instance, text, strlen(text), &test_error));
    ck_assert(same_starts(schedule, again));
    jssp_schedule_destroy(again);
    jssp_schedule_destroy(schedule);
    jssp_string_destroy(text);
}

/* Frees the instance. */
static void assert_everything_returns(jssp_instance *instance) {
    assert_instance_returns(instance, JSSP_FORMAT_CSV);
    assert_schedule_returns(instance, JSSP_FORMAT_CSV);
    assert_schedule_returns(instance, JSSP_FORMAT_JSON);
    jssp_instance_destroy(instance);
}

START_TEST(random_shops_return) {
    jssp_random random = jssp_random_stream(6, 0, 0);
    for (int round = 0; round < 200; round++) {
        const bool dates = round % 2 == 1;
        jssp_instance *shop = random_shop(&random, (shop_shape){6, 5, 6, true, dates, dates});
        if (!dates) {
            assert_instance_returns(shop, JSSP_FORMAT_PAIRS);
        }
        assert_everything_returns(shop);
    }
}
END_TEST

static jssp_instance *shop_named(const char *name) {
    jssp_builder *builder = NULL;
    jssp_instance *shop = NULL;
    ASSERT_OK(jssp_builder_create(&builder, &test_error));
    ASSERT_OK(jssp_builder_set_name(builder, name, &test_error));
    ASSERT_OK(jssp_builder_add_machine(builder, name, NULL, &test_error));
    ASSERT_OK(jssp_builder_add_job(builder, name, NULL, &test_error));
    ASSERT_OK(jssp_builder_add_operation(builder, 0, 0, 5, &test_error));
    ASSERT_OK(jssp_builder_build(&shop, builder, &test_error));
    jssp_builder_destroy(builder);
    return shop;
}

static const struct {
    const char *name, *cell;
} odd_names[] = {
    {"Säge 2", "Säge 2"},
    {"a,b;\"c\"", "\"a,b;\"\"c\"\"\""},
    {"=1+1", "'=1+1"},
    {"+x", "'+x"},
    {"-5", "'-5"},
    {"@SUM(A1)", "'@SUM(A1)"},
    {"'t", "''t"},
    {"\x1B[2J", "'\\u001b[2J"},
    {"\t=a\\b\r\n", "'\\u0009=a\\u005cb\\u000d\\u000a"},
    {" ", "'\\u0020"},
    {"a\xC2\xA0z\xC2\x9B", "'a\\u00a0z\\u009b"},
    {"\\u001b", "\\u001b"},
    {"# a", "# a"},
    {"</script>", "</script>"},
    {"007", "007"},
};

START_TEST(odd_names_stay_text_and_return) {
    jssp_instance *shop = shop_named(odd_names[_i].name);
    jssp_schedule *schedule = serial_schedule(shop);
    char *text = NULL, expected[200];
    ASSERT_OK(jssp_schedule_write_memory(&text, schedule, JSSP_FORMAT_CSV, NULL, &test_error));
    (void)snprintf(expected, sizeof expected, "job,operation,machine,start,end\n%s,0,%s,0,5\n",
                   odd_names[_i].cell, odd_names[_i].cell);
    ck_assert_str_eq(text, expected);
    jssp_string_destroy(text);
    jssp_schedule_destroy(schedule);
    assert_everything_returns(shop);
}
END_TEST

START_TEST(pairs_keep_numbers_and_the_name) {
    static const char text[] = "# format: pairs\n# instance week 12\n2 2\n1 1 2 5\n1 1 2 6\n";
    jssp_instance *shop = read_text(text, NULL);
    char *again = instance_text(shop, JSSP_FORMAT_PAIRS, 0);
    ck_assert_str_eq(again, text);
    jssp_string_destroy(again);
    jssp_instance_destroy(shop);
}
END_TEST

static const refusal losses[] = {
    {"job,machine,duration\nA,0,5\n", JSSP_OK, "job names"},
    {"job,machine,duration\n0,saw,5\n", JSSP_OK, "machine names"},
    {"job,machine,duration,instance\n0,0,5,\"a\nb\"\n", JSSP_OK, "instance name"},
    {"job,machine,duration,release\n0,0,5,1\n", JSSP_ERROR_UNSUPPORTED, "release times"},
    {"job,machine,duration,due\n0,0,5,1\n", JSSP_ERROR_UNSUPPORTED, "due dates"},
    {"job,machine,duration,weight\n0,0,5,2\n", JSSP_ERROR_UNSUPPORTED, "weights"},
    {"job,machine,duration,available from\n0,0,5,1\n", JSSP_ERROR_UNSUPPORTED, "available-from"},
};

/* The status is what comes back when names may be dropped. */
START_TEST(pairs_refuse_a_loss) {
    jssp_instance *shop = read_text(losses[_i].text, NULL);
    char *text = NULL;
    ASSERT_FAILS(jssp_instance_write_memory(&text, shop, JSSP_FORMAT_PAIRS, 0, NULL, &test_error),
                 JSSP_ERROR_UNSUPPORTED, losses[_i].message);
    ck_assert_int_eq(jssp_instance_write_memory(&text, shop, JSSP_FORMAT_PAIRS,
                                                JSSP_WRITE_DROP_NAMES, NULL, &test_error),
                     losses[_i].status);
    if (text != NULL) {
        assert_routes(read_text(text, NULL), "0: 0=5");
    }
    jssp_string_destroy(text);
    jssp_instance_destroy(shop);
}
END_TEST

#define HEADER "job,operation,machine,start,end\n"

static const refusal schedules[] = {
    {"1 2\n0 5 1 6\n", JSSP_ERROR_PARSE, "this is not a schedule"},
    {"job,operation,machine,end\n0,0,0,5\n", JSSP_ERROR_PARSE, "no start column"},
    {HEADER "0,0,0,0,5\n", JSSP_ERROR_SCHEDULE, "job 0, operation 1 is missing"},
    {HEADER "0,0,0,0,5\n0,0,0,0,5\n", JSSP_ERROR_SCHEDULE,
     "input:3: job 0, operation 0 appears twice"},
    {HEADER "7,0,0,0,5\n", JSSP_ERROR_SCHEDULE, "no job '7'"},
    {HEADER "0,2,0,0,5\n", JSSP_ERROR_SCHEDULE, "has no operation 2"},
    {HEADER "0,0,1,0,5\n", JSSP_ERROR_SCHEDULE, "is on machine 1"},
    {HEADER "0,0,0,0,4\n", JSSP_ERROR_SCHEDULE, "its duration is 5"},
    {HEADER "0,0,0,-1,4\n", JSSP_ERROR_SCHEDULE, "the start is -1"},
    {HEADER "0,0,0,0.5,5.5\n", JSSP_ERROR_PARSE, "the start '0.5' is not a whole number"},
    {HEADER "0,0,0,0,5\n0,1,1,5", JSSP_ERROR_PARSE, "cut off"},
    {"job,operation,start\n0,0,0\n0,1,9007199254740992\n", JSSP_ERROR_OVERFLOW, "2^53"},
    {"{\"operations\": []}", JSSP_ERROR_PARSE, "not a schedule"},
    {"{\"format\": \"jssp-schedule\", \"version\": 2}", JSSP_ERROR_UNSUPPORTED, "format version 2"},
    {"{\"format\": \"jssp-schedule\", \"version\": 1, \"operations\": [{\"job\": 0, \"operation\": "
     "0}]}",
     JSSP_ERROR_PARSE, "operations[0]: the start is missing"},
};

START_TEST(refuses_a_wrong_schedule) {
    jssp_instance *shop = read_text("1 2\n0 5 1 6\n", NULL);
    jssp_schedule *schedule = NULL;
    const char *text = schedules[_i].text;
    ASSERT_FAILS(jssp_schedule_read_memory(&schedule, shop, text, strlen(text), &test_error),
                 schedules[_i].status, schedules[_i].message);
    ck_assert_ptr_null(schedule);
    jssp_instance_destroy(shop);
}
END_TEST

START_TEST(doubles_agree_with_the_c_library) {
    jssp_random random = jssp_random_stream(7, 0, 0);
    char text[JSSP_NUMBER_SIZE];
    for (int round = 0; round < 2000; round++) {
        const uint64_t bits = jssp_random_bits(&random) & ~(UINT64_C(1) << 52); /* Finite. */
        double value = (double)(bits % 100000) / 1000;
        if (round % 2 == 0) {
            memcpy(&value, &bits, sizeof value);
        }
        jssp_number number;
        ck_assert(jssp_number_parse(&number, jssp_format_double(text, value)));
        ck_assert_msg(strtod(text, NULL) == value && jssp_number_to_double(&number) == value, "%s",
                      text);
    }
    ck_assert_str_eq(jssp_format_double(text, 0.05), "0.05");
    ck_assert_str_eq(jssp_format_double(text, 1200), "1200");
}
END_TEST

static const char *const comma_locales[] = {"tr_TR.UTF-8", "de_DE.UTF-8", "fr_FR.UTF-8", "Turkish"};

static bool use_comma_locale(void) {
    for (int index = 0; index < COUNT(comma_locales); index++) {
        if (setlocale(LC_ALL, comma_locales[index]) != NULL) {
            return true;
        }
    }
    return false;
}

START_TEST(a_decimal_comma_in_the_host_changes_nothing) {
    ck_assert(use_comma_locale());
    static const char text[] = "job,sequence,machine,duration,weight\nI,0,ı,12,0.25\n";
    jssp_instance *shop = read_text("JOB,MACHINE,DURATION,WEIGHT\nI,ı,12.0,0.25\n", NULL);
    char *again = instance_text(shop, JSSP_FORMAT_CSV, 0);
    ck_assert_str_eq(again, text);
    jssp_string_destroy(again);
    assert_everything_returns(shop);
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "C"));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, random_shops_return);
    tcase_add_loop_test(tests, odd_names_stay_text_and_return, 0, COUNT(odd_names));
    tcase_add_test(tests, pairs_keep_numbers_and_the_name);
    tcase_add_loop_test(tests, pairs_refuse_a_loss, 0, COUNT(losses));
    tcase_add_loop_test(tests, refuses_a_wrong_schedule, 0, COUNT(schedules));
    tcase_add_test(tests, doubles_agree_with_the_c_library);
    if (use_comma_locale()) {
        tcase_add_test(tests, a_decimal_comma_in_the_host_changes_nothing);
    } else {
        puts("skipped: a host with a decimal comma (no such locale is installed)");
    }
    (void)setlocale(LC_ALL, "C");
}
