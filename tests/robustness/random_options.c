#include "random_options.h"

#include "base/error.h"
#include "inspect.h"

#include <stdio.h>
#include <unistd.h>

static bool see_progress(const jssp_result *result, void *options) {
    ck_assert(result_is_sound(result, options));
    return jssp_schedule_makespan(jssp_result_schedule(result)) % 2 == 0;
}

static bool stop_at_once(void *user) {
    (void)user;
    return true;
}

/* A setter that fails must leave the options usable, so only the solver's status counts. */
static void set_solve_options(jssp_solve_options *options, arguments with,
                              const jssp_schedule *start) {
    (void)jssp_solve_options_set_time_limit(options, with.real, with.error);
    (void)jssp_solve_options_set_generation_limit(options, with.size, with.error);
    (void)jssp_solve_options_set_target(options, with.real * 40, with.error);
    (void)jssp_solve_options_set_seed(options, with.seed, with.error);
    (void)jssp_solve_options_set_threads(options, with.size, with.error);
    (void)jssp_solve_options_set_objective(options, (jssp_objective)with.index, with.error);
    (void)jssp_solve_options_set_proving(options, with.flag, with.error);
    (void)jssp_solve_options_set_warm_start(options, with.flag ? start : NULL, with.error);
    (void)jssp_solve_options_set_progress(options, see_progress, options, with.error);
}

jssp_status solve_with_random_options(jssp_random *random, const jssp_instance *instance,
                                      const jssp_schedule *schedule, jssp_error *error) {
    const arguments with = draw_arguments(random), more = draw_arguments(random);
    jssp_solve_options *options = NULL, *copy = NULL;
    jssp_result *result = NULL;
    (void)jssp_solve_options_create(with.name == NULL ? &options : NULL, NULL);
    set_solve_options(options, with, schedule);
    jssp_status status = jssp_solve_options_clone(&copy, options, error);
    if (status == JSSP_OK) {
        /* Few searches may run to a limit, and that a short one, or the suite would be slow. */
        (void)jssp_solve_options_set_time_limit(
            copy, more.real < 0.001 && more.real > 0 ? more.real : 0.001, NULL);
        (void)jssp_solve_options_set_stop_check(copy, more.size > 1 ? stop_at_once : NULL, NULL,
                                                NULL);
        status = more.flag
                     ? jssp_solve_with(&result, instance, copy, error)
                     : jssp_replan_solve_with(&result, schedule, instance, more.time, copy, error);
    }
    ck_assert((status == JSSP_OK) == (result != NULL) && result_is_sound(result, copy));
    jssp_result_destroy(result);
    jssp_solve_options_destroy(copy);
    jssp_solve_options_destroy(options);
    return status;
}

static void set_read_options(jssp_read_options *options, arguments with) {
    static const char *const times[] = {NULL,  NULL, "2031-03-03T06:00", "03/04/2031", "7",
                                        "8 h", "-"};
    (void)jssp_read_options_set_date_order(options, (jssp_date_order)with.index, with.error);
    (void)jssp_read_options_set_start(options, with.flag ? with.name : times[with.seed % 7],
                                      with.error);
    (void)jssp_read_options_set_now(options, times[with.seed / 7 % 7], with.error);
    (void)jssp_read_options_set_unit(options, with.flag ? 60 : with.other_index, with.error);
    (void)jssp_read_options_set_per_piece(options, with.size == 1, with.error);
    (void)jssp_read_options_set_merge_names(options, with.size == 2, with.error);
    (void)jssp_read_options_set_outdated(options, with.flag, with.error);
}

typedef struct exchange {
    const jssp_instance *instance;
    const jssp_schedule *schedule;
    jssp_read_options *reading;
    jssp_write_options *writing;
    char *text;
    size_t size;
    jssp_instance *new_instance;
    jssp_schedule *new_schedule;
} exchange;

