# shellcheck shell=sh
# Starts jssp-islands with Open MPI on this machine alone, over shared memory. Open MPI should not
# run as root, so root hands the job to the user nobody, in a folder of that user's own.
ISLAND_HOME=$(mktemp -d)
trap 'rm -rf "$ISLAND_HOME"' EXIT
cp "$BUILD/bin/jssp-islands" "$ISLAND_HOME"
chmod 755 "$ISLAND_HOME/jssp-islands"
unprivileged=
if [ "$(id -u)" -eq 0 ]; then
    chown nobody "$ISLAND_HOME"
    unprivileged="setpriv --reuid=nobody --regid=$(id -g nobody) --clear-groups"
fi

# launch ARGUMENTS...: mpirun, in $ISLAND_HOME.
launch() (
    cd "$ISLAND_HOME" || exit 1
    # shellcheck disable=SC2086 # These are lists of words.
    HOME=$ISLAND_HOME TMPDIR=$ISLAND_HOME $unprivileged $MPIRUN --timeout 60 --oversubscribe \
        --mca plm isolated --mca oob_tcp_if_include lo --mca pml ob1 --mca btl self,vader \
        --mca btl_vader_single_copy_mechanism none "$@" </dev/null
)
