#!/bin/sh
# jssp-solve from end to end.
. tests/support/suite.sh

cp "$ROOT/tests/cli/orders.csv" .
printf '2 2\n0 3 1 2\n1 4 0 1\n' >shop.txt

solves() {
    exits 0 jssp-solve ta01 --method "$1" --generations 1 --output plan.csv --output plan.svg
    [ "$(cut -d : -f 1 out | xargs)" = \
        "makespan lower_bound gap stopped_by generations seconds objective objective_value optimal" ]
    value_is generations 1
    makespan=$(value makespan)
    [ "$(tail -n 1 err | sed 's/.*makespan //')" = "$makespan" ]
    value_is gap "$(awk "BEGIN { printf \"%.2f%%\", 100 * ($makespan / $(value lower_bound) - 1) }")"
    holds plan.svg '</svg>'
    exits 0 jssp-check ta01 plan.csv
    value_is makespan "$makespan"
}

# stops_by REASON ARGUMENTS...
stops_by() {
    reason=$1
    shift
    exits 0 jssp-solve --quiet "$@" <shop.txt
    value_is stopped_by "$reason"
    is_empty err
}

runs_100_generations_of_a_paper_method() {
    stops_by generations ta01 --method basic
    value_is generations 100
}

the_seed_alone_decides() {
    for run in 7-1 7-2 8-1; do
        stops_by generations ta11 --method basic --seed ${run%-*} --threads ${run#*-} --output $run.csv
    done
    cmp 7-1.csv 7-2.csv
    exits 1 cmp 7-1.csv 8-1.csv
}

improves_a_start_in_place() {
    stops_by generations ta01 --method mio-replacement --output "start.$1"
    before=$(value makespan)
    stops_by generations ta01 --method basic --generations 1 --start-from "start.$1" \
        --output "start.$1"
    [ "$(value makespan)" -le "$before" ]
}

refuses_an_invalid_start() {
    printf 'job,operation,machine,start,end\n0,0,0,0,3\n0,1,1,3,5\n1,0,1,0,4\n1,1,0,4,5\n' >bad.csv
    refuses 1 'bad.csv: invalid schedule' shop.txt --start-from bad.csv
}

minimises_tardiness() {
    exits 0 jssp-solve orders.csv --generations 2
    by_makespan=$(value weighted_tardiness)
    exits 0 jssp-solve orders.csv --generations 2 --objective tardiness --output plan.csv
    tardiness=$(value weighted_tardiness)
    [ "$tardiness" -lt "$by_makespan" ]
    holds plan.csv Gearbox,3,Paint,
    exits 0 jssp-check orders.csv plan.csv
    value_is weighted_tardiness "$tardiness"
}

says_which_figure_is_proved() {
    awk -F , -v OFS=, 'NR > 1 { $4 = 100000 } { print }' orders.csv >loose.csv
    stops_by lower_bound loose.csv --objective tardiness
    value_is weighted_tardiness 0
    value_is objective tardiness
    value_is optimal yes
    stops_by generations ta01 --generations 1
    value_is objective makespan
    value_is optimal no
}

a_failed_write_leaves_the_old_file() {
    mkdir kept
    echo old >kept/plan.csv
    # The limit would also cut a coverage build's counts short, so those go elsewhere.
    exits 1 env GCOV_PREFIX=cut sh -c \
        'ulimit -f 1; exec jssp-solve ta01 --quiet --method basic --output kept/plan.csv'
    holds err kept/plan.csv
    holds out makespan
    [ "$(cat kept/plan.csv)" = old ]
    [ "$(ls -A kept)" = plan.csv ]
}

redraws_one_line_on_a_terminal() {
    python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' \
        jssp-solve ta01 --method basic --time 0.25 >out
    [ "$(grep -c 's  generation ' out)" -eq 1 ]
    [ "$(tr '\r' '\n' <out | grep -c 's  generation ')" -ge 2 ]
}

# refuses STATUS TEXT ARGUMENTS...: before any search, so with no progress and no results.
refuses() {
    wanted=$1 text=$2
    shift 2
    exits "$wanted" jssp-solve "$@"
    holds err "$text"
    is_empty out
    [ "$(grep -c 's  generation ' err)" -eq 0 ]
}

for method in memetic basic mio-fitness mio-crossover mio-replacement; do
    check solves $method
done
check stops_by lower_bound -
check stops_by time ta01 --time 0.05
check stops_by target ta01 --target 1500 --time inf
check stops_by stagnation ta01 --method basic --stagnation 3 --generations 100000
check runs_100_generations_of_a_paper_method
check the_seed_alone_decides
check improves_a_start_in_place csv
check improves_a_start_in_place json
check refuses_an_invalid_start
check minimises_tardiness
check says_which_figure_is_proved
check a_failed_write_leaves_the_old_file
have_python "progress on a terminal" && check redraws_one_line_on_a_terminal
check refuses 1 nowhere/plan.csv ta01 --output nowhere/plan.csv
check refuses 1 .svg ta01 --output plan.pdf
check refuses 1 'own file' orders.csv --output orders.csv
check refuses 1 'due date' ta01 --objective tardiness
check refuses 2 mio-replacement ta01 --method best
check refuses 2 '--output needs a value' ta01 --output --quiet
for bad in --time=0 --time=nan --time=5s --generations=0 --generations=1.5 --threads=-1 \
    --seed=-1 --seed=18446744073709551616 --target=; do
    check refuses 2 "${bad%=*} takes" ta01 $bad
done
finish
