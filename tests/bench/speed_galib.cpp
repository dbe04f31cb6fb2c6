// A run of the paper's basic GA against the same run in GAlib: 100 members, 40 children for each of
// 100 generations, roulette selection, PMX at 0.8 and one swap at 0.95. GAlib has no roulette
// survival, so its steady-state algorithm drops the worst members instead.
#include "bench/plain_loop.h"
#include "bench/race.h"

#include <algorithm>
#include <cstdio>
#include <ga/GA1DArrayGenome.h>
#include <ga/GASStateGA.h>
#include <vector>

namespace {

using Genome = GA1DArrayGenome<int32_t>;

struct Field {
    const jssp_instance *instance;
    plain_shop *shop;
    std::vector<int32_t> place_of;
    int64_t our_evaluations, their_evaluations;
};

Field &field_of(const GAGenome &genome) {
    return *static_cast<Field *>(genome.userData());
}

float evaluate(GAGenome &genome) {
    Field &field = field_of(genome);
    field.their_evaluations++;
    return static_cast<float>(plain_makespan(field.shop, &static_cast<Genome &>(genome)[0]));
}

unsigned random_place(unsigned last) {
    return static_cast<unsigned>(GARandomInt(0, static_cast<int>(last)));
}

void initialize(GAGenome &genome) {
    auto &genes = static_cast<Genome &>(genome);
    for (unsigned place = 0; place < static_cast<unsigned>(genes.length()); place++) {
        genes[place] = static_cast<int32_t>(place);
        genes.swap(place, random_place(place));
    }
}

// Always reports a change, so that GAlib evaluates every child, as libjssp does.
int swap_once(GAGenome &genome, float rate) {
    auto &genes = static_cast<Genome &>(genome);
    const auto last = static_cast<unsigned>(genes.length() - 1);
    const unsigned one = random_place(last);
    genes.swap(one, GAFlipCoin(rate) == gaTrue ? random_place(last) : one);
    return 1;
}

void map_stretch(const GAGenome &first, const GAGenome &second, GAGenome &child, int from, int to) {
    child.copy(first);
    const int length = static_cast<Genome &>(child).length();
    int32_t *genes = &static_cast<Genome &>(child)[0];
    const int32_t *donor = static_cast<const Genome &>(second);
    int32_t *place_of = field_of(first).place_of.data();
    for (int place = 0; place < length; place++) {
        place_of[genes[place]] = place;
    }
    for (int place = from; place < to; place++) {
        const int32_t other = place_of[donor[place]];
        std::swap(place_of[genes[place]], place_of[genes[other]]);
        std::swap(genes[place], genes[other]);
    }
}

// GAlib's own PMX searches for each gene. This one shows what is left once a user has replaced it.
int linear_pmx(const GAGenome &mother, const GAGenome &father, GAGenome *one, GAGenome *other) {
    const int length = static_cast<const Genome &>(mother).length();
    const int a = GARandomInt(0, length);
    const int b = GARandomInt(0, length);
    map_stretch(mother, father, *one, std::min(a, b), std::max(a, b));
    if (other == nullptr) {
        return 1;
    }
    map_stretch(father, mother, *other, std::min(a, b), std::max(a, b));
    return 2;
}

template <GAGenome::SexualCrossover Crossover> int64_t galib_run(void *user, int round) {
    Field &field = *static_cast<Field *>(user);
    Genome genome(static_cast<unsigned>(field.place_of.size()), evaluate, &field);
    genome.initializer(initialize);
    genome.mutator(swap_once);
    genome.crossover(Crossover);
    GASteadyStateGA ga(genome);
    ga.minimize();
    ga.populationSize(100);
    ga.nReplacement(40);
    ga.nGenerations(100);
    ga.pCrossover(0.8F);
    ga.pMutation(0.95F);
    ga.selector(GARouletteWheelSelector());
    field.their_evaluations = 0;
    ga.evolve(static_cast<unsigned>(round) + 1);
    return static_cast<int64_t>(ga.statistics().bestIndividual().score());
}

int64_t our_run(void *user, int round) {
    Field &field = *static_cast<Field *>(user);
    return paper_run(field.instance, 1, round, &field.our_evaluations);
}

void measure(int32_t jobs, int32_t machines) {
    jssp_instance *instance = paper_instance(jobs, machines);
    Field field = {instance, plain_shop_create(instance), {}, 0, 0};
    field.place_of.resize(static_cast<size_t>(jssp_instance_operation_count(instance)));
    const contender_fn contenders[] = {our_run, galib_run<Genome::PartialMatchCrossover>,
                                       galib_run<linear_pmx>};
    race_result results[3];
    race(contenders, 3, &field, 1, results);
    std::printf("%6d x %-5d %8.1f %8.1f (%5.1fx) %11.1f (%4.1fx) %6lld and %lld\n", jobs, machines,
                1e3 * results[0].seconds, 1e3 * results[1].seconds, results[1].slowdown,
                1e3 * results[2].seconds, results[2].slowdown,
                static_cast<long long>(field.our_evaluations),
                static_cast<long long>(field.their_evaluations));
    plain_shop_destroy(field.shop);
    jssp_instance_destroy(instance);
}

} // namespace

int main() {
    std::printf("\nA run of the basic GA on one thread, in milliseconds\n");
    std::printf("%14s %8s %17s %19s %15s\n", "", "libjssp", "GAlib", "GAlib, linear PMX",
                "evaluations");
    measure(20, 15);
    measure(100, 15);
    return 0;
}
