set -euo pipefail
workflows=(.github/workflows/*.yml examples/workflows/*.yml)
.tools/bin/actionlint "${workflows[@]}"
for file in action.yml "${workflows[@]}"; do npx action-validator "$file"; done
