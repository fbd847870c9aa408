/** A stand-in for GitHub on loopback. Its rules imitate GitHub's documentation, and are no evidence of GitHub itself. */
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { Call, Reply } from "./http.js";
import { Pulls } from "./pulls.js";
import { Storage } from "./storage.js";

export type Service = "cache" | "artifact" | "blob" | "api";
export type GitHub = Awaited<ReturnType<typeof startGitHub>>;

export async function startGitHub() {
  const storage = new Storage();
  const pulls = new Pulls();
  const github = {
    url: "",
    storage,
    pulls,
    comments: pulls.comments,
    calls: [] as (Call & { service: Service })[],
    /** Runs before each call is served. It can hold the call up, or answer in the service's place. */
    intercept: (_service: Service, _call: Call): Reply | undefined | Promise<Reply | undefined> => undefined,
    close: () =>
      new Promise<void>((done) => {
        server.close(() => done());
        server.closeAllConnections();
      }),
  };
  const routes: [RegExp, Service, (call: Call) => Reply][] = [
    [/CacheService/, "cache", (call) => storage.cache(call)],
    [/artifactcache/, "cache", (call) => storage.legacyCache(call)],
    [/ArtifactService/, "artifact", (call) => storage.artifact(call)],
    [/\/actions\//, "artifact", (call) => storage.restArtifact(call)],
    [/^\/account\//, "blob", (call) => storage.blob(call)],
  ];
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const call = {
      method: request.method ?? "GET",
      url: new URL(request.url ?? "/", github.url),
      headers: request.headers,
      body,
    };
    const [, service = "api", serve = (rest: Call) => pulls.handle(rest)] =
      routes.find(([path]) => path.test(call.url.pathname)) ?? [];
    github.calls.push({ ...call, service });
    const { status, json, bytes, headers } = (await github.intercept(service, call)) ?? serve(call);
    const content = bytes ?? Buffer.from(json === undefined ? "" : JSON.stringify(json));
    const type = json === undefined ? {} : { "content-type": "application/json" };
    response.writeHead(status, { ...type, "content-length": content.length, ...headers }).end(content);
  });
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  github.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return github;
}
