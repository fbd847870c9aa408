export const id = 3496;
export const ids = [3496,50,7486];
export const modules = {

/***/ 88230:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var j=(e,n)=>()=>{try{return n||e((n={exports:{}}).exports,n),n.exports}catch(t){throw n=0,t}};var R=j((Z,N)=>{function T(e){return typeof e=="string"?!["false","0","no","off",""].includes(e.toLowerCase()):!!e}function U(e=process.env){let n={};for(let t of["ENCODING","PATH","QUIET","DEBUG","OVERRIDE","FAST"]){let r=e[`DOTENV_${t}`]!=null?e[`DOTENV_${t}`]:e[`DOTENV_CONFIG_${t}`];r!=null&&(n[t.toLowerCase()]=t==="ENCODING"||t==="PATH"?r:T(r))}return n}N.exports={parseBoolean:T,optionsFromEnv:U}});var P=j((ee,b)=>{var F=__webpack_require__(79896),_=__webpack_require__(16928),B=__webpack_require__(70857),{URL:L,fileURLToPath:Q}=__webpack_require__(87016),{parseBoolean:$,optionsFromEnv:I}=R(),G=/(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg,y=new Uint8Array(256);for(let e=48;e<=57;e++)y[e]=1;for(let e=65;e<=90;e++)y[e]=1;for(let e=97;e<=122;e++)y[e]=1;y[45]=1;y[46]=1;y[95]=1;function H(e){let n={},t=e.toString();t=t.replace(/\r\n?/mg,`
`);let r;for(;(r=G.exec(t))!=null;){let o=r[1],i=r[2]||"";i=i.trim();let c=i[0];i=i.replace(/^(['"`])([\s\S]*)\1$/mg,"$2"),c==='"'&&(i=i.replace(/\\n/g,`
`),i=i.replace(/\\r/g,"\r")),n[o]=i}return n}function g(e){return e<=32?e===32||e>=9&&e<=13:e>=160&&(e===160||e===5760||e>=8192&&e<=8202||e===8232||e===8233||e===8239||e===8287||e===12288||e===65279)}function O(e){return e===10||e===8232||e===8233}function V(e){let n={},t=typeof e=="string"?e:e.toString();t.indexOf("\r")!==-1&&(t=t.replace(/\r\n?/g,`
`));let r=t.length,o=0;for(;o<r;){let i=t.charCodeAt(o);for(;o<r&&g(i);)o++,i=t.charCodeAt(o);if(o>=r)break;if(i===35){for(;o<r&&!O(t.charCodeAt(o));)o++;continue}let c=-1;if(i===101&&o+6<r&&t.charCodeAt(o+1)===120&&t.charCodeAt(o+2)===112&&t.charCodeAt(o+3)===111&&t.charCodeAt(o+4)===114&&t.charCodeAt(o+5)===116){let u=t.charCodeAt(o+6);if(g(u)){let s=o+7;for(;s<r&&g(t.charCodeAt(s));)s++;y[t.charCodeAt(s)]&&(c=o+6,o=s)}else i=t.charCodeAt(o)}let E=o,p=0;for(;o<r&&(p=t.charCodeAt(o),y[p]);)o++;if(o===E){for(;o<r&&!O(t.charCodeAt(o));)o++;continue}let k=t.slice(E,o),D=o;if(o>=r&&(p=0),g(p))do o++,p=o<r?t.charCodeAt(o):0;while(g(p));if(p===61)o++;else if(p===58&&o===D&&o+1<r&&g(t.charCodeAt(o+1)))o+=2;else{for(o=c===-1?D:c;o<r&&!O(t.charCodeAt(o));)o++;continue}let d=o,l=o;for(;l<r&&g(t.charCodeAt(l));)l++;let C=t.charCodeAt(l),a,q=!1;if(C===39||C===34||C===96){let u=t[l],s=t.indexOf(u,l+1),f=-1,h=-1;for(;s!==-1;){let x=t.charCodeAt(s-1)===92,w=s+1;for(;w<r&&!O(t.charCodeAt(w))&&g(t.charCodeAt(w));)w++;if((w===r||O(t.charCodeAt(w))||t.charCodeAt(w)===35)&&(f=s,h=w),!x)break;s=t.indexOf(u,s+1)}if(f!==-1){if(a=t.slice(l+1,f),o=h,t.charCodeAt(o)===35)for(;o<r&&!O(t.charCodeAt(o));)o++;q=!0}}if(!q){let u=t.indexOf(`
`,d);u===-1&&(u=r);let s;if(r<4096)s=t.indexOf("#",d),(s===-1||s>u)&&(s=u);else for(s=d;s<u&&t.charCodeAt(s)!==35;)s++;let f=d,h=s;for(;f<h&&g(t.charCodeAt(f));)f++;for(;h>f&&g(t.charCodeAt(h-1));)h--;let x=t.charCodeAt(f);if(a=t.slice(f,h),a.includes("\u2028")||a.includes("\u2029")?a=a.replace(/^(['"`])([\s\S]*)\1$/mg,"$2"):h-f>=2&&(x===39||x===34||x===96)&&t.charCodeAt(h-1)===x&&(a=t.slice(f+1,h-1)),o=s,s<u)for(;o<r&&!O(t.charCodeAt(o));)o++}C===34&&(q||l<o)&&a.indexOf("\\")!==-1&&(a=a.replace(/\\n/g,`
`).replace(/\\r/g,"\r")),n[k]=a}return n}function J(e,n){return n&&$(n.fast)?V(e):H(e)}function v(e){console.log(`\u2506 ${e}`)}function W(e){console.error(`\u25C7 ${e}`)}function S(e){return e[0]==="~"?_.join(B.homedir(),e.slice(1)):e}function K(e={}){let n={...e};for(let t of Object.keys(n))n[t]===void 0&&delete n[t];return{...I(),...n}}function M(e){e=K(e);let n=_.resolve(process.cwd(),".env"),t="utf8",r=process.env;e&&e.processEnv!=null&&(r=e.processEnv);let o=$(e&&e.debug);e&&e.encoding?t=e.encoding:o&&v("no encoding is specified (UTF-8 is used by default)");let i=[n];if(e&&e.path)if(!Array.isArray(e.path))i=[S(e.path)];else{i=[];for(let d of e.path)i.push(S(d))}let c,E={},p={fast:e.fast};for(let d of i)try{let l=A.parse(F.readFileSync(d,{encoding:t}),p);A.populate(E,l,e)}catch(l){o&&v(`failed to load ${d} ${l.message}`),c=l}let k=A.populate(r,E,e),D=$(Object.prototype.hasOwnProperty.call(e,"quiet")?e.quiet:I(r).quiet);if(o||!D){let d=Object.keys(k).length,l=[];for(let C of i)try{let a=_.relative(process.cwd(),C instanceof L?Q(C):C);l.push(a)}catch(a){o&&v(`failed to load ${C} ${a.message}`),c=a}W(`injected env (${d}) from ${l.join(",")}`)}return c?{parsed:E,error:c}:{parsed:E}}function Y(e){return A.configDotenv(e)}function z(e,n,t={}){let r=$(t&&t.debug),o=$(t&&t.override),i={};if(e===null||typeof e!="object"||n===null||typeof n!="object"){let c=new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");throw c.code="OBJECT_REQUIRED",c}for(let c of Object.keys(n))Object.prototype.hasOwnProperty.call(e,c)?(o===!0&&(e[c]=n[c],i[c]=n[c]),r&&v(o===!0?`"${c}" is already defined and WAS overwritten`:`"${c}" is already defined and was NOT overwritten`)):(e[c]=n[c],i[c]=n[c]);return i}var A={configDotenv:M,config:Y,parse:J,populate:z};b.exports.configDotenv=A.configDotenv;b.exports.config=A.config;b.exports.parse=A.parse;b.exports.populate=A.populate;b.exports=A});var m=P();module.exports=m;module.exports.config=m.config;module.exports.configDotenv=m.configDotenv;module.exports.parse=m.parse;module.exports.populate=m.populate;


/***/ }),

/***/ 17486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readJsonFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
/* harmony import */ var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);




/** A companion file of a recording, if it is there. An error never quotes the file, which may hold secrets. */
function readJsonFile(path, schema) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return undefined;
    const value = (0,_read_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)((0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { maxMegabytes: 50 }));
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const where = result.error.issues[0]?.path.join(".") || "the top level";
    const reason = value === undefined ? "it is not valid JSON" : `${where} is not what its format asks for`;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("input", `Cannot read ${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)}: ${reason}.`, {
        hint: "Mend the file, or move it away to go on without it.",
    });
}


