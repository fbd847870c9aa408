import { expect, test } from "vitest";
import { isEndlessAt, parseScript } from "../../../src/targets/web/driver/endless-code.js";

const isEndless = (source: string): boolean => isEndlessAt(parseScript(source), source.indexOf("ask("));

test.each([
  "async function f() { while (true) { try { show(await ask()) } catch { await pause(5000) } } }",
  "async function f() { while (!this.closed) show(await ask()) }",
  "function f() { ask().then(show).then(f).catch(log) }",
  "const f = () => ask().finally(() => setTimeout(f, 100))",
  "async function f() { const r = await ask(); if (r.ok) { show(r); await f() } else f() }",
  "function f() { if (closed) return; ask(); x.onload = () => { show(); f() } }",
  "class A { listen() { ask({ success: () => { this.listen() } }) } }",
])("asks again whatever the answer: %s", (source) => expect(isEndless(source)).toBe(true));

test.each([
  "ask().then(show)",
  "async function f() { for (;;) { try { return await ask() } catch {} } }",
  "async function f(url) { while (url) url = (await ask()).next }",
  "async function f() { while (queue.length) await ask(queue.pop()) }",
  "async function f() { while (true) { show(await ask()); await pause(30000) } }",
  "async function f(n) { if (!(await ask()).more) return; f(n + 1) }",
  "function f() { ask().then(show).catch(f) }",
  "function f() { ask().then(() => { button.onclick = () => f() }) }",
  "function f() { ask().then(() => setTimeout(f, 30000)) }",
  "class A { get() { return ask().http.get() } }",
])("may be waiting for content: %s", (source) => expect(isEndless(source)).toBe(false));
