/**
 * @file
 * Builds an instance piece by piece: jobs and machines, and whatever else the shop has.
 *
 * Use a builder from one thread at a time. Names are UTF-8, not empty, and copied. No two jobs
 * share a name, nor two machines. Times run from 0 to #JSSP_MAX_TIME. An operation is named by its
 * job and its *step*, which is its place in that job, from 0.
 */
#ifndef JSSP_BUILDER_H
#define JSSP_BUILDER_H

#include <jssp/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Stands for every machine in a changeover, a closure or a shift. It is not -1, which a look-up
 * gives for an unknown name and which those calls refuse.
 */
#define JSSP_ALL_MACHINES (-2)

/**
 * Stands for a job's last operation, whichever that is when the instance is built. Only the
 * `earlier_step` of jssp_builder_add_after() takes it.
 */
#define JSSP_LAST_STEP (-2)

/** Says that an operation under way needs what its duration leaves. */
#define JSSP_AS_PLANNED (-1)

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
 * one number and keep their names, and assemblies no longer wait for it. This builder will not give
 * the name to a job added without one.
 */
JSSP_API jssp_status jssp_builder_remove_job(jssp_builder *builder, int32_t job, jssp_error *error);

/** The job called @p name, or -1. */
JSSP_API int32_t jssp_builder_find_job(const jssp_builder *builder, const char *name);

/** The machine called @p name, or -1. */
JSSP_API int32_t jssp_builder_find_machine(const jssp_builder *builder, const char *name);

/** Keeps @p job from starting before @p time. */
JSSP_API jssp_status jssp_builder_set_job_release(jssp_builder *builder, int32_t job, int64_t time,
                                                  jssp_error *error);

/**
 * Makes @p job late if it ends after @p time. #JSSP_NO_DUE_DATE takes the due date away. After
 * jssp_builder_set_start(), an overdue job may be due before time 0.
 */
JSSP_API jssp_status jssp_builder_set_job_due_date(jssp_builder *builder, int32_t job, int64_t time,
                                                   jssp_error *error);

/** Sets what each time unit of lateness costs for @p job, from 0 to 1e15. */
JSSP_API jssp_status jssp_builder_set_job_weight(jssp_builder *builder, int32_t job, double weight,
                                                 jssp_error *error);

/** Keeps @p machine from working before @p time. */
JSSP_API jssp_status jssp_builder_set_machine_available_from(jssp_builder *builder, int32_t machine,
                                                             int64_t time, jssp_error *error);

/** @name Operations
 * @{ */

/** The number of operations that @p job has so far, or -1. */
JSSP_API int32_t jssp_builder_job_length(const jssp_builder *builder, int32_t job);

/** Lets an operation run on @p machine too. It is an error if it can already. */
JSSP_API jssp_status jssp_builder_add_alternative(jssp_builder *builder, int32_t job, int32_t step,
                                                  int32_t machine, int64_t duration,
                                                  jssp_error *error);

/** Changes how long an operation takes on @p machine, which must be one of its machines. */
JSSP_API jssp_status jssp_builder_set_duration(jssp_builder *builder, int32_t job, int32_t step,
                                               int32_t machine, int64_t duration,
                                               jssp_error *error);

/**
 * Sets the work that @p machine needs just before the operation, where its family does not decide
 * that. A setup takes working time, and may be done before the job arrives.
 */
JSSP_API jssp_status jssp_builder_set_setup(jssp_builder *builder, int32_t job, int32_t step,
                                            int32_t machine, int64_t setup, jssp_error *error);

/**
 * Puts an operation in a family, or with NULL in none. It needs no setup after another of its
 * family, unless jssp_builder_set_changeover() says so.
 */
JSSP_API jssp_status jssp_builder_set_family(jssp_builder *builder, int32_t job, int32_t step,
                                             const char *family, jssp_error *error);

/** Sets the least clock time from an operation's end to the start of whatever follows it. */
JSSP_API jssp_status jssp_builder_set_wait(jssp_builder *builder, int32_t job, int32_t step,
                                           int64_t wait, jssp_error *error);

/** Sets whether an operation must run without a pause. By default it pauses over closed time. */
JSSP_API jssp_status jssp_builder_set_unbroken(jssp_builder *builder, int32_t job, int32_t step,
                                               bool unbroken, jssp_error *error);

/** Names an operation, such as "Deburr", or with NULL takes its name away. Names may repeat. */
JSSP_API jssp_status jssp_builder_set_operation_name(jssp_builder *builder, int32_t job,
                                                     int32_t step, const char *name,
                                                     jssp_error *error);

