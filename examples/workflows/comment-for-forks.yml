# A fork's pull request has a read-only token, so its run cannot comment. This workflow comments for it from the
# uploaded results. It runs from the default branch, and neither checks out nor runs anything of the fork's.
name: Haiku comment
on:
  workflow_run:
    workflows: [Haiku]
    types: [completed]
permissions:
  actions: read
  pull-requests: write
jobs:
  comment:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      (github.event.workflow_run.head_repository.full_name != github.repository ||
      github.event.workflow_run.actor.login == 'dependabot[bot]')
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: org/haiku-action@v1
        # The pull request's own run is its check; this one only carries the news.
        continue-on-error: true
        with:
          command: report
          upload: false
