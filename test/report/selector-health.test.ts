import { expect, onTestFinished, test } from "vitest";
import { runHaiku } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

test("an element that is not found counts against selector health, and an untrue check does not", async () => {
  const app = await serve({ "/": "<h1>Shop</h1>" });
  onTestFinished(app.close);
  const files = { "a.web.haiku": '# Lost\nClick "Pay".\n\n# Untrue\nVerify "Paid" appears.' };
  const { stdout } = await runHaiku({ files, args: ["recite", "--url", app.url, "--timeout", "1500"] });
  expect(stdout).toContain("Selector health: 0% (0 primary, 0 fallback, 0 healed, 1 failed)");
});
