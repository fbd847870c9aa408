import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test, vi } from "vitest";
import { startBrowser } from "../../../../src/targets/web/browser.js";
import { freePort } from "../../../helpers/free-port.js";
import { createProject, repoRoot } from "../../../helpers/run-haiku.js";
import { serve } from "../../../helpers/serve.js";
import { driveRecording, stepsOf } from "./drive.js";

const PASSWORD = "tr0ub4dor &3";
const SESSION = "9f8e7d6c5b4a39281706";

async function serveShop() {
  const app = await serve({
    "/": `<form method=post action=/login><label>Email <input name=email></label>
      <label>Password <input name=pw type=password></label><button>Sign in</button></form>`,
    "/login": (_request, response) =>
      response.writeHead(303, { location: "/home", "set-cookie": `sid=${SESSION}` }).end(),
    "/home": `<title>Home</title><script>localStorage.theme = "dark"</script>
      <button onclick="fetch('/api?access_token=abc123', {method: 'POST', body: 'a=1'})">Save | close</button>`,
    "/api": (request, response) =>
      response
        .writeHead(200, { "content-type": "application/json" })
        .end(JSON.stringify({ saw: request.headers.cookie?.slice(4) })),
  });
  onTestFinished(app.close);
  return app;
}

test("saves on Ctrl-C, with no credential in any file, and the extracted spec passes", async () => {
  const app = await serveShop();
  const project = createProject();
  const { haiku, page } = await driveRecording(project, [app.url, "--headless", "--save-auth", "auth.json"]);
  await page.getByLabel("Email").click();
  await page.keyboard.type("ann@example.com");
  await page.getByLabel("Password").click();
  await page.keyboard.type(PASSWORD);
  await page.keyboard.press("Enter");
  await Promise.all([
    page.waitForEvent("requestfinished", (request) => request.url().includes("/api")),
    page.getByText("Save").click(),
  ]);
  await page.screenshot();
  haiku.kill("SIGINT");
  expect(await haiku).toMatchObject({ exitCode: 0 });
  expect(JSON.parse(project.read("auth.json"))).toMatchObject({
    cookies: [{ name: "sid", value: SESSION }],
    origins: [{ localStorage: [{ name: "theme", value: "dark" }] }],
  });

  expect(await project.run(["extract", "rec", "-o", "out"])).toMatchObject({ exitCode: 0, stderr: "" });
  const entries = Object.values(unzipSync(readFileSync(project.path("rec/trace.zip")))).map((bytes) =>
    Buffer.from(bytes),
  );
  const files = [
    "rec/recording.har",
    "rec/user-events.json",
    "out/network-detail.json",
    "out/network.md",
    "out/actions.md",
  ];
  expect([...entries, ...files.map(project.read)].join("\n")).not.toMatch(new RegExp(`tr0ub4dor|${SESSION}`));
  expect(JSON.parse(project.read("rec/recording.har")).log.entries).toContainEqual(
    expect.objectContaining({
      request: expect.objectContaining({
        postData: expect.objectContaining({ text: "email=ann%40example.com&pw=[REDACTED]" }),
      }),
    }),
  );
  const requests = JSON.parse(project.read("out/network-detail.json")).filter(
    ({ url }: { url: string }) => !url.includes("favicon"),
  );
  expect(
    requests.map(({ url, actionIndex }: Record<string, string>) => [url?.replace(app.url, ""), actionIndex]),
  ).toEqual([
    ["/", 1],
    ["/login", 3],
    ["/home", 3],
    ["/api?access_token=[REDACTED]", 5],
  ]);
  expect(project.read("out/actions.md")).toContain('| 5 | Click "Save \\| close" |');
  expect(project.exists("out/screenshots/action-05.jpeg")).toBe(true);
  expect(stepsOf(project.read("out/session.web.haiku"))).toMatchInlineSnapshot(`
    [
      "Go to /.",
      "Type "ann@example.com" into the "Email" field.",
      "Type "\${PASSWORD}" into the "Password" field.",
      "Press Enter.",
      "Verify the URL contains "/home".",
      "Click the "Save | close" button.",
    ]
  `);
  expect(await project.run(["recite", "out/session.web.haiku", "--password", PASSWORD])).toMatchObject({ exitCode: 0 });
});

test("records TodoMVC until its tab is closed, and the extracted spec passes", async () => {
  const app = await serve({}, join(repoRoot, "node_modules/todomvc/examples/backbone"));
  onTestFinished(app.close);
  const project = createProject();
  const { haiku, page } = await driveRecording(project, [app.url, "--headless"]);
  await page.locator("#new-todo").click();
  for (const title of ["Buy oats", "Pay $RENT", "Call Ann"]) {
    await page.keyboard.type(title);
    await page.keyboard.press("Enter");
  }
  await page.locator(".toggle").nth(1).click();
  await page.getByText("Buy oats").dblclick();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("Buy rye");
  await page.keyboard.press("Enter");
  await page.getByText("Call Ann").hover();
  await page.locator(".destroy").nth(2).click();
  await page.getByRole("link", { name: "Active" }).click();
  await page.waitForURL(/active/);
  await page.close();
  expect(await haiku).toMatchObject({ exitCode: 0 });

  await project.run(["extract", "rec/trace.zip", "-o", "out"]);
  const spec = project.read("out/session.web.haiku");
  expect(stepsOf(spec)).toMatchInlineSnapshot(`
    [
      "Go to /.",
      "Type "Buy oats" into the "What needs to be done" field.",
      "Press Enter.",
      "Type "Pay $$RENT" into the "What needs to be done" field.",
      "Press Enter.",
      "Type "Call Ann" into the "What needs to be done" field.",
      "Press Enter.",
      "Check the "Pay $$RENT" checkbox.",
      "Double-click the "Buy oats" text.",
      "Type "Buy rye" into the edit field.",
      "Press Enter.",
      "Click the delete button in the row containing "Call Ann".",
      "Click the "Active" link.",
      "Verify the URL contains "/#/active".",
    ]
  `);
  project.write({ "todo.web.haiku": `${spec}Verify "Buy rye" is visible. Verify "1 item left" is visible.\n` });
  expect(await project.run(["recite", "todo.web.haiku"])).toMatchObject({ exitCode: 0 });
});

