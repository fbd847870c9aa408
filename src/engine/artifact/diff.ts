import { structuredPatch } from "diff";

/** A unified diff that `git apply` takes. With no `before`, it creates the file. */
export function diffArtifact(file: string, before: string | undefined, after: string): string {
  const { hunks } = structuredPatch(file, file, before ?? "", after, undefined, undefined, { context: 3 });
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
    ...lines,
  ]);
  return [`--- ${before === undefined ? "/dev/null" : `a/${file}`}`, `+++ b/${file}`, ...body, ""].join("\n");
}
