import type { Target } from "../../engine/run/target.js";
import { createUiTarget } from "../../engine/ui/target.js";
import { readSignIn } from "./session/sign-in.js";

export const webTarget: Target = createUiTarget({
  name: "web",
  compilesByRunning: true,
  defaultTimeoutMs: 5000,
  readSignIn,
  async connect(context) {
    const host = new (await import("./session/host.js")).WebHost(context);
    await host.ready();
    return host;
  },
});
