/**
 * @file
 * The genetic algorithm engine.
 *
 *     initialize, then in each generation:
 *     plan -> select -> cross -> mutate -> improve -> evaluate -> survive -> observe
 *
 * A *run* begins with jssp_ga_run() or jssp_ga_step() and ends when a limit is met. The next call
 * begins a new run from the same population, with the limits counted afresh. With neither a
 * generation limit nor a time limit, the preset's own applies.
 *
 * Use an engine from one thread at a time; jssp_ga_request_stop() is the exception. From inside a
 * strategy, calls that would change the engine give #JSSP_ERROR_STATE; any strategy may use the
 * getters that take a const engine, and the observer the others too. After a failed generation the
 * population and the best schedule are still there, and the engine can run again.
 */
#ifndef JSSP_GA_H
#define JSSP_GA_H

#include <jssp/decoder.h>
#include <jssp/strategy.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A ready set of strategies and settings. */
typedef enum jssp_preset {
    JSSP_PRESET_MEMETIC = 0, /**< The default solver; 10 s without a time or generation limit. */
    JSSP_PRESET_BASIC = 1,   /**< The paper's basic GA; 100 generations without one. */
    JSSP_PRESET_MIO_FITNESS = 2,    /**< The paper's method 1. */
    JSSP_PRESET_MIO_CROSSOVER = 3,  /**< The paper's method 2. */
    JSSP_PRESET_MIO_REPLACEMENT = 4 /**< The paper's method 3. */
} jssp_preset;

/** What ended a run. Later releases may append values. */
typedef enum jssp_stop {
    JSSP_STOP_NONE = 0,        /**< No run has ended, or one is under way. */
    JSSP_STOP_GENERATIONS = 1, /**< The generation limit. */
    JSSP_STOP_TIME = 2,        /**< The time limit. */
    JSSP_STOP_STAGNATION = 3,  /**< The stagnation limit. */
    JSSP_STOP_TARGET = 4,      /**< The target was reached. */
    JSSP_STOP_LOWER_BOUND = 5, /**< The best schedule is proven optimal. */
    JSSP_STOP_REQUEST = 6,     /**< jssp_ga_request_stop(), or a callback asked for it. */
    JSSP_STOP_ERROR = 7        /**< The run returned an error. */
} jssp_stop;

/** What a run minimizes. Later releases may append values. */
typedef enum jssp_objective {
    JSSP_OBJECTIVE_MAKESPAN = 0,  /**< When the last job ends. The default. */
    JSSP_OBJECTIVE_TARDINESS = 1, /**< Total weighted tardiness. */
    JSSP_OBJECTIVE_CUSTOM = 2,    /**< Set by jssp_ga_set_custom_objective() alone. */
    JSSP_OBJECTIVE_FLOW_TIME = 3, /**< The sum over jobs of weight x time from release to end. */
    JSSP_OBJECTIVE_LATE_JOBS = 4, /**< How many jobs end after their due dates. */
    JSSP_OBJECTIVE_LATENESS = 5   /**< The greatest end minus due date, which may be negative. */
} jssp_objective;

/**
 * Whether a run should end. It is asked often, so it should do no more than read an atomic flag.
 * *Parallel*, as in strategy.h.
 */
typedef bool (*jssp_stop_check_fn)(void *user);

/** The value of a built-in objective for @p schedule; NaN for NULL or where it has no meaning. */
JSSP_API double jssp_schedule_objective(const jssp_schedule *schedule, jssp_objective objective);

/**
 * Finds a short schedule with #JSSP_PRESET_MEMETIC, on all the processors that this process may
 * use. It ends soon after @p seconds, or before at the lower bound. Free it with
 * jssp_schedule_destroy(). Thread-safe. It minimizes the makespan; jssp_solve_with() takes other
 * objectives and more options.
 */
JSSP_API jssp_status jssp_solve(jssp_schedule **schedule, const jssp_instance *instance,
                                double seconds, jssp_error *error);

/** Creates an engine with one thread and a fixed seed. Free it with jssp_ga_destroy(). */
JSSP_API jssp_status jssp_ga_create(jssp_ga **ga, const jssp_instance *instance, jssp_preset preset,
                                    jssp_error *error);

