import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../../helpers/run-haiku.js";
import { serve } from "../../../helpers/serve.js";
import { driveRecording } from "./drive.js";

const TOKEN = "5a4b3c2d1e0f99887766";

test("an extension is loaded, and what it does is recorded without its credentials", async () => {
  const app = await serve({ "/": "<title>Home</title><p>Hello</p>", "/sync": "synced", "/options": "saved" });
  onTestFinished(app.close);
  const project = createProject({
    "ext/manifest.json": JSON.stringify({
      manifest_version: 3,
      name: "Sync",
      version: "1",
      host_permissions: ["<all_urls>"],
      background: { service_worker: "worker.js" },
      content_scripts: [{ matches: ["<all_urls>"], js: ["content.js"] }],
    }),
    "ext/content.js": `const button = document.body.appendChild(document.createElement("button"));
      button.textContent = "Sync";
      button.onclick = async () => { button.textContent = await chrome.runtime.sendMessage("sync"); };`,
    "ext/worker.js": `chrome.runtime.onMessage.addListener((_message, _sender, answer) => {
      fetch("${app.url}/sync?token=${TOKEN}").then((response) => response.text()).then(answer);
      chrome.tabs.create({ url: "options.html", active: false });
      return true;
    });`,
    "ext/options.html": '<script src="options.js"></script><button>Save</button>',
    "ext/options.js": `onclick = () => fetch("${app.url}/options").then((response) => response.text()).then((text) => document.body.append(text));`,
  });
  const { haiku, page } = await driveRecording(project, [app.url, "--headless", "--load-extension", "ext"]);
  const [options] = await Promise.all([page.context().waitForEvent("page"), page.getByText("Sync").click()]);
  await page.getByText("synced").waitFor();
  await options.bringToFront();
  await options.getByText("Save").click();
  await options.getByText("saved").waitFor();
  haiku.kill("SIGINT");
  expect(await haiku).toMatchObject({ exitCode: 0 });

  await project.run(["extract", "rec", "-o", "out"]);
  expect(project.read("out/actions.md")).toMatch(/Click "Sync".*Click "Save"/s);
  expect(JSON.parse(project.read("out/network-detail.json"))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        origin: "service-worker",
        url: `${app.url}/sync?token=[REDACTED]`,
        responseBody: "synced",
      }),
      expect.objectContaining({ url: `${app.url}/options`, responseBody: "saved" }),
    ]),
  );
  expect(project.read("rec/recording.har")).not.toContain(TOKEN);
});

test("profiles are listed and removed, and nothing outside them is", async () => {
  const project = createProject({ ".haiku/profiles/work/Preferences": "", ".haiku/profiles/home/Preferences": "" });
  const profile = (...args: string[]) => project.run(["profile", ...args], { env: { HOME: project.dir } });
  expect(await profile("rm", "..")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("home, work") });
  expect((await profile("rm", "work")).exitCode).toBe(0);
  expect((await profile("list")).stdout.trim()).toBe("home");
});

test.each([
  ["--no-sanitize", "would write secrets"],
  ["--system-screenshots", "would write secrets"],
  ["--load-extension=absent", "no manifest.json in absent"],
])("trace %s is refused before a browser starts", async (flag, reason) => {
  const run = await createProject().run(["trace", "http://localhost:1", flag]);
  expect(run).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(reason) });
});
