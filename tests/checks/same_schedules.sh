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

for seed in 1 2; do
    for instance in ta01 ta41; do
        for method in basic mio-fitness mio-crossover mio-replacement; do
            check agrees --seed $seed --method $method $instance
        done
        check agrees --seed $seed --generations 2 $instance
    done
    check agrees --seed $seed --generations 2 --objective tardiness "$ROOT/tests/cli/orders.csv"
done
finish
