/* What the engine offers the library's own strategies and presets beyond strategy.h. Each part is
 * the internal equal of something that a user does with a user pointer. */
#ifndef JSSP_GA_TOOLKIT_H
#define JSSP_GA_TOOLKIT_H

#include "base/pool.h"
#include "base/random.h"

#include <jssp/ga.h>

/* Something that the engine creates on demand and owns. The address of a static const descriptor
 * is its key. `create` returns NULL, with the error set, if it fails. */
typedef struct jssp_resource {
    void *(*create)(const jssp_instance *instance, jssp_error *error);
    void (*destroy)(void *resource);
} jssp_resource;

typedef enum jssp_aim_kind { JSSP_AIM_MAKESPAN, JSSP_AIM_TARDINESS, JSSP_AIM_CUSTOM } jssp_aim_kind;

/* What a run minimizes. */
typedef struct jssp_aim {
    jssp_aim_kind kind;
    jssp_objective_fn objective; /* Never NULL, also for the makespan. */
    void *user;
    double lower_bound; /* Minus infinity for a custom objective. */
    double goal;        /* The run ends at or below it: the larger of lower bound and target. */
} jssp_aim;

/* For strategies. The context must not be NULL. */

/* This call's own stream. */
jssp_random *jssp_context_random(jssp_context *context);

uint64_t jssp_context_seed(const jssp_context *context);

const jssp_aim *jssp_context_aim(const jssp_context *context);

static inline bool jssp_context_minimizes_makespan(const jssp_context *context) {
    return jssp_context_aim(context)->kind == JSSP_AIM_MAKESPAN;
}

/* This worker's own copy of the resource. NULL if it cannot be created, and the strategy then
 * returns jssp_context_error(context)->status. */
void *jssp_context_workspace(jssp_context *context, const jssp_resource *kind);

/* The engine-wide copy, or NULL if jssp_ga_attach() has not made one. Parallel strategies share
 * it, so they only read it or bring their own lock. */
void *jssp_context_attachment(const jssp_context *context, const jssp_resource *kind);

/* Runs task(index, worker, user) for each index below `count`: on the engine's threads if they are
 * idle, as when a generation has a single child, and otherwise here, as this context's worker. */
void jssp_context_parallel_for(jssp_context *context, int32_t count, jssp_task_fn task, void *user);

/* The most tasks that jssp_context_parallel_for() would run at once. */
int32_t jssp_context_parallel_width(const jssp_context *context);

/* For those tasks, from any thread: jssp_context_should_stop(), and the workspace of the worker
 * that the task was given (NULL, with the error set, if it cannot be created). */
bool jssp_task_should_stop(const jssp_context *context);
void *jssp_task_workspace(const jssp_context *context, int32_t worker, const jssp_resource *kind,
                          jssp_error *error);

/* For presets and option setters. */

/* What a planner knows before a generation. */
typedef struct jssp_outlook {
    const jssp_instance *instance;
    const jssp_aim *aim;
    const jssp_population *population; /* Empty before generation 0. */
    const jssp_member *best;           /* NULL before generation 0, unless there is a warm start. */
    int32_t warm_starts;               /* They will be the first members of generation 0. */
    int32_t threads;
    int64_t generation;       /* The one to be made, counting on over later runs. */
    int64_t generations_done; /* In this run, not counting generation 0. */
    int64_t generation_limit; /* 0 for none. */
    double time_limit;        /* Infinity for none. */
    double seconds_left;
    double progress;
} jssp_outlook;

typedef struct jssp_plan {
    int32_t population_size, child_count;
} jssp_plan;

/* Called on the running thread before every generation. The plan arrives with the user's settings,
 * which the engine keeps, and 0 where the planner is to choose a number of at least 1. */
typedef jssp_status (*jssp_planner_fn)(const jssp_outlook *outlook, jssp_plan *plan, void *user,
                                       jssp_error *error);

/* An engine with empty slots, no planner, and crossover and mutation rates of 1. */
jssp_status jssp_ga_allocate(jssp_ga **ga, const jssp_instance *instance, jssp_error *error);

void jssp_ga_set_planner(jssp_ga *ga, jssp_planner_fn planner, void *user);

/* What applies while the user has set neither limit; 0 for none. */
void jssp_ga_set_default_limits(jssp_ga *ga, int64_t generations, double seconds);

/* Fails for NULL, and from inside a strategy. `caller` names the public function. */
jssp_status jssp_ga_check_idle(const jssp_ga *ga, const char *caller, jssp_error *error);

/* Fails, naming the setting as `what`, unless least <= value <= most. */
jssp_status jssp_check_range(const char *what, double value, double least, double most,
                             jssp_error *error);

/* The engine-wide copy of the resource, created at the first call. NULL, with the error set, if
 * that fails. Not from inside a strategy. */
void *jssp_ga_attach(jssp_ga *ga, const jssp_resource *kind, jssp_error *error);

/* Has the present members weighed again before the next generation. */
void jssp_ga_expire_fitness(jssp_ga *ga);

#endif