/**
 * As jssp_ga_create(), with empty slots, no limits, and crossover and mutation rates of 1. A run
 * gives #JSSP_ERROR_STATE until it has an initialization, a selection, a fitness, a survival, and
 * either a planner or both a population size and a child count.
 */
JSSP_API jssp_status jssp_ga_create_empty(jssp_ga **ga, const jssp_instance *instance,
                                          jssp_error *error);

/** Ends the engine's threads and frees it. NULL is fine. Not from inside a strategy. */
JSSP_API void jssp_ga_destroy(jssp_ga *ga);

/** @name Settings
 * @{ */

/** Sets the seed that all random streams derive from. */
JSSP_API jssp_status jssp_ga_set_seed(jssp_ga *ga, uint64_t seed, jssp_error *error);

/**
 * Allows up to @p threads threads, the caller's included; 0 means one for each processor that this
 * process may use. The engine uses fewer if they would not pay or cannot be started.
 */
JSSP_API jssp_status jssp_ga_set_threads(jssp_ga *ga, int32_t threads, jssp_error *error);

/** The most threads that the engine will use, or -1 for NULL. */
JSSP_API int32_t jssp_ga_threads(const jssp_ga *ga);

/** Sets how many members survive each generation; 0 lets the planner choose. */
JSSP_API jssp_status jssp_ga_set_population_size(jssp_ga *ga, int32_t size, jssp_error *error);

/** Sets how many children each generation makes; 0 lets the planner choose. */
JSSP_API jssp_status jssp_ga_set_child_count(jssp_ga *ga, int32_t count, jssp_error *error);

/** Sets the chance, from 0 to 1, that a pair of parents is crossed rather than copied. */
JSSP_API jssp_status jssp_ga_set_crossover_rate(jssp_ga *ga, double rate, jssp_error *error);

/** Sets the chance, from 0 to 1, that a child is mutated. */
JSSP_API jssp_status jssp_ga_set_mutation_rate(jssp_ga *ga, double rate, jssp_error *error);

/** Sets whether survivors get a new fitness each generation, for a fitness that changes. */
JSSP_API jssp_status jssp_ga_set_reweighing(jssp_ga *ga, bool reweigh, jssp_error *error);

/** Sets how members are decoded. @return #JSSP_ERROR_STATE once the engine has run. */
JSSP_API jssp_status jssp_ga_set_decoding(jssp_ga *ga, jssp_decoding decoding, jssp_error *error);

/**
 * Sets what the best schedule is best by.
 * @return #JSSP_ERROR_STATE once the engine has run; #JSSP_ERROR_ARGUMENT for an objective that
 *         needs due dates on an instance without any.
 */
JSSP_API jssp_status jssp_ga_set_objective(jssp_ga *ga, jssp_objective objective,
                                           jssp_error *error);

/** Sets the caller's own objective. @return #JSSP_ERROR_STATE once the engine has run. */
JSSP_API jssp_status jssp_ga_set_custom_objective(jssp_ga *ga, jssp_objective_fn objective,
                                                  void *user, jssp_error *error);

/** @}
 * @name Limits
 * Any run also ends at jssp_ga_lower_bound().
 * @{ */

/**
 * Ends a run after this many generations, not counting generation 0; 0 takes the limit away.
 * Without a time limit, the same seed then gives the same schedule at any thread count.
 */
JSSP_API jssp_status jssp_ga_set_generation_limit(jssp_ga *ga, int64_t generations,
                                                  jssp_error *error);

/** Ends a run after this much wall-clock time, which may be infinite; 0 takes the limit away. */
JSSP_API jssp_status jssp_ga_set_time_limit(jssp_ga *ga, double seconds, jssp_error *error);

/** Sets the limits that apply while neither of the two above is set; 0 for none. */
JSSP_API jssp_status jssp_ga_set_default_limits(jssp_ga *ga, int64_t generations, double seconds,
                                                jssp_error *error);

/** Ends a run after this many generations without a new best; 0 takes the limit away. */
JSSP_API jssp_status jssp_ga_set_stagnation_limit(jssp_ga *ga, int64_t generations,
                                                  jssp_error *error);

/** Ends a run once the best objective is at most @p target; minus infinity takes it away. */
JSSP_API jssp_status jssp_ga_set_target(jssp_ga *ga, double target, jssp_error *error);

