/** Where a generated file joins its crate. It says so in comments, so that a replay needs no parser. */
import { dirname, resolve } from "node:path";
import { displayPath } from "../../support/files.js";

export interface Placement {
  /** The package's folder, when the file is not in it. */
  package?: string;
  /** Set when the tests use private items, and so must be a child of this module. Else they are an integration test. */
  inside?: { target: string; file: string; modules: string[] };
  /** The files of other modules whose private items the tests use. */
  opens: string[];
}

/** Keeps Cargo from building, as an integration test, a file in `tests/` that works only inside the crate. */
export const GATE = "#![cfg(any())]";

export function formatPlacement({ package: folder, inside, opens }: Placement, path: string): string[] {
  const shown = (target: string): string => JSON.stringify(displayPath(target, dirname(path)));
  return [
    ...(folder ? [`// haiku-package: ${shown(folder)}`] : []),
    ...(inside ? [`// haiku-inside: ${[inside.target, shown(inside.file), ...inside.modules].join(" ")}`] : []),
    ...opens.map((file) => `// haiku-opens: ${shown(file)}`),
  ];
}

export function parsePlacement(text: string, path: string): Placement {
  const absolute = (quoted: string): string => resolve(dirname(path), JSON.parse(quoted));
  const [, folder] = /^\/\/ haiku-package: (".*")\r?$/m.exec(text) ?? [];
  const [, target, file, modules = ""] = /^\/\/ haiku-inside: (\S+) (".*")([ \w#]*)\r?$/m.exec(text) ?? [];
  return {
    package: folder && absolute(folder),
    inside: target && file ? { target, file: absolute(file), modules: modules.split(" ").filter(Boolean) } : undefined,
    opens: [...text.matchAll(/^\/\/ haiku-opens: (".*")\r?$/gm)].map(([, quoted = ""]) => absolute(quoted)),
  };
}
