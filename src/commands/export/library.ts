/** The helper functions that an exported file carries, so that it needs nothing but Playwright. */
import { FAILURE_WORDS } from "../../english/tones.js";
import { readAsset } from "../../support/assets.js";

/** In each file, a blank line separates one helper from the next. */
const FILES = ["variables", "text", "elements", "reading", "activity", "actions"];
const DECLARATION = /^export (?:async )?(?:function|class|const|let|type|interface) (\w+)/m;

/** The source of each helper that `code` uses, directly or through another, in the library's order. */
export function helpersUsedBy(code: string): string[] {
  const blocks = blocksByName();
  const used = new Set<string>();
  const visit = (text: string): void => {
    for (const name of namesIn(text)) {
      const block = used.has(name) ? undefined : blocks.get(name);
      if (block === undefined) continue;
      used.add(name);
      visit(block);
    }
  };
  visit(code);
  return [...blocks].flatMap(([name, block]) => (used.has(name) ? block : []));
}

export function helperNames(): string[] {
  return [...blocksByName().keys()];
}

/** The identifiers of some code, less its comments, strings and property names. */
export function namesIn(code: string): Set<string> {
  const bare = code.replace(/\/\*\*.*|^\s*\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/gm, "");
  return new Set(bare.match(/(?<![\w$]|[^.]\.)[A-Za-z_]\w*/g));
}

function blocksByName(): Map<string, string> {
  const blocks = FILES.flatMap((file) =>
    readAsset(`commands/export/assets/${file}.ts`)
      .trim()
      .split(/\r?\n\r?\n(?=\S)/),
  );
  return new Map(
    [`export const FAILURE_WORDS = ${FAILURE_WORDS};`, ...blocks].flatMap((block): [string, string][] => {
      const name = DECLARATION.exec(block)?.[1];
      return name ? [[name, block.replace(/^export /m, "")]] : [];
    }),
  );
}
