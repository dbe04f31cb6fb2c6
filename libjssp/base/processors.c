/* The C library shows sched_getaffinity only under this name. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "base/numbers.h"
#include "base/pool.h"

#include <sched.h>
#include <unistd.h>

int32_t jssp_processor_count(void) {
    int64_t count = 1;
#ifdef _SC_NPROCESSORS_ONLN
    count = sysconf(_SC_NPROCESSORS_ONLN);
#endif
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        count = CPU_COUNT(&allowed);
    }
#endif
    return (int32_t)jssp_max64(1, jssp_min64(count, JSSP_MAX_THREADS));
}
