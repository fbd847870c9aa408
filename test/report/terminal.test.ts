import { expect, test } from "vitest";
import type { RunResult } from "../../src/engine/run/result.js";
import { renderTerminal } from "../../src/report/terminal.js";
import { awkwardResult, ERRORS, failing, passing, resultOf, specOf } from "./sample-results.js";

const render = (result: RunResult) => renderTerminal(result, { color: false, outputDir: "out" });

test("tells each step, why one failed, and what was kept", () => {
  const broken = { ...failing("Save", 1), attachments: [{ kind: "trace" as const, path: "a b/trace.zip" }] };
  const shaky = passing("Rename", 6, {
    flaky: true,
    attempts: 2,
    firstFailure: broken.steps[1],
    warnings: ["It has no check."],
  });
  shaky.steps.push({
    line: 8,
    text: "Click Go.",
    status: "passed",
    locator: "healed",
    heal: { from: "button Go", to: "link Go" },
  });
  const spec = specOf("a.web.haiku", [broken, shaky], { cache: "miss", cacheReason: "a.web.sim is missing" });
  expect(render(resultOf([spec], { leftOut: [{ path: "b.ios.haiku", target: "ios" }] }))).toMatchInlineSnapshot(`
    "✗ a.web.haiku (cache miss: a.web.sim is missing)
      ✗ Save (5.2 s)
        ✓   2  Click "Save".
        ✗   3  Verify "Saved" appears.
               The text is not on the page.
               Expected: Saved
               Actual:   Not saved
               Nearest:  heading "Unsaved"
        -   4  Reload.
        trace: npx playwright show-trace 'out/a b/trace.zip'
      ✓ Rename (120 ms, 2 attempts) flaky
        ✓   7  Click "Save".
        ✓   8  Click Go. [healed]
               Found by: button Go → link Go
        Flaky: line 3 failed at first: The text is not on the page.
        Warning: It has no check.

    ✗ a.web.haiku:3  Verify "Saved" appears.
    Left out: b.ios.haiku (ios)

    Selector health: 66% (2 primary, 0 fallback, 1 healed, 0 failed)
    Report: out/report.html
    Failed: 1 failed, 1 passed, 1 flaky, 1 healed (1 spec, 6.0 s)"
  `);
});

test.each(Object.entries(ERRORS))("ends in Error when %s", (_, result) => {
  expect(render(result).split("\n").at(-1)).toMatch(/^Error: \d error/);
});

test("page text cannot drive the terminal or a runner", () => {
  const text = render(awkwardResult());
  expect(text).toContain("made up");
  expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[/mu);
});
