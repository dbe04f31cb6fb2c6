/* The three distances from one machine's order to its sorted order. */
#ifndef JSSP_MIO_DISTANCE_H
#define JSSP_MIO_DISTANCE_H

#include <stdint.h>

typedef struct jssp_mio_machine {
    const int32_t *order; /* The machine's operations, as it runs them. */
    const int32_t *smos;
    int32_t length;
} jssp_mio_machine;

/* `step` is by operation. */
int64_t jssp_mio_footrule(jssp_mio_machine machine, const int32_t *step);

/* `rank` is by operation: the first place in its machine's SMOS that holds its step. Unlike a
 * step, it is below the machine's length, so that is all the room that `counts` needs. */
int64_t jssp_mio_rank_footrule(jssp_mio_machine machine, const int32_t *rank, int32_t *counts);
int64_t jssp_mio_kendall(jssp_mio_machine machine, const int32_t *rank, int32_t *counts);

#endif
