/* The parts of a generation that run in parallel: making members, and weighing them.
 *
 * A pass gives the result that one thread would, going through the members in order and ending at
 * the first that fails or reaches the goal. Whatever other threads did beyond it is discarded. */
#include "base/clock.h"
#include "base/error.h"
#include "base/numbers.h"
#include "ga/engine.h"
#include "model/chromosome.h"
#include "model/decoder.h"

#include <math.h>
#include <string.h>

enum {
    BATCH = 4, /* Members that are decoded together. */
    NO_FAILURE = INT32_MAX
};

/* A shorter pass loses more by passing its data between processors than it gains. */
static const double SHORTEST_SHARED_SECONDS = 300e-6;

/* Weighing goes on for this long in spite of a stop, so that members seldom lack a fitness. */
static const double WEIGHING_GRACE_SECONDS = 0.02;

typedef struct pass {
    jssp_ga *ga;
    jssp_member *members;
    int32_t count, batch;
    void (*work)(const struct pass *, jssp_context *, int32_t first, int32_t end);
    double start;
    int32_t done_by_caller;
} pass;

static void stop_after(jssp_ga *ga, int32_t index) {
    /* A run against the clock does not repeat anyway, so nobody need finish. */
    const int last = isfinite(ga->run.time_limit) ? -1 : index;
    int wanted = ga->last_wanted;
    while (last < wanted && !atomic_compare_exchange_weak(&ga->last_wanted, &wanted, last)) {
    }
}

/* Returns whether the step for this member succeeded, and remembers it if not. */
static bool succeeded(jssp_context *context, int32_t index, jssp_status status) {
    if (status != JSSP_OK && index < context->failed_index) {
        context->failed_index = index;
        context->failure = context->error;
        stop_after(context->ga, index);
    }
    return status == JSSP_OK;
}

static jssp_status initialize(jssp_context *context, int32_t index, jssp_chromosome *chromosome) {
    const jssp_ga *ga = context->ga;
    if (index < ga->warm_start_count) {
        return jssp_chromosome_copy(chromosome, ga->warm_starts[index].chromosome, &context->error);
    }
    const int64_t call = ga->slots.calls[JSSP_SLOT_INITIALIZATION] + index - ga->warm_start_count;
    void *user = jssp_context_begin(context, JSSP_SLOT_INITIALIZATION, index, call);
    return jssp_context_end(context, ga->slots.initialize(context, chromosome, user));
}

static jssp_status breed(jssp_context *context, int32_t index, jssp_chromosome *child) {
    const jssp_ga *ga = context->ga;
    const jssp_recipe *recipe = &ga->recipes[index];
    const jssp_chromosome *first = ga->population.members[ga->picks[index]].chromosome;
    const jssp_chromosome *second = ga->population.members[ga->picks[index ^ 1]].chromosome;
    JSSP_TRY(jssp_chromosome_copy(child, first, &context->error));
    if (recipe->crossover_call >= 0) {
        void *user =
            jssp_context_begin(context, JSSP_SLOT_CROSSOVER, index, recipe->crossover_call);
        JSSP_TRY(jssp_context_end(context, ga->slots.cross(context, first, second, child, user)));
    }
    if (recipe->mutation_call >= 0) {
        void *user = jssp_context_begin(context, JSSP_SLOT_MUTATION, index, recipe->mutation_call);
        JSSP_TRY(jssp_context_end(context, ga->slots.mutate(context, child, user)));
    }
    return JSSP_OK;
}

static jssp_status improve(jssp_context *context, int32_t index, jssp_chromosome *chromosome) {
    const jssp_slots *slots = &context->ga->slots;
    void *user = jssp_context_begin(context, JSSP_SLOT_IMPROVEMENT, index,
                                    slots->calls[JSSP_SLOT_IMPROVEMENT] + index);
    return jssp_context_end(context, slots->improve(context, chromosome, user));
}

static jssp_status weigh(jssp_context *context, int32_t index, jssp_member *member) {
    const jssp_slots *slots = &context->ga->slots;
    void *user = jssp_context_begin(context, JSSP_SLOT_FITNESS, index,
                                    slots->calls[JSSP_SLOT_FITNESS] + index);
    double fitness = NAN;
    jssp_status status = slots->weigh(context, member, &fitness, user);
    if (status == JSSP_OK && !isfinite(fitness)) {
        status =
            JSSP_FAIL(&context->error, JSSP_ERROR_CALLBACK, "the fitness is %s, but must be finite",
                      isnan(fitness) ? "NaN" : "infinite");
    }
    JSSP_TRY(jssp_context_end(context, status));
    member->fitness = fitness;
    return JSSP_OK;
}

