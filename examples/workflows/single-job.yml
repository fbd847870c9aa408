# One job that replays the artifacts committed beside the specs.
name: Haiku
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
jobs:
  haiku:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      - uses: org/haiku-action@v1
        with:
          start: npm start
          url: http://localhost:3000
        env:
          PASSWORD: ${{ secrets.TEST_PASSWORD }}
