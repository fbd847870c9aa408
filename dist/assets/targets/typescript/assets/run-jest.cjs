// Runs generated files under the project's own Jest and its configuration. It is also the reporter.
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { emit, emitResult, indexOf, plan } = require("./plan.cjs");

/** Jest gives a failure as its stack. */
function errorOf([stack]) {
  return stack && { message: stack.split(/\n\s+at /)[0].replace(/^Error: /, ""), stack };
}

module.exports = class Reporter {
  onTestFileStart({ path }) {
    emit("loading", { file: indexOf(path) });
  }

  onTestFileResult({ path }, { testResults, testExecError }) {
    const file = indexOf(path);
    for (const { title, status, duration, failureMessages } of testResults) {
      emitResult(
        file,
        title,
        /passed|failed/.test(status) ? status : "skipped",
        duration ?? 0,
        errorOf(failureMessages),
      );
    }
    if (!testExecError) return;
    const message = errorOf([testExecError.message || testExecError.stack])?.message;
    if (testResults.length > 0) emit("hook failed", { file, message });
    else emit("broken", { file, message: message?.trim().split("\n")[0], log: testExecError.stack });
  }

  onRunComplete() {
    emit("done");
  }
};

if (require.main === module) {
  process.env.NODE_ENV ??= "test";
  const options = {
    _: plan.files.map(({ runAs }) => runAs),
    runTestsByPath: true,
    testMatch: [`**/*.${plan.marker}.test.ts`],
    testRegex: [],
    roots: [process.cwd()],
    runInBand: true,
    reporters: [__filename],
    testTimeout: 2 ** 31 - 1,
    bail: Number(plan.stopOnFail),
    collectCoverage: false,
    randomize: false,
    watchman: false,
  };
  const { runCLI } = createRequire(join(process.cwd(), "package.json"))("jest");
  runCLI(options, [process.cwd()]).then(() => process.exit(0));
}
