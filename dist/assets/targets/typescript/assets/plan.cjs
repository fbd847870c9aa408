// What Haiku asked this runner to do, and the log in which it answers.
const { appendFileSync, readFileSync } = require("node:fs");

const plan = JSON.parse(readFileSync(process.env.HAIKU_PLAN, "utf8"));

function emit(event, details) {
  appendFileSync(plan.log, `${JSON.stringify({ event, ...details })}\n`);
}

function indexOf(path) {
  return plan.files.findIndex((file) => file.runAs === path);
}

/** Reports one test. `error` has the message and stack of its failure. */
function emitResult(file, title, status, durationMs, error) {
  const id = /^\w+/.exec(title)?.[0];
  const message = error && String(error.message ?? error);
  const exited = /process\.exit /.test(message ?? "");
  const frames = String(error?.stack ?? "")
    .split("\n")
    .filter((line) => /^\s+at /.test(line));
  const log = frames.filter((line) => !/node_modules|node:|\.test\.ts|<anonymous>\)/.test(line)).join("\n");
  const named = error?.name && error.name !== "Error" ? `${error.name}: ${message}` : message;
  emit("result", { file, id, status: exited ? "error" : status, durationMs, message: named, log });
}

module.exports = { plan, emit, emitResult, indexOf };
