import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { initProject } from "../../src/commands/init/init.js";
import { loadProject } from "../../src/spec/config.js";
import { freePort } from "../helpers/free-port.js";
import { createProject, toolsDir } from "../helpers/run-haiku.js";

const options = { action: "acme/haiku-action@v1" };
const manifest = (scripts: object, dependencies: object = {}) => JSON.stringify({ scripts, dependencies });

test.each<[string, Record<string, string>, string, object, string]>([
  [
    "Next.js",
    { "package.json": manifest({ dev: "next dev -p 4000" }, { next: "*" }), "package-lock.json": "" },
    "specs/home.web.haiku",
    { url: "http://localhost:4000", start: "npm run dev" },
    "npm ci",
  ],
  [
    "Vite",
    { "package.json": `\ufeff${manifest({ dev: "vite" }, { vite: "*" })}`, "pnpm-lock.yaml": "" },
    "specs/home.web.haiku",
    { url: "http://localhost:5173", start: "pnpm run dev" },
    "pnpm install",
  ],
  [
    "Django",
    { "manage.py": "", "requirements.txt": "" },
    "specs/home.web.haiku",
    { url: "http://localhost:8000" },
    "-r requirements.txt",
  ],
  [
    "Flask with a factory",
    { "app/__init__.py": "def create_app():\n    return Flask(__name__)", "requirements.txt": "" },
    "specs/home.web.haiku",
    { url: "http://localhost:5001", start: "python3 -m flask --app app run --port 5001" },
    "-r requirements.txt",
  ],
  [
    "FastAPI",
    { "app/main.py": "api = FastAPI()", "pyproject.toml": "[project]" },
    "specs/home.web.haiku",
    { start: "python3 -m uvicorn app.main:api --port 8000" },
    "pytest -e .",
  ],
  ["a Python library", { "pyproject.toml": "[project]\nname = 'a'" }, "tests/first.py.haiku", {}, "pytest -e ."],
  ["Go", { "go.mod": "module a" }, "first.go.haiku", {}, "setup-go"],
  ["Rust", { "Cargo.toml": "" }, "tests/first.rs.haiku", {}, "ubuntu-latest"],
  ["a Node library", { "package.json": "{ not json" }, "test/first.ts.haiku", {}, "npm install"],
  [
    "iOS",
    {
      "Shop.xcodeproj/project.pbxproj":
        "PRODUCT_BUNDLE_IDENTIFIER = a.shop.tests;\nPRODUCT_BUNDLE_IDENTIFIER = a.shop;",
    },
    "specs/launch.ios.haiku",
    { app: "a.shop" },
    "macos-latest",
  ],
  ["an empty folder", {}, "specs/home.web.haiku", { url: "http://localhost:3000" }, "acme/haiku-action@v1"],
])("suits %s, with a valid workflow", async (_, files, spec, config, inWorkflow) => {
  const project = createProject(files);
  await initProject(project.dir, options);
  expect(project.exists(spec)).toBe(true);
  expect(loadProject(project.dir).config).toMatchObject(config);
  expect(project.read(".github/workflows/haiku.yml")).toContain(inWorkflow);
  await execa(join(toolsDir, "bin/actionlint"), [project.path(".github/workflows/haiku.yml")], { cwd: project.dir });
});

test("overwrites nothing, and adds only the ignore lines that are missing, once", async () => {
  const mine = { "haiku.config.yml": "retries: 2", "a.web.haiku": "Reload.", ".github/workflows/haiku.yaml": "mine" };
  const project = createProject({ ...mine, ".gitignore": "/haiku-results\r\n!.env" });
  await initProject(project.dir, options);
  expect(await initProject(project.dir, options)).not.toMatch(/created|updated/);
  for (const [name, text] of Object.entries(mine)) expect(project.read(name)).toBe(text);
  expect(["haiku.config.yaml", "specs", ".github/workflows/haiku.yml"].filter(project.exists)).toEqual([]);
  expect(project.read(".gitignore")).toBe("/haiku-results\r\n!.env\n\n# Haiku\n.haiku/\n");
});

test("in a folder of a repository, the workflow goes to the top and points back", async () => {
  const project = createProject({ ".git/HEAD": "", "apps/api/go.mod": "module a" });
  await initProject(project.path("apps/api"), options);
  expect(parse(project.read(".github/workflows/haiku-apps-api.yml")).jobs.haiku.steps.at(-1).with).toEqual({
    "working-directory": "apps/api",
  });
});

test("what it writes for a web app passes at once, and fails when the page throws", async () => {
  const port = await freePort();
  const project = createProject({
    "package.json": manifest({ start: "node server.js" }),
    "server.js": `http = require("http"); http.createServer((_, r) => r.setHeader("content-type", "text/html").end(require("fs").readFileSync("page"))).listen(${port});`,
    page: "<h1>Shop</h1>",
  });
  expect((await project.run(["init"])).stdout).toContain("created  specs/home.web.haiku");
  expect(await project.run(["recite"])).toMatchObject({ exitCode: 0 });
  project.write({ page: "<h1>Shop</h1><script>boom()</script>" });
  expect(await project.run(["recite", "--strict", "--timeout", "3000"])).toMatchObject({ exitCode: 1 });
});

test.each<[string, Record<string, string>]>([
  ["Python", { "shop.py": "def add(a, b):\n    return a + b\n" }],
  ["Go", { "go.mod": "module shop\n\ngo 1.21\n", "shop.go": "package shop\n" }],
  ["Rust", { "Cargo.toml": '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n', "src/lib.rs": "" }],
  ["Node", { "package.json": '{ "type": "module" }', "index.js": "export const one = 1;\n" }],
])("the first spec of a %s library passes", async (_, files) => {
  const project = createProject(files);
  await initProject(project.dir, options);
  expect(await project.run(["recite"])).toMatchObject({ exitCode: 0 });
});
