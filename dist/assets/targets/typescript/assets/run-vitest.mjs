// Runs generated files under the project's own Vitest and its configuration.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { emit, emitResult, indexOf, plan } from "./plan.cjs";

const STATUSES = { pass: "passed", fail: "failed" };
const reported = new Set();
let vitest;

function reportTask(task, file) {
  const error = task.result?.errors?.[0];
  if (task.type === "suite") {
    for (const child of task.tasks) reportTask(child, file);
    if (error) emit("hook failed", { file, message: error.message });
  } else if (task.result?.state in STATUSES || !plan.stopOnFail) {
    emitResult(file, task.name, STATUSES[task.result?.state] ?? "skipped", task.result?.duration, error);
  }
}

function reportFile(task) {
  const [file, error] = [indexOf(task.filepath), task.result?.errors?.[0]];
  if (reported.has(task.id)) return;
  reported.add(task.id);
  if (error) emit("broken", { file, message: error.message, log: error.stack });
  else for (const child of task.tasks) reportTask(child, file);
}

const reporter = {
  onInit(context) {
    vitest = context;
  },
  // As each file ends, so that a later one which hangs does not lose it.
  onTaskUpdate() {
    for (const task of vitest.state.getFiles()) if (task.result?.state in STATUSES) reportFile(task);
  },
};

const entry = createRequire(join(process.cwd(), "package.json")).resolve("vitest/node");
const { startVitest } = await import(pathToFileURL(entry).href);
const paths = plan.files.map(({ runAs }) => runAs);
await startVitest("test", paths, {
  run: true,
  watch: false,
  reporters: [reporter],
  include: [`**/*.${plan.marker}.test.ts`],
  dir: process.cwd(),
  fileParallelism: false,
  testTimeout: 2 ** 31 - 1,
  hookTimeout: 2 ** 31 - 1,
  retry: 0,
  bail: Number(plan.stopOnFail),
  cache: false,
  coverage: { enabled: false },
  typecheck: { enabled: false },
  sequence: { shuffle: false, concurrent: false },
});
const errors = vitest.state.getUnhandledErrors();
const isCrash = errors.some((error) => /[Ww]orker/.test(error.message));
for (const task of vitest.state.getFiles()) if (!isCrash || task.result?.state in STATUSES) reportFile(task);
if (!isCrash) {
  for (const error of errors) {
    const file = indexOf(error.VITEST_TEST_PATH);
    emit("fault", {
      message: `Vitest caught an error outside any test: ${error.message}`,
      file: file < 0 ? undefined : file,
    });
  }
  emit("done");
}
await vitest.close();
process.exit(isCrash ? 1 : 0);
