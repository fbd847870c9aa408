import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ADMIN_PASSWORD, startDjango } from "../../helpers/django.js";
import { createProject, repoRoot } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { bodyOf, pressToolbar, startRecording, typeInto } from "./drive.js";

test("a session on TodoMVC records to a spec that passes strict replay", async () => {
  const app = await serve({}, join(repoRoot, "node_modules/todomvc/examples/vanillajs"));
  onTestFinished(app.close);
  const project = createProject();
  const { page, hear, end } = await startRecording(project, ["record"], { QA_PREVIEW_URL: app.url });
  await typeInto(page, "#new-todo", "Buy oats\nFix bike\n");
  await page.dblclick("text=Buy oats");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("Buy rye\n");
  await page.click("li:has-text('Fix bike') .toggle");
  await page.click("text=Active");
  await pressToolbar(page, "Name");
  await page.keyboard.type("Keep a list\n");
  await pressToolbar(page, "Check");
  await hear("Click what to check");
  await page.hover("#todo-count", { force: true });
  await page.click("#todo-count", { force: true });
  await hear("1 item left");
  await page.hover("text=Buy rye");
  await page.click("li:has-text('Buy rye') .destroy");
  const { exitCode, stderr, stdout } = await end();
  expect([exitCode, stdout], stderr).toEqual([0, "keep-a-list.web.haiku"]);
  expect(bodyOf(project.read(stdout))).toMatchInlineSnapshot(`
    "# Keep a list
    Go to /.
    Type "Buy oats" into the "What needs to be done" field.
    Press Enter.
    Verify "Buy oats" is visible.
    Type "Fix bike" into the "What needs to be done" field.
    Press Enter.
    Verify "Fix bike" is visible.
    Double-click the "Buy oats" text.
    Type "Buy rye" into the edit field.
    Press Enter.
    Verify "Buy rye" is visible.
    Check the "Fix bike" checkbox.
    Click the "Active" link.
    Verify the URL is "/#/active".
    Verify "1 item left" is visible.

    // On /#/active
    Click the delete button in the row containing "Buy rye".
    "
  `);
  expect(readdirSync(project.dir).filter((name) => name.includes("web"))).toHaveLength(2);
  const replay = await project.run(["recite", "--strict"]);
  expect(replay.exitCode, replay.output).toBe(0);
});

test("flows in Django's admin share its sign-in, pass strict replay, and hold no password", async () => {
  const site = await startDjango();
  onTestFinished(site.stop);
  const project = createProject();
  const args = ["record", `${site.url}/admin/`, "-o", "login", "--trace=record.log"];
  const { page, key, end } = await startRecording(project, args);
  await typeInto(page, "#id_username", "admin");
  await typeInto(page, "#id_password", ADMIN_PASSWORD);
  await page.click("[type=submit]");
  await page.waitForSelector("text=Site administration");
  await key("s Add and remove a user", "A new flow starts here, after signing in.");
  await page.click(".model-user .addlink");
  await typeInto(page, "#id_username", "ada");
  await typeInto(page, "#id_password1", "an0ther s3cret");
  await typeInto(page, "#id_password2", "an0ther s3cret");
  await page.click("[name=_save]");
  await typeInto(page, "#id_last_name", "Lovelace");
  await page.click("text=Staff status");
  await page.click("[name=_save]");
  await page.click("#result_list tr:has-text('Lovelace') .action-select");
  await page.focus("[name=action]");
  await page.keyboard.press("ArrowDown");
  await page.click("button[name=index]");
  await page.click("[type=submit][value^=Yes]");
  await page.waitForSelector("text=Successfully deleted");
  await key("h");
  const { exitCode, stderr } = await end();
  expect(exitCode, stderr).toBe(0);
  expect(bodyOf(project.read("add-and-remove-a-user.web.haiku"))).toMatchInlineSnapshot(`
    "# Sign in first @helper
    Go to /admin/.

    // On /admin/login/
    Type $EMAIL into the "Username" field.
    Type $PASSWORD into the "Password" field.
    Click the "Log in" button.
    Verify the URL is "/admin/".
    Verify the "Site administration" heading is visible.

    # Add and remove a user
    Run "Sign in first".
    Go to /admin/.
    Click the "Add" link in the row containing "Users".
    Verify the URL is "/admin/auth/user/add/".
    Verify the "Add user" heading is visible.

    // On /admin/auth/user/add/
    Type "ada" into the "Username" field.
    Type $PASSWORD_2 into the "Password" field.
    Type $PASSWORD_2 into the "Password confirmation" field.
    Click the "Save" button.
    Verify the URL matches the pattern "^/admin/auth/user/[0-9]+/change/?([?#]|$)".
    Verify the "Change user" heading is visible.
    Verify a toast containing "The user “ada” was added successfully. You may edit it again below." is shown.

    // On /admin/auth/user/:id/change/
    Type "Lovelace" into the "Last name" field.
    Check the "Staff status" checkbox.
    Click the "Save" button.
    Verify the URL is "/admin/auth/user/".
    Verify the "Select user to change" heading is visible.
    Verify a toast containing "The user “ada” was changed successfully." is shown.

    // On /admin/auth/user/
    Check the "Select this object for an action - ada" checkbox.
    Select "Delete selected users" from the "Action" dropdown.
    Click the "Go" button.
    Verify the "Delete multiple objects" heading is visible.
    Click the "Yes, I'm sure" button.
    Verify the "Select user to change" heading is visible.
    Verify a toast containing "Successfully deleted" is shown.
    Verify there are no JavaScript errors, console errors, error alerts or failed requests.
    "
  `);

  const env = { TEST_EMAIL: "admin", TEST_PASSWORD: ADMIN_PASSWORD, PASSWORD_2: "an0ther s3cret" };
  const replay = await project.run(["recite", "--strict"], { env });
  expect([replay.exitCode, replay.summary().specs.length], replay.output).toEqual([0, 2]);
  const files = readdirSync(project.dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const written = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8"));
  expect([stderr, ...written].filter((text) => text.includes("s3cret"))).toEqual([]);
});
