#include "progress.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <unistd.h>

static void show(progress *self) {
    const double best = jssp_member_objective(jssp_ga_best_member(self->ga));
    if (isnan(best) || (!self->redraws && best >= self->shown_objective)) {
        return;
    }
    self->shown_objective = best;
    self->shown_at = jssp_ga_seconds(self->ga);
    char line[128];
    const int width =
        snprintf(line, sizeof line, "%7.2f s  generation %-6" PRId64 "  %s %.16g", self->shown_at,
                 jssp_ga_generations(self->ga), self->objective_name, best);
    if (self->redraws) {
        (void)fprintf(stderr, "\r%-*s", self->shown_width, line);
    } else {
        (void)fprintf(stderr, "%s\n", line);
    }
    self->shown_width = width;
}

static jssp_status observe(jssp_context *context, const jssp_population *population, void *user) {
    (void)context;
    (void)population;
    progress *self = user;
    const double pause = self->redraws ? 0.1 : 0.3;
    if (jssp_ga_seconds(self->ga) >= self->shown_at + pause) {
        show(self);
    }
    return JSSP_OK;
}

jssp_status progress_begin(progress *self, jssp_ga *ga, const char *objective_name,
                           jssp_error *error) {
    *self = (progress){.ga = ga,
                       .objective_name = objective_name,
                       .redraws = isatty(STDERR_FILENO) == 1,
                       .shown_objective = INFINITY,
                       .shown_at = -INFINITY};
    return jssp_ga_set_observer(ga, observe, self, error);
}

void progress_end(progress *self) {
    if (self->ga != NULL) {
        show(self);
    }
    if (self->redraws && self->shown_width > 0) {
        (void)fputc('\n', stderr);
    }
}
