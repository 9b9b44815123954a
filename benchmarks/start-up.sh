#!/bin/sh
# How long a command takes before it does anything, as a ratio to another build: ./benchmark start-up [OTHER [THIS]]
# OTHER and THIS are start scripts. With no OTHER, release 1 is built from the history. The two take turns.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
rounds=9

other=${1:-}
if [ -z "$other" ]; then
    git -C "$root" archive --prefix=release1/ bca7dca | tar x -C "$work"
    "$work/release1/respite" --version >&2
    other=$(echo "$work"/release1/.built/*/respite)
fi
this=${2:-}
if [ -z "$this" ]; then
    "$root/respite" --version >&2
    . "$root/releng/built.sh"
    this=$root/.built/$(sources_checksum)/respite
fi
export XDG_CACHE_HOME="$work/cache" RESPITE_DROPINS="$work/none"
problem=$root/tests/trial.problem

milliseconds() {
    start=$(date +%s%N)
    "$@" >"$work/said" 2>&1 || { cat "$work/said" >&2 && exit 1; }
    echo $((($(date +%s%N) - start) / 1000000))
}

median() {
    sort -n "$1" | sed -n "$(((rounds + 1) / 2))p"
}

row() {
    awk -v name="$1" -v a="$2" -v b="$3" 'BEGIN { printf "| %s | %.2f s | %.2f s | %.2f |\n", name, a / 1000, b / 1000, b / a }'
}

compare() {
    name=$1
    shift
    rm -f "$work/other" "$work/this"
    for _ in $(seq $rounds); do
        milliseconds "$other" "$@" >>"$work/other"
        milliseconds "$this" "$@" >>"$work/this"
    done
    row "$name" "$(median "$work/other")" "$(median "$work/this")"
}

echo "| Command | The other | This | Ratio |"
echo "|---|---|---|---|"
for run in first second; do
    # Assigned first, since a failure within an argument would not stop the script.
    before=$(milliseconds "$other" --version)
    now=$(milliseconds "$this" --version)
    row "The $run ever, once" "$before" "$now"
done
milliseconds "$other" solve "$problem" --iterations 5 --out "$work/small.timetable" >/dev/null
compare '`--version`' --version
compare '`check` of a tiny session' check "$problem" "$work/small.timetable"
