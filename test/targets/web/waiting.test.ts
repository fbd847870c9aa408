/** What an action sets off is waited for. What the page does on its own schedule is not. */
import { createHash } from "node:crypto";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { answer, type Case } from "./cases.js";
import { testTwins } from "./twins.js";

const GONE = `Verify "Dune" is not visible.`;
const LATE_LINK = `<button onclick="setTimeout(() => setTimeout(() => location = '/second', 150), 150)">Next</button>
  <button onclick="say('Edited first')">Edit</button>`;
const PALETTE = `<label>Note <input onkeydown="if (event.key === 'F2') setTimeout(() => p.focus(), 300)"></label>
  <label>Command <input id="p" oninput="say('Run ' + value)"></label>`;
const OPEN_PALETTE = `Click the Note field. Press F2. Type "sort" into the focused field.`;
const AUTOSAVE = `<label>Bio <input id="b" oninput="clearTimeout(window.t); t = setTimeout(() => sessionStorage.bio = value, 1200)"></label>
  <script>fetch("/slow").then(() => b.value ||= sessionStorage.bio ?? "")</script>`;
const optimistic = (path: string): string => `<label>Tag <input id="t"></label><ul id="l"></ul>
  <button id="b" onclick="l.innerHTML = '<li>' + (t.value || 'Starred'); b.disabled = true; say('Saving');
  fetch('${path}', { method: 'POST' }).then((r) => r.text()).then((text) => {
    b.disabled = false; say(text === 'yes' ? '' : 'Try later'); if (text !== 'yes') l.innerHTML = '' })">Add</button>`;
const ADD = `Type "Urgent" into Tag. Click "Add". Verify "Urgent" appears.`;
const worker = (
  kind: string,
  word: string,
): string => `<button onclick="const made = new ${kind}('/worker.js'), line = made.port ?? made;
  line.onmessage = ({ data }) => say(data); line.postMessage('${word}')">Ask</button>`;
const script = (source: string): string => `<script>\n${source}\n</script>`;

/** Shows its text at once, and lets the server's reply replace it. A heartbeat goes on beside that. */
const overSocket = (reply: string): string =>
  `<label>Seat <input id="s"></label><button id="b" disabled>Hold</button>${script(`
  fetch("/socket").then(() => {
    const line = new WebSocket("ws://" + location.host + "/${reply}");
    line.onopen = () => { b.disabled = false; setInterval(() => line.send("ping"), 300) };
    line.onmessage = ({ data }) => data === "pong" || say(data);
    b.onclick = () => { say(s.value); line.send("hold") };
  })`)}`;
const HOLD = `Type "B7" into Seat. Click "Hold".`;

/** Answers a ping at once, and anything else late, with the socket's path. */
function serveSocket({ headers, url = "" }: IncomingMessage, socket: Duplex): void {
  const accept = createHash("sha1").update(`${headers["sec-websocket-key"]}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`);
  const lines = ["HTTP/1.1 101 OK", "Upgrade: websocket", "Connection: Upgrade"];
  socket.write(`${lines.join("\r\n")}\r\nSec-WebSocket-Accept: ${accept.digest("base64")}\r\n\r\n`);
  const send = (text: string) =>
    socket.writable && socket.write(Buffer.from([0x81, text.length, ...Buffer.from(text)]));
  socket.on("error", () => socket.destroy()).on("end", () => socket.destroy());
  socket.on("data", (frames: Buffer) => {
    // Both messages have four letters, so each frame has ten bytes, and the first letter tells them apart.
    for (let at = 0; frames[at] === 0x81; at += 10) {
      const isPing = String.fromCharCode(frames.readUInt8(at + 2) ^ frames.readUInt8(at + 6)) === "p";
      setTimeout(() => send(isPing ? "pong" : url.slice(1)), isPing ? 0 : 600);
    }
  });
}

