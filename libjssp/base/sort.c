#include "base/sort.h"

#include <string.h>

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, INSERTION_LIMIT = 48 };

static void sort_by_insertion(jssp_keyed *entries, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const jssp_keyed entry = entries[i];
        size_t place = i;
        for (; place > 0 && entries[place - 1].key > entry.key; place--) {
            entries[place] = entries[place - 1];
        }
        entries[place] = entry;
    }
}

static void sort_by_digit(const jssp_keyed *from, jssp_keyed *to, size_t count, unsigned shift) {
    size_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        next[(from[i].key >> shift) % DIGITS + 1]++;
    }
    for (size_t digit = 1; digit < DIGITS; digit++) {
        next[digit] += next[digit - 1];
    }
    for (size_t i = 0; i < count; i++) {
        to[next[(from[i].key >> shift) % DIGITS]++] = from[i];
    }
}

void jssp_sort_keyed(jssp_keyed *entries, jssp_keyed *spare, size_t count) {
    if (count <= INSERTION_LIMIT) {
        sort_by_insertion(entries, count);
        return;
    }
    uint64_t varying_bits = 0;
    for (size_t i = 1; i < count; i++) {
        varying_bits |= entries[i].key ^ entries[0].key;
    }
    jssp_keyed *from = entries;
    jssp_keyed *to = spare;
    for (unsigned shift = 0; shift < 64; shift += DIGIT_BITS) {
        if ((varying_bits >> shift) % DIGITS != 0) {
            sort_by_digit(from, to, count, shift);
            jssp_keyed *const sorted = to;
            to = from;
            from = sorted;
        }
    }
    if (from != entries) {
        memcpy(entries, from, count * sizeof *entries);
    }
}

uint64_t jssp_order_key(double value) {
    const uint64_t sign = UINT64_C(1) << 63;
    const double without_minus_zero = value + 0.0;
    uint64_t bits = 0;
    memcpy(&bits, &without_minus_zero, sizeof bits);
    return (bits & sign) != 0 ? ~bits : bits | sign;
}
