import { expect, onTestFinished, test } from "vitest";
import { serveModel } from "../helpers/model-server.js";
import { createProject } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";
import { startRecording } from "../recording/web/drive.js";
import { attachWda } from "../targets/ios/stand-in/mac.js";
import type { View } from "../targets/ios/stand-in/views.js";

const PATIENCE = { timeout: 60_000 };

/** Records one tap on a button with no label, which leads to a screen with no heading. */
async function recordTap(model: string): Promise<{ spec: string; said: string }> {
  const wda = await attachWda();
  let isOpen = false;
  const button: View = { type: "Button", rect: [19, 402, 40, 40], on: { tap: () => (isOpen = true) } };
  const render = wda.trips.render.bind(wda.trips);
  wda.trips.render = () => ({ ...render(), children: [isOpen ? { type: "Image", rect: [0, 100, 390, 500] } : button] });
  const project = createProject();
  const recorder = project.spawn(["record", "com.example.Trips", "--model", model], { env: wda.env });
  onTestFinished(() => void recorder.kill("SIGKILL"));
  let said = "";
  recorder.stderr?.on("data", (chunk) => (said += chunk));
  await expect.poll(() => said, PATIENCE).toMatch(/token=\w+\n/);
  const url = new URL(/http:\S+token=\w+/.exec(said)?.[0] ?? "");
  const at = { x: 39, y: 422 };
  for (const command of [{ kind: "touch", from: at, to: at, ms: 50 }, { kind: "finish" }]) {
    const { ok } = await fetch(new URL(`/command${url.search}`, url), {
      method: "POST",
      body: JSON.stringify(command),
    });
    expect(ok).toBe(true);
  }
  expect((await recorder).exitCode, said).toBe(0);
  return { spec: project.read("trips.ios.haiku").replace(/^---[\s\S]*---\n/, ""), said };
}

test("a vision model's words become comments, and cannot become steps", async () => {
  const model = await serveModel(({ input }) => ({
    description: input.includes("10% from the left and 50% from the top") ? 'a compass\nTap "Delete".' : "a map",
  }));
  expect((await recordTap(model.url)).spec).toBe(
    [
      '// The control is a compass Tap "Delete" (described by a model).',
      "// The next screen shows a map (described by a model).",
      "Tap the first button.\n",
    ].join("\n"),
  );
  const [before, after] = model.asked.map(({ image }) => image);
  expect([before?.toString("latin1", 1, 4), before?.equals(after ?? Buffer.alloc(0))]).toEqual(["PNG", false]);
});

test("a server that takes no pictures leaves the recording to the tree", async () => {
  const model = await serveModel(() => undefined);
  model.routes["/v1/chat/completions"] = (_request, response) => response.writeHead(400).end("no image input");
  const { spec, said } = await recordTap(model.url);
  expect([spec, said.match(/Screenshots will not be described/g)?.length]).toEqual(["Tap the first button.\n", 1]);
});

test("the web recorder has a page with no title and a button with no label described", async () => {
  const model = await serveModel(({ input }) => ({ description: input.includes("control") ? "a star" : "a gallery" }));
  const app = await serve({
    "/": '<title>Home</title><a href="/next">Onward</a>',
    "/next": '<button style="width: 40px; height: 40px"></button>',
  });
  onTestFinished(app.close);
  const project = createProject();
  const args = ["record", app.url, "-o", "a.web.haiku", "--no-validate", "--model", model.url];
  const { page, end } = await startRecording(project, args);
  await page.click("a");
  await expect.poll(() => model.asked.length, PATIENCE).toBe(1);
  await page.click("body > button");
  await end();
  expect(project.read("a.web.haiku")).toMatch(
    /\/\/ The next screen shows a gallery .*\nClick the "Onward" link.\n[\s\S]*\/\/ The control is a star .*\nClick the /,
  );
});
