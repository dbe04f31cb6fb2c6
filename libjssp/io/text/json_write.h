/* Writing JSON. */
#ifndef JSSP_IO_JSON_WRITE_H
#define JSSP_IO_JSON_WRITE_H

#include "io/text/output.h"

/* Puts `before` as it is, then `text` in quotes. A '<' is escaped too, so that the result can stand
 * in a web page's script. */
void jssp_put_json_string(jssp_output *output, const char *before, const char *text);

#endif
