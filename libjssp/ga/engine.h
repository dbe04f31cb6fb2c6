/* The inside of the engine, shared by the files of this folder alone. */
#ifndef JSSP_GA_ENGINE_H
#define JSSP_GA_ENGINE_H

#include "base/sort.h"
#include "ga/population.h"
#include "ga/toolkit.h"

#include <stdatomic.h>

enum {
    JSSP_MAX_MEMBERS = 10000000,
    JSSP_QUICKLY_DECODED = 200000, /* Decoding more operations would keep a stop waiting. */
};

typedef enum jssp_slot {
    JSSP_SLOT_INITIALIZATION,
    JSSP_SLOT_SELECTION,
    JSSP_SLOT_CROSSOVER,
    JSSP_SLOT_MUTATION,
    JSSP_SLOT_IMPROVEMENT,
    JSSP_SLOT_FITNESS,
    JSSP_SLOT_SURVIVAL,
    JSSP_SLOT_OBSERVER,
    JSSP_SLOT_COUNT
} jssp_slot;

/* A list of the resources made so far. */
typedef struct jssp_holding {
    const jssp_resource *kind;
    void *resource;
    struct jssp_holding *next;
} jssp_holding;

/* One per worker. */
struct jssp_context {
    jssp_ga *ga;
    int32_t worker;

    /* The call under way. `index` is its child or member. */
    jssp_slot slot;
    int32_t index;
    int64_t call_number;
    jssp_random random;
    jssp_error error;

    /* This worker's lowest index to fail in the pass under way, and why. */
    int32_t failed_index;
    jssp_error failure;

    /* Made by jssp_context_equip(). */
    jssp_decoder *decoder;
    int32_t *scratch;

    jssp_holding *workspaces;
};

/* What is settled for a new member before any thread starts on it. */
typedef struct jssp_recipe {
    int64_t crossover_call, mutation_call; /* Negative where the step is left out. */
    bool finished;
} jssp_recipe;

/* A start that was added before the first generation. */
typedef struct jssp_warm_start {
    jssp_chromosome *chromosome;
    jssp_schedule *schedule; /* NULL if it came as a chromosome. */
} jssp_warm_start;

typedef struct jssp_slots {
    jssp_initialization_fn initialize;
    jssp_selection_fn select;
    jssp_crossover_fn cross;
    jssp_mutation_fn mutate;
    jssp_improvement_fn improve;
    jssp_fitness_fn weigh;
    jssp_survival_fn survive;
    jssp_observer_fn observe;
    void *user[JSSP_SLOT_COUNT];
    int64_t calls[JSSP_SLOT_COUNT]; /* Made so far. */
} jssp_slots;

typedef struct jssp_limits {
    int64_t generations; /* 0 for none. */
    double seconds;      /* 0 for none. */
} jssp_limits;

typedef struct jssp_run {
    bool under_way;
    int64_t generation_limit; /* 0 for none. */
    double time_limit;        /* Infinity for none. */
    double start, seconds, progress;
    int64_t generations, generations_since_best;
    jssp_stop stopped_by;
} jssp_run;

typedef struct jssp_best {
    bool found;
    jssp_member member;
    jssp_schedule *schedule;
    bool schedule_is_current; /* Otherwise it is decoded when somebody asks for it. */
} jssp_best;

struct jssp_ga {
    const jssp_instance *instance;

    uint64_t seed;
    int32_t threads;
    jssp_plan chosen_plan; /* The user's, with 0 for the planner to choose. */
    double crossover_rate, mutation_rate;
    bool reweigh;
    jssp_decoding decoding;
    jssp_aim aim;
    jssp_limits limits, default_limits;
    int64_t stagnation_limit;
    double target;
    jssp_slots slots;
    jssp_planner_fn planner;
    void *planner_user;
    jssp_holding *attachments;

