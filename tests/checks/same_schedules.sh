#!/bin/sh
# usage: same_schedules.sh COMMAND...
# Another build of jssp-solve, run by COMMAND, gives the same schedules from the same seeds.
. tests/support/suite.sh
other=$*

agrees() {
    jssp-solve --quiet --threads 1 --output here.csv "$@"
    $other --quiet --threads 2 --output there.csv "$@"
    cmp here.csv there.csv
}

# A flexible shop: 10 jobs of 6 operations, each on one of two machines out of 6.
awk 'BEGIN {
    print 10, 6
    for (job = 1; job <= 10; job++) {
        line = 6
        for (step = 1; step <= 6; step++) {
            machine = (job * job + step * (job % 2 ? 1 : 5)) % 6
            line = line " 2 " machine + 1 " " (job * 37 + step * step * 11) % 53 + 5 \
                " " (machine + 1 + job % 5) % 6 + 1 " " (job * step * 29) % 47 + 9
        }
        print line
    }
}' >flexible.fjs
factory=$ROOT/examples/factory

for seed in 1 2; do
    for instance in ta01 ta41; do
        for method in basic mio-fitness mio-crossover mio-replacement; do
            check agrees --seed $seed --method $method $instance
        done
        check agrees --seed $seed --generations 2 $instance
    done
    check agrees --seed $seed --generations 2 --objective tardiness "$ROOT/tests/cli/orders.csv"
    check agrees --seed $seed --generations 2 flexible.fjs
    for objective in makespan tardiness; do
        check agrees --seed $seed --generations 2 --objective $objective --start 2031-03-03T06:00 \
            --unit minutes --shifts "$factory/shifts.csv" --closed "$factory/closed.csv" \
            --changeovers "$factory/changeovers.csv" "$factory/orders.csv"
    done
done
finish