/**
 * Ends the run under way, or else the next one, as soon as it has a schedule. Safe from any
 * thread, a strategy or a signal handler. NULL is fine.
 */
JSSP_API void jssp_ga_request_stop(jssp_ga *ga);

/** Takes back a request that no run has acted on, such as one that came just after the last. */
JSSP_API jssp_status jssp_ga_withdraw_stop(jssp_ga *ga, jssp_error *error);

/**
 * Has runs ask @p check as they go, even within a generation, and take its first true as a stop
 * request; NULL for no check.
 */
JSSP_API jssp_status jssp_ga_set_stop_check(jssp_ga *ga, jssp_stop_check_fn check, void *user,
                                            jssp_error *error);

/** @}
 * @name Reading the settings
 * Given NULL, these return -1 or NaN unless they say otherwise.
 * @{ */

/** The seed; 0 for NULL. */
JSSP_API uint64_t jssp_ga_seed(const jssp_ga *ga);

/** The population size that was set, or 0 if the planner chooses. */
JSSP_API int32_t jssp_ga_population_size(const jssp_ga *ga);

/** The child count that was set, or 0 if the planner chooses. */
JSSP_API int32_t jssp_ga_child_count(const jssp_ga *ga);

/** The chance that a pair of parents is crossed. */
JSSP_API double jssp_ga_crossover_rate(const jssp_ga *ga);

/** The chance that a child is mutated. */
JSSP_API double jssp_ga_mutation_rate(const jssp_ga *ga);

/** Whether survivors get a new fitness each generation; false for NULL. */
JSSP_API bool jssp_ga_reweighing(const jssp_ga *ga);

/** How members are decoded; the default for NULL. */
JSSP_API jssp_decoding jssp_ga_decoding(const jssp_ga *ga);

/** What the best schedule is best by; the default for NULL. */
JSSP_API jssp_objective jssp_ga_objective(const jssp_ga *ga);

/** The generation limit in force, which may be the default one; 0 for none. */
JSSP_API int64_t jssp_ga_generation_limit(const jssp_ga *ga);

/** The time limit in force, which may be the default one; 0 for none. */
JSSP_API double jssp_ga_time_limit(const jssp_ga *ga);

/** The stagnation limit; 0 for none. */
JSSP_API int64_t jssp_ga_stagnation_limit(const jssp_ga *ga);

/** The target; minus infinity for none. */
JSSP_API double jssp_ga_target(const jssp_ga *ga);

/** @}
 * @name Slots
 * The engine passes @p user back and never frees it. The built-ins are in builtin.h.
 * @{ */

/** Sets how each generation's sizes are chosen; NULL if both are set on the engine. */
JSSP_API jssp_status jssp_ga_set_planner(jssp_ga *ga, jssp_planner_fn planner, void *user,
                                         jssp_error *error);

/** Sets how the first generation is made. */
JSSP_API jssp_status jssp_ga_set_initialization(jssp_ga *ga, jssp_initialization_fn strategy,
                                                void *user, jssp_error *error);

/** Sets how parents are chosen. */
JSSP_API jssp_status jssp_ga_set_selection(jssp_ga *ga, jssp_selection_fn strategy, void *user,
                                           jssp_error *error);

/** Sets how parents are crossed; NULL for not at all. */
JSSP_API jssp_status jssp_ga_set_crossover(jssp_ga *ga, jssp_crossover_fn strategy, void *user,
                                           jssp_error *error);

/** Sets how children are mutated; NULL for not at all. */
JSSP_API jssp_status jssp_ga_set_mutation(jssp_ga *ga, jssp_mutation_fn strategy, void *user,
                                          jssp_error *error);

/** Sets how new members are improved; NULL for not at all. */
JSSP_API jssp_status jssp_ga_set_improvement(jssp_ga *ga, jssp_improvement_fn strategy, void *user,
                                             jssp_error *error);

/** Sets how members are weighed. Present members are weighed again before the next generation. */
JSSP_API jssp_status jssp_ga_set_fitness(jssp_ga *ga, jssp_fitness_fn strategy, void *user,
                                         jssp_error *error);

/** Has the present members weighed again before the next generation, as when an option changes. */
JSSP_API jssp_status jssp_ga_expire_fitness(jssp_ga *ga, jssp_error *error);

