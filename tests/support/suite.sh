# shellcheck shell=sh
# What every test script shares. It is sourced from the top of the tree, which it calls $ROOT, and
# moves to a scratch folder. make supplies BUILD, CC, CXX (empty if there is none) and the flags.
set -u
export ROOT="$PWD"
SCRATCH=$BUILD/scratch/$(basename "$0" .sh)
rm -rf "$SCRATCH"
mkdir -p "$SCRATCH"
cd "$SCRATCH" || exit 1
PATH=$BUILD/bin:$PATH
checks=0
failures=0

# check COMMAND...: one test. It runs in a subshell that ends at the first command that fails.
check() {
    checks=$((checks + 1))
    (
        set -e
        "$@"
    ) >check.log 2>&1
    # shellcheck disable=SC2181 # Inside a condition, set -e would be ignored.
    if [ $? -ne 0 ]; then
        failures=$((failures + 1))
        echo "failed: $*"
        tail -n 30 check.log | sed 's/^/    /'
    fi
}

# The last line of a script: a summary in Check's form.
finish() {
    echo "Checks: $checks, Failures: $failures, Errors: 0"
    [ "$failures" -eq 0 ]
}

fail() {
    echo "$*"
    exit 1
}

# have WHAT VALUE REASON: whether VALUE is not empty. If it is, says that WHAT is skipped.
have() {
    [ -n "$2" ] || echo "skipped: $1 ($3)"
    [ -n "$2" ]
}

have_cxx() {
    have "$1" "$CXX" "there is no C++ compiler"
}

have_python() {
    have "$1" "$(command -v python3)" "there is no python3"
}

have_data() {
    have "$1" "${JSSP_DATA:-}" "JSSP_DATA is not set"
}

# exits STATUS COMMAND...: runs the command, with its output in the files out and err.
exits() {
    expected=$1
    shift
    status=0
    "$@" >out 2>err || status=$?
    [ "$status" -eq "$expected" ] || fail "$*: exit status $status, not $expected: $(cat out err)"
}

holds() {
    grep -qF -e "$2" "$1" || fail "$1 lacks '$2': $(head -n 20 "$1")"
}

is_empty() {
    [ ! -s "$1" ] || fail "$1 is not empty: $(head -n 20 "$1")"
}

# The value of a `key: value` line in the file out.
value() {
    sed -n "s/^$1: //p" out
}

value_is() {
    [ "$(value "$1")" = "$2" ] || fail "$1 is '$(value "$1")', not '$2'"
}
