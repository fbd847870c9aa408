import { createReadStream, existsSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

type Handler = (request: IncomingMessage, response: ServerResponse) => void;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** Serves `routes` (path → HTML or handler; the object may be changed later), then files under `root`, on loopback. */
export async function serve(routes: Record<string, string | Handler>, root?: string, delayMs?: () => number) {
  const server = createServer(async (request, response) => {
    if (delayMs) await sleep(delayMs());
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const route = routes[pathname];
    if (typeof route === "function") return route(request, response);
    if (route !== undefined) {
      return response.writeHead(200, { "content-type": TYPES[extname(pathname) || ".html"] }).end(route);
    }
    const file = root && join(root, decodeURIComponent(pathname), pathname.endsWith("/") ? "index.html" : "");
    if (!file || !existsSync(file) || !statSync(file).isFile()) {
      return response.writeHead(pathname === "/favicon.ico" ? 204 : 404).end();
    }
    response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" });
    createReadStream(file).pipe(response);
  });
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const close = () =>
    new Promise<void>((done) => {
      server.close(() => done());
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, routes, close };
}
