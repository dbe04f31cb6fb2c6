#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>

jssp_error test_error;

bool have_data(const char *what) {
    const char *folder = getenv("JSSP_DATA");
    const bool found = folder != NULL && folder[0] != '\0';
    if (!found) {
        printf("skipped: %s (JSSP_DATA is not set)\n", what);
    }
    return found;
}

const char *data_path(const char *relative) {
    static char path[4096];
    (void)snprintf(path, sizeof path, "%s/%s", getenv("JSSP_DATA"), relative);
    return path;
}

int main(int argc, char **argv) {
    Suite *suite = suite_create(argc > 0 ? argv[0] : "test");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 300); /* Catches a hang; no test is judged by its speed. */
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
