import { watchDialogs } from "./page/dialogs.js";
import { watchFields } from "./page/fields.js";
import { watchHover } from "./page/hover.js";
import { watchKeys } from "./page/keys.js";
import { watchNavigation } from "./page/navigation.js";
import { watchPointer } from "./page/pointer.js";

function listen(): void {
  watchPointer();
  watchHover();
  watchFields();
  watchKeys();
}

listen();
watchDialogs();
if (window === window.top) watchNavigation();
// document.open() removes every listener. Adding one that is still there does nothing.
new MutationObserver(listen).observe(document, { childList: true });
