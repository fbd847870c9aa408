import { code, document, duration, plain, table } from "../../../recording/capture/markdown.js";
import type { RecordedAction } from "../../../recording/events/recorded-action.js";
import type { Scrubber } from "../../../support/secrets.js";
import { clip } from "../../../support/text.js";
import type { Request } from "./requests.js";

export function renderActions(
  actions: readonly RecordedAction[],
  requests: readonly Request[],
  remarks: ReadonlyMap<number, readonly string[]>,
  scrubber: Scrubber,
): string {
  const caused = actions.map((): string[] => []);
  for (const [index, { action }] of requests.entries()) caused[action ?? -1]?.push(`#${index + 1}`);
  const shown = (text: string, length: number): string => plain(clip(scrubber.scrub(text), length));
  const hasRequests = caused.some((ids) => ids.length > 0);
  const rows = actions.map((action, index) => {
    const words = [
      shown(action.verb, 300),
      action.quoted && `"${shown(action.quoted, 80)}"`,
      action.detail && shown(action.detail, 200),
      action.submittedWith && `→ ${plain(action.submittedWith)}`,
      action.error && `(failed: ${shown(action.error, 200)})`,
    ];
    const ids = caused[index] ?? [];
    return [
      String(index + 1),
      words.filter(Boolean).join(" "),
      action.selector ? code(scrubber.scrub(action.selector, { code: true })) : "",
      shown(pathOf(action.url ?? ""), 60),
      ...(hasRequests
        ? [ids.length > 3 ? `${ids[0]}, ${ids[1]} … ${ids.at(-1)} (${ids.length} total)` : ids.join(", ")]
        : []),
      ...(remarks.size > 0 ? [plain(remarks.get(index)?.join(" ") ?? "")] : []),
    ];
  });
  const extra = [...(hasRequests ? ["Requests"] : []), ...(remarks.size > 0 ? ["Narration"] : [])];
  return document("# Actions", table(["#", "Action", "Selector", "Page", ...extra], rows));
}

export function renderNetwork(requests: readonly Request[], scrubber: Scrubber): string {
  const hasOrigins = requests.some(({ origin }) => origin !== "page");
  const rows = requests.map((request, index) => [
    String(index + 1),
    ...(hasOrigins ? [plain(request.origin)] : []),
    plain(request.method),
    plain(clip(scrubber.scrub(request.url), 80)),
    String(request.status ?? (request.statusText ? "failed" : "")),
    request.durationMs === null ? "" : duration(request.durationMs),
    plain(request.mimeType?.replace(/;.*/s, "") ?? ""),
    request.action === undefined ? "" : `#${request.action + 1}`,
  ]);
  const header = ["ID", ...(hasOrigins ? ["Origin"] : []), "Method", "URL", "Status", "Duration", "Type", "Action"];
  return document("# Network", table(header, rows));
}

export function renderSelectors(selectors: readonly string[], scrubber: Scrubber): string {
  return document(
    "# Selectors",
    selectors.map((selector) => `- ${code(scrubber.scrub(selector, { code: true }))}`).join("\n"),
  );
}

function pathOf(url: string): string {
  if (!/^https?:/.test(url) || !URL.canParse(url)) return url;
  const { pathname, search, hash } = new URL(url);
  return pathname + search + hash;
}
