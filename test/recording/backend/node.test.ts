import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { libraries } from "../../../bench/record/typescript.js";
import { createNodeProject } from "../../helpers/backend.js";
import { recordFixture, recordLibrary, recordServer } from "../../helpers/record.js";
import { createProject, toolsDir } from "../../helpers/run-haiku.js";

const SPEC = `---
sources:
  - src/prices.js
---

# total
Calling total with [1, 2.5] returns 3.5.
Calling total with [10] and {"discount": 0.25} returns 7.5.
Calling total with [] and {"discount": -1} throws RangeError with a message containing "discount is negative".

# popCheapest
Let prices be [3, 1, 2].
Calling popCheapest with prices returns 1.
prices is [2, 3].

# fetchPrice
Calling fetchPrice with "tea" returns 1.
Calling fetchPrice with "" throws Error with a message containing "no name".

# Fills a cart
Let cart be a new Cart.
Call cart.add with "tea".
cart.size is 1.
Let thing be createCounter(4).
thing.next() returns 5.`;

const testFile = (imports: string): string => `${imports}\nimport { declare } from "./cases.js";\ndeclare(it);\n`;

describe("recording Node", { timeout: 120_000 }, () => {
  it.each([
    ["npm test", 'import { it } from "node:test";', "# pass 4"],
    ["npx vitest run", 'import { it } from "vitest";', "1 failed | 4 passed"],
    [`${join(toolsDir, "record/node/node_modules/.bin/mocha")} test/a.test.js`, "", "4 passing"],
  ])("writes the same spec of an ES module under %s", async (command, imports, summary) => {
    const project = createNodeProject({
      ...recordFixture("node"),
      "package.json": JSON.stringify({
        type: "module",
        scripts: { test: "node --test --test-reporter=tap test/a.test.js" },
      }),
      "test/a.test.js": testFile(imports),
    });
    const { exitCode, stdout, stderr } = await project.run(["record", command]);
    expect(stderr).toContain(summary);
    expect(stderr).toContain("17 calls seen, 11 kept, 6 dropped");
    expect(stdout).toBe(SPEC);
    expect(exitCode).toBe(0);
  });

  it("records CommonJS under Jest, and never lets a mocked call have its real effect", async () => {
    const project = createNodeProject({
      "package.json": JSON.stringify({ devDependencies: { jest: "*" } }),
      "precious.txt": "kept",
      "stack.js": `const fs = require("fs");
function Stack() { this._items = []; }
Stack.prototype.push = function (item) { return this._items.push(item); };
Stack.prototype.find = function (test) { return this._items.find(test); };
module.exports = { Stack, erase: (name) => fs.rmSync(name) ?? true, half(n) { return n / 2; } };
`,
      "stack.test.js": `jest.mock("fs");
const { Stack, erase, half } = require("./stack");
test("finds", () => {
  const stack = new Stack();
  expect(stack.push(3)).toBe(1);
  expect(stack.find((n) => n > 2)).toBe(3);
  expect(stack).toBeInstanceOf(Stack);
});
test("erases", () => expect(erase("precious.txt")).toBe(true));
test("fails", () => expect(half(3)).toBe(1));
test("halves", () => expect(half(4)).toBe(2));
`,
    });
    const { stdout, stderr } = await project.run(["record", "npx jest"]);
    expect(stderr).toContain("1 failed, 3 passed");
    expect(stdout).toMatchInlineSnapshot(`
      "---
      sources:
        - stack.js
      ---

      # half
      Calling half with 4 returns 2.

      # Finds
      Let stack be a new Stack.
      Calling stack.push with 3 returns 1.
      Calling stack.find with \`n => n > 2\` returns 3."
    `);
    expect(project.read("precious.txt")).toBe("kept");
  });

  it.each(["module", "commonjs"])("records TypeScript under tsx as %s, with its threads and children", async (type) => {
    const project = createNodeProject({
      "package.json": JSON.stringify({ type }),
      "text.ts": `export interface Style { mark: string }
export const shout = (text: string, style: Style = { mark: "!" }): string => text.toUpperCase() + style.mark;
export class Tally { constructor(private count: number) {} add(more: number): number { return (this.count += more); } }
`,
      "plain.cjs": "exports.twice = (n) => n * 2;",
      "bundle.cjs": "((make) => { module.exports = make(); })(() => function inner(n) { return -n; });",
      "main.ts": `import { execSync } from "node:child_process";
import { Worker } from "node:worker_threads";
import { shout, Tally } from "./text";
console.log(shout("tea"), new Tally(1).add(2));
execSync("node -p \\"require('./plain.cjs').twice(4)\\"");
new Worker("./worker.cjs");
`,
      "worker.cjs": 'require("./plain.cjs").twice(5); require("./bundle.cjs")(1);',
    });
    const { stdout, stderr } = await project.run(["record", "npx", "tsx", "main.ts"]);
    expect(stderr).toContain("TEA! 3");
    for (const sentence of [
      'Calling shout with "tea" returns "TEA!".',
      "Calling tally.add with 2 returns 3.",
      "Calling twice with 4 returns 8.",
      "Calling twice with 5 returns 10.",
      "Calling bundle with 1 returns -1.",
    ])
      expect(stdout).toContain(sentence);
  });

  it("keeps a sentence only when it has passed twice, in drafts that may differ", async () => {
    const project = createProject({
      "package.json": "{}",
      "lib.js": `const starts = () => require("fs").readFileSync("t.log", "utf8").split(" runner {").length - 1;
exports.never = () => starts() < 1;
exports.once = () => starts() < 2;
exports.fib = function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); };
`,
      "main.js": 'const { never, once, fib } = require("./lib");\nnever(), once(), fib(25);',
    });
    const { stdout, stderr } = await project.run(["record", "node main.js", "--trace=t.log"]);
    expect(stdout.match(/.* returns .*/g), stderr).toEqual(["Calling fib with 25 returns 75025."]);
    expect(project.read("t.log").match(/ rehearsal /g)).toHaveLength(3);
  });

  it("records a server until Ctrl-C, even after a million calls", async () => {
    const project = createProject({
      "package.json": "{}",
      "lib.js": "exports.double = (n) => n * 2;\nexports.dish = (url) => url.slice(1);",
      "routes.js":
        'const lib = require("./lib");\nexports.handle = (request, response) => response.end(lib.dish(request.url));',
      "server.js": `const { double } = require("./lib");
for (let n = 0; n < 1e6; n++) double(n);
const server = require("http").createServer(require("./routes").handle);
server.listen(0, "127.0.0.1", () => console.log("port " + server.address().port));
`,
    });
    const { spec } = await recordServer(project, "node server.js", "served.ts.haiku");
    expect(spec).toContain('Calling dish with "/tea" returns "tea".');
    expect(spec.match(/Calling double/g)).toHaveLength(10);
  });

  it.each(libraries)("records $name to a spec that passes unedited", async (library) => {
    expect(await recordLibrary(library)).toBeGreaterThan(25);
  });
});
