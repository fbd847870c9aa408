export const id = 3532;
export const ids = [3532];
export const modules = {

/***/ 13532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  displayPath: () => (/* binding */ displayPath),
  readUserText: () => (/* binding */ readUserText),
  writeAtomic: () => (/* binding */ writeAtomic),
  writeNewFiles: () => (/* binding */ writeNewFiles)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/src/support/decode.js


/** Windows-1252's bytes 0x80 to 0x9F. Some Node releases decode that label as Latin-1, which lacks them. */
const CP1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
/** Bytes in UTF-8, UTF-16 or Windows-1252, as text with no byte-order mark and with LF line ends. */
function decodeText(bytes, file) {
    const text = decode(bytes, file)
        .replace(/^\uFEFF+/, "")
        .replace(/\r+\n|\r/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0)
        throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
    return text;
}
function decode(bytes, file) {
    const utf16 = utf16Order(bytes);
    if (utf16)
        return new TextDecoder(utf16).decode(bytes);
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes.toString("utf8");
    const text = bytes
        .toString("latin1")
        .replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
    const lossy = bytes.toString("utf8");
    // Western text has the odd accent. Runs of high bytes mean another code page, and valid UTF-8 means a mixture.
    const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
    const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
    if (foreign < 0 && !mixed)
        return text;
    const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
    throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
}
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    const sample = bytes.subarray(0, 400);
    if (!sample.includes(0))
        return undefined;
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20)
        return "utf-16le";
    if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20)
        return "utf-16be";
    return undefined;
}
function lineAt(text, index) {
    return text.slice(0, index).split("\n").length;
}
function undecodable(file, line, message) {
    return new errors/* HaikuError */.fF("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
}

;// CONCATENATED MODULE: ./lib/src/support/files.js






const MEGABYTE = 1024 * 1024;
/** A path as users see it and as results hold it: relative, with forward slashes. */
function displayPath(path, cwd = process.cwd()) {
    return (0,external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/") || ".";
}
/** Reads a file that a person wrote, however it was saved. See `decodeText`. */
function readUserText(path, { maxMegabytes = 5, shownAs = displayPath(path) } = {}) {
    let bytes;
    try {
        if ((0,external_node_fs_.statSync)(path).size <= maxMegabytes * MEGABYTE)
            bytes = (0,external_node_fs_.readFileSync)(path);
    }
    catch (cause) {
        const reason = (0,errors/* systemCode */.xU)(cause) === "ENOENT" ? "there is no such file" : (0,errors/* messageOf */.bD)(cause);
        throw new errors/* HaikuError */.fF("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
    }
    if (bytes)
        return decodeText(bytes, shownAs);
    throw new errors/* HaikuError */.fF("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
        hint: "Split it into smaller files.",
    });
}
/** Readers see the old file or the new one, never a part. Missing folders are made. */
async function writeAtomic(path, content, options = {}) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await replaceFile(await (0,promises_.realpath)(path).catch(() => path), content, options.mode);
    }
    catch (cause) {
        const hint = (0,errors/* systemCode */.xU)(cause) === "ENOSPC" ? "The disk is full. Free some space and run this again." : undefined;
        throw new errors/* HaikuError */.fF("io", `Cannot write ${displayPath(path)}: ${(0,errors/* messageOf */.bD)(cause)}`, { cause, hint });
    }
}
/** Writes each text at its path, or none of them if that would replace a file that differs, unless `force` is set. */
async function writeNewFiles(files, force = false) {
    const differs = ([path, text]) => (0,external_node_fs_.existsSync)(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
    const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
    if (taken.length > 0) {
        throw new errors/* HaikuError */.fF("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
            hint: "Give --force to replace, or another place with -o.",
        });
    }
    for (const [path, text] of files)
        await writeAtomic(path, text);
}
/** The libraries for this install signal handlers of their own, which would cut short a run's wind-down. */
async function replaceFile(path, content, wantedMode) {
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.haiku-${(0,external_node_crypto_.randomUUID)()}.tmp`);
    const mode = wantedMode ?? (await (0,promises_.stat)(path).catch(() => undefined))?.mode;
    try {
        await (0,promises_.writeFile)(draft, content, { mode, flush: true });
        await (0,promises_.rename)(draft, path);
    }
    catch (error) {
        await (0,promises_.rm)(draft, { force: true });
        throw error;
    }
}


/***/ })

};
