/* Puts a schedule's operations in order of time, by machine or all together. */
#include "base/error.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "model/chromosome.h"
#include "model/schedule.h"

#include <string.h>

/* Among operations that start together, those of length 0 come first. */
static uint64_t time_key(const jssp_schedule *schedule, int32_t operation) {
    return 2 * (uint64_t)schedule->start[operation] + (schedule->instance->duration[operation] > 0);
}

/* Depends on the times alone, so a schedule read back from a file has the same machine orders. */
static bool runs_before(const jssp_schedule *schedule, int32_t a, int32_t b) {
    const uint64_t key_a = time_key(schedule, a);
    const uint64_t key_b = time_key(schedule, b);
    if (key_a != key_b) {
        return key_a < key_b;
    }
    const int32_t step_a = jssp_instance_step(schedule->instance, a);
    const int32_t step_b = jssp_instance_step(schedule->instance, b);
    return step_a != step_b ? step_a < step_b : a < b;
}

static void merge(jssp_schedule *schedule, int32_t *operations, int32_t middle, int32_t end) {
    if (runs_before(schedule, operations[middle - 1], operations[middle])) {
        return;
    }
    int32_t *left = schedule->spare;
    memcpy(left, operations, (size_t)middle * sizeof *left);
    for (int32_t from_left = 0, from_right = middle, to = 0; from_left < middle; to++) {
        const bool take_right =
            from_right < end && runs_before(schedule, operations[from_right], left[from_left]);
        operations[to] = take_right ? operations[from_right++] : left[from_left++];
    }
}

static void sort_machine(jssp_schedule *schedule, int32_t *operations, int32_t count) {
    for (int32_t width = 1; width < count; width *= 2) {
        for (int32_t first = 0; first + width < count; first += 2 * width) {
            merge(schedule, operations + first, width, jssp_min32(2 * width, count - first));
        }
    }
}

void jssp_schedule_finish(jssp_schedule *schedule, const int32_t *hint) {
    const jssp_instance *instance = schedule->instance;
    const int32_t *first = instance->machine_first;
    int32_t *next = schedule->spare;
    memcpy(next, first, (size_t)instance->machine_count * sizeof *next);
    schedule->makespan = 0;
    for (int32_t i = 0; i < instance->operation_count; i++) {
        const int32_t operation = hint != NULL ? hint[i] : i;
        schedule->machine_order[next[instance->machine[operation]]++] = operation;
        schedule->makespan =
            jssp_max64(schedule->makespan, schedule->start[i] + instance->duration[i]);
    }
    for (int32_t machine = 0; machine < instance->machine_count; machine++) {
        sort_machine(schedule, schedule->machine_order + first[machine],
                     first[machine + 1] - first[machine]);
    }
}

jssp_status jssp_chromosome_set_schedule(jssp_chromosome *chromosome, const jssp_schedule *schedule,
                                         jssp_error *error) {
    JSSP_REQUIRE(error, chromosome);
    JSSP_REQUIRE(error, schedule);
    JSSP_TRY(jssp_chromosome_check_instance(chromosome, schedule->instance, error));
    const size_t count = (size_t)chromosome->length;
    jssp_keyed *entries = JSSP_NEW(jssp_keyed, 2 * count);
    if (entries == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    /* Two stable sorts give the order of runs_before(): by step, then by time. */
    for (int32_t operation = 0; operation < chromosome->length; operation++) {
        entries[operation] =
            (jssp_keyed){(uint64_t)jssp_instance_step(schedule->instance, operation), operation};
    }
    jssp_sort_keyed(entries, entries + count, count);
    for (size_t i = 0; i < count; i++) {
        entries[i].key = time_key(schedule, entries[i].item);
    }
    jssp_sort_keyed(entries, entries + count, count);
    for (size_t i = 0; i < count; i++) {
        chromosome->genes[i] = entries[i].item;
    }
    free(entries);
    return JSSP_OK;
}
