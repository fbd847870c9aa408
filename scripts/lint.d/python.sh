set -euo pipefail
.tools/python/bin/ruff check --quiet --exclude dist,fixtures .
.tools/python/bin/ruff format --quiet --check --exclude dist,fixtures .
