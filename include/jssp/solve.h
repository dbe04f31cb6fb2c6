/**
 * @file
 * The default solver in one call, with options. For other strategies or an objective of your own,
 * use the engine of ga.h, which this is built on.
 *
 * Any number of threads may solve at once, and may share options that none of them changes. A
 * result never changes. Given NULL, a getter returns NULL, -1, NaN or false unless it says
 * otherwise.
 */
#ifndef JSSP_SOLVE_H
#define JSSP_SOLVE_H

#include <jssp/ga.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Choices for solving. Wherever they are taken, NULL gives the defaults. */
typedef struct jssp_solve_options jssp_solve_options;

/** The best schedule of a search, and what is known about it. */
typedef struct jssp_result jssp_result;

/**
 * Sees the result so far, which is borrowed for the call, on the thread that solves. Returns true
 * to go on, or false to end the search as a stop request does.
 */
typedef bool (*jssp_progress_fn)(const jssp_result *result, void *user);

/**
 * Finds a good schedule with #JSSP_PRESET_MEMETIC. A search that is stopped early succeeds too,
 * with the best schedule that it has. Free the result with jssp_result_destroy().
 * @return #JSSP_ERROR_ARGUMENT also for an objective that needs due dates on an instance without
 *         any, and for a warm start of another instance.
 */
JSSP_API jssp_status jssp_solve_with(jssp_result **result, const jssp_instance *instance,
                                     const jssp_solve_options *options, jssp_error *error);

/** @name Options
 * @{ */

/** Creates default options. Free them with jssp_solve_options_destroy(). */
JSSP_API jssp_status jssp_solve_options_create(jssp_solve_options **options, jssp_error *error);

/** Creates a copy of @p source. Free it with jssp_solve_options_destroy(). */
JSSP_API jssp_status jssp_solve_options_clone(jssp_solve_options **options,
                                              const jssp_solve_options *source, jssp_error *error);

/** Frees @p options. NULL is fine. */
JSSP_API void jssp_solve_options_destroy(jssp_solve_options *options);

/**
 * Ends the search after this much wall-clock time, which may be infinite; 0 takes the limit away.
 * With neither this nor a generation limit, a search takes 10 seconds.
 */
JSSP_API jssp_status jssp_solve_options_set_time_limit(jssp_solve_options *options, double seconds,
                                                       jssp_error *error);

/**
 * Ends the search after this many generations; 0 takes the limit away. Without a time limit, the
 * same seed then gives the same schedule at any thread count.
 */
JSSP_API jssp_status jssp_solve_options_set_generation_limit(jssp_solve_options *options,
                                                             int64_t generations,
                                                             jssp_error *error);

/** Ends the search once the objective is at most @p target; minus infinity takes it away. */
JSSP_API jssp_status jssp_solve_options_set_target(jssp_solve_options *options, double target,
                                                   jssp_error *error);

/** Sets the seed: 1 by default. */
JSSP_API jssp_status jssp_solve_options_set_seed(jssp_solve_options *options, uint64_t seed,
                                                 jssp_error *error);

/** Allows up to @p threads threads, the caller's included; 0, the default, for one a processor. */
JSSP_API jssp_status jssp_solve_options_set_threads(jssp_solve_options *options, int32_t threads,
                                                    jssp_error *error);

/** Sets which built-in objective is minimized: the makespan by default. */
JSSP_API jssp_status jssp_solve_options_set_objective(jssp_solve_options *options,
                                                      jssp_objective objective, jssp_error *error);

/** Sets whether a share of the time goes to the bound on the makespan, as it does by default. */
JSSP_API jssp_status jssp_solve_options_set_proving(jssp_solve_options *options, bool wanted,
                                                    jssp_error *error);

/**
 * Copies in a schedule to start from, or with NULL takes it away. The result is never worse.
 * It must be of the very instance that is solved. For an equal one, such as a file read again,
 * first copy its machines and starts with jssp_schedule_create_with_machines().
 * @return #JSSP_ERROR_SCHEDULE with the first broken constraint.
 */
JSSP_API jssp_status jssp_solve_options_set_warm_start(jssp_solve_options *options,
                                                       const jssp_schedule *schedule,
                                                       jssp_error *error);

/**
 * Has @p progress called after the first generation, and after each later one that improves the
 * objective or its bound; NULL for never.
 */
JSSP_API jssp_status jssp_solve_options_set_progress(jssp_solve_options *options,
                                                     jssp_progress_fn progress, void *user,
                                                     jssp_error *error);

/** The way to cancel a search from another thread: see jssp_ga_set_stop_check(). */
JSSP_API jssp_status jssp_solve_options_set_stop_check(jssp_solve_options *options,
                                                       jssp_stop_check_fn check, void *user,
                                                       jssp_error *error);

/** The time limit that was set, or 0. */
JSSP_API double jssp_solve_options_time_limit(const jssp_solve_options *options);

/** The generation limit, or 0. */
JSSP_API int64_t jssp_solve_options_generation_limit(const jssp_solve_options *options);

/** The target, or minus infinity. */
JSSP_API double jssp_solve_options_target(const jssp_solve_options *options);

/** The seed; 0 for NULL. */
JSSP_API uint64_t jssp_solve_options_seed(const jssp_solve_options *options);

/** The number of threads that was set, or 0. */
JSSP_API int32_t jssp_solve_options_threads(const jssp_solve_options *options);

/** What is minimized; the default for NULL. */
JSSP_API jssp_objective jssp_solve_options_objective(const jssp_solve_options *options);

/** Whether time goes to the bound. */
JSSP_API bool jssp_solve_options_proving(const jssp_solve_options *options);

/** The options' own copy of the warm start, until another is set; NULL without one. */
JSSP_API const jssp_schedule *jssp_solve_options_warm_start(const jssp_solve_options *options);

/** @}
 * @name Result
 * @{ */

/** Frees @p result and its schedule. NULL is fine. */
JSSP_API void jssp_result_destroy(jssp_result *result);

/** The best schedule, owned by @p result. jssp_schedule_clone() keeps it. */
JSSP_API const jssp_schedule *jssp_result_schedule(const jssp_result *result);

/** That schedule's value under the objective. */
JSSP_API double jssp_result_objective(const jssp_result *result);

/** A value that the objective cannot go below; in a re-plan, given what has started. */
JSSP_API double jssp_result_lower_bound(const jssp_result *result);

/** Whether the schedule meets that bound, so that none is better. */
JSSP_API bool jssp_result_is_optimal(const jssp_result *result);

/** What ended the search; #JSSP_STOP_NONE while it goes on, and for NULL. */
JSSP_API jssp_stop jssp_result_stopped_by(const jssp_result *result);

/** The wall-clock time since the call began. */
JSSP_API double jssp_result_seconds(const jssp_result *result);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
