/* Prints the time and peak memory of each stage, from reading to writing, for shops of several
 * sizes and shapes. Each stage is a process of its own, so that its peak is its own. It writes its
 * files in the current folder. */
#include "base/clock.h"

#include <jssp/jssp.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct shape {
    int32_t jobs, machines;
} shape;

static const shape shapes[] = {{100, 100}, {1000, 100}, {20000, 5}, {10, 10000}, {1000, 1000}};

/* What the stages after reading work on. */
typedef struct subject {
    shape size;
    jssp_instance *instance;
    jssp_chromosome *chromosome;
    jssp_schedule *schedule;
} subject;

typedef struct stage {
    const char *name;
    void (*run)(subject *, const struct stage *);
    const char *path;
    int variant;
} stage;

typedef struct cost {
    double milliseconds, megabytes;
} cost;

static jssp_error error;

static void require(bool holds, const char *message) {
    if (!holds) {
        (void)fprintf(stderr, "scale: %s\n", message);
        _exit(EXIT_FAILURE);
    }
}

static void must(jssp_status status) {
    require(status == JSSP_OK, error.message);
}

static void generate(subject *shop, const stage *step) {
    (void)step;
    must(jssp_instance_generate_random(&shop->instance, shop->size.jobs, shop->size.machines, 1,
                                       999, 1, &error));
}

static void write_inputs(subject *shop, const stage *step) {
    generate(shop, step);
    must(jssp_instance_write_file(shop->instance, "shop.txt", JSSP_FORMAT_AUTO, 0, &error));
    must(jssp_instance_write_file(shop->instance, "shop.csv", JSSP_FORMAT_AUTO, 0, &error));
}

static void read_instance(subject *shop, const stage *step) {
    must(jssp_instance_read_file(&shop->instance, step->path, NULL, &error));
}

static void decode(subject *shop, const stage *step) {
    jssp_decoder *decoder = NULL;
    must(jssp_decoder_create(&decoder, shop->instance, (jssp_decoding)step->variant, &error));
    must(jssp_decode_schedule(&shop->schedule, decoder, shop->chromosome, &error));
    jssp_decoder_destroy(decoder);
}

static void score(subject *shop, const stage *step) {
    jssp_mio_scorer *scorer = NULL;
    int64_t total = 0;
    must(jssp_mio_scorer_create(&scorer, shop->instance, (jssp_mio_metric)step->variant, &error));
    must(jssp_mio_score_schedule(scorer, shop->schedule, &total, &error));
    jssp_mio_scorer_destroy(scorer);
}

static void validate(subject *shop, const stage *step) {
    (void)step;
    must(jssp_schedule_validate(shop->schedule, &error));
}

static void write_schedule(subject *shop, const stage *step) {
    must(jssp_schedule_write_file(shop->schedule, step->path, &error));
}

static void read_schedule(subject *shop, const stage *step) {
    must(jssp_schedule_read_file(&shop->schedule, shop->instance, step->path, &error));
}

static const stage stages[] = {
    {"Read pairs", read_instance, "shop.txt", 0},
    {"Read instance CSV", read_instance, "shop.csv", 0},
    {"Decode, semi-active", decode, NULL, JSSP_DECODING_SEMI_ACTIVE},
    {"Decode, active", decode, NULL, JSSP_DECODING_ACTIVE},
    {"Footrule", score, NULL, JSSP_MIO_FOOTRULE},
    {"Rank footrule", score, NULL, JSSP_MIO_RANK_FOOTRULE},
    {"Kendall tau", score, NULL, JSSP_MIO_KENDALL},
    {"Validate", validate, NULL, 0},
    {"Write schedule CSV", write_schedule, "plan.csv", 0},
    {"Write schedule JSON", write_schedule, "plan.json", 0},
    {"Write chart", write_schedule, "plan.svg", 0},
    {"Read schedule CSV", read_schedule, "plan.csv", 0},
};

enum {
    SHAPES = sizeof shapes / sizeof *shapes,
    STAGES = sizeof stages / sizeof *stages,
    FIRST_DECODING = 2,
    RUNS = 3
};

static void prepare(subject *shop) {
    generate(shop, NULL);
    must(jssp_chromosome_create(&shop->chromosome, shop->instance, &error));
    must(jssp_chromosome_randomize(shop->chromosome, 1, &error));
    decode(shop, &stages[FIRST_DECODING]);
}

static double peak_megabytes(void) {
    struct rusage usage;
    require(getrusage(RUSAGE_SELF, &usage) == 0, "cannot read the peak memory");
#ifdef __APPLE__
    return (double)usage.ru_maxrss / 1e6;
#else
    return (double)usage.ru_maxrss * 1024 / 1e6;
#endif
}

static double milliseconds_of(subject *shop, const stage *step) {
    const double start = jssp_clock_seconds();
    step->run(shop, step);
    return 1000 * (jssp_clock_seconds() - start);
}

/* The results of earlier runs are kept, so that each run pays for fresh memory. */
static cost measure(subject *shop, const stage *step) {
    cost best = {.milliseconds = milliseconds_of(shop, step)};
    best.megabytes = peak_megabytes();
    for (int run = 1; run < RUNS && step->run != write_inputs; run++) {
        const double milliseconds = milliseconds_of(shop, step);
        best.milliseconds = milliseconds < best.milliseconds ? milliseconds : best.milliseconds;
    }
    return best;
}

static cost run_apart(shape size, const stage *step) {
    int ends[2];
    cost result = {0};
    require(pipe(ends) == 0, "cannot make a pipe");
    const pid_t child = fork();
    require(child >= 0, "cannot start a process");
    if (child == 0) {
        subject shop = {.size = size};
        if (step->run != write_inputs && step->run != read_instance) {
            prepare(&shop);
        }
        result = measure(&shop, step);
        _exit(write(ends[1], &result, sizeof result) < 0);
    }
    (void)close(ends[1]);
    require(read(ends[0], &result, sizeof result) == sizeof result, "a stage failed");
    (void)close(ends[0]);
    (void)waitpid(child, NULL, 0);
    return result;
}

static void print_table(const char *unit, cost costs[SHAPES][STAGES], bool memory) {
    printf("\n| %-19s |", unit);
    for (int column = 0; column < SHAPES; column++) {
        printf(" %d x %d |", shapes[column].jobs, shapes[column].machines);
    }
    printf("\n|---|");
    for (int column = 0; column < SHAPES; column++) {
        printf("--:|");
    }
    for (int row = 0; row < STAGES; row++) {
        printf("\n| %-19s |", stages[row].name);
        for (int column = 0; column < SHAPES; column++) {
            printf(" %9.1f |",
                   memory ? costs[column][row].megabytes : costs[column][row].milliseconds);
        }
    }
    printf("\n");
}

int main(void) {
    cost costs[SHAPES][STAGES];
    for (int column = 0; column < SHAPES; column++) {
        (void)fprintf(stderr, "%d jobs x %d machines\n", shapes[column].jobs,
                      shapes[column].machines);
        (void)run_apart(shapes[column], &(stage){.run = write_inputs});
        for (int row = 0; row < STAGES; row++) {
            costs[column][row] = run_apart(shapes[column], &stages[row]);
        }
    }
    print_table("Time (ms)", costs, false);
    print_table("Peak memory (MB)", costs, true);
    struct stat chart;
    require(stat("plan.svg", &chart) == 0, "the chart is missing");
    printf("\nThe chart of the last shop takes %.1f MB.\n", (double)chart.st_size / 1e6);
    return EXIT_SUCCESS;
}
