/* The table of weekly shifts: machine,days,from,to. */
#include "io/table/side_table.h"
#include "io/text/ascii.h"
#include "io/text/words.h"

#include <math.h>

enum { MACHINE, DAYS, FROM, TO, COLUMN_COUNT };

static const jssp_column_rule columns[COLUMN_COUNT] = {
    [MACHINE] = JSSP_MACHINE_RULE,
    [DAYS] = {"days",
              "days",
              JSSP_CELL_NAME,
              JSSP_REQUIRED | JSSP_NO_RIVAL,
              {" days day weekdays weekday workdays workingdays dayofweek daysofweek "}},
    [FROM] = {"from",
              "beginning",
              JSSP_CELL_TEXT,
              JSSP_REQUIRED | JSSP_NO_RIVAL,
              {" from start begin ", " starttime fromtime shiftstart starts begins open opens "}},
    [TO] = {"to",
            "end",
            JSSP_CELL_TEXT,
            JSSP_REQUIRED | JSSP_NO_RIVAL,
            {" to end until till finish ", " endtime totime shiftend ends close closes "}},
};

static const jssp_table_rules rules = {.columns = columns,
                                       .count = COLUMN_COUNT,
                                       .name = "a table of shifts",
                                       .clean_header = "machine,days,from,to"};

/* Monday is the lowest bit. */
static const struct {
    unsigned days;
    const char *spellings;
} day_groups[] = {
    {0x7F, " * all daily everyday alldays "},
    {0x1F, " weekdays weekday workdays m-f "},
    {0x60, " weekend weekends "},
};

static const char *const range_marks[] = {"-", "–", "—", "..", "to ", "thru ", "through ", NULL};

/* The days of "Mon-Fri", "Sa, Su" or "Friday to Monday"; 0 if the text is no such list. */
static unsigned parse_days(const char *text) {
    for (size_t index = 0; index < sizeof day_groups / sizeof *day_groups; index++) {
        if (jssp_is_one_of(day_groups[index].spellings, text)) {
            return day_groups[index].days;
        }
    }
    unsigned days = 0;
    for (const char *at = text; *at != '\0';) {
        int first = -1, last = -1;
        do {
            at += strspn(at, " ");
            const size_t length = jssp_count_letters(at);
            last =
                jssp_weekday_named(at, length - (length > 6 && jssp_lower(at[length - 1]) == 's'));
            /* Mon-Wed-Fri is a list of three days rather than a range. */
            if (last < 0 || (first >= 0 && at[length] == '-')) {
                return 0;
            }
            first = first < 0 ? last : first;
            at += length + (at[length] == '.' && at[length + 1] != '.');
            at += strspn(at, " ");
        } while (jssp_skip_any(&at, range_marks));
        for (days |= 1U << first; first != last; days |= 1U << first) {
            first = (first + 1) % 7;
        }
        at += strspn(at, " ,;|/+&");
        at += jssp_starts_with(at, "and ") ? strlen("and ") : 0;
    }
    return days;
}

/* Besides 06:00, a whole hour may be a bare number, and a spreadsheet may give a part of a day. */
static jssp_status read_clock(const jssp_table *table, size_t row, int meaning, int64_t *seconds) {
    const char *text = jssp_table_text(table, row, meaning);
    bool ok = jssp_parse_clock(text, seconds);
    jssp_number number;
    if (!ok && jssp_number_parse(&number, text) && !number.negative) {
        const double value = jssp_number_to_double(&number);
        const double minutes = value < 1 ? value * 24 * 60 : value * 60;
        ok = value <= 24 &&
             (value < 1 ? fabs(minutes - round(minutes)) < 0.1 : number.exponent >= 0);
        *seconds = ok ? llround(minutes) * JSSP_MINUTE : 0;
    }
    return ok && *seconds <= JSSP_DAY
               ? JSSP_OK
               : JSSP_FAIL_IN(table, row, meaning, JSSP_ERROR_PARSE,
                              "the shift's %s '%.60s' is not a time of day; write it as 06:00",
                              columns[meaning].label, text);
}

typedef struct shift {
    unsigned days;
    int64_t from, length; /* In seconds. */
} shift;

static jssp_status add_shift(jssp_side_table *side, int32_t machine, const void *entry) {
    const shift *own = entry;
    const jssp_time_base *base = &side->table.base;
    jssp_error *error = side->table.input->error;
    const jssp_date start = jssp_date_of(base->start);
    const int64_t into_week = jssp_weekday_of(base->start) * JSSP_DAY + start.hour * JSSP_HOUR +
                              start.minute * JSSP_MINUTE + start.second;
    for (int day = 0; day < 7; day++) {
        const int64_t seconds =
            ((int64_t)day * JSSP_DAY + own->from - into_week + JSSP_WEEK) % JSSP_WEEK;
        int64_t from = 0, to = 0;
        if ((own->days >> day & 1) == 0) {
            continue;
        }
        jssp_status status = jssp_convert_seconds(base, seconds, &from, error);
        status = status == JSSP_OK ? jssp_convert_seconds(base, seconds + own->length, &to, error)
                                   : status;
        if (status != JSSP_OK) {
            jssp_error_prefix(error, "the shift, counted from the start, ");
            return status;
        }
        JSSP_TRY(jssp_builder_add_shift(side->builder, machine, from, to,
                                        JSSP_WEEK / side->builder->tables.unit, error));
    }
    return JSSP_OK;
}

jssp_status jssp_read_shifts(jssp_side_table *side, const jssp_input *input) {
    jssp_table *table = &side->table;
    if (!side->builder->tables.has_start) {
        return JSSP_FAIL_AT(input, 0, JSSP_ERROR_AMBIGUOUS,
                            "shifts need the date of time 0; set the start option, as in --start "
                            "2031-03-03T06:00");
    }
    JSSP_TRY(jssp_table_open(table, input, &rules));
    JSSP_TRY(jssp_side_table_prepare(side));
    if (table->count == 0) {
        return JSSP_FAIL_AT(input, table->header.line, JSSP_ERROR_PARSE,
                            "nothing follows the header; add a row for each shift");
    }
    for (size_t row = 0; row < table->count; row++) {
        if (row > 0 && jssp_table_text(table, row, DAYS)[0] == '\0') {
            jssp_table_repeat(table, row, DAYS); /* A merged cell. */
        }
        shift entry = {.days = parse_days(jssp_table_text(table, row, DAYS))};
        if (entry.days == 0) {
            return JSSP_FAIL_IN(table, row, DAYS, JSSP_ERROR_PARSE,
                                "'%.60s' is not a list of weekdays; write it as Mon-Fri or Sat|Sun",
                                jssp_table_text(table, row, DAYS));
        }
        int64_t to = 0;
        JSSP_TRY(read_clock(table, row, FROM, &entry.from));
        JSSP_TRY(read_clock(table, row, TO, &to));
        entry.length = to > entry.from ? to - entry.from : to + JSSP_DAY - entry.from;
        JSSP_TRY(jssp_side_table_each_machine(side, row, MACHINE, add_shift, &entry));
    }
    return JSSP_OK;
}
