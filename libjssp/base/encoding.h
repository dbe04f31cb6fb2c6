/* Converting text from an encoding that the system knows by name. */
#ifndef JSSP_BASE_ENCODING_H
#define JSSP_BASE_ENCODING_H

#include <stddef.h>

/* Writes UTF-8 at *out, where there must be room for 4 x size bytes, and moves *out to its end.
 * Returns 0, EINVAL for an unknown name, ENOMEM, or EILSEQ if the text is not in that encoding. The
 * output then ends in the line of the fault. */
int jssp_convert_to_utf8(char **out, const char *encoding, char *text, size_t size);

#endif
