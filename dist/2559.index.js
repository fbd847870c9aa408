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
const id = 2559;
const ids = [2559];
const modules = {
  /***/
  16927: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B: () => (
          /* binding */
          flatten
        )
        /* harmony export */
      });
      const WORD_CHARACTER = /[\p{L}\p{N}]/u;
      const APART_ROLES = /* @__PURE__ */ new Set(["cell", "gridcell", "columnheader", "rowheader", "row", "listitem", "button", "text"]);
      const [NONE, BLOCK, APART] = [0, 1, 2];
      const WORD_GAP = 4;
      function flatten(root, form) {
        const parts = [];
        const starts = [];
        const ends = [];
        let length = 0;
        let transformed = false;
        let lastText = "";
        let lastBox;
        let boundary = NONE;
        const visit = (node) => {
          const at = starts.push(length) - 1;
          ends.push(length);
          const edge = edgeOf(node);
          boundary = Math.max(boundary, edge);
          const text = ownText(node, form);
          if (text) {
            const joint = lastBox ? jointOf(lastText, lastBox, text, node.box, boundary) : "";
            parts.push(joint, text);
            length += joint.length + text.length;
            transformed ||= node.shown !== void 0;
            lastText = text;
            lastBox = node.box;
            if (text !== " " || joint)
              boundary = NONE;
          }
          for (const child of node.children)
            visit(child);
          boundary = Math.max(boundary, edge);
          ends[at] = length;
        };
        visit(root);
        return { text: parts.join(""), starts, ends, transformed };
      }
      function edgeOf({ inline, role, tag }) {
        if (inline)
          return NONE;
        return APART_ROLES.has(role) || tag === "br" ? APART : BLOCK;
      }
      function ownText(node, form) {
        return node.role === "text" && node.visible ? form === "shown" && node.shown || node.name : void 0;
      }
      function jointOf(left, a, right, b, boundary) {
        if (boundary === APART)
          return "\n";
        const level = a.width > 0 && b.width > 0 && a.y < b.y + b.height - 2 && b.y < a.y + a.height - 2;
        const gap = b.x - a.x - a.width;
        if (boundary === NONE)
          return level && gap >= WORD_GAP ? " " : "";
        if (!level || Math.abs(gap) > 1)
          return "\n";
        return WORD_CHARACTER.test(left.at(-1) ?? "") && WORD_CHARACTER.test(right[0] ?? "") ? "\n" : "";
      }
    })
  ),
  /***/
  86309: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Dz: () => (
          /* binding */
          gapBetween
        ),
        /* harmony export */
        I_: () => (
          /* binding */
          shareLine
        ),
        /* harmony export */
        Lw: () => (
          /* binding */
          liesTo
        ),
        /* harmony export */
        iv: () => (
          /* binding */
          shareColumn
        ),
        /* harmony export */
        z$: () => (
          /* binding */
          liesIn
        )
        /* harmony export */
      });
      const SLACK = 4;
      function gapBetween(a, b) {
        const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
        const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
        return Math.hypot(across, down);
      }
      function shareLine(a, b) {
        return Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) >= Math.min(a.height, b.height) / 2;
      }
      function shareColumn(a, b) {
        return Math.min(a.x + a.width, b.x + b.width) > Math.max(a.x, b.x);
      }
      function liesTo(side, box, anchor) {
        if (side === "above")
          return box.y + box.height <= anchor.y + SLACK;
        if (side === "below")
          return box.y >= anchor.y + anchor.height - SLACK;
        if (!shareLine(box, anchor))
          return false;
        return side === "leftOf" ? box.x + box.width <= anchor.x + SLACK : box.x >= anchor.x + anchor.width - SLACK;
      }
      function liesIn(region, box, area) {
        const across = (box.x + box.width / 2 - area.x) / area.width;
        const down = (box.y + box.height / 2 - area.y) / area.height;
        const holds = {
          top: down < 0.5,
          bottom: down > 0.5,
          left: across < 0.5,
          right: across > 0.5,
          center: Math.abs(across - 0.5) < 0.25 && Math.abs(down - 0.5) < 0.25
        };
        return region.split(" ").every((half) => holds[half]);
      }
    })
  ),
  /***/
  74842: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FA: () => (
          /* binding */
          isDialog
        ),
        /* harmony export */
        H9: () => (
          /* binding */
          isToggle
        ),
        /* harmony export */
        M9: () => (
          /* binding */
          isPressable
        ),
        /* harmony export */
        OW: () => (
          /* binding */
          isDropdown
        ),
        /* harmony export */
        Wo: () => (
          /* binding */
          isPresent
        ),
        /* harmony export */
        bI: () => (
          /* binding */
          isTable
        ),
        /* harmony export */
        c0: () => (
          /* binding */
          isControl
        ),
        /* harmony export */
        dt: () => (
          /* binding */
          isField
        ),
        /* harmony export */
        kc: () => (
          /* binding */
          isStyledAs
        ),
        /* harmony export */
        mB: () => (
          /* binding */
          isTextField
        ),
        /* harmony export */
        nZ: () => (
          /* binding */
          isCell
        )
        /* harmony export */
      });
      var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2800);
      const TEXT_FIELDS = /* @__PURE__ */ new Set(["textbox", "searchbox", "spinbutton"]);
      const TOGGLES = /* @__PURE__ */ new Set(["checkbox", "radio", "switch", "menuitemcheckbox", "menuitemradio"]);
      const PRESSABLE = /* @__PURE__ */ new Set(["button", "link", "tab", "menuitem", "option", "treeitem"]);
      const SUFFIXES = /* @__PURE__ */ new Set(["root", "note", "msg"]);
      const CELLS = /* @__PURE__ */ new Set(["cell", "gridcell", "rowheader", "columnheader"]);
      function isTextField(node) {
        return TEXT_FIELDS.has(node.role) || node.editable === true;
      }
      function isToggle(node) {
        return TOGGLES.has(node.role);
      }
      function isDropdown(node) {
        return node.role === "combobox" || node.role === "listbox" || node.options !== void 0;
      }
      function isField(node) {
        return isTextField(node) || isToggle(node) || isDropdown(node) || node.role === "slider" || node.type === "file";
      }
      function isPressable(node) {
        return PRESSABLE.has(node.role);
      }
      function isControl(node) {
        return isPressable(node) || isField(node);
      }
      function isCell(node) {
        return CELLS.has(node.role);
      }
      function isTable(node) {
        return node.role === "table" || node.role === "grid" || node.role === "treegrid";
      }
      function isDialog(node) {
        return node.role === "dialog" || node.role === "alertdialog" || node.modal === true;
      }
      function isPresent(node) {
        return node.visible || node.reachable === true;
      }
      function isStyledAs(node, words) {
        return endsIn(node.id, words) || endsIn(node.testId, words) || !!node.classes?.some((name) => endsIn(name, words));
      }
      function endsIn(identifier, words) {
        if (identifier === void 0)
          return false;
        const all = (0, _words_js__WEBPACK_IMPORTED_MODULE_0__.ju)(identifier);
        return all.some((word, at) => words.has(word) && all.slice(at + 1).every((rest) => mayFollow(word, rest)));
      }
      function mayFollow(word, rest) {
        return /\d/.test(rest) || SUFFIXES.has(rest) || rest === "list" && /error|message/.test(word);
      }
    })
  ),
  /***/
  12559: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        PC: () => (
          /* binding */
          labelsOf
        ),
        CH: () => (
          /* binding */
          mainLabel
        ),
        oL: () => (
          /* binding */
          mayBeLabelled
        ),
        Xe: () => (
          /* binding */
          piecesOf
        )
      });
      var kinds = __webpack_require__(74842);
      var geometry = __webpack_require__(86309);
      var words = __webpack_require__(2800);
      ;
      const TOOLBAR = (0, words.dD)("toolbar");
      const LONGEST_LABEL = 120;
      const REACH = 30;
      const HIGHEST = 64;
      function nearbyLabels(control, index) {
        if (!(0, kinds.dt)(control) || control.label)
          return [];
        const field = toolbarOver(control, index) ?? control;
        const before = runsBeside(field, -1, index);
        const after = runsBeside(field, 1, index);
        const onLine = (run) => (0, geometry.I_)(run.box, field.box);
        const over = (run) => (0, geometry.Dz)(run.box, field.box) === 0 && onLine(run) && (0, geometry.iv)(run.box, field.box);
        const [left, right] = [before.filter(onLine), after.filter(onLine)];
        const above = before.filter((run) => (0, geometry.Lw)("above", run.box, field.box) && (0, geometry.Dz)(run.box, field.box) <= HIGHEST && !endsLineOfField(run, index));
        let labels;
        if ((0, kinds.H9)(field))
          labels = labelsFollow(field, left, right, index) ? right : left;
        else if (after.some(over))
          labels = after.filter(over);
        else if (left.length > 0)
          labels = left;
        else
          labels = [earlierCell(field, index) ?? cellAbove(field, index) ?? above].flat();
        labels.sort((a, b) => Number(isMarkedAsLabel(b, index)) - Number(isMarkedAsLabel(a, index)));
        const lines = labels.map((node) => node.role === "text" ? index.lineOf(node) : index.textOf(node));
        return [...new Set(lines)].filter((line) => line && line.length <= LONGEST_LABEL).slice(0, 2);
      }
      function toolbarOver(field, index) {
        if (!field.editable || field.tag === "input")
          return void 0;
        const isToolbar = (node) => node.role === "toolbar" || (0, kinds.kc)(node, TOOLBAR);
        const before = [field, ...index.ancestorsOf(field).slice(0, 2)].map((part) => {
          const siblings = index.parentOf(part)?.children.filter(({ visible, role }) => visible && role !== "text") ?? [];
          return siblings[siblings.indexOf(part) - 1];
        });
        return before.find((node) => node && isToolbar(node));
      }
      function runsBeside(field, step, index) {
        const runs = [];
        const row = index.closest(field, ({ role }) => role === "listitem" || role === "row");
        const start = index.placeOf(field) + (step > 0 ? index.subtreeOf(field).length : -1);
        for (let at = start; Math.abs(at - start) < REACH; at += step) {
          const node = index.nodes[at];
          if (!node || row && !index.contains(row, node))
            break;
          if (index.contains(node, field) || !(0, kinds.Wo)(node))
            continue;
          if ((0, kinds.dt)(node))
            break;
          if (node.role !== "text" || !/[\p{L}\p{N}]/u.test(node.name ?? ""))
            continue;
          const owner = index.closest(node, kinds.c0);
          if (owner && !index.contains(owner, field) && owner.role !== "link")
            break;
          runs.push(node);
        }
        return runs;
      }
      function labelsFollow(toggle, left, right, index) {
        if (right.length === 0 || left.length === 0)
          return right.length > 0;
        const last = index.parentOf(toggle)?.children.findLast((node) => node.role === toggle.role) ?? toggle;
        return last === toggle || runsBeside(last, 1, index).some((run) => (0, geometry.I_)(run.box, last.box));
      }
      function endsLineOfField(run, index) {
        const place = index.placeOf(run);
        return index.nodes.slice(Math.max(0, place - 4), place).some((node) => (0, kinds.dt)(node) && node.visible && (0, geometry.I_)(node.box, run.box));
      }
      function earlierCell(field, index) {
        const cell = index.closest(field, kinds.nZ);
        if (!cell || index.textOf(cell) || index.subtreeOf(cell).find(kinds.dt) !== field)
          return void 0;
        const cells = index.parentOf(cell)?.children.filter(kinds.nZ) ?? [];
        const earlier = cells[cells.indexOf(cell) - 1];
        return earlier && isCaptionCell(earlier, index) ? earlier : void 0;
      }
      function cellAbove(field, index) {
        const row = index.closest(field, ({ role }) => role === "row");
        if (!row || index.textOf(index.closest(field, kinds.nZ) ?? row))
          return void 0;
        const place = index.placeOf(row);
        const previous = index.closest(index.nodes[place - 1], ({ role }) => role === "row") ?? index.closest(index.nodes[place - 2], ({ role }) => role === "row");
        if (!previous || index.contains(previous, row))
          return void 0;
        return previous.children.find((cell) => (0, geometry.iv)(cell.box, field.box) && isCaptionCell(cell, index));
      }
      function isCaptionCell(cell, index) {
        return index.textOf(cell, LONGEST_LABEL) !== "" && !index.subtreeOf(cell).some(kinds.dt);
      }
      function isMarkedAsLabel(node, index) {
        return index.parentOf(node)?.tag === "label" || /:\s*\*?\s*$/.test(node.name ?? "");
      }
      var rows = __webpack_require__(39656);
      var sections = __webpack_require__(23857);
      var locate_text = __webpack_require__(25197);
      ;
      const LONGEST = 300;
      function labelsOf(node, index) {
        const labels = [];
        const add = (text, cost) => {
          const tidy = text && (0, locate_text.j7)(text);
          if (tidy && !labels.some((label) => label.text === tidy))
            labels.push({ text: tidy, cost });
        };
        add(node.name, 0);
        add(node.label, 0);
        if ((0, kinds.dt)(node)) {
          const [nearest, farther] = index.memo(nearbyLabels, node);
          add(node.placeholder, 0);
          add(nearest, node.name || node.placeholder ? 0.7 : 0);
          add(farther, 1);
          if (!node.editable)
            add(index.textOf(node, LONGEST), 1);
          add(node.options?.[0]?.value === "" ? node.options[0].label : void 0, 1);
        } else {
          add(index.textOf(node, LONGEST), 0);
          if (!(0, kinds.c0)(node))
            for (const title of (0, sections.B7)(node, index))
              add(title, 0.2);
        }
        add(node.title, labels.length > 0 ? 1 : 0);
        if ((0, kinds.c0)(node) && !(0, kinds.dt)(node))
          for (const part of partsOf(node, index))
            add(part, 1);
        if ((0, kinds.H9)(node) && !node.label)
          for (const part of partsOf(soleRowOf(node, index), index))
            add(part, 1.5);
        return labels;
      }
      function mayBeLabelled(node, part, index) {
        if ((0, kinds.dt)(node) || (0, sections.y_)(node))
          return true;
        const includes = (text) => !!text && (0, locate_text.j7)(text).toLowerCase().includes(part);
        if (includes(node.name) || includes(node.label) || includes(node.title))
          return true;
        return (0, kinds.c0)(node) && partsOf(node, index).some(includes);
      }
      function mainLabel(node, index) {
        const [first] = index.memo(labelsOf, node);
        return first?.cost === 0 ? (0, words.Zc)(first.text) : void 0;
      }
      function piecesOf(node, index) {
        return index.subtreeOf(node).flatMap((inner) => {
          if (!inner.visible)
            return [];
          if (inner.role === "text")
            return /\S/.test(inner.name ?? "") ? index.lineOf(inner) : [];
          if (inner.editable)
            return (0, locate_text.j7)(inner.value ?? "") || [];
          return inner.tag !== "mark" && index.textOf(inner, LONGEST) || inner.role !== "img" && inner.name || [];
        });
      }
      function partsOf(node, index) {
        const parts = [];
        if (!node)
          return parts;
        for (let at = index.placeOf(node) + 1, last = index.lastPlaceOf(node); at <= last; at++) {
          const part = partOf(index.nodes[at], index);
          if (part !== void 0)
            parts.push(part);
        }
        return parts;
      }
      function partOf(node, index) {
        if (node.role === "img")
          return node.name ?? node.title;
        if (node.role !== "text")
          return node.title;
        return node.visible && new RegExp("\\p{L}", "u").test(node.name ?? "") ? index.lineOf(node) : void 0;
      }
      function soleRowOf(toggle, index) {
        const row = (0, rows.OB)(toggle, index);
        return row && index.subtreeOf(row).filter(kinds.H9).length === 1 ? row : void 0;
      }
    })
  ),
  /***/
  39656: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B5: () => (
          /* binding */
          isRepeated
        ),
        /* harmony export */
        I3: () => (
          /* binding */
          cellsUnder
        ),
        /* harmony export */
        Ji: () => (
          /* binding */
          rowKind
        ),
        /* harmony export */
        OB: () => (
          /* binding */
          rowOf
        ),
        /* harmony export */
        cm: () => (
          /* binding */
          hasOwnText
        ),
        /* harmony export */
        fq: () => (
          /* binding */
          isSmallestGroup
        ),
        /* harmony export */
        rR: () => (
          /* binding */
          headerOf
        ),
        /* harmony export */
        sm: () => (
          /* binding */
          dataRowOf
        ),
        /* harmony export */
        tu: () => (
          /* binding */
          CARD_WORDS
        ),
        /* harmony export */
        yx: () => (
          /* binding */
          isPlaceholderRow
        )
        /* harmony export */
      });
      var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
      var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2800);
      const ITEMS = /* @__PURE__ */ new Set(["listitem", "article", "option", "treeitem"]);
      const CARD_ROLES = /* @__PURE__ */ new Set(["generic", "group", "region", "link", "form", "figure"]);
      const CARD_WORDS = (0, _words_js__WEBPACK_IMPORTED_MODULE_1__.dD)("card row item tile entry result product post");
      const COLUMN_CLASS = /^col(?:umn)?(?:$|[-_])|(?:^|[-_])(?:cell|col)$/i;
      const STATE_CLASS = /^(?:is-|has-)|odd|even|active|selected|first|last|done|completed|\d/;
      const LONGEST_CARD = 1500;
      function rowKind(node, index) {
        if (node.role === "row")
          return isHeaderRow(node) ? "header" : "row";
        if (ITEMS.has(node.role))
          return "item";
        if (!CARD_ROLES.has(node.role) || node.children.length === 0 || node.tag === "tbody" || node.tag === "thead")
          return void 0;
        const styled = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.kc)(node, CARD_WORDS);
        if (!styled && (node.inline || !isRepeated(node, index) || node.classes?.some((name) => COLUMN_CLASS.test(name))))
          return void 0;
        const [start, end] = index.spanOf(node);
        if (end - start > LONGEST_CARD)
          return void 0;
        const inside = index.subtreeOf(node).slice(1);
        if (!styled && inside.some((inner) => inner.role === "row" || inner.role === "main" || inner.tag === "h1"))
          return void 0;
        if (inside.filter(isPiece).length < 2 && !(styled && isRepeated(node, index)))
          return void 0;
        const outer = index.closest(index.parentOf(node), ({ role }) => role === "row" || ITEMS.has(role));
        return outer && (isRepeated(outer, index) || !isRepeated(node, index)) ? void 0 : "card";
      }
      function rowOf(node, index) {
        return index.closest(node, (outer) => index.memo(rowKind, outer) !== void 0);
      }
      function dataRowOf(node, index) {
        const row = rowOf(node, index);
        if (!row || index.memo(rowKind, row) === "header" || !hasOwnText(row, index))
          return void 0;
        const inside = index.subtreeOf(row);
        if (inside.some((inner) => inner.visible && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.dt)(inner) && !(0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.H9)(inner)) && !inside.some(({ role }) => role === "link"))
          return void 0;
        if (index.memo(rowKind, row) !== "card")
          return row;
        const twins = index.memo(countShapes, index.parentOf(row) ?? row).get(shapeOf(row)) ?? 0;
        return twins > 1 && inside.some((inner) => inner.role === "text" && !index.closest(inner, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0) && /\S/.test(inner.name ?? "")) && !inside.some(({ label }) => label) ? row : void 0;
      }
      function hasOwnText(row, index) {
        const inside = index.subtreeOf(row);
        const loose = (node) => node.role === "text" && node.visible && /\S/.test(node.name ?? "") && !index.closest(node, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0);
        return inside.some(loose) || inside.filter(_kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0).length > 1;
      }
      function isRepeated(node, index) {
        const parent = index.parentOf(node);
        return parent !== void 0 && (index.memo(countShapes, parent).get(shapeOf(node)) ?? 0) > 1;
      }
      function isSmallestGroup(node, index) {
        if (node.inline || node.role !== "generic" || node.tag === "body" || node.tag === "html")
          return false;
        if (index.textOf(node, LONGEST_CARD) === "" || rowOf(node, index))
          return false;
        const inside = index.subtreeOf(node).slice(1);
        const buttons = inside.filter(({ role }) => role === "button").map(({ name }) => name);
        return inside.some(_kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0) && // The same button twice shows that it holds several records.
        new Set(buttons.filter(Boolean)).size === buttons.filter(Boolean).length && !inside.some((inner) => inner.role === "heading" || index.memo(rowKind, inner) || !inner.inline && inner.role === "generic" && isRepeated(inner, index) && inner.children.some(_kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0));
      }
      function isPlaceholderRow(row, index) {
        if (row.role !== "row" || row.children.filter(_kinds_js__WEBPACK_IMPORTED_MODULE_0__.nZ).length !== 1)
          return false;
        const table = index.closest(row, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.bI);
        if (!table || index.memo(headersOf, table).length < 2)
          return false;
        return index.memo(dataRowsOf, table).length === 1;
      }
      function cellsUnder(header, index) {
        const table = index.closest(header, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.bI);
        const cells = table ? index.memo(dataRowsOf, table).flatMap(({ children }) => children) : [];
        return cells.filter((cell) => cell.visible && cell !== header && headerOf(cell, index) === header);
      }
      function headerOf(cell, index) {
        const table = index.closest(cell, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.bI);
        if (!table)
          return void 0;
        const middle = cell.box.x + cell.box.width / 2;
        return index.memo(headersOf, table).findLast(({ box }) => box.x <= middle && middle < box.x + box.width && box.y <= cell.box.y && cell.box.width <= box.width + 2);
      }
      function dataRowsOf(table, index) {
        return index.subtreeOf(table).filter((row) => row.role === "row" && row.visible && !isHeaderRow(row) && !index.closest(row, ({ tag }) => tag === "tfoot"));
      }
      function headersOf(table, index) {
        const cells = index.subtreeOf(table).filter((node) => (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.nZ)(node) && node.visible && index.closest(node, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.bI) === table);
        const marked = cells.filter(({ role }) => role === "columnheader");
        return marked.length > 0 ? marked : cells.filter((cell) => index.parentOf(cell) === index.parentOf(cells[0]));
      }
      function isHeaderRow(row) {
        return row.children.some(({ role }) => role === "columnheader") && !row.children.some((cell) => cell.role === "cell" && cell.children.length > 0);
      }
      function isPiece(node) {
        return (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.Wo)(node) && (node.role === "text" ? /\S/.test(node.name ?? "") : node.role === "img" || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(node) && node.children.length === 0);
      }
      function countShapes(parent) {
        const counts = /* @__PURE__ */ new Map();
        for (const shape of parent.children.filter(_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Wo).map(shapeOf))
          counts.set(shape, (counts.get(shape) ?? 0) + 1);
        return counts;
      }
      function shapeOf(node) {
        const style = node.classes?.find((name) => !STATE_CLASS.test(name));
        const first = node.children.find((child) => child.role !== "text" || child.name !== " ");
        return `${node.role} ${node.tag} ${style ?? first?.tag}`;
      }
    })
  ),
  /***/
  23857: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B7: () => (
          /* binding */
          titlesOf
        ),
        /* harmony export */
        Ks: () => (
          /* binding */
          sectionsOf
        ),
        /* harmony export */
        fW: () => (
          /* binding */
          placeName
        ),
        /* harmony export */
        y_: () => (
          /* binding */
          isArea
        )
        /* harmony export */
      });
      var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49639);
      var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
      var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2800);
      const AREAS = (0, _support_lists_js__WEBPACK_IMPORTED_MODULE_2__.s)("region group radiogroup form search article complementary tabpanel navigation menu list listbox figure toolbar");
      const LANDMARKS = /* @__PURE__ */ new Set(["navigation", "banner", "contentinfo", "complementary"]);
      const TITLE_TAGS = /* @__PURE__ */ new Set(["legend", "caption", "summary", "figcaption"]);
      const TITLE_WORDS = (0, _words_js__WEBPACK_IMPORTED_MODULE_1__.dD)("title heading");
      const LONGEST_TITLE = 120;
      const LONGEST_PREFIX = 24;
      function isArea(node) {
        return AREAS.has(node.role) || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.FA)(node) || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.bI)(node);
      }
      function sectionsOf(index) {
        return index.memo(findSections, index.tree.root);
      }
      function titlesOf(node, index) {
        const titles = index.memo(titlesByOwner, index.tree.root).get(node) ?? [];
        if (titles.length > 0 || !isArea(node))
          return titles;
        const place = index.placeOf(node);
        const start = index.spanOf(node)[0];
        const all = sectionsOf(index);
        const previous = (0, _support_lists_js__WEBPACK_IMPORTED_MODULE_2__.A)(all, ({ at }) => at < place);
        const section = all.slice(Math.max(0, previous), previous + 2).find(({ heading, at, from, to }) => index.contains(node, heading) ? index.spanOf(heading)[0] - start <= LONGEST_PREFIX : from <= place && place <= to && start >= index.spanOf(heading)[1] && start - index.spanOf(heading)[1] <= 1 && !index.nodes.slice(at, place).some((other) => isArea(other) && !index.contains(other, node)));
        return section ? [section.title] : [];
      }
      function placeName(node, index) {
        const place = index.placeOf(node);
        const area = index.closest(index.parentOf(node), (outer) => LANDMARKS.has(outer.role) || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.FA)(outer) || isArea(outer) && !!outer.name);
        const section = sectionsOf(index).findLast(({ heading, from, to }) => from <= place && place <= to && heading.tag !== "h1" && !index.contains(heading, node) && !index.contains(node, heading));
        if (section && (!area || index.contains(area, section.heading)))
          return section.title;
        return area && (area.name ?? titlesOf(area, index)[0] ?? `(${area.role})`);
      }
      function titlesByOwner(_root, index) {
        const titles = /* @__PURE__ */ new Map();
        for (const { owner, title } of sectionsOf(index))
          titles.set(owner, [...titles.get(owner) ?? [], title]);
        return titles;
      }
      function findSections(_root, index) {
        const all = index.elements.filter((node) => node.visible && isHeading(node, index) && index.textOf(node, LONGEST_TITLE));
        const headings = all.filter((node, at) => !all[at - 1] || !index.contains(all[at - 1], node));
        return headings.map((heading, at) => {
          let next = at + 1;
          while (headings[next] && levelOf(headings[next]) > levelOf(heading))
            next++;
          const rival = headings[next];
          const owner = ownerOf(heading, [headings[at - 1], rival], index);
          const bare = index.spanOf(owner)[1] === index.spanOf(heading)[1] && !index.subtreeOf(owner).some((node) => (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(node) && !index.contains(heading, node));
          const holder = bare ? index.parentOf(owner) ?? owner : owner;
          const last = index.lastPlaceOf(holder);
          const to = rival && index.contains(holder, rival) && bare ? index.placeOf(rival) - 1 : last;
          const places = { at: index.placeOf(heading), from: index.placeOf(owner), to };
          return { title: index.textOf(heading), heading, owner: bare ? heading : owner, ...places };
        });
      }
      function ownerOf(heading, rivals, index) {
        if (TITLE_TAGS.has(heading.tag ?? ""))
          return index.parentOf(heading) ?? heading;
        let owner = heading;
        for (const outer of index.ancestorsOf(heading)) {
          if (outer.tag === "body" || rivals.some((rival) => rival && index.contains(outer, rival)))
            break;
          if (index.spanOf(heading)[0] - index.spanOf(outer)[0] > LONGEST_PREFIX)
            break;
          owner = outer;
          if (isArea(outer) || outer.role === "listitem" || outer.role === "cell")
            break;
        }
        return owner;
      }
      function isHeading(node, index) {
        if (node.role === "heading" || TITLE_TAGS.has(node.tag ?? ""))
          return true;
        return node.role === "generic" && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.kc)(node, TITLE_WORDS) && !index.closest(node, (outer) => (0, _kinds_js__WEBPACK_IMPORTED_MODULE_0__.c0)(outer) || outer.role === "row");
      }
      function levelOf(heading) {
        return Number(/^h(\d)$/.exec(heading.tag ?? "")?.[1] ?? (heading.role === "heading" ? 2 : 7));
      }
    })
  ),
  /***/
  25197: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        JB: () => (
          /* binding */
          matchesPart
        ),
        Fm: () => (
          /* binding */
          matchesText
        ),
        j7: () => (
          /* binding */
          normalise
        ),
        Cz: () => (
          /* binding */
          showsText
        ),
        Q6: () => (
          /* binding */
          visibleText
        )
      });
      var pattern = __webpack_require__(48080);
      ;
      const PIECE = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d_]+`;
      const GOES_ON = new RegExp(`^(?:[-./+:]${PIECE})+`, "u");
      const LEADS_IN = new RegExp(`(?:${PIECE}[-./+:])+$`, "u");
      const LONGEST_SIDE = 60;
      const RANGE = /^(\d[\d.,:]*)([a-z]{0,2})-(\d[\d.,:]*)([a-z]{0,2})$/i;
      const DATE = /^(?:\d{4}([-./])\d\d?\1\d\d?|\d\d?([-./])\w{1,3}\2\d{4})$/;
      function cutsCompound(text, start, end) {
        const words = text.slice(start, end).split(" ");
        const [first = "", last = ""] = [words[0], words.at(-1)];
        const [before, after] = [text.slice(Math.max(0, start - LONGEST_SIDE), start), text.slice(end, end + LONGEST_SIDE)];
        if (/\d$/.test(last) && /^[%‰]/.test(after))
          return true;
        const head = isCode(first) && /^[\p{L}\d]/u.test(first) ? LEADS_IN.exec(before)?.[0] ?? "" : "";
        const tail = isCode(last) && /[\p{L}\d]$/u.test(last) ? GOES_ON.exec(after)?.[0] ?? "" : "";
        const isYear = words.length === 1 && /^\d{4}$/.test(first) && DATE.test(head + first + tail);
        return !isYear && (joinsHead(head, first) || joinsTail(last, tail));
      }
      function isCode(word) {
        return /\d|[-./@][\p{L}\d]/u.test(word);
      }
      function joinsHead(head, word) {
        switch (head.at(-1)) {
          case "-":
            return !isRange(head + word) && !(/^\d{3,}$/.test(word) && new RegExp("^\\p{L}+-$", "u").test(head));
          case ".":
            return /[.@]/.test(word);
          case "+":
            return word.includes("@");
          case "/":
            return word.includes("/") || /\d\/$/.test(head) && /^\d+$/.test(word);
          default:
            return false;
        }
      }
      function joinsTail(word, tail) {
        switch (tail[0]) {
          case "-":
            return !isRange(word.replace(/^\W+/, "") + tail) && !(/^\d+$/.test(word) && new RegExp("^-\\p{Ll}{3,}$", "u").test(tail));
          case ".":
            return /[.@]/.test(word) && !new RegExp("^\\.\\p{Lu}\\p{Ll}", "u").test(tail);
          case "/":
            return word.includes("/") || /^\/\w+\/\d/.test(tail);
          default:
            return false;
        }
      }
      function isRange(compound) {
        const [, from, unit, to = "", lastUnit] = RANGE.exec(compound) ?? [];
        if (from === void 0 || /^\d{3}-\d{4}$/.test(compound))
          return false;
        const size = (figure) => Number.parseFloat(figure.replaceAll(",", ""));
        return Boolean(unit && lastUnit) || from.includes(":") || size(from) <= size(to);
      }
      var flatten = __webpack_require__(16927);
      ;
      const WORD = /[\p{L}\p{N}\p{M}_]/u;
      const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Hangul}]/u;
      const EMAIL = /^[^\s@]+@[^\s@]+\.\w+$/;
      const ASCII = /^[\t-~]*$/;
      const PLAIN = /^[!-~]+(?: [!-~]+)*$/;
      function visibleText(node) {
        return normalise((0, flatten.B)(node, "written").text);
      }
      function showsText(node, wording, match = "contains") {
        if (node.value !== void 0 && node.role !== "text" && matchesText(node.value, wording, match))
          return true;
        const written = (0, flatten.B)(node, "written");
        if (node.value && written.text === "")
          return false;
        if (matchesText(written.text, wording, match))
          return true;
        return written.transformed && matchesText((0, flatten.B)(node, "shown").text, wording, match);
      }
      function matchesText(actual, wording, match = "contains") {
        return matches(actual, wording, match, match === "contains" || EMAIL.test(wording.text));
      }
      function matchesPart(actual, wording, match = "contains") {
        return matches(actual, wording, match, EMAIL.test(wording.text));
      }
      function matches(actual, wording, match, keepsCompounds) {
        if (match === "matches")
          return (0, pattern.t)(normalise(actual), wording.text);
        const fold = (text2) => normalise(wording.quoted ? text2 : text2.toLowerCase());
        const grouped = /\d[\u00a0\u202f\u2009]\d{3}/.test(actual);
        const [text, wanted] = [fold(actual), fold(wording.text)];
        if (match === "equals" || wanted === "")
          return text === wanted;
        const marked = grouped ? fold(actual.replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3}(?!\d))/g, ",")) : text;
        const isWhole = (at) => isBoundary(marked, at, "start") && isBoundary(marked, at + wanted.length, "end") && !(keepsCompounds && cutsCompound(marked, at, at + wanted.length));
        if (match === "startsWith")
          return text.startsWith(wanted) && isWhole(0);
        if (match === "endsWith")
          return text.endsWith(wanted) && isWhole(text.length - wanted.length);
        for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1))
          if (isWhole(at))
            return true;
        return false;
      }
      function normalise(text) {
        if (PLAIN.test(text))
          return text;
        if (ASCII.test(text))
          return text.replace(/\s+/g, " ").trim();
        return text.normalize("NFC").replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0f/g, "").replace(/[‘’‚‛ʼ]/g, "'").replace(/[“”„‟]/g, '"').replace(/[\u2010\u2011\u2212]/g, "-").replaceAll("\u2026", "...").replace(/\s+/g, " ").trim();
      }
      function isBoundary(text, at, side) {
        const [before, after] = [text.slice(Math.max(0, at - 4), at), text.slice(at, at + 4)];
        const [left = "", right = ""] = [[...before].at(-1), [...after][0]];
        if (new RegExp("\\p{M}", "u").test(right))
          return false;
        if (WORD.test(left) && WORD.test(right))
          return UNSPACED.test(left) || UNSPACED.test(right);
        if (side === "end") {
          return !(/\d/.test(left) && /^[.,:']\d/.test(after) || new RegExp("\\p{L}", "u").test(left) && /^'t\b/i.test(after));
        }
        if (/\d/.test(right) && /\d[.,:']$|(?:^|[^\p{L}\p{N}.])\.$/u.test(before))
          return false;
        if (/^[.,]\d/.test(after) && /\d/.test(left))
          return false;
        if (new RegExp("^\\p{Sc}?\\d", "u").test(after) && new RegExp("(?:^|[^\\p{L}\\p{N}])[-\u2013]\\p{Sc}?$", "u").test(before))
          return false;
        return !(new RegExp("\\p{L}", "u").test(right) && new RegExp("(?:^|\\P{L})(?:non|un)-$", "iu").test(text.slice(Math.max(0, at - 5), at)));
      }
    })
  ),
  /***/
  2800: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Lc: () => (
          /* binding */
          findRun
        ),
        /* harmony export */
        Z9: () => (
          /* binding */
          wordsOf
        ),
        /* harmony export */
        Zc: () => (
          /* binding */
          bareLabel
        ),
        /* harmony export */
        dD: () => (
          /* binding */
          wordSet
        ),
        /* harmony export */
        hB: () => (
          /* binding */
          undecorated
        ),
        /* harmony export */
        ju: () => (
          /* binding */
          identifierWords
        )
        /* harmony export */
      });
      var _support_recent_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55479);
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25197);
      const JUST_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;
      const GLUED = /(?<=[a-z]{3})(?:list|note|link|btn|button|field|input|msg|message)(?![a-z])/g;
      function wordsOf(text) {
        const plain = text.toLowerCase().replaceAll("&", " and ").normalize("NFD").replace(/[\u0300-\u036f'’]/g, "");
        return (plain.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map(singular);
      }
      const identifierWords = (0, _support_recent_js__WEBPACK_IMPORTED_MODULE_1__.r)((identifier) => wordsOf(identifier.replace(new RegExp("(\\p{Ll})(\\p{Lu})", "gu"), "$1 $2").replace(GLUED, " $&")));
      function bareLabel(text) {
        if (JUST_WORDS.test(text))
          return text;
        const label = (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.j7)(text);
        return label.replace(/^\*\s*|(?:\s*(?:[:：*]|\((?:required|optional)\)))+$/gi, "") || label;
      }
      function undecorated(text) {
        if (JUST_WORDS.test(text))
          return text;
        return bareLabel(text).replace(new RegExp("(?<=\\p{L})\\s*[([]\\d+\\+?[)\\]]$", "u"), "").replace(new RegExp("^(?:[^\\p{L}\\p{N}\\p{Sc}#@-]|-(?!\\S))+(?=\\p{L})|^[^\\p{L}\\p{N}\\p{Sc}\\s-]+\\s+", "u"), "").replace(/(?<=[\p{L}\p{N}\p{M})])(?:\s+[^\p{L}\p{N}\p{Sc}%]+|[.!?…›»→▾▼>]+)$/u, "");
      }
      function findRun(whole, part) {
        const wanted = part.join("");
        for (let from = 0; wanted && from < whole.length; from++) {
          let run = "";
          for (let to = from; to < whole.length && wanted.startsWith(run); to++) {
            run += whole[to];
            if (run === wanted)
              return { from, to: to + 1 };
          }
        }
        return void 0;
      }
      function wordSet(words) {
        return new Set(wordsOf(words));
      }
      function singular(word) {
        if (word.length < 4 || !word.endsWith("s") || /(?:ss|us|is)$|^news$/.test(word))
          return word;
        return word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");
      }
    })
  ),
  /***/
  48080: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M: () => (
          /* binding */
          escapePattern
        ),
        /* harmony export */
        t: () => (
          /* binding */
          matchesPattern
        )
        /* harmony export */
      });
      var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
      var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      const LIMIT_MS = 2e3;
      const TEST = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script("pattern.test(text)");
      let sandbox;
      function matchesPattern(text, source) {
        sandbox = Object.assign(sandbox ?? (0, node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)(), { pattern: compilePattern(source), text });
        try {
          return TEST.runInContext(sandbox, { timeout: LIMIT_MS }) === true;
        } catch (cause) {
          throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("spec", `The pattern ${source} was still running after ${LIMIT_MS / 1e3} s.`, {
            cause,
            hint: "Take out repeats inside repeats, such as (a+)+."
          });
        }
      }
      function escapePattern(text) {
        return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      }
      function compilePattern(source) {
        const [, body = source, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(source) ?? [];
        try {
          return new RegExp(body, flags);
        } catch (error) {
          throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("spec", (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error), { cause: error, hint: "Mend the regular expression." });
        }
      }
    })
  )
};
