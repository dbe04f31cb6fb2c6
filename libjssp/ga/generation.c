/* One generation, from plan to observer. */
#include "base/error.h"
#include "base/numbers.h"
#include "ga/engine.h"

#include <string.h>

static jssp_status make_plan(jssp_ga *ga, jssp_plan *plan, jssp_error *error) {
    const jssp_outlook outlook = {
        .instance = ga->instance,
        .aim = &ga->aim,
        .population = &ga->population,
        .best = jssp_ga_best_member(ga),
        .warm_starts = ga->warm_start_count,
        .threads = ga->threads,
        .generation = ga->generation,
        .generations_done = ga->run.generations,
        .generation_limit = ga->run.generation_limit,
        .time_limit = ga->run.time_limit,
        .seconds_left = jssp_ga_seconds_left(ga),
        .progress = ga->run.progress,
    };
    const jssp_plan chosen = ga->chosen_plan;
    *plan = chosen;
    JSSP_TRY(ga->planner(&outlook, plan, ga->planner_user, error));
    plan->population_size =
        chosen.population_size > 0 ? chosen.population_size : jssp_max32(plan->population_size, 1);
    plan->child_count =
        chosen.child_count > 0 ? chosen.child_count : jssp_max32(plan->child_count, 1);
    return JSSP_OK;
}

/* Readies the running thread's context for a strategy that is called once a generation. */
static void *begin_call(jssp_ga *ga, jssp_slot slot) {
    return jssp_context_begin(&ga->contexts[0], slot, 0, ga->slots.calls[slot]++);
}

static jssp_status end_call(jssp_ga *ga, jssp_status status, jssp_error *error) {
    if (jssp_context_end(&ga->contexts[0], status) != JSSP_OK) {
        return JSSP_FAIL(error, status, "%s", ga->contexts[0].error.message);
    }
    return JSSP_OK;
}

/* So that a strategy which leaves a place unwritten is caught. */
static void clear_picks(jssp_ga *ga, int32_t count) {
    memset(ga->picks, -1, (size_t)count * sizeof *ga->picks);
}

static jssp_status check_picks(jssp_ga *ga, const char *role, int32_t count, int32_t choices) {
    for (int32_t i = 0; i < count; i++) {
        if (ga->picks[i] < 0 || ga->picks[i] >= choices) {
            return JSSP_FAIL(&ga->contexts[0].error, JSSP_ERROR_CALLBACK,
                             "%s %d is %d, but members run from 0 to %d", role, i, ga->picks[i],
                             choices - 1);
        }
    }
    return JSSP_OK;
}

static jssp_status select_parents(jssp_ga *ga, int32_t children, jssp_error *error) {
    const int32_t count = children + children % 2;
    clear_picks(ga, count);
    void *user = begin_call(ga, JSSP_SLOT_SELECTION);
    jssp_status status = ga->slots.select(ga->contexts, &ga->population, ga->picks, count, user);
    if (status == JSSP_OK) {
        status = check_picks(ga, "parent", count, ga->population.size);
    }
    return end_call(ga, status, error);
}

/* Deciding here who is crossed and mutated gives each call its number before any thread starts. */
static void write_recipes(jssp_ga *ga, int32_t children) {
    jssp_random random = jssp_random_stream(ga->seed, (uint64_t)ga->generation, UINT64_MAX);
    int64_t crossovers = ga->slots.calls[JSSP_SLOT_CROSSOVER];
    int64_t mutations = ga->slots.calls[JSSP_SLOT_MUTATION];
    bool crossed = false;
    for (int32_t child = 0; child < children; child++) {
        if (child % 2 == 0) {
            crossed = jssp_random_unit(&random) < ga->crossover_rate && ga->slots.cross != NULL;
        }
        const bool mutated =
            jssp_random_unit(&random) < ga->mutation_rate && ga->slots.mutate != NULL;
        ga->recipes[child].crossover_call = crossed ? crossovers++ : -1;
        ga->recipes[child].mutation_call = mutated ? mutations++ : -1;
    }
}

static jssp_status mark_survivors(jssp_ga *ga, int32_t count, int32_t candidates) {
    JSSP_TRY(check_picks(ga, "survivor", count, candidates));
    memset(ga->picked, 0, (size_t)candidates * sizeof *ga->picked);
    for (int32_t i = 0; i < count; i++) {
        if (ga->picked[ga->picks[i]]) {
            return JSSP_FAIL(&ga->contexts[0].error, JSSP_ERROR_CALLBACK,
                             "survivor %d repeats member %d", i, ga->picks[i]);
        }
        ga->picked[ga->picks[i]] = true;
    }
    return JSSP_OK;
}

