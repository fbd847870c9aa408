const NOTHING = "—";

/** Recorded text on one line, with no power as Markdown or HTML. */
export function plain(text: string): string {
  return oneLine(text).replace(/[\\`*<]|\](?=[([])|(?<![\p{L}\p{N}])_|&(?=#?\w+;)/gu, "\\$&");
}

export function code(text: string): string {
  const ticks = backticksFor(text, 1);
  const pad = text.includes("`") ? " " : "";
  return `${ticks}${pad}${oneLine(text)}${pad}${ticks}`;
}

export function fenced(text: string, language = ""): string {
  const fence = backticksFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => (cell || NOTHING).replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(header), `|${header.map((title) => "-".repeat(title.length + 2)).join("|")}|`, ...rows.map(line)].join(
    "\n",
  );
}

export function document(...blocks: (string | false | undefined)[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

export function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)}ms`;
  return ms < 60_000 ? `${(ms / 1000).toFixed(1)}s` : `${Math.floor(ms / 60_000)}m ${Math.floor(ms / 1000) % 60}s`;
}

export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

function backticksFor(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
