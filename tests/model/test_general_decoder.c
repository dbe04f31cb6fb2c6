/* Both decoders and the lower bound on shops that mix all features, against the slow rule. */
#include "support/brute_force.h"
#include "support/small_shop.h"

typedef struct trial {
    jssp_random random;
    small_shop shop;
    jssp_instance *instance;
    jssp_chromosome *chromosome;
} trial;

static trial begin_trial(uint64_t seed, int32_t most_operations) {
    trial t = {.random = {seed}};
    t.shop = random_small_shop(&t.random, most_operations, random_features(&t.random));
    t.instance = small_shop_instance(&t.shop);
    ASSERT_OK(jssp_chromosome_create(&t.chromosome, t.instance, &test_error));
    return t;
}

static void end_trial(trial *t) {
    jssp_chromosome_destroy(t->chromosome);
    jssp_instance_destroy(t->instance);
}

/* The decoder's other answers must agree with the schedule, which must be valid. */
static jssp_schedule *decode(const trial *t, jssp_decoding decoding) {
    jssp_decoder *decoder = NULL;
    jssp_schedule *schedule = NULL;
    int64_t completions[SMALL_OPERATIONS];
    int64_t makespans[3];
    ASSERT_OK(jssp_decoder_create(&decoder, t->instance, decoding, &test_error));
    ASSERT_OK(jssp_decode_makespan(decoder, t->chromosome, makespans, &test_error));
    ASSERT_OK(jssp_decode_makespans(decoder, (jssp_chromosome *[]){t->chromosome, t->chromosome}, 2,
                                    makespans + 1, &test_error));
    ASSERT_OK(jssp_decode_completions(decoder, t->chromosome, completions,
                                      (size_t)t->shop.job_count, &test_error));
    ASSERT_OK(jssp_decode_schedule(&schedule, decoder, t->chromosome, &test_error));
    ASSERT_OK(jssp_schedule_validate(schedule, &test_error));
    ck_assert(slow_is_valid(&t->shop, schedule));
    for (int32_t job = 0; job < t->shop.job_count; job++) {
        ck_assert_int_eq(completions[job], jssp_schedule_job_completion(schedule, job));
    }
    for (int i = 0; i < 3; i++) {
        ck_assert_int_eq(makespans[i], (int64_t)latest_completion(t->instance, completions, NULL));
    }
    ck_assert_int_eq(makespans[0], jssp_schedule_makespan(schedule));
    ck_assert(jssp_schedule_weighted_tardiness(schedule) ==
              total_tardiness(t->instance, completions, NULL));
    jssp_decoder_destroy(decoder);
    return schedule;
}

/* Appends the operation where it ends first, and among equals where it is the least work. */
static void append_on_best_machine(const small_shop *shop, slow_plan *plan, int32_t at) {
    const small_operation *own = &shop->operations[at];
    slow_plan best = *plan;
    for (int32_t index = 0; index < own->choice_count; index++) {
        const int32_t machine = own->machines[index];
        slow_plan tried = *plan;
        if (!slow_can_run(shop, at, machine)) {
            continue;
        }
        slow_append(shop, &tried, at, machine);
        if (best.machine[at] == NONE || tried.end[at] < best.end[at] ||
            (tried.end[at] == best.end[at] &&
             tried.setup[at] + own->duration[machine] <
                 best.setup[at] + own->duration[best.machine[at]])) {
            best = tried;
        }
    }
    *plan = best;
}

/* Sets random genes that need no holding back, and leaves about half the choices open. */
static slow_plan set_random_solution(trial *t) {
    int32_t order[SMALL_OPERATIONS];
    slow_random_order(&t->shop, &t->random, order);
    ASSERT_OK(jssp_chromosome_set_genes(t->chromosome, order, (size_t)t->shop.operation_count,
                                        &test_error));
    slow_plan plan = slow_empty_plan(&t->shop);
    for (int32_t place = 0; place < t->shop.operation_count; place++) {
        const int32_t at = order[place];
        if (plan.machine[at] == NONE && jssp_random_below(&t->random, 2) == 0) {
            append_on_best_machine(&t->shop, &plan, at);
        } else if (plan.machine[at] == NONE) {
            slow_append(&t->shop, &plan, at, slow_random_machine(&t->shop, &t->random, at));
            ASSERT_OK(
                jssp_chromosome_set_machine(t->chromosome, at, plan.machine[at], &test_error));
        }
    }
    return plan;
}

