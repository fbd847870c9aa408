/** What a page can leave behind that clearing its storage would not remove, or that could land after the clearing. */
import { onCall } from "./natives.js";

const UNLOAD_EVENTS = ["beforeunload", "pageswap", "pagehide", "visibilitychange", "freeze"];
/** Carries the news from a document that is unloading to the next one. The app never sees it. */
const MARK = "haiku:lasting";

let lasting = false;
let unloading = false;
let silenced = false;

export function watchResidue(): void {
  inStorage((storage) => {
    lasting = storage.getItem(MARK) !== null;
    storage.removeItem(MARK);
  });
  for (const type of UNLOAD_EVENTS) window.addEventListener(type, onUnload, true);
  // Listening for this one unasked could be reported in the app's console.
  const listen = window.addEventListener.bind(window);
  onCall(window, "addEventListener", ([type]) => type === "unload" && listen(type, onUnload, true));
  const mark = (): void => {
    lasting = true;
    if (unloading || silenced) inStorage((storage) => storage.setItem(MARK, ""));
  };
  const calls: [owner: object | undefined, names: string[]][] = [
    [window, ["Worker", "SharedWorker", "fetchLater", "open"]],
    [Navigator.prototype, ["sendBeacon"]],
    [window.ServiceWorkerContainer?.prototype, ["register"]],
    [window.Notification, ["requestPermission"]],
    [window.Geolocation?.prototype, ["getCurrentPosition", "watchPosition"]],
    [window.MediaDevices?.prototype, ["getUserMedia", "getDisplayMedia"]],
    [window.Clipboard?.prototype, ["read", "readText"]],
    [window.StorageManager?.prototype, ["persist", "getDirectory"]],
    [window.CredentialsContainer?.prototype, ["create", "store"]],
    [Reflect.get(window, "StorageBucketManager")?.prototype, ["open"]],
  ];
  for (const [owner, names] of calls) for (const name of names) onCall(owner, name, mark);
  onCall(window, "fetch", ([request, init]) => {
    if (unloading || [request, init].some((one) => (one as RequestInit | undefined)?.keepalive)) mark();
  });
  onCall(window, "Image", () => unloading && mark());
  const markOnLeaving = (): void => (lasting && !silenced ? mark() : undefined);
  window.addEventListener("pagehide", markOnLeaving, true);
}

export function isLasting(): boolean {
  return lasting;
}

export function silence(): boolean {
  silenced = true;
  // For a handler that was set as `onunload`.
  window.addEventListener("unload", onUnload, true);
  return lasting;
}

function onUnload(event: Event): void {
  unloading ||= event.type === "pagehide";
  if (silenced) event.stopImmediatePropagation();
}

/** A sandboxed or blank document has no storage. */
function inStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {}
}
