#!/bin/sh
# A seed gives the same schedule on Windows as in the build for this system, which is in $NATIVE.
program=$BUILD/bin/jssp-solve.exe
BUILD=$NATIVE exec sh tests/checks/same_schedules.sh wine "$program"
