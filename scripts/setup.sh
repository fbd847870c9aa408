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

# Installs system packages, which have the same names under apt and Homebrew. Neither can run twice at once.
system_install() (
  until mkdir "$SCRATCH/installing" 2>/dev/null; do sleep 1; done
  trap 'rmdir "$SCRATCH/installing"' EXIT
  if has apt-get; then
    local sudo=""
    [ "$(id -u)" = 0 ] || sudo=sudo
    [ -e "$SCRATCH/updated" ] || $sudo apt-get update -qq
    touch "$SCRATCH/updated"
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
  elif has brew; then
    brew install "$@"
  else
    echo "Install these with your package manager, then run this again: $*" >&2
    return 1
  fi
)

# The lanes run side by side, since most of the time goes on downloads. A part may need those before it in its lane.
WANTED=" $* "
lanes=()
for lane in "node browser capture" "python record model" "go action rust wda"; do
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
