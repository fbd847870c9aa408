"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  runAction: () => __webpack_exports__runAction,
  runCli: () => __webpack_exports__runCli
});
module.exports = __toCommonJS(stdin_exports);
var import_module = require("module");
var __webpack_modules__ = {
  /***/
  42613: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("assert");
    })
  ),
  /***/
  20181: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("buffer");
    })
  ),
  /***/
  35317: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("child_process");
    })
  ),
  /***/
  49140: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("constants");
    })
  ),
  /***/
  76982: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("crypto");
    })
  ),
  /***/
  24434: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("events");
    })
  ),
  /***/
  79896: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("fs");
    })
  ),
  /***/
  91943: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("fs/promises");
    })
  ),
  /***/
  58611: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("http");
    })
  ),
  /***/
  65692: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("https");
    })
  ),
  /***/
  73339: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("module");
    })
  ),
  /***/
  69278: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("net");
    })
  ),
  /***/
  34589: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:assert");
    })
  ),
  /***/
  16698: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:async_hooks");
    })
  ),
  /***/
  4573: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:buffer");
    })
  ),
  /***/
  31421: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:child_process");
    })
  ),
  /***/
  37540: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:console");
    })
  ),
  /***/
  77598: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:crypto");
    })
  ),
  /***/
  53053: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:diagnostics_channel");
    })
  ),
  /***/
  40610: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:dns");
    })
  ),
  /***/
  78474: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:events");
    })
  ),
  /***/
  73024: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:fs");
    })
  ),
  /***/
  51455: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:fs/promises");
    })
  ),
  /***/
  37067: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:http");
    })
  ),
  /***/
  32467: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:http2");
    })
  ),
  /***/
  44708: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:https");
    })
  ),
  /***/
  98995: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:module");
    })
  ),
  /***/
  77030: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:net");
    })
  ),
  /***/
  48161: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:os");
    })
  ),
  /***/
  76760: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:path");
    })
  ),
  /***/
  643: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:perf_hooks");
    })
  ),
  /***/
  1708: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:process");
    })
  ),
  /***/
  41792: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:querystring");
    })
  ),
  /***/
  80481: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:readline");
    })
  ),
  /***/
  57075: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:stream");
    })
  ),
  /***/
  38321: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:stream/consumers");
    })
  ),
  /***/
  46466: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:stream/promises");
    })
  ),
  /***/
  46193: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:string_decoder");
    })
  ),
  /***/
  58500: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:timers/promises");
    })
  ),
  /***/
  41692: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:tls");
    })
  ),
  /***/
  7066: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:tty");
    })
  ),
  /***/
  73136: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:url");
    })
  ),
  /***/
  57975: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:util");
    })
  ),
  /***/
  73429: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:util/types");
    })
  ),
  /***/
  78877: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:v8");
    })
  ),
  /***/
  30714: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:vm");
    })
  ),
  /***/
  75919: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:worker_threads");
    })
  ),
  /***/
  38522: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("node:zlib");
    })
  ),
  /***/
  70857: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("os");
    })
  ),
  /***/
  16928: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("path");
    })
  ),
  /***/
  932: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("process");
    })
  ),
  /***/
  2203: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("stream");
    })
  ),
  /***/
  13193: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("string_decoder");
    })
  ),
  /***/
  53557: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("timers");
    })
  ),
  /***/
  64756: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("tls");
    })
  ),
  /***/
  52018: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("tty");
    })
  ),
  /***/
  87016: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("url");
    })
  ),
  /***/
  39023: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("util");
    })
  ),
  /***/
  43106: (
    /***/
    ((module2) => {
      module2.exports = (0, import_module.createRequire)(__moduleUrl)("zlib");
    })
  )
  /******/
};
var __webpack_module_cache__ = {};
function __nccwpck_require__(moduleId) {
  var cachedModule = __webpack_module_cache__[moduleId];
  if (cachedModule !== void 0) {
    return cachedModule.exports;
  }
  var module2 = __webpack_module_cache__[moduleId] = {
    /******/
    id: moduleId,
    /******/
    loaded: false,
    /******/
    exports: {}
    /******/
  };
  var threw = true;
  try {
    __webpack_modules__[moduleId].call(module2.exports, module2, module2.exports, __nccwpck_require__);
    threw = false;
  } finally {
    if (threw) delete __webpack_module_cache__[moduleId];
  }
  module2.loaded = true;
  return module2.exports;
}
__nccwpck_require__.m = __webpack_modules__;
if (typeof __nccwpck_require__ !== "undefined") __nccwpck_require__.ab = decodeURIComponent(new URL(".", __moduleUrl).pathname).slice(__moduleUrl.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
(() => {
  var getProto = Object.getPrototypeOf ? (obj) => Object.getPrototypeOf(obj) : (obj) => obj.__proto__;
  var leafPrototypes;
  __nccwpck_require__.t = function(value, mode) {
    if (mode & 1) value = this(value);
    if (mode & 8) return value;
    if (typeof value === "object" && value) {
      if (mode & 4 && value.__esModule) return value;
      if (mode & 16 && typeof value.then === "function") return value;
    }
    var ns = /* @__PURE__ */ Object.create(null);
    __nccwpck_require__.r(ns);
    var def = {};
    leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
    for (var current = mode & 2 && value; typeof current == "object" && !~leafPrototypes.indexOf(current); current = getProto(current)) {
      Object.getOwnPropertyNames(current).forEach((key) => def[key] = () => value[key]);
    }
    def["default"] = () => value;
    __nccwpck_require__.d(ns, def);
    return ns;
  };
})();
(() => {
  __nccwpck_require__.d = (exports, definition) => {
    for (var key in definition) {
      if (__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
        Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
      }
    }
  };
})();
(() => {
  __nccwpck_require__.f = {};
  __nccwpck_require__.e = (chunkId) => {
    return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
      __nccwpck_require__.f[key](chunkId, promises);
      return promises;
    }, []));
  };
})();
(() => {
  __nccwpck_require__.u = (chunkId) => {
    return "" + chunkId + ".index.js";
  };
})();
(() => {
  __nccwpck_require__.o = (obj, prop) => Object.prototype.hasOwnProperty.call(obj, prop);
})();
(() => {
  __nccwpck_require__.r = (exports) => {
    if (typeof Symbol !== "undefined" && Symbol.toStringTag) {
      Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
    }
    Object.defineProperty(exports, "__esModule", { value: true });
  };
})();
(() => {
  __nccwpck_require__.nmd = (module2) => {
    module2.paths = [];
    if (!module2.children) module2.children = [];
    return module2;
  };
})();
(() => {
  var installedChunks = {
    /******/
    8792: 0
    /******/
  };
  var installChunk = (data) => {
    var { ids, modules, runtime } = data;
    var moduleId, chunkId, i = 0;
    for (moduleId in modules) {
      if (__nccwpck_require__.o(modules, moduleId)) {
        __nccwpck_require__.m[moduleId] = modules[moduleId];
      }
    }
    if (runtime) runtime(__nccwpck_require__);
    for (; i < ids.length; i++) {
      chunkId = ids[i];
      if (__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
        installedChunks[chunkId][0]();
      }
      installedChunks[ids[i]] = 0;
    }
  };
  __nccwpck_require__.f.j = (chunkId, promises) => {
    var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : void 0;
    if (installedChunkData !== 0) {
      if (installedChunkData) {
        promises.push(installedChunkData[1]);
      } else {
        if (true) {
          var promise = Promise.resolve().then(() => __toESM(require("./" + __nccwpck_require__.u(chunkId)))).then(installChunk, (e) => {
            if (installedChunks[chunkId] !== 0) installedChunks[chunkId] = void 0;
            throw e;
          });
          var promise = Promise.race([promise, new Promise((resolve) => installedChunkData = installedChunks[chunkId] = [resolve])]);
          promises.push(installedChunkData[1] = promise);
        }
      }
    }
  };
})();
var __webpack_exports__ = {};
__nccwpck_require__.d(__webpack_exports__, {
  /* harmony export */
  C: () => (
    /* binding */
    runAction
  ),
  /* harmony export */
  a: () => (
    /* binding */
    runCli
  )
  /* harmony export */
});
async function runCli() {
  await (await Promise.all(
    /* import() */
    [__nccwpck_require__.e(7121), __nccwpck_require__.e(2081)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 44462))).main(process.argv.slice(2));
}
async function runAction() {
  await (await Promise.all(
    /* import() */
    [__nccwpck_require__.e(3619), __nccwpck_require__.e(3746), __nccwpck_require__.e(3382), __nccwpck_require__.e(4434), __nccwpck_require__.e(4532), __nccwpck_require__.e(525), __nccwpck_require__.e(4572), __nccwpck_require__.e(6240), __nccwpck_require__.e(2943), __nccwpck_require__.e(9196)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 93731))).main();
}
var __webpack_exports__runAction = __webpack_exports__.C;
var __webpack_exports__runCli = __webpack_exports__.a;
