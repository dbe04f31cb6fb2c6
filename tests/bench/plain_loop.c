#include "bench/plain_loop.h"

#include "base/memory.h"

#include <string.h>

struct plain_shop {
    int32_t jobs, machines;
    int32_t *job, *machine, *steps_done;
    int64_t *duration, *job_free, *machine_free;
};

plain_shop *plain_shop_create(const jssp_instance *instance) {
    const int32_t jobs = jssp_instance_job_count(instance);
    const int32_t machines = jssp_instance_machine_count(instance);
    const int32_t length = jobs * machines;
    bool ok = true;
    plain_shop *shop = JSSP_NEW_PART(plain_shop, 1, &ok);
    const plain_shop parts = {jobs,
                              machines,
                              JSSP_NEW_PART(int32_t, length, &ok),
                              JSSP_NEW_PART(int32_t, length, &ok),
                              JSSP_NEW_PART(int32_t, jobs, &ok),
                              JSSP_NEW_PART(int64_t, length, &ok),
                              JSSP_NEW_PART(int64_t, jobs, &ok),
                              JSSP_NEW_PART(int64_t, machines, &ok)};
    if (!ok) {
        abort();
    }
    *shop = parts;
    for (int32_t operation = 0; operation < length; operation++) {
        shop->job[operation] = jssp_instance_operation_job(instance, operation);
        shop->machine[operation] = jssp_instance_operation_machine(instance, operation);
        shop->duration[operation] = jssp_instance_operation_duration(instance, operation);
    }
    return shop;
}

void plain_shop_destroy(plain_shop *shop) {
    free(shop->job);
    free(shop->machine);
    free(shop->steps_done);
    free(shop->duration);
    free(shop->job_free);
    free(shop->machine_free);
    free(shop);
}

int64_t plain_makespan(plain_shop *shop, const int32_t *genes) {
    const plain_shop s = *shop;
    memset(s.steps_done, 0, (size_t)s.jobs * sizeof *s.steps_done);
    memset(s.job_free, 0, (size_t)s.jobs * sizeof *s.job_free);
    memset(s.machine_free, 0, (size_t)s.machines * sizeof *s.machine_free);
    int64_t makespan = 0;
    for (int32_t place = 0; place < s.jobs * s.machines; place++) {
        const int32_t job = s.job[genes[place]];
        const int32_t operation = job * s.machines + s.steps_done[job]++;
        const int32_t machine = s.machine[operation];
        const int64_t start =
            s.job_free[job] > s.machine_free[machine] ? s.job_free[job] : s.machine_free[machine];
        const int64_t end = start + s.duration[operation];
        s.job_free[job] = s.machine_free[machine] = end;
        makespan = end > makespan ? end : makespan;
    }
    return makespan;
}
