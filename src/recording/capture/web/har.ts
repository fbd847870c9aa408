/** A trace's `.network` files hold HAR entries, with their bodies in other files of the trace. */
import { isUtf8 } from "node:buffer";
import * as z from "zod/mini";
import type { Scrubber } from "../../../support/secrets.js";
import { readJsonLines } from "../read-lines.js";
import { type Archive, readStart } from "./archive.js";

const text = z.optional(z.string());
const headers = z.optional(z.array(z.looseObject({ name: z.string(), value: z.string() })));
const body = z.nullish(z.looseObject({ mimeType: text, text, encoding: text, _sha1: text, _file: text }));
const entrySchema = z.looseObject({
  startedDateTime: z.string(),
  time: z.optional(z.number()),
  request: z.looseObject({ method: z.string(), url: z.string(), headers, postData: body }),
  response: z.looseObject({ status: z.number(), statusText: text, headers, content: body, _failureText: text }),
  _serviceWorkerRef: text,
});

export type HarEntry = z.output<typeof entrySchema>;
export type HarBody = z.output<typeof body>;

/** Read past the part that is shown, so that a secret which the cut runs through is still seen whole. */
const MARGIN = 16 * 1024;
const LEARNED_FROM = 64 * 1024;

export async function* readHarEntries(archive: Archive): AsyncGenerator<HarEntry> {
  for (const name of archive.sizes.keys()) {
    if (!name.endsWith(".network")) continue;
    for await (const line of readJsonLines(archive.stream(name))) {
      const { data } = entrySchema.safeParse((line as { snapshot?: unknown } | null | undefined)?.snapshot);
      if (data) yield data;
    }
  }
}

/** What was sent as a credential in one place may come back bare in another. */
export async function learnFromEntry(
  { request, response }: HarEntry,
  archive: Archive,
  scrubber: Scrubber,
): Promise<void> {
  const sent = [...(request.headers ?? []), ...(response.headers ?? [])].map(({ name, value }) => `${name}: ${value}`);
  scrubber.learn([request.url, ...sent].join("\n"));
  for (const body of [request.postData, response.content?.mimeType?.includes("json") ? response.content : undefined]) {
    const content = await readBody(body, archive, LEARNED_FROM);
    if (content?.text) scrubber.learn(content.text);
  }
}

/** A body as scrubbed text of at most `limit` characters, or a note if it is not text. */
export async function showBody(
  body: HarBody,
  archive: Archive,
  scrubber: Scrubber,
  limit: number,
): Promise<string | null> {
  const content = await readBody(body, archive, limit + MARGIN);
  if (!content) return null;
  if (content.text === undefined) return `[binary, ${content.size} bytes]`;
  const options = { code: /javascript|ecmascript|css/.test(body?.mimeType ?? "") };
  if (content.size <= limit) return scrubber.scrub(content.text, options);
  const [shown] = scrubber.scrubAcross([content.text.slice(0, limit), content.text.slice(limit)], options);
  return content.size > limit + MARGIN || content.text.length > limit
    ? `${shown}… [cut; ${content.size} bytes in all]`
    : (shown ?? null);
}

export function looksLikeText(bytes: Buffer): boolean {
  // The sample may end inside a character.
  const sample = bytes.subarray(0, 512);
  return (
    !sample.includes(0) && [0, 1, 2, 3].some((less) => isUtf8(sample.subarray(0, Math.max(1, sample.length - less))))
  );
}

async function readBody(
  body: HarBody,
  archive: Archive,
  limit: number,
): Promise<{ text?: string; size: number } | undefined> {
  const name = body?._file ?? (body?._sha1 && `resources/${body._sha1}`);
  const inline = Buffer.from(body?.text ?? "", body?.encoding === "base64" ? "base64" : "utf8");
  const size = name ? archive.sizes.get(name) : inline.length;
  if (!size) return undefined;
  if (/^(?:image\/(?!svg)|video|audio|font)/.test(body?.mimeType ?? "")) return { size };
  const bytes = name ? await readStart(archive, name, limit) : inline.subarray(0, limit);
  const isForm = body?.mimeType?.startsWith("multipart/");
  return isForm || looksLikeText(bytes) ? { text: bytes.toString("utf8"), size } : { size };
}
