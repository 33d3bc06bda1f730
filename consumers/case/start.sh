#!/bin/sh
# Shows the fault that README.md describes, with the generator and the toolchain alone.
# It exits with 1 when the fault shows, 0 when it is gone, and 125 when it could not tell, so it suits `git bisect run`.
# It works in a copy of this folder, and leaves this one as it is.
#   --mend          makes the mend of README.md first, if there is one
#   --repro         runs repro/, if there is one, in place of crate/ and consumer/
#   GENERATOR_BIN   a folder with the generator's programs, to use in place of installing them
#   KEEP=1          keeps the copy, with the generated code
set -e
mend="" repro="" ended=0
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d) || exit 125

finish() {
    status=$?
    if [ -e "$work/reproduced" ]; then status=1; elif [ "$status" != 0 ]; then status=125; fi
    if [ "$KEEP" = 1 ]; then echo "The work is in $work"; else chmod -R u+w "$work" && rm -rf "$work" || true; fi
    case $status in
    0) echo "== The fault is gone." ;;
    1) echo "== The fault is reproduced." ;;
    *) echo "== Could not tell whether the fault is there." ;;
    esac
    exit "$status"
}
trap finish EXIT
trap 'exit 125' HUP INT TERM

reproduced() {
    : >"$work/reproduced"
    exit 1
}

unsure() {
    echo "$1"
    exit 125
}

# usage: need NAME SCRIPT [VERSION]. Leaves what the script printed in $answer.
need() {
    answer=$(sh -ec "$2" 2>/dev/null) || unsure "This needs $1${3:+ $3 or later}, which was not found."
    [ -z "$3" ] || perl -e '($has, $least) = map { /(\d+)(?:\.(\d+))?/; 1000 * $1 + $2 } @ARGV; exit($has < $least)' -- "$answer" "$3" ||
        unsure "This needs $1 $3 or later, and found: $answer"
}

# usage: ended_with STATUS PATTERN, for a step that has written $work/log. Only a failure in those words is the fault.
ended_with() {
    set -e
    cat "$work/log"
    case $1 in
    0) return ;;
    126 | 127) unsure "A program is missing, or could not do its work." ;;
    esac
    if LC_ALL=C grep -aEq -e "$2" "$work/log"; then reproduced; fi
    unsure "It fails, and not as it did."
}

# Replaced below, where there is something to mend in generated/.
mend_bindings() { :; }

# usage: judge value, or judge harm STEP
judge() {
    perl "$work/judge.pl" "$@" || case $? in
    1) reproduced ;;
    *) unsure "It fails, and not as it did." ;;
    esac
}

for option; do
    case $option in
    --mend) mend=1 ;;
    --repro) repro=1 ;;
    *) unsure "The options are --mend and --repro." ;;
    esac
done
cp -pR "$here/." "$work"
cd "$work"
mkdir -p build run tools scratch
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$work/target}" SCRATCH="$work/scratch" HEAP_WATCH=""
# Cargo goes by file times, and would take another case's library in a shared target folder for this one's.
[ ! -d crate ] || find crate -path crate/support -prune -o -type f -exec touch {} +
need Perl 'perl -e 1'
need timeout 'command -v timeout'
