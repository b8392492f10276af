#!/usr/bin/env bash
# Uses the desktop app under Xvfb as a person would: desktop_test.sh PROGRAM
set -euo pipefail
program=$(realpath "$1")
# Without -noreset the server starts afresh whenever its last client leaves, as xdotool does after
# each look for the window, and turns away an app that connects just then.
[[ -n ${INSIDE_XVFB:-} ]] ||
  INSIDE_XVFB=1 exec xvfb-run -a -s '-screen 0 1280x800x24 -noreset' "$0" "$program"

folder=$(mktemp -d)
app=
trap '[[ -z $app ]] || kill "$app" || true; rm -r "$folder"' EXIT
cd "$folder"

title() { xdotool getwindowname "$window"; }

fail() {
  echo "desktop test: $*" >&2
  exit 1
}

# eventually WHAT COMMAND...
eventually() {
  for _ in {1..600}; do
    "${@:2}" && return
    sleep 0.1
  done
  fail "waited in vain for $1; the title is: $(title)"
}

has_title() { [[ $(title) == *"$1"* ]]; }
await_title() { eventually "'$1'" has_title "$1"; }
find_window() { window=$(xdotool search --onlyvisible --name '^Dubins Bounds \('); }
processor_ticks() { awk '{ print $14 + $15 }' "/proc/$app/stat"; }

is_drawn() { (($(import -window "$window" -format %k info:) > 100)); }

is_idle() {
  local before
  before=$(processor_ticks)
  sleep 1
  (($(processor_ticks) == before))
}

start() {
  "$program" "$@" >printed &
  app=$!
  eventually "a window" find_window
  xdotool windowfocus --sync "$window"
}

click() { xdotool mousemove --window "$window" "$1" "$2" sleep 0.3 click 1; }

quit() {
  xdotool key ctrl+q
  wait "$app"
  app=
}

echo "A link is solved, and the app then rests"
start '#radius=0&targets=0,0;300,0;300,400'
await_title "This tour is 1,200"
eventually "rest" is_idle
eventually "more than 100 colours in the window" is_drawn

echo "A click adds a target, undo takes it away, and the link is printed"
click 500 200
eventually "a longer tour" eval '! has_title "1,200" && has_title "This tour is"'
xdotool key ctrl+z
await_title "This tour is 1,200"
xdotool key ctrl+y
eventually "the longer tour again" eval '! has_title "1,200" && has_title "This tour is"'
eventually "rest" is_idle
quit
grep -Eq '^#radius=0&targets=0,0;300,0;300,400;[-0-9.]+,[-0-9.]+$' printed || fail "printed: $(<printed)"

echo "A file is solved, and a missing one is named"
printf 'x,y\n0,0\n200,0\n' >two.csv
start two.csv
await_title "This tour is 628.3"
quit
start missing.csv
await_title "(error): Cannot read missing.csv"
quit
