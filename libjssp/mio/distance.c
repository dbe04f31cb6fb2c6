#include "mio/distance.h"

#include <stdlib.h>
#include <string.h>

int64_t jssp_mio_footrule(jssp_mio_machine machine, const int32_t *step) {
    int64_t distance = 0;
    for (int32_t place = 0; place < machine.length; place++) {
        distance += abs(step[machine.order[place]] - machine.smos[place]);
    }
    return distance;
}

int64_t jssp_mio_rank_footrule(jssp_mio_machine machine, const int32_t *rank, int32_t *counts) {
    memset(counts, 0, (size_t)machine.length * sizeof *counts);
    int64_t distance = 0;
    for (int32_t place = 0; place < machine.length; place++) {
        const int32_t first_equal = rank[machine.order[place]];
        const int32_t sorted_place = first_equal + counts[first_equal]++;
        distance += abs(sorted_place - place);
    }
    return distance;
}

/* `counts` is a Fenwick tree of the ranks seen so far, numbered from 0. */
int64_t jssp_mio_kendall(jssp_mio_machine machine, const int32_t *rank, int32_t *counts) {
    memset(counts, 0, (size_t)machine.length * sizeof *counts);
    int64_t distance = 0;
    for (int32_t place = 0; place < machine.length; place++) {
        const int32_t own = rank[machine.order[place]];
        int32_t not_above = 0;
        for (int32_t node = own; node >= 0; node = (node & (node + 1)) - 1) {
            not_above += counts[node];
        }
        distance += place - not_above;
        for (int32_t node = own; node < machine.length; node |= node + 1) {
            counts[node]++;
        }
    }
    return distance;
}
