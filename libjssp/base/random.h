/* SplitMix64 (Steele, Lea and Flood, 2014): one word of state, so a stream costs nothing to start,
 * and whole-number arithmetic only, so a seed means the same on every platform. */
#ifndef JSSP_BASE_RANDOM_H
#define JSSP_BASE_RANDOM_H

#include <stdint.h>

typedef struct jssp_random {
    uint64_t state;
} jssp_random;

static inline uint64_t jssp_random_mix(uint64_t value) {
    value = (value ^ (value >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    value = (value ^ (value >> 27)) * UINT64_C(0x94D049BB133111EB);
    return value ^ (value >> 31);
}

static inline uint64_t jssp_random_bits(jssp_random *random) {
    random->state += UINT64_C(0x9E3779B97F4A7C15);
    return jssp_random_mix(random->state);
}

/* An independent stream for each (seed, major, minor), such as (seed, generation, child). */
static inline jssp_random jssp_random_stream(uint64_t seed, uint64_t major, uint64_t minor) {
    jssp_random random = {seed};
    random.state = jssp_random_bits(&random) ^ major;
    random.state = jssp_random_bits(&random) ^ minor;
    random.state = jssp_random_bits(&random);
    return random;
}

/* From 0 to bound - 1, for a positive bound: the top of a 96-bit product, biased under 2^-32. */
static inline int32_t jssp_random_below(jssp_random *random, int32_t bound) {
    const uint64_t bits = jssp_random_bits(random);
    const uint64_t carry = ((bits & UINT32_MAX) * (uint64_t)bound) >> 32;
    return (int32_t)(((bits >> 32) * (uint64_t)bound + carry) >> 32);
}

/* At least 0 and less than 1. */
static inline double jssp_random_unit(jssp_random *random) {
    return (double)(jssp_random_bits(random) >> 11) * 0x1p-53;
}

/* Close to -log2 of a uniform number, without the platform's own rounding of a logarithm. */
static inline double jssp_random_exponential(jssp_random *random) {
    const uint64_t bits = jssp_random_bits(random);
    return __builtin_clzll(bits | 1) + (double)(uint16_t)bits * 0x1p-16;
}

/* Roughly normal, with mean 0 and standard deviation 1: the sum of three uniform numbers. */
static inline double jssp_random_normal(jssp_random *random) {
    double sum = -1.5;
    for (int term = 0; term < 3; term++) {
        sum += jssp_random_unit(random);
    }
    return 2 * sum;
}

static inline void jssp_random_shuffle(jssp_random *random, int32_t *items, int32_t count) {
    for (int32_t last = count - 1; last > 0; last--) {
        const int32_t other = jssp_random_below(random, last + 1);
        const int32_t item = items[last];
        items[last] = items[other];
        items[other] = item;
    }
}

#endif
