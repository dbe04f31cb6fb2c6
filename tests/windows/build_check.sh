#!/bin/sh
# usage: build_check.sh FOLDER COMPILER
# Builds Check for Windows from Debian's source package. apt keeps its lists in the folder, so the
# system's stay as they are.
set -eu
mkdir -p "$1/lists/partial"
cd "$1"

# shellcheck disable=SC2016 # It is apt that fills these in.
apt-get indextargets --format '$(REPO_URI) $(RELEASE)' 'Label: Debian' 'Component: main' | sort -u |
    sed 's|.*|deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] & main|' >sources.list
if [ ! -s sources.list ]; then
    echo "apt knows no Debian mirror to fetch Check from: run apt-get update as root." >&2
    exit 1
fi

own_apt() {
    apt-get -qq -o Debug::NoLocking=1 -o Dir::Etc::SourceList="$PWD/sources.list" \
        -o Dir::Etc::SourceParts=/dev/null -o Dir::State::Lists="$PWD/lists" -o Dir::Cache="$PWD" "$@"
}
own_apt update
own_apt source --download-only check
mkdir -p source
tar -xf check_*.orig.tar.*z -C source --strip-components=1

cmake -S source -B build -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER="$2" -DCMAKE_C_FLAGS="-O1 -w" \
    -DBUILD_TESTING=OFF -Wno-deprecated >log
cmake --build build --target check >>log
cp build/check_stdint.h build/src/check.h build/src/libcheck.a .