/***/ }),

/***/ 90317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson),
/* harmony export */   s: () => (/* binding */ readJsonLines)
/* harmony export */ });
const LONGEST_LINE = 24 * 1024 * 1024;
/** The JSON value of each line of a stream. A line that is damaged, or too long to hold, gives `undefined`. */
async function* readJsonLines(stream) {
    let parts = [];
    let length = 0;
    function* finishLine() {
        const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
        [parts, length] = [[], 0];
        if (line !== "")
            yield parseJson(line);
    }
    for await (const chunk of stream) {
        for (let from = 0; from < chunk.length;) {
            const newline = chunk.indexOf(10, from);
            const end = newline < 0 ? chunk.length : newline;
            length += end - from;
            if (length <= LONGEST_LINE)
                parts.push(chunk.subarray(from, end));
            if (newline >= 0)
                yield* finishLine();
            from = end + 1;
        }
    }
    yield* finishLine();
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 42321:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ openBrowser)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63619);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
/* harmony import */ var _targets_web_browser_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52343);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17486);
/* harmony import */ var _profiles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60050);







const stateSchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .looseObject */ ._H3({ cookies: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .looseObject */ ._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() })) });
/** A Chromium context whose raw trace goes to `tracesDir`. Extensions need a profile: `spareProfile`, if none is chosen. */
async function openBrowser(choice, tracesDir, spareProfile) {
    if (choice.connect !== undefined)
        return connectTo(choice.connect || "http://127.0.0.1:9222");
    const settings = { viewport: viewportOf(choice), storageState: readAuth(choice.auth) };
    const extensions = extensionFlags(choice);
    const ignoreDefaultArgs = extensions.length > 0 || choice.traceExtensions ? ["--disable-extensions"] : [];
    const chosen = choice.profile === undefined ? choice.userDataDir : (0,_profiles_js__WEBPACK_IMPORTED_MODULE_5__/* .profileFolder */ .a)(choice.profile);
    const userDataDir = chosen ?? (extensions.length > 0 ? spareProfile : undefined);
    const debugging = choice.debugPort ? [`--remote-debugging-port=${choice.debugPort}`] : [];
    return (0,_targets_web_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .startBrowser */ .$N)({ headed: !choice.headless }, async (chromium, defaults) => {
        const options = { ...defaults, tracesDir, args: [...(defaults.args ?? []), ...debugging, ...extensions] };
        if (userDataDir)
            return chromium.launchPersistentContext((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(userDataDir), { ...options, ...settings, ignoreDefaultArgs });
        const browser = await chromium.launch(options);
        return browser.newContext(settings).catch(async (error) => {
            await browser.close();
            throw error;
        });
    }).catch((error) => {
        if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF) || !error.message.includes("no display"))
            throw error;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("toolchain", error.message, {
            hint: "Run it on a desktop, or use --headless with --debug-port.",
        });
    });
}
async function connectTo(address) {
    try {
        const browser = await (await (0,_targets_web_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .loadPlaywright */ .Qg)()).chromium.connectOverCDP(address);
        return browser.contexts()[0] ?? (await browser.newContext());
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("app", `Cannot connect to a browser at ${address}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause).split("\n")[0]}`, {
            hint: "Start Chrome with --remote-debugging-port and a --user-data-dir of its own.",
            cause,
        });
    }
}
/** With no size given, the page follows its window. */
function viewportOf({ viewport, headless }) {
    if (viewport === undefined)
        return headless ? undefined : null;
    const [, width, height] = /^([1-9]\d*)x([1-9]\d*)$/.exec(viewport) ?? [];
    if (width && height)
        return { width: Number(width), height: Number(height) };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("usage", `--viewport is a size such as 1280x720, not "${viewport}".`);
}
function readAuth(path) {
    if (path === undefined)
        return undefined;
    const state = (0,_read_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJsonFile */ .J)(path, stateSchema);
    if (state)
        return { origins: [], ...state };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("input", `There is no saved sign-in at ${path}.`, { hint: "Make one with --save-auth." });
}
function extensionFlags({ loadExtension = [], traceExtensions }) {
    const paths = loadExtension
        .flatMap((list) => list.split(","))
        .map((folder) => {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "manifest.json")))
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("input", `There is no manifest.json in ${folder}.`, {
            hint: "Give the folder of an unpacked extension.",
        });
    });
    const flags = traceExtensions ? ["--load-extension"] : ["--load-extension", "--disable-extensions-except"];
    return paths.length > 0 ? flags.map((flag) => `${flag}=${paths.join(",")}`) : [];
}