/** Sets who stays in the population. */
JSSP_API jssp_status jssp_ga_set_survival(jssp_ga *ga, jssp_survival_fn strategy, void *user,
                                          jssp_error *error);

/** Sets who sees each generation; NULL for nobody. */
JSSP_API jssp_status jssp_ga_set_observer(jssp_ga *ga, jssp_observer_fn observer, void *user,
                                          jssp_error *error);

/** As jssp_context_shared_data(), from outside a strategy: the place for a strategy's options. */
JSSP_API jssp_status jssp_ga_edit_shared_data(jssp_ga *ga, const jssp_data_type *type, void **data,
                                              jssp_error *error);

/** The same data to read, also from inside a strategy; NULL for NULL, or if it is not yet made. */
JSSP_API const void *jssp_ga_shared_data(const jssp_ga *ga, const jssp_data_type *type);

/** @}
 * @name Running
 * @{ */

/**
 * Makes generations until a limit is met. On success there is always a best schedule.
 * @return What a failing strategy returned, or #JSSP_ERROR_CALLBACK for an unusable result.
 */
JSSP_API jssp_status jssp_ga_run(jssp_ga *ga, jssp_error *error);

/** Makes one generation, as jssp_ga_run() does. jssp_ga_stopped_by() says if the run ended. */
JSSP_API jssp_status jssp_ga_step(jssp_ga *ga, jssp_error *error);

/**
 * Copies in a warm start or a migrant, of the engine's instance. Before the first run it joins
 * the first generation; later it takes the place of the least fit member. The best schedule is
 * never worse than it after the next step.
 */
JSSP_API jssp_status jssp_ga_add_chromosome(jssp_ga *ga, const jssp_chromosome *chromosome,
                                            jssp_error *error);

/**
 * As jssp_ga_add_chromosome(), from a schedule.
 * @return #JSSP_ERROR_SCHEDULE with the first broken constraint.
 */
JSSP_API jssp_status jssp_ga_add_schedule(jssp_ga *ga, const jssp_schedule *schedule,
                                          jssp_error *error);

/** How many warm starts wait to be the first members of generation 0, or -1 for NULL. */
JSSP_API int32_t jssp_ga_warm_start_count(const jssp_ga *ga);

/** @}
 * @name Results
 * The engine owns what these return, until it next runs or is added to. Given NULL, or with no
 * result yet, they return NULL, -1 or NaN; counts begin at 0.
 * @{ */

/** The best schedule ever seen, by the objective. jssp_schedule_clone() keeps it. */
JSSP_API const jssp_schedule *jssp_ga_best_schedule(jssp_ga *ga);

/** The member that jssp_ga_best_schedule() comes from, whether or not it survived. */
JSSP_API const jssp_member *jssp_ga_best_member(const jssp_ga *ga);

/** The current members. */
JSSP_API const jssp_population *jssp_ga_population(const jssp_ga *ga);

/** The current member with the @p rank -th lowest objective, from 0: the ones to send abroad. */
JSSP_API const jssp_member *jssp_ga_ranked_member(jssp_ga *ga, int32_t rank);

/** The generations made in all runs, not counting generation 0. */
JSSP_API int64_t jssp_ga_generations(const jssp_ga *ga);

/** The generations made in the current or last run, not counting generation 0. */
JSSP_API int64_t jssp_ga_generations_in_run(const jssp_ga *ga);

/**
 * A value that the objective cannot go below. It rises as strategies prove more, and lasts over
 * later runs. For a custom objective it begins at minus infinity.
 */
JSSP_API double jssp_ga_lower_bound(const jssp_ga *ga);

/** Whether the best schedule meets that bound, so that none is better; false for NULL. */
JSSP_API bool jssp_ga_is_optimal(const jssp_ga *ga);

/** The members decoded in all runs. */
JSSP_API int64_t jssp_ga_evaluations(const jssp_ga *ga);

/** The wall-clock time of the current or last run. */
JSSP_API double jssp_ga_seconds(const jssp_ga *ga);

/** What ended the last run; #JSSP_STOP_NONE for NULL. */
JSSP_API jssp_stop jssp_ga_stopped_by(const jssp_ga *ga);

/** A static name for @p stop, such as "time" or "lower_bound". Never NULL. Thread-safe. */
JSSP_API const char *jssp_stop_name(jssp_stop stop);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