/* The others go behind the survivors, where their chromosomes serve the next children. */
static void keep_survivors(jssp_ga *ga, int32_t count, int32_t candidates) {
    jssp_member *members = ga->population.members;
    const jssp_member *before =
        memcpy(ga->spare_members, members, (size_t)candidates * sizeof *members);
    int32_t next = 0;
    for (; next < count; next++) {
        members[next] = before[ga->picks[next]];
    }
    for (int32_t index = 0; next < candidates; index++) {
        members[next] = before[index];
        next += !ga->picked[index];
    }
    ga->population.size = count;
}

static jssp_status survive(jssp_ga *ga, int32_t places, int32_t children, jssp_error *error) {
    const jssp_population candidates = {ga->population.members, ga->population.size + children};
    const int32_t count = jssp_min32(places, candidates.size);
    clear_picks(ga, count);
    void *user = begin_call(ga, JSSP_SLOT_SURVIVAL);
    jssp_status status = ga->slots.survive(ga->contexts, &candidates, ga->picks, count, user);
    if (status == JSSP_OK) {
        status = mark_survivors(ga, count, candidates.size);
    }
    JSSP_TRY(end_call(ga, status, error));
    keep_survivors(ga, count, candidates.size);
    return JSSP_OK;
}

/* Offers the best of the new members, and returns whether it is the best so far. */
static bool offer_newcomers(jssp_ga *ga, int32_t count) {
    const jssp_member *newcomers = ga->population.members + ga->population.size;
    const jssp_member *best = newcomers;
    for (int32_t index = 1; index < count; index++) {
        best = jssp_member_is_better(&newcomers[index], best) ? &newcomers[index] : best;
    }
    return jssp_ga_offer(ga, best);
}

static jssp_status observe_and_advance(jssp_ga *ga, jssp_error *error) {
    jssp_status status = JSSP_OK;
    ga->ranking_is_current = false;
    if (ga->slots.observe != NULL) {
        void *user = begin_call(ga, JSSP_SLOT_OBSERVER);
        ga->observing = true;
        status = end_call(ga, ga->slots.observe(ga->contexts, &ga->population, user), error);
        ga->observing = false;
    }
    ga->generation++;
    return status;
}

/* The best member of the first generation was copied before it had a fitness. */
static void copy_fitness_to_best(jssp_ga *ga) {
    for (int32_t index = 0; index < ga->population.size; index++) {
        if (ga->population.members[index].id == ga->best.member.id) {
            ga->best.member.fitness = ga->population.members[index].fitness;
        }
    }
}

jssp_status jssp_ga_first_generation(jssp_ga *ga, jssp_error *error) {
    jssp_plan plan = {0};
    int32_t made = 0;
    JSSP_TRY(jssp_ga_offer_warm_starts(ga, error));
    JSSP_TRY(make_plan(ga, &plan, error));
    const int32_t size = jssp_max32(plan.population_size, ga->warm_start_count);
    JSSP_TRY(jssp_ga_reserve(ga, size, error));
    JSSP_TRY(jssp_ga_make_members(ga, size, &made, error));
    offer_newcomers(ga, made);
    ga->population.size = made;
    const jssp_status status = jssp_ga_weigh_population(ga, error);
    if (status != JSSP_OK) {
        ga->population.size = 0;
        return status;
    }
    copy_fitness_to_best(ga);
    jssp_ga_drop_warm_starts(ga);
    return observe_and_advance(ga, error);
}

jssp_status jssp_ga_next_generation(jssp_ga *ga, jssp_error *error) {
    jssp_plan plan = {0};
    int32_t made = 0;
    JSSP_TRY(make_plan(ga, &plan, error));
    JSSP_TRY(jssp_ga_reserve(ga, ga->population.size + plan.child_count, error));
    jssp_ga_trim(ga, ga->population.size + plan.child_count);
    if (ga->reweigh || !ga->fitness_is_current) {
        JSSP_TRY(jssp_ga_weigh_population(ga, error));
        if (!ga->fitness_is_current) {
            return JSSP_OK; /* The run is about to stop. */
        }
    }
    JSSP_TRY(select_parents(ga, plan.child_count, error));
    write_recipes(ga, plan.child_count);
    JSSP_TRY(jssp_ga_make_members(ga, plan.child_count, &made, error));
    if (made == 0) {
        return JSSP_OK; /* The run is about to stop. */
    }
    const bool improved = offer_newcomers(ga, made);
    JSSP_TRY(survive(ga, plan.population_size, made, error));
    ga->run.generations++;
    ga->run.generations_since_best = improved ? 0 : ga->run.generations_since_best + 1;
    return observe_and_advance(ga, error);
}
