/* Writes an instance as a table of orders: a row for each machine that can run an operation. */
#include "io/instance/formats.h"
#include "io/text/csv_name.h"
#include "io/text/unit.h"
#include "model/instance.h"

#include <stdio.h>
#include <stdlib.h>

/* Those after the duration, each written if the instance has any. 1.0 had the first five. */
static const struct {
    jssp_column column;
    jssp_content content;
} optional_columns[] = {
    {JSSP_COLUMN_RELEASE, JSSP_HAS_RELEASES},
    {JSSP_COLUMN_DUE_DATE, JSSP_HAS_DUE_DATES},
    {JSSP_COLUMN_WEIGHT, JSSP_HAS_WEIGHTS},
    {JSSP_COLUMN_AVAILABLE_FROM, JSSP_HAS_AVAILABLE_FROM},
    {JSSP_COLUMN_INSTANCE, JSSP_HAS_INSTANCE_NAME},
    {JSSP_COLUMN_SETUP, JSSP_HAS_SETUPS},
    {JSSP_COLUMN_FAMILY, JSSP_HAS_FAMILIES},
    {JSSP_COLUMN_WAIT, JSSP_HAS_WAITS},
    {JSSP_COLUMN_UNBROKEN, JSSP_HAS_UNBROKEN},
    {JSSP_COLUMN_AFTER, JSSP_HAS_ASSEMBLIES},
    {JSSP_COLUMN_STEP_NAME, JSSP_HAS_OPERATION_NAMES},
    {JSSP_COLUMN_UNIT, JSSP_HAS_UNIT},
};

enum { OPTIONAL_COUNT = sizeof optional_columns / sizeof *optional_columns };

/* Whether a reader would find all machines, in their order, from the operations alone. */
static bool operations_imply_machines(const jssp_instance *instance) {
    bool numbers = true, rising = true;
    int64_t previous = -1;
    for (int32_t machine = 0; machine < instance->machine_count; machine++) {
        const int64_t number = jssp_parse_digits(jssp_instance_machine_name(instance, machine));
        if (jssp_instance_machine_operation_count(instance, machine) == 0) {
            return false;
        }
        numbers &= number >= 0;
        rising &= number > previous;
        previous = number;
    }
    if (numbers) {
        return rising;
    }
    int32_t seen = 0;
    for (int32_t operation = 0; operation < instance->operation_count; operation++) {
        for (int32_t index = 0; index < jssp_choice_count(instance, operation); index++) {
            const int32_t machine = instance->machine[jssp_choice(instance, operation, index)];
            seen += machine == seen;
            if (machine > seen) {
                return false;
            }
        }
    }
    return true;
}

bool jssp_csv_holds_links(const jssp_instance *instance) {
    for (int32_t operation = 0; operation < instance->operation_count; operation++) {
        if (jssp_link_count(instance->followers, operation) == 0) {
            continue;
        }
        const char *job = jssp_instance_job_name(instance, instance->job[operation]);
        char with_step[JSSP_MESSAGE_SIZE];
        const int size =
            snprintf(with_step, sizeof with_step, "%s:%d", JSSP_JOB_AND_STEP(instance, operation));
        if (!jssp_csv_can_list_name(job) || size >= (int)sizeof with_step ||
            jssp_instance_find_job(instance, with_step) >= 0) {
            return false;
        }
    }
    /* A job with a bar in its name could be taken for a list of others. */
    for (int32_t job = 0; job < instance->job_count; job++) {
        if (strchr(jssp_instance_job_name(instance, job), '|') != NULL) {
            return false;
        }
    }
    return true;
}

static void put_links(jssp_output *output, const jssp_instance_to_write *request,
                      int32_t operation) {
    const jssp_instance *instance = request->instance;
    const int32_t count = jssp_link_count(instance->after, operation);
    jssp_output list = {0};
    for (int32_t index = 0; index < count; index++) {
        const int32_t earlier = jssp_link(instance->after, operation, index);
        jssp_put(&list, index > 0 ? "|" : "");
        jssp_put(&list, jssp_instance_job_name(instance, instance->job[earlier]));
        if (!jssp_ends_job(instance, earlier)) {
            jssp_put_whole(&list, ":", jssp_instance_step(instance, earlier));
        }
    }
    if (count > 0) {
        jssp_put_bytes(&list, "", 1);
    }
    if (list.failure != 0) {
        output->failure = list.failure;
    } else if (count > 0) {
        jssp_csv_put_name(output, list.buffer, request->options);
    }
    free(list.buffer);
}

