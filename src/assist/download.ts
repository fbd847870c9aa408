/** Fetches a large file so that it can be resumed, and gives it its name only once its checksum is right. */
import { createHash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { HaikuError, messageOf, systemCode } from "../support/errors.js";

export interface Download {
  url: string;
  sha256: string;
  path: string;
  signal: AbortSignal;
  onProgress(bytes: number, total: number | undefined): void;
}

export async function download(request: Download): Promise<void> {
  const { url, sha256, path, signal } = request;
  // Named for its checksum, so that a part of another file is never continued.
  const partial = `${path}.${sha256.slice(0, 12)}.part`;
  await mkdir(dirname(path), { recursive: true });
  await fetchRest(request, partial).catch((cause: unknown) => {
    if (cause instanceof HaikuError) throw cause;
    const reason = messageOf(cause instanceof Error && cause.cause ? cause.cause : cause);
    const room = systemCode(cause) === "ENOSPC" ? "Free some space. " : "";
    throw new HaikuError(signal.aborted ? "interrupted" : "model", `The download of ${url} stopped: ${reason}.`, {
      cause,
      hint: `${room}Run this again, and it goes on from where it stopped.`,
    });
  });
  const actual = await hashOf(partial);
  if (actual === sha256) return rename(partial, path);
  await rm(partial);
  throw new HaikuError("model", `What ${url} sent has the SHA-256 ${actual}, not ${sha256}, and was thrown away.`);
}

export async function hashOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex");
}

async function fetchRest({ url, signal, onProgress }: Download, partial: string): Promise<void> {
  const have = (await stat(partial).catch(() => undefined))?.size ?? 0;
  const headers = { "accept-encoding": "identity", ...(have > 0 && { range: `bytes=${have}-` }) };
  const response = await fetch(url, { headers, signal });
  const { status, body } = response;
  // There is nothing after what was had.
  if (status === 416 && have > 0) return body?.cancel();
  if (!response.ok || !body) throw new HaikuError("model", `${url} answered ${status}.`);
  let bytes = status === 206 ? have : 0;
  const length = response.headers.get("content-length");
  const total = length === null ? undefined : bytes + Number(length);
  await pipeline(
    body as unknown as AsyncIterable<Uint8Array>,
    async function* (chunks: AsyncIterable<Uint8Array>) {
      for await (const chunk of chunks) {
        bytes += chunk.length;
        onProgress(bytes, total);
        yield chunk;
      }
    },
    createWriteStream(partial, { flags: status === 206 ? "a" : "w" }),
  );
}
