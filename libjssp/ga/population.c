#include "ga/population.h"

#include <math.h>
#include <string.h>

uint64_t jssp_order_key(double value) {
    const uint64_t sign = UINT64_C(1) << 63;
    const double without_minus_zero = value + 0.0;
    uint64_t bits = 0;
    memcpy(&bits, &without_minus_zero, sizeof bits);
    return (bits & sign) != 0 ? ~bits : bits | sign;
}

int32_t jssp_population_size(const jssp_population *population) {
    return population != NULL ? population->size : -1;
}

const jssp_member *jssp_population_member(const jssp_population *population, int32_t index) {
    if (population == NULL || index < 0 || index >= population->size) {
        return NULL;
    }
    return &population->members[index];
}

const jssp_chromosome *jssp_member_chromosome(const jssp_member *member) {
    return member != NULL ? member->chromosome : NULL;
}

int64_t jssp_member_makespan(const jssp_member *member) {
    return member != NULL ? member->makespan : -1;
}

double jssp_member_objective(const jssp_member *member) {
    return member != NULL ? member->objective : NAN;
}

double jssp_member_fitness(const jssp_member *member) {
    return member != NULL ? member->fitness : NAN;
}

int64_t jssp_member_id(const jssp_member *member) {
    return member != NULL ? member->id : -1;
}
