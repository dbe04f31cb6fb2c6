#!/bin/sh
# Each C or C++ block of the manual compiles by itself, and its links lead somewhere.
# shellcheck disable=SC2086 # The compilers and their flags are lists of words.
. tests/support/suite.sh

# Writes each block to a file named after its page and line.
extract_blocks() {
    awk -v page="$(basename "$1" .md)" '
        /^```/ && file != "" { close(file); file = ""; next }
        /^```(c|cpp)$/ { file = page "-line-" NR "." substr($0, 4); next }
        file != "" { print > file }
    ' "$1"
}

# A block may show a function, or only part of a callback's use of its arguments.
compiles() {
    "$@" -I"$ROOT/include" $WARNINGS -Werror -Wno-unused-function -Wno-unused-parameter \
        -fsyntax-only
}

links_resolve() {
    awk '/^```/ { code = !code } !code' "$1" | grep -o '\]([^)#:]*[)#]' |
        sed 's/^..//; s/.$//' >links
    while read -r link; do
        [ -e "$(dirname "$1")/$link" ] || fail "no such file: $link"
    done <links
}

for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
    [ -f "$page" ] || continue
    extract_blocks "$page"
    check links_resolve "$page"
done
for block in *-line-*; do
    case $block in
    *.c) check compiles $CC -std=c99 "$block" ;;
    *.cpp) have_cxx "$block" && check compiles $CXX -std=c++17 "$block" ;;
    esac
done
finish
