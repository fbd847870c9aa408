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
const id = 9468;
const ids = [9468, 4924];
const modules = {
  /***/
  48160: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c7: () => (
          /* binding */
          relate
        ),
        /* harmony export */
        eI: () => (
          /* binding */
          amend
        ),
        /* harmony export */
        ux: () => (
          /* binding */
          within
        )
        /* harmony export */
      });
      function within(query, anchor) {
        return relate(query, [{ kind: "inside", anchor }]);
      }
      function relate(query, relations) {
        return amend(query, (part) => ({ ...part, relations: [...part.relations ?? [], ...relations] }));
      }
      function amend(query, change) {
        return query.anyOf ? { anyOf: query.anyOf.map((choice) => amend(choice, change)) } : change(query);
      }
    })
  ),
  /***/
  25542: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        HJ: () => (
          /* binding */
          LOOSE
        ),
        /* harmony export */
        YG: () => (
          /* binding */
          least
        ),
        /* harmony export */
        tZ: () => (
          /* binding */
          PLAIN
        )
        /* harmony export */
      });
      const LOOSE = 1.2;
      const PLAIN = 2.2;
      function least(costs) {
        return costs.reduce((best, cost) => cost !== void 0 && (best === void 0 || cost < best) ? cost : best, void 0);
      }
    })
  ),
  /***/
  38418: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          captionedValue
        ),
        /* harmony export */
        f: () => (
          /* binding */
          afterCaption
        )
        /* harmony export */
      });
      var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
      var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23857);
      var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25197);
      var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2800);
      function afterCaption(text, name) {
        const [, caption, figure] = /^([^:]+): (.+)$/.exec(text) ?? [];
        return caption && name?.quoted === false && (0, _text_js__WEBPACK_IMPORTED_MODULE_2__.Fm)(caption, name, "equals") ? figure : void 0;
      }
      function captionedValue(node, { query, intent, index, isAnchor }) {
        const { name, role } = query;
        if (!name || role || isAnchor || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(node) || intent !== "value" && (intent !== "read" || name.quoted))
          return void 0;
        const text = index.textOf(node, 80);
        const figure = afterCaption(text, name);
        if (figure)
          return node.children.find((child) => child.role !== "text" && index.textOf(child) === figure);
        if (!(0, _text_js__WEBPACK_IMPORTED_MODULE_2__.Fm)((0, _words_js__WEBPACK_IMPORTED_MODULE_3__.Zc)(text), { ...name, quoted: false }, "equals"))
          return void 0;
        const section = (0, _sections_js__WEBPACK_IMPORTED_MODULE_1__.Ks)(index).find(({ heading, owner }) => index.contains(heading, node) && owner !== heading);
        if (section)
          return section.owner;
        const wrappers = [node, ...index.ancestorsOf(node).filter((outer) => index.textOf(outer, 80) === text)];
        const marked = text.endsWith(":") || wrappers.some(({ tag, role: role2 }) => tag === "dt" || tag === "label" || role2 === "rowheader");
        const caption = wrappers.at(-1) ?? node;
        const parent = index.parentOf(caption);
        const shown = parent?.children.filter((child) => child.visible && (index.textOf(child) !== "" || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(child))) ?? [];
        const value = shown[shown.indexOf(caption) + 1];
        const paired = shown.length === 2 && caption.role !== "listitem" && caption.role !== "row";
        if (!value || caption.role === "columnheader" || !(marked || paired || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.nZ)(caption) && shown.at(-2) === caption))
          return void 0;
        return value.role === "text" && value.inline ? parent : value;
      }
    })
  ),
  /***/
  69468: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        o: () => (
          /* binding */
          distinguish
        ),
        /* harmony export */
        q: () => (
          /* binding */
          describe
        )
        /* harmony export */
      });
      var _language_ui_query_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48160);
      var _identifiers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(86885);
      var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
      var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12559);
      var _match_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17667);
      var _meaning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94924);
      var _rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39656);
      var _sections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23857);
      var _tree_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28304);
      var _words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2800);
      const ROLE_WORDS = {
        button: "button",
        link: "link",
        checkbox: "checkbox",
        radio: "radio",
        switch: "switch",
        option: "option",
        slider: "slider",
        tab: "tab",
        menu: "menu",
        menuitem: "menuitem",
        menuitemcheckbox: "menuitem",
        menuitemradio: "menuitem",
        heading: "heading",
        img: "image",
        row: "row",
        listitem: "item",
        list: "list",
        alert: "alert",
        form: "form",
        navigation: "navigation",
        banner: "header",
        contentinfo: "footer",
        frame: "frame"
      };
      const LONGEST_NAME = 80;
      function describe(target, tree, intent = "click") {
        const index = (0, _tree_index_js__WEBPACK_IMPORTED_MODULE_6__.q)(tree);
        const node = standInFor(target, index);
        const asking = { query: {}, intent, index, lenient: false };
        const { named, plain } = basesFor(node, index);
        const scopes = scopesFor(node, index);
        const scoped = (bases) => scopes.flatMap((scope) => bases.map((base) => (0, _language_ui_query_js__WEBPACK_IMPORTED_MODULE_8__.c7)(base, [scope])));
        const row = (0, _rows_js__WEBPACK_IMPORTED_MODULE_4__.sm)(node, index);
        const rowFirst = row && row !== node && index.memo(_rows_js__WEBPACK_IMPORTED_MODULE_4__.Ji, row) !== "card" && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(node) && node.role !== "link" && !isLabelledField(node, index) && scopes[0]?.anchor.containing;
        const asText = (bases) => {
          const texts = bases.slice(0, 1).map((base) => ({ ...base, role: "text" }));
          return [...texts, ...scoped(texts)];
        };
        const candidates = [
          ...rowFirst ? scoped(named.slice(0, 1)).slice(0, 2) : [],
          ...named.slice(0, 2).filter((base, at) => at === 0 || !isTooltip(base, node)),
          ...scoped(named.slice(0, 1)),
          ...named,
          ...scoped([...named.slice(1), ...plain]),
          // A row's checkbox answers to the row's text too, so the text itself has to be called so.
          ...roleWordOf(node) ? [] : asText(named),
          ...selectorsFor(node)
        ];
        const direct = candidates.find((query) => findsOnly(query, node, asking));
        return direct ?? [...named, ...plain].map((base) => numbered(base, node, asking)).find(Boolean);
      }
      function distinguish(query, node, asking) {
        const base = query.anyOf?.find((option) => (0, _match_js__WEBPACK_IMPORTED_MODULE_2__.HD)({ ...asking, query: option }).includes(node)) ?? query;
        const role = base.role ?? roleWordOf(node);
        const own = query.relations ? [] : basesFor(node, asking.index).named.slice(0, 1);
        const scopes = scopesFor(node, asking.index);
        const rowless = { ...base, relations: base.relations?.filter(({ anchor }) => anchor.role !== "row") };
        const scoped = [rowless, base].flatMap((each) => scopes.map((scope) => (0, _language_ui_query_js__WEBPACK_IMPORTED_MODULE_8__.c7)(each, [scope])));
        const candidates = [{ ...base, role }, ...own, ...scoped];
        return candidates.find((each) => findsOnly(each, node, asking)) ?? numbered({ ...base, role }, node, asking);
      }
      function standInFor(node, index) {
        const element = node.role === "text" && node.inline ? index.parentOf(node) ?? node : node;
        const control = index.closest(element, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0);
        return control && control.role !== "listbox" ? control : element;
      }
      function findsOnly(query, node, asking) {
        const { selector } = query;
        if (selector && !asking.index.tree.selected?.[`${selector.kind}:${selector.value}`] && !query.relations && selector.kind !== "css" && selector.kind !== "xpath") {
          return asking.index.elements.filter((each) => (selector.kind === "id" ? each.id : each.testId) === selector.value).length === 1;
        }
        const [found, ...others] = (0, _match_js__WEBPACK_IMPORTED_MODULE_2__.sc)((0, _match_js__WEBPACK_IMPORTED_MODULE_2__.HD)({ ...asking, query }), { ...asking, query });
        return found !== void 0 && others.length === 0 && isSameSpot(found, node, asking.index);
      }
      function isSameSpot(found, node, index) {
        if (found === node || (0, _match_js__WEBPACK_IMPORTED_MODULE_2__.dF)(found, node))
          return true;
        return !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(node) && !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(found) && node.role === "generic" && index.contains(node, found) && index.textOf(found) !== "" && index.textOf(found) === index.textOf(node);
      }
      function numbered(base, node, asking) {
        const at = (0, _match_js__WEBPACK_IMPORTED_MODULE_2__.HD)({ ...asking, query: base }).findIndex((found) => isSameSpot(found, node, asking.index));
        const query = { ...base, ordinal: at + 1 };
        return at >= 0 && findsOnly(query, node, asking) ? query : void 0;
      }
      function basesFor(node, index) {
        const role = roleWordOf(node);
        const called = (name) => role ? { name, role } : { name };
        const labels = index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_1__.PC, node).map(({ text }) => text);
        const worded = labels.filter((text) => /[\p{L}\p{N}]/u.test(text));
        const spellings = (text) => [(0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(text), (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Zc)(text)];
        const named = [...new Set(worded.filter((text) => text.length <= LONGEST_NAME).flatMap(spellings))].map((text) => called(quoted(text)));
        if (index.memo(_rows_js__WEBPACK_IMPORTED_MODULE_4__.Ji, node)) {
          const rows = rowTexts(node, void 0, index).map((text) => ({ role: role ?? "row", containing: quoted(text) }));
          if (node.name)
            named.push(...rows);
          else
            named.unshift(...rows);
        }
        const header = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.nZ)(node) ? (0, _rows_js__WEBPACK_IMPORTED_MODULE_4__.rR)(node, index) : void 0;
        const column = header && header !== node ? (0, _labels_js__WEBPACK_IMPORTED_MODULE_1__.CH)(header, index) : void 0;
        if (column)
          named.unshift({ name: quoted(column), role: "cell" });
        if (worded.length === 0) {
          const identifiers = [node.testId, node.fieldName, node.id, ...node.classes ?? []].filter((each) => each !== void 0).filter(_identifiers_js__WEBPACK_IMPORTED_MODULE_9__.x);
          const phrases = identifiers.map((each) => spokenForm((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.ju)(each))).filter((phrase) => /^[a-z]{3,}(?: [a-z]+){0,2}$/.test(phrase) && phrase !== role);
          const symbolic = labels.flatMap(_meaning_js__WEBPACK_IMPORTED_MODULE_3__.el);
          const words = [
            ...phrases.filter((phrase) => symbolic.includes(phrase)),
            ...labels.length > 0 ? [] : phrases.slice(0, 3)
          ];
          named.push(...words.map((text) => called({ text, quoted: false })), ...labels.map((text) => called(quoted(text))));
        }
        named.push(...worded.filter((text) => text.length > LONGEST_NAME).map((text) => called(quoted(text))));
        return { named, plain: role ? [{ role }] : [] };
      }
      function scopesFor(node, index) {
        const anchors = [];
        const row = (0, _rows_js__WEBPACK_IMPORTED_MODULE_4__.OB)(index.parentOf(node) ?? node, index);
        if (row && !(row.role === "region" && (0, _sections_js__WEBPACK_IMPORTED_MODULE_5__.B7)(row, index).length > 0))
          anchors.push(...rowTexts(row, node, index).map((text) => ({ role: "row", containing: quoted(text) })));
        const place = (0, _sections_js__WEBPACK_IMPORTED_MODULE_5__.fW)(node, index);
        if (index.closest(node, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.FA))
          anchors.push({ role: "dialog" });
        if (place && !place.startsWith("("))
          anchors.push({ name: quoted((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Zc)(place)), role: "section" });
        for (const outer of index.ancestorsOf(node)) {
          const role = roleWordOf(outer);
          if (!role || index.memo(_rows_js__WEBPACK_IMPORTED_MODULE_4__.Ji, outer) || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.nZ)(outer))
            continue;
          const name = outer.name ?? outer.title;
          anchors.push(name ? { name: quoted(name), role } : { role });
        }
        return anchors.map((anchor) => ({ kind: "inside", anchor }));
      }
      function rowTexts(row, except, index) {
        const isButton = (node) => node.role === "button" || node === except;
        const captions = new Set(index.subtreeOf(row).filter(isButton).flatMap((node) => [node.name, index.textOf(node)]));
        const pieces = [...new Set((0, _labels_js__WEBPACK_IMPORTED_MODULE_1__.Xe)(row, index))].filter((text) => !captions.has(text) && text.length <= LONGEST_NAME && /[\p{L}\p{N}]/u.test(text));
        const smallest = pieces.filter((text) => !pieces.some((other) => other !== text && text.includes(` ${other}`)) && ![...captions].some((caption) => caption && text.endsWith(caption)));
        return smallest.sort((a, b) => Number(/\d/.test(a)) - Number(/\d/.test(b))).slice(0, 4);
      }
      function spokenForm(words) {
        return (words.length === 1 ? (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)(words) : words).join(" ");
      }
      function selectorsFor({ testId, id: id2 }) {
        return [
          ...testId && (0, _identifiers_js__WEBPACK_IMPORTED_MODULE_9__.x)(testId) ? [{ selector: { kind: "testid", value: testId } }] : [],
          ...id2 && (0, _identifiers_js__WEBPACK_IMPORTED_MODULE_9__.x)(id2) ? [{ selector: { kind: "id", value: id2 } }] : []
        ];
      }
      function roleWordOf(node) {
        if (node.type === "file")
          return "field";
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.OW)(node) && !node.editable)
          return "dropdown";
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.FA)(node))
          return "dialog";
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.bI)(node))
          return "table";
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.nZ)(node))
          return node.role === "columnheader" ? "column" : "cell";
        return ROLE_WORDS[node.role] ?? ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(node) ? "field" : void 0);
      }
      function isTooltip({ name }, node) {
        return name?.text === node.title;
      }
      function isLabelledField(node, index) {
        return (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(node) && (0, _labels_js__WEBPACK_IMPORTED_MODULE_1__.CH)(node, index) !== void 0;
      }
      function quoted(text) {
        return { text, quoted: true };
      }
    })
  ),
  /***/
  86885: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          stablePath
        ),
        /* harmony export */
        x: () => (
          /* binding */
          isStableIdentifier
        )
        /* harmony export */
      });
      const GENERATED = [
        // The prefixes of UI libraries and of CSS-in-JS.
        /^(?:radix|rc[-_]|headlessui|downshift|mui-|react-(?:aria|select)|mantine-|ember\d|ext-|yui_|ui-id|gwt-uid|j_idt?|cdk-|mat-[a-z-]+\d|el-id|css-|sc-|jsx-|svelte-|ng-|base-ui|reka-|v-)/i,
        // React's `useId`, in its three spellings.
        /[:«»]|(?:^|[-_])_?r_[0-9a-z]+_/i,
        // A counter or a record's number. One digit glued to a word, as in `password1`, is a name.
        /\d{2}|(?:^|[-_.[])\d/,
        // A hash.
        /\d[a-z]+\d|\d[a-z]{2}|__(?=[\w-]{5}$).*[A-Z\d]|(?:[a-z][A-Z]{1,2}){3}|^[a-f\d]{8}/
      ];
      function isStableIdentifier(identifier) {
        return identifier.length <= 60 && !GENERATED.some((pattern) => pattern.test(identifier));
      }
      function stablePath(href) {
        if (!href || /^(?!https?:)[a-z][a-z\d+.-]*:/i.test(href))
          return void 0;
        const path = href.replace(/^(?:https?:)?\/\/[^/?#]*/i, "").replace(/[?;][^#]*/, "");
        return /^(?:#!?)?$|\d|[^/]{40}/.test(path) ? void 0 : path;
      }
    })
  ),
  /***/
  98795: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        v: () => (
          /* binding */
          isAction
        )
        /* harmony export */
      });
      function isAction(intent) {
        return intent !== "read" && intent !== "value" && intent !== "scope";
      }
    })
  ),
  /***/
  17667: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        EF: () => (
          /* binding */
          anchorsOf
        ),
        Rl: () => (
          /* binding */
          holdsExactly
        ),
        dF: () => (
          /* binding */
          isSameLink
        ),
        HD: () => (
          /* binding */
          matchAll
        ),
        sc: () => (
          /* binding */
          narrow
        ),
        EH: () => (
          /* binding */
          pickByPlace
        ),
        ap: () => (
          /* binding */
          withinScope
        )
      });
      var locate_asking = __webpack_require__(25542);
      var captions = __webpack_require__(38418);
      var geometry = __webpack_require__(86309);
      var locate_intent = __webpack_require__(98795);
      var kinds = __webpack_require__(74842);
      var labels = __webpack_require__(12559);
      var modal = __webpack_require__(47620);
      var name_fit = __webpack_require__(48636);
      var nouns = __webpack_require__(90432);
      var rows = __webpack_require__(39656);
      var sections = __webpack_require__(23857);
      var locate_text = __webpack_require__(25197);
      ;
      const FARTHEST = 160;
      function stands(node, relation, anchor, index) {
        if (relation.kind === "inside")
          return isInside(node, anchor, relation, index);
        if (node === anchor && (0, kinds.dt)(node))
          return standsByOwnLabel(node, relation, index);
        if (index.contains(node, anchor))
          return relation.kind === "near" && node !== anchor && index.memo(rows.Ji, node) !== void 0;
        if (relation.kind === "near")
          return isNear(node, anchor, index);
        if (relation.kind === "below" && anchor.role === "heading" && !isUnderHeading(node, anchor, index))
          return false;
        return (0, geometry.Lw)(relation.kind, node.box, inkOf(anchor)) && !isInOtherLane(node, relation.kind, anchor, index);
      }
      function closestTo(anchor, nodes, kind, index) {
        if (nodes.includes(anchor))
          return [anchor];
        const box = inkOf(anchor);
        const aligned = kind === "above" || kind === "below" ? geometry.iv : geometry.I_;
        let best = [...nodes];
        const prefer2 = (test) => {
          if (best.some(test))
            best = best.filter(test);
        };
        if (kind === "near") {
          const holder = index.closest(anchor, (outer) => nodes.some((node) => index.contains(outer, node)));
          prefer2((node) => holder !== void 0 && index.contains(holder, node));
          if (holder && index.memo(rows.Ji, holder) && best.length > 1 && new Set(best.map(({ name }) => name)).size > 1)
            return best;
        }
        prefer2((node) => aligned(node.box, box));
        const least = Math.min(...best.map((node) => (0, geometry.Dz)(node.box, box)));
        return best.filter((node) => (0, geometry.Dz)(node.box, box) <= least * 1.5 + 8);
      }
      function standsByOwnLabel(field, { kind, anchor: { name, role } }, index) {
        if (!name || role || kind === "inside")
          return false;
        const isLabel = (run) => run.role === "text" && run.visible && (0, locate_text.Fm)(run.name ?? "", { ...name, quoted: false });
        return index.nodes.some((run) => isLabel(run) && (kind === "near" || (0, geometry.Lw)(kind, field.box, run.box) && (0, geometry.Dz)(field.box, run.box) <= FARTHEST));
      }
      function isInOtherLane(node, kind, anchor, index) {
        const holder = index.closest(anchor, (outer) => index.contains(index.parentOf(outer) ?? outer, node));
        const other = holder && index.closest(node, (outer) => index.parentOf(outer) === index.parentOf(holder));
        if (!holder || !other || holder === other || !index.memo(rows.Ji, holder) || !index.memo(rows.Ji, other))
          return false;
        return !(kind === "above" || kind === "below" ? geometry.iv : geometry.I_)(holder.box, other.box);
      }
      function isInside(node, anchor, relation, index) {
        if (relation.anchor.role === "column" && (0, kinds.nZ)(anchor) && (0, rows.rR)(anchor, index) === anchor) {
          const cell = index.closest(node, kinds.nZ);
          return cell !== void 0 && (cell !== anchor || node !== cell) && (0, rows.rR)(cell, index) === anchor;
        }
        if (index.contains(anchor, node))
          return node !== anchor;
        const section = index.memo(sectionUnder, anchor);
        if (section)
          return index.placeOf(node) > section.from && index.placeOf(node) <= section.to;
        const row = anchor.role === "listitem" && relation.anchor.role === "row" ? (0, rows.OB)(index.parentOf(anchor) ?? anchor, index) : void 0;
        return row?.role === "row" && (0, rows.OB)(node, index) === row;
      }
      function sectionUnder(heading, index) {
        return (0, sections.Ks)(index).find((section) => section.heading === heading);
      }
      function isNear(node, anchor, index) {
        if (index.contains(anchor, node))
          return true;
        const row = (0, rows.OB)(anchor, index);
        const box = inkOf(anchor);
        const sameLine = (0, geometry.I_)(node.box, box);
        const sameRow = row !== void 0 && index.contains(row, node);
        if (!sameRow && !sameLine && (0, geometry.Dz)(node.box, box) > FARTHEST)
          return false;
        const ownRow = (0, rows.OB)(node, index);
        if (sameRow)
          return ownRow === row || ownRow === node || !ownRow || !(0, rows.B5)(ownRow, index) || !(0, rows.cm)(ownRow, index);
        if (ownRow && !index.contains(ownRow, anchor) && (0, rows.cm)(ownRow, index))
          return false;
        if (row && (0, rows.B5)(row, index))
          return sameLine && (0, geometry.Dz)(node.box, row.box) <= FARTHEST / 4;
        return sameLine || !followsOtherText(node, anchor, index);
      }
      function followsOtherText(node, anchor, index) {
        const place = index.placeOf(node);
        return index.nodes.slice(Math.max(0, place - 8), place).some((run) => run.role === "text" && run.visible && /\S/.test(run.name ?? "") && (0, geometry.I_)(run.box, node.box) && !index.contains(anchor, run) && !index.closest(run, kinds.c0));
      }
      function isUnderHeading(node, heading, index) {
        const [from, to] = [index.placeOf(heading), index.placeOf(node)];
        return !(0, sections.Ks)(index).some(({ heading: other }) => other !== node && other.tag === heading.tag && index.placeOf(other) > from && index.placeOf(other) < to);
      }
      function inkOf(node) {
        const [only, ...rest] = node.children.filter((child) => child.visible && child.name !== " ");
        return only && rest.length === 0 && !(0, kinds.c0)(node) && only.box.width > 0 ? inkOf(only) : node.box;
      }
      var rereading = __webpack_require__(2922);
      var role_fit = __webpack_require__(2786);
      var tree = __webpack_require__(33917);
      var words = __webpack_require__(2800);
      ;
      const MARGIN = 0.15;
      function matchAll(asking) {
        const { query, index } = asking;
        if (query.anyOf) {
          const nodes = new Set(query.anyOf.flatMap((option) => matchAll({ ...asking, query: option })));
          return [...nodes].sort((a, b) => index.placeOf(a) - index.placeOf(b));
        }
        const lenient = asking.lenient && query.ordinal === void 0;
        const matches = dropNested(rank({ ...asking, lenient }), asking);
        const other = matches.length === 0 ? (0, rereading.W)(query, asking.isAnchor) : void 0;
        if (other)
          return matchAll({ ...asking, query: other });
        const lowest = matches.reduce((best2, { cost }) => Math.min(best2, cost), Infinity);
        const best = matches.filter(({ cost }) => lenient || cost <= lowest + MARGIN).map(({ node }) => node);
        return pickByPlace(preferDrawn(best, asking), asking).map((node) => (0, captions.P)(node, asking) ?? node);
      }
      function withinScope(nodes, asking) {
        return nodes.filter(scopeTest(asking));
      }
      function pickByPlace(nodes, asking) {
        const { ordinal } = asking.query;
        const near = ordinal === void 0 ? keepClosest(nodes, asking, (kind) => kind === "near") : nodes;
        if (ordinal === void 0)
          return near;
        const node = near.at(ordinal > 0 ? ordinal - 1 : ordinal);
        return node && ordinal !== 0 ? [node] : [];
      }
      function narrow(nodes, asking) {
        if (nodes.length < 2)
          return nodes;
        const { query, index } = asking;
        const { containing } = query;
        let best = prefer(nodes, (node) => !(0, modal.H)(node, index));
        if (best.some(({ role }) => role === "combobox"))
          best = prefer(best, ({ role }) => role !== "listbox");
        if (containing)
          best = prefer(best, (node) => holdsExactly(node, containing, index));
        const [one, other] = best;
        const together = one && other && best.every((node) => (0, kinds.M9)(node) && (0, rows.sm)(node, index) === (0, rows.sm)(one, index));
        if (together && query.name)
          best = prefer(best, (node) => new RegExp("\\p{L}{2}", "u").test(index.textOf(node)));
        best = keepClosest(best, asking, (kind) => kind !== "inside");
        const [first] = best;
        return first && best.every((node) => isSameLink(node, first)) ? [first] : best;
      }
      function holdsExactly(node, wording, index) {
        return (0, labels.Xe)(node, index).some((piece) => (0, locate_text.Fm)(piece, wording, "equals"));
      }
      function anchorsOf(relation, { index }) {
        return index.memo(findAnchors, relation);
      }
      function findAnchors(relation, index) {
        const inner = {
          index,
          query: (0, rereading.s)(relation),
          intent: relation.kind === "inside" ? "scope" : "read",
          lenient: false,
          isAnchor: true
        };
        let anchors = matchAll(inner);
        const { name, role } = relation.anchor;
        if (name && !role && relation.kind === "inside" && anchors.every((node) => node.role !== "heading" && index.textOf(node).toLowerCase() === name.text.toLowerCase())) {
          const rows2 = matchAll({ ...inner, query: { ...relation.anchor, role: "row" } });
          if (rows2.length > 0)
            anchors = rows2;
        }
        if (name && anchors.length === 0 && relation.kind !== "inside" && (!role || role === "text")) {
          const says = (text) => [text, (0, words.Zc)(text)].some((form) => (0, locate_text.Fm)(form, name, "equals"));
          anchors = index.nodes.filter((run) => run.role === "text" && run.visible && says(run.name ?? ""));
        }
        return narrow(anchors, inner);
      }
      function rank(asking) {
        const rankings = asking.index.memo(noRankings, asking.query);
        const key = `${asking.intent} ${asking.lenient} ${asking.isAnchor}`;
        const matches = rankings.get(key) ?? rankAfresh(asking);
        rankings.set(key, matches);
        return matches;
      }
      function noRankings() {
        return /* @__PURE__ */ new Map();
      }
      function rankAfresh(asking) {
        const { query, index } = asking;
        const inScope = scopeTest(asking);
        const scopeFirst = !query.containing && (query.selector || query.relations?.every(({ kind }) => kind === "inside"));
        const pool = index.elements.filter((node) => isOnOffer(node, asking) && (!scopeFirst || inScope(node)));
        const roleFirst = query.role !== void 0 || !["click", "hover", "pick", "scope"].includes(asking.intent);
        const mayHold = query.containing && holderTest(query.containing, index);
        const fit = (nameCost) => {
          const matches2 = [];
          for (const node of pool) {
            if (mayHold && !mayHold(node))
              continue;
            const first = roleFirst ? (0, role_fit.W)(node, asking) : nameCost(node);
            if (first === void 0)
              continue;
            const second = roleFirst ? nameCost(node) : (0, role_fit.W)(node, asking);
            if (second !== void 0 && (scopeFirst || inScope(node)))
              matches2.push({ node, cost: first + second });
          }
          return matches2;
        };
        const name = query.name ?? (0, nouns.s)(query);
        if (!name)
          return fit(() => 0);
        const exact = query.name ? (0, name_fit.fA)(name, asking) : () => void 0;
        const matches = fit(exact);
        if (!asking.lenient && matches.some(({ cost }) => cost < name_fit.Nd))
          return matches;
        const counted = query.ordinal && !query.role && !name.quoted ? rank({ ...asking, query: { ...query, role: "item" } }) : [];
        if (counted.some(({ cost }) => cost < name_fit.oU))
          return counted;
        const inexact = (0, name_fit.iW)(name, asking);
        return fit((node) => (0, locate_asking.YG)([exact(node), inexact(node)]));
      }
      function isOnOffer(node, { query, intent }) {
        if (node.visible)
          return node.tag !== "html" || query.selector !== void 0;
        if (!node.reachable)
          return false;
        return intent === "read" ? (0, kinds.dt)(node) && query.role !== void 0 : intent !== "scope";
      }
      function scopeTest(asking) {
        const { query, index, intent } = asking;
        const { selector, containing, region } = query;
        const selected = selector && new Set(index.tree.selected?.[(0, tree.j)(selector)]);
        const anchored = (query.relations ?? []).map((relation) => ({ relation, anchors: anchorsOf(relation, asking) }));
        const area = anchored.find(({ relation }) => relation.kind === "inside")?.anchors[0]?.box ?? index.tree.viewport;
        const isSelected = (node) => selected?.has(node.ref) === true || (selector?.kind === "id" || selector?.kind === "testid") && (node.testId ?? node.id) === selector.value && !index.tree.selected;
        return (node) => (!selector || isSelected(node)) && (query.pronoun !== "focused" || node.focused === true) && (!region || (0, geometry.z$)(region, node.box, area)) && anchored.every(({ relation, anchors }) => anchors.some((anchor) => stands(node, relation, anchor, index))) && (!containing || holds(node, containing, index)) && !((0, locate_intent.v)(intent) && (0, modal.H)(node, index));
      }
      function holderTest(wording, index) {
        const mentioning = index.mentioning((0, locate_text.j7)(wording.text).toLowerCase());
        const filled = index.elements.filter(({ editable, value }) => editable && value && (0, locate_text.Fm)(value, wording));
        const aroundFilled = new Set(filled.flatMap((field) => index.ancestorsOf(field)));
        return (node) => mentioning.has(node) || (0, kinds.c0)(node) || aroundFilled.has(node);
      }
      function holds(node, wording, index) {
        if ((0, locate_text.Fm)(index.textOf(node), { ...wording, quoted: false }) && (0, locate_text.Cz)(node, wording))
          return true;
        if ((0, kinds.c0)(node))
          return [node.value, node.name].some((text) => text && (0, locate_text.Fm)(text, wording));
        const fields = index.memo(rows.Ji, node) ? index.subtreeOf(node).filter(({ visible, editable }) => visible && editable) : [];
        return fields.some(({ value = "" }) => (0, locate_text.Fm)(value, wording));
      }
      function dropNested(matches, { query, index, intent }) {
        if (query.selector && !query.name && !query.containing)
          return matches;
        const described = query.name !== void 0 || query.containing !== void 0;
        if (!described && (query.role === "row" || query.role === "item" || query.role === "list"))
          return matches;
        const dropped = /* @__PURE__ */ new Set();
        const open = [];
        for (const match of matches) {
          while (open.length > 0 && !index.contains(open.at(-1).node, match.node))
            open.pop();
          for (const outer of open) {
            const keepsOuter = (0, kinds.c0)(outer.node) && !(0, kinds.c0)(match.node);
            const better = outer.cost < match.cost - MARGIN && !query.containing;
            dropped.add(keepsOuter || better || !described && outer.cost <= match.cost && !(0, kinds.c0)(match.node) && query.role !== "text" ? match : outer);
          }
          open.push(match);
        }
        const kept = matches.filter((match) => !dropped.has(match));
        const fields = kept.filter(({ node }) => (0, kinds.dt)(node) && (node.label || (0, kinds.H9)(node)));
        if (fields.length === 0)
          return kept;
        const isLabel = (node) => !(0, kinds.c0)(node) && index.closest(node, ({ tag }) => tag === "label") !== void 0;
        return kept.filter(({ node }) => !isLabel(node) || intent !== "read" && !fields.some((field) => field.node.label));
      }
      function preferDrawn(nodes, { intent, query }) {
        const isHiddenSelect = (node) => !node.visible && node.options !== void 0;
        if (query.name && nodes.length === 2 && nodes.every(kinds.OW) && nodes.filter(isHiddenSelect).length === 1) {
          return nodes.filter((node) => isHiddenSelect(node) === (intent === "select" || intent === "value"));
        }
        const looks = (node) => `${node.tag} ${node.classes}`;
        const drawn = new Set(nodes.filter(({ visible }) => visible).map(looks));
        return nodes.filter((node) => drawn.size === 0 || (0, kinds.dt)(node) || (0, kinds.Wo)(node) && drawn.has(looks(node)));
      }
      function keepClosest(nodes, asking, applies) {
        return (asking.query.relations ?? []).filter(({ kind }) => applies(kind)).reduce((rest, relation) => {
          if (rest.length < 2)
            return rest;
          const { index } = asking;
          const kept = new Set(anchorsOf(relation, asking).flatMap((anchor) => closestTo(anchor, rest.filter((node) => stands(node, relation, anchor, index)), relation.kind, index)));
          return rest.filter((node) => kept.has(node));
        }, nodes);
      }
      function prefer(nodes, test) {
        const preferred = nodes.filter(test);
        return preferred.length > 0 ? preferred : nodes;
      }
      function isSameLink(a, b) {
        return a.role === b.role && (a.role === "link" || a.role === "tab") && a.href === b.href && !/^(?:#!?|javascript:.*|)$/i.test(a.href ?? "");
      }
    })
  ),
  /***/
  94924: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        HK: () => (
          /* binding */
          compareLabels
        ),
        z: () => (
          /* binding */
          isDecisive
        ),
        Pr: () => (
          /* binding */
          meaningOf
        ),
        el: () => (
          /* binding */
          namesOfSymbol
        )
      });
      var words = __webpack_require__(2800);
      ;
      const SYNONYMS = [
        "login, log in, sign in, log on, sign on",
        "logout, log out, sign out, log off, sign off",
        "register, sign up, create account, create an account",
        "delete, remove, destroy, trash, bin",
        "add, create, new, add new, create new",
        "edit, modify, change",
        "save, update, save changes, save my changes",
        "discard, discard changes",
        "apply, apply changes",
        "home, home page",
        "submit, send",
        "search, find, look up",
        "next, continue, proceed",
        "previous, back, go back, prev",
        "close, dismiss",
        "done, finish, finished, completed",
        "ok, okay, got it",
        "accept, agree",
        "decline, reject, deny",
        "select, choose, pick",
        "show, view, see, display, visit",
        "start, begin, get started",
        "refresh, reload",
        "retry, try again",
        "buy, purchase",
        "checkout, check out",
        "place order, submit order, complete order, confirm order, complete purchase",
        "cart, basket, bag, shopping cart, shopping basket, shopping bag, trolley",
        "settings, preferences",
        "help, support",
        "error, danger, invalid, failure",
        "spinner, loader",
        "drawer, offcanvas",
        "calendar, date picker",
        "contact, contact us, get in touch",
        "about, about us",
        "learn more, read more, find out more",
        "forgot, forgotten",
        "email, e mail, email address, e mail address",
        "phone, telephone, tel, phone number, telephone number",
        "username, user name",
        "password, pwd, passwd",
        "first name, given name, forename",
        "last name, surname, family name",
        "postcode, zip, zip code, postal code, post code",
        "birthday, date of birth, birth date, dob",
        "quantity, qty",
        "confirm, confirmation, repeat, retype, re enter",
        "shipping, delivery",
        "coupon, promo, discount code, promo code, coupon code, voucher",
        "photo, picture, image",
        "color, colour",
        "favorite, favourite",
        "organization, organisation"
      ];
      const FILLERS = (0, words.dD)("a an the your my our this please now here enter type btn button link field input");
      const DECISIVE = (0, words.dD)(`
  and or then not no dont never without all every everything everyone everybody selected other another only as with via using
  draft copy later forever permanently anyway again new old current first last middle confirm second alternate
  account billing shipping backup recovery forgot reset hint test preview template default
  login logout register delete add edit save submit search next previous close cancel discard clear accept decline
  publish unpublish archive restore export import upload download print share pay buy approve enable disable
  show hide start stop pause undo redo subscribe unsubscribe exit quit leave move merge lock unlock block off on
`);
      const SYMBOLS = [
        [/^[x×✕✖✗✘╳⨯❌]$/iu, "close delete clear x cross"],
        [/^🗑$/u, "delete"],
        [/^[☰≡]$/u, "menu hamburger"],
        [/^(?:[⋮⋯]|\.\.\.)$/u, "more"],
        [/^[+＋➕]$/u, "add plus increase increment"],
        [/^[-–➖]$/u, "minus decrease decrement"],
        [/^[›»→>❯]$/u, "next"],
        [/^[‹«←<❮]$/u, "previous"],
        [/^[✎✏🖉]$/u, "edit pencil"],
        [/^[🔍🔎]$/u, "search"],
        [/^🛒$/u, "cart"],
        [/^⚙$/u, "settings gear"]
      ];
      ;
      const LONGEST_PHRASE = 3;
      const LEADING_ONLY = /* @__PURE__ */ new Set(["a", "type", "link"]);
      const BACKS_OUT = (0, words.dD)("cancel close");
      const SURFACES = (0, words.dD)("dialog modal popup window panel menu form banner editing changes");
      const MEANINGS = new Map(SYNONYMS.flatMap((line) => {
        const phrases = line.split(", ").map(words.Z9);
        return phrases.map((phrase) => [phrase.join(""), phrases[0] ?? []]);
      }));
      function compareLabels(before, after) {
        if (before === after)
          return "same";
        const [was, is] = [(0, words.hB)(before), (0, words.hB)(after)];
        if (was.toLowerCase() === is.toLowerCase())
          return "same";
        if (signsOf(was) !== signsOf(is))
          return "different";
        const [a, b] = [meaningOf((0, words.Z9)(was)), meaningOf((0, words.Z9)(is))];
        if (a.length === 0 || b.length === 0)
          return compareSymbols(was, is);
        if (a.join("") === b.join(""))
          return "reworded";
        if (a.length === 2 && a.includes("confirm") && a.join() === b.toReversed().join())
          return "reworded";
        const [short, long] = a.length < b.length ? [a, b] : [b, a];
        const extra = long.filter((word) => !short.includes(word));
        if (!short.every((word) => long.includes(word)) || extra.length === 0 || extra.length > 2)
          return "different";
        if (extra.some(isDecisive))
          return "different";
        if (BACKS_OUT.has(short.join(" ")) && !extra.every((word) => SURFACES.has(word)))
          return "different";
        return long === b ? "longer" : "shorter";
      }
      function meaningOf(words2) {
        const meaning = [];
        for (let at = 0; at < words2.length; ) {
          let size = Math.min(LONGEST_PHRASE, words2.length - at);
          while (size > 1 && !MEANINGS.has(words2.slice(at, at + size).join("")))
            size--;
          const phrase = words2.slice(at, at + size);
          meaning.push(...MEANINGS.get(phrase.join("")) ?? phrase);
          at += size;
        }
        const kept = meaning.filter((word, at) => !FILLERS.has(word) || at === meaning.length - 1 && LEADING_ONLY.has(word));
        return kept.length > 0 ? kept : meaning;
      }
      function isDecisive(word) {
        return DECISIVE.has(word) || /^\d/.test(word);
      }
      function namesOfSymbol(text) {
        return text.length > 3 ? [] : (0, words.Z9)(SYMBOLS.find(([symbols]) => symbols.test(text))?.[1] ?? "");
      }
      function compareSymbols(was, is) {
        const namesOf = (text) => [...namesOfSymbol(text), meaningOf((0, words.Z9)(text)).join(" ")].filter(Boolean);
        return namesOf(was).some((name) => namesOf(is).includes(name)) ? "reworded" : "different";
      }
      function signsOf(text) {
        return (text.match(new RegExp("[-+\\p{Sc}](?=\\d)|(?<=\\d)%|(?<=\\p{L})[+#]+", "gu")) ?? []).join("");
      }
    })
  ),
  /***/
  47620: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H: () => (
          /* binding */
          isShutOut
        ),
        /* harmony export */
        Q: () => (
          /* binding */
          modalOver
        )
        /* harmony export */
      });
      function modalOver(node, index) {
        return index.memo(topModals, index.tree.root).find(({ modal, realm }) => {
          if (!index.contains(realm, node) || index.contains(modal, node))
            return false;
          return !index.closest(node, (outer) => outer.raised === true);
        })?.modal;
      }
      function isShutOut(node, index) {
        return modalOver(node, index) !== void 0;
      }
      function topModals(root, index) {
        const tops = /* @__PURE__ */ new Map();
        for (const node of index.elements) {
          if (node.modal && node.visible)
            tops.set(index.closest(node, ({ role }) => role === "frame") ?? root, node);
        }
        return [...tops].map(([realm, modal]) => ({ modal, realm }));
      }
    })
  ),
  /***/
  48636: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Nd: () => (
          /* binding */
          LEAST_INEXACT
        ),
        /* harmony export */
        fA: () => (
          /* binding */
          exactFit
        ),
        /* harmony export */
        iW: () => (
          /* binding */
          inexactFit
        ),
        /* harmony export */
        oU: () => (
          /* binding */
          LEAST_BY_PART
        )
        /* harmony export */
      });
      var _asking_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(25542);
      var _captions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38418);
      var _identifiers_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(86885);
      var _intent_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98795);
      var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12559);
      var _meaning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94924);
      var _rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39656);
      var _sections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23857);
      var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25197);
      var _words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2800);
      const COSTS = {
        decorated: 0.5,
        otherCase: 0.6,
        captioned: 0.25,
        respelt: 2,
        identifier: 2.5,
        synonym: 3,
        part: 3.5,
        hint: 4,
        token: 4.5
      };
      const LONGEST_LINE = 80;
      const LEAST_INEXACT = COSTS.respelt;
      const LEAST_BY_PART = COSTS.part;
      const SORTS = (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.dD)("id js btn button link input field txt text box icon fa bi select checkbox list item container wrapper msg message");
      const LANDMARK_NAMES = {
        banner: "header",
        contentinfo: "footer",
        complementary: "sidebar",
        navigation: "navigation nav navbar",
        main: "main content",
        progressbar: "progress spinner loading loader",
        searchbox: "search",
        search: "search",
        tooltip: "tooltip",
        toolbar: "toolbar"
      };
      function exactFit(name, asking) {
        const { index, query, intent, lenient } = asking;
        const wanted = (0, _text_js__WEBPACK_IMPORTED_MODULE_6__.j7)(name.text);
        const [bare, core] = [(0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Zc)(wanted), (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(wanted).toLowerCase()];
        const spellings = [bare, ...query.noun && !name.quoted ? [`${bare} ${query.noun}`] : []];
        const keepsCase = name.quoted && intent === "read" && !lenient;
        const costOf = (label, node) => {
          if (!label.toLowerCase().includes(core))
            return void 0;
          const forms = [
            (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Zc)(label),
            (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(label),
            ...(0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) ? [withoutBadge(label, node, asking)] : []
          ];
          for (const [at, form] of forms.entries()) {
            const extra = at > 0 ? COSTS.decorated : 0;
            if (spellings.includes(form))
              return extra;
            if (!spellings.some((spelling) => spelling.toLowerCase() === form.toLowerCase()))
              continue;
            if (!name.quoted || (0, _text_js__WEBPACK_IMPORTED_MODULE_6__.Cz)(node, { text: bare, quoted: true }))
              return extra;
            if (!keepsCase)
              return extra + COSTS.otherCase;
          }
          return void 0;
        };
        const byRow = query.role === "row" || query.role === "item" || query.role === "section";
        const byColumn = query.role === "cell" || query.role === "column" || !query.role && !!query.relations && !(0, _intent_js__WEBPACK_IMPORTED_MODULE_8__.v)(intent);
        const byCaption = !query.role && !asking.isAnchor && (intent === "value" || intent === "read");
        const mentioning = byColumn || byRow ? void 0 : index.mentioning(core);
        return (node) => {
          if (mentioning && !mentioning.has(node) && !(0, _labels_js__WEBPACK_IMPORTED_MODULE_2__.oL)(node, core, index))
            return void 0;
          const costs = index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_2__.PC, node).filter(({ text }) => isShownIfText(text, node, asking)).map(({ text, cost }) => plus(costOf(text, node), cost));
          if (byRow && index.memo(_rows_js__WEBPACK_IMPORTED_MODULE_4__.Ji, node))
            costs.push(...(0, _labels_js__WEBPACK_IMPORTED_MODULE_2__.Xe)(node, index).map((piece) => costOf(piece, node)));
          if (byCaption && isOneLine(node) && (0, _captions_js__WEBPACK_IMPORTED_MODULE_0__.f)(index.textOf(node, LONGEST_LINE), name))
            costs.push(COSTS.captioned);
          if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.nZ)(node) && byColumn) {
            const header = (0, _rows_js__WEBPACK_IMPORTED_MODULE_4__.rR)(node, index);
            const byHeader = header && (0, _asking_js__WEBPACK_IMPORTED_MODULE_9__.YG)(index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_2__.PC, header).map(({ text }) => costOf(text, header)));
            if (query.role === "column")
              return byHeader;
            costs.push(plus(byHeader, COSTS.decorated));
          }
          if (!(0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) && (query.role === "alert" || query.role === "toast" || query.role === "dialog")) {
            costs.push((0, _text_js__WEBPACK_IMPORTED_MODULE_6__.Cz)(node, name) ? 1 : void 0);
          }
          return (0, _asking_js__WEBPACK_IMPORTED_MODULE_9__.YG)(costs);
        };
      }
      function inexactFit(name, asking) {
        const { index, query, intent } = asking;
        if (name.quoted) {
          const mayBeIdentifier = (node) => new RegExp("[-_.[]|\\p{Ll}\\p{Lu}", "u").test(name.text) || intent !== "read" && (index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_2__.PC, node).length === 0 || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) && new RegExp("^\\p{Ll}", "u").test(name.text));
          return (node) => [node.id, node.testId, node.fieldName].includes(name.text) && mayBeIdentifier(node) ? COSTS.hint : void 0;
        }
        const words = (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)(name.text);
        const meaning = (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)(words);
        const noun = (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)(query.noun ?? query.role ?? "");
        if (words.length === 0)
          return (node) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.el)(name.text).some((word) => identifiersOf(node).flat().includes(word)) ? COSTS.hint : void 0;
        return (node) => {
          const labels = index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_2__.PC, node);
          const saysWhatItIs = query.name !== void 0 || query.role === "alert";
          const byLabel = labels.filter(({ text }) => (saysWhatItIs || text !== index.textOf(node)) && isShownIfText(text, node, asking)).map(({ text, cost }) => plus(labelCost(text, node, { words, meaning, noun }, asking), cost / 4));
          const senders = query.role === "form" ? index.subtreeOf(node).filter(({ type, visible }) => visible && type === "submit") : [];
          if (senders.some((button) => (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Lc)((0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)(button.name ?? "")), meaning)))
            byLabel.push(COSTS.hint);
          const contradicted = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) && contradicts(labels[0]?.cost === 0 ? labels[0].text : "", meaning, node);
          const byIdentifier = contradicted && !asking.lenient ? void 0 : identifierCost(node, meaning, noun);
          const byType = contradicted && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) && !asking.lenient ? void 0 : typeCost(node, meaning.join(" "), asking);
          return (0, _asking_js__WEBPACK_IMPORTED_MODULE_9__.YG)([...byLabel, byIdentifier, byType, listCost(node, words, asking)]);
        };
      }
      function isShownIfText(label, node, { query, index }) {
        return query.role !== "text" || label === index.textOf(node);
      }
      function labelCost(label, node, { words, meaning, noun }, asking) {
        const { query, intent, lenient, index } = asking;
        if ((0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.el)(label).includes(meaning.join(" ")))
          return COSTS.part;
        const own = (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.hB)(label));
        if (own.join("") === words.join(""))
          return COSTS.respelt;
        const says = (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)(own);
        if (says.join("") === meaning.join("") || says.join("") === [...meaning, ...noun].join("")) {
          return (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Lc)(own, words) ? COSTS.respelt : COSTS.synonym;
        }
        const titled = node.role === "heading" || node.role === "img" || (0, _sections_js__WEBPACK_IMPORTED_MODULE_5__.y_)(node) && label !== index.textOf(node);
        const takesPart = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) || node.clickable || titled || !(0, _intent_js__WEBPACK_IMPORTED_MODULE_8__.v)(intent) && (query.role !== void 0 || own.length <= words.length + 3) && !(0, _sections_js__WEBPACK_IMPORTED_MODULE_5__.y_)(node);
        const run = takesPart ? (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Lc)(says, meaning) : void 0;
        if (!run)
          return void 0;
        if (lenient)
          return COSTS.part;
        const extra = [...says.slice(0, run.from), ...says.slice(run.to)];
        if (extra.some((word) => /^(?:not|no|dont|never|without)$/.test(word)))
          return void 0;
        const namesDeed = meaning.some(_meaning_js__WEBPACK_IMPORTED_MODULE_3__.z);
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) && !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) && extra.some((word) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.z)(word) && (namesDeed ? true : /^(?:delete|clear|cancel|logout|reset)$/.test(word))))
          return void 0;
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.mB)(node) && extra.some((word) => /^(?:confirm|hint|again|forgot)$/.test(word)))
          return void 0;
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.M9)(node) && extra.some((word) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.z)(word) && !/^\d|^and$/.test(word))) {
          return (query.role ?? "button") === "button" || query.role === node.role ? COSTS.token + 0.5 : void 0;
        }
        return intent === "value" && (query.role ?? "element") === "element" && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) && !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) ? COSTS.token : COSTS.part;
      }
      function contradicts(label, meaning, node) {
        const says = (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)(label));
        if ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node))
          return says.includes("confirm") && !meaning.includes("confirm");
        return says.some((word) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.z)(word) && !meaning.includes(word)) && meaning.some((word) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.z)(word) && word !== "submit");
      }
      function identifierCost(node, meaning, noun) {
        const unique = [node.id, node.testId, node.fieldName].filter(Boolean).length;
        const core = (words) => words.filter((word) => !SORTS.has(word) && !noun.includes(word)).join("");
        const wanted = core(meaning) || meaning.join("");
        return (0, _asking_js__WEBPACK_IMPORTED_MODULE_9__.YG)(identifiersOf(node).map((words, at) => {
          const says = (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)(words);
          if (core(says) === wanted || says.join("") === wanted || words.join("") === [...meaning, ...noun].join(""))
            return at < unique ? COSTS.identifier : COSTS.identifier + 0.2;
          if (!(0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Lc)(says, meaning))
            return void 0;
          return says.some((word) => (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.z)(word) && !/^\d/.test(word) && !meaning.includes(word)) && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) ? COSTS.token + 1 : at < unique ? COSTS.hint : COSTS.token;
        }));
      }
      function identifiersOf(node) {
        const icons = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) ? node.children.flatMap((child) => child.children.length === 0 && child.role !== "text" ? [child.testId, ...child.classes ?? []] : []) : [];
        const page = (0, _identifiers_js__WEBPACK_IMPORTED_MODULE_10__.$)(node.href)?.split("/").findLast(Boolean);
        return [node.id, node.testId, node.fieldName, ...node.classes ?? [], ...icons, page].flatMap((identifier) => identifier ? [(0, _words_js__WEBPACK_IMPORTED_MODULE_7__.ju)(identifier)] : []);
      }
      function typeCost(node, meaning, { query, index }) {
        if (node.type && node.type !== "text" && node.type !== "button" && (0, _meaning_js__WEBPACK_IMPORTED_MODULE_3__.Pr)((0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)(node.type)).join(" ") === meaning)
          return COSTS.hint;
        if (LANDMARK_NAMES[node.role]?.split(" ").includes(meaning))
          return COSTS.synonym;
        if (query.role === "heading" && (meaning === "page" || meaning === "main") && node.tag === "h1")
          return COSTS.synonym;
        if (node.role !== "alert" && node.role !== "status")
          return void 0;
        const says = `${node.classes?.join(" ")} ${index.textOf(node)}`;
        const isOnlyWarning = /warning|primary|neutral/.test(`${node.classes}`) && !/error|fail|invalid|wrong|incorrect|not|n't/i.test(says);
        if (meaning === "error")
          return node.role === "alert" && !isOnlyWarning && !/success|info|saved|thank/i.test(says) ? COSTS.hint : void 0;
        return meaning === "success" && node.role === "status" && !/error|danger|warn|fail|invalid|not|n't/i.test(says) ? COSTS.hint : void 0;
      }
      function listCost(node, words, { query, index }) {
        const kind = query.role === "row" || query.role === "item" || query.role === "section" ? index.memo(_rows_js__WEBPACK_IMPORTED_MODULE_4__.Ji, node) : void 0;
        if (!kind || kind === "header")
          return void 0;
        const parent = index.parentOf(node);
        const list = parent?.tag === "tbody" ? index.parentOf(parent) : parent;
        const names = list ? [...identifiersOf(list), ...[list.name ?? "", ...(0, _sections_js__WEBPACK_IMPORTED_MODULE_5__.B7)(list, index)].map(_words_js__WEBPACK_IMPORTED_MODULE_7__.Z9)] : [];
        if (names.some((name) => (0, _words_js__WEBPACK_IMPORTED_MODULE_7__.Lc)(name, words)))
          return COSTS.identifier + 0.2;
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_6__.Fm)(index.textOf(node), { text: query.name?.text ?? "", quoted: false }) ? COSTS.part : void 0;
      }
      function withoutBadge(label, node, { index }) {
        const badge = index.subtreeOf(node).findLast((inner) => inner !== node && inner.role !== "text" && /^\d+\+?$/.test(index.textOf(inner)));
        return badge && label.endsWith(index.textOf(badge)) ? label.slice(0, -index.textOf(badge).length).trim() : label;
      }
      function isOneLine(node) {
        return !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) && node.children.every((child) => child.inline);
      }
      function plus(cost, extra) {
        return cost === void 0 ? void 0 : cost + extra;
      }
    })
  ),
  /***/
  90432: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        s: () => (
          /* binding */
          nounAsName
        )
        /* harmony export */
      });
      const TELLING = {
        element: /^(?!element|control|component|div|span).+/,
        text: /^(?!text|paragraph|word|phrase|string).+/,
        image: /logo|avatar/,
        icon: /arrow/,
        alert: /error|warning|success|validation|confirmation/,
        field: /search|date|time/,
        section: /side ?bar|drawer|tool ?bar|banner|accordion|widget/,
        navigation: /breadcrumb/
      };
      const SAID_AS = { validation: "error", confirmation: "success" };
      function nounAsName({ role, noun, selector }) {
        const word = role && noun && !selector ? TELLING[role]?.exec(noun.toLowerCase())?.[0] : void 0;
        return word ? { text: role === "alert" && SAID_AS[word] || word, quoted: false } : void 0;
      }
    })
  ),
  /***/
  2922: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        W: () => (
          /* binding */
          reread
        ),
        /* harmony export */
        s: () => (
          /* binding */
          asPlace
        )
        /* harmony export */
      });
      const QUALIFIED = /^(.+) (?:for|of|on|from) (?:the )?(.+)$/i;
      const PAGE = /^page (?=\d+$)|(?<=^(?:next|previous|first|last)) page$/i;
      const SORT_OF_CODE = new RegExp("^\\p{Ll}+ (?=(?:[#\\p{Lu}]\\S*\\d|\\d{3})\\S*$)", "u");
      function asPlace({ kind, anchor }) {
        const isPicker = kind === "inside" && !anchor.name && /^date ?picker$/.test(anchor.noun ?? "");
        return isPicker ? { ...anchor, role: "element", noun: "calendar" } : anchor;
      }
      function reread(query, isAnchor = false) {
        const { name } = query;
        if (!name || name.quoted)
          return void 0;
        if (PAGE.test(name.text))
          return { ...query, name: { text: name.text.replace(PAGE, ""), quoted: false } };
        if (isAnchor && SORT_OF_CODE.test(name.text)) {
          return { ...query, name: { text: name.text.replace(SORT_OF_CODE, ""), quoted: false } };
        }
        const [, head, tail] = QUALIFIED.exec(name.text) ?? [];
        if (!head || !tail)
          return void 0;
        const anchor = { name: { text: tail, quoted: false } };
        return {
          ...query,
          name: { text: head, quoted: false },
          relations: [...query.relations ?? [], { kind: "near", anchor }]
        };
      }
    })
  ),
  /***/
  2786: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        W: () => (
          /* binding */
          roleCost
        )
      });
      var locate_asking = __webpack_require__(25542);
      var kinds = __webpack_require__(74842);
      var nouns = __webpack_require__(90432);
      var geometry = __webpack_require__(86309);
      var rows = __webpack_require__(39656);
      var styles = __webpack_require__(86775);
      var words = __webpack_require__(2800);
      ;
      function fitRow(node, asking) {
        const { query, index } = asking;
        const kind = index.memo(rows.Ji, node);
        if (query.containing || query.name) {
          if (kind && kind !== "row" && query.role === "row" && isMessage(node, index))
            return void 0;
          if (kind)
            return kind === "header" ? locate_asking.HJ : kind !== "row" && query.role === "row" ? 0.3 : 0;
          if (query.role === "item" && query.name && (0, kinds.M9)(node))
            return locate_asking.HJ;
          return index.memo(rows.fq, node) ? locate_asking.tZ : void 0;
        }
        if (!kind || kind === "header" || (0, rows.yx)(node, index))
          return void 0;
        const scoped = query.relations !== void 0;
        if (!scoped && index.closest(node, ({ role }) => /^(?:navigation|banner|contentinfo|menu|menubar|tablist)$/.test(role)))
          return void 0;
        const wanted = query.role === "section" ? "card" : query.role;
        if (kind === "row")
          return wanted === "card" || index.closest(node, ({ tag }) => tag === "tfoot") ? void 0 : wanted === "row" ? 0 : locate_asking.HJ;
        if (wanted === "row" && !scoped && index.memo(hasTableRows, index.tree.root))
          return void 0;
        if (kind === "item") {
          const link = scoped ? void 0 : index.closest(index.sourceOfText(node), ({ role }) => role === "link");
          if (link?.href?.startsWith("#"))
            return void 0;
          return (wanted === "item" ? 0 : locate_asking.HJ) + (link ? 0.4 : 0);
        }
        if ((0, kinds.kc)(node, (0, words.dD)(query.noun ?? wanted ?? "")))
          return 0;
        return scoped && (0, rows.B5)(node, index) || wanted === "row" && isRecordLine(node, index) ? locate_asking.tZ : void 0;
      }
      function isRecordLine(node, index) {
        const [first, ...rest] = node.children.filter((child) => child.visible && child.name !== " ");
        const isAcross = first !== void 0 && rest.length > 0 && rest.every(({ box }) => (0, geometry.I_)(box, first.box));
        return isAcross && (0, rows.sm)(node, index) === node;
      }
      function isMessage(node, index) {
        const live = index.closest(node, ({ role }) => role === "alert" || role === "status");
        const list = index.parentOf(node);
        const styled = [node, list].some((each) => each && ((0, kinds.kc)(each, styles.r.alert) || (0, kinds.kc)(each, styles.r.toast)));
        const toned = node.classes?.some((name) => /success|error|warning|danger|info/i.test(name)) === true;
        const bare = node.children.every(({ role }) => role === "text");
        return live !== void 0 || styled && (bare || toned) && !index.subtreeOf(node).some(kinds.H9);
      }
      function hasTableRows(_root, index) {
        return index.elements.some((node) => node.role === "row" && node.visible);
      }
      var sections = __webpack_require__(23857);
      ;
      const BY_ROLE_WORD = {
        button: (node, asking) => {
          const looksIt = node.boxed === true || (0, kinds.kc)(node, styles.r.button);
          const takesClicks = (0, kinds.M9)(node) || node.clickable === true;
          const close = takesClicks && (isForgiving(asking) || looksIt || node.role !== "link");
          return grade(node.role === "button", close || node.role === "generic" && looksIt || (0, kinds.H9)(node) && isForgiving(asking));
        },
        link: (node, asking) => grade(node.role === "link", node.tag === "a" || isForgiving(asking) && ((0, kinds.M9)(node) || !!node.clickable)),
        field: (node) => grade((0, kinds.dt)(node) && !(0, kinds.H9)(node), (0, kinds.H9)(node)),
        checkbox: (node) => grade(/checkbox/.test(node.role), node.role === "switch" || isStandIn(node, styles.r.toggle)),
        radio: (node) => grade(/radio$/.test(node.role), false),
        switch: (node) => grade(node.role === "switch", node.checked !== void 0 || isStandIn(node, styles.r.toggle) || node.expanded !== void 0),
        dropdown: (node) => grade((0, kinds.OW)(node), opensChoices(node)) ?? (node.role === "button" ? locate_asking.tZ : void 0),
        option: (node, asking) => grade(/^(?:option|menuitem|treeitem)/.test(node.role) || (0, kinds.H9)(node), (0, kinds.kc)(node, styles.r.option)) ?? asChoice(node, asking),
        slider: (node) => grade(node.role === "slider", false),
        tab: (node, asking) => grade(node.role === "tab", (0, kinds.kc)(node, styles.r.tab)) ?? asChoice(node, asking),
        menu: (node, asking) => {
          const saysMenu = /\bmenu\b|[☰≡]/i.test(node.name ?? "");
          const opener = (asking.query.name !== void 0 || saysMenu) && ((0, kinds.M9)(node) || !!node.clickable);
          const menu = /^(?:menu|menubar|navigation|listbox)$/.test(node.role) || (0, kinds.kc)(node, styles.r.menu);
          return asking.intent === "click" || asking.intent === "hover" || asking.intent === "select" ? grade(opener || node.expanded !== void 0, menu) : grade(menu, opener || (0, kinds.OW)(node));
        },
        menuitem: (node, asking) => grade(node.role.startsWith("menuitem"), node.role === "option") ?? asChoice(node, asking),
        heading: (node, { query }) => /^h\d$/.test(query.noun ?? "") ? grade(node.tag === query.noun, false) : grade(node.role === "heading", node.role === "columnheader" || /^(?:legend|caption)$/.test(node.tag ?? "") || node.role !== "banner" && (0, kinds.kc)(node, styles.r.heading)),
        image: (node) => grade(node.role === "img" || node.type === "image", node.tag === "canvas" || (0, kinds.kc)(node, styles.r.image)),
        icon: (node, { index }) => {
          const wordless = !new RegExp("\\p{L}{2}", "u").test(index.textOf(node));
          const drawn = node.role === "img" || node.tag === "i" || (0, kinds.M9)(node) || !!node.clickable;
          return grade(drawn && wordless, (0, kinds.M9)(node) || node.role === "generic" && wordless && node.children.length === 0);
        },
        text: (node) => (0, kinds.dt)(node) ? void 0 : 0,
        row: fitRow,
        item: fitRow,
        column: (node, { query }) => query.relations?.some(({ anchor }) => anchor.role === "row" || anchor.role === "item") ? grade((0, kinds.nZ)(node), false) : grade(node.role === "columnheader", (0, kinds.nZ)(node)) ?? (query.name && (0, sections.y_)(node) ? locate_asking.tZ : void 0),
        cell: (node) => grade((0, kinds.nZ)(node) && node.role !== "columnheader", node.role === "columnheader" || node.tag?.endsWith("Cell") === true),
        table: (node) => grade((0, kinds.bI)(node), (0, kinds.kc)(node, styles.r.table)),
        list: (node, { query, index }) => !query.name && isListOfLinks(node, index) ? locate_asking.tZ : grade(node.role === "list" || node.role === "listbox", (0, kinds.bI)(node) || (0, kinds.kc)(node, styles.r.list)),
        dialog: (node) => grade((0, kinds.FA)(node), !node.inline && !(0, kinds.c0)(node) && (0, kinds.kc)(node, styles.r.dialog)),
        alert: (node, { index }) => index.textOf(node) && !(0, kinds.c0)(node) ? grade(/^(?:alert|alertdialog|status)$/.test(node.role) || (0, kinds.kc)(node, styles.r.alert), false) : void 0,
        toast: (node, { index }) => index.textOf(node) ? grade((0, kinds.kc)(node, styles.r.toast), /^(?:alert|status)$/.test(node.role)) : void 0,
        form: (node) => grade(node.role === "form" || node.role === "search", (0, kinds.kc)(node, styles.r.form)),
        section: (node, asking) => {
          const { query, index } = asking;
          if (rows.tu.has((0, words.ju)(query.noun ?? "").at(-1) ?? ""))
            return fitRow(node, asking);
          if (!query.name && (0, nouns.s)(query))
            return (0, kinds.c0)(node) ? void 0 : 0;
          if ((0, kinds.c0)(node))
            return query.name && node.expanded !== void 0 ? locate_asking.tZ : void 0;
          const titled = (0, sections.B7)(node, index).length > 0;
          return grade(((0, sections.y_)(node) || titled) && node.role !== "heading", titled || (0, kinds.kc)(node, styles.r.section)) ?? (query.name && node.role !== "heading" && !node.inline && node.children.length > 1 ? locate_asking.tZ : void 0);
        },
        navigation: (node) => grade(/^(?:navigation|menubar)$/.test(node.role), node.role === "complementary" || (0, kinds.kc)(node, styles.r.navigation)),
        header: (node, { query }) => grade(node.role === "banner" || !!query.name && /^(?:heading|columnheader)$/.test(node.role), node.tag === "header" || (0, kinds.kc)(node, styles.r.header)),
        footer: (node) => grade(node.role === "contentinfo", node.tag === "footer" || (0, kinds.kc)(node, styles.r.footer)),
        frame: (node) => grade(node.role === "frame", false),
        element: (node, asking) => BY_INTENT[asking.intent](node, asking)
      };
      const BY_INTENT = {
        click: fitClick,
        hover: (node, asking) => fitClick(node, asking) ?? locate_asking.tZ,
        fill: (node) => grade((0, kinds.mB)(node) || node.role === "slider", (0, kinds.OW)(node)),
        select: (node) => grade((0, kinds.OW)(node), opensChoices(node) || (0, kinds.mB)(node) || node.role === "slider") ?? (node.role === "button" || node.role === "group" || node.clickable ? locate_asking.tZ : void 0),
        pick: (node, asking) => grade(/^(?:option|menuitem)/.test(node.role), false) ?? ((0, kinds.H9)(node) ? 0.4 : asChoice(node, asking)),
        check: (node) => grade((0, kinds.H9)(node), node.checked !== void 0 || node.role === "option"),
        upload: (node) => grade(node.type === "file", node.role === "button" || !!node.clickable || node.tag === "label") ?? locate_asking.tZ,
        read: () => 0,
        value: (node) => grade((0, kinds.dt)(node), false) ?? ((0, kinds.c0)(node) || node.value !== void 0 ? 0.4 : 1.7),
        scope: (node, { index }) => grade((0, sections.y_)(node) || node.role === "frame" || (0, sections.B7)(node, index).length > 0, !(0, kinds.c0)(node)) ?? locate_asking.tZ
      };
      function roleCost(node, asking) {
        const { query, intent } = asking;
        if (!query.role)
          return query.selector || query.pronoun ? 0 : BY_INTENT[intent](node, asking);
        const cost = BY_ROLE_WORD[query.role](node, asking);
        if (query.role === "field" && intent === "check")
          return BY_INTENT.check(node, asking);
        if (query.role === "field" && (intent === "fill" || intent === "upload" || intent === "select")) {
          return cost === void 0 ? void 0 : BY_INTENT[intent](node, asking);
        }
        return cost;
      }
      function grade(exact, loose) {
        return exact ? 0 : loose ? locate_asking.HJ : void 0;
      }
      function isForgiving({ intent, lenient }) {
        return lenient || intent !== "read";
      }
      function isListOfLinks(node, index) {
        if (node.role !== "list")
          return false;
        if (index.closest(node, ({ role }) => /^(?:navigation|banner|contentinfo)$/.test(role)))
          return true;
        const items = node.children.filter(({ role }) => role === "listitem");
        const linkOf = (item) => index.closest(index.sourceOfText(item), ({ role }) => role === "link");
        return items.length > 0 && items.every((item) => linkOf(item)?.href?.startsWith("#"));
      }
      function isStandIn(node, words2) {
        return node.clickable === true && node.tag !== "label" && (0, kinds.kc)(node, words2);
      }
      function opensChoices(node) {
        return node.role === "radiogroup" || node.role === "menu" || node.role === "button" && node.expanded !== void 0 || (0, kinds.kc)(node, styles.r.dropdown);
      }
      function fitClick(node, { index }) {
        if ((0, kinds.M9)(node) || (0, kinds.H9)(node))
          return 0;
        if ((0, kinds.dt)(node))
          return locate_asking.HJ;
        if (node.clickable)
          return 0.4;
        if (index.closest(node, (outer) => outer.clickable === true || (0, kinds.M9)(outer)))
          return 0.8;
        return index.closest(index.sourceOfText(node), ({ role, tag }) => role === "heading" || tag === "legend" || tag === "caption") ? void 0 : locate_asking.tZ;
      }
      function asChoice(node, asking) {
        if (!asking.query.name && !asking.query.containing && !asking.query.relations)
          return void 0;
        if ((0, kinds.dt)(node) && !(0, kinds.H9)(node))
          return void 0;
        const cost = fitClick(node, asking);
        if (cost === locate_asking.tZ && !isForgiving(asking) && node.role !== "listitem")
          return void 0;
        return cost === void 0 ? void 0 : cost + locate_asking.HJ;
      }
    })
  ),
  /***/
  86775: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        r: () => (
          /* binding */
          STYLES
        )
        /* harmony export */
      });
      var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2800);
      const STYLES = {
        button: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("button btn"),
        dropdown: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("dropdown select combobox picker selection"),
        toggle: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("switch toggle checkbox"),
        option: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("option"),
        tab: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("tab"),
        menu: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("menu dropdown nav navbar"),
        image: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("image img logo avatar photo thumbnail"),
        heading: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("title heading header"),
        table: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("table grid"),
        list: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("list results items"),
        dialog: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("modal dialog popup popover drawer offcanvas overlay lightbox"),
        alert: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("alert error warning danger success message flash notice notification toast banner feedback"),
        toast: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("toast snackbar notification flash growl"),
        form: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("form"),
        section: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("section panel pane card box area sidebar widget block"),
        navigation: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("nav navbar navigation sidebar menu breadcrumbs"),
        header: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("header masthead topbar"),
        footer: (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.dD)("footer")
      };
    })
  ),
  /***/
  28304: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        q: () => (
          /* binding */
          indexOf
        )
        /* harmony export */
      });
      var _flatten_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16927);
      var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25197);
      const PLACE = /* @__PURE__ */ Symbol("place");
      const indexes = /* @__PURE__ */ new WeakMap();
      function indexOf(tree) {
        const index = indexes.get(tree) ?? new TreeIndex(tree);
        indexes.set(tree, index);
        return index;
      }
      class TreeIndex {
        tree;
        /** In reading order. */
        nodes = [];
        /** What a query can find: all but the runs of text, for which their elements stand. */
        elements = [];
        parents = [];
        lasts = [];
        flat;
        memos = /* @__PURE__ */ new Map();
        texts;
        mentions = /* @__PURE__ */ new Map();
        places;
        refs;
        constructor(tree) {
          this.tree = tree;
          this.add(tree.root, void 0);
          this.flat = (0, _flatten_js__WEBPACK_IMPORTED_MODULE_0__.B)(tree.root, "written");
          this.texts = new Array(this.nodes.length);
        }
        byRef(ref) {
          this.refs ??= new Map(this.nodes.map((node) => [node.ref, node]));
          return this.refs.get(ref);
        }
        placeOf(node) {
          const place = node[PLACE] ?? 0;
          if (this.nodes[place] === node)
            return place;
          this.places ??= new Map(this.nodes.map((each, at) => [each, at]));
          return this.places.get(node) ?? -1;
        }
        /** The place of the last node under it. */
        lastPlaceOf(node) {
          return this.lasts[this.placeOf(node)] ?? -1;
        }
        parentOf(node) {
          return this.parents[this.placeOf(node)];
        }
        /** Nearest first. */
        ancestorsOf(node) {
          const ancestors = [];
          for (let at = this.parentOf(node); at; at = this.parentOf(at))
            ancestors.push(at);
          return ancestors;
        }
        /** The node itself or its nearest ancestor that passes. */
        closest(node, test) {
          let at = node;
          while (at && !test(at))
            at = this.parentOf(at);
          return at;
        }
        /** The node and all that is under it. */
        subtreeOf(node) {
          return this.nodes.slice(this.placeOf(node), this.lastPlaceOf(node) + 1);
        }
        /** A node contains itself. */
        contains(outer, inner) {
          const from = this.placeOf(outer);
          const at = this.placeOf(inner);
          return at >= from && at <= (this.lasts[from] ?? -1);
        }
        /** Its visible text, or nothing when that is longer than `longest`. */
        textOf(node, longest = Infinity) {
          const place = this.placeOf(node);
          const start = this.flat.starts[place] ?? 0;
          const end = this.flat.ends[place] ?? 0;
          if (end === start || end - start > longest)
            return "";
          this.texts[place] ??= (0, _text_js__WEBPACK_IMPORTED_MODULE_1__.j7)(this.flat.text.slice(start, end).trim());
          return this.texts[place];
        }
        /** The nodes whose text, in lower case, includes `part`. */
        mentioning(part) {
          const known = this.mentions.get(part);
          if (known)
            return known;
          const found = /* @__PURE__ */ new Set();
          const visit = (node) => {
            if (!this.textOf(node).toLowerCase().includes(part))
              return;
            found.add(node);
            node.children.forEach(visit);
          };
          visit(this.tree.root);
          this.mentions.set(part, found);
          return found;
        }
        /** Where its text starts and ends within that of the whole tree. */
        spanOf(node) {
          const place = this.placeOf(node);
          return [this.flat.starts[place] ?? 0, this.flat.ends[place] ?? 0];
        }
        /** The innermost node that has all of its text. */
        sourceOfText(node) {
          const [start, end] = this.spanOf(node);
          const inner = node.children.find((child) => this.spanOf(child)[1] > start);
          return inner && this.spanOf(inner)[1] === end ? this.sourceOfText(inner) : node;
        }
        /** The whole line of text that a run is part of. */
        lineOf(run) {
          const { text, ends } = this.flat;
          const end = ends[this.placeOf(run)] ?? 0;
          const stop = text.indexOf("\n", end);
          return (0, _text_js__WEBPACK_IMPORTED_MODULE_1__.j7)(text.slice(text.lastIndexOf("\n", end - 1) + 1, stop < 0 ? void 0 : stop));
        }
        /** `compute(subject, this)`, worked out once a tree. */
        memo(compute, subject) {
          let results = this.memos.get(compute);
          if (!results) {
            results = /* @__PURE__ */ new Map();
            this.memos.set(compute, results);
          }
          const known = results.get(subject);
          if (known !== void 0 || results.has(subject))
            return known;
          const result = compute(subject, this);
          results.set(subject, result);
          return result;
        }
        add(node, parent) {
          const place = this.nodes.push(node) - 1;
          node[PLACE] = place;
          this.parents.push(parent);
          this.lasts.push(place);
          if (node.role !== "text" || !node.inline)
            this.elements.push(node);
          for (const child of node.children)
            this.add(child, node);
          this.lasts[place] = this.nodes.length - 1;
        }
      }
    })
  ),
  /***/
  33917: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        j: () => (
          /* binding */
          selectorKey
        )
        /* harmony export */
      });
      function selectorKey(selector) {
        return `${selector.kind}:${selector.value}`;
      }
    })
  )
};
