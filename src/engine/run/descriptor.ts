import { dirname, join } from "node:path";
import { isFeature, stemOf } from "../../spec/names.js";
import type { TargetName } from "../../spec/spec.js";
import type { Target } from "./target.js";

/** What Haiku knows of a platform or language without loading it. Every command imports these, so keep them light. */
export interface TargetDescriptor {
  name: TargetName;
  /** Such as `.py.haiku`. */
  specSuffix: string;
  artifact: {
    /** Matches the file name of every artifact. */
    pattern: RegExp;
    nameFor(specStem: string): string;
    /** Starts each line of the header. */
    comment: "#" | "//";
  };
  /** The spec that `haiku init` writes. It passes as it is, and its comments show what to write next. */
  starter: { path: string; text: string };
  load(): Promise<Target>;
}

export function artifactPathFor(specPath: string, { artifact }: TargetDescriptor): string {
  if (isFeature(specPath)) return `${specPath}.sim`;
  return join(dirname(specPath), artifact.nameFor(stemOf(specPath)));
}
