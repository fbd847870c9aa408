/** Tells the recorder what the page does in answer to the user, and hands it the files that they choose. */

import { startTimer } from "../../../targets/web/page/natives.js";
import { noteMutations, takeGlimpses } from "../../../targets/web/page/notices.js";
import { noticesOfGlimpse } from "../../../targets/web/snapshot/unpack.js";
import { post } from "./post.js";

const PAUSE_MS = 150;
const LARGEST_COPY = 10 * 1024 * 1024;
const clock = Date.now.bind(Date);

let waiting = false;

export function watchPage(onChange: () => void): void {
  const changed = (): void => {
    if (waiting) return;
    waiting = true;
    startTimer(() => {
      waiting = false;
      postNotices();
      post({ kind: "changed" });
      onChange();
    }, PAUSE_MS);
  };
  new MutationObserver((records) => {
    noteMutations(records);
    changed();
  }).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  for (const type of ["load", "resize", "scrollend", "transitionend", "animationend"]) {
    addEventListener(type, changed, true);
  }
  // A toast that is up by now belongs to the action before this one.
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, postNotices, true);
  addEventListener("input", postFiles, true);
}

function postNotices(): void {
  const at = clock();
  for (const { kind, text } of takeGlimpses().flatMap(noticesOfGlimpse))
    post({ kind: "notice", toast: kind === "toast", text, at });
}

function postFiles(event: Event): void {
  const [field] = event.composedPath();
  for (const file of (field instanceof HTMLInputElement && field.files) || []) {
    if (file.size > LARGEST_COPY) post({ kind: "file", name: file.name });
    else {
      const reader = new FileReader();
      reader.onload = () => post({ kind: "file", name: file.name, content: String(reader.result).split(",").at(-1) });
      reader.readAsDataURL(file);
    }
  }
}
