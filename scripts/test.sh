#!/usr/bin/env bash
# Sets up, lints, type-checks, compares dist/ with the source, and runs every test against dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh
npm run --silent lint
for linter in scripts/lint.d/*.sh; do bash "$linter"; done
# Bundling runs tsc, so this is the type check too.
npm run --silent bundle -- --check
HAIKU_DIST_DIR="$PWD/dist" npx vitest run "$@"
