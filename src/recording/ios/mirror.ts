import { connect, type Socket } from "node:net";

export interface Frame {
  type: "image/jpeg" | "image/png";
  bytes: Buffer;
}

/** A frame older than this means that the stream has stalled. */
const STALE_MS = 1000;

/** The screen as a picture: from WebDriverAgent's MJPEG stream while that flows, and else from a screenshot. */
export class Mirror {
  readonly #socket: Socket | undefined;
  #pending: Buffer = Buffer.alloc(0);
  #latest: { bytes: Buffer; at: number } | undefined;

  constructor(
    private readonly screenshot: () => Promise<Buffer>,
    streamPort?: number,
  ) {
    this.#socket = streamPort ? connect(streamPort, "127.0.0.1") : undefined;
    this.#socket?.on("data", (chunk: Buffer) => this.#receive(chunk));
    this.#socket?.on("error", () => this.close());
    this.#socket?.write("GET / HTTP/1.0\r\n\r\n");
  }

  async frame(): Promise<Frame> {
    if (this.#latest && Date.now() - this.#latest.at < STALE_MS)
      return { type: "image/jpeg", bytes: this.#latest.bytes };
    return { type: "image/png", bytes: await this.screenshot() };
  }

  close(): void {
    this.#socket?.destroy();
  }

  /** The stream declares its boundary wrongly, so frames are cut by their length. */
  #receive(chunk: Buffer): void {
    this.#pending = Buffer.concat([this.#pending, chunk]);
    for (;;) {
      const header = /Content-Length: (\d+)\r\n\r\n/i.exec(this.#pending.toString("latin1", 0, 2048));
      if (!header) break;
      const start = header.index + header[0].length;
      const end = start + Number(header[1]);
      if (this.#pending.length < end) return;
      this.#latest = { bytes: this.#pending.subarray(start, end), at: Date.now() };
      this.#pending = this.#pending.subarray(end);
    }
    if (this.#pending.length > 2048) this.close();
  }
}
