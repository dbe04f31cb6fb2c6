/* The writer of each format. The subject is a jssp_instance or a jssp_schedule, as named. */
#ifndef JSSP_IO_WRITERS_H
#define JSSP_IO_WRITERS_H

#include "io/output.h"

/* The version of the JSON schedule format. */
enum { JSSP_SCHEDULE_JSON_VERSION = 1 };

void jssp_write_schedule_csv(jssp_output *output, const void *subject);
void jssp_write_schedule_json(jssp_output *output, const void *subject);
void jssp_write_schedule_svg(jssp_output *output, const void *subject);
void jssp_write_instance_csv(jssp_output *output, const void *subject);

#endif