const TRUE: Record<string, Case> = {
  "a click after a chain of timers that leaves": [
    LATE_LINK,
    `Click "Next". Click "Edit". Verify "Edited second" appears.`,
  ],
  "typing after a focus that moves late": [PALETTE, `${OPEN_PALETTE} Verify "Run sort" appears.`],
  "a reload after a long debounce": [
    AUTOSAVE,
    `Type "Hi" into Bio. Reload the page. Verify the Bio field contains "Hi".`,
  ],
  "an optimistic update that is kept": [optimistic("/yes"), ADD],
  "passing states of a request that fails": [
    optimistic("/500"),
    `Click "Add". Verify "Saving" appears. Verify the "Add" button is disabled.`,
  ],
  "a rollback that the spec follows": [optimistic("/500"), `${ADD} Verify "Try later" appears.`],
  "a control that interrupts the work": [
    `<button onclick="c.hidden = false; fetch('/yes').then(() => c.hidden = true)">Send</button><button id="c" hidden onclick="say('Stopped')">Cancel</button>`,
    `Click "Send". Click "Cancel". Verify "Stopped" appears.`,
  ],
  "a step beside clocks and a toast's timer": [
    `<button onclick="window.early = true; setTimeout(() => early = false, 2900)">Save</button><button onclick="say('Early ' + early)">Go on</button>
     ${script("(function tick() { setTimeout(tick, 200) })(); setInterval(() => fetch('/slow'), 150); (function draw() { requestAnimationFrame(draw) })()")}`,
    `Click "Save". Click "Go on". Verify "Early true" appears.`,
  ],
  "a socket's reply beside its heartbeat": [overSocket("B7"), `${HOLD} Verify "B7" appears. ${GONE}`],
  "a shared worker's script": [worker("SharedWorker", "Emma"), `Click "Ask". ${GONE} Verify "Emma" appears.`],
  "a long poll that has never been answered": [
    script(
      `async function listen() { const r = await fetch("/never?since=0"); say(await r.text()); listen() }\nlisten()`,
    ),
    `${GONE} Verify there are no console errors.`,
  ],
  "a long poll that is asked again at once": [
    script(`const ask = (n) => fetch("/feed?since=" + n).then((r) => r.ok && ask(n + 1)); ask(0)`),
    GONE,
  ],
};

const UNTRUE: Record<string, Case> = {
  "a click on the page being left": [
    LATE_LINK,
    `Click "Next". Click "Edit". Verify "Edited first" appears.`,
    /at Verify/,
  ],
  "typing where the focus was": [PALETTE, `${OPEN_PALETTE} Verify the Note field contains "sort".`, /at Verify/],
  "a field that its page has yet to fill": [
    AUTOSAVE,
    `Type "Hi" into Bio. Reload the page. Verify the Bio field is empty.`,
    /at Verify/,
  ],
  "an update taken back after a failure": [
    optimistic("/500"),
    `Click "Add". Verify "Starred" appears. Click the Tag field.`,
    /at Verify "Starred" appears.*took it back.*500/,
  ],
  "an update refused in a sound answer": [optimistic("/no"), ADD, /took it back/],
  "absence before a socket's reply": [overSocket("Dune"), `${HOLD} ${GONE}`, /should not/],
  "an update that a socket's reply takes back": [overSocket("Taken"), `${HOLD} Verify "B7" appears.`, /took it back/],
  "absence before a worker's reply": [worker("Worker", "Dune"), `Click "Ask". ${GONE}`, /should not/],
  "absence while a request that would be retried hangs": [
    script(`async function load() { try { await fetch("/never"); say("Dune") } catch { load() } }\nload()`),
    GONE,
    /in flight/,
  ],
  "absence while a list's next page hangs": [
    script(`const read = (n) => fetch("/feed?page=" + n).then((r) => r.ok && read(n + 1)); read(0)`),
    GONE,
    /in flight/,
  ],
  "absence beside a long poll, on a page that is loading": [
    `<p>Loading messages</p>${script(`(async () => { for (;;) await fetch("/never") })()`)}`,
    GONE,
    /in flight/,
  ],
};

const routes = {
  "/second": `<button onclick="this.after('Edited second')">Edit</button>`,
  "/slow": answer(200, "", 400),
  "/yes": answer(200, "yes", 1200),
  "/no": answer(200, "no", 1200),
  "/500": answer(500, "no", 1200),
  "/socket": ({ socket }: IncomingMessage, response: ServerResponse) => {
    (Reflect.get(socket, "server") as Server).removeAllListeners("upgrade").on("upgrade", serveSocket);
    response.end();
  },
  "/never": () => {},
  "/feed": (request: IncomingMessage, response: ServerResponse) => void (request.url?.endsWith("=0") && response.end()),
  "/worker.js": `const serve = (line) => line.onmessage = ({ data }) => setTimeout(() => line.postMessage(data), 600);
    self.onconnect = ({ ports }) => serve(ports[0]); serve(self)`,
};

testTwins({ true: TRUE, untrue: UNTRUE }, { routes });
