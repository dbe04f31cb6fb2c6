/**
 * @file
 * Revises a running schedule from some time on, after the shop or its jobs have changed.
 *
 * Operations that have started stay exactly where they are, nothing else starts before that time,
 * setups included, and the old order and machines are the starting point. Jobs and machines are
 * matched by name, and operations by their step in the job.
 *
 * Up to jssp_instance_now(), the instance's records say what has started. From then on, which
 * without records is from 0, the shop is taken to have followed the running schedule, and an
 * operation of a cancelled job that is still under way keeps its machine until it ends. So an
 * instance with a now but no records says that nothing has started, and all its work moves.
 *
 * jssp_replan_solve() does it all in one call. For control over the search, create a #jssp_replan,
 * solve its remaining instance in any way, and merge the result. Any number of threads may read a
 * #jssp_replan while none changes it.
 *
 * A merged schedule marks no more as started than its instance records, and a search from it would
 * move the rest too. To improve one, re-plan from it again.
 */
#ifndef JSSP_REPLAN_H
#define JSSP_REPLAN_H

#include <jssp/solve.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A shop at one moment: what has started, and what is left to schedule. */
typedef struct jssp_replan jssp_replan;

/**
 * Re-plans with the solver and threads of jssp_solve(). The old order stays unless another is
 * better by @p objective. Thread-safe.
 *
 * @param[out] schedule A schedule of @p instance. Free it with jssp_schedule_destroy().
 * @param running, instance, now As in jssp_replan_create(), with the same errors.
 * @param objective Tardiness needs a job with a due date. A schedule does not remember its own.
 * @param seconds The time limit, above 0.
 * @param[out] error May be NULL.
 */
JSSP_API jssp_status jssp_replan_solve(jssp_schedule **schedule, const jssp_schedule *running,
                                       const jssp_instance *instance, int64_t now,
                                       jssp_objective objective, double seconds, jssp_error *error);

/**
 * As jssp_replan_solve(), with the options and the result of jssp_solve_with(). Schedules, values
 * and the target are those of the whole shop. Free the result with jssp_result_destroy().
 * The objective is that of the options, whatever @p running was made for.
 * @return #JSSP_ERROR_ARGUMENT also if the options have a warm start: the old order is the start.
 */
JSSP_API jssp_status jssp_replan_solve_with(jssp_result **result, const jssp_schedule *running,
                                            const jssp_instance *instance, int64_t now,
                                            const jssp_solve_options *options, jssp_error *error);

/**
 * Splits @p instance into what has started and what remains.
 *
 * @param[out] replan Free it with jssp_replan_destroy().
 * @param running The schedule that the shop follows. It is not kept. If @p instance has records or
 *        a now, and @p now is jssp_instance_now(), it only supplies the order and the machines:
 *        then it may be invalid, or NULL.
 * @param instance All jobs as they now stand, with their finished operations; see
 *        jssp_builder_create_from(). It may be the instance of @p running.
 * @param now The time from which the plan may change; not before jssp_instance_now().
 * @param[out] error May be NULL.
 * @return #JSSP_ERROR_SCHEDULE if @p running is invalid, or if @p instance contradicts an operation
 *         that has started; #JSSP_ERROR_OVERFLOW if a schedule could end after #JSSP_MAX_TIME.
 */
JSSP_API jssp_status jssp_replan_create(jssp_replan **replan, const jssp_schedule *running,
                                        const jssp_instance *instance, int64_t now,
                                        jssp_error *error);

/** Frees @p replan. NULL is fine. */
JSSP_API void jssp_replan_destroy(jssp_replan *replan);

/**
 * Keeps @p machine from starting more work before @p time, as after a breakdown. It applies to
 * this re-plan alone, and makes the remaining instance and the old order anew: pointers to the
 * earlier ones are no longer valid, and their schedules do not merge. So hold first, then solve.
 * @return #JSSP_ERROR_OVERFLOW if a schedule could end after #JSSP_MAX_TIME.
 */
JSSP_API jssp_status jssp_replan_hold_machine(jssp_replan *replan, int32_t machine, int64_t time,
                                              jssp_error *error);

/**
 * The instance that is left to solve, owned by @p replan; NULL for NULL.
 *
 * It has all the jobs, with their numbers, names, due dates and weights, and each ends when it
 * would in the merged schedule. So makespan, tardiness, targets and a custom objective's
 * completions are those of the whole shop. Release and available-from times are moved up, and a
 * job with nothing left has one operation of length 0 on an extra machine. But a shop with setups,
 * waits, assemblies or closed time ahead keeps all its operations, the started ones as records.
 */
JSSP_API const jssp_instance *jssp_replan_remaining(const jssp_replan *replan);

/**
 * The warm start, owned by @p replan; NULL for NULL. It is a schedule of the remaining instance
 * that keeps the old machines and each machine's old order, with new jobs last.
 */
JSSP_API const jssp_schedule *jssp_replan_old_order(const jssp_replan *replan);

/**
 * Joins what has started with @p rest, a schedule of the remaining instance, into a schedule of
 * the whole instance. Free it with jssp_schedule_destroy().
 * @return #JSSP_ERROR_SCHEDULE if @p rest is invalid.
 */
JSSP_API jssp_status jssp_replan_merge(jssp_schedule **schedule, const jssp_replan *replan,
                                       const jssp_schedule *rest, jssp_error *error);

#ifdef __cplusplus
}
#endif
#endif