static jssp_status in_memory(exchange *self, arguments with, jssp_error *error) {
    static const char *const tables[] = {"from,to,duration\na,red,3\n", "machine,from,to\n0,2,9\n",
                                         "days,from,to\nMon,06:00,14:00\n",
                                         "job,operation,machine,start,end\n0,0,0,0,1\n"};
    const jssp_format format = with.flag ? JSSP_FORMAT_CSV : (jssp_format)(with.seed / 5 % 10);
    const char *table = tables[(unsigned)with.index % 4];
    switch (with.seed % 5) {
    case 0:
        JSSP_TRY(jssp_instance_write_memory_with(&self->text, self->instance, format, 0,
                                                 self->writing, &self->size, error));
        return jssp_instance_read_memory(&self->new_instance, self->text, self->size, self->reading,
                                         error);
    case 1:
        JSSP_TRY(jssp_schedule_write_memory_with(&self->text, self->schedule, format, self->writing,
                                                 &self->size, error));
        return jssp_schedule_read_memory_with(&self->new_schedule, self->instance, self->text,
                                              self->size, self->reading, error);
    case 2:
        return jssp_summary_write_memory(&self->text, self->schedule, (jssp_summary)with.index,
                                         self->writing, NULL, error);
    case 3:
        return jssp_instance_clone_with_options(&self->new_instance, self->instance, self->reading,
                                                error);
    default:
        return jssp_instance_read_table_memory(&self->new_instance, self->instance,
                                               (jssp_table_kind)with.index, table, strlen(table),
                                               self->reading, error);
    }
}

static jssp_status in_file(exchange *self, arguments with, const char *path, jssp_error *error) {
    switch (with.seed % 3) {
    case 0:
        JSSP_TRY(jssp_instance_write_file_with(self->instance, path, JSSP_FORMAT_AUTO,
                                               (unsigned)with.index, self->writing, error));
        break;
    case 1:
        JSSP_TRY(jssp_schedule_write_file_with(self->schedule, path, self->writing, error));
        break;
    default:
        JSSP_TRY(jssp_summary_check_path(path, error));
        JSSP_TRY(jssp_summary_write_file(self->schedule, (jssp_summary)with.index, path,
                                         self->writing, error));
    }
    return with.flag ? jssp_schedule_read_file_with(&self->new_schedule, self->instance, path,
                                                    self->reading, error)
                     : jssp_instance_read_table_file(&self->new_instance, self->instance,
                                                     (jssp_table_kind)with.other_index, path,
                                                     self->reading, error);
}

jssp_status read_and_write_with_random_options(jssp_random *random, const jssp_instance *instance,
                                               const jssp_schedule *schedule, jssp_error *error) {
    const arguments with = draw_arguments(random), more = draw_arguments(random);
    exchange self = {.instance = instance, .schedule = schedule};
    jssp_read_report *report = NULL;
    (void)jssp_read_options_create(with.size > 0 ? &self.reading : NULL, NULL);
    (void)jssp_write_options_create(with.size > 0 ? &self.writing : NULL, NULL);
    (void)jssp_read_report_create(more.size > 0 ? &report : NULL, NULL);
    (void)jssp_read_options_set_report(self.reading, report, NULL);
    (void)jssp_write_options_set_byte_order_mark(self.writing, with.flag, NULL);
    (void)jssp_write_options_set_guard_names(self.writing, more.flag, NULL);
    set_read_options(self.reading, with);
    jssp_status status = JSSP_OK;
    if (jssp_random_below(random, 40) > 0) { /* Files are synced, which is slow. */
        status = in_memory(&self, more, error);
    } else {
        char path[64];
        (void)snprintf(path, sizeof path, "/tmp/jssp-calls-%d.%s", (int)getpid(),
                       more.size > 1 ? "csv" : "json");
        status = in_file(&self, more, path, error);
        (void)remove(path);
    }
    ck_assert(report_is_sound(report, with.index) &&
              schedule_is_sound(self.new_schedule, with.index) &&
              instance_is_sound(self.new_instance, with.index, with.time));
    jssp_schedule_destroy(self.new_schedule);
    jssp_instance_destroy(self.new_instance);
    jssp_string_destroy(self.text);
    jssp_read_report_destroy(report);
    jssp_write_options_destroy(self.writing);
    jssp_read_options_destroy(self.reading);
    return status;
}
