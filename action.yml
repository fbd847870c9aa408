name: Haiku
description: Replay tests written in plain English, with no model and no key, and put the verdict on the pull request.
branding:
  icon: feather
  color: green

inputs:
  command:
    description: "`recite` runs the specs, `compile` warms the cache, and `report` merges the results of other jobs."
    default: recite
  specs:
    description: Paths or globs, one a line. All specs when empty.
  working-directory:
    description: The project's folder, relative to the repository.
    default: .
  targets:
    description: "`auto` (iOS on macOS; web and backend elsewhere), `all`, or a list of `web`, `ios`, `backend`, `python`, `go`, `rust` and `typescript`."
    default: auto
  mode:
    description: "`strict` compiles nothing, `hybrid` compiles what is missing or stale, and `record` compiles everything. `compile` takes `strict` as `hybrid`."
    default: strict
  url:
    description: The address of the app, as `--url`.
  start:
    description: The command that starts the app, as `--start`.
  wait-on:
    description: An address that answers once the app is up, as `--wait-on`.
  vars:
    description: Variables, one `NAME=value` a line, as `--var`.
  tag:
    description: Tags to run, separated by commas or lines, as `--tag`. `!tag` leaves one out.
  shard:
    description: This job's share of the scenarios, such as `2/4`.
  workers:
    description: How many scenarios run at once.
  retries:
    description: How many times a failed scenario is run again.
  heal:
    description: Run healed steps, show the diff and upload it as `heal.patch`. Nothing is pushed.
    default: "false"
  cache:
    description: Restore and save the compile cache, and the build of the iOS driver.
    default: "true"
  upload:
    description: Upload the reports, screenshots and traces as an artifact.
    default: "true"
  comment:
    description: Create or update the comment on the pull request.
    default: "true"
  name:
    description: Labels this job's artifact and its row in the comment. Made from the job, its matrix values or system, and the shard when empty.
  github-token:
    description: The token for the comment. It does not reach the app or the tests.
    default: ${{ github.token }}
  pr-number:
    description: The pull request to comment on, when the event names none.
  needs:
    description: For `report`, the `needs` context as JSON. A job in it that did not succeed then cannot go unnoticed.
  results:
    description: For `report`, folders of results to merge, one a line, instead of the run's artifacts.
  service-timeout:
    description: Seconds to wait for the cache, the upload or the comment before going on with a warning. Large transfers get more.
    default: "30"
  matrix:
    description: The job's matrix values, for its name. Leave it as it is.
    default: ${{ toJSON(matrix) }}
  strategy:
    description: Tells how many jobs the matrix has, so that a missing one is noticed. Make it empty if only some of them run Haiku.
    default: ${{ toJSON(strategy) }}

outputs:
  status:
    description: "`passed`, `failed` or `error`."
  passed:
    description: How many scenarios passed.
  failed:
    description: How many scenarios failed or ended in an error.
  healed:
    description: How many steps were healed.
  cache-hit:
    description: "`true` when every spec had a fresh artifact, committed or cached."
  report-path:
    description: The absolute path of `report.html`. `summary.json` and `junit.xml` are beside it.
  artifact-url:
    description: The address of the uploaded results, or empty.
  comment-url:
    description: The address of the comment, or empty.

runs:
  using: node24
  main: dist/action.js
