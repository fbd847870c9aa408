# Go, and the modules that Go specs and the recorder are tested against.
has go || system_install "$(has apt-get && echo golang-go || echo go)"
mkdir -p "$TOOLS/go"
for entry in semver=github.com/Masterminds/semver/v3@v3.2.1 humanize=github.com/dustin/go-humanize@v1.0.1; do
  module_copy="$TOOLS/go/${entry%%=*}"
  [ ! -d "$module_copy" ] || continue
  module_dir="$(cd "$TOOLS/go" && go mod download -json "${entry#*=}" | sed -n 's/^.*"Dir": "\(.*\)",$/\1/p')"
  cp -R "$module_dir" "$module_copy"
  chmod -R u+w "$module_copy"
done
