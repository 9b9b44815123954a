# Shared by the releng/try-* scripts, which use what has been built as a user would.

root=$(cd "$(dirname "$0")/.." && pwd)
products=$root/releng/org.respite.product/target/products
product=$products/org.respite.product/linux/gtk/x86_64/respite
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
scratch=$(mktemp -d)
workbench=
user_cache=${XDG_CACHE_HOME:-$HOME/.cache}
# Nothing of the user's is read or written.
export XDG_CACHE_HOME="$scratch/user cache" RESPITE_DROPINS="$scratch/no extensions"

clean_up() {
    [ -z "$workbench" ] || kill "$workbench" 2>/dev/null || :
    chmod -R u+w "$scratch"
    rm -rf "$scratch"
}
trap clean_up EXIT

fail() {
    echo "${0##*/} failed: $*" >&2
    exit 1
}

# expect CODE TEXT COMMAND...: the command ends with that code and prints that text, and no stack trace.
expect() {
    code=$1 text=$2 status=0
    shift 2
    timeout 90 "$@" >"$scratch/said" 2>&1 </dev/null || status=$?
    [ $status = "$code" ] && grep -qF -e "$text" "$scratch/said" && ! grep -q '^	at ' "$scratch/said" ||
        fail "$* was to end with $code and say \"$text\". It ended with $status and said: $(cat "$scratch/said")"
}

has_ended() {
    ! kill -0 "$workbench" 2>/dev/null
}

has_window() {
    ! has_ended && ! close_window '^Respite cannot start$' || fail "the workbench ended: $(cat "$scratch/workbench.txt")"
    timeout 5 xdotool search --onlyvisible --name "$1" windowactivate --sync >/dev/null 2>&1
}

# A key given to the same xdotool as the search would be sent as a synthetic event, which programs ignore.
close_window() {
    timeout 5 xdotool search --onlyvisible --name "$1" windowactivate --sync >/dev/null 2>&1 && xdotool key alt+F4
}

# await DESCRIPTION COMMAND...
await() {
    what=$1 deadline=$(($(date +%s) + 90))
    shift
    until "$@"; do
        [ "$(date +%s)" -lt $deadline ] || fail "waited in vain for $what"
        sleep 0.2
    done
}

# open_workbench COMMAND...
open_workbench() {
    "$@" >"$scratch/workbench.txt" 2>&1 </dev/null &
    workbench=$!
    await "the workbench's window" has_window '^Respite *$'
}

# close_workbench WORKSPACE: it must end well, and have logged no error.
close_workbench() {
    # The platform logs an error if it is closed before it has delivered its own news of having started.
    sleep 2
    # A window shows a little before it takes keys.
    for attempt in 1 2 3 4 5 6; do
        close_window '^Respite *$' || :
        ! timeout 10 tail --pid="$workbench" -s 0.2 -f /dev/null || break
    done
    has_ended || fail "the workbench did not close, after $attempt tries"
    wait "$workbench" || fail "the workbench ended with an error: $(cat "$scratch/workbench.txt")"
    workbench=
    ! grep -sE -A6 '^!ENTRY [^ ]+ 4 ' "$1/.metadata/.log" || fail "the workbench logged an error"
}

# was_open FILE_NAME WORKSPACE: the closed workbench had an editor on the file.
was_open() {
    grep -q "CompatibilityEditor\" label=\"$1\"" "$2/.metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi" ||
        fail "$1 was not opened"
}

# use_libraries RESPITE PROBLEM TIMETABLE: each of these formats has a library of its own, which unit tests meet only
# outside OSGi and on a whole Java.
use_libraries() {
    echo "Writing and reading the formats that need a library"
    for format in xlsx pdf ics; do
        expect 0 Wrote "$1" export "$2" "$3" --time-zone Europe/Lisbon --out "$scratch/published.$format"
        ! grep -E 'SLF4J|[Ll]og4j|WARN|ERROR|INFO' "$scratch/said" || fail "a library's log reached the user"
    done
    expect 0 Wrote "$1" import --out "$scratch/imported.problem" \
        "$root/bundles/org.respite.io/test/org/respite/io/samples/workbooks/uncalculated-session.xlsx"
}
