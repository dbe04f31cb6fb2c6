/* Batch decoding against one chromosome at a time. */
#include "bench/plain_loop.h"
#include "bench/race.h"

#include <stdio.h>

enum { MOST_CHROMOSOMES = 40, GENES_PER_ROUND = 100000 };

typedef struct field {
    plain_shop *shop;
    jssp_decoder *semi_active, *active;
    jssp_chromosome *chromosomes[MOST_CHROMOSOMES];
    int count, repeats;
} field;

static int64_t in_batches(void *user, int round) {
    (void)round;
    const field *f = user;
    int64_t makespans[MOST_CHROMOSOMES] = {0};
    int64_t sum = 0;
    for (int repeat = 0; repeat < f->repeats; repeat++) {
        must(jssp_decode_makespans(f->semi_active, f->chromosomes, (size_t)f->count, makespans,
                                   &race_error));
        for (int i = 0; i < f->count; i++) {
            sum += makespans[i];
        }
    }
    return sum;
}

/* With the plain loop if there is no decoder. */
static int64_t one_at_a_time(const field *f, jssp_decoder *decoder, int repeats) {
    int64_t sum = 0;
    for (int repeat = 0; repeat < repeats; repeat++) {
        for (int i = 0; i < f->count; i++) {
            int64_t makespan = 0;
            if (decoder != NULL) {
                must(jssp_decode_makespan(decoder, f->chromosomes[i], &makespan, &race_error));
            } else {
                makespan = plain_makespan(f->shop, jssp_chromosome_genes(f->chromosomes[i]));
            }
            sum += makespan;
        }
    }
    return sum;
}

static int64_t plainly(void *user, int round) {
    (void)round;
    const field *f = user;
    return one_at_a_time(f, NULL, f->repeats);
}

static int64_t singly(void *user, int round) {
    (void)round;
    const field *f = user;
    return one_at_a_time(f, f->semi_active, f->repeats);
}

static int64_t actively(void *user, int round) {
    (void)round;
    const field *f = user;
    return one_at_a_time(f, f->active, 1);
}

static void measure(int32_t jobs, int32_t machines) {
    const int32_t length = jobs * machines;
    jssp_instance *instance = paper_instance(jobs, machines);
    field f = {.shop = plain_shop_create(instance)};
    f.count = length < GENES_PER_ROUND ? MOST_CHROMOSOMES : 4;
    f.repeats = 1 + GENES_PER_ROUND / (f.count * length);
    must(jssp_decoder_create(&f.semi_active, instance, JSSP_DECODING_SEMI_ACTIVE, &race_error));
    must(jssp_decoder_create(&f.active, instance, JSSP_DECODING_ACTIVE, &race_error));
    for (int i = 0; i < f.count; i++) {
        must(jssp_chromosome_create(&f.chromosomes[i], instance, &race_error));
        must(jssp_chromosome_randomize(f.chromosomes[i], (uint64_t)i, &race_error));
    }

    race_result results[3];
    race_result active;
    race((const contender_fn[]){in_batches, plainly, singly}, 3, &f, 0.4, results);
    race((const contender_fn[]){actively}, 1, &f, 0, &active);
    must_agree(&results[0], &results[1]);
    must_agree(&results[0], &results[2]);
    const double per_gene = 1e9 / ((double)length * f.count * f.repeats);
    printf("%6d x %-5d %7.2f %7.2f %7.2f %7.0f %12.2fx\n", jobs, machines,
           results[1].seconds * per_gene, results[2].seconds * per_gene,
           results[0].seconds * per_gene, active.seconds * per_gene * f.repeats,
           results[1].slowdown);

    for (int i = 0; i < f.count; i++) {
        jssp_chromosome_destroy(f.chromosomes[i]);
    }
    jssp_decoder_destroy(f.semi_active);
    jssp_decoder_destroy(f.active);
    plain_shop_destroy(f.shop);
    jssp_instance_destroy(instance);
}

int main(void) {
    static const int32_t sizes[][2] = {{6, 6},    {10, 10},   {20, 15},   {30, 20},
                                       {100, 20}, {100, 100}, {20000, 5}, {1000, 1000}};
    printf("Decoding, in nanoseconds per operation\n");
    printf("%14s %7s %7s %7s %7s %13s\n", "", "plain", "single", "batch", "active",
           "plain / batch");
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        measure(sizes[i][0], sizes[i][1]);
    }
    return 0;
}