START_TEST(semi_active_decoding_is_the_slow_rule) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        trial t = begin_trial(seed, 16);
        const slow_plan plan = set_random_solution(&t);
        jssp_schedule *schedule = decode(&t, JSSP_DECODING_SEMI_ACTIVE);
        for (int32_t at = 0; at < t.shop.operation_count; at++) {
            int64_t setup_start = plan.start[at];
            for (int64_t left = plan.setup[at]; left > 0;) {
                left -= slow_is_open(&t.shop, plan.machine[at], --setup_start);
            }
            ck_assert_msg(jssp_schedule_machine(schedule, at) == plan.machine[at] &&
                              jssp_schedule_start(schedule, at) == plan.start[at] &&
                              jssp_schedule_end(schedule, at) == plan.end[at] &&
                              jssp_schedule_setup(schedule, at) == plan.setup[at] &&
                              jssp_schedule_setup_start(schedule, at) == setup_start,
                          "seed %d, operation %d", (int)seed, at);
        }
        jssp_schedule_destroy(schedule);
        end_trial(&t);
    }
}
END_TEST

START_TEST(any_genes_decode_and_come_back_from_the_schedule) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        trial t = begin_trial(seed, 16);
        ASSERT_OK(jssp_chromosome_randomize(t.chromosome, seed, &test_error));
        jssp_schedule *first = decode(&t, (jssp_decoding)(seed % 2));
        ASSERT_OK(jssp_chromosome_set_schedule(t.chromosome, first, &test_error));
        jssp_schedule *again = decode(&t, JSSP_DECODING_SEMI_ACTIVE);
        for (int32_t at = 0; at < t.shop.operation_count; at++) {
            ck_assert_msg(jssp_schedule_machine(again, at) == jssp_schedule_machine(first, at) &&
                              jssp_schedule_start(again, at) <= jssp_schedule_start(first, at),
                          "seed %d, operation %d", (int)seed, at);
        }
        jssp_schedule_destroy(first);
        jssp_schedule_destroy(again);
        end_trial(&t);
    }
}
END_TEST

/* An operation goes in once its gene has come and all that it follows is placed. Where that frees
 * several at once, their order is left open, and this returns false. */
static bool place_holding_back(const trial *t, slow_plan *plan) {
    const small_shop *shop = &t->shop;
    int32_t genes_seen[SMALL_OPERATIONS] = {0};
    for (int32_t place = 0; place < shop->operation_count; place++) {
        genes_seen[shop->operations[jssp_chromosome_genes(t->chromosome)[place]].job]++;
        for (int32_t next = 0; next != NONE;) {
            next = NONE;
            for (int32_t at = 0; at < shop->operation_count; at++) {
                const small_operation *own = &shop->operations[at];
                if (own->step >= genes_seen[own->job] || !slow_is_next(shop, plan, at)) {
                    continue;
                }
                if (next != NONE) {
                    return false;
                }
                next = at;
            }
            if (next != NONE) {
                append_on_best_machine(shop, plan, next);
            }
        }
    }
    return true;
}

START_TEST(an_assembly_is_held_back_no_longer_than_it_must_be) {
    int compared = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        trial t = begin_trial(seed, 10);
        ASSERT_OK(jssp_chromosome_randomize(t.chromosome, seed, &test_error));
        slow_plan plan = slow_empty_plan(&t.shop);
        if (t.shop.now == 0 && place_holding_back(&t, &plan)) {
            jssp_schedule *schedule = decode(&t, JSSP_DECODING_SEMI_ACTIVE);
            for (int32_t at = 0; at < t.shop.operation_count; at++) {
                ck_assert_int_eq(jssp_schedule_start(schedule, at), plan.start[at]);
                compared += t.shop.operations[at].after_count;
            }
            jssp_schedule_destroy(schedule);
        }
        end_trial(&t);
    }
    ck_assert_int_gt(compared, 100);
}
END_TEST

