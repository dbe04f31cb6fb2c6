/* The decoding loop that one would write without a library: one chromosome at a time, on flat
 * arrays, with no allocation and no checks. For instances whose jobs are all equally long. */
#ifndef TESTS_BENCH_PLAIN_LOOP_H
#define TESTS_BENCH_PLAIN_LOOP_H

#include <jssp/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct plain_shop plain_shop;

plain_shop *plain_shop_create(const jssp_instance *instance);
void plain_shop_destroy(plain_shop *shop);
int64_t plain_makespan(plain_shop *shop, const int32_t *genes);

#ifdef __cplusplus
}
#endif
#endif
