"use strict";
const require_qualities = require("./english.effort.js");
const require_words = require("./english.normalise.js");
// src/english/progress.ts
const LOADING = require_qualities.words("loading/fetching/retrieving/searching | please wait | one moment");
const IN_PROGRESS = require_qualities.words(`adding/applying/authenticating/booking/calculating/cancelling/canceling/checking/connecting/creating/deleting
  | downloading/exporting/fetching/generating/importing/loading/paying/placing/posting/preparing/processing
  | publishing/reconnecting/refreshing/removing/retrieving/retrying/saving/searching/sending/submitting/syncing
  | thinking/typing/updating/uploading/validating/verifying/waiting/working | signing/logging in/out/up
  | busy/pending/queued/unsaved/progress/spinner/loader/skeleton | please wait | hold/hang on | one/a moment`);
const LOADING_MARKS = require_words.wordSet("spinner loader loading skeleton shimmer");
const INTERRUPTS = require_qualities.words("cancel/stop/abort/undo/pause/skip/close/dismiss/×/✕");
const LASTING_STATES = require_words.wordSet("following watching going attending playing running recording sharing tracking");
const STREAM_POSITIONS = require_words.wordSet("since last seen seq sequence ack version revision rev timestamp ts wait timeout");
Object.defineProperty(exports, "INTERRUPTS", {
	enumerable: true,
	get: function() {
		return INTERRUPTS;
	}
});
Object.defineProperty(exports, "IN_PROGRESS", {
	enumerable: true,
	get: function() {
		return IN_PROGRESS;
	}
});
Object.defineProperty(exports, "LASTING_STATES", {
	enumerable: true,
	get: function() {
		return LASTING_STATES;
	}
});
Object.defineProperty(exports, "LOADING", {
	enumerable: true,
	get: function() {
		return LOADING;
	}
});
Object.defineProperty(exports, "LOADING_MARKS", {
	enumerable: true,
	get: function() {
		return LOADING_MARKS;
	}
});
Object.defineProperty(exports, "STREAM_POSITIONS", {
	enumerable: true,
	get: function() {
		return STREAM_POSITIONS;
	}
});
