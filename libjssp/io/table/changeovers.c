/* The table of changeovers: machine,from,to,duration, or a matrix with families on both edges. */
#include "base/memory.h"
#include "io/table/side_table.h"
#include "io/table/unfold.h"
#include "io/text/ascii.h"
#include "io/text/words.h"
#include "model/instance.h"

#include <inttypes.h>

enum { MACHINE, FROM, TO, DURATION, UNIT, COLUMN_COUNT };

static const jssp_column_rule columns[COLUMN_COUNT] = {
    [MACHINE] = JSSP_MACHINE_RULE,
    [FROM] = {"from",
              "first family",
              JSSP_CELL_NAME,
              JSSP_REQUIRED | JSSP_NO_RIVAL,
              {" from fromfamily familyfrom fromproduct fromgroup fromtype fromcolor fromcolour ",
               " previous prev previousfamily prevfamily predecessor before old "}},
    [TO] = {"to",
            "second family",
            JSSP_CELL_NAME,
            JSSP_REQUIRED | JSSP_NO_RIVAL,
            {" to tofamily familyto toproduct togroup totype tocolor tocolour ",
             " next nextfamily successor after new "}},
    [DURATION] = {"duration",
                  "duration",
                  JSSP_CELL_DURATION,
                  JSSP_REQUIRED | JSSP_NO_RIVAL | JSSP_MAIN_TIME,
                  {" duration setup setuptime setupduration changeover changeovertime ",
                   " time cleaningtime "}},
    [UNIT] = JSSP_UNIT_RULE,
};

static const jssp_table_rules rules = {.columns = columns,
                                       .count = COLUMN_COUNT,
                                       .name = "a table of changeovers",
                                       .clean_header = "machine,from,to,duration"};

static const char first_words[] = " - start initial (start) (none) none idle empty first ";

/* The column with the rows' families: "from", or the first, or the second after one of machines. */
static size_t find_label(const jssp_table *table) {
    const size_t from = jssp_table_find(table, FROM);
    if (from != JSSP_NO_COLUMN) {
        return from;
    }
    return jssp_table_find(table, MACHINE) == 0 && table->header.count > 2 &&
           (table->headings[1].key[0] == '\0' ||
            jssp_heading_has(&table->headings[1], " from family "));
}

static jssp_status unfold_matrix(jssp_unfolding *work, jssp_table *table,
                                 const jssp_names *families) {
    const size_t label = find_label(table), machine = jssp_table_find(table, MACHINE);
    const jssp_new_column list[] = {
        {"from", NULL}, {"to", NULL}, {"duration", &table->headings[label]}};
    jssp_number number;
    if (table->count > 0 && jssp_names_find(families, jssp_table_header(table, label)) >= 0 &&
        jssp_number_parse(&number, jssp_sheet_text(&table->sheet, table->rows[0], label))) {
        return JSSP_FAIL_AT(table->input, table->header.line, JSSP_ERROR_PARSE,
                            "the matrix does not name its rows; put a column 'from' with their "
                            "families on its left");
    }
    JSSP_TRY(jssp_table_check_rows(table));
    JSSP_TRY(jssp_unfolding_start(work, table));
    for (size_t column = 0; column < table->header.count; column++) {
        const bool is_family = jssp_names_find(families, jssp_table_header(table, column)) >= 0 ||
                               (column != machine && !jssp_heads_remarks(&table->headings[column]));
        work->meanings[column] = is_family ? "duration" : NULL;
    }
    work->meanings[label] = "from";
    JSSP_TRY(jssp_unfolding_add_header(work, list, 3));
    for (size_t index = 0; index < work->row_count; index++) {
        const jssp_sheet *sheet = &table->sheet;
        const jssp_sheet_row row = jssp_unfolding_row(work, index);
        if (jssp_is_total(jssp_sheet_text(sheet, row, 0))) {
            JSSP_TRY(jssp_warn_of_total(table, row, jssp_sheet_text(sheet, row, 0)));
            continue;
        }
        for (size_t column = 0; column < row.count; column++) {
            const size_t cells[] = {jssp_sheet_cell(sheet, row, label),
                                    jssp_sheet_cell(sheet, table->header, column),
                                    jssp_sheet_cell(sheet, row, column)};
            const char *text = sheet->csv.text + cells[2];
            if (column != label && work->meanings[column] != NULL && !jssp_is_nothing(text) &&
                !jssp_is_one_of(" x ", text)) {
                JSSP_TRY(jssp_unfolding_add_row(work, row, cells));
            }
        }
    }
    return jssp_unfolding_finish(work);
}

/* A list has a column for the second family, and a matrix has a header that a row repeats. */
static bool is_matrix(const jssp_table *table) {
    if (jssp_table_find(table, TO) != JSSP_NO_COLUMN || table->header.count < 2) {
        return false;
    }
    const char *last = jssp_table_header(table, table->header.count - 1);
    bool repeated =
        jssp_table_find(table, DURATION) == JSSP_NO_COLUMN || jssp_table_find(table, DURATION) == 0;
    for (size_t row = 0; row < table->count && !repeated; row++) {
        repeated = strcmp(jssp_sheet_text(&table->sheet, table->rows[row], 0), last) == 0;
    }
    return repeated;
}

typedef struct changeover {
    const char *from, *to;
    int64_t duration;
    jssp_changeovers *seen; /* Those of this file. */
} changeover;

