// Bundled into one script, which `assets/sources.cjs` evaluates inside the observed process.
import { instrument } from "./instrument.js";

Object.assign(globalThis, { instrument });
