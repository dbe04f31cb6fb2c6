/* Adding to the report of a read. Without a report in the input's options, these do nothing. They
 * fail only if memory runs out. */
#ifndef JSSP_IO_REPORT_H
#define JSSP_IO_REPORT_H

#include "io/text/input.h"

/* A kind of warning. Each reader keeps its kinds in a table of constants. */
typedef struct jssp_warning {
    const char *kind; /* A name for programs, such as "similar-names". */
    const char *way_out;
} jssp_warning;

/* Adds "FILE, line N: CAUSE; WAY OUT". `line` is 0 for the whole file. */
jssp_status jssp_warn(const jssp_input *input, size_t line, const jssp_warning *warning,
                      const char *cause, ...) JSSP_PRINTF(4, 5);

/* `meaning` is a constant, which is "" for a column that is passed over. */
jssp_status jssp_report_column(const jssp_input *input, const char *header, const char *meaning);

#endif
