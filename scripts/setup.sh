#!/usr/bin/env bash
# Installs what the tests and benchmarks need. Each part in setup.d/ does nothing when its work is done.
# With arguments, runs only the parts so named: `scripts/setup.sh node browser`.
set -euo pipefail
cd "$(dirname "$0")/.."
TOOLS="$PWD/.tools"
mkdir -p "$TOOLS"

has() { command -v "$1" >/dev/null; }

# Installs system packages, which have the same names under apt and Homebrew.
system_install() {
  if has apt-get; then
    local sudo=""
    [ "$(id -u)" = 0 ] || sudo=sudo
    [ -n "${APT_UPDATED:-}" ] || $sudo apt-get update -qq
    APT_UPDATED=1
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
  elif has brew; then
    brew install "$@"
  else
    echo "Install these with your package manager, then run this again: $*" >&2
    return 1
  fi
}

for part in scripts/setup.d/*.sh; do
  name="$(basename "$part" .sh)"
  if [ $# = 0 ] || [[ " $* " == *" ${name#*-} "* ]]; then
    source "$part"
  fi
done
