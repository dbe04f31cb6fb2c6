#!/bin/sh
# usage: prove.sh TARBALL [bare]
# Installs outside the checkout, removes the sources, and builds clients as a user would.
# shellcheck disable=SC2046,SC2086 # The compilers and their flags are lists of words.
. tests/support/suite.sh
tarball=$1
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cd "$outside" || exit 1
PATH=${PATH#*:}
unset BUILD JSSP_DATA
cp "$ROOT/examples/quickstart.c" "$ROOT/tests/install/client.cpp" \
    "$ROOT/tests/install/CMakeLists.txt" .

# The calling make's settings stay out, but its job server is shared.
make_in() {
    MAKEFLAGS=$(echo " ${MAKEFLAGS:-}" | sed 's/ -- .*//') make CC="$CC" -C "$@"
}

installs_from_the_tarball() {
    tar -xzf "$tarball"
    make_in libjssp-* install PREFIX="$outside/tarball"
    rm -rf libjssp-*
}

clones() {
    git init -q clone
    git -C clone pull -q "file://$ROOT" HEAD
}

works_with_nothing_beside_it() {
    make_in clone demo
    holds clone/build/demo.svg '</svg>'
    make_in clone deps test >log
    grep -E '^[1-9][0-9]* passed, 0 failed$' log
    git -C clone status --porcelain >changes
    is_empty changes
}

# This one is staged as a packager would, and built without Jansson.
installs_from_the_clone() {
    settings="PREFIX=$outside/cloned DESTDIR=$outside/stage CFLAGS=-O0 JANSSON=0"
    make_in clone install $settings
    test ! -e cloned
    cp -RP "stage$outside/cloned" cloned
    make_in clone uninstall $settings
    find stage ! -type d >left
    is_empty left
    rm -rf clone
}

programs_run() {
    exits 0 "$1/bin/jssp-solve" ta01 --time 0.2 --output plan.csv
    makespan=$(value makespan)
    exits 0 "$1/bin/jssp-check" ta01 plan.csv
    value_is makespan "$makespan"
    test -s "$1/share/man/man1/jssp-solve.1"
    test -s "$1/share/man/man1/jssp-check.1"
}

links_shared() {
    "$@" -Wall -Wextra -pedantic -Werror $(pkg-config --cflags --libs jssp) -o client
    objdump -p client | grep 'NEEDED *libjssp\.so\.1$'
    exits 0 env LD_LIBRARY_PATH="$(pkg-config --variable=libdir jssp)" ./client
    holds out makespan
}

links_static() {
    "$@" -static $(pkg-config --static --cflags --libs jssp) -o client
    exits 0 ./client
    holds out makespan
}

links_through_cmake() {
    rm -rf cmake
    cmake -B cmake -S .
    cmake --build cmake
    exits 0 cmake/client
    holds out makespan
}

check installs_from_the_tarball
check clones
[ "${2:-}" != bare ] || check works_with_nothing_beside_it
check installs_from_the_clone
for prefix in "$outside/tarball" "$outside/cloned"; do
    export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
    check programs_run "$prefix"
    for linking in links_shared links_static; do
        check $linking $CC -std=c99 quickstart.c
        have_cxx "the C++ client" && check $linking $CXX -std=c++11 client.cpp
    done
done
have_cxx "the CMake client" && have "the CMake client" "$(command -v cmake)" "there is no cmake" &&
    check links_through_cmake
finish
