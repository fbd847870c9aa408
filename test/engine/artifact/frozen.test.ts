import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FORMAT_VERSION } from "../../../src/engine/artifact/header.js";
import { TARGET_NAMES } from "../../../src/targets/registry.js";
import { createProject, repoRoot } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { attachWda } from "../../targets/ios/stand-in/mac.js";

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

// Users have committed files like these. If this fails, mend the reader, never the fixture.
test.each(VERSIONS)("artifacts of format %i still replay, for every target", async (version) => {
  const project = createProject();
  cpSync(join(repoRoot, `test/fixtures/frozen/v${version}`), project.dir, { recursive: true });
  const [app, wda] = await Promise.all([serve({}, project.path("web")), attachWda({})]);
  onTestFinished(app.close);
  const run = await project.run(["recite", "--strict", "--url", app.url], { env: wda.env });
  const verdicts = run.summary().specs.map(({ target, status, cache }) => `${target} ${status} ${cache}`);
  expect(verdicts.sort(), run.output).toEqual(TARGET_NAMES.map((target) => `${target} passed hit`).sort());
});
