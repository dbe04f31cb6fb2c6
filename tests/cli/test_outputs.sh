#!/bin/sh
# Writing over an old file changes only its content, and the check before the search agrees with
# the write. Mounts are made in a private namespace, so they end with the command.
. tests/support/suite.sh

# The user nobody may be unable to reach the build folder by its full path.
cp "$BUILD/bin/jssp-solve" .
chmod 755 . jssp-solve
umask 022
solve='./jssp-solve ta01 --quiet --method basic --generations 1 --output'
$solve expected.csv >expected.out

# old_file FOLDER: makes FOLDER/plan.csv, which is $plan from then on.
old_file() {
    mkdir "$1"
    plan=$1/plan.csv
    echo old >"$plan"
}

metadata() {
    stat -c '%u %g %a %h' "$plan"
    python3 -c 'import os, sys; p = sys.argv[1]
print(sorted((name, os.getxattr(p, name)) for name in os.listxattr(p)))' "$plan"
}

as_nobody() {
    setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "$@"
}

# writes renamed|in_place [LAUNCHER]: the new plan arrives in that way, and nothing else changes.
writes() {
    expected_way=$1
    shift
    before=$(metadata && ls -A "${plan%/*}")
    inode=$(stat -c %i "$plan")
    # shellcheck disable=SC2086 # A list of words.
    exits 0 "$@" $solve "$plan"
    cmp expected.csv "$plan"
    after=$(metadata && ls -A "${plan%/*}")
    [ "$after" = "$before" ] || fail "$before became $after"
    way=renamed
    [ "$(stat -c %i "$plan")" != "$inode" ] || way=in_place
    [ "$way" = "$expected_way" ] || fail "the file was $way"
}

# refuses_early [LAUNCHER]: a search would have printed its results.
refuses_early() {
    # shellcheck disable=SC2086 # A list of words.
    exits 1 "$@" $solve "$plan"
    holds err 'cannot write'
    is_empty out
}

# mounted COMMANDS PROGRAM...: runs the program after the shell commands, in its own namespace.
mounted() {
    commands=$1
    shift
    unshare --mount sh -ec "$commands; \"\$@\"" sh "$@"
}

standard_output_keeps_what_it_holds() {
    ln -s /dev/stdout stdout.csv
    { echo before && $solve stdout.csv && echo after; } >log
    { echo before && cat expected.csv expected.out && echo after; } | grep -v seconds >wanted
    grep -v seconds log | cmp - wanted
    jssp-check ta01 expected.csv --output stdout.csv >log
    jssp-check ta01 expected.csv | cat - expected.csv | cmp - log
}

appends_to_what_another_process_has_open() {
    exec 7>>theirs
    echo before >&7
    # shellcheck disable=SC2016 # The inner shell expands these.
    sh -c 'ln -s /proc/$$/fd/7 theirs.csv; (exec 7>&-; $1 theirs.csv); true' sh "$solve"
    echo before | cat - expected.csv | cmp - theirs
}

keeps_hard_links() {
    old_file "linked-$1"
    seq "$1" >"$plan"
    ln "$plan" "linked-$1/other"
    cp "$plan" saved
    # The limit would also cut a coverage build's counts short, so those go elsewhere.
    # shellcheck disable=SC2016 # The inner shell expands it.
    exits 1 env GCOV_PREFIX=cut sh -c 'ulimit -f 2; exec $1 $2' sh "$solve" "$plan"
    cmp saved "$plan"
    writes in_place
    cmp expected.csv "linked-$1/other"
}

keeps_the_acl_and_attributes() {
    old_file acl
    chmod 600 "$plan"
    setfacl -m u:12345:rw "$plan"
    python3 -c 'import os; os.setxattr("acl/plan.csv", "user.note", b"a\0b")'
    writes renamed
}

only_a_new_file_inherits_the_folders_acl() {
    old_file inherits
    setfacl -d -m u:12345:rw inherits
    writes renamed
    $solve inherits/new.csv
    getfacl -n inherits/new.csv | grep user:12345:rw
}

keeps_the_owner_and_group() {
    old_file owned
    chown 12345:23456 "$plan"
    chmod 640 "$plan"
    writes renamed
}

# writes_anothers_file FOLDER_MODE FILE_MODE OWNER
writes_anothers_file() {
    old_file "folder-$1-$2-$3"
    chmod "$1" "${plan%/*}"
    chmod "$2" "$plan"
    chown "$3" "$plan"
    writes in_place as_nobody
}

refuses_what_may_not_be_written() {
    old_file forbidden
    chmod 777 forbidden
    refuses_early as_nobody
    chmod 755 forbidden
    plan=forbidden/new.csv
    refuses_early as_nobody
}

respects_append_only() {
    old_file growing
    trap 'chattr -a growing growing/plan.csv' EXIT
    chattr +a "$plan"
    refuses_early
    chattr -a "$plan"
    chattr +a growing
    writes in_place
    plan=growing/new.csv
    refuses_early
    [ "$(ls -A growing)" = plan.csv ]
}

writes_a_bind_mounted_file() {
    old_file bound
    bind="mount --bind $plan $plan"
    refuses_early mounted "$bind; mount -o remount,bind,ro $plan"
    writes in_place mounted "$bind"
    echo old >"$plan"
    writes in_place mounted "$bind; mount --rbind bound bound; mount -o remount,bind,ro bound"
}

# The chart is larger than the disk. With a second link, the write is in place.
a_full_disk_leaves_the_old_file() {
    mkdir -p small
    exits 0 mounted "mount -t tmpfs -o size=4k none small; echo old >small/plan.svg; $1" \
        sh -c "! $solve small/plan.svg >results && cat small/plan.svg && ls -A small | grep -v link"
    holds err 'No space left'
    [ "$(xargs <out)" = 'old plan.svg' ]
}

# can WHAT REASON COMMAND...: whether the command works here.
can() {
    what=$1 reason=$2
    shift 2
    have "$what" "$("$@" >/dev/null 2>&1 && echo yes)" "$reason"
}

has_attributes() {
    setfacl -m u:12345:r probe && python3 -c 'import os; os.setxattr("probe", "user.a", b"")'
}

touch probe
plan=probe
check standard_output_keeps_what_it_holds
if can "the checks of file metadata" "they need Linux and python3" metadata; then
    check appends_to_what_another_process_has_open
    check keeps_hard_links 1
    check keeps_hard_links 5000
    if can "ACLs and attributes" "they need setfacl and a file system with both" has_attributes; then
        check keeps_the_acl_and_attributes
        check only_a_new_file_inherits_the_folders_acl
    fi
    if can "files of other users" "they need root" as_nobody ./jssp-solve --help; then
        check keeps_the_owner_and_group
        check writes_anothers_file 1777 666 root
        check writes_anothers_file 777 622 root
        check writes_anothers_file 755 644 nobody
        check writes_anothers_file 777 664 nobody:23456
        check refuses_what_may_not_be_written
    fi
    if can "append-only files" "they need root and chattr" sh -c 'chattr +a probe && chattr -a probe'; then
        check respects_append_only
    fi
    if can "mounted files and full disks" "they need the right to mount" mounted 'mount --bind . .' true; then
        check writes_a_bind_mounted_file
        check a_full_disk_leaves_the_old_file true
        check a_full_disk_leaves_the_old_file 'ln small/plan.svg small/link'
    fi
fi
finish
