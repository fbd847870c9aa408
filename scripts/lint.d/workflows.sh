set -euo pipefail
.tools/bin/actionlint .github/workflows/*.yml examples/workflows/*.yml
.tools/python/bin/check-jsonschema --quiet --builtin-schema vendor.github-actions action.yml
