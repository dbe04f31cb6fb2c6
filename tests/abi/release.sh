# shellcheck shell=sh
# What the releases' scripts share. Each sets $release, and then sources this.
. tests/support/suite.sh
frozen=$ROOT/tests/abi/${release:?}

# client_passes COMPILER SOURCE [ARGUMENT...]: links with today's shared library, and runs in the
# release's folder.
# shellcheck disable=SC2086 # The compiler and its flags are lists of words.
client_passes() {
    $1 -I"$ROOT/include" "$frozen/$2" $LINK_FLAGS -O0 -L"$BUILD/lib" -Wl,-rpath,"$BUILD/lib" \
        -ljssp -o client
    shift 2
    cd "$frozen" || exit 1
    "$SCRATCH/client" "$@"
}

# keeps FILE PATTERN: today's FILE may gain parts, but has all of the release's that match.
keeps() {
    grep -oE "$2" "$frozen/$1" >parts
    while read -r part; do
        holds "$1" "$part"
    done <parts
}

keeps_json() {
    keeps "$1" '"[a-z_]+": *("([^"\\]|\\.)*"|[0-9.]+|true|\[)'
}