/**
 * Makes an operation follow one of another job too, as an assembly follows its parts.
 * @p earlier_step may be #JSSP_LAST_STEP.
 */
JSSP_API jssp_status jssp_builder_add_after(jssp_builder *builder, int32_t job, int32_t step,
                                            int32_t earlier_job, int32_t earlier_step,
                                            jssp_error *error);

/**
 * Removes an operation; the later ones of its job move down one step. What had to follow it now
 * follows the step before it, and the step after it takes over what it had to follow.
 */
JSSP_API jssp_status jssp_builder_remove_operation(jssp_builder *builder, int32_t job, int32_t step,
                                                   jssp_error *error);

/** @}
 * @name Changeovers and calendars
 * Each `machine` may be #JSSP_ALL_MACHINES.
 * @{ */

/**
 * Sets the setup between an operation of family @p from and the next one, of family @p to. A NULL
 * @p from stands for a machine's first operation. A machine's own entry goes before that for all.
 * The families are not checked against the operations': a mistyped one is just another family.
 */
JSSP_API jssp_status jssp_builder_set_changeover(jssp_builder *builder, int32_t machine,
                                                 const char *from, const char *to, int64_t duration,
                                                 jssp_error *error);

/** Keeps @p machine from working from @p from up to, but not including, @p to. */
JSSP_API jssp_status jssp_builder_add_closure(jssp_builder *builder, int32_t machine, int64_t from,
                                              int64_t to, jssp_error *error);

/**
 * Opens @p machine from @p from to @p to, and again every @p period before and after that, without
 * end. A machine with shifts is closed outside them, and its own replace those for all machines.
 * All shifts have one period, such as a week, and none is longer than that. A night shift ends in
 * the next day: in minutes, 22:00 to 06:00 is from 1320 to 1800.
 */
JSSP_API jssp_status jssp_builder_add_shift(jssp_builder *builder, int32_t machine, int64_t from,
                                            int64_t to, int64_t period, jssp_error *error);

/** Says how many @p seconds one unit of time is: 1, 60, 3600 or 86400; or 0 for not known. */
JSSP_API jssp_status jssp_builder_set_unit(jssp_builder *builder, int32_t seconds,
                                           jssp_error *error);

/**
 * Gives time 0 a date, so that files and charts can show dates. It needs a unit.
 * @param builder The builder.
 * @param start Seconds from 1970-01-01 00:00 on the plant's wall clock, in the years 1 to 9999.
 * @param[out] error May be NULL.
 */
JSSP_API jssp_status jssp_builder_set_start(jssp_builder *builder, int64_t start,
                                            jssp_error *error);

/** @}
 * @name What has really happened
 * Recorded operations keep their machine and times in every schedule of the instance, whatever
 * durations, releases and calendars say. A later record of an operation replaces the earlier one.
 * @{ */

/**
 * Makes every operation without a record, and its setup, start at @p now or later. With no records,
 * that says that nothing has started, so a re-plan moves all work. If the shop has followed its
 * plan, give the time to jssp_replan_solve() alone.
 */
JSSP_API jssp_status jssp_builder_set_now(jssp_builder *builder, int64_t now, jssp_error *error);

/** Records that an operation ran on @p machine, which must be one of its own, and is finished. */
JSSP_API jssp_status jssp_builder_record_finished(jssp_builder *builder, int32_t job, int32_t step,
                                                  int32_t machine, int64_t start, int64_t end,
                                                  jssp_error *error);

/**
 * Records that an operation is under way, and needs @p remaining more working time from now, which
 * may be #JSSP_AS_PLANNED. It pauses over closures, even if it is unbroken.
 */
JSSP_API jssp_status jssp_builder_record_started(jssp_builder *builder, int32_t job, int32_t step,
                                                 int32_t machine, int64_t start, int64_t remaining,
                                                 jssp_error *error);

/** @} */

/**
 * Creates an instance from what has been added. The builder is unchanged and can go on. Free the
 * instance with jssp_instance_destroy().
 * @return #JSSP_ERROR_ARGUMENT if there is no job, a job has no operation, operations follow each
 *         other in a cycle, a machine is never open, an unbroken operation fits no shift, or
 *         records contradict each other;
 *         #JSSP_ERROR_OVERFLOW if a schedule could end after #JSSP_MAX_TIME.
 */
JSSP_API jssp_status jssp_builder_build(jssp_instance **instance, const jssp_builder *builder,
                                        jssp_error *error);

#ifdef __cplusplus
}
#endif
#endif
