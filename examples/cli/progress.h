/* Progress on standard error: one line redrawn on a terminal, else a line per improvement. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <jssp/jssp.h>

typedef struct progress {
    const jssp_ga *ga;
    const char *objective_name;
    bool redraws;
    double shown_objective, shown_at;
    int shown_width;
} progress;

/* Becomes the engine's observer, so `self` must outlive the run. */
jssp_status progress_begin(progress *self, jssp_ga *ga, const char *objective_name,
                           jssp_error *error);

/* Shows the last improvement and ends the line. Does nothing on a zeroed `self`. */
void progress_end(progress *self);

#endif