static void put_operation_cell(jssp_output *output, const jssp_instance_to_write *request,
                               jssp_column column, int32_t alternative) {
    const jssp_instance *instance = request->instance;
    const int32_t operation = jssp_operation_of(instance, alternative),
                  job = instance->job[operation];
    if (column == JSSP_COLUMN_RELEASE) {
        jssp_put_whole(output, "", instance->release[job]);
    } else if (column == JSSP_COLUMN_DUE_DATE && instance->due_date[job] != JSSP_NO_DUE_DATE) {
        jssp_put_whole(output, "", instance->due_date[job]);
    } else if (column == JSSP_COLUMN_WEIGHT) {
        jssp_put_double(output, instance->weight[job]);
    } else if (column == JSSP_COLUMN_SETUP) {
        jssp_put_whole(output, "", instance->details[alternative].setup);
    } else if (column == JSSP_COLUMN_FAMILY) {
        jssp_csv_put_name(output, jssp_instance_operation_family(instance, operation),
                          request->options);
    } else if (column == JSSP_COLUMN_WAIT) {
        jssp_put_whole(output, "", jssp_wait_after(instance, operation));
    } else if (column == JSSP_COLUMN_UNBROKEN) {
        jssp_put(output, instance->details[operation].unbroken ? "yes" : "no");
    } else if (column == JSSP_COLUMN_AFTER && alternative == operation) {
        put_links(output, request, operation);
    } else if (column == JSSP_COLUMN_STEP_NAME) {
        jssp_csv_put_name(output, jssp_instance_operation_name(instance, operation),
                          request->options);
    }
}

/* `alternative` is -1 in a machine's own row. */
static void put_optional_cells(jssp_output *output, const jssp_instance_to_write *request,
                               int32_t alternative, int32_t machine) {
    const jssp_instance *instance = request->instance;
    for (int index = 0; index < OPTIONAL_COUNT; index++) {
        const jssp_column column = optional_columns[index].column;
        if ((request->has & optional_columns[index].content) == 0) {
            continue;
        }
        jssp_put(output, ",");
        if (column == JSSP_COLUMN_AVAILABLE_FROM) {
            jssp_put_whole(output, "", instance->available_from[machine]);
        } else if (column == JSSP_COLUMN_INSTANCE) {
            jssp_csv_put_name(output, jssp_instance_name(instance), request->options);
        } else if (column == JSSP_COLUMN_UNIT) {
            jssp_put(output, jssp_unit_name(instance->tables.unit));
        } else if (alternative >= 0) {
            put_operation_cell(output, request, column, alternative);
        }
    }
    jssp_put(output, "\n");
}

void jssp_write_instance_csv(jssp_output *output, const void *subject) {
    const jssp_instance_to_write *request = subject;
    const jssp_instance *instance = request->instance;
    jssp_csv_put_start(output, request->options);
    jssp_put(output, "job,sequence,machine,duration");
    for (int index = 0; index < OPTIONAL_COUNT; index++) {
        if ((request->has & optional_columns[index].content) != 0) {
            jssp_put(output, ",");
            jssp_put(output, jssp_column_name(optional_columns[index].column));
        }
    }
    jssp_put(output, "\n");
    const int32_t listed = operations_imply_machines(instance) ? 0 : instance->machine_count;
    for (int32_t machine = 0; machine < listed; machine++) {
        jssp_put(output, ",,");
        jssp_csv_put_name(output, jssp_instance_machine_name(instance, machine), request->options);
        jssp_put(output, ",");
        put_optional_cells(output, request, -1, machine);
    }
    for (int32_t operation = 0; operation < instance->operation_count; operation++) {
        const char *job = jssp_instance_job_name(instance, instance->job[operation]);
        for (int32_t index = 0; index < jssp_choice_count(instance, operation); index++) {
            const int32_t alternative = jssp_choice(instance, operation, index);
            const int32_t machine = instance->machine[alternative];
            jssp_csv_put_name(output, job, request->options);
            jssp_put_whole(output, ",", jssp_instance_step(instance, operation));
            jssp_put(output, ",");
            jssp_csv_put_name(output, jssp_instance_machine_name(instance, machine),
                              request->options);
            jssp_put_whole(output, ",", instance->duration[alternative]);
            put_optional_cells(output, request, alternative, machine);
        }
    }
}
