// Bundled into one script, which `assets/compile.cjs` evaluates inside the test process.
import { transform } from "sucrase";

Object.assign(globalThis, { transform });
