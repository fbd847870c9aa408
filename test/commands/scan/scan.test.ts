import { readdirSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { ADMIN_PASSWORD, startDjango } from "../../helpers/django.js";
import { createProject } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { startRecording, typeInto } from "../../recording/web/drive.js";

const page = (title: string, body = "") => `<!doctype html><title>${title}</title><h1>${title}</h1>${body}`;
const links = (...hrefs: string[]) => hrefs.map((href, at) => `<p><a href="${href}">Link ${at}</a>`).join("");
const redirect = (location: string) => (_: IncomingMessage, response: ServerResponse) =>
  response.writeHead(302, { location }).end();
const headings = (spec: string) => spec.split("\n").filter((line) => line.startsWith("# "));

test("a scan of Django's admin passes, and then fails when one page throws", async () => {
  const site = await startDjango();
  onTestFinished(site.stop);
  const project = createProject();
  const env = { TEST_EMAIL: "admin", TEST_PASSWORD: ADMIN_PASSWORD };
  const scan = await project.run(["scan", `${site.url}/admin/`, "--exclude", "/admin/auth/group,/admin/password"], {
    env,
  });
  expect(scan.exitCode, scan.output).toBe(0);
  expect(scan.stdout).toContain("/admin/auth/user/:id/delete (may change data)");
  expect(project.read("health/auth.web.haiku").match(/^# .*|Verify.* is visible/gm)).toMatchInlineSnapshot(`
    [
      "# /admin/auth @auth @smoke",
      "Verify the "Authentication and Authorization administration" heading is visible",
      "# /admin/auth/user @auth @smoke",
      "Verify the "Select user to change" heading is visible",
      "# /admin/auth/user/add @auth @smoke",
      "Verify the "Add user" heading is visible",
      "# /admin/auth/user/:id/change @auth @full",
      "Verify the "Change user" heading is visible",
      "# /admin/auth/user/:id/history @auth @full",
      "Verify the heading containing "Change history" is visible",
      "# /admin/auth/user/:id/password @auth @full",
      "Verify the heading containing "Change password" is visible",
    ]
  `);
  for (const name of readdirSync(project.path("health")))
    expect(project.read(`health/${name}`)).not.toContain("s3cret");

  site.plantFault("throw /admin/auth/user/add/");
  const broken = await project.run(["recite", "--strict"], { env });
  const scenarios: { name: string; status: string }[] = broken
    .summary()
    .specs.flatMap(({ scenarios }: never) => scenarios);
  expect(broken.exitCode, broken.output).toBe(1);
  expect(scenarios.filter(({ status }) => status !== "passed")).toMatchObject([
    { name: "/admin/auth/user/add", error: { message: "JavaScript error: planted" } },
  ]);
});

test("a scan keeps in bounds, says what is broken, and keeps the user's edits", async () => {
  const hit: string[] = [];
  const trap = (request: IncomingMessage, response: ServerResponse) => {
    hit.push(request.url ?? "");
    response.end();
  };
  const elsewhere = await serve({ "/": trap });
  const note = (title: string, id: number) => page(title, `<h2>Details</h2><a href="/notes/${id}/delete">🗑</a>`);
  const app = await serve({
    "/": page(
      "Home",
      `${links("/notes", "/old", "/bye", "/sso", "/gone", "/throws", "/about", "/private/x", elsewhere.url)}
      <a href="/s/end">Log out</a> <a href="/x" data-method="delete">Tidy</a> <a href="/part" data-bs-toggle="modal">More</a>`,
    ),
    "/notes": page(
      "Notes",
      `<a href="/notes/new">New</a><ul><li><a href="/notes/1">Oats</a><li><a href="/notes/2">Bike</a></ul>`,
    ),
    "/notes/new": page("New note"),
    "/notes/1": note("Oats", 1),
    "/notes/2": note("Bike", 2),
    "/about": page("About"),
    "/old": redirect("/about"),
    "/bye": redirect("/logout"),
    "/sso": redirect(elsewhere.url),
    "/throws": page("Throws", "<script>throw new Error('planted')</script>"),
    ...Object.fromEntries(
      ["/logout", "/s/end", "/x", "/part", "/notes/1/delete", "/private/x"].map((path) => [path, trap]),
    ),
  });
  onTestFinished(async () => void (await Promise.all([app.close(), elsewhere.close()])));
  const project = createProject({
    "haiku.config.yaml": "timeout: 2s",
    "QA_INIT_BOOTSTRAP.json": JSON.stringify({ steps: [{ type: "click", selector: "a", text: "Log out" }] }),
    "health/set-up.web.haiku": 'Click "Log out".',
  });
  const args = ["scan", app.url, "--exclude", "/private", "--no-validate", "--no-bootstrap"];
  const first = await project.run(args);
  expect([first.exitCode, hit], first.output).toEqual([1, []]);
  expect(first.stdout.replace(elsewhere.url, "ELSEWHERE")).toMatchInlineSnapshot(`
    "Scanned 8 routes. Scenarios: 8 added.
    Not followed:
      /private/x (excluded)
      /s/end (signs out)
      /x (may change data)
      /part (a dialog)
      /bye → /logout (signs out)
      /sso → ELSEWHERE/ (another origin)
      /notes/:id/delete (may change data)
    Broken:
      /gone (linked from /): HTTP 404
      /throws (linked from /): JavaScript error: planted
    Wrote health/home.web.haiku
    Wrote health/notes.web.haiku
    Wrote health/old.web.haiku
    Wrote health/broken.web.haiku
    Wrote health/about.web.haiku"
  `);
  const notes = project.read("health/notes.web.haiku");
  expect(notes.replace(app.url, "APP")).toMatchInlineSnapshot(`
    "---
    url: APP
    ---
    # /notes @notes @smoke
    Go to /notes.
    Verify the URL is "/notes".
    Verify the "Notes" heading is visible.
    Verify there are no JavaScript errors, console errors, error alerts or failed requests.

    # /notes/new @notes @full
    Go to /notes/new.
    Verify the URL is "/notes/new".
    Verify the "New note" heading is visible.
    Verify there are no JavaScript errors, console errors, error alerts or failed requests.

    # /notes/:id @notes @full
    Go to /notes.
    Verify the URL is "/notes".
    If the link with XPath "//a[translate(@href,'0123456789','')='/notes/' and @href!='/notes/']" is visible:
      Click the first link with XPath "//a[translate(@href,'0123456789','')='/notes/' and @href!='/notes/']".
      Verify the URL matches the pattern "^/notes/[0-9]+/?([?#]|$)".
      Verify the "Details" heading is visible.
      Verify there are no JavaScript errors, console errors, error alerts or failed requests.
    "
  `);

  const edited = notes.replace("Go to /notes.\n", "Go to /notes.\n// Mine.\n").replace(/# \/notes\/new[^#]*/, "");
  project.write({ "health/notes.web.haiku": edited.replaceAll("\n", "\r\n") });
  app.routes["/throws"] = page("Mended");
  app.routes["/notes"] = page("Notes", `<a href="/notes/new">New</a> <a href="/notes/tags">Tags</a> No notes yet.`);
  app.routes["/notes/tags"] = page("Tags");
  const second = await project.run(args);
  expect(second.stdout).toContain("1 added, 1 updated, 4 unchanged, 1 kept as you edited them, 1 left out");
  expect(project.read("health/notes.web.haiku").replaceAll("\r\n", "\n").startsWith(edited)).toBe(true);
  expect(headings(project.read("health/broken.web.haiku"))).toEqual(["# /gone @gone @smoke @broken"]);

  // The list is empty by now.
  const run = await project.run(["recite", "health/notes.web.haiku", "health/broken.web.haiku"]);
  expect(
    run
      .summary()
      .specs.map(({ path, status }: never) => [path, status])
      .sort(),
  ).toEqual([
    ["health/broken.web.haiku", "failed"],
    ["health/notes.web.haiku", "passed"],
  ]);
});

const SPA = `<!doctype html><title>Desk</title><header><h1>Desk</h1><nav></nav></header><main></main><script>
  const views = { "#/": "<h2>Overview</h2>", "#/team": "<h2>Team</h2><a href='#/team/7'>Ada</a>", "#/team/7": "<h2>Ada</h2><h3>Profile</h3>" };
  function draw() {
    const main = document.querySelector("main");
    if (location.hash === "#/signout") fetch("/trap");
    if (!localStorage.token) {
      main.innerHTML = "<form><label>Email <input></label><label>Passcode <input type=password></label><button>Enter</button></form>";
      document.forms[0].onsubmit = (event) => {
        event.preventDefault();
        if (event.target[1].value === "open s3same") localStorage.token = "t";
        draw();
      };
      return;
    }
    document.querySelector("nav").innerHTML = "<a href='#/team'>Team</a> <a href='#/lost'>Lost</a> <a href='#/signout'>Bye</a> <a href='#top'>Top</a>";
    main.innerHTML = "";
    setTimeout(() => (main.innerHTML = views[location.hash || "#/"] ?? "<h2>Page not found</h2>"), 150);
  }
  onhashchange = draw;
  draw();
</script>`;

test("a single-page app is scanned by its hash routes, behind a recorded set-up flow", async () => {
  const app = await serve({ "/": SPA });
  onTestFinished(app.close);
  const project = createProject();
  const { page, key, haiku } = await startRecording(project, [
    "scan",
    app.url,
    "--record-bootstrap",
    "-o",
    "desk.web.haiku",
  ]);
  await typeInto(page, "input", "ada@example.com");
  await typeInto(page, "[type=password]", "open s3same\n");
  await page.waitForSelector("text=Overview");
  await key("f");
  const { exitCode, stdout, stderr } = await haiku;
  expect([exitCode, project.exists("desk.web.sim")], stdout + stderr).toEqual([1, true]);
  expect(stdout).toContain('/#/lost (linked from /): The page says "Page not found"');
  expect(project.read("desk.web.haiku").replace(app.url, "APP")).toMatchInlineSnapshot(`
    "---
    url: APP
    auth: set-up.web.haiku#Set up
    ---
    # / @home @smoke
    Go to /.
    Verify the URL is "/".
    Verify the "Overview" heading is visible.
    Verify there are no JavaScript errors, console errors, error alerts or failed requests.

    # /#/team @team @smoke
    Go to /#/team.
    Verify the URL is "/#/team".
    Verify the "Team" heading is visible.
    Verify there are no JavaScript errors, console errors, error alerts or failed requests.

    # /#/team/:id @team @full
    Go to /#/team.
    Verify the URL is "/#/team".
    If the link with XPath "//a[translate(@href,'0123456789','')='#/team/' and @href!='#/team/']" is visible:
      Click the first link with XPath "//a[translate(@href,'0123456789','')='#/team/' and @href!='#/team/']".
      Verify the URL matches the pattern "^/#/team/[0-9]+/?([?#]|$)".
      Verify the "Profile" heading is visible.
      Verify there are no JavaScript errors, console errors, error alerts or failed requests.
    "
  `);
  // The record's link was found, and so its branch was taken.
  expect(project.read("desk.web.sim")).toMatch(/> Click the first link.*\n.*\n +@target/);
  expect(project.read("set-up.web.haiku")).not.toMatch(/s3same|ada@/);
});

test("Rondar's bootstrap file signs in, on the host that is scanned", async () => {
  const app = await serve({ "/": SPA });
  onTestFinished(app.close);
  const steps = [
    { type: "input", selector: "label:first-child input", value: "$EMAIL", field: "email" },
    { type: "input", selector: "input[type=password]", value: "$PASSWORD" },
    { type: "click", selector: "button", text: "Enter" },
  ];
  const project = createProject({
    "boot.json": JSON.stringify({ version: "1.0", baseUrl: "http://localhost:1", steps }),
  });
  const args = ["scan", app.url, "--bootstrap-file", "boot.json", "--max-pages", "2", "--no-validate"];
  const { exitCode, output } = await project.run([...args, "--email", "a@example.com", "--password", "open s3same"]);
  expect(exitCode, output).toBe(0);
  expect(project.read("health/team.web.haiku")).toContain("auth: set-up.web.haiku#Set up");
  expect(output).toContain("Not visited, for --max-pages:\n  /#/lost");
});
