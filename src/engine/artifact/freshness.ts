import { dirname, resolve } from "node:path";
import type { Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, readUserText } from "../../support/files.js";
import type { TargetDescriptor } from "../run/descriptor.js";
import { FORMAT_VERSION, formatHeader, type Header, hashSources } from "./header.js";

/** `body` under the header that ties it to `spec` and to the other specs at `includes`. */
export function stampArtifact(
  spec: Spec,
  { artifact }: TargetDescriptor,
  body: string,
  includes: readonly string[] = [],
): string {
  const others = [...new Set(includes)].filter((path) => path !== spec.path);
  const names = others.map((path) => displayPath(path, dirname(spec.path))).sort();
  return formatHeader(artifact.comment, hashWithIncludes(spec, names), names) + body;
}

/** Why an artifact with this header does not stand for `spec` as it is now; nothing when it does. */
export function findStaleness(spec: Spec, header: Header): string | undefined {
  if (!(header.format >= 1)) return "its header has no format version";
  try {
    if (hashWithIncludes(spec, header.includes) === header.sourceHash) return undefined;
  } catch (error) {
    if (error instanceof HaikuError) return `a spec that it includes cannot be read (${header.includes.join(", ")})`;
    throw error;
  }
  const changed = header.includes.length > 0 ? `the spec, or ${header.includes.join(" or ")},` : "the spec";
  return `${changed} has changed since it was compiled`;
}

export function refuseNewerFormat(header: Header, file: string): void {
  if (!(header.format > FORMAT_VERSION)) return;
  const message = `This artifact has format ${header.format}, and this Haiku reads formats up to ${FORMAT_VERSION}.`;
  throw new HaikuError("artifact", message, { position: { file, line: 2 }, hint: "Upgrade Haiku." });
}

function hashWithIncludes(spec: Spec, includes: readonly string[]): string {
  const texts = includes.map((name) => readUserText(resolve(dirname(spec.path), name)));
  return hashSources(spec.text, texts);
}
