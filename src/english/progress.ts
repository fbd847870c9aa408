/** What a page says while it works. Match these against `plainSpan(text)`. */
import { words } from "./lexicon.js";
import { wordSet } from "./words.js";

/** A page that says one of these has not drawn its content yet. */
export const LOADING = words("loading/fetching/retrieving/searching | please wait | one moment");

/** Words for a state that ends by itself. */
export const IN_PROGRESS = words(
  `adding/applying/authenticating/booking/calculating/cancelling/canceling/checking/connecting/creating/deleting
  | downloading/exporting/fetching/generating/importing/loading/paying/placing/posting/preparing/processing
  | publishing/reconnecting/refreshing/removing/retrieving/retrying/saving/searching/sending/submitting/syncing
  | thinking/typing/updating/uploading/validating/verifying/waiting/working | signing/logging in/out/up
  | busy/pending/queued/unsaved/progress/spinner/loader/skeleton | please wait | hold/hang on | one/a moment`,
);

/** In the class or id of what stands in for content. */
export const LOADING_MARKS = wordSet("spinner loader loading skeleton shimmer");

/** How the label begins on a control that is meant to be used while the app is still working. */
export const INTERRUPTS = words("cancel/stop/abort/undo/pause/skip/close/dismiss/×/✕");

/** States that end in -ing, and last. */
export const LASTING_STATES = wordSet("following watching going attending playing running recording sharing tracking");

/** In the name of a parameter that says how far a stream of events has been read. A list's `page` or `cursor` is not. */
export const STREAM_POSITIONS = wordSet(
  "since last seen seq sequence ack version revision rev timestamp ts wait timeout",
);
