// The hooks for ES modules, on a Node that runs them in a thread of their own.
import { pathOf } from "./places.cjs";
import { rewriteLoaded } from "./sources.cjs";

let entry;

export function initialize(data) {
  entry = data.entry;
}

/** A worker's script is known only by having no importer. */
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  if (!context.parentURL) entry ??= pathOf(resolved.url);
  return resolved;
}

export async function load(url, context, next) {
  return rewriteLoaded(await next(url, context), pathOf(url), entry);
}
