/**
 * @file
 * Builds an instance piece by piece, with names, release times and due dates.
 *
 * Use a builder from one thread at a time. Names are UTF-8, not empty, and copied. No two jobs
 * share a name, nor two machines. Times run from 0 to #JSSP_MAX_TIME.
 */
#ifndef JSSP_BUILDER_H
#define JSSP_BUILDER_H

#include <jssp/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/** An instance under construction. */
typedef struct jssp_builder jssp_builder;

/** Creates an empty builder. Free it with jssp_builder_destroy(). */
JSSP_API jssp_status jssp_builder_create(jssp_builder **builder, jssp_error *error);

/**
 * Creates a builder that holds all of @p instance, with the same names and numbers, to make a
 * changed copy. Free it with jssp_builder_destroy().
 */
JSSP_API jssp_status jssp_builder_create_from(jssp_builder **builder, const jssp_instance *instance,
                                              jssp_error *error);

/** Frees @p builder. Instances built from it live on. NULL is fine. */
JSSP_API void jssp_builder_destroy(jssp_builder *builder);

/** Names the instance. */
JSSP_API jssp_status jssp_builder_set_name(jssp_builder *builder, const char *name,
                                           jssp_error *error);

/**
 * Adds a machine and stores its number in @p machine, unless that is NULL. With a NULL @p name it
 * is called by its number, or by the next number that is not yet a name.
 */
JSSP_API jssp_status jssp_builder_add_machine(jssp_builder *builder, const char *name,
                                              int32_t *machine, jssp_error *error);

/** Adds a job with no operations yet. @p name and @p job are as in jssp_builder_add_machine(). */
JSSP_API jssp_status jssp_builder_add_job(jssp_builder *builder, const char *name, int32_t *job,
                                          jssp_error *error);

/**
 * Appends an operation to @p job. Calls for different jobs may be mixed in any order.
 * @return #JSSP_ERROR_OVERFLOW beyond #JSSP_MAX_OPERATIONS or #JSSP_MAX_TIME.
 */
JSSP_API jssp_status jssp_builder_add_operation(jssp_builder *builder, int32_t job, int32_t machine,
                                                int64_t duration, jssp_error *error);

/**
 * Removes @p job and its operations, in time linear in the builder's size. Later jobs move down
 * one number and keep their names. This builder will not give the name to a job added without one.
 */
JSSP_API jssp_status jssp_builder_remove_job(jssp_builder *builder, int32_t job, jssp_error *error);

/** The job called @p name, or -1. */
JSSP_API int32_t jssp_builder_find_job(const jssp_builder *builder, const char *name);

/** The machine called @p name, or -1. */
JSSP_API int32_t jssp_builder_find_machine(const jssp_builder *builder, const char *name);

/** Keeps @p job from starting before @p time. */
JSSP_API jssp_status jssp_builder_set_job_release(jssp_builder *builder, int32_t job, int64_t time,
                                                  jssp_error *error);

/** Makes @p job late if it ends after @p time. #JSSP_NO_DUE_DATE takes the due date away. */
JSSP_API jssp_status jssp_builder_set_job_due_date(jssp_builder *builder, int32_t job, int64_t time,
                                                   jssp_error *error);

/** Sets what each time unit of lateness costs for @p job, from 0 to 1e15. */
JSSP_API jssp_status jssp_builder_set_job_weight(jssp_builder *builder, int32_t job, double weight,
                                                 jssp_error *error);

/** Keeps @p machine from working before @p time. */
JSSP_API jssp_status jssp_builder_set_machine_available_from(jssp_builder *builder, int32_t machine,
                                                             int64_t time, jssp_error *error);

/**
 * Creates an instance from what has been added. The builder is unchanged and can go on. Free the
 * instance with jssp_instance_destroy().
 * @return #JSSP_ERROR_ARGUMENT if there is no job or a job has no operation;
 *         #JSSP_ERROR_OVERFLOW if a schedule could end after #JSSP_MAX_TIME.
 */
JSSP_API jssp_status jssp_builder_build(jssp_instance **instance, const jssp_builder *builder,
                                        jssp_error *error);

#ifdef __cplusplus
}
#endif
#endif
