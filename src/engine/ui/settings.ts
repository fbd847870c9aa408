import type { RunContext } from "../run/target.js";
import { resolveAddress } from "./address.js";
import type { Platform, Settings } from "./platform.js";
import type { StoredSettings } from "./program.js";
import type { Scope } from "./scope.js";

/** Flags beat the frontmatter, which beats the config. */
export function mergeSettings(stored: StoredSettings, platform: Platform, context: RunContext, scope: Scope): Settings {
  const { options, config } = context;
  const fill = (template: string | undefined): string | undefined => template && scope.evaluate(template).text;
  const timeoutMs = options.timeoutMs ?? stored.timeout ?? config.timeout;
  const startUrl = (): string | undefined => {
    // A spec's own path, such as /admin, is a place in whichever app the flag or the config points at.
    const path = stored.url?.startsWith("/") ? fill(stored.url) : undefined;
    const base = options.url ?? fill(path ? config.url : (stored.url ?? config.url));
    const absolute = base && resolveAddress(base, undefined);
    return path ? resolveAddress(path, absolute) : absolute;
  };
  return {
    url: platform.name === "web" ? startUrl() : undefined,
    app: platform.name === "ios" ? fill(stored.app ?? config.app) : undefined,
    device: platform.name === "ios" ? (options.device ?? fill(stored.device ?? config.device)) : undefined,
    viewport: stored.viewport ?? config.viewport,
    pages: config.pages ?? {},
    ignore: [...(config.ignore ?? []), ...(stored.ignore ?? [])],
    timeoutMs: timeoutMs ?? platform.defaultTimeoutMs,
    elastic: timeoutMs === undefined,
    retries: options.retries ?? stored.retries ?? config.retries ?? 0,
  };
}
