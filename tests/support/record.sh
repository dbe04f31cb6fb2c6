#!/bin/sh
# usage: record.sh RESULT COMMAND...
# Runs one suite and writes "PASSED FAILED" to RESULT. Shows the suite's output only if it fails.
set -u
result=$1
shift
log=${result%.result}.log
mkdir -p "$(dirname "$result")"

CK_VERBOSITY=normal "$@" >"$log" 2>&1 </dev/null
status=$?

# A suite that ends badly, or without its summary, has failed whatever it counted.
awk -F '[:,] *' -v status="$status" '
    { sub(/\r$/, "") }
    /Checks: [0-9]+, Failures: [0-9]+, Errors: [0-9]+$/ {
        ended = 1
        failed = $(NF - 2) + $NF
        passed = $(NF - 4) - failed
    }
    END { print passed + 0, failed || (ended && status == 0) ? failed + 0 : 1 }
' "$log" >"$result"

read -r passed failed <"$result"
name=${result##*/tests/}
if [ "$failed" -eq 0 ]; then
    printf '  ok    %s (%d)\n' "${name%.result}" "$passed"
    sed -n 's/^skipped: /        &/p' "$log"
else
    printf '%s\n  FAIL  %s (exit status %d)\n' "$(cat "$log")" "${name%.result}" "$status"
fi
