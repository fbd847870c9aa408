/** A stand-in for WebDriverAgent, at the wire. */
import { randomUUID } from "node:crypto";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { PhoneApp } from "./phone.js";
import { SettingsApp } from "./settings-app.js";
import { TripsApp } from "./trips-app.js";
import { toPng, toXml, type View, walk } from "./views.js";

export interface Faults {
  /** Routes that it does not have. */
  missing?: RegExp;
  /** After a crash it serves the home screen instead of an error. */
  homeAfterCrash?: boolean;
  /** `respectSystemAlerts` has no effect. */
  hidesSystemAlerts?: boolean;
  stuckKeyboard?: boolean;
  /** Secure fields refuse the value route. */
  stubbornSecureFields?: boolean;
  /** Told of each request, before it is answered. */
  onRequest?(route: string): void;
}

// biome-ignore lint/suspicious/noExplicitAny: a request's JSON
type Body = any;

class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly error: string,
    message: string,
  ) {
    super(message);
  }
}

const refuse = (status: number, error: string, message: string): never => {
  throw new Refusal(status, error, message);
};

export async function startWda(faults: Faults = {}, port = 0) {
  const trips = new TripsApp();
  const apps: PhoneApp[] = [trips, new SettingsApp()];
  const requests: string[] = [];
  const handles = new Map<string, { generation: number; field?: string }>();
  let app: PhoneApp = trips;
  let sessionId: string | null = null;
  let settings: Body = {};

  const running = () => {
    if (app.state > 1 || faults.homeAfterCrash) return app;
    const message = `The application under test with bundle id '${app.bundleId}' is not running, possibly crashed`;
    return refuse(400, "invalid element state", message);
  };
  const handleFor = ({ field }: View) => {
    const known = [...handles].find(([, handle]) => handle.field === field && handle.generation === app.generation);
    const id = known?.[0] ?? randomUUID().toUpperCase();
    handles.set(id, { generation: app.generation, field });
    return { ELEMENT: id, "element-6066-11e4-a52e-4f735466cecf": id };
  };
  const viewOf = (id: string) => {
    const handle = handles.get(id);
    const view = walk(running().render()).find(({ field }) => field && field === handle?.field);
    if (view && handle?.generation === app.generation) return view;
    return refuse(
      404,
      "stale element reference",
      "The previously found element is not present in the current view anymore",
    );
  };
  const click = ({ rect: [x, y, width, height] }: View) => app.touch("tap", x + width / 2, y + height / 2);
  const popup = () =>
    app.popup ?? refuse(404, "no such alert", "An attempt was made to operate on a modal dialog when one was not open");
  const answer = (name: string | undefined, at: number) =>
    app.answer(name ?? Object.keys(popup().buttons).at(at) ?? "");
  const setValue = (view: View, text: string) => {
    const field = view.field ?? "";
    if (view.type === "Slider") app.values[field] = `${Math.round(Number(text) * 100)}%`;
    else if (view.options) app.values[field] = view.options.includes(text) ? text : (view.value ?? "");
    else if (view.type === "SecureTextField" && faults.stubbornSecureFields) {
      refuse(400, "invalid element state", `Cannot type '${text}'`);
    } else {
      if (app.focus !== field) click(view);
      app.type(text);
    }
  };

  const routes: Record<string, (body: Body, id: string) => unknown> = {
    "GET /status": () => ({ ready: true, state: "success", os: { name: "iOS", version: "18.5" }, device: "iphone" }),
    "POST /session": ({ capabilities }) => {
      const wanted = capabilities?.alwaysMatch?.bundleId;
      app.terminate();
      app =
        apps.find(({ bundleId }) => bundleId === wanted) ??
        refuse(500, "session not created", `Cannot launch ${wanted}`);
      app.launch();
      [sessionId, settings] = [randomUUID().toUpperCase(), {}];
      return { sessionId, capabilities: { device: "iphone", sdkVersion: "18.5" } };
    },
    "POST /wda/homescreen": () => void Object.assign(app, { state: 3 }),
    "DELETE S": () => {
      app.terminate();
      sessionId = null;
    },
    "POST S/appium/settings": (body) => Object.assign(settings, body.settings),
    "POST S/wda/apps/launch": () => app.launch(),
    "POST S/wda/apps/terminate": () => app.terminate() ?? true,
    "POST S/wda/apps/state": () => app.state,
    "POST S/url": ({ url }) => void (app.open(url) || refuse(500, "unknown error", `Cannot open ${url}`)),
    "GET S/source": () => {
      const root = running().render(settings.respectSystemAlerts === true && !faults.hidesSystemAlerts);
      const bundleId = app.state === 4 ? app.bundleId : "com.apple.springboard";
      return `<?xml version="1.0" encoding="UTF-8"?>\n${toXml(root, { bundleId })}`;
    },
    "GET S/wda/device/info": () => ({ name: "iPhone 16", model: "iPhone", isSimulator: true }),
    "GET S/screenshot": () => toPng(app.render()).toString("base64"),
    "POST S/elements": ({ using, value }) => {
      if (using !== "class name") refuse(400, "invalid argument", `Invalid locator requested: ${using}`);
      return walk(running().render())
        .filter(({ type }) => `XCUIElementType${type}` === value)
        .map(handleFor);
    },
    "GET S/element/active": () =>
      handleFor(
        walk(app.render()).find(({ field }) => field && field === app.focus) ?? refuse(404, "no such element", "none"),
      ),
    "GET S/element/:uuid/rect": (_, id) => {
      const [x, y, width, height] = viewOf(id).rect;
      return { x, y, width, height };
    },
    "GET S/element/:uuid/text": (_, id) => viewOf(id).value,
    "POST S/element/:uuid/click": (_, id) => click(viewOf(id)),
    "POST S/element/:uuid/clear": (_, id) => void delete app.values[viewOf(id).field ?? ""],
    "POST S/element/:uuid/value": ({ text }, id) => setValue(viewOf(id), text),
    "POST S/wda/keys": ({ value }) => {
      if (!Array.isArray(value) || !running().focus) refuse(400, "invalid element state", `Cannot type '${value}'`);
      app.type(value.join(""));
    },
    "POST S/wda/tap": ({ x, y }) => running().touch("tap", x, y),
    "POST S/wda/doubleTap": ({ x, y }) => running().touch("doubleTap", x, y),
    "POST S/wda/touchAndHold": ({ x, y, duration }) => running().touch(duration >= 0.5 ? "hold" : "tap", x, y),
    "POST S/wda/dragfromtoforduration": (at) => running().drag({ x: at.fromX, y: at.fromY }, { x: at.toX, y: at.toY }),
    "POST S/actions": ({ actions: [{ id, parameters, actions }] }) => {
      const isValid = id && parameters?.pointerType === "touch" && actions[0].type === "pointerMove";
      if (!isValid) refuse(500, "unknown error", "Bad actions");
      running().drag(
        actions[0],
        actions.findLast(({ type }: Body) => type === "pointerMove"),
      );
    },
    "POST S/wda/keyboard/dismiss": () => {
      if (app.focus && faults.stuckKeyboard)
        refuse(400, "invalid element state", "Did not know how to dismiss the keyboard.");
      app.focus = undefined;
    },
    "GET S/alert/text": () => [popup().title, popup().message].filter(Boolean).join("\n"),
    "GET S/wda/alert/buttons": () => Object.keys(popup().buttons),
    "POST S/alert/accept": ({ name }) => answer(name, -1),
    "POST S/alert/dismiss": ({ name }) => answer(name, 0),
  };

  const handle = async (request: IncomingMessage) => {
    if (request.headers["transfer-encoding"]) refuse(400, "invalid argument", "Transfer-Encoding is not supported");
    const path = (request.url ?? "").replace(/\?.*/, "");
    const [, session] = /^\/session\/([^/]+)/.exec(path) ?? [];
    const [, id = ""] = /\/element\/([^/]+)\//.exec(path) ?? [];
    const route = `${request.method} ${path.replace(/^\/session\/[^/]+/, "S").replace(/(?<=element\/)[^/]+(?=\/)/, ":uuid")}`;
    requests.push(route);
    faults.onRequest?.(route);
    const run =
      (!faults.missing?.test(route) && routes[route]) || refuse(404, "unknown command", `Unhandled endpoint: ${path}`);
    if (session && session !== sessionId) refuse(404, "invalid session id", "Session does not exist");
    return run(await json(request).catch(() => ({})), id) ?? null;
  };
  const server = createServer(async (request, response) => {
    if (request.url === "/wda/shutdown") return void response.end("Shutting down", close);
    const [status, value] = await handle(request).then(
      (result): [number, unknown] => [200, result],
      ({ status = 500, error = "unknown error", message }): [number, unknown] => [
        status,
        { error, message, traceback: "" },
      ],
    );
    response
      .writeHead(status, { "content-type": "application/json;charset=UTF-8" })
      .end(JSON.stringify({ value, sessionId }));
  });
  const close = () => {
    app.terminate();
    server.close();
    server.closeAllConnections();
  };
  await new Promise<void>((done) => server.listen(port, "127.0.0.1", done));
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, trips, requests, faults, close };
}
