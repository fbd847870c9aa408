import { createHash } from "node:crypto";
import { chmodSync, closeSync, openSync, readdirSync, readFileSync, readSync, statSync, truncateSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { totalmem } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CATALOGUE, DEFAULT_MODEL } from "../../src/assist/catalogue.js";
import { refuseRemote } from "../../src/assist/engines/local-http.js";
import { serveModel } from "../helpers/model-server.js";
import { createProject, toolsDir } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

const MODELS = join(toolsDir, "model");
const REAL = { env: { HAIKU_MODEL_DIR: MODELS, HAIKU_MODEL_THREADS: "1" } };
const REFUSED = { "a.web.haiku": "Wipe the Search field.\n" };

function startOfWeights(bytes: number): Buffer {
  const [file, start] = [openSync(join(MODELS, "smollm2.gguf"), "r"), Buffer.alloc(bytes)];
  readSync(file, start);
  closeSync(file);
  return start;
}

describe("a GGUF file", () => {
  test("reads sentences by real inference, once, and replay needs none of it", { timeout: 600_000 }, async () => {
    const app = await serve({ "/": '<input aria-label="Search" value="tea"><footer>Order placed</footer>' });
    onTestFinished(app.close);
    const project = createProject({
      "a.web.haiku": `---\nurl: ${app.url}\n---\nWipe the Search field.\nVerify the Search field is empty.\nThe footer announces "Order placed".\n`,
    });
    const { exitCode, output } = await project.run(["recite", "--model", "smollm2"], REAL);
    expect(exitCode, output).toBe(0);
    expect(output.match(/Loading the model/g)).toHaveLength(1);
    expect(project.read("a.web.sim").match(/(?<=^ +model ).*/gm)).toEqual([
      '"Clear the Search field."',
      '"Verify the footer contains \\"Order placed\\"."',
    ]);
    expect((await project.run(["recite", "--strict", "--model", "gone.gguf"])).exitCode).toBe(0);
  });

  test("that is missing, corrupt or too large is exit 2 with the cause, but only if it is needed", async () => {
    const project = createProject({
      ...REFUSED,
      "b.web.haiku": 'Click "Save".\n',
      "page.gguf": "<html>Sign in</html>",
      "cut.gguf": startOfWeights(4_000_000),
      "huge.gguf": startOfWeights(100),
    });
    // A sparse file, which takes no room.
    truncateSync(project.path("huge.gguf"), totalmem());
    const causes = {
      "gone.gguf": /There is no model file at .*gone.gguf/,
      "page.gguf": /is corrupt: it is not a GGUF file/,
      "cut.gguf": /is corrupt: .*bounds/,
      "huge.gguf": /is too large: it needs about/,
    };
    for (const [file, cause] of Object.entries(causes)) {
      const { exitCode, stdout } = await project.run(["check", "--model", file], REAL);
      expect([exitCode, stdout]).toEqual([2, expect.stringMatching(cause)]);
      expect(stdout).toContain('→ Click "Save".');
    }
  });

  test("gets its engine on demand, with no GPU builds", async () => {
    const project = createProject({
      "bin/npm": '#!/bin/sh\necho "$@" >&2\nexit 1\n',
      "m.gguf": startOfWeights(100),
      ...REFUSED,
    });
    chmodSync(project.path("bin/npm"), 0o755);
    const env = { HAIKU_MODEL_DIR: project.path("own"), PATH: project.path("bin") };
    const { exitCode, stdout } = await project.run(["check", "--model", "m.gguf"], { env });
    expect(exitCode).toBe(2);
    expect(stdout).toMatch(
      /could not be installed.\s+install .* --omit=optional --ignore-scripts .* node-llama-cpp@3.21.1 @node-llama-cpp\//,
    );
    expect(readdirSync(project.path("own"))).toEqual([]);
  });
});

