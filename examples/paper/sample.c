#include "sample.h"

#include "program.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct sampler {
    sample *taken;
    jssp_chromosome *solution;
    jssp_decoder *decoder;
    jssp_mio_scorer *scorers[METRIC_COUNT];
} sampler;

static int64_t makespan_of(const sampler *s) {
    int64_t makespan = 0;
    must(jssp_decode_makespan(s->decoder, s->solution, &makespan, &last_error));
    return makespan;
}

static void take_solution(const sampler *s) {
    const double makespan = (double)makespan_of(s);
    for (int metric = 0; metric < METRIC_COUNT; metric++) {
        int64_t score = 0;
        must(jssp_mio_score_chromosome(s->scorers[metric], s->solution, &score, &last_error));
        s->taken->points[metric][s->taken->count] = (point){(double)score, makespan};
    }
    s->taken->count++;
}

/* Reads the next line that is not blank into the solution. False at the end of the file. */
static bool read_solution(const sampler *s, FILE *file, const char *path, int *line_number) {
    enum { LONGEST_LINE = 4096 };
    static const char separators[] = " ,\t\r\n";
    char line[LONGEST_LINE];
    int32_t jobs[LONGEST_LINE];
    size_t count = 0;
    while (count == 0 && fgets(line, sizeof line, file) != NULL) {
        ++*line_number;
        for (char *word = strtok(line, separators); word != NULL; word = strtok(NULL, separators)) {
            char *end = NULL;
            const long job = strtol(word, &end, 10);
            if (*end != '\0' || job < 0 || job > INT32_MAX) {
                quit("%s:%d: gene %d is not a job number", path, *line_number, (int)count);
            }
            jobs[count++] = (int32_t)job;
        }
    }
    if (count > 0 && jssp_chromosome_set_jobs(s->solution, jobs, count, &last_error) != JSSP_OK) {
        quit("%s:%d: %s", path, *line_number, last_error.message);
    }
    return count > 0;
}

static void take_from_file(const sampler *s, const char *path, int64_t optimum) {
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        quit("cannot read %s: %s", path, strerror(errno));
    }
    int64_t total = 0;
    int line_number = 0;
    for (; read_solution(s, file, path, &line_number); total++) {
        if (makespan_of(s) != optimum) {
            quit("%s:%d: the makespan is %lld, not the optimum %lld", path, line_number,
                 (long long)makespan_of(s), (long long)optimum);
        }
    }
    if (total == 0 || fseek(file, 0, SEEK_SET) != 0) {
        quit("%s is not a file of solutions", path);
    }
    for (int64_t index = 0; index < total && read_solution(s, file, path, &line_number); index++) {
        if (index * GOOD_COUNT / total >= s->taken->count - RANDOM_COUNT) {
            take_solution(s);
        }
    }
    (void)fclose(file);
}

static int32_t random_below(uint64_t *state, int32_t bound) {
    *state = *state * UINT64_C(6364136223846793005) + 1; /* Knuth's multiplier. */
    return (int32_t)((*state >> 33) % (uint64_t)bound);
}

/* The solver gives one solution. A walk that never lengthens it gives others as good. */
static void take_from_solver(const sampler *s, const jssp_instance *instance) {
    enum { MOVES_BETWEEN = 200 };
    jssp_schedule *best = NULL;
    must(jssp_solve(&best, instance, 0.5, &last_error));
    must(jssp_chromosome_set_schedule(s->solution, best, &last_error));
    uint64_t state = 1;
    for (int move = 1; move <= GOOD_COUNT * MOVES_BETWEEN; move++) {
        const int32_t from = random_below(&state, jssp_chromosome_length(s->solution));
        const int32_t to = random_below(&state, jssp_chromosome_length(s->solution));
        must(jssp_chromosome_move(s->solution, from, to, &last_error));
        if (makespan_of(s) > jssp_schedule_makespan(best)) {
            must(jssp_chromosome_move(s->solution, to, from, &last_error));
        }
        if (move % MOVES_BETWEEN == 0) {
            take_solution(s);
        }
    }
    jssp_schedule_destroy(best);
}

sample *take_sample(const jssp_instance *instance, const char *path, int64_t optimum) {
    sampler s = {.taken = allocate(1, sizeof(sample))};
    must(jssp_chromosome_create(&s.solution, instance, &last_error));
    must(jssp_decoder_create(&s.decoder, instance, JSSP_DECODING_SEMI_ACTIVE, &last_error));
    for (int metric = 0; metric < METRIC_COUNT; metric++) {
        must(jssp_mio_scorer_create(&s.scorers[metric], instance, (jssp_mio_metric)metric,
                                    &last_error));
    }
    for (uint64_t seed = 1; seed <= RANDOM_COUNT; seed++) {
        must(jssp_chromosome_randomize(s.solution, seed, &last_error));
        take_solution(&s);
    }
    if (path != NULL) {
        take_from_file(&s, path, optimum);
    } else {
        take_from_solver(&s, instance);
    }
    for (int metric = 0; metric < METRIC_COUNT; metric++) {
        jssp_mio_scorer_destroy(s.scorers[metric]);
    }
    jssp_decoder_destroy(s.decoder);
    jssp_chromosome_destroy(s.solution);
    return s.taken;
}

double correlation(const point *points, int count) {
    point mean = {0, 0};
    for (int i = 0; i < count; i++) {
        mean.x += points[i].x / count;
        mean.y += points[i].y / count;
    }
    double xx = 0, yy = 0, xy = 0;
    for (int i = 0; i < count; i++) {
        const double x = points[i].x - mean.x, y = points[i].y - mean.y;
        xx += x * x;
        yy += y * y;
        xy += x * y;
    }
    return xy / sqrt(xx * yy);
}
