/** For `session: shared`: one session that a spec's scenarios use in turn. */
import type { Session } from "../platform.js";
import type { AttemptContext } from "./attempt.js";

export class SharedSession {
  #session: Session | undefined;

  /** The venue with a host that gives the same session each time, and leaves it open. */
  within(where: AttemptContext): AttemptContext {
    const { host } = where;
    const open: typeof host.open = async (request) => {
      this.#session ??= await host.open(request);
      return { ...this.#session, close: async () => {} };
    };
    return { ...where, host: { workers: host.workers, open, close: () => host.close() } };
  }

  async close(): Promise<void> {
    await this.#session?.close();
  }
}
