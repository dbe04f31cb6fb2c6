/* Decimal numbers, read and written exactly and whatever the host's locale. */
#ifndef JSSP_IO_NUMBER_H
#define JSSP_IO_NUMBER_H

#include <jssp/status.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* digits x 10^exponent, where `digits` does not end in 0 unless it is truncated. */
typedef struct jssp_number {
    uint64_t digits;
    int exponent;
    bool negative;
    bool truncated;      /* It has more digits than were kept. */
    char thousands_mark; /* The mark in 1,200 or 1.200, which may part thousands; or 0. */
    const char *text;
    int length;
} jssp_number;

/* Reads the number that `text` starts with, if any. A comma can be the decimal mark on request. */
bool jssp_number_scan(jssp_number *number, const char *text, bool decimal_comma);

/* Whether all of `text` is one number, with either decimal mark. */
bool jssp_number_parse(jssp_number *number, const char *text);

/* Whether number x scale is whole and no further than 2^53 from 0. */
bool jssp_number_to_whole(const jssp_number *number, int64_t scale, int64_t *value);

/* Stores number x scale, or says why that is no time. `what` names the value in the message. */
jssp_status jssp_number_to_time(const jssp_number *number, int64_t scale, const char *what,
                                int64_t *time, jssp_error *error);

/* Fails for a number such as 1,200 if its `mark` could as well part the thousands. */
jssp_status jssp_number_refuse_thousands(const jssp_number *number, char mark, jssp_error *error);

/* The value of a text that is 1 to 18 digits and nothing else, or -1. */
int64_t jssp_parse_digits(const char *text);

double jssp_number_to_double(const jssp_number *number);

enum { JSSP_NUMBER_SIZE = 48 };

/* The fewest digits that read back as `value`, which is finite. Returns `text`. */
const char *jssp_format_double(char text[JSSP_NUMBER_SIZE], double value);

/* Writes no terminator, and returns the length. Several times as fast as snprintf. */
size_t jssp_format_whole(char text[JSSP_NUMBER_SIZE], int64_t value);

/* The same with a terminator. Returns `text`. */
static inline const char *jssp_whole_as_text(char text[JSSP_NUMBER_SIZE], int64_t value) {
    text[jssp_format_whole(text, value)] = '\0';
    return text;
}

#endif
