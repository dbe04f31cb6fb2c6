/* Turns an instance back into a builder. */
#include "base/error.h"
#include "model/builder.h"
#include "model/instance.h"

jssp_status jssp_builder_add_outline(jssp_builder *builder, const jssp_instance *instance,
                                     jssp_error *error) {
    if (instance->name != NULL) {
        JSSP_TRY(jssp_builder_set_name(builder, instance->name, error));
    }
    for (int32_t machine = 0; machine < instance->machine_count; machine++) {
        const char *name = jssp_instance_machine_name(instance, machine);
        JSSP_TRY(jssp_builder_add_machine(builder, name, NULL, error));
        builder->available_from[machine] = instance->available_from[machine];
    }
    for (int32_t job = 0; job < instance->job_count; job++) {
        JSSP_TRY(jssp_builder_add_job(builder, jssp_instance_job_name(instance, job), NULL, error));
        builder->jobs[job].release = instance->release[job];
        builder->jobs[job].due_date = instance->due_date[job];
        builder->jobs[job].weight = instance->weight[job];
    }
    return JSSP_OK;
}

jssp_status jssp_builder_create_from(jssp_builder **builder, const jssp_instance *instance,
                                     jssp_error *error) {
    JSSP_REQUIRE_OUTPUT(error, builder);
    JSSP_REQUIRE(error, instance);
    JSSP_TRY(jssp_builder_create(builder, error));
    jssp_status status = jssp_builder_add_outline(*builder, instance, error);
    for (int32_t operation = 0; status == JSSP_OK && operation < instance->operation_count;
         operation++) {
        status = jssp_builder_add_operation(*builder, instance->job[operation],
                                            instance->machine[operation],
                                            instance->duration[operation], error);
    }
    if (status != JSSP_OK) {
        jssp_builder_destroy(*builder);
        *builder = NULL;
    }
    return status;
}
