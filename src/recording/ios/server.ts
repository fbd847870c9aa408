import { randomBytes, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { readAsset } from "../../support/assets.js";
import { type Command, commandSchema, type OverlayState } from "./messages.js";
import type { Frame } from "./mirror.js";

export interface OverlayHandlers {
  state(): OverlayState;
  frame(): Promise<Frame>;
  command(command: Command): void;
}

export interface Overlay {
  /** With the token. */
  url: string;
  /** Sends the state to every open page. */
  publish(): void;
  close(): Promise<void>;
}

const MOST_BODY_BYTES = 100_000;
const HEADERS = {
  "cache-control": "no-store",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "content-security-policy": "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'",
};
const FILES: Record<string, [asset: string, type: string]> = {
  "/": ["assets/index.html", "text/html"],
  "/overlay.css": ["assets/overlay.css", "text/css"],
  "/overlay.js": ["overlay.page.js", "text/javascript"],
};

/** Whoever can reach this page sees and drives the simulator, so it is on loopback and every request needs the token. */
export async function serveOverlay(handlers: OverlayHandlers): Promise<Overlay> {
  const token = randomBytes(24).toString("hex");
  const listeners = new Set<ServerResponse>();
  const event = (): string => `data: ${JSON.stringify(handlers.state())}\n\n`;

  const respond = async (request: IncomingMessage, response: ServerResponse): Promise<unknown> => {
    const send = (status: number, type: string, body: string | Buffer): unknown =>
      response.writeHead(status, { ...HEADERS, "content-type": type }).end(body);
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://127.0.0.1");
    if (!isOwnPage(request) || !isToken(searchParams.get("token"), token)) {
      return send(403, "text/plain", "Open the address that haiku record printed.");
    }
    const route = `${request.method} ${pathname}`;
    const [asset, type] = (request.method === "GET" && FILES[pathname]) || [];
    if (asset)
      return send(200, `${type}; charset=utf-8`, readAsset(`recording/ios/${asset}`).replaceAll("{token}", token));
    if (route === "GET /frame") return handlers.frame().then((frame) => send(200, frame.type, frame.bytes));
    if (route === "GET /state") {
      listeners.add(response.on("close", () => listeners.delete(response)));
      return response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" }).write(event());
    }
    if (route !== "POST /command") return send(404, "text/plain", "There is no such page.");
    const fits = Number(request.headers["content-length"]) <= MOST_BODY_BYTES;
    const command = commandSchema.safeParse(fits && (await json(request).catch(() => undefined)));
    if (!command.success) return send(400, "text/plain", "That is not a command.");
    handlers.command(command.data);
    return send(202, "text/plain", "");
  };

  const server = createServer((request, response) => {
    respond(request, response).catch(() => (response.headersSent ? response : response.writeHead(503)).end());
  });
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    publish() {
      for (const listener of listeners) listener.write(event());
    },
    async close() {
      await Promise.all(
        [...listeners].map((listener) => new Promise<void>((done) => listener.on("close", done).end(event()))),
      );
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The Host check stops a name that was rebound to loopback, and the Origin check a page of another site. */
function isOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const isOwnHost = host === `127.0.0.1:${socket.localPort}` || host === `localhost:${socket.localPort}`;
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

function isToken(given: string | null, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ""), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}
