#!/bin/sh
# What Windows could change in the programs. $NATIVE is this system's build, to compare with.
. tests/support/suite.sh
orders=$ROOT/tests/cli/orders.csv

solve() {
    wine "$BUILD/bin/jssp-solve.exe" "$@"
}

judge() {
    wine "$BUILD/bin/jssp-check.exe" "$@"
}

takes_and_prints_any_letter() {
    mkdir 'цех 1'
    cp "$orders" 'цех 1/주문 é🔧.csv'
    exits 0 solve --generations 1 --output 'цех 1\計画.csv' 'цех 1\주문 é🔧.csv'
    exits 0 "$NATIVE/bin/jssp-check" "$orders" 'цех 1/計画.csv'
    exits 1 judge 'нет 🔧.csv'
    holds err 'нет 🔧.csv: cannot read'
}

prints_the_same_bytes() {
    "$NATIVE/bin/jssp-check" "$@" >expected
    judge "$@" >out
    cmp expected out
}

# In text mode, the byte 1A of the К would end the input.
reads_standard_input_as_bytes() {
    printf 'job,machine,duration\r\nК,saw,3\r\nB,saw,4\r\n' | iconv -f UTF-8 -t UTF-16 >wide.csv
    "$NATIVE/bin/jssp-check" - <wide.csv >expected
    judge - <wide.csv >out
    cmp expected out
}

# Windows' own shell reads the arguments, so that it can redirect the input.
keeps_its_input() {
    cp "$orders" заказы.csv
    exits 1 env WINEPATH="$BUILD/bin" wine cmd /c "jssp-solve --generations 1 $1"
    holds err "is the input's own file"
    cmp "$orders" заказы.csv
}

replaces_an_old_plan() {
    mkdir plans
    echo old >plans/plan.csv
    exits 0 solve ta01 --method basic --generations 1 --output plans/plan.csv
    exits 0 judge ta01 plans/plan.csv
    test "$(ls -A plans)" = plan.csv
}

a_file_goes_before_a_built_in_name() {
    printf '1 2\n0 5 1 6\n' >ta02
    exits 0 solve ta02 --generations 1
    value_is makespan 11
}

stops_by_the_clock() {
    exits 0 solve ta41 --time 0.3
    value_is stopped_by time
}

# Wine turns SIGINT into Ctrl-C.
writes_its_best_on_ctrl_c() {
    rm -f err plan.csv
    wine "$BUILD/bin/jssp-solve.exe" ta41 --threads 2 --time 60 --output plan.csv >out 2>err &
    until grep -q Searching err || ! kill -0 $!; do sleep 0.05; done
    kill -s INT $!
    wait $!
    value_is stopped_by request
    exits 0 judge ta41 plan.csv
}

check takes_and_prints_any_letter
check prints_the_same_bytes "$orders"
check prints_the_same_bytes --help
check reads_standard_input_as_bytes
check keeps_its_input '--output .\ЗАКАЗЫ.CSV заказы.csv'
check keeps_its_input '--output заказы.csv - <заказы.csv'
check replaces_an_old_plan
check a_file_goes_before_a_built_in_name
check stops_by_the_clock
check writes_its_best_on_ctrl_c
finish
