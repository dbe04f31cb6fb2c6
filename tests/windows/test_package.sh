#!/bin/sh
# What `make install` gives for Windows, and CMake clients on it. $NATIVE is this system's build.
. tests/support/suite.sh
unset WINEPATH

installs() {
    make -C "$ROOT" install-strip PREFIX="$SCRATCH/first"
    mv first 'moved here'
}

dlls_of() {
    objdump -p "$1" | sed -n 's/^.*DLL Name: //p' >dlls
    holds dlls KERNEL32.dll
}

needs_only_windows() {
    dlls_of "moved here/bin/$1"
    grep -viE '^(kernel32|msvcrt|advapi32|shell32)\.dll$' dlls >offenders || true
    is_empty offenders
}

exports_of() {
    objdump -p "$1" | sed -n '/Ordinal\/Name Pointer/,/^$/s/.*\[ *[0-9]*\].* //p' | sort
}

exports_what_the_native_library_does() {
    exports_of 'moved here/bin/libjssp-1.dll' >exported
    holds exported jssp_version
    nm -P -D "$NATIVE/lib/libjssp.so" | awk '$2 == "T" { sub(/@.*/, "", $1); print $1 }' | sort |
        diff - exported
}

# builds_client shared|static: -static keeps the client's own C++ library out of the question.
builds_client() {
    cmake -S "$ROOT/tests/install" -B cmake -DCMAKE_SYSTEM_NAME=Windows -DWANTED="1.1;COMPONENTS;$1" \
        -DCMAKE_PREFIX_PATH="$SCRATCH/moved here" -DCMAKE_EXE_LINKER_FLAGS=-static
    cmake --build cmake
    dlls_of cmake/client.exe
}

links_the_dll() {
    builds_client shared
    holds dlls libjssp-1.dll
    exits 0 env WINEPATH="$SCRATCH/moved here/bin" wine cmake/client.exe
    holds out 'makespan 6'
}

links_the_static_library() {
    builds_client static
    exits 0 wine cmake/client.exe
    holds out 'makespan 6'
    exports_of cmake/client.exe >exported
    is_empty exported
}

# shellcheck disable=SC2086 # The compiler is a list of words.
serves_the_client_of_1_0() {
    $CC -std=c99 -I'moved here/include' "$ROOT/tests/abi/1.0.0/client.c" -L'moved here/lib' -ljssp \
        -o client.exe
    cd "$ROOT/tests/abi/1.0.0"
    WINEPATH="$SCRATCH/moved here/bin" wine "$SCRATCH/client.exe" json
}

# shellcheck disable=SC2086 # The compiler is a list of words.
serves_the_cpp_layer() {
    $CXX -std=c++17 -I'moved here/include' "$ROOT/examples/scheduler.cpp" -static \
        'moved here/lib/libjssp.dll.a' -o scheduler.exe
    exits 0 env WINEPATH="$SCRATCH/moved here/bin" wine scheduler.exe
    test -s out
}

uninstalls() {
    make -C "$ROOT" uninstall PREFIX="$SCRATCH/moved here"
    find 'moved here' ! -type d >left
    is_empty left
}

check installs
for file in libjssp-1.dll jssp-solve.exe jssp-check.exe; do
    check needs_only_windows $file
done
check exports_what_the_native_library_does
check links_the_dll
check links_the_static_library
check serves_the_client_of_1_0
check serves_the_cpp_layer
check uninstalls
finish
