import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { libraries } from "../../../bench/record/python.js";
import { recordFixture, recordLibrary, recordServer } from "../../helpers/record.js";
import { createProject } from "../../helpers/run-haiku.js";

const SERVER = `import http.server
from shop.prices import double, echo

class Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(echo(self.path).encode())

for number in range(1_000_000):
    double(number)
server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler)
print("port", server.server_port, flush=True)
server.serve_forever()
`;

describe("recording Python", { timeout: 120_000 }, () => {
  it("writes what passing tests saw cross into the project, and nothing else", async () => {
    const project = createProject({ ...recordFixture("python"), "precious.txt": "kept" });
    const { exitCode, stdout, stderr } = await project.run(
      ["record", "python -B -m pytest -q --tb=no -p no:cacheprovider", "--max-examples", "3"],
      { env: { SHOP_TOKEN: "tok-93hfk2" } },
    );
    expect(stderr).toContain("1 failed, 6 passed");
    expect(stderr).not.toContain("REPR RAN");
    expect(stderr.slice(stderr.indexOf("The command exited"))).toMatchInlineSnapshot(`
      "The command exited with code 1.
      Reciting the calls, to drop those that do not reproduce.
      Recorded: 127 calls seen, 20 kept, 107 dropped.
        98 were more than a function needs (raise that with --max-examples)
         3 held a secret
         2 depended on the time, on chance or on this machine
         1 took or gave something that a sentence cannot hold, such as a callback or a very large value
         1 were made by tests that failed or did not finish
         1 reached a mock
         1 did not reproduce when recited (time, randomness or outside state)"
    `);
    expect(stdout).toMatchInlineSnapshot(`
      "---
      sources:
        - shop/prices.py
        - shop/cart.py
      ---

      # total
      Calling total with [1, 2.5] returns 3.5.
      Calling total with [10] and discount 0.25 returns 7.5.
      Calling total with [] and discount -1 raises ValueError with a message containing "discount is negative".

      # double
      Calling double with 0 returns 0.
      Calling double with 1 returns 2.
      Calling double with 2 returns 4.

      # pop_cheapest
      Let prices be [3, 1, 2].
      Calling pop_cheapest with prices returns 1.
      prices is [2, 3].

      # countdown
      Calling countdown with 3 returns [3, 2, 1].

      # next_day
      Calling next_day with \`datetime.date(2024, 2, 28)\` returns \`datetime.date(2024, 2, 29)\`.

      # echo
      Calling echo with "$$HOME \\"a\\". b\\n" returns "$$HOME \\"a\\". b\\n".

      # fetch_price
      Calling fetch_price with "tea" returns 1.0.
      Calling fetch_price with "" raises KeyError with a message containing "no name".

      # in_thread
      Calling in_thread with "tea" returns "TEA".

      # convert
      Calling convert with 2 and "EUR" returns 2.

      # in_child
      Calling in_child with "jam" returns "Jam".

      # Fills a cart
      Let cart be a new Cart with "Ada".
      Let item be a new Item with "tea" and Size.LARGE.
      Call cart.add with item.
      cart.weight is 2.
      The length of cart is 1."
    `);
    expect(exitCode).toBe(0);
    expect(readdirSync(project.dir).sort()).toEqual(["precious.txt", "shop", "tests"]);
  });

  it("follows unittest's verdicts, and a long call to its end", async () => {
    const project = createProject({
      "calc.py": `def add(a, b):
    return a + b
def climb(steps):
    while steps: steps -= 1
    raise ValueError("too high")
`,
      "test_calc.py": `import unittest, calc
class Sums(unittest.TestCase):
    def test_wrong(self): self.assertEqual(calc.add(2, 2), 5)
    def test_right(self): self.assertEqual(calc.add(1, 2), 3)
    def test_long(self): self.assertRaises(ValueError, calc.climb, 20000)
`,
    });
    const { stdout } = await project.run(["record", "python -m unittest"]);
    expect(stdout.match(/^Calling.*/gm)).toEqual([
      'Calling climb with 20000 raises ValueError with a message containing "too high".',
      "Calling add with 1 and 2 returns 3.",
    ]);
  });

  it("records an installed copy of the project, in an environment that is made as tox makes it", async () => {
    const source = "def add(a, b):\n    return a + b\n";
    const project = createProject({
      "src/calc.py": source,
      ".tox/site-packages/calc.py": source,
      ".tox/site-packages/tox/run.py": `import subprocess, sys
subprocess.run([sys.executable, "-m", "pytest"], env={"PYTHONPATH": ".tox/site-packages"})
`,
      "test_calc.py": "import calc\ndef test_add():\n    assert calc.add(1, 2) == 3\n",
    });
    execFileSync("python3", ["-m", "venv", "--without-pip", project.path(".venv")]);
    const { stdout, stderr } = await project.run([
      "record",
      "PYTHONPATH=.tox/site-packages python -c 'import tox.run'",
    ]);
    expect(stdout, stderr).toBe("---\nsources:\n  - src/calc.py\n---\n\n# add\nCalling add with 1 and 2 returns 3.");
    expect(stderr).toMatch(/does not run in \S+\.venv.* set HAIKU_PYTHON=/);
  });

  it("records a server until Ctrl-C, even after a million calls", async () => {
    const project = createProject({ ...recordFixture("python"), "serve.py": SERVER });
    const { spec, stderr } = await recordServer(project, "python serve.py", "served.py.haiku");
    expect(spec).toContain('Calling echo with "/tea" returns "/tea".');
    expect(spec.match(/Calling double/g)).toHaveLength(10);
    expect(stderr).toMatch(/Recorded: more than [\d,]+ calls seen, 11 kept/);
  });

  it.each(libraries)("records $name to a spec that passes unedited", async (library) => {
    expect(await recordLibrary(library)).toBeGreaterThan(80);
  });
});
