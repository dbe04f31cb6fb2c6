#include "base/error.h"
#include "mio/solution.h"
#include "model/chromosome.h"
#include "strategies/support.h"

jssp_status jssp_initialize_random(jssp_context *context, jssp_chromosome *chromosome, void *user) {
    (void)user;
    JSSP_TRY(jssp_check_child(context, chromosome));
    return jssp_chromosome_randomize(chromosome, jssp_context_random_bits(context),
                                     jssp_context_error(context));
}

jssp_status jssp_initialize_mio(jssp_context *context, jssp_chromosome *chromosome, void *user) {
    (void)user;
    JSSP_TRY(jssp_check_child(context, chromosome));
    jssp_mio_fill(chromosome->instance, jssp_context_random(context), chromosome->genes);
    return JSSP_OK;
}
