/** The comment's text. It ends with the data that it was made from, hidden, so that the next job can add its own. */
import { deflateRawSync, inflateRawSync } from "node:zlib";
import * as z from "zod/mini";
import { shortHash } from "../../engine/run/origin.js";
import { type Digest, digestSchema } from "../../report/markdown/digest.js";
import { fitWithin } from "../../report/markdown/fit.js";
import { renderVerdict } from "../../report/markdown/verdict.js";
import { isLaterAttempt } from "../../report/merge/attempts.js";
import type { Workflow } from "../workflow.js";

/** GitHub refuses more than 65,536 characters. Counting bytes errs on the safe side. */
const COMMENT_BYTES = 65_000;

const stateSchema = z.object({
  runId: z.number(),
  runNumber: z.number(),
  sha: z.string(),
  digests: z.array(digestSchema),
});

export type State = z.infer<typeof stateSchema>;

/** The comment's first line. In a quotation it is not at the start. */
export function markerOf({ key }: Pick<Workflow, "key">): string {
  return `<!-- haiku-comment ${shortHash(key)} -->`;
}

export function renderBody(digests: readonly Digest[], workflow: Workflow): string {
  const { runId, runNumber, sha } = workflow;
  return fitWithin(COMMENT_BYTES, digests, (kept) => {
    const state: State = { runId, runNumber, sha, digests: kept };
    const packed = deflateRawSync(JSON.stringify(state)).toString("base64");
    return `${markerOf(workflow)}\n${renderVerdict(kept, workflow)}\n\n<!-- haiku-state ${packed} -->`;
  });
}

/** Nothing when someone has edited the data away; the comment is then written anew. */
export function readState(body: string): State | undefined {
  try {
    const packed = /<!-- haiku-state ([\w+/=]+) -->/.exec(body)?.[1] ?? "";
    return stateSchema.parse(
      JSON.parse(inflateRawSync(Buffer.from(packed, "base64"), { maxOutputLength: 1 << 24 }).toString()),
    );
  } catch {
    return undefined;
  }
}

/** Each job's latest digest. Of two copies of one, the first is kept. */
export function latestOf(digests: readonly Digest[]): Digest[] {
  const distinct = digests.filter((digest, index) => digests.findIndex((other) => isSameRun(other, digest)) === index);
  return distinct.filter((digest) => !distinct.some((other) => isLaterAttempt(other.job, digest.job)));
}

export function isSameRun({ job: a }: Digest, { job: b }: Digest): boolean {
  return a.id === b.id && a.attempt === b.attempt && a.instance === b.instance && a.startedAt === b.startedAt;
}
