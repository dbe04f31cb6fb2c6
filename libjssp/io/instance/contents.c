/* Looks through an instance for what it has, and puts that in words for a message. */
#include "io/instance/contents.h"

#include "io/text/number.h"
#include "model/instance.h"

#include <stdio.h>
#include <string.h>

static bool count_from(const jssp_names *names, int32_t first) {
    for (int32_t index = 0; index < names->count; index++) {
        char number[JSSP_NUMBER_SIZE];
        if (strcmp(jssp_names_get(names, index), jssp_whole_as_text(number, first + index)) != 0) {
            return false;
        }
    }
    return true;
}

bool jssp_machines_count_from(const jssp_instance *instance, int32_t first) {
    return count_from(&instance->machine_names, first);
}

static unsigned when(bool holds, jssp_content content) {
    return holds ? (unsigned)content : 0;
}

static unsigned contents_of_operations(const jssp_instance *instance) {
    unsigned has = 0;
    for (int32_t at = 0; at < instance->operation_count; at++) {
        has |=
            when(jssp_link_count(instance->after, at) > 0, JSSP_HAS_ASSEMBLIES) |
            when(jssp_is_recorded(instance, at), JSSP_HAS_PROGRESS) |
            when(instance->name_of != NULL && instance->name_of[at] >= 0, JSSP_HAS_OPERATION_NAMES);
    }
    for (int32_t at = 0; instance->details != NULL && at < instance->alternative_count; at++) {
        const jssp_details *details = &instance->details[at];
        has |= when(details->setup != 0, JSSP_HAS_SETUPS) |
               when(details->family != JSSP_NO_FAMILY, JSSP_HAS_FAMILIES) |
               when(details->wait != 0, JSSP_HAS_WAITS) |
               when(details->unbroken, JSSP_HAS_UNBROKEN);
    }
    return has;
}

unsigned jssp_contents_of(const jssp_instance *instance) {
    const jssp_tables *tables = &instance->tables;
    unsigned has = contents_of_operations(instance);
    for (int32_t job = 0; job < instance->job_count; job++) {
        has |= when(instance->release[job] != 0, JSSP_HAS_RELEASES) |
               when(instance->due_date[job] != JSSP_NO_DUE_DATE, JSSP_HAS_DUE_DATES) |
               when(instance->weight[job] != 1, JSSP_HAS_WEIGHTS);
    }
    for (int32_t machine = 0; machine < instance->machine_count; machine++) {
        has |= when(instance->available_from[machine] != 0, JSSP_HAS_AVAILABLE_FROM);
    }
    return has |
           when(instance->alternative_count > instance->operation_count, JSSP_HAS_ALTERNATIVES) |
           when(tables->changeovers.count > 0, JSSP_HAS_CHANGEOVERS) |
           when(tables->closures.count > 0, JSSP_HAS_CLOSURES) |
           when(tables->shifts.count > 0, JSSP_HAS_SHIFTS) |
           when(tables->has_start, JSSP_HAS_START) | when(tables->now != 0, JSSP_HAS_PROGRESS) |
           when(instance->machine_count - instance->alternative_count > JSSP_MAX_EXTRA_MACHINES,
                JSSP_HAS_MANY_IDLE_MACHINES) |
           when(!count_from(&instance->job_names, 0), JSSP_HAS_JOB_NAMES) |
           when(jssp_instance_name(instance)[0] != '\0', JSSP_HAS_INSTANCE_NAME) |
           when(tables->unit != 0, JSSP_HAS_UNIT);
}

const char *jssp_contents_in_words(char text[JSSP_CONTENTS_TEXT_SIZE], unsigned contents) {
    /* In the order of their bits. */
    static const char *const words[] = {"release times",
                                        "available-from times",
                                        "due dates",
                                        "weights",
                                        "alternative machines",
                                        "setups",
                                        "families",
                                        "waits",
                                        "unbroken operations",
                                        "assemblies",
                                        "changeovers",
                                        "closures",
                                        "shifts",
                                        "start date",
                                        "recorded progress",
                                        "many idle machines",
                                        "job names",
                                        "machine names",
                                        "instance name",
                                        "operation names",
                                        "unit of time"};
    size_t used = 0;
    text[0] = '\0';
    for (size_t bit = 0; bit < sizeof words / sizeof *words; bit++) {
        if ((contents >> bit & 1) != 0) {
            const char *joint = contents >> bit > 1 ? ", " : " and ";
            used += (size_t)snprintf(text + used, JSSP_CONTENTS_TEXT_SIZE - used, "%s%s",
                                     used > 0 ? joint : "", words[bit]);
        }
    }
    return text;
}
