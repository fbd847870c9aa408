// Tells project files from tests and dependencies.
const { fileURLToPath } = require("node:url");

const ROOT = `${process.env.HAIKU_RECORD_ROOT}/`;
const TESTS = /\/(?:tests?|specs?|__tests__|__mocks__)(?:\/|\.\w+$)|[._-](?:test|spec)\.\w+$|\/test[-_][^/]*$/;
const TOOLING = /\/(?:node_modules|\.[^/]+)\/|\.(?:config|setup)\.\w+$|\/\.[^/]+$/;

function pathOf(name) {
  if (typeof name !== "string") return "";
  return name.startsWith("file:") ? fileURLToPath(name) : name.replace(/\?.*/, "");
}

const isUnderRoot = (path) => path.startsWith(ROOT) && !TOOLING.test(path.slice(ROOT.length - 1));

function isTest(path) {
  return isUnderRoot(path) && TESTS.test(path.slice(ROOT.length - 1));
}

function isProject(path) {
  return isUnderRoot(path) && /\.[cm]?[jt]sx?$/.test(path) && !isTest(path) && !path.startsWith(__dirname);
}

/** The call sites below the function `top`, nearest first. */
function callersOf(top, most) {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder = {};
  try {
    Error.prepareStackTrace = (_error, sites) => sites;
    Error.stackTraceLimit = most;
    Error.captureStackTrace(holder, top);
    return holder.stack;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

module.exports = { ROOT, callersOf, isProject, isTest, pathOf };