/***/ }),

/***/ 60050:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ profileFolder),
/* harmony export */   listProfiles: () => (/* binding */ listProfiles),
/* harmony export */   removeProfile: () => (/* binding */ removeProfile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/** The browser profiles that `--profile NAME` keeps. */




const NAME = /^\w[\w.-]*$/;
const home = () => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".haiku/profiles");
function profileFolder(name) {
    if (NAME.test(name))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home(), name);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("usage", `A profile's name has only letters, digits, ".", "_" and "-", unlike "${name}".`);
}
function listProfiles() {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(home()) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(home(), { withFileTypes: true }) : [];
    return entries.flatMap((entry) => (!entry.isFile() && NAME.test(entry.name) ? [entry.name] : [])).sort();
}
function removeProfile(name) {
    const names = listProfiles();
    if (name === undefined || !names.includes(name)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("usage", name === undefined ? "Name the profile to remove." : `There is no profile "${name}".`, {
            hint: names.length > 0 ? `The profiles are: ${names.join(", ")}.` : "There are none.",
        });
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(profileFolder(name), { recursive: true });
}


/***/ }),

/***/ 62833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M$: () => (/* binding */ MARK),
/* harmony export */   gD: () => (/* binding */ findCredentials),
/* harmony export */   hN: () => (/* binding */ isCredentialName)
/* harmony export */ });
/** Finds credentials by their shape, or by the name that they stand under. Every search is linear in the text. */
const MARK = "[REDACTED]";
/** In source code only quoted values count, since `password: input.value` is not a secret. */
function findCredentials(text, { code = false } = {}) {
    const shaped = SHAPES.flatMap(({ pattern, mark }) => [...text.matchAll(pattern)].flatMap((match) => {
        const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
        const name = match.groups?.name;
        const innocent = (name !== undefined && !isCredentialName(name)) || NOT_A_VALUE.test(text.slice(start, end));
        return innocent ? [] : [{ start, end, mark }];
    }));
    return [...shaped, ...findKeyBlocks(text), ...findAssignments(text, code)];
}
/** For variables, JSON keys, form fields, query parameters and headers, in any casing. */
function isCredentialName(name) {
    if (!/pass|pw|secret|token|key|auth|cookie|sess|sid|sig|jwt|otp|cred|[cx]srf|cv[vc]|pin/i.test(name))
        return false;
    if (/^(?:OLD)?PWD$|credentials$/.test(name) && !/^credentials$/.test(name))
        return false;
    if (/^[A-Z0-9_]+_KEY$/.test(name))
        return true;
    const words = name.replace(/%5[BD]/gi, "_").replace(/([a-z])([A-Z])/g, "$1_$2");
    return CREDENTIAL_NAME.test(words.toLowerCase().replace(/[^a-z]+/g, "_"));
}
const CREDENTIAL_NAME = new RegExp("(?:password|passwd|passphrase|passcode|secret|token|sess(?:ion)?_?(?:id|key)|" +
    "(?:api|access|private|secret|auth|account|license|signing|encryption|master|subscription|client)_?key|" +
    "(?:^|_)(?:pass|pwd?|auth|authorization|cookie|session|sid|sig|signature|jwt|otp|credentials?|[cx]srf|cv[vc]|pin))" +
    "(?:_(?:confirm|confirmation|again|repeat|hash|base|value|data|prod|production|dev|staging|test|live|old|new))?_?$");
