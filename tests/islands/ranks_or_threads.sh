#!/bin/sh
# The makespans of two ranks and of two threads, on ta41 in 10 seconds.
set -eu
. tests/islands/launch.sh

makespan_of() {
    output=$("$@")
    echo "$output" | sed -n 's/^makespan: //p'
}

echo 'seed  2 ranks  2 threads'
for seed in ${SEEDS:-1 2 3}; do
    ranks=$(makespan_of launch -n 2 ./jssp-islands --time 10 --seed "$seed" ta41)
    threads=$(makespan_of "$BUILD/bin/jssp-solve" --quiet --threads 2 --time 10 --seed "$seed" ta41)
    printf '%4d %8d %10d\n' "$seed" "$ranks" "$threads"
done
