/**
 * What cannot be inlined, as a path under `node_modules/`. Each is copied unchanged to the same path under
 * `dist/vendor/`, where `vendorPath` finds it.
 */
export const VENDORED: readonly string[] = ["playwright-core"];
