/** Puts each of rustc's errors on the sentence that caused it. */
import { dirname, join, relative } from "node:path";
import type { CargoPackage } from "./manifest.js";
import type { CargoMessage, Mounted, Span } from "./output.js";
import type { Shadow } from "./shadow.js";

type Member = Mounted & { package: CargoPackage };

export function applyBuildErrors(messages: readonly CargoMessage[], mounts: readonly Member[], shadow: Shadow): void {
  const errors = messages.flatMap(({ message, manifest_path: manifest = "" }) => {
    const primary = message?.spans.find((span) => span.is_primary);
    if (message?.level !== "error" || !primary) return [];
    const text =
      primary.label && !/^not found/.test(primary.label) ? `${message.message}: ${primary.label}` : message.message;
    // An error inside a macro belongs to the line that used the macro.
    const { file_name: file, line_start: line } = outermost(primary);
    const folder = join(shadow.workspace, relative(shadow.tree, dirname(manifest)));
    const owner = mounts.find(({ name }) => file.endsWith(`${name}.rs`));
    return [{ message: text, file, line, folder, owner, log: message.rendered }];
  });
  const foreign = errors.filter(({ owner }) => !owner);
  const isMembers = (error: { folder: string }): boolean => mounts.some((one) => one.package.folder === error.folder);
  for (const mounted of mounts) {
    const { draft } = mounted;
    const fix = ({ line, message }: { line: number; message: string }): boolean => {
      if (!/^use /.test(draft.lineAt(line))) return draft.reject(line, message);
      // Without the import, the sentences that need it are rejected in the next round.
      draft.rewrite(line, "");
      return true;
    };
    const own = errors.filter(({ owner }) => owner === mounted);
    const broken = foreign.find((error) => error.folder === mounted.package.folder || !isMembers(error));
    if (!draft.fixErrors(own, fix) && broken) {
      const message = `${mounted.package.name} does not compile: ${broken.file}:${broken.line}: ${broken.message}`;
      draft.abandon({ message, log: broken.log?.trimEnd().split("\n") });
    }
  }
}

function outermost(span: Span): Span {
  return span.expansion ? outermost(span.expansion.span) : span;
}
