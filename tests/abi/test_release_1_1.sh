#!/bin/sh
# The clients, the files and the command lines of 1.1.0, against today's library and programs.
# 1.1.0/client.c describes the shop, and says why no plan beats the one in the files.
release=1.1.0
. tests/abi/release.sh

with_tables() {
    exits 0 "$@" --start 2031-03-03T06:00 --unit minutes --now 2031-03-03T06:50 \
        --changeovers "$frozen/changeovers.csv" --closed "$frozen/closures.csv" \
        --shifts "$frozen/shifts.csv" --progress "$frozen/progress.csv"
}

# A row may gain columns at its end.
keeps_rows() {
    columns=$(awk -F , '{ print NF; exit }' "$frozen/$1")
    cut -d , -f "1-$columns" "$1" | diff "$frozen/$1" -
}

checks_and_converts() {
    with_tables jssp-check "$frozen/orders.csv" "$frozen/plan.json" --strict --prove 0.05 \
        --convert shop.json --output plan.csv --output plan.html \
        --by-order by_order.csv --by-machine by_machine.csv
    value_is makespan 1450
    value_is weighted_tardiness 24.5
    value_is unit minutes
    [ "$(value lower_bound)" -le 1450 ]
    holds out 'gap: '
    holds out 'optimal: '
    holds out "column: 'step_name' is step_name"
    holds plan.html Frame
    keeps_json shop.json
    keeps_rows plan.csv
    keeps_rows by_order.csv
    keeps_rows by_machine.csv
}

writes_the_other_formats() {
    exits 0 jssp-check "$frozen/shop.json" "$frozen/plan.csv" --output plan.json \
        --spreadsheet --output plan_spreadsheet.csv
    keeps_json plan.json
    keeps_rows plan_spreadsheet.csv
    exits 0 jssp-check "$frozen/shop.csv" --convert shop.csv
    keeps_rows shop.csv
    exits 0 jssp-check --format fjs "$frozen/shop.fjs" --convert shop.fjs
    diff "$frozen/shop.fjs" shop.fjs
}

reads_pieces() {
    set -- jssp-check "$frozen/pieces.csv" --start 2031-03-03T06:00 --unit minutes --date-order dmy
    exits 1 "$@" --strict
    holds err warning
    exits 0 "$@" --per-piece --merge-names --convert pieces.json
    value_is jobs 1
    value_is machines 2
    value_is total_work 50
    holds pieces.json '"due_date": 2520'
}

# solves OBJECTIVE PATTERN: a result is never worse than the old plan. That is optimal, except that
# it has two late jobs where one is possible.
solves() {
    with_tables jssp-solve "$frozen/orders.csv" --objective "$1" --generations 1 --no-proving \
        --start-from "$frozen/plan.csv" --bom --output new.csv \
        --by-order new_orders.csv --by-machine new_machines.csv
    value_is objective "$1"
    value objective_value | grep -x "$2"
    holds out 'optimal: '
    holds new_orders.csv Frame
    holds new_machines.csv Paint
    exits 0 jssp-check "$frozen/shop.json" new.csv
}

check client_passes "$CC -std=c99" client.c
if have_cxx "the C++ client"; then
    check client_passes "$CXX -std=c++17" cpp_client.cpp
fi
check checks_and_converts
check writes_the_other_formats
check reads_pieces
check solves makespan 1450
check solves tardiness 24.5
check solves flow-time 1837
check solves late-jobs '[12]'
check solves lateness 7
finish
