#include "base/error.h"
#include "strategies/wheel.h"

jssp_status jssp_select_roulette(jssp_context *context, const jssp_population *population,
                                 int32_t *parents, int32_t count, void *user) {
    (void)user;
    jssp_wheel wheel;
    JSSP_TRY(jssp_check_picking(context, population, parents, count, false));
    JSSP_TRY(jssp_wheel_build(&wheel, context, population));
    jssp_random *random = jssp_context_random(context);
    for (int32_t i = 0; i < count; i++) {
        parents[i] = jssp_wheel_spin(&wheel, random);
    }
    return JSSP_OK;
}

jssp_status jssp_select_tournament(jssp_context *context, const jssp_population *population,
                                   int32_t *parents, int32_t count, void *user) {
    (void)user;
    JSSP_TRY(jssp_check_picking(context, population, parents, count, false));
    const int32_t size = jssp_options_of(context)->tournament_size;
    const jssp_member *members = population->members;
    jssp_random *random = jssp_context_random(context);
    for (int32_t i = 0; i < count; i++) {
        int32_t winner = jssp_random_below(random, population->size);
        for (int32_t round = 1; round < size; round++) {
            const int32_t rival = jssp_random_below(random, population->size);
            winner = members[rival].fitness < members[winner].fitness ? rival : winner;
        }
        parents[i] = winner;
    }
    return JSSP_OK;
}
