import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export interface OutputFile {
  write(content: string | Uint8Array): void;
  close(): void;
}

/** A file written piece by piece. What was at its path is unlinked, so a link there cannot lead the write elsewhere. */
export function createOutputFile(path: string, mode = 0o644): OutputFile {
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  const descriptor = openSync(path, "wx", mode);
  return { write: (content) => writeFileSync(descriptor, content), close: () => closeSync(descriptor) };
}

export function writeOutputFile(path: string, content: string | Uint8Array): void {
  const file = createOutputFile(path);
  file.write(content);
  file.close();
}

/** Writes `before`, an indented JSON array of the items that are added, and `after`. */
export function createJsonList(path: string, before = "", after = ""): { add(item: unknown): void; close(): void } {
  const file = createOutputFile(path);
  let separator = "";
  file.write(`${before}[`);
  return {
    add(item) {
      file.write(`${separator}\n  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`);
      separator = ",";
    },
    close() {
      file.write(`${separator && "\n"}]${after}\n`);
      file.close();
    },
  };
}
