/** Loads what choosing and reciting need while the command runs, when Haiku would otherwise only wait. */
import { loadParser } from "../../engine/backend/syntax.js";
import { loadTarget } from "../../targets/registry.js";
import type { Language } from "./probes.js";

const COMPILERS: Record<Language, () => Promise<unknown>> = {
  python: () => import("../../targets/python/compiler.js"),
  typescript: () => import("../../targets/typescript/compiler.js"),
  go: () => import("../../targets/go/compiler.js"),
  rust: () => import("../../targets/rust/compiler.js"),
};

/** Never rejects: what cannot be loaded fails again where it is needed. */
export async function warmUp(language: Language): Promise<void> {
  await Promise.allSettled([
    import("./settle.js"),
    import("../../engine/backend/compile.js"),
    loadTarget(language),
    COMPILERS[language](),
    loadParser(language),
  ]);
}
