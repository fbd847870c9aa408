"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 551;
const ids = [551];
const modules = {
  /***/
  2266: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        I6: () => (
          /* binding */
          find
        ),
        /* harmony export */
        JW: () => (
          /* binding */
          findAll
        ),
        /* harmony export */
        Yv: () => (
          /* binding */
          selectorsOf
        ),
        /* harmony export */
        nj: () => (
          /* binding */
          findPossible
        )
        /* harmony export */
      });
      var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69468);
      var _match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17667);
      var _miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73281);
      var _summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56653);
      var _tree_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28304);
      const MOST_LISTED = 5;
      function find(query, tree, intent) {
        const index = (0, _tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        const asking = { query, intent, index, lenient: false };
        const options = (query.anyOf ?? [query]).map((option) => ({ ...asking, query: option }));
        const nodes = options.map((option) => (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.sc)((0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)(option), option)).find((found) => found.length > 0) ?? [];
        const [node] = nodes;
        if (!node)
          return { outcome: "none", ...(0, _miss_js__WEBPACK_IMPORTED_MODULE_2__.g)(asking) };
        if (nodes.length === 1)
          return { outcome: "one", node };
        const listed = nodes.slice(0, MOST_LISTED);
        const list = listed.map((each) => `${(0, _summary_js__WEBPACK_IMPORTED_MODULE_3__.Ow)(each, index)}${(0, _miss_js__WEBPACK_IMPORTED_MODULE_2__.C)(each, index)}`).join("; ");
        const more = nodes.length > listed.length ? `; and ${nodes.length - listed.length} more` : "";
        return {
          outcome: "several",
          nodes,
          message: `The ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_3__.L3)(query)} could be any of ${nodes.length} elements: ${list}${more}.`,
          // A step that is still waiting asks again and again, and never reads these.
          get wordings() {
            return listed.slice(0, 3).flatMap((each) => (0, _describe_js__WEBPACK_IMPORTED_MODULE_0__.o)(query, each, asking) ?? []);
          }
        };
      }
      function findAll(query, tree, intent = "read") {
        const asking = { query, intent, index: (0, _tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree), lenient: false };
        const isPlural = query.name && !query.name.quoted && /s$/i.test(query.name.text) && !query.role && !query.selector;
        const items = isPlural ? (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)({ ...asking, query: { ...query, role: "item" } }) : [];
        return items.length > 0 ? items : (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)(asking);
      }
      function findPossible(query, tree) {
        const index = (0, _tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        const unread = index.elements.filter((node) => node.unread);
        const found = (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)({ query, intent: "read", index, lenient: true });
        return found.length > 0 || query.relations ? found : unread.filter((frame) => frame.box.y < tree.viewport.height);
      }
      function selectorsOf(query) {
        const inner = [...query.anyOf ?? [], ...(query.relations ?? []).map(({ anchor }) => anchor)];
        return [...query.selector ? [query.selector] : [], ...inner.flatMap(selectorsOf)];
      }
    })
  ),
  /***/
  85905: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        AV: () => (
          /* binding */
          likenessTo
        ),
        /* harmony export */
        EP: () => (
          /* binding */
          sharedIdentifiers
        ),
        /* harmony export */
        H2: () => (
          /* binding */
          neighbourKey
        ),
        /* harmony export */
        Ll: () => (
          /* binding */
          namesRow
        ),
        /* harmony export */
        NM: () => (
          /* binding */
          statesOtherDeed
        ),
        /* harmony export */
        QG: () => (
          /* binding */
          storedType
        ),
        /* harmony export */
        RC: () => (
          /* binding */
          findObjection
        ),
        /* harmony export */
        Rs: () => (
          /* binding */
          storedName
        ),
        /* harmony export */
        UA: () => (
          /* binding */
          wordsShownBy
        ),
        /* harmony export */
        YV: () => (
          /* binding */
          neighboursOf
        ),
        /* harmony export */
        fi: () => (
          /* binding */
          isInExactRow
        ),
        /* harmony export */
        kW: () => (
          /* binding */
          isInDialog
        ),
        /* harmony export */
        t4: () => (
          /* binding */
          storedPlace
        ),
        /* harmony export */
        vg: () => (
          /* binding */
          isSameSort
        ),
        /* harmony export */
        xP: () => (
          /* binding */
          identifierOf
        )
        /* harmony export */
      });
      var _identifiers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86885);
      var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
      var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12559);
      var _match_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17667);
      var _meaning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94924);
      var _rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39656);
      var _sections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23857);
      var _summary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56653);
      var _words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2800);
      const LIKENESSES = ["same", "reworded", "longer", "shorter", "different"];
      const TELLING_TYPES = /* @__PURE__ */ new Set(["password", "file"]);
      function storedName(label, query) {
        if (/\d/.test(query.name?.text ?? ""))
          return (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(label);
        return maskNumbers((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(label));
      }
      function storedPlace(node, index) {
        const place = (0, _sections_js__WEBPACK_IMPORTED_MODULE_5__.fW)(node, index);
        return place && (place.startsWith("(") ? place : maskNumbers((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(place)));
      }
      function storedType({ type }) {
        return type && TELLING_TYPES.has(type) ? type : void 0;
      }
      function identifierOf(node, kind) {
        if (kind === "href")
          return (0, _identifiers_js__WEBPACK_IMPORTED_MODULE_8__.$)(node.href);
        return kind === "testid" ? node.testId : kind === "field" ? node.fieldName : node.id;
      }
      function sharedIdentifiers(node, locators) {
        return locators.flatMap((locator) => {
          if (locator.by === "sentence" || locator.by === "position" || locator.by === "name" || locator.by === "label")
            return [];
          return identifierOf(node, locator.by) === locator.value ? locator.by : [];
        });
      }
      function isSameSort(node, { role, type }) {
        if (storedType(node) !== type)
          return false;
        if (node.role === role)
          return true;
        const was = { role };
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.H9)(was))
          return (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.H9)(node) && role.includes("radio") === node.role.includes("radio");
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.mB)(was))
          return (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.mB)(node);
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.OW)(was))
          return (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.OW)(node) || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.mB)(node);
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.M9)(was))
          return (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.M9)(node) || node.clickable === true && node.role !== "heading" && !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(node);
        return !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(was) && !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(node) && node.role !== "heading";
      }
      function likenessTo(node, fingerprint, { query, index }) {
        const labels = index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_1__.PC, node).filter(({ cost }) => cost < 1).map(({ text }) => storedName(text, query));
        const names = [fingerprint.name, fingerprint.was].filter((name) => name !== void 0);
        if (labels.length === 0 || names.length === 0)
          return void 0;
        const shown = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(node) ? "" : storedName(index.textOf(node, 60), query);
        if (shown && shown !== labels[0] && names.every((name) => statesOtherDeed(name, shown)))
          return "different";
        const found = names.flatMap((name) => labels.map((label) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.HK)(name, label)));
        return LIKENESSES.find((likeness) => found.includes(likeness));
      }
      function statesOtherDeed(before, after) {
        const said = (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)(before));
        return (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.HK)(before, after) === "different" && (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)(after)).some((word) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.z)(word) && !/^\d/.test(word) && !said.includes(word));
      }
      function wordsShownBy(node, index) {
        const icons = index.subtreeOf(node).flatMap((inner) => [...inner.classes ?? [], inner.testId ?? ""]).flatMap(_words_js__WEBPACK_IMPORTED_MODULE_7__.ju);
        return (0, _labels_js__WEBPACK_IMPORTED_MODULE_1__.CH)(node, index) ?? icons.filter((word) => !/^(?:default|lock|block|show|only)$/.test(word)).join(" ");
      }
      function findObjection(node, grounding, asking) {
        const { fingerprint } = grounding;
        if (!isSameSort(node, fingerprint))
          return `it is not a ${fingerprint.type ?? fingerprint.role}`;
        if (isInDialog(node, asking.index) !== (fingerprint.dialog ?? false))
          return `it is ${fingerprint.dialog ? "not " : ""}in a dialog`;
        if (stoodBeside(node, fingerprint, asking))
          return "it was already there, beside the target";
        if (fingerprint.row === "exact" && !isInExactRow(node, asking))
          return "it is in another row";
        const place = storedPlace(node, asking.index);
        return isElsewhere(node, place, grounding, asking.index) ? `it is in another section${place ? `, ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_6__.hD)(place)}` : ""}` : void 0;
      }
      function isInDialog(node, index) {
        return index.closest(node, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.FA) !== void 0;
      }
      function neighbourKey(node, { query, index }) {
        const label = (0, _labels_js__WEBPACK_IMPORTED_MODULE_1__.CH)(node, index);
        return label && `${node.role} ${storedName(label, query)}`;
      }
      function neighboursOf(node, index) {
        const controls = index.memo(visibleControls, index.tree.root);
        const at = controls.indexOf(node);
        return at < 0 ? [] : [controls[at - 1], controls[at + 1]].filter((other) => other !== void 0);
      }
      function namesRow(asking) {
        const { containing, relations = [] } = asking.query;
        return containing !== void 0 || relations.some((relation) => rowWordsOf(relation, asking));
      }
      function isInExactRow(node, asking) {
        const { query, index } = asking;
        if (query.containing && !(0, _match_js__WEBPACK_IMPORTED_MODULE_2__.Rl)(node, query.containing, index))
          return false;
        return (query.relations ?? []).every((relation) => {
          const containing = rowWordsOf(relation, asking);
          return !containing || (0, _match_js__WEBPACK_IMPORTED_MODULE_2__.EF)(relation, asking).some((anchor) => (0, _match_js__WEBPACK_IMPORTED_MODULE_2__.Rl)(anchor, containing, index));
        });
      }
      function rowWordsOf(relation, asking) {
        const { containing, name } = relation.anchor;
        const isInRow = (anchor) => !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(anchor) && (0, _rows_js__WEBPACK_IMPORTED_MODULE_4__.OB)(anchor, asking.index) !== void 0;
        return containing ?? (name && (0, _match_js__WEBPACK_IMPORTED_MODULE_2__.EF)(relation, asking).some(isInRow) ? { ...name, quoted: false } : void 0);
      }
      function stoodBeside(node, fingerprint, asking) {
        const label = (0, _labels_js__WEBPACK_IMPORTED_MODULE_1__.CH)(node, asking.index);
        if (!label)
          return false;
        const name = storedName(label, asking.query);
        const closeness = (other) => LIKENESSES.indexOf(other ? (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.HK)(other, name) : "different");
        const own = closeness(fingerprint.name);
        return (fingerprint.beside ?? []).some((key) => {
          const [role = "", ...words] = key.split(" ");
          const theirs = closeness(words.join(" "));
          if (LIKENESSES[theirs] === "different" || !isSameSort(node, { role, type: storedType(node) }))
            return false;
          return theirs < own || theirs === own && (own > 0 || node.role === role && role !== fingerprint.role);
        });
      }
      function isElsewhere(node, place, { fingerprint, locators }, index) {
        if (place === fingerprint.in)
          return false;
        if (fingerprint.notIn?.includes(place ?? "(page)"))
          return true;
        if (!fingerprint.in || sharedIdentifiers(node, locators).length > 0)
          return false;
        const homes = (0, _sections_js__WEBPACK_IMPORTED_MODULE_5__.Ks)(index).filter(({ title }) => maskNumbers((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(title)) === fingerprint.in);
        const at = index.placeOf(node);
        if (homes.length > 0)
          return !homes.some(({ from, to }) => from <= at && at <= to);
        const named = index.elements.filter((area) => area.visible && !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(area) && area.role !== "heading" && area.children.length > 0 && area.name === fingerprint.in);
        return named.length > 0 && !named.some((area) => index.contains(area, node));
      }
      function visibleControls(_root, index) {
        return index.elements.filter((node) => node.visible && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(node));
      }
      function maskNumbers(text) {
        return text.replace(/\d+(?:[.,:/-]\d+)*/g, "#");
      }
    })
  ),
  /***/
  478: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Od: () => (
          /* binding */
          scopeOf
        ),
        /* harmony export */
        _j: () => (
          /* binding */
          candidatesFor
        ),
        /* harmony export */
        hz: () => (
          /* binding */
          peersOf
        ),
        /* harmony export */
        x5: () => (
          /* binding */
          locate
        )
        /* harmony export */
      });
      var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85905);
      var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12559);
      var _match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17667);
      function locate(locator, fingerprint, asking) {
        if (locator.by === "sentence") {
          const options = (asking.query.anyOf ?? [asking.query]).map((query) => ({ ...asking, query }));
          return options.map((option) => (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.sc)((0, _match_js__WEBPACK_IMPORTED_MODULE_3__.HD)(option), option)).find((nodes) => nodes.length > 0) ?? [];
        }
        const scope = scopeOf(asking);
        const pool = candidatesFor(asking);
        if (locator.by === "position") {
          const peers = peersOf(fingerprint, asking);
          return peers.length === locator.of ? peers.slice(locator.at - 1, locator.at) : [];
        }
        const { by, value } = locator;
        const passes = (node) => {
          if (by !== "name" && by !== "label")
            return (0, _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__.xP)(node, by) === value;
          const label = node.role === fingerprint.role ? (0, _labels_js__WEBPACK_IMPORTED_MODULE_2__.CH)(node, asking.index) : void 0;
          return label !== void 0 && (0, _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__.Rs)(label, asking.query) === value;
        };
        const found = (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.ap)(pool.filter(passes), scope);
        const innermost = found.filter((node, at) => !found[at + 1] || !asking.index.contains(node, found[at + 1]));
        return (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.sc)((0, _match_js__WEBPACK_IMPORTED_MODULE_3__.EH)(innermost, scope), scope);
      }
      function peersOf(fingerprint, asking) {
        const sameRole = candidatesFor(asking).filter(({ role }) => role === fingerprint.role);
        if (sameRole.length > MOST_PEERS)
          return [];
        return (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.ap)(sameRole, scopeOf(asking)).filter((node) => (0, _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__.t4)(node, asking.index) === fingerprint.in);
      }
      function candidatesFor({ index, intent }) {
        return index.elements.filter((node) => node.visible || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.Wo)(node) && (intent !== "read" || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node)));
      }
      function scopeOf(asking) {
        const { selector: _selector, name: _name, ...query } = asking.query;
        return { ...asking, query };
      }
      const MOST_PEERS = 40;
    })
  ),
  /***/
  73281: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        C: () => (
          /* binding */
          whereabouts
        ),
        /* harmony export */
        g: () => (
          /* binding */
          explainMiss
        )
        /* harmony export */
      });
      var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
      var _intent_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98795);
      var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12559);
      var _match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17667);
      var _modal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(47620);
      var _role_fit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2786);
      var _rows_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39656);
      var _sections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23857);
      var _summary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56653);
      var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(25197);
      const MOST_SHOWN = 3;
      const LEAST_LIKENESS = 0.5;
      function explainMiss(asking) {
        const { query, index, intent } = asking;
        const sought = (0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.L3)(query);
        const behind = (0, _intent_js__WEBPACK_IMPORTED_MODULE_9__.v)(intent) ? (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.HD)({ ...asking, intent: "value" }).find((node) => (0, _modal_js__WEBPACK_IMPORTED_MODULE_10__.Q)(node, index)) : void 0;
        const blockedBy = behind && (0, _modal_js__WEBPACK_IMPORTED_MODULE_10__.Q)(behind, index);
        if (behind && blockedBy)
          return { message: `The ${sought} is behind the ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.Ow)(blockedBy, index)}.`, nearest: [behind], blockedBy };
        const lost = query.relations?.find((relation) => (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.EF)(relation, asking).length === 0);
        if (lost)
          return explainMiss({ ...asking, query: lost.anchor, intent: "scope" });
        const others = query.ordinal || query.relations || query.region ? (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.HD)({
          ...asking,
          query: {
            ...query,
            ordinal: void 0,
            relations: query.ordinal ? query.relations : void 0,
            region: void 0
          }
        }) : [];
        if (query.ordinal && others.length > 0)
          return {
            message: `Found no ${sought}: there ${others.length === 1 ? "is" : "are"} only ${others.length}.`,
            nearest: others.slice(-1)
          };
        const nearest = (others.length > 0 ? others : nearestTo(asking)).slice(0, MOST_SHOWN);
        const list = nearest.map((node) => `${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.Ow)(node, index)}${whereabouts(node, index)}${node.visible || node.reachable && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) ? "" : " (not visible)"}`);
        return { message: `Found no ${sought}.${list.length > 0 ? ` Nearest: ${list.join("; ")}.` : ""}`, nearest };
      }
      function whereabouts(node, index) {
        const row = (0, _rows_js__WEBPACK_IMPORTED_MODULE_5__.sm)(index.parentOf(node) ?? node, index);
        const own = index.textOf(node);
        const piece = row && (0, _labels_js__WEBPACK_IMPORTED_MODULE_2__.Xe)(row, index).find((text) => text !== own && text !== index.textOf(row) && text !== node.name);
        if (piece)
          return ` in the row ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.hD)(piece)}`;
        const place = (0, _sections_js__WEBPACK_IMPORTED_MODULE_6__.fW)(node, index);
        if (!place)
          return "";
        return place.startsWith("(") ? ` in the ${place.slice(1, -1)}` : ` in ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.hD)(place)}`;
      }
      function nearestTo(asking) {
        const { query, index } = asking;
        const wanted = (0, _text_js__WEBPACK_IMPORTED_MODULE_8__.j7)((query.name ?? query.containing)?.text ?? "").toLowerCase();
        if (!wanted)
          return [];
        const likeness = (label) => {
          const text = label.toLowerCase();
          if (text.includes(wanted) || text.length > 2 && wanted.includes(text))
            return 0.6 + 0.4 * Math.min(text.length, wanted.length) / Math.max(text.length, wanted.length);
          return text.length > wanted.length * 2 ? 0 : 1 - (0, fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(text, wanted) / Math.max(text.length, wanted.length);
        };
        const scored = index.elements.flatMap((node) => {
          const fits = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.Wo)(node) && (0, _role_fit_js__WEBPACK_IMPORTED_MODULE_4__.W)(node, asking) === 0;
          const score = Math.max(0, ...index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_2__.PC, node).map(({ text }) => likeness(text)));
          if (score < LEAST_LIKENESS)
            return fits && (query.role || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) && asking.intent !== "click" && asking.intent !== "read") && ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) || query.containing) ? [{ node, score: score / 2 }] : [];
          return [{ node, score: score + (fits ? 0.2 : 0) + ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) || node.role === "heading" ? 0.1 : 0) }];
        });
        scored.sort((a, b) => b.score - a.score || index.placeOf(a.node) - index.placeOf(b.node));
        const floor = (scored[0]?.score ?? 0) >= LEAST_LIKENESS ? LEAST_LIKENESS : 0;
        const nearest = [];
        for (const { node, score } of scored) {
          if (score < floor || nearest.length === MOST_SHOWN)
            break;
          if (!nearest.some((other) => index.contains(other, node) || index.contains(node, other)))
            nearest.push(node);
        }
        return nearest;
      }
    })
  ),
  /***/
  56653: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        L3: () => (
          /* binding */
          summariseQuery
        ),
        /* harmony export */
        Ow: () => (
          /* binding */
          summariseIn
        ),
        /* harmony export */
        fS: () => (
          /* binding */
          summarise
        ),
        /* harmony export */
        hD: () => (
          /* binding */
          quote
        )
        /* harmony export */
      });
      var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12559);
      var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23857);
      var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25197);
      const LONGEST = 60;
      const ROLE_NAMES = {
        textbox: "field",
        searchbox: "search field",
        spinbutton: "number field",
        combobox: "dropdown",
        listitem: "item",
        img: "image",
        generic: "text"
      };
      const PREPOSITIONS = {
        inside: "in",
        near: "next to",
        above: "above",
        below: "below",
        leftOf: "left of",
        rightOf: "right of"
      };
      function summariseIn(node, index) {
        return summarise({ ...node, name: node.name || ((0, _sections_js__WEBPACK_IMPORTED_MODULE_1__.B7)(node, index)[0] ?? (0, _labels_js__WEBPACK_IMPORTED_MODULE_0__.CH)(node, index)) });
      }
      function summarise(node) {
        const words = node.name || node.label || node.placeholder || (0, _text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(node) || node.title;
        if (words)
          return `${roleName(node.role)} ${quote(words)}`;
        const handle = node.id ? `#${node.id}` : node.testId ?? node.fieldName ?? node.classes?.map((name) => `.${name}`)[0];
        return [node.role === "generic" ? node.tag ?? "element" : roleName(node.role), handle].filter(Boolean).join(" ");
      }
      function summariseQuery(query) {
        if (query.anyOf)
          return query.anyOf.map(summariseQuery).join(" or ");
        const { name, selector, containing, ordinal, pronoun, relations = [] } = query;
        return [
          pronoun === "focused" && "focused",
          name && (name.quoted ? `"${name.text}"` : name.text),
          query.noun ?? query.role ?? (!name && !selector && "element"),
          selector?.value,
          ordinal && (ordinal > 0 ? `number ${ordinal}` : `number ${-ordinal} from the end`),
          containing && `containing "${containing.text}"`,
          ...relations.map(({ kind, anchor }) => `${PREPOSITIONS[kind]} the ${summariseQuery(anchor)}`)
        ].filter(Boolean).join(" ");
      }
      function roleName(role) {
        return ROLE_NAMES[role] ?? role;
      }
      function quote(text) {
        return `"${text.length > LONGEST ? `${text.slice(0, Math.max(0, text.lastIndexOf(" ", LONGEST)))}\u2026` : text}"`;
      }
    })
  ),
  /***/
  51811: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        t: () => (
          /* binding */
          slugOf
        )
        /* harmony export */
      });
      const LONGEST = 60;
      function slugOf(name, keep = "start") {
        const letters = [...(name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-")];
        return (keep === "start" ? letters.slice(0, LONGEST) : letters.slice(-LONGEST)).join("").replace(/^-|-$/g, "");
      }
    })
  ),
  /***/
  43382: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        I1: () => (
          /* binding */
          CONCERNS
        ),
        /* harmony export */
        VV: () => (
          /* binding */
          judgeToast
        ),
        /* harmony export */
        WA: () => (
          /* binding */
          judgeDialog
        ),
        /* harmony export */
        _G: () => (
          /* binding */
          judgeDownload
        ),
        /* harmony export */
        dX: () => (
          /* binding */
          judgeTab
        ),
        /* harmony export */
        u7: () => (
          /* binding */
          judgeHealth
        ),
        /* harmony export */
        vS: () => (
          /* binding */
          judgeScript
        )
        /* harmony export */
      });
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
      var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25197);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28304);
      var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33839);
      var _ignore_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35507);
      var _steps_navigate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45194);
      var _steps_remember_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58246);
      var _finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47514);
      var _reading_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83527);
      var _tone_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(15467);
      const CONCERNS = {
        js: "JavaScript error",
        hydration: "Hydration error",
        console: "Console error",
        alerts: "Error alert",
        requests: "Failed request"
      };
      const judgeToast = ({ text }, hearing) => {
        const { turn, tree, negated } = hearing;
        return judgeShown("A toast", noticesOf(turn.stage, tree, "toast", !negated), text, hearing);
      };
      const judgeDialog = ({ text }, hearing) => {
        const { turn, tree, negated } = hearing;
        const { dialogs, marks } = turn.stage;
        const drawn = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(tree).elements.filter((node) => node.visible && (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.FA)(node));
        const answered = dialogs.slice(marks.dialogs).flatMap((one) => negated && one.byStep ? [] : [one.text]);
        return judgeShown("A dialog", [...drawn.map(_locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6), ...answered], text, hearing);
      };
      const judgeDownload = async ({ name, content }, hearing) => {
        const { stage } = hearing.turn;
        const recent = (0, _steps_navigate_js__WEBPACK_IMPORTED_MODULE_6__.mN)(stage).downloads().slice(stage.marks.downloads);
        const isNamed = (file) => !name || (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.JB)(file, name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains");
        const named = recent.filter((download) => isNamed(download.name));
        const files = await Promise.all(named.map((download) => download.content()));
        const found = files.some((file) => file && (!content || (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Fm)(file.toString("utf8"), content)));
        const truth = found || hearing.negated && files.some((file) => !file);
        if (found)
          stage.noteChecked();
        const subject = ["A file", name && `named "${name.text}"`, content && `holding "${content.text}"`].filter(Boolean);
        const actual = () => recent.map((download) => download.name).join(", ") || "no download";
        return (0, _finding_js__WEBPACK_IMPORTED_MODULE_8__.vi)(truth, hearing, { subject: subject.join(" "), claim: "be downloaded", actual });
      };
      const judgeTab = async ({ text }, hearing) => {
        const { stage } = hearing.turn;
        const opened = (await (0, _steps_navigate_js__WEBPACK_IMPORTED_MODULE_6__.mN)(stage).tabs()).filter(({ serial }) => serial > stage.marks.tabs);
        const texts = await Promise.all(opened.map(async (tab) => {
          const seen = text && await tab.snapshot();
          return `${tab.title} ${tab.url} ${seen ? (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(seen.root) : ""}`;
        }));
        const finding = judgeShown("A new tab", texts, text, hearing, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.JB);
        if (finding.holds && !hearing.negated)
          stage.noteChecked();
        return finding;
      };
      const judgeHealth = ({ concerns, ignore = [] }, { turn: { stage }, tree }) => {
        const alerts = noticesOf(stage, tree, "error", true).map((message) => ({ concern: "alerts", message }));
        const wanted = concerns.includes("js") ? [...concerns, "hydration"] : concerns;
        const faults = [...stage.driver.health(), ...alerts].filter(({ concern }) => wanted.includes(concern)).filter(({ message }) => !(0, _ignore_js__WEBPACK_IMPORTED_MODULE_5__.p)(message, [...ignore, ...stage.settings.ignore]));
        const lines = [...new Set(faults.map(({ concern, message }) => `${CONCERNS[concern]}: ${(0, _reading_js__WEBPACK_IMPORTED_MODULE_9__.Kb)(message)}`))];
        const problem = {
          message: `${lines[0]}${lines.length > 1 ? ` (and ${lines.length - 1} more)` : ""}`,
          expected: `no ${concerns.map((concern) => CONCERNS[concern].replace(/^[^J]/, (x) => x.toLowerCase())).join(", no ")}`,
          actual: lines.slice(0, 10).join("\n"),
          hint: 'To pass over one that is known, list some of its text under "ignore" in the frontmatter or the config.'
        };
        return { holds: lines.length === 0, byAbsence: true, final: lines.length > 0, explain: () => problem };
      };
      const judgeScript = async ({ code }, hearing) => {
        try {
          const value = await (0, _steps_remember_js__WEBPACK_IMPORTED_MODULE_7__._3)(hearing.turn, code);
          const actual = () => JSON.stringify(value) ?? "undefined";
          return (0, _finding_js__WEBPACK_IMPORTED_MODULE_8__.vi)(Boolean(value), hearing, { subject: "What the JavaScript gives", claim: "be true", actual });
        } catch (error) {
          if (error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_4__.p)
            return (0, _finding_js__WEBPACK_IMPORTED_MODULE_8__.JM)(error.message);
          throw error;
        }
      };
      function judgeShown(what, texts, text, hearing, matches = _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Fm) {
        const truth = texts.some((shown) => !text || matches(shown, text));
        const actual = () => [...new Set(texts)].map(_reading_js__WEBPACK_IMPORTED_MODULE_9__.Kb).join("\n") || "none";
        return (0, _finding_js__WEBPACK_IMPORTED_MODULE_8__.vi)(truth, hearing, { subject: text ? `${what} saying "${text.text}"` : what, claim: "be shown", actual });
      }
      function noticesOf(stage, tree, kind, alsoGone) {
        const notices = stage.driver.browsing?.notices();
        if (!notices) {
          const query = kind === "toast" ? { role: "toast" } : { role: "alert", noun: "error message" };
          return (0, _locate_find_js__WEBPACK_IMPORTED_MODULE_0__.JW)(query, tree).map(_locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6);
        }
        const all = [...notices.showing, ...alsoGone ? notices.seen.slice(stage.marks.notices) : []];
        const live = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(tree).elements.filter((node) => node.visible && node.role === "alert" && (kind === "toast" || (0, _tone_js__WEBPACK_IMPORTED_MODULE_10__.Fg)(node) === "error"));
        return [
          ...all.filter((notice) => notice.kind === kind).map(({ text }) => text),
          ...live.map(_locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6).filter(Boolean)
        ];
      }
    })
  ),
  /***/
  47514: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        F: () => (
          /* binding */
          COMPARISONS
        ),
        /* harmony export */
        JM: () => (
          /* binding */
          cannotTell
        ),
        /* harmony export */
        _B: () => (
          /* binding */
          claimOf
        ),
        /* harmony export */
        vi: () => (
          /* binding */
          weigh
        )
        /* harmony export */
      });
      const MATCHES = {
        contains: "contain",
        equals: "be",
        startsWith: "start with",
        endsWith: "end with",
        matches: "match"
      };
      const COMPARISONS = {
        eq: { words: "", test: (actual, wanted) => actual === wanted },
        gt: { words: "more than ", test: (actual, wanted) => actual > wanted },
        gte: { words: "at least ", test: (actual, wanted) => actual >= wanted },
        lt: { words: "less than ", test: (actual, wanted) => actual < wanted },
        lte: { words: "at most ", test: (actual, wanted) => actual <= wanted }
      };
      function weigh(truth, { negated }, words) {
        const expected = `${negated ? "not " : ""}${words.claim}`;
        const verb = words.claim.startsWith("be ") ? "is" : "does";
        return {
          holds: truth !== negated,
          byAbsence: negated,
          explain: () => ({
            message: `${words.subject} should ${expected}, and it ${verb}${negated ? "" : " not"}.`,
            expected: expected.replace(/^(not )?be /, "$1"),
            actual: words.actual(),
            nearest: negated ? void 0 : words.nearest?.()
          })
        };
      }
      function cannotTell(message, hint) {
        return { holds: void 0, explain: () => ({ message, hint }) };
      }
      function claimOf(match, { text }) {
        return `${MATCHES[match]} "${text}"`;
      }
    })
  ),
  /***/
  83527: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $E: () => (
          /* binding */
          contentOf
        ),
        /* harmony export */
        J9: () => (
          /* binding */
          nearestTexts
        ),
        /* harmony export */
        Kb: () => (
          /* binding */
          excerpt
        ),
        /* harmony export */
        Kv: () => (
          /* binding */
          findReadable
        ),
        /* harmony export */
        L4: () => (
          /* binding */
          stateOf
        ),
        /* harmony export */
        P3: () => (
          /* binding */
          isCollection
        ),
        /* harmony export */
        Po: () => (
          /* binding */
          numberIn
        ),
        /* harmony export */
        S3: () => (
          /* binding */
          itemsOf
        ),
        /* harmony export */
        c3: () => (
          /* binding */
          listOf
        )
        /* harmony export */
      });
      var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2266);
      var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74842);
      var _locate_rows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39656);
      var _locate_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56653);
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25197);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28304);
      var _pronouns_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55581);
      const ITEM_ROLES = /* @__PURE__ */ new Set(["listitem", "option", "row", "menuitem", "tab"]);
      function findReadable(query, tree) {
        const found = (0, _pronouns_js__WEBPACK_IMPORTED_MODULE_7__.z7)(query, tree, "value");
        const nodes = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
        if (nodes.length > 0 && nodes.every((node) => node.visible))
          return found;
        const read = (0, _pronouns_js__WEBPACK_IMPORTED_MODULE_7__.z7)(query, tree, "read");
        const area = read.outcome === "none" ? (0, _pronouns_js__WEBPACK_IMPORTED_MODULE_7__.z7)(query, tree, "scope") : read;
        return area.outcome === "none" || area.outcome === "one" && !area.node.visible ? read : area;
      }
      function contentOf(node) {
        if ((0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__.dt)(node) && !(0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__.H9)(node))
          return node.value ?? (node.tag === "input" ? "" : (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_5__.Q6)(node));
        return (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_5__.Q6)(node) || (node.value ?? node.name ?? "");
      }
      function stateOf(node) {
        if ((0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__.H9)(node))
          return node.checked === true;
        const [, yes, no] = /^(?:(yes|true|on)|(no|false|off))$/i.exec(contentOf(node)) ?? [];
        return yes ? true : no ? false : void 0;
      }
      function listOf(query, tree) {
        const found = (0, _locate_find_js__WEBPACK_IMPORTED_MODULE_1__.JW)(query, tree);
        const [only] = found;
        if (!only || found.length > 1)
          return found.map(contentOf);
        if (only.options)
          return only.options.map(({ label }) => label);
        const items = itemsOf(only, tree);
        return (items.length > 0 || isCollection(only) ? items : found).map(contentOf);
      }
      function isCollection(node) {
        return (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__.bI)(node) || ["list", "listbox", "menu", "rowgroup"].includes(node.role);
      }
      function itemsOf(node, tree) {
        const isHeading = (row) => row.children.some(({ role }) => role === "columnheader");
        return (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__.q)(tree).subtreeOf(node).filter((item) => item !== node && item.visible && ITEM_ROLES.has(item.role) && !isHeading(item)).filter((item) => !(0, _locate_rows_js__WEBPACK_IMPORTED_MODULE_3__.yx)(item, (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__.q)(tree)));
      }
      function numberIn(text) {
        const [, sign, digits] = new RegExp("(?:(?<![\\p{L}\\p{N}])(-)\\p{Sc}?)?(\\d+(?:[.,]\\d+)*|\\.\\d+)", "u").exec((0, _locate_text_js__WEBPACK_IMPORTED_MODULE_5__.j7)(text)) ?? [];
        if (digits === void 0)
          return void 0;
        const decimalComma = /,(?:\d\d?|\d{4,})$|\.\d{3},\d+$/.test(digits) || /^\d{1,3}(?:\.\d{3}){2,}$/.test(digits);
        const value = Number(decimalComma ? digits.replaceAll(".", "").replace(",", ".") : digits.replaceAll(",", ""));
        return Number.isNaN(value) ? void 0 : sign ? -value : value;
      }
      function nearestTexts(wanted, within, tree) {
        const index = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__.q)(tree);
        const sought = (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_5__.j7)(wanted).toLowerCase();
        const wordCount = sought.split(" ").length;
        const gapOf = (text) => {
          const line = text.toLowerCase();
          if (line.includes(sought))
            return 0;
          const words = line.split(" ");
          const stretches = words.map((_, at) => words.slice(at, at + wordCount).join(" "));
          return Math.min(...stretches.map((stretch) => (0, fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(stretch, sought))) / Math.max(1, sought.length);
        };
        const lines = index.subtreeOf(within).filter(({ role, name }) => role === "text" && name?.trim()).map((run) => run.visible ? { text: index.lineOf(run), note: "" } : { text: run.name ?? "", note: " (hidden)" }).filter(({ text }) => text.length < 300).map((line) => ({ ...line, gap: gapOf(line.text) })).filter(({ gap }) => gap < 0.5).sort((a, b) => a.gap - b.gap);
        return [...new Set(lines.map(({ text, note }) => (0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_4__.hD)(text) + note))].slice(0, 3);
      }
      function excerpt(text) {
        return text.length <= 300 ? text : `${text.slice(0, Math.max(0, text.lastIndexOf(" ", 300)))} \u2026`;
      }
    })
  ),
  /***/
  15467: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Fg: () => (
          /* binding */
          markOf
        ),
        /* harmony export */
        Hl: () => (
          /* binding */
          doubtTone
        ),
        /* harmony export */
        lV: () => (
          /* binding */
          boxesAround
        ),
        /* harmony export */
        n: () => (
          /* binding */
          shownToneOf
        ),
        /* harmony export */
        pq: () => (
          /* binding */
          wordedToneOf
        )
        /* harmony export */
      });
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
      var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56653);
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25197);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28304);
      var _locate_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2800);
      const MARKS = [
        ["success", /\b(?:success|positive)\b/],
        ["error", /\b(?:error|err|danger|invalid|failure|failed|negative|critical|destructive)\b/],
        ["warning", /\b(?:warn|warning|caution)\b/],
        ["aside", /\b(?:hint|help|helper|helptext|muted|info|description)\b/]
      ];
      const TINTS = { red: "error", amber: "warning", green: "success" };
      const NAMES = { error: "an error", warning: "a warning", success: "a success message" };
      const SOUNDS_FAILED = /(?<!\b(?:no|0|without) )\b(?:errors?|fail\w*|invalid|incorrect|wrong|unable|denied|forbidden|unauthori[sz]ed|declined|rejected|expired|locked|missing|sorry|oops|warning)\b/i;
      const SOUNDS_STRICT = /\b(?:required|already|too|cannot|not)\b|n't\b/i;
      const SOUNDS_GOOD = /\b(?:success\w*|saved|thanks?|welcome|congratulations|created|updated|added|sent|completed?)\b/i;
      const MOST_AROUND = 200;
      async function doubtTone(condition, hearing) {
        const { tone } = condition;
        const target = condition.is === "toast" ? void 0 : condition.target;
        const text = condition.is === "visible" ? target?.name : condition.text;
        if (!tone || !text)
          return void 0;
        const { tree } = hearing;
        const index = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        const found = target ? (0, _locate_find_js__WEBPACK_IMPORTED_MODULE_0__.JW)(target, tree, condition.is === "text" ? "scope" : "read") : [];
        const areas = found.some((area) => (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.Cz)(area, text)) ? found : [tree.root];
        const holders = areas.flatMap((area) => holdersOf(text, area));
        const looks = await Promise.all(holders.map((holder2) => objectTo(holder2, tone, text, hearing)));
        const [holder, look] = [holders[0], looks[0]];
        if (!holder || looks.includes(void 0))
          return void 0;
        return {
          holds: false,
          explain: () => ({
            message: `"${text.text}" should be shown as ${NAMES[tone]}, and it is ${look}.`,
            actual: (0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS)(index.closest(holder, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0) ?? holder),
            hint: `If any text will do, write: Verify "${text.text}" is visible.`
          })
        };
      }
      function holdersOf(text, node) {
        if (!node.visible || node.role === "text" && node.inline || !(0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.Cz)(node, text))
          return [];
        const inner = node.children.flatMap((child) => holdersOf(text, child));
        return inner.length > 0 ? inner : [node];
      }
      async function objectTo(holder, tone, text, hearing) {
        const index = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(hearing.tree);
        const { browsing } = hearing.turn.stage.driver;
        const boxes = boxesAround(holder, index);
        const marks = boxes.map(markOf);
        const isCaption = boxes.some((box) => (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(box) || box.tag === "label" || box.role === "columnheader");
        if (isCaption && !marks.some((mark, at) => mark && (at === 0 || !boxes.slice(0, at).some(isLabel))))
          return "a label";
        const shown = await shownToneOf(boxes, hearing);
        if (shown)
          return shown === "success" === (tone === "success") ? void 0 : `shown as ${NAMES[shown]}`;
        const words = index.textOf(holder);
        const isBad = SOUNDS_FAILED.test(words) || SOUNDS_STRICT.test(words);
        if (tone === "success")
          return isBad && !SOUNDS_GOOD.test(words) ? "worded as an error" : void 0;
        if (wordedToneOf(words) === "success")
          return "worded as a success";
        const isAnnounced = !browsing || boxes.some(({ role }) => role === "alert" || role === "alertdialog");
        const arrival = arrivalOf(holder, text, hearing);
        const isInstruction = marks.includes("aside") || arrival === "with its form" && !SOUNDS_FAILED.test(words);
        return arrival === "alone" || (isBad || isAnnounced) && !isInstruction ? void 0 : "plain text that answers no step";
      }
      async function shownToneOf(boxes, { turn }) {
        const marked = boxes.map(markOf).find((mark) => mark !== void 0 && mark !== "aside");
        if (marked)
          return marked;
        const tints = await Promise.all(boxes.map((box) => turn.stage.driver.browsing?.tint(box)));
        return tints.map((tint) => tint && TINTS[tint]).find(Boolean);
      }
      function wordedToneOf(words) {
        if (!SOUNDS_GOOD.test(words))
          return SOUNDS_FAILED.test(words) ? "error" : void 0;
        return SOUNDS_FAILED.test(words) || SOUNDS_STRICT.test(words) ? void 0 : "success";
      }
      function boxesAround(holder, index) {
        const longest = index.textOf(holder).length + MOST_AROUND;
        const outer = index.ancestorsOf(holder);
        const stop = outer.findIndex((box) => /^(?:body|main|form|html)$/.test(box.tag ?? "") || !index.textOf(box, longest));
        return [holder, ...outer.slice(0, stop < 0 ? void 0 : stop)];
      }
      function markOf({ classes = [], id: id2, testId }) {
        const markIn = (names) => {
          const words = names.flatMap((name) => name && !name.includes(":") ? (0, _locate_words_js__WEBPACK_IMPORTED_MODULE_5__.ju)(name) : []).join(" ");
          return MARKS.find(([, sign]) => sign.test(words))?.[0];
        };
        return markIn(classes) ?? markIn([id2, testId]);
      }
      function isLabel({ tag }) {
        return tag === "label";
      }
      function arrivalOf(holder, text, { tree, turn }) {
        const pathOf = (url = "") => url.replace(/[?#].*/, "");
        const without = turn.stage.earlier.filter(({ url, root }) => pathOf(url) === pathOf(tree.url) && !(0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.Cz)(root, text));
        if (without.length === 0)
          return void 0;
        const index = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        const fieldsIn = (box) => index.subtreeOf(box).filter((node) => node.visible && (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node));
        const [fields] = index.ancestorsOf(holder).map(fieldsIn).filter(({ length }) => length > 0);
        const hadFields = (screen) => screen.root.ref !== tree.root.ref || (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(screen).elements.some((old) => old.visible && fields?.some((field) => isSameField(field, old)));
        return !fields || without.some(hadFields) ? "alone" : "with its form";
      }
      function isSameField(field, old) {
        return old.ref === field.ref || (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(old) && !!field.name && old.name === field.name;
      }
    })
  ),
  /***/
  33839: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        f: () => (
          /* binding */
          fail
        ),
        /* harmony export */
        p: () => (
          /* binding */
          StepFailure
        )
        /* harmony export */
      });
      class StepFailure extends Error {
        problem;
        name = "StepFailure";
        constructor(problem) {
          super(problem.message);
          this.problem = problem;
        }
      }
      function fail(message, hint) {
        throw new StepFailure({ message, hint });
      }
    })
  ),
  /***/
  35507: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        p: () => (
          /* binding */
          isIgnored
        )
        /* harmony export */
      });
      var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
      function isIgnored(message, ignore) {
        return ignore.some((entry) => {
          if (entry.trim() === "")
            return false;
          if (message.toLowerCase().includes(entry.toLowerCase()))
            return true;
          const isPattern = /^\/.+\/[imsu]*$/.test(entry);
          return isPattern && (0, _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__.t)(message, entry);
        });
      }
    })
  ),
  /***/
  96183: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        $: () => (
          /* binding */
          Interpreter
        )
      });
      var result = __webpack_require__(28079);
      var find = __webpack_require__(2266);
      var locate_text = __webpack_require__(25197);
      var failure = __webpack_require__(33839);
      var poll = __webpack_require__(60208);
      var templates = __webpack_require__(10118);
      var use_element = __webpack_require__(60255);
      var tree_index = __webpack_require__(28304);
      ;
      function withoutCovered(tree) {
        return (0, tree_index.q)(tree).nodes.some(({ covered }) => covered) ? { ...tree, root: hideCovered(tree.root) } : void 0;
      }
      function withUnconfirmed(tree) {
        const hasAny = (0, tree_index.q)(tree).nodes.some(({ unconfirmed }) => unconfirmed);
        return hasAny ? { ...tree, root: showUnconfirmed(tree.root) } : void 0;
      }
      function showUnconfirmed(node) {
        const children = node.children.map(showUnconfirmed);
        const visible = node.visible || node.unconfirmed === true || children.some((child) => child.visible);
        return { ...node, children, visible };
      }
      function hideCovered(node) {
        if (node.covered)
          return { ...node, visible: false };
        const children = node.children.map(hideCovered);
        if (children.every((child, at) => child === node.children[at]))
          return node;
        return { ...node, children, visible: children.some(({ visible, name }) => visible && name !== " ") };
      }
      var captions = __webpack_require__(38418);
      var kinds = __webpack_require__(74842);
      var summary = __webpack_require__(56653);
      ;
      const CHIP = /chip|tag|token|item|choice|pill|(?:multi|single)-?value/i;
      const DEEPEST_INPUT = 3;
      function chipsOf(field, index) {
        if (field.role !== "combobox" || field.tag !== "input" || field.value)
          return [];
        const isBefore = (part) => index.lastPlaceOf(part) < index.placeOf(field);
        for (const outer of index.ancestorsOf(field).slice(0, DEEPEST_INPUT)) {
          const parts = index.subtreeOf(outer).filter(({ visible }) => visible);
          if (parts.some((part) => part !== field && ((0, kinds.dt)(part) || part.tag === "label")))
            break;
          const chips = parts.filter((part) => isBefore(part) && part.classes?.some((name) => CHIP.test(name)));
          const labels = chips.flatMap((chip) => {
            const text = index.textOf(chip).replace(/^[×✕]\s*|\s*[×✕]$/g, "");
            return text && !chips.some((other) => other !== chip && index.contains(other, chip)) ? [text] : [];
          });
          if (labels.length > 0)
            return labels;
        }
        return [];
      }
      function faceOf(dropdown, index) {
        const siblings = index.parentOf(dropdown)?.children.filter(({ role }) => role !== "text") ?? [];
        const next = dropdown.visible ? void 0 : siblings[siblings.indexOf(dropdown) + 1];
        return next && index.subtreeOf(next).find((node) => node.visible && !node.options && node.role === "combobox");
      }
      ;
      const FORMS = {
        date: /^\d{4}-\d\d-\d\d$/,
        time: /^\d\d:\d\d(?::\d\d)?$/,
        "datetime-local": /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?$/,
        month: /^\d{4}-\d\d$/,
        week: /^\d{4}-W\d\d$/
      };
      function isDateInput(type) {
        return type !== void 0 && Object.hasOwn(FORMS, type);
      }
      async function toInputValue(text, type, now = /* @__PURE__ */ new Date()) {
        const written = text.trim();
        if (written === "" || FORMS[type]?.test(written))
          return written;
        const { casual, GB } = await __webpack_require__.e(
          /* import() */
          1688
        ).then(__webpack_require__.bind(__webpack_require__, 11688));
        const [result2] = (/^\d\d?\.\d\d?\./.test(written) ? GB : casual).parse(written, now);
        const leftOver = result2 && written.replace(result2.text, "").replace(/\b(?:on|at|the)\b|[\s,.]/gi, "");
        if (!result2 || leftOver || result2.end)
          return void 0;
        const { start } = result2;
        const part = (name, width = 2) => `${start.get(name)}`.padStart(width, "0");
        const month = `${part("year", 4)}-${part("month")}`;
        const hasDay = start.isCertain("day") || start.isCertain("weekday");
        const hasTime = start.isCertain("hour") || /noon|midnight/i.test(written);
        const seconds = start.get("second") && /:\d\d:\d\d/.test(written) ? `:${part("second")}` : "";
        const [date, time] = [`${month}-${part("day")}`, `${part("hour")}:${part("minute")}${seconds}`];
        if (type === "month")
          return start.isCertain("month") ? month : void 0;
        if (type === "time")
          return hasTime ? time : void 0;
        if (!hasDay)
          return void 0;
        if (type === "week")
          return isoWeekOf(date);
        return type === "date" ? date : hasTime ? `${date}T${time}` : void 0;
      }
      function isoWeekOf(date) {
        const thursday = /* @__PURE__ */ new Date(`${date}T00:00Z`);
        thursday.setUTCDate(thursday.getUTCDate() + 4 - (thursday.getUTCDay() || 7));
        const year = thursday.getUTCFullYear();
        const week = Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / (7 * 864e5)) + 1;
        return `${year}-W${`${week}`.padStart(2, "0")}`;
      }
      var pronouns = __webpack_require__(55581);
      var resolve = __webpack_require__(60037);
      var steps_navigate = __webpack_require__(45194);
      var locate_asking = __webpack_require__(25542);
      var locate_labels = __webpack_require__(12559);
      var meaning = __webpack_require__(94924);
      var role_fit = __webpack_require__(2786);
      var words = __webpack_require__(2800);
      ;
      const BUSY_SIGN = /spinner|loader|loading|progress/i;
      const UNNAMED = ["dialog", "alert", "toast", "form", "table", "list", "menu", "image", "frame"];
      const LITERAL = ["row", "item", "cell", "option"];
      const AREAS = ["section", "navigation", "header", "footer", "heading", "text", "element"];
      const LINKING = (0, words.dD)("and or of for to in on with by from at");
      const TONES = (0, words.dD)("error success warning");
      const OWN_PURPOSE = /^(?:login|logout|register|search|filter|subscribe)$/;
      const SHORTEST_STEM = 5;
      function findLikely(target, tree) {
        const { name, role, noun = "" } = target;
        if (!name || name.quoted || !role || target.containing || target.selector || LITERAL.includes(role))
          return void 0;
        const index = (0, tree_index.q)(tree);
        const sort = { ...target, name: void 0, ordinal: void 0 };
        if (role === "element" && BUSY_SIGN.test(`${name.text} ${noun}`))
          return (0, find.nj)({ ...sort, noun: "spinner" }, tree)[0];
        const described = tellingWords((0, words.Z9)(name.text));
        const isOverlay = role === "dialog" || role === "alert" || role === "toast";
        const isTone = role !== "dialog" && isOverlay && described.every((word) => TONES.has(word));
        if (isTone)
          return void 0;
        if (isOverlay)
          return (0, find.nj)(sort, tree)[0];
        const isArea = UNNAMED.includes(role) || AREAS.includes(role);
        const byWords = (0, find.nj)(sort, tree).find((node) => wordsFor(node, role, index).some((own) => isArea ? overlaps(own, described, role) : abridges(own, described)));
        const isOfItsKind = UNNAMED.includes(role) || role === "element" && noun !== "" || /banner|drawer|side/.test(noun);
        const kin = isOfItsKind ? (0, find.JW)(sort, tree).find((node) => !isOther(node, described, index)) : void 0;
        const maySlide = role === "section" && /drawer|pane|side/.test(noun);
        return byWords ?? kin ?? (maySlide ? (0, find.JW)({ role: "dialog", relations: target.relations }, tree)[0] : void 0);
      }
      function fitsWell(query, tree) {
        const asking = { query, intent: "read", index: (0, tree_index.q)(tree), lenient: false };
        return (0, find.JW)(query, tree).some((node) => ((0, role_fit.W)(node, asking) ?? 0) < locate_asking.tZ && !isOtherSort(node, query));
      }
      function isOtherSort({ role }, query) {
        return query.role === "section" && /^(?:list|menu|navigation)$/.test(role);
      }
      function tellingWords(words2) {
        return (0, meaning.Pr)(words2).filter((word) => !LINKING.has(word));
      }
      function wordsFor(node, role, index) {
        const isWorded = role === "text" || role === "heading" || !AREAS.includes(role);
        const labels = index.memo(locate_labels.PC, node).filter(({ text }) => isWorded || text !== index.textOf(node));
        const identifiers = [node.id, node.testId].flatMap((name) => name ? [(0, words.ju)(name)] : []);
        return [...labels.map(({ text }) => (0, words.Z9)(text)), ...identifiers].map(tellingWords);
      }
      function overlaps(own, described, role) {
        const shared = described.filter((word) => own.some((other) => isAkin(word, other)));
        return role === "text" ? shared.length === described.length : shared.length > 0 && !differs(own, described);
      }
      function abridges(own, described) {
        const within = (part, whole) => part.length > 0 && part.every((word) => whole.some((other) => isAkin(word, other)));
        return within(described, own) || within(own, described) && within(described.filter(meaning.z), own);
      }
      function differs(own, described) {
        const hasMore = (words2, others) => words2.some((word) => (0, meaning.z)(word) && !others.includes(word));
        return hasMore(own, described) && hasMore(described, own);
      }
      function isAkin(a, b) {
        const [short, long] = a.length < b.length ? [a, b] : [b, a];
        const stem = short.replace(/(?:e|er|ing|ed|ion)$/, "");
        return a === b || stem.length >= SHORTEST_STEM && long.startsWith(stem);
      }
      function isOther(node, described, index) {
        const isChrome = ({ role }) => /^(?:navigation|banner|contentinfo|search|menubar)$/.test(role);
        if (node.role !== "menu" && index.closest(node, isChrome))
          return true;
        if (node.role !== "form")
          return false;
        const parts = index.subtreeOf(node).filter(({ visible }) => visible);
        const fields = parts.filter((part) => (0, kinds.dt)(part) && !(0, kinds.H9)(part));
        if (!parts.some(kinds.dt) || fields.length === 1 && fields[0]?.role === "searchbox")
          return true;
        const purposes = parts.flatMap(({ type, name = "" }) => type === "submit" ? (0, meaning.Pr)((0, words.Z9)(name)) : []);
        const isAboutEntry = described.some((word) => /^(?:auth|credential|regist|newsletter|subscri)/.test(word));
        return !isAboutEntry && purposes.some((word) => OWN_PURPOSE.test(word));
      }
      var checks_finding = __webpack_require__(47514);
      var rows = __webpack_require__(39656);
      var sections = __webpack_require__(23857);
      ;
      function partsHeldBy(node, { role, name }, tree) {
        const index = (0, tree_index.q)(tree);
        if (role === "column" && (0, kinds.nZ)(node) && (0, rows.rR)(node, index) === node)
          return (0, rows.I3)(node, index);
        if (!name || role && role !== "section")
          return void 0;
        const section = (0, sections.Ks)(index).find(({ heading, owner }) => owner === heading && index.contains(heading, node));
        if (!section || !isOnlyCaption(node, { name }, tree))
          return void 0;
        const inside = index.nodes.slice(index.lastPlaceOf(section.heading) + 1, section.to + 1);
        const whole = new Set(inside.filter((part) => index.lastPlaceOf(part) <= section.to));
        return [...whole].filter((part) => part.visible && !whole.has(index.parentOf(part) ?? node));
      }
      function besideField(query) {
        const [relation, ...more] = query.relations ?? [];
        const isEntry = relation?.anchor.role === "field" || relation?.anchor.role === "dropdown";
        if (query.role !== "alert" || relation?.kind !== "inside" || !isEntry)
          return query;
        return { ...query, relations: [{ ...relation, kind: "near" }, ...more] };
      }
      function isOnlyCaption(node, { name }, tree) {
        const text = (0, words.Zc)((0, tree_index.q)(tree).textOf(node));
        return name !== void 0 && !(0, kinds.dt)(node) && (0, locate_text.Fm)(text, { ...name, quoted: false }, "equals");
      }
      function nativeOptionsOf(query, tree) {
        const { role, name, containing, selector, ordinal, relations = [] } = query;
        if (role !== "option" || selector || ordinal || relations.some(({ kind }) => kind !== "inside"))
          return [];
        const index = (0, tree_index.q)(tree);
        const holders = relations.map(({ anchor }) => (0, find.JW)(anchor, tree, "value"));
        const isMeant = (label) => (!name || (0, locate_text.Fm)(label, name, "equals")) && (!containing || (0, locate_text.Fm)(label, containing));
        return index.elements.filter((node) => node.options && (0, kinds.Wo)(node)).filter((node) => holders.every((found) => found.some((holder) => index.contains(holder, node)))).flatMap((dropdown) => (dropdown.options ?? []).map(({ label }) => ({ label, dropdown }))).filter(({ label }) => isMeant(label));
      }
      var match = __webpack_require__(17667);
      var styles = __webpack_require__(86775);
      var checks_tone = __webpack_require__(15467);
      ;
      const PURPOSES = [
        {
          named: /\b(?:welcome|greeting)\b/i,
          says: /^(?:hello|hi|hey|howdy|greetings|good (?:morning|afternoon|evening))\b|\b(?:signed|logged) in as\b/i
        },
        {
          named: /\b(?:confirmation|success|thanks?)\b/i,
          says: /^thanks?\b(?! for visiting)|\bsuccessfully\b|\b(?:has|have) been (?:placed|confirmed|received|sent|saved)\b/i,
          tone: "success"
        },
        {
          named: /\b(?:error|failure|validation)\b/i,
          says: /^(?:invalid|incorrect|wrong|unable to|failed to|sorry|oops)\b|\bwent wrong\b/i,
          tone: "error"
        },
        {
          named: /\b(?:empty|no[- ](?:results?|data|items?|match(?:es)?))\b/i,
          says: /^(?:(?:sorry|oops)\W+)?(?:there (?:are|is) no\b|nothing (?:here|found|to)\b|no\b.* (?:yet|found|available|to (?:show|display))\b|(?:no|0) (?:results|matches|records|rows|data)\b)|\bis empty\b|\bhaven't .* yet\b/i
        },
        { named: /\b(?:loading|busy)\b/i, says: /^(?:please wait|one moment|just a (?:moment|sec)|fetching)/i }
      ];
      const LONGEST_MESSAGE = 200;
      function findByPurpose(target, tree) {
        const { name, role, noun = "" } = target;
        if (!name || name.quoted || role !== "text" || target.containing || target.selector)
          return void 0;
        const purposes = PURPOSES.filter(({ named }) => named.test(`${name.text} ${noun}`));
        if (purposes.length === 0)
          return void 0;
        const index = (0, tree_index.q)(tree);
        const runs = index.nodes.filter((run) => run.role === "text" && run.visible && run.name !== " " && purposes.some((purpose) => serves(run, purpose, index)));
        const holders = runs.map((run) => run.inline && index.parentOf(run) || run);
        return (0, match.ap)(holders, { query: target, intent: "read", index, lenient: true })[0];
      }
      function serves(node, { says, tone }, index) {
        const cell = index.closest(node, kinds.nZ);
        const isData = cell !== void 0 && index.parentOf(cell)?.children.filter(kinds.nZ).length !== 1;
        const text = index.lineOf(node);
        if (text.length > LONGEST_MESSAGE || isData || index.closest(node, kinds.c0))
          return false;
        if (says.test(text))
          return true;
        if (!tone)
          return false;
        const box = index.closest(node, (outer) => isMessageBox(outer) || !index.textOf(outer, LONGEST_MESSAGE));
        return box !== void 0 && isMessageBox(box) && ((0, checks_tone.Fg)(box) ?? (0, checks_tone.pq)(text)) === tone;
      }
      function isMessageBox(node) {
        return node.role === "alert" || node.role === "status" || (0, kinds.kc)(node, styles.r.alert);
      }
      var reading = __webpack_require__(83527);
      ;
      function findLostAnchor(target, tree) {
        for (const { anchor } of (target.anyOf ?? [target]).flatMap(({ relations = [] }) => relations)) {
          const found = (0, find.I6)(anchor, tree, "scope");
          if (found.outcome !== "none" || (0, find.JW)(anchor, tree).length > 0)
            continue;
          return { holds: void 0, missing: true, explain: () => (0, resolve.g)(found, anchor) };
        }
        return void 0;
      }
      function doubtLack(node, target, text, { tree, negated }) {
        if (node.options?.some(({ label }) => (0, locate_text.Fm)(label, text))) {
          const hint = `Say which is meant: that it has the option "${text.text}", or that "${text.text}" is selected in it.`;
          return (0, checks_finding.JM)(`The ${(0, summary.fS)(node)} offers "${text.text}", and shows "${(0, reading.$E)(node)}".`, hint);
        }
        if (!negated)
          return void 0;
        if (!target.role && isOnlyCaption(node, target, tree)) {
          const hint = "Name the list, table or section that it stands for.";
          return (0, checks_finding.JM)(`The ${(0, summary.fS)(node)} is only a caption, so nothing can be missing from it.`, hint);
        }
        const index = (0, tree_index.q)(tree);
        const field = index.subtreeOf(node).find((one) => one.visible && one.editable && (0, locate_text.Fm)(one.value ?? "", text));
        const isInRecord = field && index.closest(field, ({ role }) => role === "cell" || role === "listitem");
        return isInRecord ? (0, checks_finding.JM)(`"${text.text}" is in the ${(0, summary.fS)(field)} there.`) : void 0;
      }
      function doubtDescription(target, { tree, turn: { stage } }) {
        for (const choice of target.anyOf ?? [target]) {
          const wasMentioned = stage.subjects.some(({ query, ref }) => ref && JSON.stringify(query) === JSON.stringify(choice));
          const other = wasMentioned ? void 0 : findLikely(choice, tree) ?? findByPurpose(choice, tree);
          if (!other || stage.earlier.some((screen) => fitsWell(choice, screen)))
            continue;
          const example = `the "${choice.name?.text}" ${choice.noun ?? choice.role}`;
          return (0, checks_finding.JM)(`The ${(0, summary.Ow)(other, (0, tree_index.q)(tree))} is showing, and may be the ${(0, summary.L3)(choice)}.`, `If another is meant, quote its title or its text as the page has it: ${example}.`);
        }
        return void 0;
      }
      function doubtCount({ relations = [] }, nodes, tree) {
        const index = (0, tree_index.q)(tree);
        for (const { kind, anchor } of relations) {
          const found = kind === "inside" && nodes.length > 1 ? (0, find.I6)(anchor, tree, "scope") : void 0;
          if (found?.outcome !== "several")
            continue;
          const holders = found.nodes.filter((holder) => nodes.some((node) => index.contains(holder, node)));
          if (holders.length > 0 && !holders.some((holder) => nodes.every((node) => index.contains(holder, node)))) {
            return { holds: void 0, explain: () => (0, resolve.g)(found, anchor) };
          }
        }
        return void 0;
      }
      ;
      const ICON_CLASS = /icon|^(?:fa|bi|mdi)-/i;
      const DISABLED_CLASS = /^(?:is-|ui-state-|Mui-|[\w-]+--)?disabled$/;
      const STATES = {
        enabled: (node, tree) => !isDisabled(node, tree),
        disabled: isDisabled,
        loaded: (node) => node.role === "img" ? !node.blank : void 0,
        checked: (node) => node.checked === "mixed" ? void 0 : node.checked ?? node.selected,
        selected: (node) => node.selected === true || node.checked === true || isStyledSelected(node),
        focused: (node, tree) => (0, tree_index.q)(tree).subtreeOf(node).some(({ focused }) => focused),
        empty: (node, tree) => (0, reading.P3)(node) ? (0, reading.S3)(node, tree).length === 0 : !node.filled && isBlank(node, tree),
        expanded: isExpanded,
        collapsed: (node, tree) => isExpanded(node, tree) === void 0 ? void 0 : !isExpanded(node, tree),
        editable: (node) => node.editable === true && !node.disabled,
        readonly: (node) => (0, kinds.mB)(node) ? node.editable !== true : void 0,
        required: (node) => (0, kinds.dt)(node) ? node.required === true : void 0
      };
      function isExpanded(node, tree) {
        const index = (0, tree_index.q)(tree);
        const opener = index.subtreeOf(node).find(({ expanded }) => expanded !== void 0);
        return opener && index.spanOf(opener)[0] - index.spanOf(node)[0] <= 1 ? opener.expanded : void 0;
      }
      function isDisabled(node, tree) {
        const parent = (0, tree_index.q)(tree).parentOf(node);
        const styled = node.role === "link" ? [node, parent?.role === "listitem" ? parent : node] : (0, kinds.dt)(node) ? [] : [node];
        return node.disabled === true || styled.some(({ classes = [] }) => classes.some((name) => DISABLED_CLASS.test(name)));
      }
      function isBlank(node, tree) {
        if (chipsOf(node, (0, tree_index.q)(tree)).length > 0)
          return false;
        if (node.options)
          return node.options.every(({ selected, value }) => !selected || value === "");
        if ((0, kinds.dt)(node))
          return (0, reading.$E)(node) === "";
        return (0, locate_text.Q6)(node) === "" && !(0, tree_index.q)(tree).subtreeOf(node).slice(1).some(isPicture);
      }
      function isPicture({ visible, role, classes = [] }) {
        return visible && (role === "img" || classes.some((name) => ICON_CLASS.test(name)));
      }
      function isStyledSelected({ selected, checked, classes = [] }) {
        const marks = /^(?:is-|.+--)?(?:selected|active|current)$/;
        return selected === void 0 && checked === void 0 && classes.some((name) => marks.test(name));
      }
      var nouns = __webpack_require__(90432);
      ;
      const toned_TONES = ["error", "warning", "success"];
      const IN_PROGRESS = /^\w+ing\b(?!.*ed\b)|please wait|\.\.\.$/i;
      async function keepToTone(found, target, hearing) {
        const { tree, negated } = hearing;
        const word = target.role === "alert" && !target.containing && (target.name ?? (0, nouns.s)(target));
        const tone = word && !word.quoted && toned_TONES.find((each) => each === word.text.toLowerCase());
        if (!tone)
          return found;
        const index = (0, tree_index.q)(tree);
        const announced = target.ordinal ? [] : (0, find.JW)({ role: "toast", relations: target.relations }, tree);
        const nodes = [.../* @__PURE__ */ new Set([...found, ...announced])];
        const fits = async (node) => {
          const boxes = (0, checks_tone.lV)(index.sourceOfText(node), index).filter((box) => index.contains(node, box));
          const shown = await (0, checks_tone.n)(boxes, hearing);
          const worded = (0, checks_tone.pq)(index.textOf(node));
          if (!found.includes(node))
            return (shown ?? (negated && worded)) === tone;
          if (!negated && tone === "success" && !shown && !worded && isMereStatus(node, hearing))
            return false;
          const isOpposite = (seen) => seen !== void 0 && seen === "success" !== (tone === "success");
          return negated ? !isOpposite(shown) || worded === tone : !isOpposite(shown ?? worded);
        };
        const verdicts = await Promise.all(nodes.map(fits));
        return nodes.filter((_, at) => verdicts[at]);
      }
      function isMereStatus(node, { tree, turn: { stage } }) {
        const text = (0, tree_index.q)(tree).textOf(node);
        const wasThere = (screen) => (0, locate_text.Cz)(screen.root, { text, quoted: true });
        return IN_PROGRESS.test(text) || stage.earlier.length > 0 && stage.earlier.every(wasThere);
      }
      ;
      const judgeText = ({ text, match: match2, target }, hearing) => {
        const { tree, negated } = hearing;
        const nearest = (node) => () => (0, reading.J9)(text.text, node, tree);
        if (match2 !== "equals" && (0, locate_text.j7)(text.text) === "")
          return (0, checks_finding.JM)("The text to look for is empty.");
        if (target) {
          return judgeEach(target, (0, reading.Kv)(target, tree), hearing, (node) => {
            if (node.filled)
              return hiddenValue(node);
            const words2 = { subject: `The ${(0, summary.L3)(target)}`, claim: (0, checks_finding._B)(match2, text), nearest: nearest(node) };
            const chips = chipsOf(node, (0, tree_index.q)(tree));
            if (chips.length > 0) {
              const truth3 = chips.some((chip) => (0, locate_text.Fm)(chip, text, match2));
              return (0, checks_finding.vi)(truth3, hearing, { ...words2, actual: () => chips.join(", ") });
            }
            const parts = partsHeldBy(node, target, tree) ?? [node];
            const shows = (part) => {
              const figure = (0, captions.f)((0, reading.$E)(part), target.name);
              return (0, locate_text.Cz)(part, text, match2) || figure !== void 0 && (0, locate_text.Fm)(figure, text, match2);
            };
            const truth2 = match2 === "contains" || negated ? parts.some(shows) : parts.length > 0 && parts.every(shows);
            const doubt = !truth2 && match2 === "contains" && parts[0] === node && doubtLack(node, target, text, hearing);
            const actual2 = () => (0, reading.Kb)(parts.map(reading.$E).join(", "));
            return doubt || (0, checks_finding.vi)(truth2, hearing, { ...words2, actual: actual2 });
          });
        }
        const elements = () => (0, tree_index.q)(tree).elements;
        const shownIn = (node) => node.visible && node.value === void 0 && (0, locate_text.Cz)(node, text, match2);
        const truth = match2 === "contains" ? (0, locate_text.Cz)(tree.root, text) : elements().some(shownIn);
        if (negated && !truth && elements().some((node) => node.unread && node.box.y < tree.viewport.height)) {
          return (0, checks_finding.JM)(`"${text.text}" may be in a frame that could not be read.`);
        }
        const actual = () => (0, reading.Kb)((0, locate_text.Q6)(truth && elements().findLast(shownIn) || tree.root));
        return (0, checks_finding.vi)(truth, hearing, { subject: `"${text.text}"`, claim: "be visible", actual, nearest: nearest(tree.root) });
      };
      const judgeVisible = async (condition, hearing) => {
        const { tree, negated } = hearing;
        const target = besideField(condition.target);
        const pinned = (0, pronouns.T4)(target) && (0, pronouns.z7)(target, tree, "read");
        const same = pinned && pinned.outcome === "one" && pinned.node.visible && !negated ? [pinned.node] : [];
        const offering = nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
        const fitting = await keepToTone(negated ? (0, find.nj)(target, tree) : (0, find.JW)(target, tree), target, hearing);
        const [node] = [...same, ...fitting, ...offering];
        const lost = !node && (findLostAnchor(target, tree) ?? (negated && doubtDescription(target, hearing)));
        if (lost)
          return lost;
        const nearest = () => {
          const found = (0, find.I6)(target, tree, "read");
          return found.outcome === "none" ? found.nearest.map((one) => (0, summary.fS)(one) + (one.visible ? "" : " (hidden)")) : [];
        };
        const words2 = { subject: `The ${(0, summary.L3)(target)}`, claim: "be visible", nearest };
        return { ...(0, checks_finding.vi)(node !== void 0, hearing, { ...words2, actual: () => node ? (0, summary.fS)(node) : "none" }), node };
      };
      const judgeState = ({ target, state }, hearing) => judgeEach(target, findControl(target, hearing, state), hearing, (node) => {
        const option = state === "selected" && node.options?.find(({ label }) => isNamed(label, target));
        const truth = option ? option.selected === true : STATES[state](node, hearing.tree);
        if (truth === void 0)
          return (0, checks_finding.JM)(`The ${(0, summary.fS)(node)} does not say whether it is ${state}.`);
        const actual = () => state === "empty" ? (0, reading.Kb)((0, reading.$E)(node)) : `${truth ? "" : "not "}${state}`;
        const finding = (0, checks_finding.vi)(truth, hearing, { subject: `The ${(0, summary.fS)(node)}`, claim: `be ${state}`, actual });
        return state === "empty" ? { ...finding, byAbsence: !hearing.negated && !(0, kinds.dt)(node) } : finding;
      });
      const judgeValue = ({ target, text, match: match2 }, hearing) => judgeEach(target, findControl(target, hearing), hearing, async (node) => {
        if (node.filled)
          return hiddenValue(node);
        const date = isDateInput(node.type) ? await toInputValue(text.text, node.type) : void 0;
        const chosen = node.options?.filter(({ selected }) => selected).flatMap(({ label, value }) => [label, value]) ?? [];
        const marked = (0, tree_index.q)(hearing.tree).subtreeOf(node).filter((one) => one !== node && (one.checked || one.selected));
        const held = [...marked.map((one) => one.name ?? ""), ...chipsOf(node, (0, tree_index.q)(hearing.tree))];
        const values = held.length > 0 && !node.value ? held : [(0, reading.$E)(node), ...chosen];
        const truth = values.some((value) => value === date || (0, locate_text.Fm)(value, text, match2));
        const words2 = { subject: `The ${(0, summary.fS)(node)}`, claim: (0, checks_finding._B)(match2, text) };
        return (0, checks_finding.vi)(truth, hearing, { ...words2, actual: () => (0, reading.Kb)(values[0] ?? "") });
      });
      const judgeAttribute = ({ target, name, text, match: match2 }, hearing) => judgeEach(target, (0, pronouns.z7)(target, hearing.tree, "value"), hearing, async (node) => {
        const value = await (0, steps_navigate.mN)(hearing.turn.stage).attribute(node, name);
        const values = name === "class" && match2 !== "matches" ? [value ?? "", ...(value ?? "").split(/\s+/)] : [value ?? ""];
        const how = name === "class" && match2 === "contains" ? "equals" : match2;
        const truth = value !== void 0 && (!text || values.some((one) => (0, locate_text.JB)(one, text, how)));
        const subject = `The ${name} attribute of the ${(0, summary.fS)(node)}`;
        return (0, checks_finding.vi)(truth, hearing, {
          subject,
          claim: text ? (0, checks_finding._B)(match2, text) : "be set",
          actual: () => value ?? "not set"
        });
      });
      const judgeCount = ({ target, comparison, count }, hearing) => {
        const { tree } = hearing;
        const wanted = (0, reading.Po)(count);
        if (wanted === void 0)
          return (0, checks_finding.JM)(`"${count}" is not a number.`);
        const drawn = (0, find.JW)(target, tree);
        const nodes = drawn.length > 0 ? drawn : nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
        const lost = nodes.length === 0 ? findLostAnchor(target, tree) : doubtCount(target, nodes, tree);
        if (lost)
          return lost;
        const { words: words2, test } = checks_finding.F[comparison];
        const finding = (0, checks_finding.vi)(test(nodes.length, wanted), hearing, {
          subject: `The number of "${(0, summary.L3)(target)}" elements`,
          claim: `be ${words2}${wanted}`,
          actual: () => `${nodes.length}`,
          nearest: () => nodes.slice(0, 5).map(summary.fS)
        });
        const doubt = nodes.length === 0 && finding.holds && doubtDescription(target, hearing);
        return doubt || { ...finding, byAbsence: hearing.negated || !comparison.startsWith("g") };
      };
      const judgeNumber = ({ target, comparison, number }, hearing) => judgeEach(target, (0, reading.Kv)(target, hearing.tree), hearing, (node) => {
        const [actual, wanted] = [(0, reading.Po)((0, reading.$E)(node)), (0, reading.Po)(number)];
        if (wanted === void 0)
          return (0, checks_finding.JM)(`"${number}" is not a number.`);
        if (actual === void 0)
          return (0, checks_finding.JM)(`The ${(0, summary.fS)(node)} shows no number.`);
        const { words: words2, test } = checks_finding.F[comparison];
        const subject = `The ${(0, summary.L3)(target)}`;
        return (0, checks_finding.vi)(test(actual, wanted), hearing, { subject, claim: `be ${words2}${wanted}`, actual: () => `${actual}` });
      });
      const judgeList = ({ target, name }, hearing) => {
        const { text, list = [text] } = hearing.turn.scope.get(name);
        const items = (0, reading.c3)(target, hearing.tree);
        if ((0, find.JW)(target, hearing.tree).length === 0) {
          return { ...(0, checks_finding.JM)(`There is no ${(0, summary.L3)(target)} on the screen.`), missing: true };
        }
        const truth = items.length === list.length && items.every((item, index) => item === list[index]);
        const words2 = { subject: `The ${(0, summary.L3)(target)}`, claim: `be ${list.join(", ")}` };
        return { ...(0, checks_finding.vi)(truth, hearing, { ...words2, actual: () => items.join(", ") }), byAbsence: true };
      };
      async function judgeEach(target, found, { negated, turn }, judge2) {
        if (found.outcome === "none")
          return { holds: void 0, missing: true, explain: () => (0, resolve.g)(found, target) };
        const nodes = found.outcome === "one" ? [found.node] : found.nodes;
        const findings = await Promise.all(nodes.map(async (node) => ({ ...await judge2(node), node })));
        const [first] = findings;
        if (first && findings.every(({ holds }) => holds === first.holds))
          return first;
        const isAny = !target.name && !target.containing && !target.relations && !nodes.some(kinds.dt);
        const decisive = isAny && !nodes.some(({ role }) => role === "button") && findings.find(({ holds }) => holds === !negated);
        const miss = found;
        return decisive || { holds: void 0, explain: () => (0, resolve.g)(miss, target, turn.action.step) };
      }
      function findControl(target, { tree, turn }, state) {
        const index = (0, tree_index.q)(tree);
        const offering = index.elements.filter((node2) => node2.visible && node2.options?.some((x) => isNamed(x.label, target)));
        const found = state === "empty" ? (0, reading.Kv)(target, tree) : (0, pronouns.z7)(target, tree, "value");
        const isOwn = found.outcome === "one" && (0, kinds.H9)(found.node);
        if (state === "selected" && offering.length === 1 && offering[0] && !isOwn && !target.relations) {
          return { outcome: "one", node: offering[0] };
        }
        const ref = found.outcome === "none" && !target.relations && turn.stage.acted.get(JSON.stringify(target));
        const node = ref && turn.stage.driver.browsing ? index.byRef(ref) : void 0;
        return node?.visible && (0, kinds.dt)(node) ? { outcome: "one", node } : found;
      }
      function hiddenValue(node) {
        return (0, checks_finding.JM)(`What the ${(0, summary.fS)(node)} holds cannot be seen.`, "Check that it is empty, or not empty.");
      }
      function isNamed(label, { name }) {
        return name !== void 0 && (0, locate_text.Fm)(label, name, "equals");
      }
      var events = __webpack_require__(43382);
      var ui_address = __webpack_require__(85109);
      ;
      const judgeUrl = ({ text, match: match2 }, hearing) => {
        const { url = "" } = hearing.tree;
        if (text.text.trim() === "")
          return (0, checks_finding.JM)("The address to look for is empty.");
        const local = url.replace(/^\w+:\/\/[^/]*/, "");
        const forms = match2 === "contains" || match2 === "endsWith" ? [url] : [url, local];
        const bare = match2 === "endsWith" ? [url.replace(/\/$/, "")] : [];
        const truth = match2 === "equals" ? (0, ui_address.Lb)(url, (0, ui_address.tG)(text.text, /^[#?]/.test(text.text) ? url : (0, steps_navigate.bx)(hearing.turn.stage) ?? url)) : [...forms, ...bare].some((form) => [form, (0, ui_address.FS)(form)].some((one) => (0, locate_text.JB)(one, text, match2)));
        return (0, checks_finding.vi)(truth, hearing, { subject: "The address", claim: (0, checks_finding._B)(match2, text), actual: () => url });
      };
      const judgeParameter = ({ name, text }, hearing) => {
        const { url = "about:blank" } = hearing.tree;
        const { search, hash } = new URL(url);
        const values = [search, hash.replace(/^[^?]*/, "")].flatMap((query) => new URLSearchParams(query).getAll(name));
        const truth = values.some((value) => !text || (0, locate_text.Fm)(value, text, "equals"));
        const claim = text ? (0, checks_finding._B)("equals", text) : "be in the address";
        return (0, checks_finding.vi)(truth, hearing, { subject: `The parameter "${name}"`, claim, actual: () => url });
      };
      const judgeTitle = ({ text, match: match2 }, hearing) => {
        const { title = "" } = hearing.tree;
        const words2 = { subject: "The title", claim: (0, checks_finding._B)(match2, text), actual: () => title };
        return (0, checks_finding.vi)((0, locate_text.Fm)(title, text, match2), hearing, words2);
      };
      const judgePage = ({ page }, hearing) => {
        const { turn, tree } = hearing;
        const { stage, scope: scope2 } = turn;
        const { url, title = "" } = tree;
        const configured = url && (0, ui_address.zV)(page, stage.settings.pages);
        const headings = (0, tree_index.q)(tree).elements.filter(({ role, visible }) => role === "heading" && visible);
        const top = headings.filter(({ tag }) => tag === "h1");
        const names = [title, ...(top.length > 0 ? top : headings.slice(0, 1)).map((node) => node.name ?? (0, locate_text.Q6)(node))];
        const isAt = (address) => !!url && (0, ui_address.Lb)(url, (0, ui_address.tG)(address, (0, steps_navigate.bx)(stage) ?? url));
        const route = url?.replace(/\?[^#]*/, "").replace(/\/$|\.\w+$/, "").split("/").slice(3).at(-1) ?? "";
        const parts = [...names.flatMap((name) => [name, ...name.split(/\s[-|–—·•»:]\s|:\s/)]), (0, ui_address.FS)(route)];
        const isNamed2 = parts.some((part) => (0, ui_address.Uq)(part.replace(/^(?:your|my) /i, "")) === (0, ui_address.Uq)(page));
        const truth = configured ? isAt(scope2.evaluate(configured).text) : isNamed2 || (0, ui_address.qN)(page) && isAt("/");
        const actual = () => [...names.filter(Boolean).map((name) => `"${name}"`), url].filter(Boolean).join(", ");
        return (0, checks_finding.vi)(truth, hearing, { subject: `The ${page} page`, claim: "be open", actual });
      };
      ;
      const judgeSaved = ({ name, text, match: match2 }, hearing) => {
        const value = hearing.turn.scope.get(name).text;
        const isSameNumber = match2 === "equals" && /^-?\d+(?:\.\d+)?$/.test(value) && Number(text.text || "x") === +value;
        const words2 = { subject: `The value "${name}"`, claim: (0, checks_finding._B)(match2, text), actual: () => (0, reading.Kb)(value) };
        return settled((0, checks_finding.vi)(isSameNumber || (0, locate_text.Fm)(value, text, match2), hearing, words2));
      };
      const judgeSavedNumber = ({ name, comparison, number }, hearing) => {
        const [actual, wanted] = [(0, reading.Po)(hearing.turn.scope.get(name).text), (0, reading.Po)(number)];
        if (wanted === void 0)
          return settled((0, checks_finding.JM)(`"${number}" is not a number.`));
        if (actual === void 0)
          return settled((0, checks_finding.JM)(`The value "${name}" holds no number.`));
        const { words: words2, test } = checks_finding.F[comparison];
        const said = { subject: `The value "${name}"`, claim: `be ${words2}${wanted}`, actual: () => `${actual}` };
        return settled((0, checks_finding.vi)(test(actual, wanted), hearing, said));
      };
      function settled(finding) {
        return { ...finding, byAbsence: false, final: !finding.holds };
      }
      ;
      const UNCONFIRMED = (0, checks_finding.JM)("XCTest calls it invisible, but its box is on the screen and nothing covers it, so it may be showing.", "Check for something that the screen shows in its place.");
      const JUDGES = {
        text: judgeText,
        visible: judgeVisible,
        state: judgeState,
        value: judgeValue,
        attribute: judgeAttribute,
        count: judgeCount,
        number: judgeNumber,
        list: judgeList,
        saved: judgeSaved,
        savedNumber: judgeSavedNumber,
        url: judgeUrl,
        parameter: judgeParameter,
        page: judgePage,
        title: judgeTitle,
        toast: events.VV,
        dialog: events.WA,
        download: events._G,
        tab: events.dX,
        healthy: events.u7,
        script: events.vS,
        // What makes it true is the soundness that any finding by absence needs.
        loaded: (_condition, hearing) => ({
          ...(0, checks_finding.vi)(true, hearing, { subject: "The page", claim: "be loaded", actual: () => "loaded" }),
          byAbsence: true
        }),
        any: async ({ conditions }, hearing) => {
          const findings = await judgeAll(conditions.map((condition) => ({ condition, negated: hearing.negated || void 0 })), hearing);
          return hearing.negated ? conjoin(findings) : disjoin(findings);
        },
        all: async ({ checks }, hearing) => hearing.negated ? (0, checks_finding.JM)("A list of checks cannot be denied as a whole.") : conjoin(await judgeAll(checks, hearing)),
        unverifiable: ({ claim }) => (0, checks_finding.JM)(`Haiku cannot judge this: ${claim}.`)
      };
      async function judge({ condition, negated }, turn, tree) {
        const judgeOne = JUDGES[condition.is];
        const hearing = { turn, tree, negated: negated === true };
        const finding = await judgeOne(condition, hearing);
        if (!finding.holds)
          return finding;
        const judgeOn = (other) => other ? judgeOne(condition, { ...hearing, tree: other }) : finding;
        if (finding.byAbsence && (condition.is === "text" || condition.is === "visible" || condition.is === "count")) {
          const isNone = condition.is !== "count" || condition.count === "0";
          return !isNone || (await judgeOn(withUnconfirmed(tree))).holds ? finding : UNCONFIRMED;
        }
        if (!negated && condition.is === "toast")
          return await (0, checks_tone.Hl)(condition, hearing) ?? finding;
        if (negated || condition.is !== "text" && condition.is !== "visible")
          return finding;
        const seen = await judgeOn(withoutCovered(tree));
        if (seen.holds)
          return await (0, checks_tone.Hl)(condition, hearing) ?? finding;
        const hint = "It is on the page, but something opaque lies over it.";
        return { holds: false, explain: async () => ({ ...await seen.explain(), hint }) };
      }
      function judgeAll(checks, { turn, tree }) {
        return Promise.all(checks.map((check) => judge(check, turn, tree)));
      }
      function conjoin(findings) {
        const against = findings.find(({ holds }) => holds === false) ?? findings.find(({ holds }) => !holds);
        const last = findings.at(-1) ?? (0, checks_finding.JM)("There is nothing to check.");
        return against ?? { ...last, byAbsence: findings.some(({ byAbsence }) => byAbsence) };
      }
      function disjoin(findings) {
        const held = findings.filter(({ holds }) => holds);
        const best = held.find(({ byAbsence }) => !byAbsence) ?? held[0];
        if (best)
          return best;
        const unknown = findings.some(({ holds, missing }) => holds === void 0 && !missing);
        return {
          holds: unknown ? void 0 : false,
          async explain() {
            const problems = await Promise.all(findings.map((finding) => finding.explain()));
            return { ...problems[0], message: `None of these holds. ${problems.map(({ message }) => message).join(" ")}` };
          }
        };
      }
      ;
      const ON_SCREEN = [
        "text",
        "visible",
        "state",
        "value",
        "count",
        "number",
        "url",
        "parameter",
        "page",
        "title",
        "any",
        "all"
      ];
      async function expect(turn, check, atLeastMs) {
        const { stage } = turn;
        let heldBefore;
        await (0, poll.wt)(stage, { ...watch(check, true), atLeastMs }, async (moment) => {
          const finding = await judge(check, turn, moment.tree);
          const explain = async () => (0, use_element.zx)(stage, await finding.explain(), moment);
          if (finding.final)
            throw new failure.p(await finding.explain());
          if (!finding.holds)
            return explain;
          if (finding.byAbsence) {
            const objection = objectTo(stage, await discountOldRequests(moment, check, turn), check.condition.is !== "loaded");
            if (objection)
              return objection;
          } else if ((0, poll.$f)(moment)) {
            heldBefore ??= await didHoldBefore(check, turn);
            if (heldBefore)
              return poll.y8;
          }
          if (!finding.byAbsence && ["text", "visible"].includes(check.condition.is))
            stage.driver.browsing?.vouch();
          mention(stage, check.condition, finding);
          return { done: true };
        });
      }
      function decide(turn) {
        const { stage, step } = turn;
        return (0, poll.wt)(stage, watch(step, true), async (moment) => {
          const finding = await judge(step, turn, moment.tree);
          const isAbsent = finding.missing && (!step.negated || step.condition.is === "visible");
          const holds = isAbsent ? step.negated === true : finding.holds;
          if (holds === void 0)
            return async () => (0, use_element.zx)(stage, await finding.explain(), moment);
          const isSeen = holds !== (step.negated === true) && !finding.missing;
          const objection = isSeen ? (0, poll.$f)(moment) && poll.y8 : objectTo(stage, moment, true);
          if (objection)
            return objection;
          mention(stage, step.condition, finding);
          return { done: holds };
        });
      }
      function objectTo(stage, moment, heedTimers) {
        const { level, reason, doubt } = moment.activity;
        const why = doubt ?? (level === "loading" || level === "waiting" ? reason : void 0);
        if (!why)
          return (heedTimers ? (0, poll.P4)(moment) : (0, poll.$f)(moment)) ? poll.y8 : void 0;
        const hint = /request|HTTP/.test(why) ? 'If that is as it should be, list part of its address under "ignore" in the frontmatter or the config.' : void 0;
        return () => (0, use_element.zx)(stage, { message: `This cannot be trusted to hold, because ${why}.`, hint }, moment);
      }
      async function discountOldRequests(moment, check, turn) {
        const { before, actedAt } = turn.stage;
        const { requests, doubt, brief } = moment.activity;
        if (!requests || doubt || brief || requests.since >= actedAt || before?.root.ref !== moment.tree.root.ref)
          return moment;
        const isDecidable = (0, templates.CI)(check).every((part) => isOnScreen(part) && !("selector" in part));
        const hasChanged = isDecidable && (await judge(check, turn, before)).holds === false;
        return hasChanged ? { ...moment, activity: requests.apart } : moment;
      }
      function isOnScreen(part) {
        return !("is" in part) || ON_SCREEN.some((is) => is === part.is);
      }
      async function didHoldBefore(check, turn) {
        const { before } = turn.stage;
        const parts = (0, templates.CI)(check);
        if (!before || !parts.every(isOnScreen))
          return false;
        return parts.some((part) => "selector" in part) || (await judge(check, turn, before)).holds === true;
      }
      function watch({ condition, negated }, yes) {
        const targets = (0, templates.CI)(condition).flatMap((part) => "target" in part && part.target ? [part.target] : []);
        const isAbout = (target) => target?.role === "dialog" || target?.role === "alert";
        const shows = (one, text) => {
          if (one.is === "dialog")
            return !one.text || (0, locate_text.Fm)(text, one.text);
          if (one.is === "text")
            return (!one.target || isAbout(one.target)) && (0, locate_text.Fm)(text, one.text, one.match);
          if (one.is === "any")
            return one.conditions.some((each) => shows(each, text));
          if (one.is !== "visible")
            return false;
          const words2 = one.target.containing ?? one.target.name;
          return words2 ? (isAbout(one.target) || !one.target.role) && (0, locate_text.Fm)(text, words2) : isAbout(one.target);
        };
        return {
          selectors: targets.flatMap(find.Yv),
          onDialog(text) {
            if (!shows(condition, text))
              return void 0;
            if (negated)
              throw new failure.p({ message: "A dialog is showing what should not be there.", actual: text });
            return { done: yes };
          }
        };
      }
      function mention(stage, condition, { node }) {
        if ("target" in condition && condition.target)
          stage.mention(condition.target, node);
        else if (condition.is === "text")
          stage.mention({ name: condition.text });
      }
      var program = __webpack_require__(93821);
      var scope = __webpack_require__(78497);
      var settings_schema = __webpack_require__(15315);
      var overlays = __webpack_require__(45888);
      var steps_dialog = __webpack_require__(43317);
      ;
      const ANSWERS = {
        accept: /^(?:ok(?:ay)?|yes\b.*|confirm\b.*|accept\b.*|allow|agree|continue|proceed)$/i,
        dismiss: /^(?:cancel|no\b.*|close|dismiss|don['’]t .*|[×✕x])$/i
      };
      async function answer({ stage, step, action, scope: scope2 }) {
        const { driver } = stage;
        const native = async () => {
          const dialog = await driver.dialog();
          if (!dialog)
            return false;
          if (/password|passcode|passphrase/i.test(dialog.text) && action.step.kind === "dialog") {
            for (const name of scope2.evaluate(action.step.value ?? "").sources)
              stage.options.onSecret?.(name);
          }
          await (0, steps_dialog.fQ)(stage, dialog, step.action, step.value);
          return true;
        };
        if (await native())
          return;
        const answered = await (0, poll.wt)(stage, { onDialog: () => ({ done: false }) }, async ({ tree }) => {
          if (await native())
            return { done: true };
          const drawn = (0, tree_index.q)(tree).elements.findLast((node) => node.visible && (0, kinds.FA)(node));
          if (!drawn)
            return () => ({ message: "No dialog is open.", expected: "a dialog", actual: "none" });
          const button = findAnswer(drawn, tree, step.action);
          const [field, ...more] = (0, tree_index.q)(tree).subtreeOf(drawn).filter((node) => node.visible && (0, kinds.mB)(node));
          if (!button || step.value !== void 0 && (!field || more.length > 0)) {
            return () => ({ message: `It is not clear how to ${step.action} the ${(0, summary.fS)(drawn)}.`, hint: NAME_IT });
          }
          const typed = field && step.value !== void 0 && await (0, use_element.y9)(stage, field, { kind: "fill", value: step.value });
          const { outcome } = typed && typed.outcome !== "done" ? typed : await (0, use_element.y9)(stage, button, { kind: "click" });
          return outcome === "done" ? { done: true } : () => ({ message: `The ${(0, summary.fS)(button)} is ${outcome}.` });
        });
        if (!answered)
          await native();
      }
      async function dismiss({ stage, step }) {
        const native = await (0, steps_dialog.Vu)(stage);
        if (native)
          return (0, steps_dialog.fQ)(stage, native, "dismiss");
        const { target } = step;
        const overlay = await (0, poll.wt)(stage, { selectors: target ? (0, find.Yv)(target) : [] }, async ({ tree }) => {
          const found = target && (0, pronouns.z7)(target, tree, "scope");
          const named = target?.name?.quoted || target?.selector || target?.containing;
          const node = found?.outcome === "one" ? found.node : named ? void 0 : (0, overlays.qL)(tree);
          if (!node) {
            return () => target && found && found.outcome !== "one" ? (0, resolve.g)(found, target) : { message: "There is no dialog, popup or banner to close." };
          }
          const whole = [node, ...(0, tree_index.q)(tree).ancestorsOf(node).slice(0, 2)].find((one) => (0, overlays.yI)(one, tree, true));
          const closer = whole && whole !== tree.root && (0, overlays.yI)(whole, tree, true);
          if (!closer) {
            await stage.act(() => stage.driver.browsing ? stage.driver.press("Escape") : stage.driver.swipe("down", node));
            return { done: node };
          }
          const { outcome } = await (0, use_element.y9)(stage, closer, { kind: "click" });
          return outcome === "done" ? { done: node } : () => ({ message: `The ${(0, summary.fS)(closer)} is ${outcome}.` });
        });
        await (0, poll.wt)(stage, {}, ({ tree }) => {
          const still = (0, tree_index.q)(tree).byRef(overlay.ref);
          if (!still?.visible || (0, locate_text.Q6)(still) !== (0, locate_text.Q6)(overlay))
            return { done: true };
          return () => ({ message: `The ${(0, summary.fS)(overlay)} did not close.`, hint: NAME_IT });
        });
      }
      const NAME_IT = 'Name its button, as in: Click "Done" in the dialog.';
      function findAnswer(dialog, tree, action) {
        if (action === "dismiss") {
          const closer = (0, overlays.yI)(dialog, tree, true);
          if (closer)
            return closer;
        }
        const buttons = (0, tree_index.q)(tree).subtreeOf(dialog).filter((node) => node.visible && (0, kinds.M9)(node));
        const named = buttons.filter(({ name = "" }) => ANSWERS[action].test(name));
        const others = buttons.filter(({ role, name = "" }) => role === "button" && !ANSWERS.dismiss.test(name));
        const choices = named.length > 0 || action === "dismiss" ? named : others;
        return choices.length === 1 ? choices[0] : void 0;
      }
      var external_node_fs_ = __webpack_require__(73024);
      var errors = __webpack_require__(75231);
      var ui_turn = __webpack_require__(75114);
      var options = __webpack_require__(41115);
      ;
      function findTypingPlace(tree) {
        const node = (0, tree_index.q)(tree).elements.findLast((one) => one.focused && ((0, kinds.mB)(one) || one.options));
        return node ? { outcome: "one", node } : (0, find.I6)({ role: "field" }, tree, "fill");
      }
      ;
      async function fill(turn) {
        const { stage, step } = turn;
        if ((await (0, steps_dialog.Vu)(stage))?.blocking === "prompt") {
          stage.promptText = step.value;
          return;
        }
        if (step.target) {
          const sought2 = (0, ui_turn.j)(turn, step.target, "fill");
          const { node: node2 } = await (0, use_element.iQ)(stage, sought2, (field) => planEntry(turn, field, step.value, step.append));
          return stage.mention(step.target, node2);
        }
        await (0, poll.XD)(stage);
        if (!stage.driver.browsing && stage.view && findTypingPlace(stage.view.tree).outcome !== "one") {
          return stage.act(() => stage.driver.type(step.value));
        }
        const query = { role: "field", pronoun: "focused" };
        const sought = { query, intent: "fill", search: findTypingPlace };
        const { node } = await (0, use_element.iQ)(stage, sought, (field) => planEntry(turn, field, step.value, step.append));
        stage.mention(query, node);
      }
      async function clear(turn) {
        const { stage, step } = turn;
        const { node } = await (0, use_element.iQ)(stage, (0, ui_turn.j)(turn, step.target, "fill"), () => ({ kind: "fill", value: "" }));
        stage.mention(step.target, node);
      }
      async function upload(turn) {
        const { stage, step } = turn;
        const paths = step.files.map((file) => existingFile(turn, file));
        const query = step.target ?? { selector: { kind: "css", value: "input[type=file]" } };
        const { node } = await (0, use_element.iQ)(stage, (0, ui_turn.j)(turn, query, "upload"), () => ({ kind: "upload", paths }));
        stage.mention(query, node);
      }
      async function planEntry(turn, field, value, append) {
        const { stage, action, scope: scope2 } = turn;
        if (field.options)
          return (0, options.Ix)(field, { value });
        if (field.type === "file")
          return { kind: "upload", paths: [existingFile(turn, value)] };
        if (isDateInput(field.type)) {
          const date = await toInputValue(value, field.type);
          const hint = 'Write it in full, as in "5 March 2025", "2025-03-05", "tomorrow" or "2:30 pm".';
          return {
            kind: "fill",
            value: date ?? (0, failure.f)(`"${value}" is not a ${field.type} for the ${(0, summary.fS)(field)}.`, hint)
          };
        }
        const secret = field.type === "password";
        if (secret && "value" in action.step) {
          for (const name of scope2.evaluate(action.step.value ?? "").sources)
            stage.options.onSecret?.(name);
        }
        return { kind: "fill", value, append, secret };
      }
      function existingFile({ resolvePath }, written) {
        const path = resolvePath(written);
        if ((0, external_node_fs_.statSync)(path, { throwIfNoEntry: false }))
          return path;
        throw new errors.fF("io", `There is no file ${written} to upload.`, {
          hint: "A path is relative to the spec, or to the project root."
        });
      }
      ;
      const NATIVE_ANSWERS = {
        ok: "accept",
        enter: "accept",
        cancel: "dismiss",
        escape: "dismiss"
      };
      async function point(turn) {
        const { stage, step } = turn;
        if (step.kind === "click" && await answersDialog(turn, step.target.name?.text))
          return;
        if (step.kind === "click" && stage.driver.platform === "ios" && isHomeButton(step.target, stage.report.text)) {
          return stage.act(() => stage.driver.press("Home"));
        }
        const action = step.kind === "click" ? { kind: "click", modifiers: step.modifiers } : { kind: step.kind };
        const expands = step.kind === "click" ? step.expands : void 0;
        const intent = step.kind === "hover" ? "hover" : step.kind === "focus" ? "value" : "click";
        const { node } = await (0, use_element.iQ)(stage, (0, ui_turn.j)(turn, step.target, intent), (found, tree) => {
          if (expands === void 0)
            return action;
          if (pointer_isExpanded(found, tree) === expands)
            return void 0;
          const takesArrows = found.role === "treeitem" && found.expanded !== void 0 && found.children.length > 0;
          return takesArrows ? { kind: "press", key: expands ? "ArrowRight" : "ArrowLeft" } : action;
        });
        stage.mention(step.target, node);
      }
      async function drag(turn) {
        const { stage, step } = turn;
        const destination = (0, ui_turn.j)(turn, step.to, "hover", "to");
        let { node: to } = await (0, use_element.iQ)(stage, destination, () => void 0);
        const { node } = await (0, use_element.iQ)(stage, (0, ui_turn.j)(turn, step.target, "hover"), (_node, tree) => {
          to = (0, resolve.h)(stage, destination, tree, false).node ?? to;
          return { kind: "drag", to };
        }, (0, find.Yv)(step.to));
        stage.mention(step.target, node);
      }
      async function press(turn) {
        const { stage, step } = turn;
        const { key, target, times = 1 } = step;
        if (await answersDialog(turn, key))
          return;
        if (target) {
          const { node } = await (0, use_element.iQ)(stage, (0, ui_turn.j)(turn, target, "value"), () => ({ kind: "press", key }));
          stage.mention(target, node);
        } else if (stage.driver.browsing)
          await (0, poll.XD)(stage);
        for (let count = target ? 1 : 0; count < times; count++) {
          stage.throwIfAborted();
          await stage.act(() => stage.driver.press(key), { opens: true });
        }
      }
      function pointer_isExpanded(node, tree) {
        const index = (0, tree_index.q)(tree);
        return node.expanded ?? (index.closest(node, kinds.c0) ?? index.subtreeOf(node).find(kinds.c0))?.expanded;
      }
      function isHomeButton({ name, role, relations }, sentence) {
        const isHome = name?.quoted === false && name.text.toLowerCase() === "home" && role === "button" && !relations;
        return isHome && /\bpress(?:es)? (?:the )?home\b/i.test(sentence);
      }
      async function answersDialog({ stage }, word = "") {
        const action = Object.hasOwn(NATIVE_ANSWERS, word.toLowerCase()) && NATIVE_ANSWERS[word.toLowerCase()];
        const dialog = action && await (0, steps_dialog.Vu)(stage);
        if (dialog)
          await (0, steps_dialog.fQ)(stage, dialog, action);
        return Boolean(dialog);
      }
      var remember = __webpack_require__(58246);
      ;
      const MAX_PAGES = 100;
      const OPPOSITES = { up: "down", down: "up", left: "right", right: "left" };
      async function scroll_scroll(turn) {
        const { stage, step } = turn;
        const { to, percent, pixels } = step;
        const within = await findArea(turn, step.target);
        const move = (direction, amount) => stage.act(() => stage.driver.scroll({ direction, amount, within }));
        if (to === "top" || to === "bottom")
          return move(to === "top" ? "up" : "down", "end");
        if (!to)
          return move(step.direction ?? "down", percent ? { percent } : pixels ? { pixels } : "page");
        const ways = step.direction ? [step.direction] : ["down", "up"];
        const node = await moveUntil(stage, to, ways, (way) => move(way, "page"));
        if (stage.driver.browsing)
          await (0, use_element.y9)(stage, node, { kind: "reveal" });
      }
      async function swipe(turn) {
        const { stage, step } = turn;
        const on = await findArea(turn, step.target);
        const move = (direction) => stage.act(() => stage.driver.swipe(direction, on));
        if (step.until)
          await moveUntil(stage, step.until, [step.direction, OPPOSITES[step.direction]], move);
        else
          await move(step.direction);
      }
      async function findArea(turn, target) {
        const { stage } = turn;
        if (target)
          return (await (0, use_element.iQ)(stage, (0, ui_turn.j)(turn, target, "scope"), () => void 0)).node;
        if (stage.driver.browsing)
          await (0, poll.XD)(stage);
        return void 0;
      }
      async function moveUntil(stage, query, ways, move) {
        const look = () => (0, poll.wt)(stage, { selectors: (0, find.Yv)(query) }, (moment) => {
          const [node] = (0, find.JW)(query, moment.tree);
          return !node && (0, poll.$f)(moment) ? poll.y8 : { done: { node, tree: moment.tree } };
        });
        let seen = await look();
        for (const way of ways) {
          for (let page = 0, earlier = ""; !seen.node && page < MAX_PAGES && earlier !== layoutOf(seen.tree); page++) {
            earlier = layoutOf(seen.tree);
            await move(way);
            seen = await look();
          }
        }
        if (!seen.node)
          return (0, failure.f)(`The ${(0, summary.L3)(query)} did not come into view, going ${ways.join(" and ")}.`);
        stage.mention(query, seen.node);
        return seen.node;
      }
      function layoutOf(tree) {
        const shown = (0, tree_index.q)(tree).nodes.filter(({ visible }) => visible);
        return shown.map(({ name, box }) => `${name} ${Math.round(box.x)} ${Math.round(box.y)}`).join();
      }
      ;
      async function toggle(turn) {
        const { stage, step } = turn;
        const wanted = step.kind === "check";
        const sought = (0, ui_turn.j)(turn, step.target, "check");
        const used = await (0, use_element.iQ)(stage, sought, (node) => {
          if (stateOf(node) === wanted)
            return void 0;
          if (!wanted && node.role === "radio")
            (0, failure.f)(`The ${(0, summary.fS)(node)} cannot be unchecked.`, "Choose another instead.");
          if (!wanted && stateOf(node) === void 0)
            (0, failure.f)(`The ${(0, summary.fS)(node)} does not say if it is checked.`, "Click it.");
          return { kind: "click" };
        });
        await confirmState(stage, sought, used, wanted);
        stage.mention(step.target, used.node);
      }
      async function confirmState(stage, sought, used, wanted) {
        const { node } = used;
        let from = stateOf(node);
        if (from === wanted)
          return;
        if (from === void 0)
          return stage.note(`The ${(0, summary.fS)(node)} was clicked; it does not say if it is checked.`);
        const byWords = (0, find.I6)(sought.query, used.tree, sought.intent);
        const options2 = { selectors: (0, find.Yv)(sought.query), onDialog: () => ({ done: true }) };
        await (0, poll.wt)(stage, options2, async ({ tree }) => {
          const same = (0, tree_index.q)(tree).byRef(node.ref);
          const again = byWords.outcome === "one" && byWords.node === node && (0, find.I6)(sought.query, tree, sought.intent);
          const now = again ? again.outcome === "one" && again.node : same;
          if (!now || sought.query.ordinal && now !== same || stateOf(now) === wanted)
            return { done: true };
          if (from === "mixed" && stateOf(now) === !wanted) {
            if ((await (0, use_element.y9)(stage, now, { kind: "click" })).outcome === "done")
              from = !wanted;
          }
          const [expected, actual] = wanted ? ["checked", "not checked"] : ["not checked", "checked"];
          return () => ({ message: `The ${(0, summary.fS)(node)} was clicked, and is still ${actual}.`, expected, actual });
        });
      }
      function stateOf(node) {
        return node.checked ?? (node.role === "option" ? node.selected : void 0);
      }
      ;
      async function select_select(turn) {
        const { stage, step } = turn;
        const { target, value, position } = step;
        const named = value === void 0 ? { role: "option", ordinal: position } : { name: { text: value, quoted: true } };
        if (target && value === void 0 && position === void 0)
          return pick(stage, (0, ui_turn.j)(turn, target, "pick"), step);
        if (!target) {
          const search = (tree) => (0, options.eO)(named, step, tree);
          return pick(stage, { ...(0, ui_turn.j)(turn, named, "pick", "option"), search }, step);
        }
        let chosen = false;
        const dropdown = await (0, use_element.iQ)(stage, (0, ui_turn.j)(turn, target, "select"), async (node, tree) => {
          const direct = await planDirectly(turn, node);
          chosen = direct !== void 0;
          if (chosen)
            return direct;
          const isOpen = node.expanded || (0, options.$K)(step, node, tree, tree).outcome !== "none";
          return isOpen ? void 0 : { kind: "click" };
        });
        const widget = chosen ? await openDeafWidget(stage, dropdown) : dropdown;
        if (widget) {
          const search = (tree) => (0, options.$K)(step, widget.node, widget.tree, tree);
          if (value !== void 0)
            await typeToFilter(stage, widget.node, value, search);
          await pick(stage, { query: named, intent: "pick", search }, step, widget.node);
        }
        stage.mention(target, dropdown.node);
      }
      async function openDeafWidget(stage, { node: was, tree: before }) {
        const old = was.options && faceOf(was, (0, tree_index.q)(before));
        if (!old)
          return void 0;
        const { tree } = await stage.look();
        const index = (0, tree_index.q)(tree);
        const [hidden, face] = [index.byRef(was.ref), index.byRef(old.ref)];
        if (!hidden || !face || hidden.value === was.value || lookOf(face, tree) !== lookOf(old, before))
          return void 0;
        const [chosen, ...more] = was.options?.filter(({ selected }) => selected) ?? [];
        if (chosen && more.length === 0)
          await (0, use_element.y9)(stage, hidden, { kind: "choose", labels: [chosen.label] });
        await (0, use_element.y9)(stage, face, { kind: "click" });
        return { node: face, tree };
      }
      function lookOf(face, tree) {
        const index = (0, tree_index.q)(tree);
        return [face.value, index.textOf(index.parentOf(face) ?? face), ...chipsOf(face, index)].join("\n");
      }
      async function planDirectly(turn, node) {
        const { stage, step } = turn;
        if (node.options || !stage.driver.browsing && node.role === "combobox")
          return (0, options.Ix)(node, step);
        const isSet = isDateInput(node.type) || node.role === "slider" || node.role === "spinbutton" || node.type === "color";
        const hasList = node.tag === "input" && await stage.driver.browsing?.attribute(node, "list") !== void 0;
        return step.value !== void 0 && (isSet || hasList) ? planEntry(turn, node, step.value) : void 0;
      }
      async function typeToFilter(stage, dropdown, value, search) {
        await (0, poll.wt)(stage, {}, async (moment) => {
          const { tree } = moment;
          if (search?.(tree).outcome !== "none")
            return { done: true };
          if ((0, poll.$f)(moment))
            return poll.y8;
          const index = (0, tree_index.q)(tree);
          const own = index.byRef(dropdown.ref);
          const field = index.elements.findLast((node) => node.focused && (0, kinds.mB)(node));
          const belongs = field && (field === own || !stage.before || !(0, tree_index.q)(stage.before).byRef(field.ref)?.focused);
          if (belongs)
            await (0, use_element.y9)(stage, field, { kind: "fill", value });
          return { done: true };
        });
      }
      async function pick(stage, sought, choice, dropdown) {
        const used = await (0, use_element.iQ)(stage, sought, (node) => {
          if (node.options)
            return (0, options.Ix)(node, choice);
          if (node.checked === true || choice.add && node.selected)
            return void 0;
          return { kind: "click" };
        });
        if ((0, kinds.H9)(used.node))
          await confirmState(stage, sought, used, true);
        else if (dropdown || used.node.role === "option")
          await confirmChoice(stage, sought.query, used, dropdown);
        stage.mention(sought.query, used.node);
      }
      async function confirmChoice(stage, query, { node }, dropdown) {
        await (0, poll.wt)(stage, { selectors: (0, find.Yv)(query), onDialog: () => ({ done: true }) }, ({ tree }) => {
          const index = (0, tree_index.q)(tree);
          const [now, holder] = [index.byRef(node.ref), dropdown && index.byRef(dropdown.ref)];
          const shown = holder && now && query.name && !index.contains(holder, now) && (0, locate_text.Cz)(holder, query.name);
          const restyled = now && (`${now.classes}` !== `${node.classes}` || now.children.length !== node.children.length);
          const silent = !dropdown && node.selected === void 0;
          if (!now?.visible || now.selected || now.checked || shown || restyled || silent)
            return { done: true };
          return () => ({ message: `The ${(0, summary.fS)(node)} was clicked, and was not chosen.` });
        });
      }
      ;
      const STEPS = {
        goto: steps_navigate.mH,
        back: steps_navigate.oo,
        forward: steps_navigate.oo,
        reload: steps_navigate.oo,
        relaunch: steps_navigate.oo,
        tab: steps_navigate.kZ,
        click: point,
        dblclick: point,
        rightclick: point,
        longpress: point,
        hover: point,
        focus: point,
        drag,
        press,
        hidekeyboard: ({ stage }) => stage.act(() => stage.driver.hideKeyboard()),
        fill,
        clear,
        upload,
        select: select_select,
        check: toggle,
        uncheck: toggle,
        scroll: scroll_scroll,
        swipe,
        dialog: answer,
        dismiss,
        remember: remember.kY,
        script: remember.j3,
        screenshot: remember.wG,
        expect: (turn) => expect(turn, turn.step),
        wait: (turn) => {
          const { ms = 0, condition, negated } = turn.step;
          if (!condition && ms > settings_schema.u_)
            (0, failure.f)("This pause is longer than the limit of one day.");
          if (!condition && ms > 0)
            return turn.stage.pause(ms);
          return expect(turn, { condition: condition ?? { is: "loaded" }, negated }, ms);
        }
      };
      function performStep(turn) {
        return STEPS[turn.step.kind](turn);
      }
      ;
      const MAX_LOOP = 1e4;
      class Interpreter {
        stage;
        options;
        /** A result for each sentence, in the order in which they began. */
        steps = [];
        /** The first sentence that failed. Its problem has a `code` if it is an error. */
        failed;
        #halted = false;
        #line;
        /** What halted it. A `Run`, an `If` or a loop fails with the sentence in it. */
        #cause;
        constructor(stage, options2) {
          this.stage = stage;
          this.options = options2;
        }
        /** Tells whether the flow passed. It may be called again after a failure, to clean up. */
        async run(flow, scope2) {
          this.#halted = false;
          await this.#runBlock(flow.body, flow, scope2);
          return !this.#halted;
        }
        /** Lets the last action finish, so that what it saves is saved and a fault that it causes is not missed. */
        async finish() {
          const { stage } = this;
          const last = this.steps.findLast(({ status }) => status === "passed");
          if (!last || !stage.driver.browsing || !stage.unseen)
            return;
          stage.report = last;
          try {
            await (0, poll.wt)(stage, { onDialog: () => ({ done: true }) }, async (moment) => {
              if (moment.activity.unreachable)
                await (0, use_element.zx)(stage, (0, poll.y8)(), moment);
              return (0, poll.$f)(moment) ? poll.y8 : { done: true };
            });
          } catch (thrown) {
            this.failed ??= Object.assign(last, { status: "failed", error: toStepProblem(thrown) });
          }
        }
        skip(flow, block = flow.body) {
          this.steps.push(...(0, program.Dx)(block).map((line) => this.#resultFor(line, flow, "skipped")));
        }
        async #runBlock(block, flow, scope2) {
          for (const entry of block) {
            if (this.#halted)
              this.skip(flow, [entry]);
            else if ((0, program.PA)(entry))
              await this.#runLine(entry, flow, scope2);
            else
              await this.#runAction(entry, flow, scope2);
          }
        }
        async #runLine(line, flow, scope2) {
          const { stage, options: options2 } = this;
          const [outer, report] = [stage.report, this.#resultFor(line, flow, "passed")];
          const started = performance.now();
          this.steps.push(report);
          stage.report = report;
          const outerLine = this.#line;
          this.#line = line;
          try {
            await stage.driver.announce?.(line.text);
            if (!(0, program.nT)(line))
              await this.#runBlock(line.body, flow, scope2);
            else if (!options2.assistant)
              (0, failure.f)("This sentence has no steps.");
            else
              await options2.assistant.complete(line, scope2, (action) => this.#runAction(action, flow, scope2));
            if (this.#halted)
              Object.assign(report, { status: "failed", error: this.#cause, byInnerStep: true });
            if (options2.stepDelayMs && !this.#halted)
              await stage.pause(options2.stepDelayMs);
          } catch (thrown) {
            const problem = toStepProblem(thrown);
            const error = { ...problem, position: problem.position ?? options2.sources.positionOf(flow, line) };
            const failed = Object.assign(report, { status: "failed", error });
            this.failed ??= failed;
            this.#cause = error;
            this.#halted = true;
          }
          report.durationMs = Math.round(performance.now() - started);
          stage.report = outer;
          this.#line = outerLine;
          options2.onStep?.(report);
        }
        async #runAction(action, flow, scope2) {
          const { stage, options: options2 } = this;
          const { step: written, body = [], otherwise = [] } = action;
          stage.throwIfAborted();
          if (written.kind === "run") {
            const callee = (0, program.wk)(options2.program, written) ?? (0, failure.f)(`There is no scenario "${written.scenario}".`);
            return this.#runBlock(callee.body, callee, scope2.bindTemplates(written.args ?? {}));
          }
          if (written.kind === "foreach") {
            const values = written.list ? itemsOf(scope2.get(written.list)) : written.values?.map((x) => scope2.evaluate(x));
            if (!values?.length)
              return (0, failure.f)("There is nothing to go through.");
            if (values.length > MAX_LOOP)
              (0, failure.f)(`A loop may go round ${MAX_LOOP} times at most, not ${values.length}.`);
            for (const value of values) {
              stage.mention({ name: { text: value.text, quoted: true } });
              if (!this.#halted)
                await this.#runBlock(body, flow, scope2.bind([[written.name, value]]));
            }
            return;
          }
          const resolvePath = (path) => options2.sources.resolvePath(path, flow);
          for (const step of (0, pronouns.Pk)(scope2.fill(written), stage.subjects)) {
            await (0, steps_navigate.wj)(stage, step);
            if (step.kind !== "if")
              await this.#perform({ stage, step, action, scope: scope2, resolvePath });
            else if (await decide({ stage, step, action, scope: scope2, resolvePath })) {
              await this.#runBlock(body, flow, scope2);
              this.skip(flow, otherwise);
            } else {
              stage.note("The condition did not hold.");
              this.skip(flow, body);
              await this.#runBlock(otherwise, flow, scope2);
            }
          }
        }
        async #perform(turn) {
          const { assistant } = this.options;
          try {
            await performStep(turn);
            assistant?.noteDone(turn.action);
          } catch (thrown) {
            if (!(thrown instanceof failure.p && await assistant?.retarget(turn, this.#line)))
              throw thrown;
            await performStep({ ...turn, step: turn.scope.fill(turn.action.step) });
          }
        }
        #resultFor({ line, text }, flow, status) {
          return { line, text, status, ...flow.file && { file: this.options.sources.fileOf(flow) } };
        }
      }
      function itemsOf({ text, list, sources }) {
        const items = list ?? text.split(",").flatMap((item) => item.trim() || []);
        return items.map((item) => ({ text: item, sources }));
      }
      function toStepProblem(thrown) {
        if (thrown instanceof failure.p)
          return thrown.problem;
        if (!(thrown instanceof scope.S))
          return (0, result.H)(thrown);
        return { code: "variable", message: thrown.message, hint: "The step that remembers it was not run." };
      }
    })
  ),
  /***/
  45888: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        aG: () => (
          /* binding */
          Overlays
        ),
        /* harmony export */
        qL: () => (
          /* binding */
          findOverlay
        ),
        /* harmony export */
        yI: () => (
          /* binding */
          findCloser
        )
        /* harmony export */
      });
      var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
      var _locate_summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56653);
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25197);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28304);
      var _poll_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60208);
      const MAX_ROUNDS = 4;
      const NUISANCE = /\b(?:cookies?|consent|newsletter|mailing list|special offer|% off|survey)\b/i;
      const CONSENT = /\b(?:cookies?|consent)\b/i;
      const CLOSERS = [
        /^(?:close|dismiss)(?: (?:this |the )?(?:dialog|modal|popup|pop-up|banner|window|message|notification|alert|overlay|ad))?$|^[×✕✖✗╳⨯x]$/,
        /^(?:no,? thanks|no,? thank you|not now|(?:maybe|remind me) later|later|skip(?: for now| tour| intro)?|got it|continue without .*)$/
      ];
      const CONSENT_CLOSERS = [
        /^(?:reject|decline|refuse|deny)(?: all)?(?: cookies)?$|(?:necessary|essential)(?: cookies)? only|only (?:necessary|essential)/,
        /^(?:i )?(?:accept|agree|allow|understand|ok(?:ay)?)(?: all)?(?: cookies)?(?: (?:and|&) (?:close|continue))?$/
      ];
      const LAST_RESORTS = [/^(?:close|dismiss)\b/, /^(?:cancel|done)$/];
      class Overlays {
        stage;
        /** Why one was left where it is. */
        hint;
        #rounds = 0;
        #notBefore = 0;
        #notes = /* @__PURE__ */ new Set();
        constructor(stage) {
          this.stage = stage;
        }
        async clear(layer, moment) {
          const { stage } = this;
          const { tree, elapsedMs } = moment;
          if (!layer || !stage.driver.browsing || (0, _poll_js__WEBPACK_IMPORTED_MODULE_4__.$f)(moment) || moment.last)
            return;
          if (this.#rounds >= MAX_ROUNDS || elapsedMs < this.#notBefore)
            return;
          const overlay = contentOf(layer, tree);
          if (this.#wasOpenedByFlow(overlay, tree)) {
            this.hint = `${describeOverlay(overlay)} came up after an earlier step, so it was left open. Close it with a step.`;
            return;
          }
          this.#rounds++;
          this.#notBefore = elapsedMs + 500;
          const closer = findCloser(overlay, tree, false);
          if (closer && (await stage.driver.perform(closer, { kind: "click" })).outcome !== "done")
            return;
          if (!closer)
            await stage.driver.press("Escape");
          const how = closer ? `by clicking ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_1__.hD)(labelOf(closer) || "its close button")}` : "with Escape";
          this.#notes.add(`${describeOverlay(overlay)} was in the way, and was dismissed ${how}.`);
          this.hint = `${describeOverlay(overlay)} could not be dismissed. Close it with a step.`;
        }
        /** Called once the step has got through. */
        report() {
          for (const note of this.#notes)
            this.stage.note(note);
        }
        #wasOpenedByFlow(overlay, tree) {
          const { untouched, acted } = this.stage;
          const index = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(tree);
          const inside = index.subtreeOf(overlay);
          const used = new Set(acted.values());
          if (inside.some(({ ref }) => used.has(ref)))
            return true;
          if (untouched?.root.ref !== tree.root.ref)
            return false;
          const wasThere = inside.some((node) => node.role !== "text" && (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(untouched).byRef(node.ref)?.visible);
          if (wasThere)
            return false;
          const topic = NUISANCE.exec((0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(overlay))?.[0].toLowerCase().replace(/s$/, "");
          return !topic || [...acted.keys()].some((query) => query.toLowerCase().includes(topic));
        }
      }
      function findCloser(overlay, tree, asked) {
        const controls = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(tree).subtreeOf(overlay).filter((node) => node.visible && !node.disabled && !(0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(node) && ((0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(node) || node.clickable));
        const consent = CONSENT.test((0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(overlay)) ? CONSENT_CLOSERS : [];
        const reading = (patterns) => patterns.flatMap((pattern) => controls.filter((node) => pattern.test(labelOf(node).toLowerCase().replace(/[.!]$/, ""))))[0];
        const styled = controls.find((node) => labelOf(node).length < 2 && /close|dismiss/i.test([node.id, node.testId, node.classes].join()));
        const only = asked && controls.length === 1 && /^ok(?:ay)?$/i.test(controls.map(labelOf).join()) ? controls[0] : void 0;
        return reading(CLOSERS) ?? styled ?? reading(consent) ?? (asked ? reading(LAST_RESORTS) : void 0) ?? only;
      }
      function findOverlay(tree) {
        const showing = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(tree).elements.filter(({ visible }) => visible);
        const styled = (node) => /modal|popup|overlay|banner|toast|cookie|consent/i.test([node.id, node.testId, node.classes].join());
        return showing.findLast(_locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__.FA) ?? showing.find((node) => styled(node) && findCloser(node, tree, true));
      }
      function contentOf(layer, tree) {
        return (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(layer) === "" ? findOverlay(tree) ?? layer : layer;
      }
      function describeOverlay(overlay) {
        const text = overlay.name || (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(overlay);
        return text ? `The overlay ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_1__.hD)(text)}` : "An overlay";
      }
      function labelOf(node) {
        return (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.j7)(node.name || (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(node) || node.title || "");
      }
    })
  ),
  /***/
  60208: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $f: () => (
          /* binding */
          isCatchingUp
        ),
        /* harmony export */
        P4: () => (
          /* binding */
          isUnsettled
        ),
        /* harmony export */
        XD: () => (
          /* binding */
          lookWhenReady
        ),
        /* harmony export */
        wt: () => (
          /* binding */
          poll
        ),
        /* harmony export */
        y8: () => (
          /* binding */
          notYet
        )
        /* harmony export */
      });
      var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33839);
      var _steps_dialog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43317);
      const PATIENCE_MS = 3500;
      const LONGEST_NAP_MS = 200;
      const STRETCH = 4;
      async function poll(stage, options, attempt) {
        const { driver, settings } = stage;
        const started = performance.now();
        const limit = Math.max(settings.timeoutMs, options.atLeastMs ?? 0);
        let deadline = limit;
        for (let tries = 0; ; tries++) {
          const elapsedMs = performance.now() - started;
          const view = await stage.look(options.selectors);
          const dialog = driver.browsing && await driver.dialog();
          if (dialog?.blocking) {
            const answer = options.onDialog?.(dialog.text);
            if (answer)
              return answer.done;
            await (0, _steps_dialog_js__WEBPACK_IMPORTED_MODULE_1__.AA)(stage, dialog);
            if (elapsedMs > limit && tries > 1)
              throw new _failure_js__WEBPACK_IMPORTED_MODULE_0__.p({ message: "The page keeps opening dialogs." });
            continue;
          }
          const working = view.activity.level === "loading" || view.activity.level === "waiting";
          if (settings.elastic && working)
            deadline = Math.min(Math.max(deadline, elapsedMs + 1e3), limit * STRETCH);
          const last = elapsedMs >= deadline;
          const patient = elapsedMs < PATIENCE_MS || !last && view.activity.level === "loading";
          const outcome = await attempt({ ...view, last, patient, elapsedMs });
          if ("done" in outcome)
            return outcome.done;
          if (last && outcome !== notYet)
            throw new _failure_js__WEBPACK_IMPORTED_MODULE_0__.p(await outcome());
          const leftMs = last ? LONGEST_NAP_MS : deadline - (performance.now() - started);
          await driver.changed(Math.max(0, Math.min(LONGEST_NAP_MS, leftMs)));
        }
      }
      function notYet() {
        return { message: "The app did not settle." };
      }
      function isUnsettled({ activity, patient }) {
        return activity.level !== "idle" && patient;
      }
      function isCatchingUp({ activity, patient }) {
        return activity.brief === true && patient;
      }
      async function lookWhenReady(stage, selectors = []) {
        await poll(stage, { selectors }, (moment) => isCatchingUp(moment) && moment.activity.level !== "stirring" ? notYet : { done: true });
      }
    })
  ),
  /***/
  55581: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Pk: () => (
          /* binding */
          resolvePronouns
        ),
        /* harmony export */
        T4: () => (
          /* binding */
          isPinned
        ),
        /* harmony export */
        mN: () => (
          /* binding */
          pronounsIn
        ),
        /* harmony export */
        z7: () => (
          /* binding */
          findMeant
        )
        /* harmony export */
      });
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
      var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28304);
      var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33839);
      var _templates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10118);
      const pins = /* @__PURE__ */ new WeakMap();
      function resolvePronouns(step, subjects) {
        const used = pronounsIn(step);
        if (used.length === 0)
          return [step];
        const count = used.includes("both") ? 2 : 1;
        if (subjects.length < count)
          (0, _failure_js__WEBPACK_IMPORTED_MODULE_3__.f)(`Nothing before this step says what "${used[0]}" is.`, "Name the element.");
        const steps = subjects.slice(-count).map((subject) => substitute(step, subject));
        if (step.kind !== "if" || count === 1)
          return steps;
        const checks = steps.flatMap((one) => one.kind === "if" ? [{ condition: one.condition, negated: one.negated }] : []);
        return [{ kind: "if", condition: { is: "all", checks } }];
      }
      function pronounsIn(data) {
        return (0, _templates_js__WEBPACK_IMPORTED_MODULE_4__.CI)(data).flatMap((part) => isPronoun(part) ? [part.pronoun] : []);
      }
      function findMeant(query, tree, intent) {
        const ref = pins.get(query);
        const node = ref === void 0 ? void 0 : (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__.q)(tree).byRef(ref);
        return node && (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.Wo)(node) ? { outcome: "one", node } : (0, _locate_find_js__WEBPACK_IMPORTED_MODULE_0__.I6)(query, tree, intent);
      }
      function isPinned(query) {
        return pins.has(query);
      }
      function isPronoun(part) {
        return "pronoun" in part && (part.pronoun === "it" || part.pronoun === "both");
      }
      function substitute(data, subject) {
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map((item) => substitute(item, subject));
        if (!isPronoun(data)) {
          return Object.fromEntries(Object.entries(data).map(([key, field]) => [key, substitute(field, subject)]));
        }
        const { pronoun: _pronoun, ...more } = data;
        const relations = [...subject.query.relations ?? [], ...more.relations ?? []];
        const query = { ...subject.query, ...more, ...relations.length > 0 && { relations } };
        if (subject.ref !== void 0 && Object.keys(more).length === 0)
          pins.set(query, subject.ref);
        return query;
      }
    })
  ),
  /***/
  60037: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        g: () => (
          /* binding */
          explainMiss
        ),
        h: () => (
          /* binding */
          resolve
        )
      });
      var locate_fingerprint = __webpack_require__(85905);
      var identifiers = __webpack_require__(86885);
      var locate_intent = __webpack_require__(98795);
      var kinds = __webpack_require__(74842);
      var labels = __webpack_require__(12559);
      var locate_locators = __webpack_require__(478);
      var match = __webpack_require__(17667);
      var meaning = __webpack_require__(94924);
      var rereading = __webpack_require__(2922);
      var rows = __webpack_require__(39656);
      var sections = __webpack_require__(23857);
      var tree_index = __webpack_require__(28304);
      var words = __webpack_require__(2800);
      ;
      const SENTENCE = { by: "sentence" };
      const ADDRESS = /\S@\S|\/\//;
      const DATE = /\b(?:ago|yesterday|morning|afternoon|evening|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? #|# (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
      const LONGEST_STORED = 80;
      const MOST_LISTED = 6;
      const MOST_LOCATORS = 8;
      function ground(node, query, tree, options) {
        const { intent, written = query, values = [] } = options;
        const asking = { query, intent, index: (0, tree_index.q)(tree), lenient: false };
        const mayStore = (text) => isStorable(text, written, values);
        const base = withoutGaps({
          role: node.role,
          type: (0, locate_fingerprint.QG)(node),
          dialog: (0, locate_fingerprint.kW)(node, asking.index) || void 0,
          framed: asking.index.ancestorsOf(node).some(({ role }) => role === "frame") || void 0
        });
        const scopeIsFixed = JSON.stringify([written.containing, written.relations]) === JSON.stringify([query.containing, query.relations]);
        if (scopeIsFixed && query.ordinal === void 0 && (0, locate_fingerprint.Ll)(asking) && (0, locate_fingerprint.fi)(node, asking))
          base.row = "exact";
        const label = (0, labels.CH)(node, asking.index);
        const scopeInName = (0, rereading.W)(query) !== void 0 && (0, meaning.HK)(query.name?.text ?? "", label ?? "") !== "same";
        if (scopeInName || isWhollyLive(query, written))
          return { locators: [SENTENCE], fingerprint: base };
        const name = label && isOwnName(label, node, asking) ? (0, locate_fingerprint.Rs)(label, query) : void 0;
        const place = query.relations || query.ordinal ? void 0 : (0, locate_fingerprint.t4)(node, asking.index);
        const fingerprint = withoutGaps({
          ...base,
          name: mayStore(name) ? name : void 0,
          in: mayStore(place) ? place : void 0
        });
        const inRow = (0, rows.sm)(node, asking.index) !== void 0;
        const { beside, notIn } = findOthers(node, fingerprint, asking);
        const list = (texts) => {
          const kept = [...new Set(texts.filter(mayStore))].slice(0, MOST_LISTED);
          return kept.length > 0 ? kept : void 0;
        };
        const finds = (locator) => {
          const found = (0, locate_locators.x5)(locator, fingerprint, asking);
          return found.length === 1 && found[0] === node;
        };
        const byName = fingerprint.name ? [{ by: (0, kinds.dt)(node) ? "label" : "name", value: fingerprint.name }] : [];
        const byIdentifier = (query.ordinal ? [] : ["testid", "field", "id", "href"]).flatMap((by) => {
          const value = (0, locate_fingerprint.xP)(node, by);
          if (!mayStore(value) || inRow && (by === "id" || by === "href") || !fingerprint.name && inRow)
            return [];
          return by === "href" || (0, identifiers.x)(value) ? [{ by, value }] : [];
        });
        const peers = fingerprint.name && (0, kinds.c0)(node) && !inRow && !query.ordinal && node.role !== "link" ? (0, locate_locators.hz)(fingerprint, asking) : [];
        const byPosition = peers.length > 1 && peers.includes(node) ? [{ by: "position", at: peers.indexOf(node) + 1, of: peers.length }] : [];
        const leads = label !== void 0 && (0, kinds.c0)(node) && !query.ordinal && !query.selector && echoes(label, query);
        const ranked = leads ? [...byName, ...byIdentifier, SENTENCE, ...byPosition] : [SENTENCE, ...byName, ...byIdentifier, ...byPosition];
        const locators = ranked.filter(finds);
        return {
          locators: locators.length > 0 ? locators : [SENTENCE],
          fingerprint: withoutGaps({ ...fingerprint, beside: list(beside), notIn: list(notIn) })
        };
      }
      function mergeHealed(old, fresh) {
        const all = [...fresh.locators, ...old.locators.filter(({ by }) => by !== "position")];
        const unique = [...new Map(all.map((locator) => [JSON.stringify(locator), locator])).values()];
        const ranked = [
          ...unique.filter(({ by }) => by !== "position").slice(0, MOST_LOCATORS),
          ...unique.filter(({ by }) => by === "position")
        ];
        const was = old.fingerprint.name === fresh.fingerprint.name ? old.fingerprint.was : old.fingerprint.name;
        return { locators: ranked, fingerprint: withoutGaps({ ...fresh.fingerprint, was }) };
      }
      function isWhollyLive(query, written) {
        if (query.anyOf || query.pronoun || query.containing)
          return true;
        if (written.name?.text !== query.name?.text || written.selector?.value !== query.selector?.value)
          return true;
        const { selector } = query;
        if (!selector)
          return query.name === void 0 && (query.ordinal !== void 0 || query.role === "row" || query.role === "item" || query.role === "cell");
        const names = selector.kind === "id" || selector.kind === "testid" || /^[a-z]*(?:#[\w-]+|\[(?:name|id|data-(?:test[\w-]*|cy|qa))=[^\]]+\])$/i.test(selector.value);
        return !names || query.ordinal !== void 0;
      }
      function isOwnName(label, node, asking) {
        const { query, intent, index } = asking;
        if (echoes(label, query))
          return true;
        const inRow = (0, rows.sm)(node, index) !== void 0;
        if ((0, kinds.dt)(node))
          return !(inRow && ((0, kinds.H9)(node) || !node.label));
        if (!(0, locate_intent.v)(intent) || !new RegExp("\\p{L}", "u").test(label))
          return !answers(node, asking);
        return node.role === "button" ? !inRow || !answers(node, asking) : query.selector !== void 0 && !inRow || !answers(node, asking);
      }
      function answers(node, asking) {
        return !asking.query.selector && (0, locate_locators.x5)(SENTENCE, { role: node.role }, asking).includes(node);
      }
      function echoes(label, { name }) {
        if (!name)
          return false;
        if ((0, meaning.HK)(name.text, label) !== "different")
          return true;
        return !name.quoted && (0, words.Z9)(label).length <= 8 && (0, words.Lc)((0, meaning.Pr)((0, words.Z9)(label)), (0, meaning.Pr)((0, words.Z9)(name.text))) !== void 0;
      }
      function findOthers(node, fingerprint, asking) {
        const { index, query } = asking;
        if (!fingerprint.name)
          return { beside: [], notIn: [] };
        const similar = (0, locate_locators._j)(asking).filter((other) => ((0, kinds.c0)(other) || other.clickable) && !index.contains(other, node) && !index.contains(node, other) && (0, locate_fingerprint.vg)(other, fingerprint));
        const alike = (0, match.ap)(similar, (0, locate_locators.Od)(asking)).filter((other) => (0, meaning.HK)(fingerprint.name ?? "", (0, locate_fingerprint.Rs)((0, labels.CH)(other, index) ?? "", query)) !== "different");
        const own = (0, locate_fingerprint.H2)(node, asking);
        const twins = alike.filter((other) => (0, locate_fingerprint.H2)(other, asking) === own && (!node.href || other.href !== node.href));
        const neighbours = (0, locate_fingerprint.YV)(node, index).filter((other) => other.role !== "link" && (0, locate_fingerprint.vg)(other, fingerprint) && !(0, rows.sm)(other, index) && !(0, rows.sm)(node, index));
        const beside = [...alike, ...neighbours].map((other) => (0, locate_fingerprint.H2)(other, asking)).filter((key) => key !== own);
        if (query.relations || query.ordinal || fingerprint.dialog)
          return { beside, notIn: [] };
        const notIn = [...twins.map((twin) => (0, locate_fingerprint.t4)(twin, index) ?? "(page)"), ...adjacentTitles(node, asking)];
        return { beside, notIn: notIn.filter((title) => title !== (fingerprint.in ?? "(page)")) };
      }
      function adjacentTitles(node, { index }) {
        const at = index.placeOf(node);
        const home = (0, sections.Ks)(index).findLast(({ from, to, heading }) => from <= at && at <= to && heading.tag !== "h1");
        const peers = (0, sections.Ks)(index).filter(({ heading }) => heading.tag === home?.heading.tag);
        const place = home ? peers.indexOf(home) : -2;
        return [peers[place - 1], peers[place + 1]].flatMap((section) => section && !/\d/.test(section.title) ? (0, words.hB)(section.title) : []);
      }
      function isStorable(text, written, values) {
        if (!text)
          return false;
        if (text === written.name?.text)
          return true;
        if (text.length > LONGEST_STORED || ADDRESS.test(text) || DATE.test(text))
          return false;
        const letters = (source) => (0, words.Z9)(source.replace(/\d+/g, " "));
        return !values.some((value) => value.length > 3 && text.includes(value) || (0, words.Lc)(letters(text), letters(value)));
      }
      function withoutGaps({ role, name, was, type, dialog, framed, in: place, row, beside, notIn }) {
        const entries = Object.entries({ name, was, type, dialog, framed, in: place, row, beside, notIn }).filter(([, value]) => value !== void 0);
        return { role, ...Object.fromEntries(entries) };
      }
      var locate_grounding = __webpack_require__(22972);
      var summary = __webpack_require__(56653);
      ;
      const FLOOR = 0.6;
      const MARGIN = 0.2;
      const NAME_SCORES = { same: 0.7, reworded: 0.6, longer: 0.3, shorter: 0.3, different: 0 };
      const NAMELESS = 0.25;
      const IDENTIFIER_SCORES = { testid: 0.35, field: 0.3, id: 0.3, href: 0.3 };
      const SCORES = { sentence: 0.25, role: 0.05, place: 0.05, neighbour: 0.05, otherAddress: -0.3 };
      function heal(grounding, query, tree, intent) {
        const asking = { query, intent, index: (0, tree_index.q)(tree), lenient: false };
        const { fingerprint, locators } = grounding;
        if (!fingerprint.name && locators.every(({ by }) => by === "sentence")) {
          return refuse("The target is found anew at each run, so there is nothing to heal it by.");
        }
        const scope = (0, locate_locators.Od)(asking);
        const said = (0, locate_locators.x5)({ by: "sentence" }, fingerprint, asking);
        const controlsOnly = (0, kinds.c0)({ role: fingerprint.role });
        const pool = (0, locate_locators._j)(asking).filter((node2) => (0, kinds.c0)(node2) || node2.clickable || !controlsOnly && node2.role === fingerprint.role);
        const resembling = pool.filter((node2) => ((0, locate_fingerprint.AV)(node2, fingerprint, asking) ?? "different") !== "different" || (0, locate_fingerprint.EP)(node2, locators).length > 0);
        const scored = (0, match.ap)(resembling, scope).filter((node2, at, nodes) => (0, kinds.c0)(node2) || !nodes.some((other, place) => place !== at && ((0, kinds.c0)(other) ? asking.index.contains(other, node2) : false) || other !== node2 && asking.index.contains(node2, other))).map((node2) => judge(node2, grounding, asking, said.includes(node2))).sort((a, b) => b.score - a.score);
        const allowed = scored.filter(({ objection }) => !objection);
        const [best] = allowed;
        if (!best)
          return refuse(scored[0] ? `The ${(0, summary.fS)(scored[0].node)} was not taken, because ${scored[0].objection}.` : "Nothing on the screen is like the target.");
        if (best.score < FLOOR)
          return refuse(`The ${(0, summary.fS)(best.node)} is not enough like the target.`);
        const rivals = allowed.filter(({ score }) => score > best.score - MARGIN).map(({ node: node2 }) => node2);
        rivals.sort((a, b) => asking.index.placeOf(a) - asking.index.placeOf(b));
        const uniform = new Set(rivals.map((node2) => (0, locate_fingerprint.H2)(node2, asking))).size === 1;
        const [node, ...others] = uniform || !query.ordinal ? (0, match.sc)((0, match.EH)(rivals, scope), scope) : [];
        if (node && others.length === 0 && (rivals.length === 1 || uniform))
          return { outcome: "healed", node, score: Math.min(1, Math.round(best.score * 100) / 100) };
        return refuse(`The target could be any of: ${rivals.slice(0, 4).map((each) => (0, summary.Ow)(each, asking.index)).join("; ")}.`);
      }
      function judge(node, grounding, asking, fitsSentence) {
        const { fingerprint, locators } = grounding;
        const { index } = asking;
        const likeness = (0, locate_fingerprint.AV)(node, fingerprint, asking);
        const shared = new Set((0, locate_fingerprint.EP)(node, locators));
        const neighbours = (0, locate_fingerprint.YV)(node, index).filter((other) => fingerprint.beside?.includes((0, locate_fingerprint.H2)(other, asking) ?? ""));
        const movedAway = likeness !== "same" && !shared.has("href") && locators.some(({ by }) => by === "href") && (0, locate_fingerprint.xP)(node, "href") !== void 0;
        const score = (likeness ? NAME_SCORES[likeness] : NAMELESS) + [...shared].reduce((sum, kind) => sum + IDENTIFIER_SCORES[kind], 0) + (fitsSentence && shared.size > 0 ? SCORES.sentence : 0) + (node.role === fingerprint.role ? SCORES.role : 0) + ((0, locate_fingerprint.t4)(node, index) === fingerprint.in ? SCORES.place : 0) + neighbours.length * SCORES.neighbour + (movedAway && shared.size === 0 && likeness !== "reworded" ? SCORES.otherAddress : 0);
        return {
          node,
          score: score + 1e-9,
          objection: (0, locate_fingerprint.RC)(node, grounding, asking) ?? objectToMeaning(node, likeness, grounding, asking)
        };
      }
      function objectToMeaning(node, likeness, { fingerprint, locators }, asking) {
        const { index, query, intent } = asking;
        const name = fingerprint.name ?? query.name?.text ?? "";
        if (likeness === "different")
          return `it does not mean ${(0, summary.hD)(name)}`;
        const inRow = (0, rows.sm)(node, index) !== void 0;
        if (likeness !== "same" && inRow && !query.relations && !query.ordinal)
          return "the sentence does not say which row it is in";
        if (likeness !== "same" && !(0, kinds.c0)(node) && !(node.clickable && (0, locate_intent.v)(intent)))
          return `it does not say ${(0, summary.hD)(name)}`;
        if (likeness === "longer" || likeness === "shorter") {
          const shared = (0, locate_fingerprint.EP)(node, locators);
          const isDeed = node.role !== "option" && !(0, kinds.dt)(node) && (0, meaning.Pr)((0, words.Z9)(name)).some(meaning.z);
          const isSameThing = shared.includes("href") || shared.includes("field") && node.role !== "radio";
          return isDeed || isSameThing ? void 0 : `it does not mean ${(0, summary.hD)(name)}`;
        }
        if (likeness)
          return void 0;
        const known = [
          name,
          ...locators.flatMap((locator) => "value" in locator ? (0, words.ju)(locator.value) : [])
        ].join(" ");
        return (0, locate_fingerprint.NM)(known, (0, locate_fingerprint.UA)(node, index)) ? "it says something else" : void 0;
      }
      function refuse(message) {
        return { outcome: "refused", message };
      }
      var find = __webpack_require__(2266);
      var modal = __webpack_require__(47620);
      ;
      function replay(grounding, query, tree, intent) {
        const asking = { query, intent, index: (0, tree_index.q)(tree), lenient: false };
        let refusal;
        for (const [rank, locator] of grounding.locators.entries()) {
          const found = (0, locate_locators.x5)(locator, grounding.fingerprint, asking);
          const misfits = found.map((node2) => findMisfit(node2, locator, grounding, asking));
          const fitting = found.filter((_, at) => misfits[at] === void 0);
          const [node] = fitting;
          if (node && fitting.length === 1 && (found.length === 1 || grounding.fingerprint.in)) {
            return { outcome: rank === 0 ? "primary" : "fallback", node, locator: (0, locate_grounding.R2)(locator) };
          }
          if (found[0] && fitting.length === 0 && locator.by !== "position")
            refusal ??= `The ${(0, summary.fS)(found[0])} was not taken, because ${misfits[0]}.`;
        }
        const live = (0, find.I6)(query, tree, intent);
        const blockedBy = live.outcome === "none" ? live.blockedBy : grounding.fingerprint.dialog ? void 0 : (0, modal.Q)(tree.root, asking.index);
        const message = live.outcome === "one" ? refusal ?? `No stored locator finds the ${(0, summary.fS)(live.node)}.` : [live.message, refusal].filter(Boolean).join(" ");
        return { outcome: "none", message, ...blockedBy && { blockedBy } };
      }
      function findMisfit(node, locator, grounding, asking) {
        const { fingerprint, locators } = grounding;
        const objection = (0, locate_fingerprint.RC)(node, grounding, asking);
        if (objection)
          return objection;
        const label = (0, labels.CH)(node, asking.index);
        const bySentence = locator.by === "sentence";
        if (!fingerprint.name) {
          const [said, shown] = [asking.query.name?.text ?? "", (0, locate_fingerprint.UA)(node, asking.index)];
          const isOther = !bySentence && (label || said) && shown && (0, locate_fingerprint.NM)(said, shown);
          return isOther ? "it says something else" : void 0;
        }
        const likeness = (0, locate_fingerprint.AV)(node, fingerprint, asking);
        if (likeness === "same" || likeness === "reworded" && locator.by !== "position")
          return void 0;
        const was = fingerprint.name;
        const turned = label !== void 0 && label !== node.placeholder && ((0, locate_fingerprint.NM)(was, label) || (0, locate_fingerprint.NM)(label, was));
        if (bySentence && locators[0] === locator && !turned)
          return void 0;
        return `the target was called ${(0, summary.hD)(fingerprint.name)}`;
      }
      var pronouns = __webpack_require__(55581);
      ;
      const RANKS = [void 0, "primary", "fallback", "healed"];
      const mends = /* @__PURE__ */ new WeakMap();
      function resolve(stage, sought, tree, over) {
        const { query, intent, home } = sought;
        const stored = (home && (stage.learned.get(home.action) ?? home.action.groundings)?.[home.slot]) ?? [];
        if (stored.length === 0 || stage.options.mode === "compile")
          return resolveLive(stage, sought, tree, stored);
        const replays = stored.map((grounding) => ({ grounding, ...replay(grounding, query, tree, intent) }));
        const primary = agreed(replays.flatMap((one) => one.outcome === "primary" ? [one] : []));
        if (primary)
          return { node: primary.node, commit: () => tell(stage, "primary") };
        const explain = async () => {
          const found = search(sought, tree);
          if (found.outcome !== "one")
            return explainMiss(found, query, home?.action.step, home?.slot);
          const message = `The ${(0, summary.L3)(query)} is no longer the element that this step was compiled on.`;
          const hint = 'If it is still the one meant, run "haiku compile --fresh" on this spec.';
          return { message, expected: stored.map(locate_grounding.Mm).join("\n"), actual: (0, summary.fS)(found.node), hint };
        };
        const [blockedBy] = replays.flatMap((one) => one.outcome === "none" && one.blockedBy || []);
        const isKnownGone = stage.view?.activity.level === "idle" && stored.some((grounding) => mends.has(grounding));
        if (!(over || isKnownGone) || blockedBy)
          return { explain, blockedBy };
        const fallback = agreed(replays.flatMap((one) => one.outcome === "fallback" ? [one] : []));
        const heals = fallback ? [] : stored.map((grounding) => ({ grounding, ...heal(grounding, query, tree, intent) }));
        const mend = fallback ?? agreed(heals.flatMap((one) => one.outcome === "healed" ? [one] : []));
        if (!mend) {
          const log = heals.flatMap((one) => one.outcome === "refused" ? [one.message] : []);
          return { explain: async () => ({ ...await explain(), log }) };
        }
        const fresh = groundNode(mend.node, sought, tree);
        const change = { from: (0, locate_grounding.Mm)(mend.grounding), to: fallback?.locator ?? (0, locate_grounding.Mm)(fresh) };
        if (!over && mends.get(mend.grounding) !== change.to)
          return { explain };
        if (!fallback && stage.options.mode === "strict") {
          return {
            async explain() {
              stage.report.heal = { ...change, proposed: true };
              return {
                message: `No stored locator finds the ${(0, summary.L3)(query)}. It now seems to be ${(0, summary.fS)(mend.node)}.`,
                hint: 'If that is right, run "haiku recite --heal" on this spec and commit the artifact.'
              };
            }
          };
        }
        return {
          node: mend.node,
          commit() {
            tell(stage, fallback ? "fallback" : "healed", change);
            mends.set(mend.grounding, change.to);
            const mended = stored.map((one) => one === mend.grounding ? mergeHealed(one, fresh) : one);
            if (stage.options.mode === "heal")
              learn(stage, sought, mended);
          }
        };
      }
      async function explainMiss(found, query, step, slot) {
        const expected = `one ${(0, summary.L3)(query)}`;
        if (found.outcome === "none") {
          return { message: found.message, expected, actual: "none", nearest: found.nearest.map(summary.fS) };
        }
        const { suggestWordings } = await Promise.all(
          /* import() */
          [__webpack_require__.e(7941), __webpack_require__.e(3174)]
        ).then(__webpack_require__.bind(__webpack_require__, 23174));
        const hint = suggestWordings(found.wordings, step, slot);
        return { message: found.message, expected, actual: `${found.nodes.length} of them`, hint };
      }
      function resolveLive(stage, sought, tree, stored) {
        const { query, intent } = sought;
        const found = search(sought, tree);
        if (found.outcome !== "one") {
          return {
            explain: () => explainMiss(found, query, sought.home?.action.step, sought.home?.slot),
            blockedBy: found.outcome === "none" ? found.blockedBy : void 0
          };
        }
        const { node } = found;
        const covers = (grounding) => {
          const again = replay(grounding, query, tree, intent);
          return again.outcome === "primary" && again.node === node;
        };
        return {
          node,
          commit() {
            tell(stage, "primary");
            const learns = stage.options.mode === "compile" || stage.options.mode === "heal";
            if (learns && sought.home && !stored.some(covers)) {
              learn(stage, sought, [...stored, groundNode(node, sought, tree)]);
            }
          }
        };
      }
      function search(sought, tree) {
        return sought.search?.(tree) ?? (0, pronouns.z7)(sought.query, tree, sought.intent);
      }
      function groundNode(node, { query, intent, home }, tree) {
        return ground(node, query, tree, { intent, written: home?.written, values: home?.values() });
      }
      function agreed(hits) {
        return hits.every(({ node }) => node === hits[0]?.node) ? hits[0] : void 0;
      }
      function learn({ learned }, { home }, groundings) {
        if (!home)
          return;
        learned.set(home.action, { ...learned.get(home.action) ?? home.action.groundings, [home.slot]: groundings });
      }
      function tell({ report }, locator, change) {
        if (RANKS.indexOf(locator) > RANKS.indexOf(report.locator))
          Object.assign(report, { locator, heal: change });
      }
    })
  ),
  /***/
  47179: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B: () => (
          /* binding */
          Stage
        )
        /* harmony export */
      });
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      const MOST_EARLIER = 20;
      class Stage {
        options;
        driver;
        settings;
        /** The groundings that this scenario has made or mended. They are stored only if it passes. */
        learned = /* @__PURE__ */ new Map();
        /** The element that each query led to in an action, by the query's JSON. */
        acted = /* @__PURE__ */ new Map();
        /** Every native dialog that has been answered. */
        dialogs = [];
        /** How many of each there were before the action that a check is about. */
        marks = { notices: 0, dialogs: 0, downloads: 0, tabs: 1 };
        /** The sentence in hand. */
        report = { line: 0, text: "", status: "passed" };
        /** The latest last. */
        subjects = [];
        started;
        view;
        /** The screen just before the last action. */
        before;
        /** The screens before the last few actions, the latest last. */
        earlier = [];
        actedAt = -Infinity;
        /** The screen just before the first click or key in this document. What floats over it later, the flow may have opened. */
        untouched;
        /** Typed for a native prompt that has yet to be accepted. */
        promptText;
        /** The screen has not been seen at rest since the last action. */
        unseen = false;
        #checked = false;
        constructor(options) {
          this.options = options;
          this.driver = options.driver;
          this.settings = options.settings;
          this.started = options.started ?? options.driver.platform !== "web";
        }
        async look(selectors = []) {
          this.throwIfAborted();
          const tree = await this.driver.snapshot(selectors);
          this.view = { tree, activity: this.driver.browsing?.activity() ?? { level: "idle" } };
          this.unseen &&= this.view.activity.level === "loading" || this.view.activity.level === "waiting";
          return this.view;
        }
        /** Does something to the app. With `opens`, it is a click or a key, which may bring up a dialog on purpose. */
        async act(work, { opens = false } = {}) {
          const { browsing } = this.driver;
          this.before = this.view?.tree;
          if (this.before)
            this.earlier = [...this.earlier.slice(1 - MOST_EARLIER), this.before];
          this.actedAt = performance.now();
          if (opens && this.untouched?.root.ref !== this.before?.root.ref)
            this.untouched = this.before;
          this.marks.notices = browsing?.notices().seen.length ?? 0;
          this.marks.dialogs = this.dialogs.length;
          if (this.#checked && browsing)
            Object.assign(this.marks, browsing.tally());
          this.#checked = false;
          this.unseen = true;
          const outcome = await work();
          await this.driver.settle(this.settings.timeoutMs);
          return outcome;
        }
        /** A download or a tab has been checked, and will not satisfy a check that follows another action. */
        noteChecked() {
          this.#checked = true;
        }
        mention(query, node) {
          const same = (subject) => JSON.stringify(subject.query) === JSON.stringify(query);
          this.subjects = [...this.subjects.filter((subject) => !same(subject)).slice(-1), { query, ref: node?.ref }];
        }
        note(text) {
          if (!this.report.notes?.includes(text))
            this.report.notes = [...this.report.notes ?? [], text];
        }
        async pause(ms) {
          await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms, void 0, { signal: this.options.signal }).catch(() => this.throwIfAborted());
        }
        throwIfAborted() {
          if (this.options.signal?.aborted)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("interrupted", "The run was interrupted.");
        }
      }
    })
  ),
  /***/
  43317: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        AA: () => (
          /* binding */
          clearDialog
        ),
        /* harmony export */
        Vu: () => (
          /* binding */
          findBlockingDialog
        ),
        /* harmony export */
        fQ: () => (
          /* binding */
          answerDialog
        )
        /* harmony export */
      });
      var _locate_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56653);
      var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33839);
      async function findBlockingDialog({ driver }) {
        return driver.browsing ? driver.dialog() : void 0;
      }
      async function answerDialog(stage, dialog, action, value = stage.promptText) {
        stage.promptText = void 0;
        stage.dialogs.push({ text: dialog.text, byStep: true });
        await stage.driver.answerDialog(action, value);
        await stage.driver.settle(stage.settings.timeoutMs);
      }
      async function clearDialog(stage, dialog) {
        if (dialog.blocking !== "alert") {
          (0, _failure_js__WEBPACK_IMPORTED_MODULE_1__.f)(`The page is waiting for an answer to the ${dialog.blocking} dialog ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_0__.hD)(dialog.text)}.`, 'Put "Accept the dialog." or "Dismiss the dialog." before this step.');
        }
        stage.dialogs.push({ text: dialog.text, byStep: false });
        await stage.driver.answerDialog("accept");
        stage.note(`The alert ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_0__.hD)(dialog.text)} was closed.`);
      }
    })
  ),
  /***/
  45194: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        bx: () => (
          /* binding */
          baseOf
        ),
        /* harmony export */
        kZ: () => (
          /* binding */
          changeTab
        ),
        /* harmony export */
        mH: () => (
          /* binding */
          goTo
        ),
        /* harmony export */
        mN: () => (
          /* binding */
          browserOf
        ),
        /* harmony export */
        oo: () => (
          /* binding */
          navigate
        ),
        /* harmony export */
        wj: () => (
          /* binding */
          ensureStarted
        )
        /* harmony export */
      });
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25197);
      var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85109);
      var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33839);
      var _poll_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60208);
      var _turn_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75114);
      var _use_element_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60255);
      async function ensureStarted(stage, step) {
        if (stage.started || step.kind === "remember" && step.what === "literal")
          return;
        stage.started = true;
        const opensPage = step.kind === "tab" && step.url !== void 0 && !stage.settings.url;
        if (opensPage || step.kind === "goto" && addressOf(stage, step) !== void 0)
          return;
        await stage.driver.open(startUrl(stage));
      }
      async function goTo(turn) {
        const { stage, step } = turn;
        const address = addressOf(stage, step, (template) => turn.scope.evaluate(template).text);
        if (address !== void 0)
          return leave(stage, () => stage.driver.open(address));
        if (step.page === void 0)
          return stage.act(() => stage.driver.open(""));
        const name = { text: step.page, quoted: false };
        const roles = stage.driver.browsing ? ["link", "tab", "menuitem"] : ["tab", "button", "item"];
        const query = { anyOf: roles.map((role) => ({ name, role })) };
        await (0, _use_element_js__WEBPACK_IMPORTED_MODULE_5__.iQ)(stage, (0, _turn_js__WEBPACK_IMPORTED_MODULE_4__.j)(turn, query, "click"), () => ({ kind: "click" })).catch((error) => {
          const hint = 'Give its address, or name it under "pages" in haiku.config.yaml.';
          if (error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_2__.p)
            error.problem.hint ??= hint;
          throw error;
        });
      }
      function navigate({ stage, step }) {
        const { driver } = stage;
        const isRestart = step.kind === "relaunch" && driver.browsing;
        return leave(stage, () => isRestart ? driver.open(startUrl(stage)) : driver.navigate(step.kind));
      }
      async function changeTab({ stage, step }) {
        const browsing = browserOf(stage);
        if (step.action === "open") {
          const url = step.url === void 0 ? void 0 : (0, _address_js__WEBPACK_IMPORTED_MODULE_1__.tG)(step.url, baseOf(stage));
          return stage.act(() => browsing.openTab(url));
        }
        const tab = await (0, _poll_js__WEBPACK_IMPORTED_MODULE_3__.wt)(stage, {}, async () => {
          const tabs = await browsing.tabs();
          const [chosen, ...rivals] = chooseTabs(tabs, step);
          if (chosen && rivals.length === 0)
            return { done: chosen };
          const actual = tabs.map(({ title, url }, index) => `${index + 1}: "${title}" at ${url}`).join("\n");
          return () => ({ message: chosen ? "Several tabs fit." : "No such tab is open.", actual });
        });
        await stage.act(() => step.action === "close" ? tab.close() : tab.activate());
      }
      function browserOf({ driver }) {
        return driver.browsing ?? (0, _failure_js__WEBPACK_IMPORTED_MODULE_2__.f)("This step is only for web specs.");
      }
      async function leave(stage, go) {
        if (stage.view && stage.driver.browsing)
          await (0, _poll_js__WEBPACK_IMPORTED_MODULE_3__.XD)(stage);
        await stage.act(go);
        stage.before = void 0;
      }
      function addressOf(stage, { url, page }, fill = (text) => text) {
        const configured = page === void 0 ? void 0 : (0, _address_js__WEBPACK_IMPORTED_MODULE_1__.zV)(page, stage.settings.pages);
        const written = url ?? (configured && fill(configured));
        if (!stage.driver.browsing)
          return written;
        if (written !== void 0)
          return (0, _address_js__WEBPACK_IMPORTED_MODULE_1__.tG)(written, baseOf(stage));
        if (page === void 0)
          return startUrl(stage);
        return (0, _address_js__WEBPACK_IMPORTED_MODULE_1__.qN)(page) ? (0, _address_js__WEBPACK_IMPORTED_MODULE_1__.tG)("/", baseOf(stage)) : void 0;
      }
      function baseOf({ settings, driver }) {
        const current = driver.browsing?.url();
        return settings.url ?? (current?.startsWith("about:") ? void 0 : current);
      }
      function startUrl({ settings }) {
        if (settings.url)
          return settings.url;
        throw (0, _address_js__WEBPACK_IMPORTED_MODULE_1__.eY)("There is no url at which to start this scenario.");
      }
      function chooseTabs(tabs, { action, which }) {
        const others = tabs.filter(({ current }) => !current);
        if (which === void 0)
          return action === "close" ? tabs.filter(({ current }) => current) : others;
        if (typeof which === "number")
          return tabs.filter((tab) => tab === tabs.at(which > 0 ? which - 1 : which));
        if (which === "new") {
          const unseen = tabs.filter(({ lastUsed }) => lastUsed === 0);
          return (unseen.length > 0 ? unseen : tabs.filter(({ serial }) => serial > 1)).slice(-1);
        }
        if (which === "previous") {
          const used = others.filter(({ lastUsed }) => lastUsed > 0).sort((a, b) => b.lastUsed - a.lastUsed);
          return (used.length > 0 ? used : tabs.filter(({ current }) => current)).slice(0, 1);
        }
        const titled = tabs.filter(({ title }) => (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_0__.Fm)(title, which, "equals"));
        return titled.length > 0 ? titled : tabs.filter(({ title, url }) => (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_0__.JB)(`${title} ${url}`, which));
      }
    })
  ),
  /***/
  41115: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $K: () => (
          /* binding */
          findOption
        ),
        /* harmony export */
        AO: () => (
          /* binding */
          nativeFits
        ),
        /* harmony export */
        Ix: () => (
          /* binding */
          chooseNatively
        ),
        /* harmony export */
        eO: () => (
          /* binding */
          findOffer
        )
        /* harmony export */
      });
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
      var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56653);
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25197);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28304);
      const OPTION_ROLES = /* @__PURE__ */ new Set(["option", "menuitem", "menuitemradio", "menuitemcheckbox", "treeitem"]);
      function bestFits(items, choice, textsOf) {
        const { value, position = 1 } = choice;
        if (value === void 0)
          return items.filter((item) => item === items.at(position > 0 ? position - 1 : position));
        const tiers = [
          (item) => (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.Fm)(textsOf(item)[0] ?? "", { text: value, quoted: true }, "equals"),
          (item) => textsOf(item).some((text) => (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.Fm)(text, { text: value, quoted: false }, "equals")),
          (item) => addsOnlyDetail(textsOf(item)[0] ?? "", value)
        ];
        return tiers.map((fits) => items.filter(fits)).find((found) => found.length > 0) ?? [];
      }
      function chooseNatively(dropdown, choice) {
        const labels = new Set(nativeFits(dropdown, choice).map(({ label: label2 }) => label2));
        const [only] = labels;
        const label = labels.size === 1 && only !== void 0 ? only : choice.value ?? `option ${choice.position}`;
        return { kind: "choose", labels: [label], add: choice.add };
      }
      function nativeFits({ options = [] }, choice) {
        const real = choice.value === void 0 ? options.filter(({ value }, index) => index > 0 || value !== "") : options;
        return bestFits(real, choice, ({ label, value }) => [label, value]);
      }
      function findOption(choice, dropdown, closed, tree) {
        const index = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        const own = index.byRef(dropdown.ref);
        const showing = index.elements.filter((node) => (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.Wo)(node) && node !== own);
        const isInside = (node) => own !== void 0 && index.contains(own, node);
        const isNew = (node) => !(0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(closed).byRef(node.ref)?.visible;
        const options = showing.filter((node) => OPTION_ROLES.has(node.role));
        const others = showing.filter((node) => isNew(node) && node.role !== "status" && node.value === void 0);
        const pools = [
          showing.filter((node) => isInside(node) && (OPTION_ROLES.has(node.role) || (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.H9)(node))),
          options.filter(isNew),
          dropdown.expanded || dropdown.focused ? options : [],
          others.filter((node) => node.role === "listitem" || (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) || node.clickable),
          choice.value === void 0 ? [] : others
        ];
        const labelOf = (node) => node.name || node.label || (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.Q6)(node);
        for (const pool of pools) {
          const fits = bestFits(choice.value === void 0 ? innermost(pool, tree) : pool, choice, (node) => [labelOf(node)]);
          const nodes = innermost(fits, tree);
          if (nodes.length === 1 && nodes[0])
            return { outcome: "one", node: nodes[0] };
          if (nodes.length === 0)
            continue;
          const message = `Several options fit: ${nodes.slice(0, 5).map(_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS).join("; ")}.`;
          return { outcome: "several", nodes, message, wordings: [] };
        }
        const wanted = choice.value === void 0 ? `number ${choice.position}` : (0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.hD)(choice.value);
        const nearest = pools.find((pool) => pool.length > 0)?.slice(0, 8) ?? [];
        return { outcome: "none", nearest, message: `The ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS)(dropdown)} has no option ${wanted}.` };
      }
      function findOffer(query, choice, tree) {
        const found = (0, _locate_find_js__WEBPACK_IMPORTED_MODULE_0__.I6)(query, tree, "pick");
        const named = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
        const dropdowns = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree).elements.filter((node) => (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.Wo)(node) && node.options);
        const offers = dropdowns.flatMap((node) => nativeFits(node, choice).map(({ label, value }) => ({ node, label, value })));
        const best = choice.value === void 0 ? offers : bestFits(offers, choice, ({ label, value }) => [label, value]);
        const offering = [...new Set(best.map(({ node }) => node))];
        const choosable = named.filter((node) => (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.H9)(node) || OPTION_ROLES.has(node.role));
        const nodes = [...offering, ...choosable];
        if (offering.length === 0)
          return found;
        if (nodes.length === 1 && nodes[0])
          return { outcome: "one", node: nodes[0] };
        const message = `That could be chosen in ${nodes.length} places: ${nodes.map(_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS).join("; ")}.`;
        return { outcome: "several", nodes, message, wordings: [] };
      }
      function addsOnlyDetail(label, value) {
        if (!(0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.Fm)(label, { text: value, quoted: false }))
          return false;
        const [before = "", ...rest] = (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.j7)(label).toLowerCase().split((0, _locate_text_js__WEBPACK_IMPORTED_MODULE_3__.j7)(value).toLowerCase());
        const after = rest.join(value);
        const runsOn = new RegExp("^[ -]?\\p{L}", "u").test(after) && !/^ \S+@/.test(after) && !/\d$/.test(value);
        return !new RegExp("\\p{L}[ -]?$", "u").test(before) && !runsOn;
      }
      function innermost(nodes, tree) {
        const index = (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        return nodes.filter((node, at) => !index.contains(node, nodes[at + 1] ?? tree.root) || node === tree.root);
      }
    })
  ),
  /***/
  58246: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        _3: () => (
          /* binding */
          evaluate
        ),
        /* harmony export */
        j3: () => (
          /* binding */
          runScript
        ),
        /* harmony export */
        kY: () => (
          /* binding */
          remember
        ),
        /* harmony export */
        wG: () => (
          /* binding */
          takeScreenshot
        )
        /* harmony export */
      });
      var _locate_captions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38418);
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2266);
      var _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56653);
      var _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83527);
      var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33839);
      var _poll_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60208);
      var _resolve_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60037);
      var _templates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10118);
      var _use_element_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(60255);
      var _navigate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(45194);
      async function remember({ stage, step, action, scope }) {
        const { name, what, target } = step;
        if (what === "literal") {
          scope.remembered.set(name, scope.evaluate(action.step.kind === "remember" && action.step.value || ""));
          return;
        }
        const read = await (0, _poll_js__WEBPACK_IMPORTED_MODULE_5__.wt)(stage, { selectors: target ? (0, _locate_find_js__WEBPACK_IMPORTED_MODULE_1__.Yv)(target) : [] }, (moment) => {
          const { tree, activity } = moment;
          if ((0, _poll_js__WEBPACK_IMPORTED_MODULE_5__.$f)(moment))
            return _poll_js__WEBPACK_IMPORTED_MODULE_5__.y8;
          if (activity.unreachable)
            return () => (0, _use_element_js__WEBPACK_IMPORTED_MODULE_8__.zx)(stage, (0, _poll_js__WEBPACK_IMPORTED_MODULE_5__.y8)(), moment);
          if (what === "url" || what === "title")
            return { done: tree[what] ?? "" };
          if (!target)
            return (0, _failure_js__WEBPACK_IMPORTED_MODULE_4__.f)("This step does not say what to remember.");
          if (what === "count")
            return { done: `${(0, _locate_find_js__WEBPACK_IMPORTED_MODULE_1__.JW)(target, tree).length}` };
          const outcome = what === "list" ? readList(target, tree) : readValue(stage, what, target, tree);
          return "done" in outcome ? outcome : async () => (0, _use_element_js__WEBPACK_IMPORTED_MODULE_8__.zx)(stage, await outcome(), moment);
        });
        const list = Array.isArray(read) ? read : void 0;
        scope.remembered.set(name, { text: list?.join(", ") ?? `${read}`, list, sources: [] });
      }
      async function runScript(turn) {
        const { stage, step } = turn;
        await (0, _poll_js__WEBPACK_IMPORTED_MODULE_5__.XD)(stage);
        const value = await stage.act(() => evaluate(turn, step.code), { opens: true });
        if (value === false)
          (0, _failure_js__WEBPACK_IMPORTED_MODULE_4__.f)("The JavaScript gave false.");
      }
      async function evaluate({ stage, scope }, code) {
        const { read, set } = (0, _templates_js__WEBPACK_IMPORTED_MODULE_7__.Il)(code);
        const given = Object.fromEntries([...read, ...set].flatMap((name) => {
          const value = scope.find(name);
          return value ? [[name, value.text]] : [];
        }));
        const outcome = await (0, _navigate_js__WEBPACK_IMPORTED_MODULE_9__.mN)(stage).evaluate(code, given);
        if ("threw" in outcome)
          return (0, _failure_js__WEBPACK_IMPORTED_MODULE_4__.f)(`The JavaScript threw: ${outcome.threw}`);
        for (const [name, text] of Object.entries(outcome.vars)) {
          if (text !== given[name])
            scope.remembered.set(name, { text, sources: read });
        }
        return outcome.value;
      }
      async function takeScreenshot({ stage, step }) {
        await (0, _poll_js__WEBPACK_IMPORTED_MODULE_5__.XD)(stage);
        const content = await stage.driver.screenshot();
        const name = step.name?.replace(/\.png$/i, "") ?? `line-${stage.report.line}`;
        const kept = stage.options.keep?.({ kind: "screenshot", extension: "png", content }, name);
        if (kept)
          stage.report.attachments = [...stage.report.attachments ?? [], kept];
      }
      function readList(target, tree) {
        const items = (0, _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__.c3)(target, tree);
        return items.length > 0 ? { done: items } : () => ({ message: `There is no ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.L3)(target)} to remember.` });
      }
      function readValue(stage, what, target, tree) {
        const found = (0, _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__.Kv)(target, tree);
        if (found.outcome !== "one")
          return () => (0, _resolve_js__WEBPACK_IMPORTED_MODULE_6__.g)(found, target);
        const content = (0, _locate_captions_js__WEBPACK_IMPORTED_MODULE_0__.f)((0, _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__.$E)(found.node), target.name) ?? (0, _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__.$E)(found.node);
        const text = `${(what === "text" ? content : what === "number" ? (0, _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__.Po)(content) : (0, _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__.L4)(found.node)) ?? ""}`;
        if (!text)
          return () => ({ message: `The ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS)(found.node)} has no ${what} to remember.` });
        stage.mention(target, found.node);
        return { done: text };
      }
    })
  ),
  /***/
  75114: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        j: () => (
          /* binding */
          seek
        )
        /* harmony export */
      });
      var _pronouns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55581);
      function seek({ action, scope }, query, intent, slot = "target") {
        const { step } = action;
        const slots = step;
        const named = slot === "option" && step.kind === "select" && step.value !== void 0;
        const written = named ? { name: { text: step.value ?? "", quoted: true } } : slots[slot];
        if (typeof written !== "object" || (0, _pronouns_js__WEBPACK_IMPORTED_MODULE_0__.mN)(written).length > 0)
          return { query, intent };
        return { query, intent, home: { action, slot, written, values: () => scope.knownValues() } };
      }
    })
  ),
  /***/
  60255: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        iQ: () => (
          /* binding */
          useElement
        ),
        /* harmony export */
        y9: () => (
          /* binding */
          perform
        ),
        /* harmony export */
        zx: () => (
          /* binding */
          withCircumstances
        )
        /* harmony export */
      });
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
      var _locate_modal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47620);
      var _locate_name_fit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48636);
      var _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56653);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28304);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
      var _failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33839);
      var _overlays_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45888);
      var _poll_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60208);
      var _resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(60037);
      const OBSTACLES = {
        stale: "keeps being replaced",
        moving: "does not stop moving",
        disabled: "is disabled",
        readonly: "is read-only",
        unreachable: "cannot be brought into view",
        covered: "is covered"
      };
      const OPENERS = ["click", "dblclick", "rightclick", "longpress", "press", "choose"];
      async function useElement(stage, sought, plan, more = []) {
        const overlays = new _overlays_js__WEBPACK_IMPORTED_MODULE_6__.aG(stage);
        const selectors = [...(0, _locate_find_js__WEBPACK_IMPORTED_MODULE_0__.Yv)(sought.query), ...more];
        let waitedOut = false;
        const attempt = async (moment) => {
          const { tree } = moment;
          const found = (0, _resolve_js__WEBPACK_IMPORTED_MODULE_8__.h)(stage, sought, tree, waitedOut || moment.last);
          if (!found.node) {
            await overlays.clear(found.blockedBy, moment);
            return () => explainAbsence(stage, found, moment, overlays.hint);
          }
          if (moment.last && !waitedOut && !(0, _resolve_js__WEBPACK_IMPORTED_MODULE_8__.h)(stage, sought, tree, false).node)
            return { done: void 0 };
          const { node } = found;
          if (isStale(stage, sought, node, moment))
            return _poll_js__WEBPACK_IMPORTED_MODULE_7__.y8;
          const action = await plan(node, tree);
          const outcome = action ? await perform(stage, node, action) : { outcome: "done" };
          if (outcome.outcome === "done") {
            found.commit();
            overlays.report();
            if (outcome.note)
              stage.note(outcome.note);
            return { done: { node, tree } };
          }
          if (outcome.outcome === "refused")
            (0, _failure_js__WEBPACK_IMPORTED_MODULE_5__.f)(`The ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS)(node)} ${outcome.reason}`);
          if (outcome.outcome === "lacking") {
            const { wanted, offered } = outcome;
            const message = `The ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS)(node)} has no one option "${wanted}" that can be chosen.`;
            return () => ({ message, expected: wanted, actual: offered.slice(0, 20).join(", ") });
          }
          const cover = outcome.outcome === "covered" ? outcome : void 0;
          const layer = cover?.overlay === void 0 ? void 0 : (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(tree).byRef(cover.overlay);
          if (cover)
            await overlays.clear((0, _locate_modal_js__WEBPACK_IMPORTED_MODULE_9__.Q)(node, (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(tree)) ?? layer, moment);
          const obstacle = `${OBSTACLES[outcome.outcome]}${cover?.by ? ` by ${cover.by}` : ""}`;
          const hint = outcome.outcome === "readonly" ? "If it opens a picker, click it and then click the value." : void 0;
          return () => ({ message: `The ${(0, _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__.fS)(node)} is there, but it ${obstacle}.`, hint: overlays.hint ?? hint });
        };
        for (; ; waitedOut = true) {
          const used = await (0, _poll_js__WEBPACK_IMPORTED_MODULE_7__.wt)(stage, { selectors }, attempt);
          if (!used)
            continue;
          stage.acted.set(JSON.stringify(sought.query), used.node.ref);
          return used;
        }
      }
      function perform(stage, node, action) {
        return stage.act(() => stage.driver.perform(node, action), { opens: OPENERS.includes(action.kind) });
      }
      function isStale(stage, { query, intent, home }, node, moment) {
        if (!(0, _poll_js__WEBPACK_IMPORTED_MODULE_7__.$f)(moment))
          return false;
        const { level } = moment.activity;
        if (level === "loading" || query.ordinal !== void 0)
          return true;
        const { name } = query;
        const asking = { query, intent, index: (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(moment.tree), lenient: false };
        const isSecondBest = () => !!name && !home?.action.groundings && (0, _locate_name_fit_js__WEBPACK_IMPORTED_MODULE_1__.fA)(name, asking)(node) === void 0;
        if (level === "stirring" && !isSecondBest())
          return false;
        const { before } = stage;
        return before?.root.ref !== moment.tree.root.ref || (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__.q)(before).byRef(node.ref)?.visible === true;
      }
      async function explainAbsence(stage, found, moment, hint) {
        stage.report.unresolved = true;
        const problem = await found.explain();
        return withCircumstances(stage, { ...problem, hint: hint ?? problem.hint }, moment);
      }
      async function withCircumstances(stage, problem, { activity, tree, elapsedMs }) {
        if (activity.unreachable) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("app", `The app cannot be reached: ${activity.doubt}.`, {
            hint: "Check that it is running, and that it has not crashed.",
            cause: new _failure_js__WEBPACK_IMPORTED_MODULE_5__.p(problem)
          });
        }
        const tabs = await stage.driver.browsing?.tabs() ?? [];
        const unseen = tabs.some(({ lastUsed }) => lastUsed === 0);
        const log = [
          `Waited ${(elapsedMs / 1e3).toFixed(1)} s${tree.url ? ` at ${tree.url}` : ""}.`,
          ...[activity.doubt, activity.level !== "stirring" && activity.reason].flatMap((x) => x ? [`Meanwhile ${x}.`] : []),
          ...problem.log ?? []
        ];
        const tabHint = unseen ? 'Another tab is open. To go on there, write "Switch to the new tab."' : void 0;
        return { ...problem, hint: problem.hint ?? tabHint, log };
      }
    })
  )
};
