#include "strategies/wheel.h"

/* A power of two changes no ratio, and keeps the sums of any finite fitnesses finite. */
static const double SHRINK = 0x1p-32;

jssp_status jssp_wheel_build(jssp_wheel *wheel, jssp_context *context,
                             const jssp_population *population) {
    const size_t size = (size_t)population->size;
    size_t leaves = 1;
    while (leaves < size) {
        leaves *= 2;
    }
    double *sums = jssp_strategy_room(context, 2 * leaves, sizeof *sums);
    if (sums == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    const jssp_member *members = population->members;
    double worst = members[0].fitness;
    for (size_t i = 1; i < size; i++) {
        worst = members[i].fitness > worst ? members[i].fitness : worst;
    }
    const double offset = jssp_options_of(context)->roulette_offset * SHRINK;
    for (size_t i = 0; i < leaves; i++) {
        sums[leaves + i] = i < size ? worst * SHRINK - members[i].fitness * SHRINK + offset : 0;
    }
    for (size_t node = leaves - 1; node > 0; node--) {
        sums[node] = sums[2 * node] + sums[2 * node + 1];
    }
    *wheel = (jssp_wheel){sums, leaves};
    return JSSP_OK;
}

int32_t jssp_wheel_spin(const jssp_wheel *wheel, jssp_random *random) {
    const double *sums = wheel->sums;
    double rest = jssp_random_unit(random) * sums[1];
    size_t node = 1;
    while (node < wheel->leaves) {
        /* Rounding must not lead into an empty half. Arithmetic, as a branch here is a coin toss.
         */
        const double left = sums[2 * node];
        const int right = (rest >= left) & (sums[2 * node + 1] > 0);
        rest -= left * right;
        node = 2 * node + (size_t)right;
    }
    return (int32_t)(node - wheel->leaves);
}

void jssp_wheel_remove(jssp_wheel *wheel, int32_t member) {
    double sum = 0;
    size_t node = wheel->leaves + (size_t)member;
    for (; node > 1; node /= 2) {
        wheel->sums[node] = sum;
        sum += wheel->sums[node ^ 1];
    }
    wheel->sums[node] = sum;
}
