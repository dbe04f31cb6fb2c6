/**
 * @file
 * A machine and a start time for each operation.
 *
 * A schedule never changes, and any number of threads may use it at once. Given NULL or an index
 * out of range, a getter returns -1, or NULL for a pointer.
 */
#ifndef JSSP_SCHEDULE_H
#define JSSP_SCHEDULE_H

#include <jssp/chromosome.h>

#ifdef __cplusplus
extern "C" {
#endif

/** An immutable timetable for one instance. */
typedef struct jssp_schedule jssp_schedule;

/**
 * Creates a schedule from one start time per operation, each on its first machine. It need not be
 * feasible: see jssp_schedule_validate(). Free it with jssp_schedule_destroy().
 * @return #JSSP_ERROR_SCHEDULE for a negative start; #JSSP_ERROR_OVERFLOW past #JSSP_MAX_TIME.
 */
JSSP_API jssp_status jssp_schedule_create(jssp_schedule **schedule, const jssp_instance *instance,
                                          const int64_t *starts, size_t count, jssp_error *error);

/**
 * As jssp_schedule_create(), with a machine for each operation too.
 * @return #JSSP_ERROR_SCHEDULE also if an operation cannot run on its machine.
 */
JSSP_API jssp_status jssp_schedule_create_with_machines(jssp_schedule **schedule,
                                                        const jssp_instance *instance,
                                                        const int32_t *machines,
                                                        const int64_t *starts, size_t count,
                                                        jssp_error *error);

/** Creates a copy of @p source. Free it with jssp_schedule_destroy(). */
JSSP_API jssp_status jssp_schedule_clone(jssp_schedule **schedule, const jssp_schedule *source,
                                         jssp_error *error);

/**
 * As jssp_schedule_clone(), for a copy that carries @p bound as its jssp_schedule_lower_bound().
 * The caller vouches that no schedule ends sooner.
 * @return #JSSP_ERROR_ARGUMENT if it is negative or above the makespan.
 */
JSSP_API jssp_status jssp_schedule_clone_with_bound(jssp_schedule **schedule,
                                                    const jssp_schedule *source, int64_t bound,
                                                    jssp_error *error);

/** Frees @p schedule. NULL is fine. */
JSSP_API void jssp_schedule_destroy(jssp_schedule *schedule);

/** The schedule's instance, which lives at least as long as the schedule. */
JSSP_API const jssp_instance *jssp_schedule_instance(const jssp_schedule *schedule);

/** When the last operation ends. */
JSSP_API int64_t jssp_schedule_makespan(const jssp_schedule *schedule);

/**
 * A makespan that no schedule of the instance can beat: what the run that made this one has proved,
 * and at least jssp_instance_lower_bound(). Charts and JSON show it. It is not read from files.
 */
JSSP_API int64_t jssp_schedule_lower_bound(const jssp_schedule *schedule);

/** The sum over jobs of weight x time past the due date; NaN for NULL. */
JSSP_API double jssp_schedule_weighted_tardiness(const jssp_schedule *schedule);

/** When @p operation starts. */
JSSP_API int64_t jssp_schedule_start(const jssp_schedule *schedule, int32_t operation);

/** When @p operation ends, after any pauses. */
JSSP_API int64_t jssp_schedule_end(const jssp_schedule *schedule, int32_t operation);

/** The machine that runs @p operation. */
JSSP_API int32_t jssp_schedule_machine(const jssp_schedule *schedule, int32_t operation);

/**
 * Writes every operation's machine, start and end to arrays, any of which may be NULL. @p count
 * must be the number of operations.
 */
JSSP_API jssp_status jssp_schedule_get_operations(const jssp_schedule *schedule, int32_t *machines,
                                                  int64_t *starts, int64_t *ends, size_t count,
                                                  jssp_error *error);

/** The working time that the setup of @p operation takes; 0 for a recorded operation. */
JSSP_API int64_t jssp_schedule_setup(const jssp_schedule *schedule, int32_t operation);

/** The latest time at which that setup can start; without one, the operation's start. */
JSSP_API int64_t jssp_schedule_setup_start(const jssp_schedule *schedule, int32_t operation);

/** When the last operation of @p job ends. */
JSSP_API int64_t jssp_schedule_job_completion(const jssp_schedule *schedule, int32_t job);

/**
 * The operations of @p machine in the order that it runs them, with their number in @p count.
 * Operations of length 0 at the same time go by their step in the job, then by job. In an
 * assembly, the steps of the longest chain of parts count too. The schedule owns the array.
 */
JSSP_API const int32_t *jssp_schedule_machine_order(const jssp_schedule *schedule, int32_t machine,
                                                    int32_t *count);

/**
 * Checks every rule of the instance: the order of operations, releases, waits, setups, calendars,
 * records, and that no machine does two things at once.
 * @return #JSSP_ERROR_SCHEDULE, with the first broken constraint as the message.
 */
JSSP_API jssp_status jssp_schedule_validate(const jssp_schedule *schedule, jssp_error *error);

/**
 * Sets @p chromosome to the operations in order of start, on their machines. If the schedule is
 * valid, decoding the result starts no operation later than the schedule does. In a shop with
 * setups, that holds for semi-active decoding only.
 */
JSSP_API jssp_status jssp_chromosome_set_schedule(jssp_chromosome *chromosome,
                                                  const jssp_schedule *schedule, jssp_error *error);

#ifdef __cplusplus
}
#endif
#endif
