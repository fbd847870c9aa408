# No committed artifacts: a warm-up job compiles them into the cache, a matrix replays them, and one job reports.
name: Haiku
on:
  pull_request:
  # Pull requests can read what main has cached, but not what other pull requests have.
  push:
    branches: [main]
permissions:
  contents: read
concurrency:
  group: haiku-${{ github.ref }}
  cancel-in-progress: true
jobs:
  warm-up:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      - uses: org/haiku-action@v1
        with:
          command: compile
          # iOS specs compile without a simulator.
          targets: all
          start: npm start
          url: http://localhost:3000
          comment: false

  recite:
    needs: warm-up
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, shard: 1/3 }
          - { os: ubuntu-latest, shard: 2/3 }
          - { os: ubuntu-latest, shard: 3/3 }
          - { os: macos-latest, shard: 1/1 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      # haiku.config.yaml has "app: build/Build/Products/Debug-iphonesimulator/Shop.app".
      - if: runner.os == 'macOS'
        run: xcodebuild -scheme Shop -sdk iphonesimulator -derivedDataPath build build
      # Ubuntu takes the web and backend specs, and macOS the iOS ones.
      - uses: org/haiku-action@v1
        with:
          shard: ${{ matrix.shard }}
          start: npm start
          url: http://localhost:3000
          comment: false

  # Make this job the required check.
  report:
    needs: [warm-up, recite]
    # GitHub counts a skipped check as passed, so this runs after a cancellation too.
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      pull-requests: write
    steps:
      - uses: org/haiku-action@v1
        with:
          command: report
          needs: ${{ toJSON(needs) }}
