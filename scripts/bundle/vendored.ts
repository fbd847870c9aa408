import { LANGUAGES } from "../../src/targets/registry.js";

/**
 * What cannot be inlined, as a path under `node_modules/`. Each is copied unchanged to the same path under
 * `dist/vendor/`, where `vendorPath` finds it.
 */
export const VENDORED: readonly string[] = [
  "playwright-core",
  // Its Windows binaries are most of the package, and are left out.
  "node-pty/package.json",
  ...["index", "unixTerminal", "terminal", "utils", "eventEmitter2"].map((name) => `node-pty/lib/${name}.js`),
  ...["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64"].map((system) => `node-pty/prebuilds/${system}`),
  // The manifest marks the runtime as CommonJS.
  "@vscode/tree-sitter-wasm/package.json",
  "@vscode/tree-sitter-wasm/wasm/tree-sitter.js",
  "@vscode/tree-sitter-wasm/wasm/tree-sitter.wasm",
  ...LANGUAGES.flatMap(({ grammar }) => (grammar ? `@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm` : [])),
];
