import { join } from "node:path";
import { Readable } from "node:stream";
import { Uint8ArrayReader, ZipWriter } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { FILES } from "../../recording/capture/files.js";
import { createJsonList, createOutputFile } from "../../recording/capture/output-file.js";
import { readJsonLines } from "../../recording/capture/read-lines.js";
import { type Archive, readStart } from "../../recording/capture/web/archive.js";
import { VALUE_ATTRIBUTE } from "../../recording/capture/web/dom-facts.js";
import {
  type HarBody,
  learnFromEntry,
  looksLikeText,
  readHarEntries,
  showBody,
} from "../../recording/capture/web/har.js";
import { haikuVersion } from "../../support/assets.js";
import { MARK, type Scrubber, type SecretVariables } from "../../support/secrets.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";

/** A larger resource is left out, since it is scrubbed in one piece. */
const LARGEST_RESOURCE = 32 * 1024 * 1024;
const LONGEST_HAR_BODY = 1024 * 1024;
/** Fields that the trace's own structure depends on, which a password such as "page" must not blot out. */
const STRUCTURAL = /^(?:type|class|method|phase|_?file|_?sha1|\w+Id|pageref|_frameref|mimeType|startedDateTime|name)$/;
const RECORDED_TEXT = /^(?:text|value|url|from|requested|selector)$/;

/** Writes `trace.zip` and `recording.har` from Playwright's raw trace, with credentials taken out of both. */
export async function saveTrace(raw: Archive, folder: string, scrubber: Scrubber): Promise<void> {
  for await (const entry of readHarEntries(raw)) await learnFromEntry(entry, raw, scrubber);
  await writeZip(raw, join(folder, FILES.trace), scrubber);
  await writeHar(raw, join(folder, FILES.har), scrubber);
}

/** The text of `user-events.json`. */
export function scrubEvents(events: readonly UserEvent[], secrets: SecretVariables, scrubber: Scrubber): string {
  const scrub = (key: string, value: unknown): unknown =>
    typeof value === "string" && RECORDED_TEXT.test(key)
      ? scrubber.scrub(secrets.mask(value), { code: key === "selector" })
      : value;
  return `${JSON.stringify(events, scrub, 2)}\n`;
}

/** Plain data with its strings scrubbed, and the values of credentials that it holds by name. */
function scrubRecord<T>(data: T, scrubber: Scrubber): string {
  return JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown) {
    if (key === "cookies" && Array.isArray(value)) return value.map((cookie: object) => ({ ...cookie, value: MARK }));
    if (typeof value !== "string" || STRUCTURAL.test(key)) return value;
    if (key === VALUE_ATTRIBUTE && this.type === "password") return value && MARK;
    const isNamed = (key === "value" || key === VALUE_ATTRIBUTE) && typeof this.name === "string";
    return isNamed ? scrubber.scrubNamed(String(this.name), value) : scrubber.scrub(value);
  });
}

async function writeZip(raw: Archive, path: string, scrubber: Scrubber): Promise<void> {
  const zip = new ZipWriter(new WritableStream(createOutputFile(path, 0o600)));
  for (const [name, size] of raw.sizes) {
    if (/\.(?:trace|network)$/.test(name))
      await zip.add(name, Readable.toWeb(Readable.from(scrubLog(raw.stream(name), scrubber))) as ReadableStream);
    else if (size <= LARGEST_RESOURCE && name.includes("/")) {
      const bytes = await readStart(raw, name, LARGEST_RESOURCE);
      const text = looksLikeText(bytes) || bytes.subarray(0, 2).toString() === "--" ? bytes.toString("utf8") : "";
      const scrubbed = scrubber.scrub(text, { code: /\.(?:m?js|css)$/.test(name) });
      const content = new Uint8ArrayReader(scrubbed === text ? bytes : Buffer.from(scrubbed));
      await zip.add(name, content, text ? {} : { level: 0 });
    }
  }
  await zip.close();
}

async function* scrubLog(log: AsyncIterable<Buffer>, scrubber: Scrubber): AsyncGenerator<Buffer> {
  for await (const line of readJsonLines(log)) {
    if (line !== undefined) yield Buffer.from(`${scrubRecord(line, scrubber)}\n`);
  }
}

async function writeHar(raw: Archive, path: string, scrubber: Scrubber): Promise<void> {
  const creator = JSON.stringify({ name: "haiku", version: haikuVersion() });
  const entries = createJsonList(path, `{"log":{"version":"1.2","creator":${creator},"entries":`, "}}");
  const embed = async (body: HarBody, original: HarBody): Promise<void> => {
    if (!body) return;
    const text = (await showBody(original, raw, scrubber, LONGEST_HAR_BODY)) ?? "";
    Object.assign(
      body,
      { _file: undefined, _sha1: undefined },
      text.startsWith("[binary, ") ? { comment: text } : { text },
    );
  };
  for await (const original of readHarEntries(raw)) {
    const entry = JSON.parse(scrubRecord(original, scrubber)) as typeof original;
    await embed(entry.request.postData, original.request.postData);
    await embed(entry.response.content, original.response.content);
    entries.add({ ...entry, pageref: undefined });
  }
  entries.close();
}
