import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { ADMIN_PASSWORD, startDjango } from "../helpers/django.js";
import { runAction, startGitHub } from "../helpers/run-action.js";
import { createProject } from "../helpers/run-haiku.js";

const SPEC = `# Sign in @helper
Go to /admin/.
Type admin into the username field and $ADMIN_PASSWORD into the password field.
Click "Log in". Verify "Site administration" appears.

# Add a user
Run "Sign in".
Click "Add" in the row containing "Users".
Type "ada" into Username.
Type $ADMIN_PASSWORD into "Password" and $ADMIN_PASSWORD into "Password confirmation".
Click "Save". Verify "was added successfully" appears.

# Find and edit her
Run "Sign in".
Click the "Users" link.
Type "ada" into the search box and click "Search".
Verify "1 result" appears.
Click the "ada" link.
Type "Lovelace" into the last name field.
Check "Staff status".
Click "Save".
Verify the row containing "ada" shows "Lovelace".

# Delete her
Run "Sign in".
Go to /admin/auth/user/.
Click the "ada" link.
Click "Delete". Click "Yes, I'm sure".
Verify "was deleted successfully" appears.
Verify the "ada" link is not visible.
`;

const USERS = "select username, last_name, is_staff from auth_user where username != 'admin'";

test("Django's admin goes from English to a verdict on the pull request", async () => {
  const [site, github] = await Promise.all([startDjango(), startGitHub()]);
  onTestFinished(async () => void (await Promise.all([site.stop(), github.close()])));
  const project = createProject({ "users.web.haiku": SPEC, "haiku.config.yaml": `url: ${site.url}\nworkers: 1` });
  const env = { ADMIN_PASSWORD };
  const compile = await project.run(["compile"], { env });
  expect(compile.exitCode, compile.output).toBe(0);

  const after = async (flow: string) => {
    expect((await project.run(["recite", "--strict", "--flow", flow], { env })).exitCode).toBe(0);
    return site.query(USERS);
  };
  expect(await after("Add a user")).toEqual([["ada", "", 0]]);
  expect(await after("Find and edit her")).toEqual([["ada", "Lovelace", 1]]);
  expect(await after("Delete her")).toEqual([]);

  const green = await runAction(github, project, { env, run: 1 });
  expect([green.exitCode, green.outputs.status]).toEqual([0, "passed"]);

  site.plantFault("edit");
  const red = await runAction(github, project, { env, run: 2 });
  expect(red.errors).toMatchObject([{ file: "users.web.haiku", line: "22" }]);
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("users.web.haiku#L22")]);

  const files = readdirSync(project.dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files.map(({ name }) => name)).toContainEqual(expect.stringMatching(/\.zip$/));
  const contents = files.flatMap(({ parentPath, name }) => {
    const bytes = readFileSync(join(parentPath, name));
    return name.endsWith(".zip") ? Object.values(unzipSync(bytes)) : [bytes];
  });
  for (const content of [...contents, compile.output, red.jobSummary, github.comments[0].body]) {
    expect(Buffer.from(content).includes("s3cret")).toBe(false);
  }
});
