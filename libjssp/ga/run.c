/* Runs: when they begin, how far they are, and why they end. */
#include "base/clock.h"
#include "base/error.h"
#include "ga/engine.h"

#include <math.h>

_Static_assert(ATOMIC_BOOL_LOCK_FREE == 2, "a signal handler may request a stop");

void jssp_ga_request_stop(jssp_ga *ga) {
    if (ga != NULL) {
        ga->stop_requested = true;
    }
}

double jssp_ga_seconds(const jssp_ga *ga) {
    if (ga == NULL) {
        return NAN;
    }
    return ga->run.under_way ? jssp_clock_seconds() - ga->run.start : ga->run.seconds;
}

double jssp_ga_seconds_left(const jssp_ga *ga) {
    const double limit = ga->run.time_limit;
    return isfinite(limit) ? fmax(0, limit - jssp_ga_seconds(ga)) : INFINITY;
}

/* A large instance's search ends early by a low guess of the time to decode its last child. */
bool jssp_ga_is_interrupted(const jssp_ga *ga) {
    const int32_t length = jssp_instance_operation_count(ga->instance);
    const double reserve = length > JSSP_QUICKLY_DECODED ? 25e-9 * length : 0;
    return ga->stop_requested || jssp_ga_seconds_left(ga) <= reserve;
}

/* The limits are read anew for each step, since the host may change them between steps. */
static void begin_or_resume_run(jssp_ga *ga) {
    if (!ga->run.under_way) {
        ga->run = (jssp_run){.under_way = true, .start = jssp_clock_seconds()};
    }
    const bool limited = ga->limits.generations > 0 || ga->limits.seconds > 0;
    const jssp_limits limits = limited ? ga->limits : ga->default_limits;
    ga->run.generation_limit = limits.generations;
    ga->run.time_limit = limits.seconds > 0 ? limits.seconds : INFINITY;
}

static double progress(const jssp_ga *ga) {
    const jssp_run *run = &ga->run;
    const double by_work =
        run->generation_limit > 0 ? (double)run->generations / (double)run->generation_limit : 0;
    const double by_time = isfinite(run->time_limit) ? jssp_ga_seconds(ga) / run->time_limit : 0;
    return fmin(1, fmax(by_work, by_time));
}

static jssp_stop reason_to_stop(const jssp_ga *ga) {
    const jssp_run *run = &ga->run;
    if (ga->population.size == 0) {
        return JSSP_STOP_NONE;
    }
    if (ga->best.member.objective <= ga->aim.lower_bound) {
        return JSSP_STOP_LOWER_BOUND;
    }
    if (ga->best.member.objective <= ga->target) {
        return JSSP_STOP_TARGET;
    }
    if (jssp_ga_is_interrupted(ga)) {
        return ga->stop_requested ? JSSP_STOP_REQUEST : JSSP_STOP_TIME;
    }
    if (run->generation_limit > 0 && run->generations >= run->generation_limit) {
        return JSSP_STOP_GENERATIONS;
    }
    if (ga->stagnation_limit > 0 && run->generations_since_best >= ga->stagnation_limit) {
        return JSSP_STOP_STAGNATION;
    }
    return JSSP_STOP_NONE;
}

static void end_run(jssp_ga *ga, jssp_stop reason) {
    ga->run.seconds = jssp_ga_seconds(ga);
    ga->run.under_way = false;
    ga->run.stopped_by = reason;
    ga->stop_requested = false;
}

static jssp_status make_generation(jssp_ga *ga, jssp_error *error) {
    JSSP_TRY(jssp_ga_prepare(ga, error));
    ga->run.progress = progress(ga);
    ga->busy = true;
    const jssp_status status = ga->population.size == 0 ? jssp_ga_first_generation(ga, error)
                                                        : jssp_ga_next_generation(ga, error);
    ga->busy = false;
    return status;
}

jssp_status jssp_ga_step(jssp_ga *ga, jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    begin_or_resume_run(ga);
    jssp_status status = JSSP_OK;
    jssp_stop reason = reason_to_stop(ga);
    if (reason == JSSP_STOP_NONE) {
        status = make_generation(ga, error);
        reason = status == JSSP_OK ? reason_to_stop(ga) : JSSP_STOP_ERROR;
    }
    if (reason != JSSP_STOP_NONE) {
        end_run(ga, reason);
    }
    return status;
}

jssp_status jssp_ga_run(jssp_ga *ga, jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    do {
        JSSP_TRY(jssp_ga_step(ga, error));
    } while (ga->run.under_way);
    return JSSP_OK;
}

jssp_stop jssp_ga_stopped_by(const jssp_ga *ga) {
    return ga != NULL ? ga->run.stopped_by : JSSP_STOP_NONE;
}

const char *jssp_stop_name(jssp_stop stop) {
    static const char *const names[] = {
        [JSSP_STOP_NONE] = "none",       [JSSP_STOP_GENERATIONS] = "generations",
        [JSSP_STOP_TIME] = "time",       [JSSP_STOP_STAGNATION] = "stagnation",
        [JSSP_STOP_TARGET] = "target",   [JSSP_STOP_LOWER_BOUND] = "lower_bound",
        [JSSP_STOP_REQUEST] = "request", [JSSP_STOP_ERROR] = "error",
    };
    return (size_t)stop < sizeof names / sizeof *names ? names[stop] : "unknown";
}
