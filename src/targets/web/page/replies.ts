/** Messages to a WebSocket or a worker, which the browser does not pair with their replies as it does requests. */
import { continueEffect, isPrompted, isScheduled } from "./cause.js";
import { intercept, now } from "./natives.js";

/** Many messages get no reply, so the next step waits only this long for one. */
const STEP_PATIENCE_MS = 1000;
/** Before something is called absent. */
const DENIAL_PATIENCE_MS = 3000;
/** A reply that changes nothing may be only a receipt, with the result still to come. */
const AFTER_RECEIPT_MS = 1000;
/** A conversation that goes on past this many messages is a stream, and no action's effect. */
const MOST_MESSAGES = 20;
const MOST_SHAPES = 50;
const SHAPE_LENGTH = 60;

interface Channel {
  unanswered: number;
  sentAt: number;
  /** When a heartbeat was sent that has had no answer yet. */
  beatAt?: number;
  /** Of messages that came unasked, such as heartbeats and tickers. Their like is no reply. */
  routine: Set<string>;
}

const channels = new WeakMap<EventTarget, Channel>();
const asked = new Set<Channel>();
const workerScripts = new Set<string>();
let sent = 0;
let receiptAt = -Infinity;
let replies = 0;

export function watchReplies(onReply: () => void): void {
  const open = (target: EventTarget): void => {
    const channel: Channel = { unanswered: 0, sentAt: 0, routine: new Set() };
    channels.set(target, channel);
    target.addEventListener("open", continueEffect);
    target.addEventListener("message", (event) => receive(channel, event as MessageEvent) && onReply());
    for (const type of ["close", "error"]) target.addEventListener(type, () => asked.delete(channel));
  };
  for (const name of ["WebSocket", "Worker", "SharedWorker"]) {
    intercept(window, name, (call, args) => {
      const made = call(args) as WebSocket | Worker | SharedWorker;
      if (name !== "WebSocket") noteWorkerScript(args[0]);
      open("port" in made ? made.port : made);
      return made;
    });
  }
  const senders: [owner: object | undefined, name: string][] = [
    [window.WebSocket?.prototype, "send"],
    [window.Worker?.prototype, "postMessage"],
    [MessagePort.prototype, "postMessage"],
  ];
  for (const [owner, name] of senders) {
    intercept(owner, name, (call, args, self) => {
      const channel = channels.get(self as EventTarget);
      if (channel && isScheduled()) channel.beatAt = now();
      else if (channel && isPrompted() && sent++ < MOST_MESSAGES) ask(channel);
      return call(args);
    });
  }
}

export function restartMessageCount(): void {
  sent = 0;
}

/** The page has drawn something, so the last reply was more than a receipt. */
export function noteDrawn(): void {
  receiptAt = -Infinity;
}

export function isAwaitingReply(): boolean {
  return now() - lastSentAt() < STEP_PATIENCE_MS;
}

/** How much longer a reply may take. */
export function nextReplyMs(): number {
  const leftMs = Math.max(lastSentAt() + DENIAL_PATIENCE_MS, receiptAt + AFTER_RECEIPT_MS) - now();
  return leftMs > 0 ? leftMs : Infinity;
}

export function countReplies(): number {
  return replies;
}

/** The browser reports the start of a request for one of these, and may never report its end. */
export function listWorkerScripts(): string[] {
  return [...workerScripts];
}

function noteWorkerScript(address: unknown): void {
  if (URL.canParse(`${address}`, document.baseURI)) {
    const { href, protocol } = new URL(`${address}`, document.baseURI);
    if (protocol.startsWith("http")) workerScripts.add(href);
  }
}

function ask(channel: Channel): void {
  channel.unanswered = isOpenQuestion(channel) ? channel.unanswered + 1 : 1;
  channel.sentAt = now();
  asked.add(channel);
}

function isOpenQuestion(channel: Channel): boolean {
  return asked.has(channel) && now() - channel.sentAt < DENIAL_PATIENCE_MS;
}

/** Tells whether the message may be a reply. */
function receive(channel: Channel, { data }: MessageEvent): boolean {
  const shape = typeof data === "string" ? data.slice(0, SHAPE_LENGTH).replace(/[\d.]+/g, "0") : undefined;
  const answersBeat = now() - (channel.beatAt ?? -Infinity) < STEP_PATIENCE_MS;
  channel.beatAt = undefined;
  if (!isOpenQuestion(channel)) {
    const isUnasked = now() - channel.sentAt > DENIAL_PATIENCE_MS || channel.sentAt === 0;
    if (isUnasked && shape !== undefined && channel.routine.size < MOST_SHAPES) channel.routine.add(shape);
    return false;
  }
  if (shape !== undefined && channel.routine.has(shape)) return false;
  if (!answersBeat && --channel.unanswered === 0) asked.delete(channel);
  receiptAt = now();
  replies++;
  return true;
}

function lastSentAt(): number {
  return Math.max(-Infinity, ...[...asked].map(({ sentAt }) => sentAt));
}
