// Runs generated files under node:test, one after another in this process. It is also their reporter.
import Module, { register } from "node:module";
import { pathToFileURL } from "node:url";
import { compile, plannedText, resolveLoosely } from "./compile.cjs";
import { emit, emitResult, plan } from "./plan.cjs";

let current = -1;
let finishFile = () => {};

export default async function* report(events) {
  for await (const { type, data } of events) {
    if (type === "test:diagnostic" && /generated asynchronous activity/.test(data.message)) {
      emit("fault", { file: current, message: data.message });
    }
    if (type !== "test:pass" && type !== "test:fail") continue;
    const failure = data.details.error;
    const error = failure?.cause ?? failure;
    const status = failure ? "failed" : data.skip || data.todo ? "skipped" : "passed";
    if (data.nesting > 0) {
      emitResult(current, data.name, status, data.details.duration_ms, error);
      if (failure && plan.stopOnFail) finish();
    } else {
      if (failure?.failureType === "hookFailed")
        emit("hook failed", { file: current, message: String(error?.message) });
      finishFile();
    }
  }
  yield "";
}

function finish() {
  emit("done");
  process.exit(0);
}

function teachRequire() {
  const resolveFilename = Module._resolveFilename;
  Module._resolveFilename = (request, parent, ...rest) =>
    plannedText(request)
      ? request
      : resolveFilename(resolveLoosely(request, parent?.filename) ?? request, parent, ...rest);
  for (const extension of [".ts", ".cts", ".tsx"]) {
    Module._extensions[extension] = (module, path) => module._compile(compile(path, "commonjs"), path);
  }
}

async function runFiles() {
  // Without this, a promise that never settles would end the process rather than be seen to hang.
  setInterval(() => {}, 1000);
  teachRequire();
  if (plan.files.some(({ style }) => style === "import")) register("./hooks.mjs", import.meta.url);
  for (const [index, { runAs, style }] of plan.files.entries()) {
    const finished = new Promise((resolve) => {
      [current, finishFile] = [index, resolve];
    });
    emit("loading", { file: index });
    try {
      if (style === "import") await import(pathToFileURL(runAs).href);
      else Module.createRequire(runAs)(runAs);
      await finished;
    } catch (error) {
      emit("broken", { file: index, message: String(error), log: error?.stack });
    }
  }
  finish();
}

// Not awaited: node:test imports this module as the reporter while the files run.
runFiles();
