import { HaikuError, messageOf } from "../../support/errors.js";
import { exchange, type Reply } from "../../support/http.js";
import { parseJson } from "../../support/json.js";
import { type Host, interrupted, MINUTE_MS } from "./xcode.js";

/** Every route that Haiku calls, spelled as WebDriverAgent's source spells it. `S` stands for `/session/<id>`. */
export const ROUTES = [
  "GET /status",
  "GET /wda/shutdown",
  "POST /session",
  "POST /wda/homescreen",
  "DELETE S",
  "POST S/appium/settings",
  "POST S/wda/apps/launch",
  "POST S/wda/apps/terminate",
  "POST S/wda/apps/state",
  "POST S/url",
  "GET S/wda/device/info",
  "GET S/source",
  "GET S/screenshot",
  "POST S/elements",
  "GET S/element/active",
  "GET S/element/:uuid/rect",
  "GET S/element/:uuid/text",
  "POST S/element/:uuid/click",
  "POST S/element/:uuid/clear",
  "POST S/element/:uuid/value",
  "POST S/wda/keys",
  "POST S/wda/tap",
  "POST S/wda/doubleTap",
  "POST S/wda/touchAndHold",
  "POST S/wda/dragfromtoforduration",
  "POST S/actions",
  "POST S/wda/keyboard/dismiss",
  "GET S/alert/text",
  "GET S/wda/alert/buttons",
  "POST S/alert/accept",
  "POST S/alert/dismiss",
] as const;

export type Route = (typeof ROUTES)[number];

/** An error that WebDriverAgent itself reported. `kind` is its W3C name, such as "no such alert". */
export class WdaError extends HaikuError {
  constructor(
    readonly kind: string,
    message: string,
  ) {
    super("app", message);
  }

  /** The app or the session is gone, so no later request can work. */
  get isFatal(): boolean {
    return ["crashed", "invalid session id", "session not created"].includes(this.kind);
  }
}

export function isWdaError(error: unknown, ...kinds: string[]): error is WdaError {
  return error instanceof WdaError && kinds.includes(error.kind);
}

/** A handler for `catch` that gives nothing for these kinds of error, and throws any other. */
export function ignoreWdaErrors(...kinds: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!isWdaError(error, ...kinds)) throw error;
  };
}

export function elementIdOf(reference: unknown): string | undefined {
  const ids = (reference ?? {}) as Record<string, string | undefined>;
  return ids["element-6066-11e4-a52e-4f735466cecf"] ?? ids.ELEMENT;
}

interface Call {
  uuid?: string;
  limitMs: number;
  signal?: AbortSignal;
}

const COMMAND_LIMIT_MS = 2 * MINUTE_MS;
const BRIEF_LIMIT_MS = 2000;

export class WdaClient {
  #sessionId = "";

  constructor(
    private readonly base: URL,
    private readonly host: Pick<Host, "signal" | "trace">,
  ) {}

  /** Ends any other session, and starts the app afresh. */
  async openSession(bundleId: string): Promise<void> {
    const capabilities = { alwaysMatch: { bundleId, forceAppLaunch: true, shouldTerminateApp: true } };
    const { sessionId } = ((await this.call("POST /session", { capabilities })) ?? {}) as { sessionId?: unknown };
    if (typeof sessionId !== "string") throw this.#notWda("it gave no session id");
    this.#sessionId = sessionId;
  }

  /** Gives the reply's `value`. `uuid` is the element that the route is about. */
  call(route: Route, body?: object, uuid?: string): Promise<unknown> {
    return this.#send(route, body, { uuid, limitMs: COMMAND_LIMIT_MS, signal: this.host.signal });
  }

  /** Like `call`, but gives nothing for the errors in `ignored`, or when the driver lacks the route. */
  ask(route: Route, body?: object, ...ignored: string[]): Promise<unknown> {
    return this.call(route, body).catch(ignoreWdaErrors("unknown command", ...ignored));
  }

  isReady(): Promise<boolean> {
    return this.#send("GET /status", undefined, { limitMs: 5 * BRIEF_LIMIT_MS, signal: this.host.signal }).then(
      (status) => (status as { ready?: boolean } | null)?.ready !== false,
      () => false,
    );
  }

  /** For cleaning up: brief, sent even after Ctrl-C, and never an error. */
  async cleanUp(route: "DELETE S" | "GET /wda/shutdown"): Promise<void> {
    await this.#send(route, undefined, { limitMs: BRIEF_LIMIT_MS }).catch(() => {});
  }

  async #send(route: Route, body: object | undefined, call: Call): Promise<unknown> {
    const started = Date.now();
    const { status, body: text } = await this.#exchange(route, body, call).catch((cause) => {
      if (call.signal?.aborted) throw interrupted();
      throw new HaikuError("app", `WebDriverAgent at ${this.base.origin} does not answer: ${messageOf(cause)}`, {
        cause,
        hint: "It may have crashed, or the simulator may have shut down.",
      });
    });
    // Bodies stay out of the log: they hold what is typed.
    if (route !== "GET S/screenshot") this.host.trace?.write("wda", { route, status, ms: Date.now() - started });
    const reply = parseReply(text);
    if (!reply) {
      if (status === 404) throw new WdaError("unknown command", `WebDriverAgent has no route ${route}.`);
      throw this.#notWda(`${route} gave status ${status} and no JSON`);
    }
    const { error, message } = (reply.value ?? {}) as { error?: unknown; message?: unknown };
    if (status === 200 && typeof error !== "string") {
      return route === "POST /session" ? { sessionId: reply.sessionId, ...(reply.value as object) } : reply.value;
    }
    const said = String(message ?? error ?? `status ${status}`).slice(0, 500);
    if (/possibly crashed/.test(said)) throw new WdaError("crashed", `The app is not running. ${said}`);
    throw new WdaError(String(error), `WebDriverAgent refused ${route.replace(" S/", " /")}: ${said}`);
  }

  #exchange(route: Route, body: object | undefined, call: Call): Promise<Reply> {
    const [method, pattern = ""] = route.split(" ");
    const path = pattern
      .replace(/^S/, `/session/${encodeURIComponent(this.#sessionId)}`)
      .replace(":uuid", encodeURIComponent(call.uuid ?? ""));
    const url = new URL(this.base.pathname.replace(/\/+$/, "") + path, this.base);
    if (route === "GET S/source") url.search = "format=xml";
    const payload = method === "POST" ? JSON.stringify(body ?? {}) : undefined;
    // It refuses a chunked body, and Node gives the length of one that is sent whole.
    const headers = payload === undefined ? {} : { "content-type": "application/json; charset=utf-8" };
    const options = { method, headers, signal: call.signal, timeout: call.limitMs };
    return exchange(url, options, payload, `no reply in ${call.limitMs / 1000} s`);
  }

  #notWda(reason: string): HaikuError {
    return new HaikuError("app", `What answers at ${this.base.origin} is not WebDriverAgent: ${reason}.`);
  }
}

function parseReply(text: string): { value: unknown; sessionId?: unknown } | undefined {
  const reply = parseJson(text);
  return reply && typeof reply === "object" && "value" in reply ? reply : undefined;
}
