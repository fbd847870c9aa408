// Notices what changes files, uses the network or starts a process.
const childProcess = require("node:child_process");
const fs = require("node:fs");
const net = require("node:net");

const WRITERS =
  "writeFile appendFile rm rmdir unlink rename mkdir mkdtemp copyFile cp truncate link symlink chmod".split(" ");
const STARTERS = "spawn spawnSync exec execSync execFile execFileSync fork".split(" ");

/** Calls `before` with the arguments, which it may change, and with the receiver. */
function intercept(holder, name, before) {
  if (typeof holder[name] !== "function") return;
  const proxy = new Proxy(holder[name], {
    apply(target, self, args) {
      before(args, self);
      return Reflect.apply(target, self, args);
    },
    construct(target, args, newTarget) {
      before(args);
      return Reflect.construct(target, args, newTarget);
    },
  });
  holder[name] = proxy;
}

function watchEffects(onEffect) {
  const cache = process.env.HAIKU_RECORD_CACHE;
  // A number is a descriptor that is open already, such as the terminal's.
  const onWrite = ([path]) => typeof path !== "number" && !(cache && path?.startsWith?.(cache)) && onEffect();
  const onOpen = (args) => /[wa+]/.test(typeof args[1] === "string" ? args[1] : "") && onWrite(args);
  for (const [holder, suffix] of [
    [fs, ""],
    [fs, "Sync"],
    [fs.promises, ""],
  ]) {
    for (const name of WRITERS) intercept(holder, name + suffix, onWrite);
    intercept(holder, `open${suffix}`, onOpen);
  }
  intercept(fs, "createWriteStream", onWrite);
  for (const name of STARTERS) intercept(childProcess, name, () => onEffect());
  intercept(net.Socket.prototype, "connect", () => onEffect());
  intercept(net.Server.prototype, "listen", () => onEffect());
  intercept(globalThis, "fetch", () => onEffect());
}

module.exports = { intercept, watchEffects };
