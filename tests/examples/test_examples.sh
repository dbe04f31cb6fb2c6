#!/bin/sh
# Every single-file example runs with no arguments, succeeds and prints something.
. tests/support/suite.sh

runs() {
    mkdir "$1"
    cd "$1"
    exits 0 "$BUILD/bin/$1"
    test -s out
}

for source in "$ROOT"/examples/*.c "$ROOT"/examples/*.cpp; do
    name=$(basename "$source")
    case $name in
    *.c) check runs "${name%.c}" ;;
    *.cpp) have_cxx "$name" && check runs "${name%.cpp}" ;;
    esac
done
finish