static jssp_status set_changeover(jssp_side_table *side, int32_t machine, const void *entry) {
    const changeover *own = entry;
    jssp_error *error = side->table.input->error;
    JSSP_TRY(jssp_builder_set_changeover(side->builder, machine, own->from, own->to, own->duration,
                                         error));
    const jssp_names *families = &side->builder->tables.families;
    const jssp_changeover numbered = {
        machine, own->from != NULL ? jssp_names_find(families, own->from) : JSSP_NO_FAMILY,
        jssp_names_find(families, own->to), own->duration};
    const int64_t earlier = jssp_changeovers_find(own->seen, machine, numbered.from, numbered.to);
    if (earlier >= 0 && earlier != own->duration) {
        return JSSP_FAIL(error, JSSP_ERROR_PARSE,
                         "the changeover from '%.60s' to '%.60s' takes %" PRId64
                         " in an earlier row; keep one, and fill in merged cells",
                         own->from != NULL ? own->from : "", own->to, earlier);
    }
    return jssp_changeovers_set(own->seen, numbered) ? JSSP_OK : JSSP_FAIL_MEMORY(error);
}

typedef struct family_list {
    jssp_name_index index; /* The shop's families. */
    bool *listed;          /* By family of the shop: whether the table has it. */
    jssp_changeovers seen;
} family_list;

/* Gives the name as the shop spells it. The table may have more families than today's orders. */
static jssp_status find_family(jssp_side_table *side, family_list *list, size_t row, int meaning,
                               const char **name) {
    int32_t family = -1;
    *name = jssp_table_text(&side->table, row, meaning);
    if (**name != '\0') {
        JSSP_TRY(jssp_name_index_refer(&list->index, *name, jssp_table_line(&side->table, row),
                                       &family));
    }
    if (family >= 0) {
        *name = jssp_names_get(list->index.names, family);
        list->listed[family] = true;
    } else if (**name == '\0' || (meaning == FROM && jssp_is_one_of(first_words, *name))) {
        *name = NULL;
    }
    return family >= 0 || *name == NULL
               ? JSSP_OK
               : jssp_table_locate(&side->table, row, meaning,
                                   jssp_check_code_page(side->table.input, *name));
}

/* Whether the names differ by one letter, or by two that have changed places, but not by a digit.
 */
static bool is_typo(const char *one, const char *other) {
    enum { SHORTEST = 4 };
    size_t left = strlen(one), right = strlen(other), same = 0;
    const size_t longer = left > right ? left : right;
    while (one[same] != '\0' && one[same] == other[same]) {
        same++;
    }
    for (; left > same && right > same && one[left - 1] == other[right - 1]; left--) {
        right--;
    }
    const bool swapped = left == same + 2 && right == left && one[same] == other[same + 1] &&
                         one[same + 1] == other[same];
    const bool in_code = (left > same && jssp_is_digit(one[same])) ||
                         (right > same && jssp_is_digit(other[same])) ||
                         (same > 0 && one[same - 1] == ' ');
    return longer >= SHORTEST && !in_code && (swapped || (left <= same + 1 && right <= same + 1));
}

/* The families that the table has added to the builder come after the shop's. */
static jssp_status check_families(const jssp_side_table *side, const family_list *list) {
    enum { MOST_COMPARED = 1000 };
    const jssp_names *all = &side->builder->tables.families;
    const int32_t own = list->index.names->count;
    const jssp_table *table = &side->table;
    bool any = false;
    for (int32_t family = 0; family < own; family++) {
        any |= list->listed[family];
    }
    if (!any && table->count > 0) {
        return JSSP_WARN(table->input, table->header.line, JSSP_WARN_UNUSED_FAMILY,
                         "no operation has any of these families, such as '%.60s', so the table "
                         "changes nothing",
                         jssp_table_text(table, 0, TO));
    }
    for (int32_t added = own; added < all->count && added < own + MOST_COMPARED; added++) {
        for (int32_t family = 0; family < own && family < MOST_COMPARED; family++) {
            if (is_typo(jssp_names_get(all, added), jssp_names_get(all, family))) {
                JSSP_TRY(JSSP_WARN(table->input, table->header.line, JSSP_WARN_UNUSED_FAMILY,
                                   "no operation has the family '%.60s', but some have '%.60s'",
                                   jssp_names_get(all, added), jssp_names_get(all, family)));
            }
        }
    }
    return JSSP_OK;
}

static jssp_status add_rows(jssp_side_table *side, family_list *list) {
    for (size_t row = 0; row < side->table.count; row++) {
        changeover entry = {.seen = &list->seen};
        JSSP_TRY(find_family(side, list, row, FROM, &entry.from));
        JSSP_TRY(find_family(side, list, row, TO, &entry.to));
        if (entry.to == NULL) {
            return JSSP_FAIL_IN(&side->table, row, TO, JSSP_ERROR_PARSE,
                                "the family to change to is empty; fill it in or remove the row");
        }
        JSSP_TRY(jssp_side_table_need_time(side, row, DURATION, &entry.duration));
        JSSP_TRY(jssp_side_table_each_machine(side, row, MACHINE, set_changeover, &entry));
    }
    return check_families(side, list);
}

jssp_status jssp_read_changeovers(jssp_side_table *side, const jssp_input *input) {
    JSSP_TRY(jssp_table_open(&side->table, input, &rules));
    const jssp_names *families = &side->shop->tables.families;
    jssp_unfolding matrix = {0};
    jssp_status status =
        is_matrix(&side->table) ? unfold_matrix(&matrix, &side->table, families) : JSSP_OK;
    jssp_unfolding_free(&matrix);
    JSSP_TRY(status);
    JSSP_TRY(jssp_side_table_prepare(side));
    family_list list = {.index = {.input = input, .kind = "family", .names = families},
                        .listed = JSSP_NEW(bool, families->count)};
    status = list.listed != NULL ? add_rows(side, &list) : jssp_input_fail_memory(input);
    jssp_name_index_free(&list.index);
    jssp_changeovers_free(&list.seen);
    free(list.listed);
    return status;
}
