#!/bin/sh
# Each public header stands alone as C99 and as C++11, and jssp.h includes it. The C++ layer
# needs C++17, but the C++11 example of 1.0.0 must still compile.
# shellcheck disable=SC2086 # The compilers and their flags are lists of words.
. tests/support/suite.sh

compiles() {
    printf '#include <jssp/%s>\nint main(void) { return JSSP_OK; }\n' "$1" >client
    shift
    "$@" -I"$ROOT/include" $WARNINGS -Werror -fsyntax-only client
}

version_macros_agree() {
    parts=$(sed -n 's/^#define JSSP_VERSION_[MP][A-Z]* \([0-9]*\).*/\1/p' "$1" | paste -s -d . -)
    holds "$1" "#define JSSP_VERSION \"$parts\""
}

cd "$ROOT/include/jssp" && headers=$(echo *.h) && cd "$SCRATCH" || exit 1
for header in $headers; do
    check compiles "$header" $CC -std=c99 -x c
    [ "$header" = jssp.h ] || check holds "$ROOT/include/jssp/jssp.h" "<jssp/$header>"
done
if have_cxx "the headers as C++"; then
    for header in $headers; do
        check compiles "$header" $CXX -std=c++11 -x c++
    done
    check compiles jssp.hpp $CXX -std=c++17 -x c++
    check $CXX -std=c++11 -I"$ROOT/include" $WARNINGS -Werror -fsyntax-only \
        "$ROOT/tests/abi/1.0.0/scheduler.cpp"
fi
check version_macros_agree "$ROOT/include/jssp/version.h"
finish