static jssp_status make_genes(jssp_context *context, int32_t index, jssp_member *member) {
    const jssp_ga *ga = context->ga;
    JSSP_TRY(jssp_context_equip(context, &context->error));
    if (member->chromosome == NULL) {
        JSSP_TRY(jssp_chromosome_create(&member->chromosome, ga->instance, &context->error));
    }
    JSSP_TRY(ga->population.size == 0 ? initialize(context, index, member->chromosome)
                                      : breed(context, index, member->chromosome));
    return ga->slots.improve != NULL ? improve(context, index, member->chromosome) : JSSP_OK;
}

static void decode_makespans(jssp_context *context, jssp_member *members, int32_t count) {
    jssp_chromosome *chromosomes[BATCH] = {NULL};
    int64_t makespans[BATCH];
    for (int32_t i = 0; i < count; i++) {
        chromosomes[i] = members[i].chromosome;
    }
    jssp_decoder_run_many(context->decoder, chromosomes, (size_t)count, makespans);
    for (int32_t i = 0; i < count; i++) {
        members[i].makespan = makespans[i];
        members[i].objective = (double)makespans[i];
    }
}

static jssp_status finish(jssp_context *context, int32_t index, jssp_member *member) {
    jssp_ga *ga = context->ga;
    if (ga->aim.kind != JSSP_AIM_MAKESPAN) {
        JSSP_TRY(jssp_ga_evaluate(context, member->chromosome, member, &context->error));
    }
    member->id = ga->next_id + index;
    member->fitness = NAN;
    if (ga->population.size > 0) { /* The first generation is weighed when it is whole. */
        JSSP_TRY(weigh(context, index, member));
    }
    ga->recipes[index].finished = true;
    if (member->objective <= ga->aim.goal) {
        stop_after(ga, index);
    }
    return JSSP_OK;
}

/* Decoding a long chromosome would keep a stop waiting. So it is dropped, unless it is the one
 * member that a run must give, or a child that may have gained something. */
static bool is_worth_decoding(const jssp_ga *ga, int32_t index, const jssp_chromosome *chromosome) {
    if (chromosome->length <= JSSP_QUICKLY_DECODED || !jssp_ga_is_interrupted(ga)) {
        return true;
    }
    if (ga->population.size == 0) {
        return index == 0;
    }
    const jssp_chromosome *parent = ga->population.members[ga->picks[index]].chromosome;
    return memcmp(chromosome->genes, parent->genes,
                  (size_t)parent->length * sizeof *parent->genes) != 0;
}

static void make_batch(const pass *making, jssp_context *context, int32_t first, int32_t end) {
    const jssp_ga *ga = making->ga;
    int32_t ready = first;
    while (ready < end &&
           (ready == 0 || (ready <= ga->last_wanted && !jssp_ga_is_interrupted(ga))) &&
           succeeded(context, ready, make_genes(context, ready, &making->members[ready])) &&
           is_worth_decoding(ga, ready, making->members[ready].chromosome)) {
        ready++;
    }
    if (ready > first && ga->aim.kind == JSSP_AIM_MAKESPAN) {
        decode_makespans(context, making->members + first, ready - first);
    }
    for (int32_t index = first; index < ready; index++) {
        if (!succeeded(context, index, finish(context, index, &making->members[index]))) {
            break;
        }
    }
}

static void weigh_batch(const pass *weighing, jssp_context *context, int32_t first, int32_t end) {
    jssp_ga *ga = weighing->ga;
    for (int32_t index = first; index < end && index <= ga->last_wanted; index++) {
        if (jssp_ga_is_interrupted(ga) &&
            jssp_clock_seconds() > weighing->start + WEIGHING_GRACE_SECONDS) {
            ga->last_wanted = -1;
        } else if (succeeded(context, index, jssp_context_equip(context, &context->error))) {
            succeeded(context, index, weigh(context, index, &weighing->members[index]));
        }
    }
}

static void run_task(int32_t task, int32_t worker, void *user) {
    pass *shared = user;
    const int32_t first = task * shared->batch;
    const int32_t end = jssp_min32(first + shared->batch, shared->count);
    shared->work(shared, &shared->ga->contexts[worker], first, end);
    if (worker == 0) {
        shared->done_by_caller += end - first;
    }
}

static jssp_status first_failure(const jssp_ga *ga, int32_t last_wanted, jssp_error *error) {
    const jssp_context *first = &ga->contexts[0];
    for (int32_t worker = 1; worker < ga->threads; worker++) {
        if (ga->contexts[worker].failed_index < first->failed_index) {
            first = &ga->contexts[worker];
        }
    }
    if (first->failed_index == NO_FAILURE ||
        (last_wanted >= 0 && first->failed_index > last_wanted)) {
        return JSSP_OK;
    }
    return JSSP_FAIL(error, first->failure.status, "%s", first->failure.message);
}

