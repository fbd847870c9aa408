import { readFileSync } from "node:fs";
import type { Attachment, LookedAt } from "../../engine/run/result.js";
import { shellQuote } from "../../support/shell-quote.js";
import { findAttachment } from "../attachment-path.js";
import { html, Markup } from "./markup.js";

/** What a check looked at is outlined on its screenshot, which need not be among the attachments. */
export type ShowAttachments = (
  attachments: readonly Attachment[],
  failing: boolean,
  lookedAt?: readonly LookedAt[],
) => Markup;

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
  const embed = (
    { kind, path }: Attachment,
    pool: keyof typeof room,
    lookedAt: readonly LookedAt[],
  ): Markup | undefined => {
    const found = kind === "screenshot" ? findAttachment(outputDir, path) : undefined;
    if (!found || found.bytes > room[pool]) return undefined;
    room[pool] -= found.bytes;
    const source = `data:image/${/\.jpe?g$/i.test(path) ? "jpeg" : "png"};base64,${readFileSync(found.file, "base64")}`;
    return html`<button class="shot" type="button" title="Enlarge"><img alt="Screenshot ${path}" src="${new Markup(source)}">${lookedAt.filter(({ screenshot }) => screenshot === path).map(renderOutline)}</button>`;
  };
  return (attachments, failing, lookedAt = []) => {
    const path = lookedAt.find(({ screenshot }) => screenshot)?.screenshot;
    const isListed = attachments.some((attachment) => attachment.path === path);
    const picture = path && !isListed && embed({ kind: "screenshot", path }, "passing", lookedAt);
    if (attachments.length === 0)
      return html`${picture && html`<details class="looked"><summary>Show on the screen</summary>${picture}</details>`}`;
    const traces = attachments.filter(({ kind }) => kind === "trace");
    return html`<div class="attachments">${attachments.map((attachment) => embed(attachment, failing ? "failing" : "passing", lookedAt))}
<p class="files">${attachments.map(({ kind, path }) => html`<a href="./${linkTo(path)}" title="${path}">${LABELS[kind]}</a>`)}</p>
${traces.map(({ path }) => html`<p class="how">To open the trace, from this folder: <code class="command">npx playwright show-trace ${shellQuote(path)}</code></p>`)}</div>`;
  };
}

function renderOutline({ sought, box, viewport }: LookedAt): Markup {
  const share = (pixels: number, whole: number): string => `${((100 * pixels) / whole).toFixed(2)}%`;
  const across = `left: ${share(box.x, viewport.width)}; width: ${share(box.width, viewport.width)}`;
  const down = `top: ${share(box.y, viewport.height)}; height: ${share(box.height, viewport.height)}`;
  return html`<span class="outline" title="${sought}" style="${across}; ${down}"></span>`;
}

function linkTo(path: string): string {
  return path
    .replace(/\p{Cs}/gu, "")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}