const NOT_A_VALUE = /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
const WORD = String.raw `(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;
const VENDOR_TOKENS = [
    "(?:AKIA|ASIA)[0-9A-Z]{16}",
    String.raw `(?:gh[pousr]|github_pat)_\w{8,}`,
    String.raw `gl(?:pat|rt|dt)-[\w-]{16,}`,
    String.raw `(?:xox[abeprs]|xapp)-[\w-]{10,}`,
    String.raw `(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
    String.raw `sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
    String.raw `AIza[\w-]{30,}`,
    String.raw `(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
    "(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
    String.raw `SG\.[\w-]{16,}\.[\w-]{16,}`,
    "AGE-SECRET-KEY-1[0-9A-Z]{40,}",
];
const SHAPES = [
    shape(String.raw `(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
    shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
    shape(String.raw `\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
    shape(String.raw `\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
    // The user part cannot hold a slash, so a port and a later "@" in the path are left alone.
    shape(String.raw `:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
    shape(String.raw `hooks\.slack\.com/services/(?<secret>[\w/]+)`),
    shape(String.raw `[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
    shape(String.raw `(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
    shape(String.raw `\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
    shape(String.raw `\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
    shape(String.raw `\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
    shape(String.raw `\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
    shape(String.raw `\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
    shape(String.raw `\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
    shape(String.raw `\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
    shape(String.raw `\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
    shape(String.raw `"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
    shape(String.raw `<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`),
];
function shape(source, flags = "", mark) {
    return { pattern: new RegExp(source, `gd${flags}`), mark };
}
const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_LIMIT = 16_000;
/** A key that `head` or `tail` has cut in two is still a key. */
function findKeyBlocks(text) {
    const edges = [...text.matchAll(KEY_EDGE)];
    return edges.map((edge, index) => {
        let [start, end] = [edge.index, edge.index + edge[0].length];
        const next = edges[index + 1];
        if (edge[1] === "END") {
            const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
            while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? ""))
                start -= lines.pop()?.length ?? 0;
        }
        else if (next?.[1] === "END" && next.index - start < KEY_LIMIT)
            end = next.index + next[0].length;
        else
            end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
        return { start, end, mark: "[REDACTED KEY BLOCK]" };
    });
}
const ASSIGNMENT = /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
const VALUE_LIMIT = 16_000;
function findAssignments(text, code) {
    const spans = [];
    for (const match of text.matchAll(ASSIGNMENT)) {
        const [whole, name = "", keyQuote, before, sign = "", after] = match;
        const from = match.index + whole.length;
        if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name))
            continue;
        // "PASS: test_login" is a test runner's line, and "TOKEN= make" sets nothing.
        if (sign === ":" && !keyQuote && /^(?:pass|auth|session|sig|pin)$/i.test(name))
            continue;
        if (sign === "=" && after && !before)
            continue;
        const rest = text.slice(from, from + VALUE_LIMIT);
        const lead = text.slice(Math.max(0, match.index - 40), match.index);
        const quoted = /^(\\+["'])(.*?)\1|^(")((?:[^"\\\n]|\\.)*)|^(')([^'\n]*)/.exec(rest);
        if (!quoted && code)
            continue;
        const opening = quoted?.[1] ?? quoted?.[3] ?? quoted?.[5] ?? "";
        let value = quoted ? (quoted[2] ?? quoted[4] ?? quoted[6]) : bareValue(rest, { name, sign, lead, keyQuote });
        // In `read -p "Password: " pw` the quote closes the prompt.
        if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening))
            value = "";
        const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
        if (!value || NOT_A_VALUE.test(value.slice(scheme.length)))
            continue;
        const start = from + opening.length;
        const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : undefined;
        spans.push({ start: start + scheme.length, end: start + value.length, mark });
    }
    return spans;
}
/** How far an unquoted value runs depends on where it stands. */
function bareValue(rest, at) {
    const take = (pattern) => pattern.exec(rest)?.[0].trimEnd() ?? "";
    if (at.sign === "%3D")
        return take(/^.*?(?=%26|[\s&"']|$)/s);
    if (at.sign === "=" && /[?&#]$/.test(at.lead))
        return take(/^[^\s&#"'<>`]*/);
    if (at.sign === "=")
        return take(/^.*?(?=&[\w%.[\]-]+=|;\w+ ?\w*=|["'`;]+(?:[\s,)}]|$)|\s|$)/s);
    if (/^[{[|>]/.test(rest))
        return "";
    if (at.keyQuote)
        return take(/^[^\s,}\]]*/);
    if (/(?:cookie|authorization)$/i.test(at.name))
        return /["']$/.test(at.lead) ? take(/^[^\r\n"']*/) : take(/^.*/);
    return /(?:^|\n)[ \t<>-]*$/.test(at.lead) ? take(/^.*/) : take(/^[^\s"',}]*/);
}


/***/ }),

/***/ 44529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ attachRecorder)
});

// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
// EXTERNAL MODULE: ./lib/src/targets/web/snapshot/snapshot.js
var snapshot = __webpack_require__(88495);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/src/locate/describe.js
var describe = __webpack_require__(69468);
// EXTERNAL MODULE: ./lib/src/locate/tree-index.js
var tree_index = __webpack_require__(28304);
// EXTERNAL MODULE: ./lib/src/targets/web/snapshot/unpack.js + 1 modules
var unpack = __webpack_require__(58567);
;// CONCATENATED MODULE: ./lib/src/targets/web/recorder/scene.js





/** An open dialog blocks every script, and so every look at the page. */
const PATIENCE_MS = 1500;
/**
 * The whole page before an event. The event's own frame took its picture (`json`) before the page could react; the
 * other frames are read now, and fitted around it.
 */
async function composeScene(frame, json) {
    const wire = JSON.parse(json);
    const own = (0,unpack/* unpack */.l)(wire, { x: 0, y: 0 });
    const viewport = { x: 0, y: 0, width: wire.width, height: wire.height };
    const alone = { root: own.root, viewport, url: wire.url, title: wire.title };
    const isTop = frame.parentFrame() === null;
    if (isTop && own.frames.length === 0)
        return alone;
    const looking = Promise.all([(0,snapshot/* snapshot */.P9)(frame.page()), isTop ? undefined : frame.frameElement().then(snapshot/* refOf */.H8)]);
    const seen = await Promise.race([looking.catch(() => undefined), (0,promises_.setTimeout)(PATIENCE_MS, undefined, { ref: false })]);
    if (!seen)
        return alone;
    const [whole, hostRef] = seen;
    const host = hostRef === undefined ? undefined : findNode(whole.root, hostRef);
    const placed = host ? (0,unpack/* unpack */.l)(wire, host.box) : own;
    for (const inner of placed.frames) {
        inner.children = findNode(whole.root, inner.ref)?.children ?? [];
        if (inner.children.length > 0)
            delete inner.unread;
    }
    if (!host)
        return alone;
    host.children = [placed.root];
    return whole;
}
/** Words the first of `refs` that the tree holds. */
function describeFirst(refs, tree, intent) {
    const node = refs.map((ref) => (0,tree_index/* indexOf */.q)(tree).byRef(ref)).find(Boolean);
    return node && (0,describe/* describe */.q0)(node, tree, intent);
}
/** Not through the index, which takes a tree to be finished. */
function findNode(node, ref) {
    if (node.ref === ref)
        return node;
    for (const child of node.children) {
        const found = findNode(child, ref);
        if (found)
            return found;
    }
    return undefined;
}

// EXTERNAL MODULE: ./lib/src/targets/web/recorder/secret-fields.js
var secret_fields = __webpack_require__(1727);
;// CONCATENATED MODULE: ./lib/src/targets/web/recorder/tabs.js
/** How long after the user's action a navigation still counts as the answer to it. */
const ANSWER_MS = 10_000;
function followTab(page, number) {
    const tab = { number, url: "about:blank", openedByPage: false };
    page.on("request", (request) => {
        const isFirstHop = request.isNavigationRequest() && !request.redirectedFrom();
        if (isFirstHop && request.frame() === page.mainFrame())
            tab.requested = request.url();
    });
    return tab;
}
/** `tab` is as it stood when the message came. */
function causeOf(arrival, tab, lastActionAt) {
    // A departure that came to nothing, as for a download, must not explain a later arrival.
    const announced = [arrival.url, tab.requested].some((url) => url && withoutHash(url) === withoutHash(tab.leavingTo ?? ""));
    const byPage = arrival.byPage ?? (announced || (tab.openedByPage && tab.url === "about:blank"));
    if (byPage)
        return arrival.at - lastActionAt < ANSWER_MS ? "action" : "page";
    return arrival.traversal ?? "address";
}
function withoutHash(url) {
    return url.replace(/#.*/s, "");
}

;// CONCATENATED MODULE: ./lib/src/targets/web/recorder/interpreter.js



/** Turns the listener's messages into drafts of events. */
class Interpreter {
    /** The last click that asks the browser for a new tab. */
    lastOpeningClickAt = 0;
    #merger;
    #lastActionAt = 0;
    #lastField;
    constructor(merger) {
        this.#merger = merger;
    }
    take(message, origin) {
        const merger = this.#merger;
        const { last } = merger;
        const add = (detail, on, intent, more = {}) => {
            const draft = { ...draftOf(detail, message, origin, on, intent), ...more };
            this.#lastActionAt = message.at;
            if (detail.type === "input" && on?.frame)
                this.#lastField = { selector: on.selector, query: draft.event.query };
            else if (detail.type === "input")
                Object.assign(draft.event, this.#lastField);
            merger.add(draft);
            return draft;
        };
        switch (message.kind) {
            case "press": {
                const { on, control, option, background } = message;
                const modifiers = message.modifiers.length > 0 ? message.modifiers : undefined;
                if (modifiers)
                    this.lastOpeningClickAt = message.at;
                add(message.right ? { type: "rightclick" } : { type: "click", modifiers, option, background }, on, "click", {
                    control,
                });
                break;
            }
            case "hover":
                add({ type: "hover" }, message.on, "click");
                break;
            case "release":
                merger.settleSoon();
                break;
            case "double":
                merger.makeDouble();
                merger.settleSoon();
                break;
            case "cancel":
                if (last?.event.type === "click")
                    merger.remove(last);
                break;
            case "drop":
                if (last?.event.type === "click") {
                    last.event = {
                        ...last.event,
                        type: "drag",
                        to: last.tree && describeFirst(message.refs, last.tree, "hover"),
                    };
                }
                merger.flush();
                break;
            case "blur":
                if (last?.event.type === "input")
                    merger.flush();
                break;
            case "type": {
                const secretName = (0,secret_fields/* secretNameFor */.z)(message.names, message.password);
                add({ type: "input", inputType: message.inputType, value: message.value || null }, message.on, "fill", {
                    secretName,
                });
                break;
            }
            case "select":
                add({ type: "select", options: message.options }, message.on, "select");
                break;
            case "check":
                add({ type: "check", inputType: message.inputType, checked: message.checked }, message.on, "check");
                break;
            case "upload":
                add({ type: "upload", files: message.files }, message.on, "upload");
                break;
            case "key":
                add({ type: `keydown:${message.key}` }, message.on, "click");
                break;
            case "dialog": {
                const secretName = /password|passphrase|secret|token/i.test(message.text) ? "PASSWORD" : undefined;
                const draft = add({ type: "dialog", accepted: message.accepted, value: message.value }, undefined, "click", {
                    secretName,
                });
                draft.event.text = message.text;
                break;
            }
            case "leaving":
                origin.tab.leavingTo = message.to;
                break;
            case "arrived":
                this.#arrive(message, origin);
                break;
            case "titled":
                merger.setTitle(origin.tab.number, message.title);
                break;
        }
    }
    #arrive(message, origin) {
        const { tab } = origin;
        if (/^(?:about|chrome[\w-]*|edge):/.test(message.url))
            return;
        const cause = causeOf(message, { ...tab, requested: origin.requested }, this.#lastActionAt);
        const isNewDocument = message.byPage === undefined;
        const redirected = cause === "address" && isNewDocument && withoutHash(origin.requested ?? "") !== withoutHash(message.url);
        const detail = {
            type: "navigation",
            from: tab.url,
            cause,
            requested: redirected ? origin.requested : undefined,
        };
        tab.url = message.url;
        if (isNewDocument)
            tab.leavingTo = undefined;
        if (cause !== "action")
            this.#lastActionAt = 0;
        const draft = draftOf(detail, message, origin, undefined, "click");
        draft.event.text = message.title || null;
        this.#merger.add(draft);
    }
}
function draftOf(detail, { at }, { tab, tree }, on, intent) {
    // An ancestor stands in for a shape that was clicked, but never for a field.
    const refs = (intent === "click" ? on?.refs : on?.refs.slice(0, 1)) ?? [];
    const base = {
        timestamp: at,
        selector: on?.selector ?? null,
        tag: on?.tag ?? null,
        text: on?.text ?? null,
        url: tab.url,
        tab: tab.number,
        query: tree && describeFirst(refs, tree, intent),
    };
    return { event: { ...detail, ...base }, ref: refs[0], tree };
}

;// CONCATENATED MODULE: ./lib/src/targets/web/recorder/merger.js

/** How long a click waits for a second one, and a navigation for its title. */
const SETTLE_MS = 500;
/** Holds the newest events back until they are whole, then gives them out in order. */
class Merger {
    #drafts = [];
    #timer;
    #emit;
    #secrets;
    constructor(emit, secrets) {
        this.#emit = emit;
        this.#secrets = secrets;
    }
    /** The newest thing that the user did to an element, if it is still held. */
    get last() {
        return this.#drafts.findLast(({ event }) => event.type !== "navigation");
    }
    get isEmpty() {
        return this.#drafts.length === 0;
    }
    add(draft) {
        clearTimeout(this.#timer);
        const { type } = draft.event;
        if (type === "navigation")
            this.#addNavigation(draft);
        else if (type === "input" || type === "select" || type === "check")
            this.#addFieldChange(draft);
        else if (type === "upload")
            this.#addUpload(draft);
        else {
            const { last } = this;
            const mayContinue = type === "click" ? last?.event.type === "click" : isEnterInTextArea(draft);
            // The earlier of two clicks is kept for a double click, and typing for an Enter that only adds a line.
            if (mayContinue && last && (last.ref === draft.ref || type === "click"))
                this.#release(this.#drafts.indexOf(last));
            else
                this.flush();
            this.#drafts.push(draft);
        }
        if (type !== "click")
            this.settleSoon();
    }
    /** The last two clicks were one double click, on what the first of them hit. */
    makeDouble() {
        const clicks = this.#drafts.filter(({ event }) => event.type === "click");
        const [first, second] = clicks.slice(-2);
        if (!first || !second)
            return;
        this.remove(second);
        // In a field, a double click only selects a word.
        if (!first.control)
            first.event = { ...first.event, type: "dblclick" };
    }
    remove(draft) {
        this.#drafts = this.#drafts.filter((other) => other !== draft);
    }
    setTitle(tab, title) {
        const draft = this.#drafts.findLast(({ event }) => event.type === "navigation" && event.tab === tab);
        if (draft)
            draft.event.text = title || null;
    }
    /** Typing, and a click that may lead to it, wait for whatever comes next, however long the user thinks. */
    settleSoon() {
        clearTimeout(this.#timer);
        const { last } = this;
        const isOpen = last?.event.type === "input" || (last?.event.type === "click" && last.control !== undefined);
        if (!isOpen)
            this.#timer = setTimeout(() => this.flush(), SETTLE_MS).unref();
    }
    flush() {
        clearTimeout(this.#timer);
        this.#release(this.#drafts.length);
    }
    #release(count) {
        for (const { event, tree, secretName } of this.#drafts.splice(0, count)) {
            // Opening a native dropdown does nothing that the page can see.
            if (event.type === "click" && event.tag === "select")
                continue;
            if ((event.type === "input" || event.type === "dialog") && secretName && event.value) {
                event.variable = this.#secrets.nameOf(event.value, secretName);
                delete event.value;
            }
            this.#emit(event, tree);
        }
    }
    /** A search box that rewrites the address at each keystroke makes one navigation, after the typing. */
    #addNavigation(draft) {
        const previous = this.#drafts.at(-1);
        const [before, now] = [previous?.event, draft.event];
        if (now.type !== "navigation")
            return;
        if (now.cause !== "action" && now.cause !== "page")
            this.flush();
        else if (previous && before?.type === "navigation" && before.cause === now.cause && before.tab === now.tab) {
            now.from = before.from;
            this.remove(previous);
        }
        this.#drafts.push(draft);
    }
    #addFieldChange(draft) {
        const enter = this.last;
        if (enter && isEnterInTextArea(enter) && enter.ref === draft.ref && holdsNewline(draft))
            this.remove(enter);
        const { last } = this;
        const { type } = draft.event;
        const continues = last?.event.type === type && type !== "check" && last.ref === draft.ref;
        const leadsHere = last?.event.type === "click" && last.control === draft.ref;
        if (!last || !(continues || leadsHere)) {
            this.flush();
            this.#drafts.push(draft);
        }
        else if (leadsHere && type === "check" && !draft.event.query) {
            // The box itself is hidden, so the click on its label is what can be repeated.
            last.control = undefined;
        }
        else {
            const { timestamp, url, query, selector } = last.event;
            // A click can change a field's label or placeholder, and a replay meets the field as it was before.
            const asClicked = draft.event.type === "input" && last.tree && describeFirst([draft.ref ?? ""], last.tree, "fill");
            const earlier = continues ? { query, selector } : { query: asClicked || draft.event.query };
            Object.assign(last, { ...draft, event: { ...draft.event }, tree: last.tree, control: undefined });
            Object.assign(last.event, { timestamp, endTimestamp: draft.event.timestamp, url, ...earlier });
        }
    }
    /** The click that opened the file chooser is part of the upload. */
    #addUpload(draft) {
        const { last } = this;
        if (last?.event.type === "click" && last.control === draft.ref) {
            draft.event.query ??= last.event.query;
            this.remove(last);
        }
        this.flush();
        this.#drafts.push(draft);
    }
}
function isEnterInTextArea({ event }) {
    return event.type === "keydown:Enter" && event.tag !== "input";
}
function holdsNewline({ event }) {
    return event.type === "input" && (event.value?.includes("\n") ?? false);
}

;// CONCATENATED MODULE: ./lib/src/targets/web/recorder/messages.js
const BINDING = "__haikuRecord";
/** Events inside an element with this attribute are not recorded. It is for Haiku's own controls in the page. */
const OWN_UI_ATTRIBUTE = "data-haiku-ui";

;// CONCATENATED MODULE: ./lib/src/targets/web/recorder/recorder.js








/** A tab that appears this soon after an action was opened by it, even if it has no opener. */
const NEW_TAB_MS = 1000;
/** Watches what the user does in every tab and frame of a Chromium context. Call it before the first page opens. */
async function attachRecorder(context, options) {
    const secrets = new secret_fields/* SecretVariables */.Y(options.redactor);
    const merger = new Merger(options.onEvent, secrets);
    const interpreter = new Interpreter(merger);
    const tabs = new Map();
    let queue = Promise.resolve();
    const inOrder = (work) => {
        queue = queue.then(work).catch(options.onError);
    };
    const tabOf = (page) => {
        const known = tabs.get(page);
        if (known)
            return known;
        const [tab, openedAt] = [followTab(page, tabs.size + 1), Date.now()];
        const about = (timestamp, url) => ({
            timestamp,
            selector: null,
            tag: null,
            text: null,
            url,
            tab: tab.number,
        });
        tabs.set(page, tab);
        page.on("close", () => inOrder(() => merger.add({ event: { type: "page-closed", ...about(Date.now(), tab.url) } })));
        if (tab.number === 1)
            return tab;
        inOrder(async () => {
            tab.openedByPage = (await page.opener()) !== null || openedAt - interpreter.lastOpeningClickAt < NEW_TAB_MS;
            const cause = tab.openedByPage ? "action" : "address";
            merger.add({ event: { type: "page-opened", ...about(openedAt, page.url()), cause } });
        });
        return tab;
    };
    context.on("page", tabOf);
    // With no listener, Playwright would dismiss a dialog before the user saw it.
    context.on("dialog", () => undefined);
    await context.exposeBinding(BINDING, ({ page, frame }, json) => {
        const message = JSON.parse(json);
        const tab = tabOf(page);
        const { requested } = tab;
        const picture = "on" in message ? message.on?.frame : undefined;
        // Begun at once, while the other frames are still as the user saw them.
        const scene = picture === undefined ? undefined : composeScene(frame, picture).catch(() => undefined);
        inOrder(async () => interpreter.take(message, { tab, requested, tree: await scene }));
    });
    await context.addInitScript(`${(0,snapshot/* snapshotScript */.Wz)()};${(0,assets/* readAsset */.fs)("targets/web/recorder/listener.page.js")}`);
    return {
        secrets,
        async isCaughtUp() {
            await queue;
            return merger.isEmpty;
        },
        async flush() {
            inOrder(() => merger.flush());
            await queue;
        },
    };
}


/***/ })

};
