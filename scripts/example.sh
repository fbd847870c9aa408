#!/usr/bin/env bash
# Recites the example app from the committed bundle, which needs no npm packages. Installs a browser if there is none.
set -euo pipefail
cd "$(dirname "$0")/../examples/web"
node ../../dist/haiku.js setup
node ../../dist/haiku.js recite --strict "$@"
