#!/usr/bin/env bash
# Installs what the tests and benchmarks need. Each part in setup.d/ does nothing when its work is done.
# With arguments, runs only the parts so named: `scripts/setup.sh node browser`.
set -euo pipefail
cd "$(dirname "$0")/.."
TOOLS="$PWD/.tools"
mkdir -p "$TOOLS"
SCRATCH="$(mktemp -d)"
trap 'rm -rf "$SCRATCH"' EXIT

has() { command -v "$1" >/dev/null; }

# The lanes below ignore Ctrl-C, as background jobs do. They can tell that it was pressed because $SCRATCH is gone.
pause() {
  sleep "$1"
  [ -d "$SCRATCH" ] || exit 1
}

# Says what is about to change outside the checkout. At a terminal, it leaves time to press Ctrl-C.
announce() {
  echo "The tests need $1 on this system. About to run: $2" >&2
  if [ -t 2 ]; then
    echo 'Press Ctrl-C within 5 seconds to stop. "npm run test:quick" needs no system package.' >&2
    pause 5
  fi
}

# Installs system packages, which have the same names under apt and Homebrew. Neither can run twice at once.
system_install() (
  until mkdir "$SCRATCH/installing" 2>/dev/null; do pause 1; done
  trap 'rmdir "$SCRATCH/installing"' EXIT
  if has apt-get; then
    local sudo=""
    [ "$(id -u)" = 0 ] || sudo=sudo
    announce "$*" "${sudo:+$sudo }apt-get install -y $*"
    [ -e "$SCRATCH/updated" ] || $sudo apt-get update -qq
    touch "$SCRATCH/updated"
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
  elif has brew; then
    announce "$*" "brew install $*"
    brew install "$@"
  else
    echo "Install these with your package manager, then run this again: $*" >&2
    return 1
  fi
)

# The lanes run side by side, since most of the time goes on downloads. A part may need those before it in its lane.
WANTED=" $* "
lanes=()
for lane in "node browser capture gallery" "python record model" "go action rust wda"; do
  (
    for name in $lane; do
      if [ "$WANTED" = "  " ] || [[ "$WANTED" == *" $name "* ]]; then source "scripts/setup.d/$name.sh"; fi
    done
  ) &
  lanes+=($!)
done
status=0
for lane in "${lanes[@]}"; do wait "$lane" || status=$?; done
exit "$status"