test.runIf(process.platform === "linux")(
  "records a real window, and saves even when the browser is killed",
  async () => {
    const screen = execa("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"], {
      reject: false,
    });
    onTestFinished(() => void screen.kill());
    const env = {
      DISPLAY: `:${await new Promise((done) => screen.stdout.once("data", (data) => done(String(data).trim())))}`,
    };
    const app = await serve({
      "/": `<button style="width: 95vw; height: 95vh" onclick="document.title = confirm('Sure?')">Delete</button>
      <script>document.title = document.cookie</script>`,
    });
    onTestFinished(app.close);
    const cookie = {
      name: "who",
      value: "ann",
      domain: "127.0.0.1",
      path: "/",
      expires: -1,
      httpOnly: false,
      secure: false,
      sameSite: "Lax",
    };
    const project = createProject({ "auth.json": JSON.stringify({ cookies: [cookie], origins: [] }) });
    const { haiku, browser, page } = await driveRecording(project, [app.url, "--auth", "auth.json"], env);
    expect(await page.title()).toBe("who=ann");

    const xdotool = (...args: string[]) => execa("xdotool", args, { env });
    const events = () => JSON.parse(project.read("rec/user-events.json"));
    await page.screenshot();
    await Promise.all([page.waitForEvent("dialog"), xdotool("mousemove", "400", "500", "click", "1")]);
    // The browser ignores keys for a moment after a dialog appears.
    await vi.waitFor(
      async () => {
        if (!events().some(({ type }: { type: string }) => type === "dialog")) await xdotool("key", "Escape");
        expect(events()).toContainEqual(expect.objectContaining({ type: "dialog", accepted: false, text: "Sure?" }));
      },
      { timeout: 30_000, interval: 700 },
    );
    const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
    process.kill(Number(processInfo.find(({ type }) => type === "browser")?.id), "SIGKILL");
    expect(await haiku).toMatchObject({ exitCode: 0 });
    await project.run(["extract", "rec", "-o", "out"]);
    expect(project.read("out/actions.md")).toMatch(/Click "Delete".*\n.*Dismiss dialog "Sure\?"/);
    expect(project.read("out/network.md")).toContain(`| GET | ${app.url}/ | 200 |`);
    expect(project.exists("out/screenshots/action-02.jpeg")).toBe(true);
  },
);

test("a password that is also the user's name stays a variable wherever it occurs", async () => {
  const app = await serve({ "/admin": "<label>User <input></label><label>Password <input type=password></label>" });
  onTestFinished(app.close);
  const project = createProject();
  const { haiku, page } = await driveRecording(project, [`${app.url}/admin`, "--headless"]);
  for (const label of ["User", "Password"]) await page.getByLabel(label).pressSequentially("admin");
  await page.close();
  await haiku;
  await project.run(["extract", "rec", "-o", "out"]);
  expect(stepsOf(project.read("out/session.web.haiku"))).toMatchInlineSnapshot(`
    [
      "Go to "/\${PASSWORD}".",
      "Type "\${PASSWORD}" into the "User" field.",
      "Type "\${PASSWORD}" into the "Password" field.",
    ]
  `);
});

test("records in a browser that is already running, and leaves it running", async () => {
  const [app, port, project] = [await serveShop(), await freePort(), createProject()];
  const browser = await startBrowser({}, (type, options) =>
    type.launch({ ...options, args: [...(options.args ?? []), `--remote-debugging-port=${port}`] }),
  );
  onTestFinished(() => browser.close());
  const haiku = project.spawn(["record-web", `${app.url}/home`, "--connect", `http://127.0.0.1:${port}`, "-o", "rec"]);
  await vi.waitFor(() => expect(project.read("rec/user-events.json")).toContain("/home"), { timeout: 60_000 });
  haiku.kill("SIGINT");
  expect(await haiku).toMatchObject({ exitCode: 0 });
  expect(project.read("rec/recording.har")).toContain("/home");
  expect(browser.isConnected()).toBe(true);
});

test("says so when the app is not up, and keeps the earlier recording", async () => {
  const app = await serve({});
  await app.close();
  const project = createProject({ "rec/user-events.json": "[]" });
  const { exitCode, stderr } = await project.run(["record-web", app.url, "--headless", "-o", "rec"]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("net::ERR_CONNECTION_REFUSED")]);
  expect(project.read("rec/user-events.json")).toBe("[]");
});
