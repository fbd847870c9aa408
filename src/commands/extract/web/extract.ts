import { dirname, join } from "node:path";
import { FILES, readJsonFile } from "../../../recording/capture/files.js";
import { code, duration, plain } from "../../../recording/capture/markdown.js";
import { createJsonList, writeOutputFile } from "../../../recording/capture/output-file.js";
import { type Archive, openZip } from "../../../recording/capture/web/archive.js";
import { showBody } from "../../../recording/capture/web/har.js";
import { actionsFromEvents } from "../../../recording/events/sekko.js";
import { eventsSchema } from "../../../recording/events/sekko-events.js";
import { writeSessionSpec } from "../../../recording/events/session-spec.js";
import { HaikuError } from "../../../support/errors.js";
import { displayPath } from "../../../support/files.js";
import { SecretVariables } from "../../../support/secrets.js";
import { clip, count } from "../../../support/text.js";
import type { Extraction, ExtractJob } from "../extract.js";
import { placeRemarks } from "../remarks.js";
import { actionsFromCalls } from "./call-actions.js";
import { type HostFlags, readHostFilter } from "./hosts.js";
import { readTrace } from "./read-trace.js";
import { linkRequests, type Request, readRequests } from "./requests.js";
import { writeScreenshots } from "./screenshots.js";
import { renderActions, renderNetwork, renderSelectors } from "./tables.js";

const SPEC = "session.web.haiku";
const LONGEST_BODY = 50_000;

export async function extractWeb(job: ExtractJob, options: HostFlags & { cwd: string }): Promise<Extraction> {
  const { input, outputDir, scrubber, warn } = job;
  const keep = readHostFilter(options, options.cwd);
  const archive = await openZip(input);
  if (![...archive.sizes.keys()].some((name) => name.endsWith(".trace")))
    throw new HaikuError("input", `${displayPath(input)} is not a Playwright trace: it holds no .trace file.`);
  const folder = dirname(input);
  const events = readJsonFile(join(folder, FILES.userEvents), eventsSchema) ?? [];
  const trace = await readTrace(archive);
  if (trace.damagedLines > 0) {
    if (trace.calls.length + trace.pageIds.length === 0) {
      throw new HaikuError("input", `${displayPath(input)} is corrupt: its .trace file cannot be read.`);
    }
    warn(`The trace is damaged; lines that could not be read: ${trace.damagedLines}.`);
  }
  for (const password of trace.passwords) scrubber.known.add(password);
  const secrets = new SecretVariables(scrubber.known);
  const { startUrl, actions } =
    events.length > 0
      ? actionsFromEvents(events, (secret) => scrubber.known.add(secret))
      : actionsFromCalls(trace, secrets);
  // sekko leaves a password out of its events, but not out of the request that sends it.
  for (const { secret, selector = "" } of actions) {
    const field = secret && /^#(?:id_)?([\w-]+)$|\[name="(.*)"\]$/.exec(selector);
    if (field) scrubber.expectField(field[1] ?? field[2] ?? "");
  }
  const requests = await readRequests(archive, folder, scrubber, keep);
  linkRequests(requests, actions);

  const placed = [...placeRemarks(job.remarks, actions)];
  const remarks = new Map(placed.map(([index, list]) => [index, list.map(({ text }) => scrubber.scrub(text))]));
  const selectors = [...new Set(actions.flatMap(({ selector }) => selector ?? []))];
  const title = trace.title?.split(" › ").at(-1) || "Recorded session";
  const spec = writeSessionSpec({ title, startUrl, actions, secrets, comments: remarks }, scrubber);
  for (const problem of spec.problems) warn(`${problem}. ${SPEC} will not run until its TODO is mended.`);

  writeOutputFile(join(outputDir, "actions.md"), renderActions(actions, requests, remarks, scrubber));
  writeOutputFile(join(outputDir, "network.md"), renderNetwork(requests, scrubber));
  writeOutputFile(join(outputDir, "selectors.md"), renderSelectors(selectors, scrubber));
  writeOutputFile(join(outputDir, SPEC), spec.text);
  await writeNetworkDetail(job, archive, requests);
  const knowsTabs = events.every(({ tab }) => tab !== undefined);
  const screenshots = await writeScreenshots(outputDir, actions, requests, { archive, trace, folder, knowsTabs });

  const failed = requests.filter(({ status }) => (status ?? 0) >= 400).length;
  const needs =
    spec.variables.length > 0 ? `; it needs ${spec.variables.map((name) => code(`$${name}`)).join(", ")}` : "";
  const errors = [...new Set([...actions.flatMap(({ error }) => error ?? []), ...trace.errors])];
  return {
    title: "Web recording",
    facts: [
      `- Start: ${plain(scrubber.scrub(startUrl ?? "unknown"))}`,
      `- Duration: ${duration((actions.at(-1)?.endMs ?? 0) - (actions[0]?.startMs ?? 0))}`,
      `- Actions: ${actions.length}`,
      `- Requests: ${requests.length}${failed > 0 ? ` (${failed} with an error status)` : ""}`,
      ...errors.slice(0, 20).map((error) => `- Error: ${plain(clip(scrubber.scrub(error), 300))}`),
    ],
    advice: "Start with actions.md. Look a request up by its id in network-detail.json only when you need its body.",
    files: [
      ["actions.md", `${count(actions.length, "action")}, with the requests that each caused`],
      ["network.md", count(requests.length, "request")],
      ["network-detail.json", "The same requests, with their bodies"],
      ["selectors.md", count(selectors.length, "selector")],
      ["screenshots/", `${count(screenshots, "picture")}, each of an action's result; pictures are not redacted`],
      [SPEC, `The session as a spec${needs}`],
    ],
    moments: actions,
    momentName: "action",
  };
}

async function writeNetworkDetail(
  { outputDir, scrubber }: ExtractJob,
  archive: Archive,
  requests: readonly Request[],
): Promise<void> {
  const list = createJsonList(join(outputDir, "network-detail.json"));
  for (const [index, request] of requests.entries()) {
    const { origin, method, status, statusText, mimeType, durationMs, action } = request;
    list.add({
      id: index + 1,
      origin,
      method,
      url: scrubber.scrub(request.url),
      status,
      statusText: statusText && scrubber.scrub(statusText),
      mimeType,
      startedDateTime: new Date(request.startMs).toJSON(),
      durationMs,
      requestBody: await showBody(request.requestBody, archive, scrubber, LONGEST_BODY),
      responseBody: await showBody(request.responseBody, archive, scrubber, LONGEST_BODY),
      actionIndex: action === undefined ? null : action + 1,
    });
  }
  list.close();
}
