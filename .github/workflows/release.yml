# Publishing the release v1.2.3 moves the tag v1 to it, once CI has passed there.
name: Release
on:
  release:
    types: [released]
permissions:
  contents: read
concurrency: release
jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  move-tag:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - run: bash scripts/move-major-tag.sh "$TAG"
        env:
          TAG: ${{ github.event.release.tag_name }}
