#!/bin/sh
# usage: with_wine.sh FOLDER COMMAND...
# Runs the command while a Wine of its own, kept in the folder, stands ready.
set -eu
export WINEPREFIX="$1" WINEDEBUG=-all LC_ALL=C.UTF-8
shift
# No .NET or browser to download, no entries in the user's menus, and no dialogue after a crash.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
unset DISPLAY WAYLAND_DISPLAY

mkdir -p "$WINEPREFIX"
trap 'wineserver --kill' EXIT
trap 'exit 1' INT TERM
wineserver --persistent
wine wineboot >"$WINEPREFIX.log" 2>&1 || { cat "$WINEPREFIX.log" && exit 1; }
"$@"
