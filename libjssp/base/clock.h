#ifndef JSSP_BASE_CLOCK_H
#define JSSP_BASE_CLOCK_H

/* Seconds on a wall clock that never goes back. */
double jssp_clock_seconds(void);

#endif
