/* What every test program shares. Each test_*.c defines add_tests(), and is a program of its own.
 */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include "base/random.h"

#include <check.h>
#include <jssp/jssp.h>
#include <stdbool.h>
#include <string.h>

void add_tests(TCase *tests);

/* Pass this to library calls; ASSERT_OK and ASSERT_FAILS read it. */
extern jssp_error test_error;

#define ASSERT_OK(call) ck_assert_msg((call) == JSSP_OK, "%s: %s", #call, test_error.message)

/* The call must give this status, and a message that holds this text. */
#define ASSERT_FAILS(call, status, text)                                       \
    do {                                                                       \
        ck_assert_int_eq(call, status);                                        \
        ck_assert_msg(strstr(test_error.message, text) != NULL, "message: %s", \
                      test_error.message);                                     \
    } while (0)

/* For add_tests(): whether JSSP_DATA is set. If not, says that `what` is skipped. */
bool have_data(const char *what);

/* The path of a file under JSSP_DATA, valid until the next call. */
const char *data_path(const char *relative);

typedef struct shop_shape {
    int32_t most_jobs, most_machines, longest_job;
    bool zero_durations; /* About one in four. */
    bool openings;       /* Release and available-from times. */
    bool due_dates;      /* With weights. */
} shop_shape;

/* Jobs of different lengths that skip and revisit machines, down to one job or one machine. */
jssp_instance *random_shop(jssp_random *random, shop_shape shape);

#endif
