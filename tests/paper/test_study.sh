#!/bin/sh
# jssp-paper as a user runs it, with one run of each method.
. tests/support/suite.sh

has_rows() {
    [ "$(wc -l <"$1")" -eq $(($2 + 1)) ] || fail "$1 does not have $2 rows"
    awk -F , 'NR == 1 { columns = NF } NF != columns || /nan|inf/' "$1" >offenders
    is_empty offenders
}

# is_complete FOLDER INSTANCES
is_complete() {
    has_rows "$1/table3.csv" $((6 * $2))
    has_rows "$1/figure3-correlations.csv" 6
    has_rows "$1/figure3-solutions.csv" 4000
    has_rows "$1/figure5-individuals.csv" $((2 * (100 + 100 * 40)))
    has_rows "$1/figure5-convergence.csv" $((5 * 101))
    for figure in 3 4 5; do
        holds "$1/figure$figure.svg" '</svg>'
    done
    grep -lE 'nan|inf' "$1"/*.svg >offenders || true
    is_empty offenders
}

runs_without_files() {
    exits 0 jssp-paper --runs 1 generated
    holds err OR-Library
    holds err 'the best that the solver finds'
    holds generated/figure3.svg 'Best solutions found'
    is_complete generated 5
}

runs_on_abz() {
    exits 0 jssp-paper --runs 1 --abz "$JSSP_DATA/classic" --optimal "$JSSP_DATA/optimal" abz
    holds abz/table3.csv 'abz7,20,15,mio-alone,1,893.0,'
    is_complete abz 10
    # The convergence curve ends where the table does.
    mean=$(awk -F , '$1 == "abz7" && $4 == "mio-fitness" { print $6 }' abz/table3.csv)
    holds abz/figure5-convergence.csv "mio-fitness,100,$mean"
}

refuses_solutions_that_are_not_optimal() {
    mkdir -p solutions
    head -n 1 "$JSSP_DATA/optimal/abz6.txt" >solutions/abz5.txt
    exits 1 jssp-paper --abz "$JSSP_DATA/classic" --optimal solutions refused
    holds err 'solutions/abz5.txt:1: the makespan is'
    printf '\n0 1 2\n' >solutions/abz5.txt
    exits 1 jssp-paper --abz "$JSSP_DATA/classic" --optimal solutions refused
    holds err 'solutions/abz5.txt:2: there are 3 genes'
}

refuses_bad_arguments() {
    exits 2 jssp-paper
    exits 2 jssp-paper --runs 0 refused
    exits 1 jssp-paper --abz nowhere refused
    holds err 'nowhere holds none of abz5.txt'
}

check runs_without_files
check refuses_bad_arguments
if have_data "the study on abz5-9"; then
    check runs_on_abz
    check refuses_solutions_that_are_not_optimal
fi
finish
