# Source distributions that ship their tests, for recording.
for package in semver==3.0.4 inflection==0.5.1; do
  name="${package%==*}"
  [ -d "$TOOLS/record/$name" ] && continue
  mkdir -p "$TOOLS/record/download"
  "$TOOLS/python/bin/pip" download --quiet --disable-pip-version-check --no-deps --no-binary "$name" \
    --dest "$TOOLS/record/download" "$package"
  tar -xzf "$TOOLS/record/download/${package/==/-}.tar.gz" -C "$TOOLS/record/download"
  mv "$TOOLS/record/download/${package/==/-}" "$TOOLS/record/$name"
done

# Packages that ship their tests, and the test runners that Haiku itself does not use.
NODE_PACKAGES="minimist@1.2.8 @fastify/merge-json-schemas@1.0.0 tape@5.9.0 mocha@11.7.5"
if [ "$(cat "$TOOLS/record/node/packages" 2>/dev/null)" != "$NODE_PACKAGES" ]; then
  mkdir -p "$TOOLS/record/node"
  echo '{ "private": true }' >"$TOOLS/record/node/package.json"
  # shellcheck disable=SC2086
  npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$TOOLS/record/node" $NODE_PACKAGES
  echo "$NODE_PACKAGES" >"$TOOLS/record/node/packages"
fi
