import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../helpers/serve.js";
import { answer, type Case, page, stageCases, verdictOf } from "./cases.js";

/** Lists all that it can find of an earlier visit. A reset that works leaves "Found: nothing". */
const PROBE = `<script>(async () => {
  const found = {
    cookie: document.cookie || await (await fetch("/cookies")).text(),
    local: localStorage.length,
    session: sessionStorage.length,
    name: window.name,
    history: history.length > (location.pathname === "/probe" ? 3 : 2),
    referrer: document.referrer.startsWith(origin),
    opener: window.opener,
    databases: (await indexedDB.databases()).length,
    caches: (await caches.keys()).length,
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    cache: await (await fetch("/cached")).text() !== "clean" || window.cachedScript !== "clean",
    notifications: (await navigator.permissions.query({ name: "notifications" })).state !== "prompt",
    hover: document.querySelector("h1:hover"),
    popup: await new Promise((done) => {
      const channel = new BroadcastChannel("popup");
      channel.onmessage = () => done(true);
      channel.postMessage("anyone?");
      setTimeout(() => done(false), 50);
    }),
  };
  say("Found: " + (Object.keys(found).filter((key) => found[key]).join() || "nothing"));
})()</script>`;

const STORE = `document.cookie = "a=1; path=/; max-age=999"; localStorage.a = sessionStorage.a = window.name = "1";`;
const WRITE = `<script src="/cached.js"></script><script>(async () => {
  ${STORE}
  history.pushState(1, "", "#1");
  await new Promise((done) => { indexedDB.open("db").onsuccess = done });
  await (await caches.open("c")).put("/x", new Response("x"));
  await (await fetch("/cached")).text();
  await (await fetch("/set-cookie")).text();
  say("Written");
})()</script>`;
const UNLOAD = `<script>for (const type of ["beforeunload", "pagehide", "unload", "visibilitychange"]) {
  addEventListener(type, () => { ${STORE} navigator.sendBeacon("/set-cookie-late") }, true) }</script>`;

const WRITTEN = `Verify "Written" appears.`;

test("no scenario sees anything of an earlier one", async () => {
  let other = "";
  const probe: Case = [`<script src="/cached.js"></script>${PROBE}`, `Verify "Found: nothing" appears.`];
  const probeOther: Case = ["", `Go to $OTHER/probe. Verify "Found: nothing" appears.`];
  const framing: Case = [
    (request, response) => answer(200, page(`<iframe src="${other}/write"></iframe>`))(request, response),
    WRITTEN,
  ];
  const cases: Record<string, Case> = {
    "write everything": [WRITE, `${WRITTEN} Hover over "Shop".`],
    "after storage": probe,
    "write while unloading": [`${UNLOAD}<button>Written</button>`, `Click "Written". ${WRITTEN}`],
    "after unloading": probe,
    "write while unloading to another page": [
      `${UNLOAD}<a href="/plain">Leave</a>`,
      `Click "Leave". Verify "Plain" appears.`,
    ],
    "after a late beacon": ["", `Wait 700 ms. Go to /probe. Verify "Found: nothing" appears.`],
    "register a worker and ask for leave": [
      `<script>Notification.requestPermission(); navigator.serviceWorker.register("/worker.js").then(() => say("Written"))</script>`,
      WRITTEN,
    ],
    "after a worker": probe,
    "leave a popup open": [`<a href="/popup" target="_blank">Open</a>`, `Click "Open". Verify a new tab opens.`],
    "after a popup": probe,
    "write on another origin": ["", `Go to $OTHER/write. ${WRITTEN} Go to /plain.`],
    "after another origin": probeOther,
    "write in a frame": framing,
    "after a frame": probeOther,
    "send a request on the way out": [
      `<p>Written</p><script>navigation.onnavigate = () => fetch("/set-cookie-late", { keepalive: true })</script>`,
      WRITTEN,
    ],
    "after a last request": ["", `Wait 700 ms. Go to /probe. Verify "Found: nothing" appears.`],
  };
  // What is served to a writer may be cached for a long time, and says so.
  const cached =
    (wrap: (word: string) => string): Case[0] =>
    (request, response) => {
      const isProbe = /probe|case\/(?:1|3|7|9)$/.test(request.headers.referer ?? "");
      answer(200, wrap(isProbe ? "clean" : "dirty"), 0, { "cache-control": isProbe ? "no-store" : "max-age=9999" })(
        request,
        response,
      );
    };
  const cookie = { "set-cookie": "h=1; HttpOnly; Path=/; Max-Age=999" };
  const routes: Record<string, Case[0]> = {
    "/probe": page(probe[0] as string),
    "/write": page(WRITE),
    "/plain": "Plain",
    "/popup": `<script>const channel = new BroadcastChannel("popup"); channel.onmessage = () => channel.postMessage(1)</script>`,
    "/worker.js": "",
    "/cookies": (request, response) => response.end(request.headers.cookie ?? ""),
    "/set-cookie": answer(200, "", 0, cookie),
    "/set-cookie-late": answer(200, "", 600, cookie),
    "/cached": cached((word) => word),
    "/cached.js": cached((word) => `window.cachedScript = "${word}"`),
  };
  const stage = await stageCases(cases, { routes });
  onTestFinished(stage.close);
  const second = await serve(routes);
  onTestFinished(second.close);
  other = second.url;

  const { scenarios } = await stage.recite("--var", `OTHER=${other}`, "--trace=run.log");
  const verdicts = Object.keys(cases).map((name) => `${name}: ${verdictOf(scenarios[name])}`);
  expect(verdicts).toEqual(Object.keys(cases).map((name) => `${name}: passed`));

  // The proof is worth something only if these scenarios really ran on a reused page.
  const isolationOf = (log: string) =>
    [...stage.project.read(log).matchAll(/"isolation":"(\w+)"/g)].map((match) => match[1]);
  const used = Object.fromEntries(Object.keys(cases).map((name, index) => [name, isolationOf("run.log")[index]]));
  expect(used).toMatchObject({
    "after storage": "reset",
    "after unloading": "reset",
    "after a late beacon": "context",
    "after a worker": "context",
    "after a popup": "context",
    "after another origin": "context",
    "after a frame": "context",
    "after a last request": "context",
  });

  await stage.recite(
    "--var",
    "OTHER=x",
    "--flow",
    "write everything",
    "--flow",
    "after storage",
    "--isolation",
    "context",
    "--trace=fresh.log",
  );
  expect(isolationOf("fresh.log")).toEqual(["context", "context"]);
});
