import { createPatch, OMIT_HEADERS } from "diff";

/** A unified diff that `git apply` takes. With no `before`, it creates the file. */
export function diffArtifact(file: string, before: string | undefined, after: string): string {
  const options = { context: 3, headerOptions: OMIT_HEADERS };
  const hunks = createPatch(file, before ?? "", after, undefined, undefined, options).trimStart();
  return `--- ${before === undefined ? "/dev/null" : `a/${file}`}\n+++ b/${file}\n${hunks}`;
}
