/** Serves each screen on loopback, at `/LIBRARY/SCREEN`. */
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { buildScreens } from "./build.js";
import type { Library } from "./libraries.js";

export interface Site {
  origin: string;
  close(): void;
}

const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };
const PAGE_HEADERS = {
  "content-type": "text/html; charset=utf-8",
  // Nothing may be loaded from the network.
  "content-security-policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:",
};

export async function serveScreens(libraries: Library[]): Promise<Site> {
  const folders = new Map<string, string>();
  for (const library of libraries) folders.set(library.name, await buildScreens(library));
  const server = createServer((request, response) => {
    const [, name = "", file = ""] = new URL(request.url ?? "/", "http://localhost").pathname.split("/");
    const folder = folders.get(name);
    if (!name) return response.writeHead(200, PAGE_HEADERS).end(renderIndex(libraries));
    if (!folder) return response.writeHead(404).end();
    if (!extname(file)) return response.writeHead(200, PAGE_HEADERS).end(renderPage(folder));
    if (!existsSync(join(folder, file))) return response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": `${type}; charset=utf-8`, "cache-control": "max-age=3600" });
    return response.end(readFileSync(join(folder, file)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

function renderPage(folder: string): string {
  const style = existsSync(join(folder, "app.css")) ? '<link rel="stylesheet" href="app.css">' : "";
  return `<!doctype html><html lang="en"><title>Gallery</title><link rel="icon" href="data:,">${style}
<div id="app"></div><script type="module" src="app.js"></script>`;
}

function renderIndex(libraries: Library[]): string {
  const lines = libraries.map(({ name, scenarios }) => {
    const screens = [...new Set(scenarios.map(({ screen }) => screen))];
    return `<p><b>${name}</b> ${screens.map((screen) => `<a href="/${name}/${screen}">${screen}</a>`).join(" ")}`;
  });
  return `<!doctype html><title>Gallery</title>${lines.join("\n")}`;
}