describe("a server", () => {
  test("is refused unless it is on loopback or allowed by name", () => {
    const attempt = (address: string, allowed?: string) => () =>
      refuseRemote(new URL(address), { HAIKU_MODEL_ALLOW_HOST: allowed });
    for (const host of ["localhost:1", "127.0.0.1", "127.1", "[::1]"]) expect(attempt(`http://${host}`)).not.toThrow();
    for (const host of ["gpu.invalid", "127.0.0.1.invalid", "localhost.invalid", "localhost@gpu.invalid"]) {
      expect(attempt(`http://${host}`, "*,other.invalid")).toThrow(/is not on this machine/);
    }
    expect(attempt("https://GPU.invalid:8443/v1", "other.invalid, gpu.invalid")).not.toThrow();
  });

  test("elsewhere is never looked up, even after a redirect", async () => {
    const model = await serveModel(() => undefined);
    model.routes["/v1/chat/completions"] = (_request, response) =>
      response.writeHead(307, { location: "http://gpu.invalid/v1" }).end();
    const project = createProject({
      ...REFUSED,
      "no-dns.cjs": 'require("node:dns").lookup = (name) => { console.log("LOOKUP " + name); process.exit(9); };',
    });
    for (const address of ["http://gpu.invalid:11434/v1", model.url.replace("127.0.0.1", "localhost")]) {
      const env = { HAIKU_MODEL: address, NODE_OPTIONS: `--require ${project.path("no-dns.cjs")}` };
      const { exitCode, stdout } = await project.run(["check"], { env });
      expect([exitCode, stdout]).toEqual([2, expect.stringContaining("gpu.invalid is not on this machine")]);
    }
  });

  test("that talks nonsense leaves the sentence refused, and one that fails is exit 2 with its words", async () => {
    const model = await serveModel(() => "Sure! {Here you go");
    const project = createProject(REFUSED);
    const check = (): Promise<string> =>
      project.run(["check", "--model", `${model.url}/v1#coder:7b`]).then(({ stdout }) => stdout);
    expect(await check()).toContain("The model gave no reading of it.");
    expect(model.asked[0]?.body.model).toBe("coder:7b");
    model.routes["/v1/chat/completions"] = (_request, response) =>
      response.writeHead(404).end('{"error":"no such model"}');
    expect(await check()).toMatch(/answered 404 .*no such model/);
  });
});

test("model pull resumes, checks the checksum, and model list shows what is there", async () => {
  const weights = startOfWeights(300_000);
  const sha256 = createHash("sha256").update(weights).digest("hex");
  const ranges: (string | undefined)[] = [];
  const host = await serve({
    "/org/tiny.gguf": (_request, response) =>
      response.writeHead(302, { location: "/blob", "x-linked-etag": `"${sha256}"` }).end(),
    "/blob": ({ headers: { range } }, response) => {
      const rest = weights.subarray(Number(/\d+/.exec(range ?? "0")?.[0]));
      response.writeHead(range ? 206 : 200, { "content-length": rest.length });
      if (ranges.push(range) > 1) response.end(rest);
      else response.write(rest.subarray(0, 100_000), () => void cutOnceKept(response));
    },
    [`/${CATALOGUE.get(DEFAULT_MODEL)?.path}`]: (_request, response) => response.end(weights),
  });
  onTestFinished(host.close);
  const project = createProject({ "models/.keep": "" });
  const cutOnceKept = async (response: ServerResponse): Promise<void> => {
    const sizes = (): number[] =>
      readdirSync(project.path("models")).map((name) => statSync(project.path(`models/${name}`)).size);
    await vi.waitUntil(() => sizes().includes(100_000), 60_000);
    response.destroy();
  };
  const run = (...args: string[]) =>
    project.run(["model", ...args], { env: { HAIKU_MODEL_DIR: project.path("models"), HF_ENDPOINT: host.url } });

  const cut = await run("pull", `${host.url}/org/tiny.gguf`);
  expect([cut.exitCode, cut.stderr]).toEqual([2, expect.stringContaining("goes on from where it stopped")]);
  const whole = await run("pull", `${host.url}/org/tiny.gguf`);
  expect([whole.exitCode, whole.stderr, ranges]).toEqual([
    0,
    expect.stringContaining("(100%)"),
    [undefined, "bytes=100000-"],
  ]);
  expect(readFileSync(whole.stdout).equals(weights)).toBe(true);
  const forged = await run("pull");
  expect([forged.exitCode, forged.stderr]).toEqual([2, expect.stringContaining("was thrown away")]);
  expect((await run("list")).stdout.split("\n").map((line) => line.replace(/ +/g, " "))).toEqual([
    "qwen2.5-coder-7b 4.7 GB available (default)",
    "qwen2.5-coder-1.5b 1.1 GB available",
    "tiny 1 MB pulled",
  ]);
});
