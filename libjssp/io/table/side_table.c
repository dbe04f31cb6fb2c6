/* What the tables share: the steps before their rows are read, and cells that name machines. */
#include "io/table/side_table.h"

#include "base/memory.h"
#include "io/table/orders.h"
#include "io/text/words.h"

jssp_status jssp_side_table_prepare(jssp_side_table *side) {
    jssp_table *table = &side->table;
    JSSP_TRY(jssp_table_match(table));
    JSSP_TRY(jssp_table_tidy(table));
    JSSP_TRY(jssp_table_read_times(table, side->shop));
    JSSP_TRY(jssp_table_review(table, side->jobs.names, side->machines.names));
    return jssp_builder_set_unit(side->builder, jssp_time_base_unit(&table->base),
                                 table->input->error);
}

jssp_status jssp_side_table_need_time(const jssp_side_table *side, size_t row, int meaning,
                                      int64_t *time) {
    *time = jssp_table_time(&side->table, row, meaning);
    return *time != JSSP_NO_TIME ? JSSP_OK
                                 : JSSP_FAIL_IN(&side->table, row, meaning, JSSP_ERROR_PARSE,
                                                "the %s is empty; fill it in or remove the row",
                                                side->table.rules->columns[meaning].label);
}

jssp_status jssp_side_table_machine(jssp_side_table *side, size_t row, const char *name,
                                    int32_t *machine) {
    const size_t line = jssp_table_line(&side->table, row);
    JSSP_TRY(jssp_name_index_refer(&side->machines, name, line, machine));
    const jssp_input *input = side->table.input;
    return *machine >= 0 ? JSSP_OK
                         : JSSP_FAIL_AT(input, line, JSSP_ERROR_PARSE,
                                        "the shop has no machine '%.80s'%s; spell it as in the "
                                        "orders, or remove the row",
                                        name, jssp_code_page_hint(input));
}

jssp_status jssp_side_table_each_machine(jssp_side_table *side, size_t row, int meaning,
                                         jssp_machine_action *act, const void *entry) {
    const jssp_table *table = &side->table;
    const char *cell = jssp_table_text(table, row, meaning);
    int32_t machine = JSSP_ALL_MACHINES;
    if (cell[0] != '\0') {
        JSSP_TRY(
            jssp_name_index_refer(&side->machines, cell, jssp_table_line(table, row), &machine));
    }
    if (machine >= 0 || jssp_is_nothing(cell) || jssp_is_one_of(" * all any allmachines ", cell)) {
        return jssp_table_locate(table, row, meaning,
                                 act(side, machine >= 0 ? machine : JSSP_ALL_MACHINES, entry));
    }
    char *items = jssp_split_machines(cell);
    if (items == NULL) {
        return jssp_input_fail_memory(table->input);
    }
    jssp_status status =
        items[0] == '\0' ? jssp_side_table_machine(side, row, cell, &machine) : JSSP_OK;
    for (const char *item = items; *item != '\0' && status == JSSP_OK;
         item = jssp_next_item(item)) {
        status = jssp_side_table_machine(side, row, item, &machine);
        if (status == JSSP_OK) {
            status = jssp_table_locate(table, row, meaning, act(side, machine, entry));
        }
    }
    free(items);
    return status;
}
