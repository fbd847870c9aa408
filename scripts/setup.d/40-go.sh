# Go, and the module that the Go specs are tested against.
has go || system_install "$(has apt-get && echo golang-go || echo go)"
if [ ! -d "$TOOLS/go/semver" ]; then
  mkdir -p "$TOOLS/go"
  module_dir="$(cd "$TOOLS/go" && go mod download -json github.com/Masterminds/semver/v3@v3.2.1 | sed -n 's/^.*"Dir": "\(.*\)",$/\1/p')"
  cp -R "$module_dir" "$TOOLS/go/semver"
  chmod -R u+w "$TOOLS/go/semver"
fi
