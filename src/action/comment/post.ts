/**
 * The workflow's one comment. GitHub has no conditional write, so a job writes, waits, reads again and puts back
 * whatever a write has dropped, until the comment stays complete. It recovers what its own write dropped from
 * the edit history, since the job that wrote that may have ended long before.
 */
import { setTimeout as sleep } from "node:timers/promises";
import type { Digest } from "../../report/markdown/digest.js";
import { messageOf } from "../../support/errors.js";
import type { Step } from "../step.js";
import type { Workflow } from "../workflow.js";
import { isSameRun, latestOf, readState, renderBody, type State } from "./body.js";
import type { Comment, Thread } from "./thread.js";

/** Longer than the time from another job's read to its write. */
const SETTLE_MS = 800;
const MAX_WRITES = 12;

/** Gives the comment's address. Any trouble is a warning. */
export async function postComment(digests: readonly Digest[], step: Step): Promise<string | undefined> {
  const { inputs, workflow, job, services, log } = step;
  const { token, prNumber } = inputs;
  if ((prNumber ?? workflow.pullRequest ?? workflow.head) === undefined) {
    log.info(
      `This ${workflow.event} event names no pull request, so there is no comment. The input "pr-number" can name one.`,
    );
    return undefined;
  }
  const { openThread, statusOf, withRetries } = await import("./thread.js");
  return services.attempt("The comment was not posted; the verdict is in the job summary.", async () => {
    if (!token) throw new Error('The input "github-token" is empty.');
    try {
      const thread = await openThread(token, workflow, prNumber);
      const checks = job.matrix || inputs.shard ? 3 : 1;
      const url = thread && (await withRetries(() => converge(thread, digests, workflow, checks)));
      if (!url) log.info("The comment was left alone: this run is not the pull request's latest.");
      return url;
    } catch (error) {
      if (statusOf(error) !== 403 || /rate limit/i.test(messageOf(error))) throw error;
      throw new Error(
        'The token cannot write. That is so for a fork or Dependabot; otherwise give the job "pull-requests: write".',
      );
    }
  });
}

async function converge(
  thread: Thread,
  own: readonly Digest[],
  workflow: Workflow,
  checks: number,
): Promise<string | undefined> {
  let known = [...own];
  let written: Comment | undefined;
  let hasEdited = false;
  for (let writes = 0, confirmed = 0; writes <= MAX_WRITES; ) {
    const [listed, ...duplicates] = await thread.list();
    const revisions = written && hasEdited ? await thread.revisions(written) : [];
    const bodies = [...[listed, ...duplicates].map((comment) => comment?.body ?? ""), ...revisions];
    const listedStates = bodies.flatMap((body) => readState(body) ?? []);
    const head = listedStates.some(({ runId }) => runId !== workflow.runId) ? await thread.head() : undefined;
    // Listing can take several pages, so the copy that is built on is read last. A list can also lag behind a write.
    const first = listed ?? written;
    const comment = first && ((await thread.read(first.id)) ?? listed);
    const state = readState(comment?.body ?? "");
    const states = [...(state ? [state] : []), ...listedStates];
    const isAhead = (other: State | undefined): boolean => other !== undefined && outranks(other, workflow, head);
    if (states.some(isAhead)) {
      const overwritten = !isAhead(state) && revisions.find((body) => isAhead(readState(body)));
      if (overwritten && comment) await thread.update(comment.id, overwritten);
      if (duplicates.some(({ id }) => id === written?.id) && written) await thread.remove(written.id);
      return undefined;
    }

    known = latestOf([
      ...known,
      ...states.filter(({ runId }) => runId === workflow.runId).flatMap(({ digests }) => digests),
    ]);
    const isWhole =
      state?.runId === workflow.runId &&
      known.every((digest) => state.digests.some((other) => isSameRun(other, digest)));
    if (!isWhole) {
      const body = renderBody(known, workflow);
      if (comment) await thread.update(comment.id, body);
      hasEdited ||= comment !== undefined;
      written = comment ?? (await thread.create(body));
      writes++;
    }
    for (const { id } of duplicates) await thread.remove(id);
    confirmed = isWhole ? confirmed + 1 : 0;
    if (confirmed >= checks) return comment?.html_url;
    await sleep(SETTLE_MS * (1 + Math.random() / 2));
  }
  throw new Error("Other jobs kept overwriting it.");
}

/** The run for the pull request's present commit wins; where that does not decide, the later run. */
function outranks(other: State, { runId, runNumber, sha, shaIsHead }: Workflow, head: string | undefined): boolean {
  if (other.runId === runId) return false;
  if (shaIsHead && other.sha !== sha && (other.sha === head || sha === head)) return other.sha === head;
  return other.runNumber === runNumber ? other.runId > runId : other.runNumber > runNumber;
}
