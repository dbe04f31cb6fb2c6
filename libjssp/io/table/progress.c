/* The table of progress: job,operation,machine,start,end and, if wanted, remaining. */
#include "base/memory.h"
#include "io/table/side_table.h"
#include "io/table/step_cell.h"
#include "model/instance.h"

enum { JOB, OPERATION, MACHINE, DAY, START, END, REMAINING, UNIT, COLUMN_COUNT };

static const jssp_column_rule columns[COLUMN_COUNT] = {
    [JOB] = {"job", "job", JSSP_CELL_NAME, JSSP_REQUIRED | JSSP_NO_RIVAL, JSSP_JOB_SPELLINGS},
    [OPERATION] = {"operation", "operation", JSSP_CELL_STEP, JSSP_REQUIRED | JSSP_NO_RIVAL,
                   JSSP_OPERATION_SPELLINGS},
    [MACHINE] = JSSP_MACHINE_RULE,
    [DAY] = JSSP_DAY_RULE,
    [START] = {"start",
               "start",
               JSSP_CELL_BEGINNING,
               JSSP_REQUIRED | JSSP_NO_RIVAL,
               {" actualstart started startedat ", " start starttime begin from ", " startdate "}},
    [END] = {"end",
             "end",
             JSSP_CELL_ENDING,
             JSSP_REQUIRED | JSSP_NO_RIVAL,
             {" actualend actualfinish finished finishedat ended completed completedat ",
              " end endtime finish finishtime to ", " enddate finishdate "}},
    [REMAINING] = {"remaining",
                   "remaining time",
                   JSSP_CELL_DURATION,
                   JSSP_NO_RIVAL,
                   {" remaining remainingtime timeremaining remainingwork left timeleft "}},
    [UNIT] = JSSP_UNIT_RULE,
};

static const jssp_table_rules rules = {.columns = columns,
                                       .count = COLUMN_COUNT,
                                       .name = "a table of progress",
                                       .clean_header = "job,operation,machine,start,end"};

static jssp_status find_operation(jssp_side_table *side, size_t row, int32_t *operation) {
    const jssp_table *table = &side->table;
    const char *name = jssp_table_text(table, row, JOB);
    int32_t job = -1;
    int64_t step = 0;
    JSSP_TRY(jssp_name_index_refer(&side->jobs, name, jssp_table_line(table, row), &job));
    if (job < 0) {
        return JSSP_FAIL_IN(table, row, JOB, JSSP_ERROR_PARSE,
                            "the shop has no job '%.80s'%s; spell it as in the orders, or remove "
                            "the row",
                            name, jssp_code_page_hint(table->input));
    }
    const char *label = jssp_table_text(table, row, OPERATION);
    const int32_t length = jssp_instance_job_length(side->shop, job);
    if (!jssp_parse_step(side->shop, job, label, &step) || step < 0 || step >= length) {
        return JSSP_FAIL_IN(
            table, row, OPERATION, JSSP_ERROR_PARSE,
            "job %.80s has no operation '%.60s'; write its place in the job, from 0 "
            "to %d, as a schedule does",
            name, label, length - 1);
    }
    *operation = side->shop->job_first[job] + (int32_t)step;
    return JSSP_OK;
}

static jssp_status find_machine(jssp_side_table *side, size_t row, int32_t operation,
                                int32_t *machine) {
    const char *name = jssp_table_text(&side->table, row, MACHINE);
    *machine = side->shop->machine[operation];
    if (name[0] == '\0' && jssp_choice_count(side->shop, operation) > 1) {
        return JSSP_FAIL_IN(&side->table, row, MACHINE, JSSP_ERROR_PARSE,
                            "the machine is empty, but the operation has several; fill it in");
    }
    return name[0] == '\0' ? JSSP_OK : jssp_side_table_machine(side, row, name, machine);
}

static jssp_status add_record(jssp_side_table *side, size_t row, int32_t operation) {
    const jssp_table *table = &side->table;
    jssp_error *error = table->input->error;
    const int32_t job = side->shop->job[operation],
                  step = jssp_instance_step(side->shop, operation);
    const int64_t end = jssp_table_time(table, row, END);
    const int64_t remaining = jssp_table_time(table, row, REMAINING);
    int64_t start = 0;
    int32_t machine = 0;
    JSSP_TRY(find_machine(side, row, operation, &machine));
    JSSP_TRY(jssp_side_table_need_time(side, row, START, &start));
    if (start < 0) {
        return JSSP_FAIL_IN(table, row, START, JSSP_ERROR_PARSE,
                            "the start '%.60s' lies before time 0; let the plan begin earlier "
                            "(--start)",
                            jssp_table_text(table, row, START));
    }
    if (end != JSSP_NO_TIME && remaining > 0) {
        return JSSP_FAIL_IN(table, row, REMAINING, JSSP_ERROR_PARSE,
                            "the operation has an end, but also time remaining; remove one");
    }
    return jssp_table_locate(
        table, row, START,
        end != JSSP_NO_TIME
            ? jssp_builder_record_finished(side->builder, job, step, machine, start, end, error)
            : jssp_builder_record_started(side->builder, job, step, machine, start,
                                          remaining >= 0 ? remaining : JSSP_AS_PLANNED, error));
}

static jssp_status add_row(jssp_side_table *side, size_t row) {
    jssp_table *table = &side->table;
    if (row > 0 && jssp_table_text(table, row, JOB)[0] == '\0') {
        jssp_table_repeat(table, row, JOB); /* A merged cell. */
    }
    int32_t operation = 0;
    JSSP_TRY(find_operation(side, row, &operation));
    if (side->lines[operation] > 0) {
        return JSSP_FAIL_IN(table, row, JOB, JSSP_ERROR_PARSE,
                            "job %.80s, operation %d is in line %u too; keep one row",
                            JSSP_JOB_AND_STEP(side->shop, operation), side->lines[operation]);
    }
    side->lines[operation] = table->rows[row].line;
    const bool not_started = jssp_table_time(table, row, START) == JSSP_NO_TIME &&
                             jssp_table_time(table, row, END) == JSSP_NO_TIME &&
                             jssp_table_time(table, row, REMAINING) == JSSP_NO_TIME;
    return not_started ? JSSP_OK : add_record(side, row, operation);
}

jssp_status jssp_read_progress(jssp_side_table *side, const jssp_input *input) {
    JSSP_TRY(jssp_table_open(&side->table, input, &rules));
    JSSP_TRY(jssp_side_table_prepare(side));
    side->lines = JSSP_NEW(uint32_t, side->shop->operation_count);
    if (side->lines == NULL) {
        return jssp_input_fail_memory(input);
    }
    for (size_t row = 0; row < side->table.count; row++) {
        JSSP_TRY(add_row(side, row));
    }
    return JSSP_OK;
}
