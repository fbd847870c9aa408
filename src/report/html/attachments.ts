import { readFileSync } from "node:fs";
import type { Attachment } from "../../engine/run/result.js";
import { shellQuote } from "../../support/shell-quote.js";
import { findAttachment } from "../attachment-path.js";
import { html, Markup } from "./markup.js";

export type ShowAttachments = (attachments: readonly Attachment[], failing: boolean) => Markup;

/** Pictures past these totals are linked, so that a browser can still open the file. Failures get the most room. */
const FAILING_BYTES = 30 * 1024 * 1024;
const PASSING_BYTES = 10 * 1024 * 1024;

const LABELS: Record<Attachment["kind"], string> = {
  screenshot: "Screenshot",
  html: "Page HTML",
  trace: "Trace",
  tree: "Screen tree",
  log: "Log",
  download: "Download",
};

export function createAttachmentViewer(outputDir: string): ShowAttachments {
  const room = { failing: FAILING_BYTES, passing: PASSING_BYTES };
  const embed = ({ kind, path }: Attachment, pool: keyof typeof room): Markup | undefined => {
    const found = kind === "screenshot" ? findAttachment(outputDir, path) : undefined;
    if (!found || found.bytes > room[pool]) return undefined;
    room[pool] -= found.bytes;
    const source = `data:image/${/\.jpe?g$/i.test(path) ? "jpeg" : "png"};base64,${readFileSync(found.file, "base64")}`;
    return html`<button class="shot" type="button" title="Enlarge"><img alt="Screenshot ${path}" src="${new Markup(source)}"></button>`;
  };
  return (attachments, failing) => {
    if (attachments.length === 0) return html``;
    const traces = attachments.filter(({ kind }) => kind === "trace");
    return html`<div class="attachments">${attachments.map((attachment) => embed(attachment, failing ? "failing" : "passing"))}
<p class="files">${attachments.map(({ kind, path }) => html`<a href="./${linkTo(path)}" title="${path}">${LABELS[kind]}</a>`)}</p>
${traces.map(({ path }) => html`<p class="how">To open the trace, from this folder: <code class="command">npx playwright show-trace ${shellQuote(path)}</code></p>`)}</div>`;
  };
}

function linkTo(path: string): string {
  return path
    .replace(/\p{Cs}/gu, "")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}
