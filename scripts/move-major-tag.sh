#!/usr/bin/env bash
# Points the tag v1 at the release v1.2.3, here and on origin, unless a later v1 release exists.
set -euo pipefail
tag="${1:?Give the tag of a release, such as v1.2.3.}"
version="$(git show "$tag:package.json" | node -p 'JSON.parse(fs.readFileSync(0, "utf8")).version')"
if [ "$tag" != "v$version" ]; then
  echo "The tag is $tag, but its package.json says $version." >&2
  exit 1
fi
major="${tag%%.*}"
latest="$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)"
if [ "$tag" != "$latest" ]; then
  echo "$major stays where it is: the latest release is $latest."
  exit 0
fi
git tag --force "$major" "$tag^{commit}"
git push --force origin "refs/tags/$major"
