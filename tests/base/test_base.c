#include "base/clock.h"
#include "base/error.h"
#include "base/memory.h"
#include "base/sort.h"
#include "base/utf8.h"
#include "support/support.h"

#include <time.h>

START_TEST(random_bits_are_splitmix64) {
    /* The first outputs of the reference generator from state 0. */
    jssp_random random = {0};
    ck_assert_uint_eq(jssp_random_bits(&random), UINT64_C(0xE220A8397B1DCDAF));
    ck_assert_uint_eq(jssp_random_bits(&random), UINT64_C(0x6E789E6AA1B965F4));
    ck_assert_uint_eq(jssp_random_bits(&random), UINT64_C(0x06C45D188009454F));
}
END_TEST

START_TEST(neighbouring_streams_differ) {
    enum { SIDE = 6, COUNT = SIDE * SIDE * SIDE };
    uint64_t states[COUNT];
    int equal_pairs = 0;
    for (uint64_t i = 0; i < COUNT; i++) {
        states[i] = jssp_random_stream(i % SIDE, i / SIDE % SIDE, i / SIDE / SIDE).state;
        for (uint64_t j = 0; j < i; j++) {
            equal_pairs += states[i] == states[j];
        }
    }
    ck_assert_int_eq(equal_pairs, 0);
}
END_TEST

START_TEST(draws_and_shuffles_are_uniform) {
    jssp_random random = {1};
    int below[6] = {0}, unit[6] = {0}, orders[6] = {0};
    for (int draw = 0; draw < 60000; draw++) {
        below[jssp_random_below(&random, 6)]++;
        unit[(int)(6 * jssp_random_unit(&random))]++;
        int32_t items[] = {0, 1, 2};
        jssp_random_shuffle(&random, items, 3);
        orders[2 * items[0] + (items[1] > items[2])]++;
    }
    for (int i = 0; i < 6; i++) { /* One standard deviation is 91. */
        ck_assert_int_lt(abs(below[i] - 10000), 400);
        ck_assert_int_lt(abs(unit[i] - 10000), 400);
        ck_assert_int_lt(abs(orders[i] - 10000), 400);
    }
}
END_TEST

START_TEST(sorting_is_stable_for_any_size_and_key_width) {
    enum { MOST = 300 };
    static const uint64_t masks[] = {0, 3, 0xFF00, 0x1FFFF, UINT64_C(7) << 61, UINT64_MAX};
    jssp_random random = {2};
    for (int32_t count = 0; count <= MOST; count += 7) {
        jssp_keyed given[MOST], sorted[MOST], spare[MOST];
        for (int32_t i = 0; i < count; i++) {
            sorted[i] = given[i] = (jssp_keyed){jssp_random_bits(&random) & masks[_i], i};
        }
        jssp_sort_keyed(sorted, spare, (size_t)count);
        for (int32_t i = 0; i < count; i++) {
            int32_t place = 0;
            for (int32_t j = 0; j < count; j++) {
                place += given[j].key < given[i].key || (given[j].key == given[i].key && j < i);
            }
            ck_assert(sorted[place].item == i && sorted[place].key == given[i].key);
        }
    }
}
END_TEST

START_TEST(utf8_is_decoded_strictly) {
    static const struct {
        const char *text;
        uint32_t code;
    } good[] = {{"A", 0x41},
                {"\xC2\x80", 0x80},
                {"\xDF\xBF", 0x7FF},
                {"\xE0\xA0\x80", 0x800},
                {"\xEF\xBF\xBF", 0xFFFF},
                {"\xF0\x90\x80\x80", 0x10000},
                {"\xF4\x8F\xBF\xBF", 0x10FFFF}};
    for (size_t i = 0; i < sizeof good / sizeof *good; i++) {
        const size_t size = strlen(good[i].text);
        uint32_t code = 0;
        ck_assert_uint_eq(jssp_utf8_decode(good[i].text, size, &code), size);
        ck_assert_uint_eq(code, good[i].code);
        ck_assert_uint_eq(jssp_utf8_decode(good[i].text, size - 1, &code), 0);
        ck_assert(jssp_utf8_is_valid(good[i].text, size));
    }
    static const char *const bad[] = {"\x80",         "\xC0\xAF",         "\xC3(", "\xE0\x9F\xBF",
                                      "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF",  "caf\xE9"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        ck_assert(!jssp_utf8_is_valid(bad[i], strlen(bad[i])));
    }
}
END_TEST

