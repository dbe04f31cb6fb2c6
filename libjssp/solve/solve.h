/* What the one-call solvers share. */
#ifndef JSSP_SOLVE_SOLVE_H
#define JSSP_SOLVE_SOLVE_H

#include <jssp/solve.h>

struct jssp_solve_options {
    double seconds;      /* 0 for none. */
    int64_t generations; /* 0 for none. */
    double target;
    uint64_t seed;
    int32_t threads;
    jssp_objective objective;
    bool proving;
    jssp_schedule *warm_start;
    jssp_progress_fn progress;
    void *progress_user;
    jssp_stop_check_fn stop_check;
    void *stop_check_user;
};

struct jssp_result {
    jssp_schedule *schedule;
    double objective, lower_bound, seconds;
    jssp_stop stopped_by;
};

jssp_solve_options jssp_default_solve_options(void);

/* Where the time is the only limit, 0 cannot stand for none. */
jssp_status jssp_check_solving_time(double seconds, jssp_error *error);

#endif
