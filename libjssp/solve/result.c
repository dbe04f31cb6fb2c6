/* What jssp_solve_with() gives back. */
#include "solve/solve.h"

#include <math.h>
#include <stdlib.h>

void jssp_result_destroy(jssp_result *result) {
    if (result != NULL) {
        jssp_schedule_destroy(result->schedule);
        free(result);
    }
}

const jssp_schedule *jssp_result_schedule(const jssp_result *result) {
    return result != NULL ? result->schedule : NULL;
}

double jssp_result_objective(const jssp_result *result) {
    return result != NULL ? result->objective : NAN;
}

double jssp_result_lower_bound(const jssp_result *result) {
    return result != NULL ? result->lower_bound : NAN;
}

bool jssp_result_is_optimal(const jssp_result *result) {
    return result != NULL && result->objective <= result->lower_bound;
}

jssp_stop jssp_result_stopped_by(const jssp_result *result) {
    return result != NULL ? result->stopped_by : JSSP_STOP_NONE;
}

double jssp_result_seconds(const jssp_result *result) {
    return result != NULL ? result->seconds : NAN;
}
