#!/usr/bin/env bash
# Sets up, lints, type-checks, compares dist/ with the source, and runs every test against dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh
npm run --silent lint
for linter in scripts/lint.d/*.sh; do bash "$linter"; done
# Bundling runs tsc, so this is the type check too.
npm run --silent bundle -- --check
# The tests stay on loopback, and each of their many Node processes would read these certificates.
unset NODE_EXTRA_CA_CERTS
HAIKU_DIST_DIR="$PWD/dist" npx vitest run "$@"
