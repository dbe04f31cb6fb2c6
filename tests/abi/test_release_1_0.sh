#!/bin/sh
# The client and the files of 1.0.0, against today's library.
release=1.0.0
. tests/abi/release.sh

check client_passes "$CC -std=c99" client.c json
check exits 0 jssp-check "$frozen/shop.csv" "$frozen/plan.csv" --output plan.json --output plan.svg
check keeps_json plan.json
check keeps plan.svg '<title>[^<]*'
finish
