/* A time in any spelling, and its value in the unit of a shop. */
#ifndef JSSP_IO_TIME_TEXT_H
#define JSSP_IO_TIME_TEXT_H

#include "io/text/date_text.h"

typedef enum jssp_time_form {
    JSSP_TIME_NUMBER, /* 90 */
    JSSP_TIME_AMOUNT, /* 1.5 h, or 1h 30min */
    JSSP_TIME_CLOCK,  /* 1:30 */
    JSSP_TIME_DATE
} jssp_time_form;

typedef struct jssp_written_time {
    jssp_time_form form;
    jssp_number number; /* Unless it is a date. */
    int32_t unit;       /* What the number counts, in seconds; 0 for a bare number. */
    int32_t finest;     /* The finest unit that the text has. */
    jssp_written_date date;
} jssp_written_time;

bool jssp_parse_time(const char *text, jssp_written_time *time);

/* Whether the text could be this moment, however it has been respelled or shortened. */
bool jssp_shows_moment(const char *text, int64_t moment);

/* How written times become a shop's. One unit of the shop is unit / scale seconds. */
typedef struct jssp_time_base {
    int64_t unit; /* Of bare numbers, in seconds; or 0 if that is not known. */
    int64_t scale;
    int64_t start; /* A moment, or JSSP_NO_START. */
    jssp_date_order order;
} jssp_time_base;

/* The seconds in one unit of the shop, or 0 if an instance can have no such unit. */
int32_t jssp_time_base_unit(const jssp_time_base *base);

typedef struct jssp_fraction {
    int64_t numerator, denominator;
} jssp_fraction;

/* Stores the time multiplied by `factor`, exactly or not at all; it may be negative. A date without
 * a time of day stands for its beginning. A message goes on from words such as "the wait '2 s' ".
 */
jssp_status jssp_convert_time(const jssp_time_base *base, const jssp_written_time *time,
                              jssp_fraction factor, int64_t *value, jssp_error *error);

/* The same for a number of seconds. */
jssp_status jssp_convert_seconds(const jssp_time_base *base, int64_t seconds, int64_t *value,
                                 jssp_error *error);

#endif
