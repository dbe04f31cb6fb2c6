/* The reader and writer of each schedule format. */
#ifndef JSSP_IO_SCHEDULE_FORMATS_H
#define JSSP_IO_SCHEDULE_FORMATS_H

#include "io/schedule/start_times.h"
#include "io/text/output.h"

jssp_status jssp_read_schedule_csv(const jssp_input *input, jssp_start_times *times);
jssp_status jssp_read_schedule_json(const jssp_input *input, jssp_start_times *times);

typedef struct jssp_schedule_to_write {
    const jssp_schedule *schedule;
    const jssp_write_options *options; /* May be NULL. */
} jssp_schedule_to_write;

/* The subject is a jssp_schedule_to_write. */
void jssp_write_schedule_csv(jssp_output *output, const void *subject);
void jssp_write_schedule_json(jssp_output *output, const void *subject);

/* Writes a comma and the time's date, if it has one. */
void jssp_put_date_cell(jssp_output *output, const jssp_instance *instance, int64_t time);

#endif
