#!/bin/sh
# The programs on published instances, and against an independent checker where there is one.
. tests/support/suite.sh

solves() {
    exits 0 jssp-solve --quiet --method "$2" --output plan.csv "$JSSP_DATA/$1"
    makespan=$(value makespan)
    exits 0 jssp-check "$JSSP_DATA/$1" plan.csv
    value_is makespan "$makespan"
    if [ -n "$checker" ]; then
        python3 "$checker" "$JSSP_DATA/$1" plan.csv >theirs
        holds theirs "makespan: $makespan"
        grep -vxFf out theirs >disagreements || true
        is_empty disagreements
    fi
}

# The paper's method 3 ends near 800 on abz7, well below its MIO solution's 893.
reaches_the_papers_level() {
    exits 0 jssp-solve --quiet --method mio-replacement "$JSSP_DATA/classic/abz7.txt"
    [ "$(value makespan)" -ge 760 ]
    [ "$(value makespan)" -le 840 ]
}

lists_or_library() {
    exits 0 jssp-check --list "$JSSP_DATA/formats/orlib_jobshop1.txt"
    [ "$(wc -l <out)" -eq 82 ]
    exits 0 jssp-solve --quiet --name ft06 --target 55 "$JSSP_DATA/formats/orlib_jobshop1.txt"
    value_is makespan 55
}

if have_data "the programs on published instances"; then
    checker=$(ls "$JSSP_DATA/../tools/check_schedule.py" 2>/dev/null)
    what="the comparison with check_schedule.py"
    have "$what" "$checker" "it is not in JSSP_DATA/../tools" && have_python "$what" || checker=
    for method in basic mio-fitness mio-crossover mio-replacement; do
        check solves classic/abz7.txt $method
        check solves large/bel01.txt $method
    done
    check reaches_the_papers_level
    check lists_or_library
fi
finish
