# The Action in this repository, on the projects in examples/.
name: Examples
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
concurrency:
  group: examples-${{ github.ref }}
  cancel-in-progress: true
jobs:
  recite:
    strategy:
      fail-fast: false
      matrix:
        example: [web, python, go, rust, typescript, ios]
    runs-on: ${{ matrix.example == 'ios' && 'macos-latest' || 'ubuntu-latest' }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - if: matrix.example == 'python'
        uses: actions/setup-python@v6
        with:
          python-version: 3.x
      - if: matrix.example == 'python'
        run: python -m pip install pytest
      - if: matrix.example == 'go'
        uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - uses: ./
        with:
          name: ${{ matrix.example }}
          working-directory: examples/${{ matrix.example }}
          comment: false

  report:
    needs: recite
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./
        with:
          command: report
          specs: examples
          needs: ${{ toJSON(needs) }}
