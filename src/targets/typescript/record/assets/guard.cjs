// Loaded while a draft is recited. A call that a mock kept harmless in the tests must not now have its real effect.
const { syncBuiltinESMExports } = require("node:module");
const { watchEffects } = require("./effects.cjs");
const { callersOf, isProject, pathOf } = require("./places.cjs");

const LOADER = /^node:internal\/modules\/|\/jest-runtime\/|\/module-(?:runner|evaluator)\./;

function refuse() {
  const paths = callersOf(refuse, 40).map((site) => pathOf(site.getFileName()));
  const own = paths.findIndex(isProject);
  // Effects are allowed while a module loads.
  if (own < 0 || paths.some((path) => LOADER.test(path))) return;
  throw new Error("Haiku does not replay a call that changes files, uses the network or starts a process.");
}

watchEffects(refuse);
syncBuiltinESMExports();
