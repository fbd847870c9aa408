set -euo pipefail
unformatted="$(gofmt -l src/targets/go/assets src/targets/go/record/assets examples/go)"
[ -z "$unformatted" ] || { echo "Run gofmt on: $unformatted" >&2; exit 1; }
(cd src/targets/go/assets && go vet .)
(cd src/targets/go/record/assets && go vet .)
rustfmt --check --edition 2021 src/targets/rust/record/assets/lib.rs src/targets/rust/assets/*.rs examples/rust/src/*.rs examples/rust/tests/*.rs
