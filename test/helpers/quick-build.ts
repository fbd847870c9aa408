import { resolve } from "node:path";
import { bundleQuickly } from "../../scripts/bundle/build.js";

export default () => bundleQuickly(resolve(import.meta.dirname, "../../build"));