/* Each operation could always go last on its machine, so without setups gaps only help. */
START_TEST(active_decoding_fills_gaps) {
    int earlier = 0;
    for (uint64_t seed = 0; seed < 3000; seed++) {
        trial t = begin_trial(seed, 16);
        const slow_plan plan = set_random_solution(&t);
        bool setups = false;
        for (int32_t at = 0; at < t.shop.operation_count; at++) {
            ASSERT_OK(jssp_chromosome_set_machine(t.chromosome, at, plan.machine[at], &test_error));
            setups |= t.shop.operations[at].family != NONE ||
                      t.shop.operations[at].setup[plan.machine[at]] > 0;
        }
        jssp_schedule *schedule = decode(&t, JSSP_DECODING_ACTIVE);
        for (int32_t at = 0; at < t.shop.operation_count && !setups; at++) {
            ck_assert_msg(jssp_schedule_start(schedule, at) <= plan.start[at], "seed %d",
                          (int)seed);
            earlier += jssp_schedule_start(schedule, at) < plan.start[at];
        }
        jssp_schedule_destroy(schedule);
        end_trial(&t);
    }
    ck_assert_int_gt(earlier, 300);
}
END_TEST

START_TEST(no_schedule_beats_the_optimum_nor_that_the_bound) {
    int tight = 0;
    int reached = 0;
    for (uint64_t seed = 0; seed < 400; seed++) {
        trial t = begin_trial(seed, 7);
        const int64_t optimum = (int64_t)slow_minimum(&t.shop, t.instance, latest_completion, NULL);
        ck_assert_msg(jssp_instance_lower_bound(t.instance) <= optimum, "seed %d", (int)seed);
        tight += jssp_instance_lower_bound(t.instance) == optimum;
        bool found = false;
        for (int round = 0; round < 10; round++) {
            (void)set_random_solution(&t);
            jssp_schedule *schedule = decode(&t, JSSP_DECODING_ACTIVE);
            ck_assert_int_ge(jssp_schedule_makespan(schedule), optimum);
            found |= jssp_schedule_makespan(schedule) == optimum;
            jssp_schedule_destroy(schedule);
        }
        reached += found;
        end_trial(&t);
    }
    ck_assert_int_gt(tight, 100);
    ck_assert_int_gt(reached, 300);
}
END_TEST

/* On one machine, job 1 follows the second operation of job 0, and both take no time. */
START_TEST(linked_operations_of_length_zero_share_a_moment) {
    jssp_instance *plain = NULL, *shop = NULL;
    jssp_builder *builder = NULL;
    jssp_chromosome *chromosome = NULL;
    jssp_decoder *decoder = NULL;
    jssp_schedule *schedule = NULL;
    ASSERT_OK(jssp_instance_create(&plain, 2, 1, (int32_t[]){2, 1}, (int32_t[]){0, 0, 0},
                                   (int64_t[]){3, 0, 0}, &test_error));
    ASSERT_OK(jssp_builder_create_from(&builder, plain, &test_error));
    ASSERT_OK(jssp_builder_set_setup(builder, 0, 0, 0, 2, &test_error));
    ASSERT_OK(jssp_builder_add_after(builder, 1, 0, 0, 1, &test_error));
    ASSERT_OK(jssp_builder_build(&shop, builder, &test_error));
    ASSERT_OK(jssp_chromosome_create(&chromosome, shop, &test_error));
    ASSERT_OK(jssp_decoder_create(&decoder, shop, JSSP_DECODING_SEMI_ACTIVE, &test_error));
    ASSERT_OK(jssp_decode_schedule(&schedule, decoder, chromosome, &test_error));
    ASSERT_OK(jssp_schedule_validate(schedule, &test_error));
    ck_assert_int_eq(jssp_schedule_makespan(schedule), 5);
    ck_assert_int_eq(jssp_schedule_machine_order(schedule, 0, NULL)[2], 2);
    jssp_schedule_destroy(schedule);
    jssp_decoder_destroy(decoder);
    jssp_chromosome_destroy(chromosome);
    jssp_builder_destroy(builder);
    jssp_instance_destroy(shop);
    jssp_instance_destroy(plain);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, linked_operations_of_length_zero_share_a_moment);
    tcase_add_test(tests, semi_active_decoding_is_the_slow_rule);
    tcase_add_test(tests, any_genes_decode_and_come_back_from_the_schedule);
    tcase_add_test(tests, an_assembly_is_held_back_no_longer_than_it_must_be);
    tcase_add_test(tests, active_decoding_fills_gaps);
    tcase_add_test(tests, no_schedule_beats_the_optimum_nor_that_the_bound);
}
