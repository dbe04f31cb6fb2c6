#include "support/plain_pairs.h"

#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>

size_t read_plain_numbers(const char *relative, int32_t *numbers, size_t most) {
    FILE *file = fopen(data_path(relative), "r");
    ck_assert_msg(file != NULL, "cannot open %s", data_path(relative));
    size_t count = 0;
    for (char word[16]; count < most && fscanf(file, "%15s", word) == 1;) {
        numbers[count++] = (int32_t)strtol(word, NULL, 10);
    }
    (void)fclose(file);
    return count;
}

jssp_instance *read_plain_pairs(const char *name) {
    enum { MOST_OPERATIONS = 2000 };
    static int32_t numbers[2 + 2 * MOST_OPERATIONS], machines[MOST_OPERATIONS];
    static int64_t durations[MOST_OPERATIONS];
    char path[64];
    (void)snprintf(path, sizeof path, "classic/%s.txt", name);
    const size_t count = read_plain_numbers(path, numbers, sizeof numbers / sizeof *numbers);
    ck_assert_int_eq((int64_t)count, 2 + 2 * numbers[0] * numbers[1]);
    for (size_t operation = 0; 2 + 2 * operation < count; operation++) {
        machines[operation] = numbers[2 + 2 * operation];
        durations[operation] = numbers[3 + 2 * operation];
    }
    jssp_instance *instance = NULL;
    ASSERT_OK(jssp_instance_create(&instance, numbers[0], numbers[1], NULL, machines, durations,
                                   &test_error));
    return instance;
}