START_TEST(messages_are_one_printable_line) {
    jssp_error_set(&test_error, JSSP_ERROR_PARSE, "'%s'", "a\n\x1B[2J\xFF\xC2\x9B\xC3\xA9");
    jssp_error_prefix(&test_error, "line %d: ", 3);
    ck_assert_int_eq(test_error.status, JSSP_ERROR_PARSE);
    ck_assert_str_eq(test_error.message, "line 3: 'a??[2J???\xC3\xA9'");
    jssp_error_set(NULL, JSSP_ERROR_PARSE, "nobody listens");
    jssp_error_prefix(NULL, "nor here");
}
END_TEST

START_TEST(a_long_message_is_cut_to_valid_text) {
    char text[2 * JSSP_MESSAGE_SIZE + 1] = {0};
    for (size_t at = 0; at + 1 < sizeof text; at++) {
        text[at] = "\xC3\xA9"[at % 2];
    }
    jssp_error_set(&test_error, JSSP_ERROR_PARSE, "%s", text);
    ck_assert_uint_eq(strlen(test_error.message), JSSP_MESSAGE_SIZE - 1);
    ck_assert(jssp_utf8_is_valid(test_error.message, JSSP_MESSAGE_SIZE - 1));
}
END_TEST

START_TEST(each_status_has_a_text) {
    for (int status = JSSP_OK; status <= JSSP_ERROR_UNSUPPORTED; status++) {
        ck_assert_str_ne(jssp_status_text((jssp_status)status), "unknown status");
    }
    ck_assert_str_eq(jssp_status_text((jssp_status)-1), "unknown status");
}
END_TEST

START_TEST(sizes_that_overflow_are_refused) {
    bool ok = true;
    ck_assert_ptr_null(jssp_allocate_part(SIZE_MAX / 2, 4, &ok));
    ck_assert(!ok);
    size_t capacity = 0;
    int32_t *items = jssp_grow(NULL, &capacity, 1, sizeof *items);
    items[0] = 7;
    items = jssp_grow(items, &capacity, 1000, sizeof *items);
    ck_assert_ptr_null(jssp_grow(items, &capacity, SIZE_MAX / 2, sizeof *items));
    ck_assert(capacity >= 1000 && capacity < 10000 && items[0] == 7);
    free(items);
}
END_TEST

START_TEST(the_clock_counts_time_asleep) {
    const double before = jssp_clock_seconds();
    ck_assert_int_eq(nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL), 0);
    ck_assert_double_ge(jssp_clock_seconds() - before, 0.0019);
}
END_TEST

START_TEST(the_version_matches_the_header) {
    ck_assert_str_eq(jssp_version(), JSSP_VERSION);
    ck_assert_int_eq(jssp_version_number(), JSSP_VERSION_NUMBER);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, random_bits_are_splitmix64);
    tcase_add_test(tests, neighbouring_streams_differ);
    tcase_add_test(tests, draws_and_shuffles_are_uniform);
    tcase_add_loop_test(tests, sorting_is_stable_for_any_size_and_key_width, 0, 6);
    tcase_add_test(tests, utf8_is_decoded_strictly);
    tcase_add_test(tests, messages_are_one_printable_line);
    tcase_add_test(tests, a_long_message_is_cut_to_valid_text);
    tcase_add_test(tests, each_status_has_a_text);
    tcase_add_test(tests, sizes_that_overflow_are_refused);
    tcase_add_test(tests, the_clock_counts_time_asleep);
    tcase_add_test(tests, the_version_matches_the_header);
}
