import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { launchBrowser } from "../../../src/targets/web/browser.js";
import { createProject } from "../../helpers/run-haiku.js";

test("every feature that Playwright turns off stays off", async () => {
  const { path, read } = createProject();
  writeFileSync(path("browser"), `#!/bin/sh\necho "$@" > "${path("args")}"\n`, { mode: 0o755 });
  await expect(launchBrowser({ env: { HAIKU_BROWSER_PATH: path("browser") } })).rejects.toThrow("did not start");
  const [theirs, ours] = [...read("args").matchAll(/--disable-features=(\S+)/g)].map(([, list]) => list.split(","));
  expect(theirs.length).toBeGreaterThan(5);
  expect(ours).toEqual(expect.arrayContaining(theirs));
});