    /* population.members has `capacity` entries: the population, then the children being made,
     * then spares. A chromosome is NULL until it is first needed. The arrays below match it. */
    jssp_population population;
    int32_t capacity;
    jssp_member *spare_members;
    jssp_recipe *recipes;
    int32_t *picks; /* Parents, then survivors. */
    bool *picked;
    jssp_keyed *ranking; /* Twice the capacity, for room to sort in. */
    bool ranking_is_current, fitness_is_current;

    jssp_warm_start *warm_starts;
    size_t warm_start_capacity;
    int32_t warm_start_count;

    jssp_best best;
    jssp_run run;
    int64_t generation; /* The one being made, or else the next. */
    int64_t evaluations, next_id;
    bool busy, observing;

    jssp_pool *pool;
    bool pool_is_busy;
    jssp_context *contexts;
    int32_t context_count;
    double making_pace, weighing_pace; /* Seconds per member on one thread, as last measured. */
    atomic_int last_wanted;            /* Calls for later members should stop. */
    atomic_bool stop_requested;
};

/* engine.c */

/* Allocates what every generation needs and the settings so far call for. */
jssp_status jssp_ga_prepare(jssp_ga *ga, jssp_error *error);

/* Makes room for this many members, children included. */
jssp_status jssp_ga_reserve(jssp_ga *ga, int32_t members, jssp_error *error);

/* Frees the chromosomes from this index on. */
void jssp_ga_trim(jssp_ga *ga, int32_t members);

void *jssp_holding_find(const jssp_holding *list, const jssp_resource *kind);
void *jssp_holding_obtain(jssp_holding **list, const jssp_resource *kind,
                          const jssp_instance *instance, jssp_error *error);

/* context.c */

jssp_status jssp_context_equip(jssp_context *context, jssp_error *error);

/* Readies the context for a strategy, and returns that slot's user pointer. */
void *jssp_context_begin(jssp_context *context, jssp_slot slot, int32_t index, int64_t call_number);

/* Passes a strategy's status on. For a failure, makes the context's error say where and why. */
jssp_status jssp_context_end(jssp_context *context, jssp_status status);

/* objective.c */

void jssp_ga_aim_at(jssp_ga *ga, jssp_aim_kind kind, jssp_objective_fn custom, void *user);

jssp_status jssp_ga_cost(const jssp_ga *ga, const int64_t *completions, double *objective,
                         jssp_error *error);

/* Decodes the chromosome and sets the makespan and the objective of `member`. */
jssp_status jssp_ga_evaluate(const jssp_context *context, const jssp_chromosome *chromosome,
                             jssp_member *member, jssp_error *error);

/* passes.c: the parts of a generation that run in parallel. */

/* Makes up to `count` members after the population, from `picks` and `recipes` if there is one
 * already. They are left side by side, with their number in `made`. Only for children may that
 * be 0, and only if the run is interrupted. */
jssp_status jssp_ga_make_members(jssp_ga *ga, int32_t count, int32_t *made, jssp_error *error);

/* Weighs the population, and sets fitness_is_current unless the run has to stop first. */
jssp_status jssp_ga_weigh_population(jssp_ga *ga, jssp_error *error);

/* generation.c */

jssp_status jssp_ga_first_generation(jssp_ga *ga, jssp_error *error);
jssp_status jssp_ga_next_generation(jssp_ga *ga, jssp_error *error);

/* run.c */

double jssp_ga_seconds_left(const jssp_ga *ga);

/* Whether the time is up or a stop was requested. */
bool jssp_ga_is_interrupted(const jssp_ga *ga);

/* results.c */

/* Keeps a copy of the member, and returns true, if it is the best so far. */
bool jssp_ga_offer(jssp_ga *ga, const jssp_member *member);

/* warm_start.c */

/* Offers each warm start as the best, before any strategy can change it. */
jssp_status jssp_ga_offer_warm_starts(jssp_ga *ga, jssp_error *error);

void jssp_ga_drop_warm_starts(jssp_ga *ga);

#endif