/* Runs on the pool if the last pass of this kind, at `pace` seconds a member, says that it pays.
 * Gives the pass's final ga->last_wanted. */
static jssp_status run_pass(pass *todo, double *pace, int32_t *last_wanted, jssp_error *error) {
    jssp_ga *ga = todo->ga;
    const int32_t tasks = (todo->count + todo->batch - 1) / todo->batch;
    for (int32_t worker = 0; worker < ga->threads; worker++) {
        ga->contexts[worker].failed_index = NO_FAILURE;
    }
    ga->pool_is_busy = tasks > 1 && *pace * todo->count >= SHORTEST_SHARED_SECONDS;
    todo->start = jssp_clock_seconds();
    jssp_pool_run(ga->pool_is_busy ? ga->pool : NULL, tasks, run_task, todo);
    ga->pool_is_busy = false;
    /* Rising slowly keeps one interrupted pass from waking the threads for nothing. */
    const double measured =
        (jssp_clock_seconds() - todo->start) / jssp_max32(todo->done_by_caller, 1);
    *pace = *pace > 0 ? fmin(measured, 2 * *pace) : measured;
    *last_wanted = atomic_exchange(&ga->last_wanted, INT32_MAX);
    return first_failure(ga, *last_wanted, error);
}

/* Moves the finished members among the first `count` to the front, and returns their number. */
static int32_t gather(jssp_ga *ga, jssp_member *members, int32_t count) {
    int32_t kept = 0;
    for (int32_t index = 0; index < count; index++) {
        if (ga->recipes[index].finished) {
            const jssp_member member = members[index];
            members[index] = members[kept];
            members[kept++] = member;
        }
    }
    return kept;
}

static void count_calls(jssp_ga *ga, int32_t members) {
    int64_t *calls = ga->slots.calls;
    calls[JSSP_SLOT_IMPROVEMENT] += ga->slots.improve != NULL ? members : 0;
    if (ga->population.size == 0) {
        calls[JSSP_SLOT_INITIALIZATION] += jssp_max32(0, members - ga->warm_start_count);
        return;
    }
    calls[JSSP_SLOT_FITNESS] += members;
    for (int32_t index = 0; index < members; index++) {
        calls[JSSP_SLOT_CROSSOVER] += ga->recipes[index].crossover_call >= 0;
        calls[JSSP_SLOT_MUTATION] += ga->recipes[index].mutation_call >= 0;
    }
}

jssp_status jssp_ga_make_members(jssp_ga *ga, int32_t count, int32_t *made, jssp_error *error) {
    const int32_t length = ga->instance->operation_count;
    const bool searches = ga->slots.improve != NULL;
    const int32_t batch = searches || length > JSSP_QUICKLY_DECODED ? 1 : BATCH;
    pass making = {ga, ga->population.members + ga->population.size, count, batch, make_batch, 0,
                   0};
    for (int32_t index = 0; index < count; index++) {
        ga->recipes[index].finished = false;
    }
    if (ga->best.found && ga->best.member.objective <= ga->aim.goal) {
        ga->last_wanted = -1; /* A warm start is good enough already. */
    }
    if (ga->population.size == 0) {
        ga->making_pace = 5e-9 * length; /* A guess, until there is a measurement. */
    }
    double search_pace = INFINITY;
    int32_t last = 0;
    const jssp_status status =
        run_pass(&making, searches ? &search_pace : &ga->making_pace, &last, error);
    const int32_t wanted = last >= 0 && last < count ? last + 1 : count;
    /* Strategies have seen these ids, so they are spent even if the pass has failed. */
    ga->next_id += count;
    JSSP_TRY(status);
    count_calls(ga, wanted);
    *made = gather(ga, making.members, wanted);
    ga->evaluations += *made;
    return JSSP_OK;
}

jssp_status jssp_ga_weigh_population(jssp_ga *ga, jssp_error *error) {
    pass weighing = {ga, ga->population.members, ga->population.size, BATCH, weigh_batch, 0, 0};
    int32_t last = 0;
    ga->fitness_is_current = false;
    JSSP_TRY(run_pass(&weighing, &ga->weighing_pace, &last, error));
    ga->slots.calls[JSSP_SLOT_FITNESS] += weighing.count;
    ga->fitness_is_current = last == INT32_MAX;
    return JSSP_OK;
}
