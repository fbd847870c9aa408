"use strict";
let node_http = require("node:http");
let node_https = require("node:https");
let node_stream_consumers = require("node:stream/consumers");
// src/support/http.ts
function exchange(url, options, body, timeoutReason) {
	return new Promise((resolve, reject) => {
		const request = (url.protocol === "https:" ? node_https.request : node_http.request)(url, {
			...options,
			agent: false
		}, (response) => {
			const { statusCode: status = 0, headers } = response;
			(0, node_stream_consumers.text)(response).then((content) => resolve({
				status,
				location: headers.location,
				body: content
			}), reject);
		});
		request.on("timeout", () => request.destroy(new Error(timeoutReason)));
		request.on("error", reject).end(body);
	});
}
Object.defineProperty(exports, "exchange", {
	enumerable: true,
	get: function() {
		return exchange;
	}
});
