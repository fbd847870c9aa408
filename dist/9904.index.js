export const id = 9904;
export const ids = [9904];
export const modules = {

/***/ 2266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I6: () => (/* binding */ find),
/* harmony export */   JW: () => (/* binding */ findAll),
/* harmony export */   Yv: () => (/* binding */ selectorsOf),
/* harmony export */   nj: () => (/* binding */ findPossible)
/* harmony export */ });
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69468);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50904);
/* harmony import */ var _miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73281);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56653);
/* harmony import */ var _tree_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28304);





const MOST_LISTED = 5;
/** The one element that a query means. Its templates must have been filled. */
function find(query, tree, intent) {
    const index = (0,_tree_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .q)(tree);
    const asking = { query, intent, index, lenient: false };
    // Of `"A" or "B"`, the first that is there is meant.
    const options = (query.anyOf ?? [query]).map((option) => ({ ...asking, query: option }));
    const nodes = options.map((option) => (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .narrow */ .sc)((0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAll */ .HD)(option), option)).find((found) => found.length > 0) ?? [];
    const [node] = nodes;
    if (!node)
        return { outcome: "none", ...(0,_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .explainMiss */ .g)(asking) };
    if (nodes.length === 1)
        return { outcome: "one", node };
    const listed = nodes.slice(0, MOST_LISTED);
    const list = listed.map((each) => `${(0,_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .summariseIn */ .Ow)(each, index)}${(0,_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .whereabouts */ .C)(each, index)}`).join("; ");
    const more = nodes.length > listed.length ? `; and ${nodes.length - listed.length} more` : "";
    return {
        outcome: "several",
        nodes,
        message: `The ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .summariseQuery */ .L3)(query)} could be any of ${nodes.length} elements: ${list}${more}.`,
        // A step that is still waiting asks again and again, and never reads these.
        get wordings() {
            return listed.slice(0, 3).flatMap((each) => (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .distinguish */ .o_)(query, each, asking) ?? []);
        },
    };
}
/** The elements that fit best, in reading order: for counts, lists and checks of presence. */
function findAll(query, tree, intent = "read") {
    const asking = { query, intent, index: (0,_tree_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .q)(tree), lenient: false };
    // "3 todos" counts the items of the todo list, and not the list or a heading that says "todos".
    const isPlural = query.name && !query.name.quoted && /s$/i.test(query.name.text) && !query.role && !query.selector;
    const items = isPlural ? (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAll */ .HD)({ ...asking, query: { ...query, role: "item" } }) : [];
    return items.length > 0 ? items : (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAll */ .HD)(asking);
}
/** Everything that the author could mean. A check of absence passes only when there is none. */
function findPossible(query, tree) {
    const index = (0,_tree_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .q)(tree);
    const unread = index.elements.filter((node) => node.unread);
    const found = (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAll */ .HD)({ query, intent: "read", index, lenient: true });
    return found.length > 0 || query.relations ? found : unread.filter((frame) => frame.box.y < tree.viewport.height);
}
/** What the snapshot must be asked about before the query can be answered. */
function selectorsOf(query) {
    const inner = [...(query.anyOf ?? []), ...(query.relations ?? []).map(({ anchor }) => anchor)];
    return [...(query.selector ? [query.selector] : []), ...inner.flatMap(selectorsOf)];
}


/***/ }),

/***/ 85905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ likenessTo),
/* harmony export */   EP: () => (/* binding */ sharedIdentifiers),
/* harmony export */   H2: () => (/* binding */ neighbourKey),
/* harmony export */   Ll: () => (/* binding */ namesRow),
/* harmony export */   NM: () => (/* binding */ statesOtherDeed),
/* harmony export */   QG: () => (/* binding */ storedType),
/* harmony export */   RC: () => (/* binding */ findObjection),
/* harmony export */   Rs: () => (/* binding */ storedName),
/* harmony export */   UA: () => (/* binding */ wordsShownBy),
/* harmony export */   YV: () => (/* binding */ neighboursOf),
/* harmony export */   fi: () => (/* binding */ isInExactRow),
/* harmony export */   kW: () => (/* binding */ isInDialog),
/* harmony export */   t4: () => (/* binding */ storedPlace),
/* harmony export */   vg: () => (/* binding */ isSameSort),
/* harmony export */   xP: () => (/* binding */ identifierOf)
/* harmony export */ });
/* harmony import */ var _identifiers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86885);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12559);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50904);
/* harmony import */ var _meaning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94924);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39656);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23857);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56653);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2800);









const LIKENESSES = ["same", "reworded", "longer", "shorter", "different"];
const TELLING_TYPES = new Set(["password", "file"]);
/** A name as it is stored. The numbers in it are live data, unless the sentence gives them. */
function storedName(label, query) {
    if (/\d/.test(query.name?.text ?? ""))
        return (0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .undecorated */ .hB)(label);
    return maskNumbers((0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .undecorated */ .hB)(label));
}
function storedPlace(node, index) {
    const place = (0,_sections_js__WEBPACK_IMPORTED_MODULE_5__/* .placeName */ .fW)(node, index);
    return place && (place.startsWith("(") ? place : maskNumbers((0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .undecorated */ .hB)(place)));
}
function storedType({ type }) {
    return type && TELLING_TYPES.has(type) ? type : undefined;
}
function identifierOf(node, kind) {
    if (kind === "href")
        return (0,_identifiers_js__WEBPACK_IMPORTED_MODULE_8__/* .stablePath */ .$)(node.href);
    return kind === "testid" ? node.testId : kind === "field" ? node.fieldName : node.id;
}
/** The stored identifiers that the node still has. */
function sharedIdentifiers(node, locators) {
    return locators.flatMap((locator) => {
        if (locator.by === "sentence" || locator.by === "position" || locator.by === "name" || locator.by === "label")
            return [];
        return identifierOf(node, locator.by) === locator.value ? locator.by : [];
    });
}
/** A button may be rebuilt as a link, or a checkbox as a switch. Neither ever becomes a heading or plain text. */
function isSameSort(node, { role, type }) {
    if (storedType(node) !== type)
        return false;
    if (node.role === role)
        return true;
    const was = { role };
    if ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isToggle */ .H9)(was))
        return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isToggle */ .H9)(node) && role.includes("radio") === node.role.includes("radio");
    if ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextField */ .mB)(was))
        return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextField */ .mB)(node);
    if ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isDropdown */ .OW)(was))
        return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isDropdown */ .OW)(node) || (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isTextField */ .mB)(node);
    if ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isPressable */ .M9)(was))
        return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isPressable */ .M9)(node) || (node.clickable === true && node.role !== "heading" && !(0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isField */ .dt)(node));
    return !(0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isField */ .dt)(was) && !(0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isField */ .dt)(node) && node.role !== "heading";
}
/** How the node's name stands to the stored one; nothing if either has none. */
function likenessTo(node, fingerprint, { query, index }) {
    const labels = index
        .memo(_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .labelsOf */ .PC, node)
        .filter(({ cost }) => cost < 1)
        .map(({ text }) => storedName(text, query));
    const names = [fingerprint.name, fingerprint.was].filter((name) => name !== undefined);
    if (labels.length === 0 || names.length === 0)
        return undefined;
    // A stale `aria-label` does not make up for what the button now says.
    const shown = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isField */ .dt)(node) ? "" : storedName(index.textOf(node, 60), query);
    if (shown && shown !== labels[0] && names.every((name) => statesOtherDeed(name, shown)))
        return "different";
    const found = names.flatMap((name) => labels.map((label) => (0,_meaning_js__WEBPACK_IMPORTED_MODULE_3__/* .compareLabels */ .HK)(name, label)));
    return LIKENESSES.find((likeness) => found.includes(likeness));
}
/** `after` has a deciding word that `before` lacks. */
function statesOtherDeed(before, after) {
    const said = (0,_meaning_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOf */ .Pr)((0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .wordsOf */ .Z9)(before));
    return ((0,_meaning_js__WEBPACK_IMPORTED_MODULE_3__/* .compareLabels */ .HK)(before, after) === "different" &&
        (0,_meaning_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOf */ .Pr)((0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .wordsOf */ .Z9)(after)).some((word) => (0,_meaning_js__WEBPACK_IMPORTED_MODULE_3__/* .isDecisive */ .z)(word) && !/^\d/.test(word) && !said.includes(word)));
}
/** Its label, or else what its icon is called. */
function wordsShownBy(node, index) {
    const icons = index
        .subtreeOf(node)
        .flatMap((inner) => [...(inner.classes ?? []), inner.testId ?? ""])
        .flatMap(_words_js__WEBPACK_IMPORTED_MODULE_7__/* .identifierWords */ .ju);
    return (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .mainLabel */ .CH)(node, index) ?? icons.filter((word) => !/^(?:default|lock|block|show|only)$/.test(word)).join(" ");
}
/** Why the node is known to be another element, whatever it is called. */
function findObjection(node, grounding, asking) {
    const { fingerprint } = grounding;
    if (!isSameSort(node, fingerprint))
        return `it is not a ${fingerprint.type ?? fingerprint.role}`;
    // A confirmation that is slow to open must not send the click to the page's own "Delete" again.
    if (isInDialog(node, asking.index) !== (fingerprint.dialog ?? false))
        return `it is ${fingerprint.dialog ? "not " : ""}in a dialog`;
    if (stoodBeside(node, fingerprint, asking))
        return "it was already there, beside the target";
    if (fingerprint.row === "exact" && !isInExactRow(node, asking))
        return "it is in another row";
    const place = storedPlace(node, asking.index);
    return isElsewhere(node, place, grounding, asking.index)
        ? `it is in another section${place ? `, ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(place)}` : ""}`
        : undefined;
}
function isInDialog(node, index) {
    return index.closest(node, _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isDialog */ .FA) !== undefined;
}
/** How an element is listed in `beside`. */
function neighbourKey(node, { query, index }) {
    const label = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .mainLabel */ .CH)(node, index);
    return label && `${node.role} ${storedName(label, query)}`;
}
/** The controls before and after it in reading order. */
function neighboursOf(node, index) {
    const controls = index.memo(visibleControls, index.tree.root);
    const at = controls.indexOf(node);
    return at < 0 ? [] : [controls[at - 1], controls[at + 1]].filter((other) => other !== undefined);
}
/** The query picks a row or a card by its words. */
function namesRow(asking) {
    const { containing, relations = [] } = asking.query;
    return containing !== undefined || relations.some((relation) => rowWordsOf(relation, asking));
}
/** The words for each row in the query are met by a whole cell or line. */
function isInExactRow(node, asking) {
    const { query, index } = asking;
    if (query.containing && !(0,_match_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsExactly */ .Rl)(node, query.containing, index))
        return false;
    return (query.relations ?? []).every((relation) => {
        const containing = rowWordsOf(relation, asking);
        return !containing || (0,_match_js__WEBPACK_IMPORTED_MODULE_2__/* .anchorsOf */ .EF)(relation, asking).some((anchor) => (0,_match_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsExactly */ .Rl)(anchor, containing, index));
    });
}
function rowWordsOf(relation, asking) {
    const { containing, name } = relation.anchor;
    const isInRow = (anchor) => !(0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isField */ .dt)(anchor) && (0,_rows_js__WEBPACK_IMPORTED_MODULE_4__/* .rowOf */ .OB)(anchor, asking.index) !== undefined;
    return containing ?? (name && (0,_match_js__WEBPACK_IMPORTED_MODULE_2__/* .anchorsOf */ .EF)(relation, asking).some(isInRow) ? { ...name, quoted: false } : undefined);
}
function stoodBeside(node, fingerprint, asking) {
    const label = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .mainLabel */ .CH)(node, asking.index);
    if (!label)
        return false;
    const name = storedName(label, asking.query);
    const closeness = (other) => LIKENESSES.indexOf(other ? (0,_meaning_js__WEBPACK_IMPORTED_MODULE_3__/* .compareLabels */ .HK)(other, name) : "different");
    const own = closeness(fingerprint.name);
    return (fingerprint.beside ?? []).some((key) => {
        const [role = "", ...words] = key.split(" ");
        const theirs = closeness(words.join(" "));
        if (LIKENESSES[theirs] === "different" || !isSameSort(node, { role, type: storedType(node) }))
            return false;
        // The neighbour may have been renamed as well; the node is whichever of the two it is more like.
        return theirs < own || (theirs === own && (own > 0 || (node.role === role && role !== fingerprint.role)));
    });
}
function isElsewhere(node, place, { fingerprint, locators }, index) {
    if (place === fingerprint.in)
        return false;
    if (fingerprint.notIn?.includes(place ?? "(page)"))
        return true;
    if (!fingerprint.in || sharedIdentifiers(node, locators).length > 0)
        return false;
    // A section that is gone may only have been renamed. One that is still there, without the node, has lost it.
    const homes = (0,_sections_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionsOf */ .Ks)(index).filter(({ title }) => maskNumbers((0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .undecorated */ .hB)(title)) === fingerprint.in);
    const at = index.placeOf(node);
    if (homes.length > 0)
        return !homes.some(({ from, to }) => from <= at && at <= to);
    const named = index.elements.filter((area) => area.visible &&
        !(0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isControl */ .c0)(area) &&
        area.role !== "heading" &&
        area.children.length > 0 &&
        area.name === fingerprint.in);
    return named.length > 0 && !named.some((area) => index.contains(area, node));
}
function visibleControls(_root, index) {
    return index.elements.filter((node) => node.visible && (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isControl */ .c0)(node));
}
function maskNumbers(text) {
    return text.replace(/\d+(?:[.,:/-]\d+)*/g, "#");
}


/***/ }),

/***/ 478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   _j: () => (/* binding */ candidatesFor),
/* harmony export */   hz: () => (/* binding */ peersOf),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85905);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12559);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50904);




/** What a locator finds. The sentence's rows, relations and ordinal always apply, and are worked out live. */
function locate(locator, fingerprint, asking) {
    if (locator.by === "sentence") {
        const options = (asking.query.anyOf ?? [asking.query]).map((query) => ({ ...asking, query }));
        return options.map((option) => (0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .narrow */ .sc)((0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .matchAll */ .HD)(option), option)).find((nodes) => nodes.length > 0) ?? [];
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
            return (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .identifierOf */ .xP)(node, by) === value;
        const label = node.role === fingerprint.role ? (0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .mainLabel */ .CH)(node, asking.index) : undefined;
        return label !== undefined && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .storedName */ .Rs)(label, asking.query) === value;
    };
    const found = (0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .withinScope */ .ap)(pool.filter(passes), scope);
    // A wrapper has the same text as what it wraps.
    const innermost = found.filter((node, at) => !found[at + 1] || !asking.index.contains(node, found[at + 1]));
    return (0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .narrow */ .sc)((0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .pickByPlace */ .EH)(innermost, scope), scope);
}
function peersOf(fingerprint, asking) {
    const sameRole = candidatesFor(asking).filter(({ role }) => role === fingerprint.role);
    if (sameRole.length > MOST_PEERS)
        return [];
    return (0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .withinScope */ .ap)(sameRole, scopeOf(asking)).filter((node) => (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .storedPlace */ .t4)(node, asking.index) === fingerprint.in);
}
function candidatesFor({ index, intent }) {
    return index.elements.filter((node) => node.visible || ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(node) && (intent !== "read" || (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isField */ .dt)(node))));
}
/** The sentence without the parts that a locator stands in for. */
function scopeOf(asking) {
    const { selector: _selector, name: _name, ...query } = asking.query;
    return { ...asking, query };
}
/** Among more than this, a position means nothing. */
const MOST_PEERS = 40;


/***/ }),

/***/ 73281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ whereabouts),
/* harmony export */   g: () => (/* binding */ explainMiss)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98795);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12559);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50904);
/* harmony import */ var _modal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(47620);
/* harmony import */ var _role_fit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23288);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39656);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23857);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56653);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71942);
/** Why a query found nothing, and what came nearest. */











const MOST_SHOWN = 3;
const LEAST_LIKENESS = 0.5;
function explainMiss(asking) {
    const { query, index, intent } = asking;
    const sought = (0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .summariseQuery */ .L3)(query);
    const behind = (0,_intent_js__WEBPACK_IMPORTED_MODULE_9__/* .isAction */ .v)(intent)
        ? (0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .matchAll */ .HD)({ ...asking, intent: "value" }).find((node) => (0,_modal_js__WEBPACK_IMPORTED_MODULE_10__/* .modalOver */ .Q)(node, index))
        : undefined;
    const blockedBy = behind && (0,_modal_js__WEBPACK_IMPORTED_MODULE_10__/* .modalOver */ .Q)(behind, index);
    if (behind && blockedBy)
        return { message: `The ${sought} is behind the ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .summariseIn */ .Ow)(blockedBy, index)}.`, nearest: [behind], blockedBy };
    const lost = query.relations?.find((relation) => (0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorsOf */ .EF)(relation, asking).length === 0);
    if (lost)
        return explainMiss({ ...asking, query: lost.anchor, intent: "scope" });
    const others = query.ordinal || query.relations || query.region
        ? (0,_match_js__WEBPACK_IMPORTED_MODULE_3__/* .matchAll */ .HD)({
            ...asking,
            query: {
                ...query,
                ordinal: undefined,
                relations: query.ordinal ? query.relations : undefined,
                region: undefined,
            },
        })
        : [];
    if (query.ordinal && others.length > 0)
        return {
            message: `Found no ${sought}: there ${others.length === 1 ? "is" : "are"} only ${others.length}.`,
            nearest: others.slice(-1),
        };
    const nearest = (others.length > 0 ? others : nearestTo(asking)).slice(0, MOST_SHOWN);
    const list = nearest.map((node) => `${(0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .summariseIn */ .Ow)(node, index)}${whereabouts(node, index)}${node.visible || (node.reachable && (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isField */ .dt)(node)) ? "" : " (not visible)"}`);
    return { message: `Found no ${sought}.${list.length > 0 ? ` Nearest: ${list.join("; ")}.` : ""}`, nearest };
}
/** ` in the row "Dune"`, or ` in "Billing"`, or nothing. */
function whereabouts(node, index) {
    const row = (0,_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .dataRowOf */ .sm)(index.parentOf(node) ?? node, index);
    const own = index.textOf(node);
    const piece = row && (0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .piecesOf */ .Xe)(row, index).find((text) => text !== own && text !== index.textOf(row) && text !== node.name);
    if (piece)
        return ` in the row ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(piece)}`;
    const place = (0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .placeName */ .fW)(node, index);
    if (!place)
        return "";
    return place.startsWith("(") ? ` in the ${place.slice(1, -1)}` : ` in ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(place)}`;
}
function nearestTo(asking) {
    const { query, index } = asking;
    const wanted = (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .normalise */ .j7)((query.name ?? query.containing)?.text ?? "").toLowerCase();
    if (!wanted)
        return [];
    const likeness = (label) => {
        const text = label.toLowerCase();
        if (text.includes(wanted) || (text.length > 2 && wanted.includes(text)))
            return 0.6 + (0.4 * Math.min(text.length, wanted.length)) / Math.max(text.length, wanted.length);
        return text.length > wanted.length * 2 ? 0 : 1 - (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(text, wanted) / Math.max(text.length, wanted.length);
    };
    const scored = index.elements.flatMap((node) => {
        const fits = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(node) && (0,_role_fit_js__WEBPACK_IMPORTED_MODULE_4__/* .roleCost */ .W)(node, asking) === 0;
        const score = Math.max(0, ...index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .labelsOf */ .PC, node).map(({ text }) => likeness(text)));
        // With no name alike, the fields or rows that are there still help the author.
        if (score < LEAST_LIKENESS)
            return fits &&
                (query.role || ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isField */ .dt)(node) && asking.intent !== "click" && asking.intent !== "read")) &&
                ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isControl */ .c0)(node) || query.containing)
                ? [{ node, score: score / 2 }]
                : [];
        return [{ node, score: score + (fits ? 0.2 : 0) + ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isControl */ .c0)(node) || node.role === "heading" ? 0.1 : 0) }];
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


/***/ }),

/***/ 56653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L3: () => (/* binding */ summariseQuery),
/* harmony export */   Ow: () => (/* binding */ summariseIn),
/* harmony export */   fS: () => (/* binding */ summarise),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/* unused harmony export roleName */
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12559);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23857);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71942);



const LONGEST = 60;
const ROLE_NAMES = {
    textbox: "field",
    searchbox: "search field",
    spinbutton: "number field",
    combobox: "dropdown",
    listitem: "item",
    img: "image",
    generic: "text",
};
const PREPOSITIONS = {
    inside: "in",
    near: "next to",
    above: "above",
    below: "below",
    leftOf: "left of",
    rightOf: "right of",
};
/** Like `summarise`, but the heading over it or the text beside it can name it too. */
function summariseIn(node, index) {
    return summarise({ ...node, name: node.name || ((0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .titlesOf */ .B7)(node, index)[0] ?? (0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .mainLabel */ .CH)(node, index)) });
}
/** `button "Save"`, or `field #email` for what has no name. */
function summarise(node) {
    const words = node.name || node.label || node.placeholder || (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(node) || node.title;
    if (words)
        return `${roleName(node.role)} ${quote(words)}`;
    const handle = node.id
        ? `#${node.id}`
        : (node.testId ?? node.fieldName ?? node.classes?.map((name) => `.${name}`)[0]);
    return [node.role === "generic" ? (node.tag ?? "element") : roleName(node.role), handle].filter(Boolean).join(" ");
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
        ...relations.map(({ kind, anchor }) => `${PREPOSITIONS[kind]} the ${summariseQuery(anchor)}`),
    ]
        .filter(Boolean)
        .join(" ");
}
function roleName(role) {
    return ROLE_NAMES[role] ?? role;
}
/** Long text is cut between words, so that no part of a secret is left where the whole would have been masked. */
function quote(text) {
    return `"${text.length > LONGEST ? `${text.slice(0, Math.max(0, text.lastIndexOf(" ", LONGEST)))}…` : text}"`;
}


/***/ }),

/***/ 43382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I1: () => (/* binding */ CONCERNS),
/* harmony export */   VV: () => (/* binding */ judgeToast),
/* harmony export */   WA: () => (/* binding */ judgeDialog),
/* harmony export */   _G: () => (/* binding */ judgeDownload),
/* harmony export */   dX: () => (/* binding */ judgeTab),
/* harmony export */   u7: () => (/* binding */ judgeHealth),
/* harmony export */   vS: () => (/* binding */ judgeScript)
/* harmony export */ });
/* harmony import */ var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
/* harmony import */ var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
/* harmony import */ var _locate_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71942);
/* harmony import */ var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28304);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33839);
/* harmony import */ var _ignore_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35507);
/* harmony import */ var _steps_navigate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45194);
/* harmony import */ var _steps_remember_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58246);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47514);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83527);










const CONCERNS = {
    js: "JavaScript error",
    hydration: "Hydration error",
    console: "Console error",
    alerts: "Error alert",
    requests: "Failed request",
};
const judgeToast = ({ text }, hearing) => {
    const { turn, tree, negated } = hearing;
    // "The toast disappears" must be able to pass, so a denial is about what is showing.
    return judgeShown("A toast", noticesOf(turn.stage, tree, "toast", !negated), text, hearing);
};
const judgeDialog = ({ text }, hearing) => {
    const { turn, tree, negated } = hearing;
    const { dialogs, marks } = turn.stage;
    const drawn = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__/* .indexOf */ .q)(tree).elements.filter((node) => node.visible && (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isDialog */ .FA)(node));
    // A dialog that a step has answered is gone. One that Haiku had to close was shown, whatever the check hoped.
    const answered = dialogs.slice(marks.dialogs).flatMap((one) => (negated && one.byStep ? [] : [one.text]));
    return judgeShown("A dialog", [...drawn.map(_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6), ...answered], text, hearing);
};
const judgeDownload = async ({ name, content }, hearing) => {
    const { stage } = hearing.turn;
    const recent = (0,_steps_navigate_js__WEBPACK_IMPORTED_MODULE_6__/* .browserOf */ .mN)(stage).downloads().slice(stage.marks.downloads);
    const isNamed = (file) => !name || (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesText */ .Fm)(file, name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains");
    const named = recent.filter((download) => isNamed(download.name));
    const files = await Promise.all(named.map((download) => download.content()));
    const found = files.some((file) => file && (!content || (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesText */ .Fm)(file.toString("utf8"), content)));
    // One that has begun is not absent.
    const truth = found || (hearing.negated && files.some((file) => !file));
    if (found)
        stage.noteChecked();
    const subject = ["A file", name && `named "${name.text}"`, content && `holding "${content.text}"`].filter(Boolean);
    const actual = () => recent.map((download) => download.name).join(", ") || "no download";
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .weigh */ .vi)(truth, hearing, { subject: subject.join(" "), claim: "be downloaded", actual });
};
const judgeTab = async ({ text }, hearing) => {
    const { stage } = hearing.turn;
    const opened = (await (0,_steps_navigate_js__WEBPACK_IMPORTED_MODULE_6__/* .browserOf */ .mN)(stage).tabs()).filter(({ serial }) => serial > stage.marks.tabs);
    const texts = await Promise.all(opened.map(async (tab) => {
        const seen = text && (await tab.snapshot());
        return `${tab.title} ${tab.url} ${seen ? (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(seen.root) : ""}`;
    }));
    const finding = judgeShown("A new tab", texts, text, hearing);
    if (finding.holds && !hearing.negated)
        stage.noteChecked();
    return finding;
};
const judgeHealth = ({ concerns, ignore = [] }, { turn: { stage }, tree }) => {
    const alerts = noticesOf(stage, tree, "error", true).map((message) => ({ concern: "alerts", message }));
    const wanted = concerns.includes("js") ? [...concerns, "hydration"] : concerns;
    const faults = [...stage.driver.health(), ...alerts]
        .filter(({ concern }) => wanted.includes(concern))
        .filter(({ message }) => !(0,_ignore_js__WEBPACK_IMPORTED_MODULE_5__/* .isIgnored */ .p)(message, [...ignore, ...stage.settings.ignore]));
    const lines = [...new Set(faults.map(({ concern, message }) => `${CONCERNS[concern]}: ${(0,_reading_js__WEBPACK_IMPORTED_MODULE_9__/* .excerpt */ .Kb)(message)}`))];
    const problem = {
        message: `${lines[0]}${lines.length > 1 ? ` (and ${lines.length - 1} more)` : ""}`,
        expected: `no ${concerns.map((concern) => CONCERNS[concern].replace(/^[^J]/, (x) => x.toLowerCase())).join(", no ")}`,
        actual: lines.slice(0, 10).join("\n"),
        hint: 'To pass over one that is known, list some of its text under "ignore" in the frontmatter or the config.',
    };
    return { holds: lines.length === 0, byAbsence: true, final: lines.length > 0, explain: () => problem };
};
const judgeScript = async ({ code }, hearing) => {
    try {
        const value = await (0,_steps_remember_js__WEBPACK_IMPORTED_MODULE_7__/* .evaluate */ ._3)(hearing.turn, code);
        const actual = () => JSON.stringify(value) ?? "undefined";
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .weigh */ .vi)(Boolean(value), hearing, { subject: "What the JavaScript gives", claim: "be true", actual });
    }
    catch (error) {
        if (error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_4__/* .StepFailure */ .p)
            return (0,_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .cannotTell */ .JM)(error.message);
        throw error;
    }
};
function judgeShown(what, texts, text, hearing) {
    const truth = texts.some((shown) => !text || (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesText */ .Fm)(shown, text));
    const actual = () => [...new Set(texts)].map(_reading_js__WEBPACK_IMPORTED_MODULE_9__/* .excerpt */ .Kb).join("\n") || "none";
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .weigh */ .vi)(truth, hearing, { subject: text ? `${what} saying "${text.text}"` : what, claim: "be shown", actual });
}
function noticesOf(stage, tree, kind, alsoGone) {
    const notices = stage.driver.browsing?.notices();
    if (!notices) {
        const query = kind === "toast" ? { role: "toast" } : { role: "alert", noun: "error message" };
        return (0,_locate_find_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(query, tree).map(_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6);
    }
    const all = [...notices.showing, ...(alsoGone ? notices.seen.slice(stage.marks.notices) : [])];
    return all.filter((notice) => notice.kind === kind).map(({ text }) => text);
}


/***/ }),

/***/ 47514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ COMPARISONS),
/* harmony export */   JM: () => (/* binding */ cannotTell),
/* harmony export */   _B: () => (/* binding */ claimOf),
/* harmony export */   vi: () => (/* binding */ weigh)
/* harmony export */ });
const MATCHES = {
    contains: "contain",
    equals: "be",
    startsWith: "start with",
    endsWith: "end with",
    matches: "match",
};
const COMPARISONS = {
    eq: { words: "", test: (actual, wanted) => actual === wanted },
    gt: { words: "more than ", test: (actual, wanted) => actual > wanted },
    gte: { words: "at least ", test: (actual, wanted) => actual >= wanted },
    lt: { words: "less than ", test: (actual, wanted) => actual < wanted },
    lte: { words: "at most ", test: (actual, wanted) => actual <= wanted },
};
/** "`subject` should `claim`", where `truth` is whether it does. */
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
            nearest: negated ? undefined : words.nearest?.(),
        }),
    };
}
function cannotTell(message, hint) {
    return { holds: undefined, explain: () => ({ message, hint }) };
}
function claimOf(match, { text }) {
    return `${MATCHES[match]} "${text}"`;
}


/***/ }),

/***/ 83527:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   J9: () => (/* binding */ nearestTexts),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   Kv: () => (/* binding */ findReadable),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   P3: () => (/* binding */ isCollection),
/* harmony export */   Po: () => (/* binding */ numberIn),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   c3: () => (/* binding */ listOf)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _locate_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2266);
/* harmony import */ var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74842);
/* harmony import */ var _locate_rows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39656);
/* harmony import */ var _locate_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56653);
/* harmony import */ var _locate_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71942);
/* harmony import */ var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28304);
/* harmony import */ var _pronouns_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55581);
/** Reading text, numbers and lists off the screen. */








const ITEM_ROLES = new Set(["listitem", "option", "row", "menuitem", "tab"]);
/** What a check of text is about: a field of that name, else a visible element, else an area. */
function findReadable(query, tree) {
    const found = (0,_pronouns_js__WEBPACK_IMPORTED_MODULE_7__/* .findMeant */ .z7)(query, tree, "value");
    const nodes = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
    if (nodes.length > 0 && nodes.every((node) => node.visible))
        return found;
    const read = (0,_pronouns_js__WEBPACK_IMPORTED_MODULE_7__/* .findMeant */ .z7)(query, tree, "read");
    const area = read.outcome === "none" ? (0,_pronouns_js__WEBPACK_IMPORTED_MODULE_7__/* .findMeant */ .z7)(query, tree, "scope") : read;
    return area.outcome === "none" || (area.outcome === "one" && !area.node.visible) ? read : area;
}
/** A field's value, or any other element's text. */
function contentOf(node) {
    if ((0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isField */ .dt)(node) && !(0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isToggle */ .H9)(node))
        return node.value ?? (node.tag === "input" ? "" : (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visibleText */ .Q6)(node));
    return (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visibleText */ .Q6)(node) || (node.value ?? node.name ?? "");
}
/** Whether a toggle is on, or what a text such as "Yes" says. */
function stateOf(node) {
    if ((0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isToggle */ .H9)(node))
        return node.checked === true;
    const [, yes, no] = /^(?:(yes|true|on)|(no|false|off))$/i.exec(contentOf(node)) ?? [];
    return yes ? true : no ? false : undefined;
}
/** The text of each match, or of each item when the one match is a list, a table or a dropdown. */
function listOf(query, tree) {
    const found = (0,_locate_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findAll */ .JW)(query, tree);
    const [only] = found;
    if (!only || found.length > 1)
        return found.map(contentOf);
    if (only.options)
        return only.options.map(({ label }) => label);
    const items = itemsOf(only, tree);
    return (items.length > 0 || isCollection(only) ? items : found).map(contentOf);
}
function isCollection(node) {
    return (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)(node) || ["list", "listbox", "menu", "rowgroup"].includes(node.role);
}
/** A table's row of headings is not one of its items. */
function itemsOf(node, tree) {
    const isHeading = (row) => row.children.some(({ role }) => role === "columnheader");
    return (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__/* .indexOf */ .q)(tree)
        .subtreeOf(node)
        .filter((item) => item !== node && item.visible && ITEM_ROLES.has(item.role) && !isHeading(item))
        .filter((item) => !(0,_locate_rows_js__WEBPACK_IMPORTED_MODULE_3__/* .isPlaceholderRow */ .yx)(item, (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__/* .indexOf */ .q)(tree)));
}
/** The first number: "$1,234.50" is 1234.5, and so is "1.234,50 €". */
function numberIn(text) {
    const [, sign, digits] = /(?:(?<![\p{L}\p{N}])(-)\p{Sc}?)?(\d+(?:[.,]\d+)*|\.\d+)/u.exec((0,_locate_text_js__WEBPACK_IMPORTED_MODULE_5__/* .normalise */ .j7)(text)) ?? [];
    if (digits === undefined)
        return undefined;
    const decimalComma = /,(?:\d\d?|\d{4,})$|\.\d{3},\d+$/.test(digits) || /^\d{1,3}(?:\.\d{3}){2,}$/.test(digits);
    const value = Number(decimalComma ? digits.replaceAll(".", "").replace(",", ".") : digits.replaceAll(",", ""));
    return Number.isNaN(value) ? undefined : sign ? -value : value;
}
/** The lines of text that look most like what was sought, hidden ones among them. */
function nearestTexts(wanted, within, tree) {
    const index = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_6__/* .indexOf */ .q)(tree);
    const sought = (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_5__/* .normalise */ .j7)(wanted).toLowerCase();
    const wordCount = sought.split(" ").length;
    const gapOf = (text) => {
        const line = text.toLowerCase();
        if (line.includes(sought))
            return 0;
        const words = line.split(" ");
        const stretches = words.map((_, at) => words.slice(at, at + wordCount).join(" "));
        return Math.min(...stretches.map((stretch) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(stretch, sought))) / Math.max(1, sought.length);
    };
    const lines = index
        .subtreeOf(within)
        .filter(({ role, name }) => role === "text" && name?.trim())
        .map((run) => (run.visible ? { text: index.lineOf(run), note: "" } : { text: run.name ?? "", note: " (hidden)" }))
        .filter(({ text }) => text.length < 300)
        .map((line) => ({ ...line, gap: gapOf(line.text) }))
        .filter(({ gap }) => gap < 0.5)
        .sort((a, b) => a.gap - b.gap);
    return [...new Set(lines.map(({ text, note }) => (0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text) + note))].slice(0, 3);
}
/** The start of a long text, cut between words so that no part of a secret is left unmasked. */
function excerpt(text) {
    return text.length <= 300 ? text : `${text.slice(0, Math.max(0, text.lastIndexOf(" ", 300)))} …`;
}


/***/ }),

/***/ 33839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ fail),
/* harmony export */   p: () => (/* binding */ StepFailure)
/* harmony export */ });
/** The app did not do what a step said: exit 1. A driver may throw it too. */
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


/***/ }),

/***/ 35507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
/* harmony import */ var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);

/** An entry of an ignore list is text that the message holds, in any case, or a /pattern/. */
function isIgnored(message, ignore) {
    return ignore.some((entry) => {
        if (entry.trim() === "")
            return false;
        if (message.toLowerCase().includes(entry.toLowerCase()))
            return true;
        const isPattern = /^\/.+\/[imsu]*$/.test(entry);
        return isPattern && (0,_support_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPattern */ .t)(message, entry);
    });
}


/***/ }),

/***/ 58766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ Interpreter)
});

// EXTERNAL MODULE: ./lib/src/run/result.js
var result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/locate/find.js
var find = __webpack_require__(2266);
// EXTERNAL MODULE: ./lib/src/locate/text.js
var locate_text = __webpack_require__(71942);
// EXTERNAL MODULE: ./lib/src/ui/failure.js
var failure = __webpack_require__(33839);
// EXTERNAL MODULE: ./lib/src/ui/poll.js
var poll = __webpack_require__(60208);
// EXTERNAL MODULE: ./lib/src/ui/templates.js
var templates = __webpack_require__(10118);
// EXTERNAL MODULE: ./lib/src/ui/use-element.js
var use_element = __webpack_require__(60255);
// EXTERNAL MODULE: ./lib/src/locate/tree-index.js
var tree_index = __webpack_require__(28304);
;// CONCATENATED MODULE: ./lib/src/ui/checks/covered.js

/** The screen without its covered text, if it has any. */
function withoutCovered(tree) {
    return (0,tree_index/* indexOf */.q)(tree).nodes.some(({ covered }) => covered) ? { ...tree, root: hideCovered(tree.root) } : undefined;
}
function hideCovered(node) {
    if (node.covered)
        return { ...node, visible: false };
    const children = node.children.map(hideCovered);
    if (children.every((child, at) => child === node.children[at]))
        return node;
    return { ...node, children, visible: children.some(({ visible, name }) => visible && name !== " ") };
}

// EXTERNAL MODULE: ./lib/src/locate/captions.js
var captions = __webpack_require__(38418);
// EXTERNAL MODULE: ./lib/src/locate/kinds.js
var kinds = __webpack_require__(74842);
// EXTERNAL MODULE: ./lib/src/locate/summary.js
var summary = __webpack_require__(56653);
;// CONCATENATED MODULE: ./lib/src/ui/dates.js
/** Dates and times as people write them, in the form that each kind of input takes. */
const FORMS = {
    date: /^\d{4}-\d\d-\d\d$/,
    time: /^\d\d:\d\d(?::\d\d)?$/,
    "datetime-local": /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?$/,
    month: /^\d{4}-\d\d$/,
    week: /^\d{4}-W\d\d$/,
};
function isDateInput(type) {
    return type !== undefined && Object.hasOwn(FORMS, type);
}
/** Nothing unless the whole of `text` is a date that gives all that the input needs. 3/4/2025 is in March, 3.4.2025 in April. */
async function toInputValue(text, type, now = new Date()) {
    const written = text.trim();
    if (written === "" || FORMS[type]?.test(written))
        return written;
    const { casual, GB } = await __webpack_require__.e(/* import() */ 1688).then(__webpack_require__.bind(__webpack_require__, 11688));
    const [result] = (/^\d\d?\.\d\d?\./.test(written) ? GB : casual).parse(written, now);
    const leftOver = result && written.replace(result.text, "").replace(/\b(?:on|at|the)\b|[\s,.]/gi, "");
    if (!result || leftOver || result.end)
        return undefined;
    const { start } = result;
    const part = (name, width = 2) => `${start.get(name)}`.padStart(width, "0");
    const month = `${part("year", 4)}-${part("month")}`;
    const hasDay = start.isCertain("day") || start.isCertain("weekday");
    const hasTime = start.isCertain("hour") || /noon|midnight/i.test(written);
    const seconds = start.get("second") && /:\d\d:\d\d/.test(written) ? `:${part("second")}` : "";
    const [date, time] = [`${month}-${part("day")}`, `${part("hour")}:${part("minute")}${seconds}`];
    if (type === "month")
        return start.isCertain("month") ? month : undefined;
    if (type === "time")
        return hasTime ? time : undefined;
    if (!hasDay)
        return undefined;
    if (type === "week")
        return isoWeekOf(date);
    return type === "date" ? date : hasTime ? `${date}T${time}` : undefined;
}
/** A week belongs to the year that its Thursday is in. */
function isoWeekOf(date) {
    const thursday = new Date(`${date}T00:00Z`);
    thursday.setUTCDate(thursday.getUTCDate() + 4 - (thursday.getUTCDay() || 7));
    const year = thursday.getUTCFullYear();
    const week = Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / (7 * 86_400_000)) + 1;
    return `${year}-W${`${week}`.padStart(2, "0")}`;
}

// EXTERNAL MODULE: ./lib/src/ui/pronouns.js
var pronouns = __webpack_require__(55581);
// EXTERNAL MODULE: ./lib/src/ui/resolve.js + 3 modules
var resolve = __webpack_require__(60037);
// EXTERNAL MODULE: ./lib/src/ui/steps/navigate.js
var steps_navigate = __webpack_require__(45194);
// EXTERNAL MODULE: ./lib/src/ui/checks/finding.js
var checks_finding = __webpack_require__(47514);
// EXTERNAL MODULE: ./lib/src/locate/rows.js
var rows = __webpack_require__(39656);
// EXTERNAL MODULE: ./lib/src/locate/sections.js
var sections = __webpack_require__(23857);
// EXTERNAL MODULE: ./lib/src/locate/words.js
var words = __webpack_require__(2800);
;// CONCATENATED MODULE: ./lib/src/ui/checks/holders.js







/** The cells of "the Status column", or what stands under the heading "Wishlist". Nothing for any other element. */
function partsHeldBy(node, { role, name }, tree) {
    const index = (0,tree_index/* indexOf */.q)(tree);
    if (role === "column" && (0,kinds/* isCell */.nZ)(node) && (0,rows/* headerOf */.rR)(node, index) === node)
        return (0,rows/* cellsUnder */.I3)(node, index);
    if (!name || (role && role !== "section"))
        return undefined;
    const section = (0,sections/* sectionsOf */.Ks)(index).find(({ heading, owner }) => owner === heading && index.contains(heading, node));
    // In `the title says "Dune"`, the heading itself is meant.
    if (!section || !isOnlyCaption(node, { name }, tree))
        return undefined;
    const inside = index.nodes.slice(index.lastPlaceOf(section.heading) + 1, section.to + 1);
    const whole = new Set(inside.filter((part) => index.lastPlaceOf(part) <= section.to));
    return [...whole].filter((part) => part.visible && !whole.has(index.parentOf(part) ?? node));
}
/** A field holds no elements, so the error that it "has" stands next to it. */
function besideField(query) {
    const [relation, ...more] = query.relations ?? [];
    const isEntry = relation?.anchor.role === "field" || relation?.anchor.role === "dropdown";
    if (query.role !== "alert" || relation?.kind !== "inside" || !isEntry)
        return query;
    return { ...query, relations: [{ ...relation, kind: "near" }, ...more] };
}
/** It says the name that it was found by, and nothing else. */
function isOnlyCaption(node, { name }, tree) {
    const text = (0,words/* bareLabel */.Zc)((0,tree_index/* indexOf */.q)(tree).textOf(node));
    return name !== undefined && !(0,kinds/* isField */.dt)(node) && (0,locate_text/* matchesText */.Fm)(text, { ...name, quoted: false }, "equals");
}
/** The options of native dropdowns that the query means. The browser draws them, so they are no elements of the tree. */
function nativeOptionsOf(query, tree) {
    const { role, name, containing, selector, ordinal, relations = [] } = query;
    if (role !== "option" || selector || ordinal || relations.some(({ kind }) => kind !== "inside"))
        return [];
    const index = (0,tree_index/* indexOf */.q)(tree);
    const holders = relations.map(({ anchor }) => (0,find/* findAll */.JW)(anchor, tree, "value"));
    const isMeant = (label) => (!name || (0,locate_text/* matchesText */.Fm)(label, name, "equals")) && (!containing || (0,locate_text/* matchesText */.Fm)(label, containing));
    return index.elements
        .filter((node) => node.options && (0,kinds/* isPresent */.Wo)(node))
        .filter((node) => holders.every((found) => found.some((holder) => index.contains(holder, node))))
        .flatMap((dropdown) => (dropdown.options ?? []).map(({ label }) => ({ label, dropdown })))
        .filter(({ label }) => isMeant(label));
}

// EXTERNAL MODULE: ./lib/src/ui/checks/reading.js
var reading = __webpack_require__(83527);
;// CONCATENATED MODULE: ./lib/src/ui/checks/doubts.js








const BUSY_SIGN = /spinner|loader|loading|progress/i;
/** Nothing can be said to be missing from a row that is not there. */
function findLostAnchor(target, tree) {
    for (const { anchor } of (target.anyOf ?? [target]).flatMap(({ relations = [] }) => relations)) {
        const found = (0,find/* find */.I6)(anchor, tree, "scope");
        if (found.outcome !== "none" || (0,find/* findAll */.JW)(anchor, tree).length > 0)
            continue;
        return { holds: undefined, missing: true, explain: () => (0,resolve/* explainMiss */.g)(found, anchor) };
    }
    return undefined;
}
/** An element's own text may not be all that the sentence is about. */
function doubtLack(node, target, text, { tree, negated }) {
    if (node.options?.some(({ label }) => (0,locate_text/* matchesText */.Fm)(label, text))) {
        const hint = `Say which is meant: that it has the option "${text.text}", or that "${text.text}" is selected in it.`;
        return (0,checks_finding/* cannotTell */.JM)(`The ${(0,summary/* summarise */.fS)(node)} offers "${text.text}", and shows "${(0,reading/* contentOf */.$E)(node)}".`, hint);
    }
    if (!negated)
        return undefined;
    if (!target.role && isOnlyCaption(node, target, tree)) {
        const hint = "Name the list, table or section that it stands for.";
        return (0,checks_finding/* cannotTell */.JM)(`The ${(0,summary/* summarise */.fS)(node)} is only a caption, so nothing can be missing from it.`, hint);
    }
    const index = (0,tree_index/* indexOf */.q)(tree);
    const field = index.subtreeOf(node).find((one) => one.visible && one.editable && (0,locate_text/* matchesText */.Fm)(one.value ?? "", text));
    const isInRecord = field && index.closest(field, ({ role }) => role === "cell" || role === "listitem");
    return isInRecord ? (0,checks_finding/* cannotTell */.JM)(`"${text.text}" is in the ${(0,summary/* summarise */.fS)(field)} there.`) : undefined;
}
/**
 * "The login error" and "the delete dialog" are the author's words, which the page need not use. While there is an
 * error or a dialog, such words are believed only if they have fitted something in this scenario.
 */
function doubtDescription(target, { tree, turn: { stage } }) {
    const { name, role, noun = "" } = target;
    if (!name || name.quoted || target.containing || target.selector)
        return undefined;
    const isBusySign = role === "element" && BUSY_SIGN.test(`${name.text} ${noun}`);
    if (!isBusySign && role !== "dialog" && !(role === "alert" && /error|warning/.test(noun)))
        return undefined;
    const [other] = (0,find/* findPossible */.nj)({ ...target, name: undefined, ...(isBusySign && { noun: "spinner" }) }, tree);
    if (!other)
        return undefined;
    const wasMentioned = stage.subjects.some(({ query, ref }) => ref && JSON.stringify(query) === JSON.stringify(target));
    if (wasMentioned || (stage.before && (0,find/* findAll */.JW)(target, stage.before).length > 0))
        return undefined;
    const hint = "If another is meant, quote its title or its text.";
    return (0,checks_finding/* cannotTell */.JM)(`The ${(0,summary/* summarise */.fS)(other)} is showing, and may be the ${(0,summary/* summariseQuery */.L3)(target)}.`, hint);
}
/** The rows of two tables do not add up to those of "the table". */
function doubtCount({ relations = [] }, nodes, tree) {
    const index = (0,tree_index/* indexOf */.q)(tree);
    for (const { kind, anchor } of relations) {
        const found = kind === "inside" && nodes.length > 1 ? (0,find/* find */.I6)(anchor, tree, "scope") : undefined;
        if (found?.outcome !== "several")
            continue;
        const holders = found.nodes.filter((holder) => nodes.some((node) => index.contains(holder, node)));
        if (holders.length > 0 && !holders.some((holder) => nodes.every((node) => index.contains(holder, node)))) {
            return { holds: undefined, explain: () => (0,resolve/* explainMiss */.g)(found, anchor) };
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./lib/src/ui/checks/states.js




const DISABLED_CLASS = /^(?:is-|ui-state-|Mui-|[\w-]+--)?disabled$/;
/** Nothing when the element cannot have the state, so that neither the check nor its denial passes. */
const STATES = {
    enabled: (node, tree) => !isDisabled(node, tree),
    disabled: isDisabled,
    loaded: (node) => (node.role === "img" ? !node.blank : undefined),
    checked: (node) => (node.checked === "mixed" ? undefined : (node.checked ?? node.selected)),
    selected: (node) => node.selected === true || node.checked === true || isStyledSelected(node),
    focused: (node, tree) => (0,tree_index/* indexOf */.q)(tree)
        .subtreeOf(node)
        .some(({ focused }) => focused),
    empty: (node, tree) => ((0,reading/* isCollection */.P3)(node) ? (0,reading/* itemsOf */.S3)(node, tree).length === 0 : !node.filled && isBlank(node)),
    expanded: (node) => node.expanded,
    collapsed: (node) => (node.expanded === undefined ? undefined : !node.expanded),
    editable: (node) => node.editable === true && !node.disabled,
    readonly: (node) => ((0,kinds/* isTextField */.mB)(node) ? node.editable !== true : undefined),
    required: (node) => ((0,kinds/* isField */.dt)(node) ? node.required === true : undefined),
};
/** A link has no `disabled` attribute, so a class on it or on its list item does that work. */
function isDisabled(node, tree) {
    const parent = (0,tree_index/* indexOf */.q)(tree).parentOf(node);
    const styled = node.role === "link" ? [node, parent?.role === "listitem" ? parent : node] : (0,kinds/* isField */.dt)(node) ? [] : [node];
    return node.disabled === true || styled.some(({ classes = [] }) => classes.some((name) => DISABLED_CLASS.test(name)));
}
function isBlank(node) {
    if (node.options)
        return node.options.every(({ selected, value }) => !selected || value === "");
    return ((0,kinds/* isField */.dt)(node) ? (0,reading/* contentOf */.$E)(node) : (0,locate_text/* visibleText */.Q6)(node)) === "";
}
function isStyledSelected({ selected, checked, classes = [] }) {
    const marks = /^(?:is-|.+--)?(?:selected|active|current)$/;
    return selected === undefined && checked === undefined && classes.some((name) => marks.test(name));
}

;// CONCATENATED MODULE: ./lib/src/ui/checks/elements.js















const judgeText = ({ text, match, target }, hearing) => {
    const { tree, negated } = hearing;
    const nearest = (node) => () => (0,reading/* nearestTexts */.J9)(text.text, node, tree);
    if (match !== "equals" && (0,locate_text/* normalise */.j7)(text.text) === "")
        return (0,checks_finding/* cannotTell */.JM)("The text to look for is empty.");
    if (target) {
        return judgeEach(target, (0,reading/* findReadable */.Kv)(target, tree), hearing, (node) => {
            if (node.filled)
                return hiddenValue(node);
            const words = { subject: `The ${(0,summary/* summariseQuery */.L3)(target)}`, claim: (0,checks_finding/* claimOf */._B)(match, text), nearest: nearest(node) };
            const parts = partsHeldBy(node, target, tree) ?? [node];
            const shows = (part) => {
                const figure = (0,captions/* afterCaption */.f)((0,reading/* contentOf */.$E)(part), target.name);
                return (0,locate_text/* showsText */.Cz)(part, text, match) || (figure !== undefined && (0,locate_text/* matchesText */.Fm)(figure, text, match));
            };
            // A column contains what one cell does, but it is only what every cell is.
            const truth = match === "contains" || negated ? parts.some(shows) : parts.length > 0 && parts.every(shows);
            const doubt = !truth && match === "contains" && parts[0] === node && doubtLack(node, target, text, hearing);
            const actual = () => (0,reading/* excerpt */.Kb)(parts.map(reading/* contentOf */.$E).join(", "));
            return doubt || (0,checks_finding/* weigh */.vi)(truth, hearing, { ...words, actual });
        });
    }
    const { elements } = (0,tree_index/* indexOf */.q)(tree);
    const shownIn = (node) => node.visible && node.value === undefined && (0,locate_text/* showsText */.Cz)(node, text, match);
    const truth = match === "contains" ? (0,locate_text/* showsText */.Cz)(tree.root, text) : elements.some(shownIn);
    if (negated && !truth && elements.some((node) => node.unread && node.box.y < tree.viewport.height)) {
        return (0,checks_finding/* cannotTell */.JM)(`"${text.text}" may be in a frame that could not be read.`);
    }
    const actual = () => (0,reading/* excerpt */.Kb)((0,locate_text/* visibleText */.Q6)((truth && elements.findLast(shownIn)) || tree.root));
    return (0,checks_finding/* weigh */.vi)(truth, hearing, { subject: `"${text.text}"`, claim: "be visible", actual, nearest: nearest(tree.root) });
};
const judgeVisible = (condition, hearing) => {
    const { tree, negated } = hearing;
    const target = besideField(condition.target);
    const pinned = (0,pronouns/* isPinned */.T4)(target) && (0,pronouns/* findMeant */.z7)(target, tree, "read");
    const same = pinned && pinned.outcome === "one" && pinned.node.visible && !negated ? [pinned.node] : [];
    const offering = nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
    const [node] = [...same, ...(negated ? (0,find/* findPossible */.nj)(target, tree) : (0,find/* findAll */.JW)(target, tree)), ...offering];
    const lost = !node && (findLostAnchor(target, tree) ?? (negated && doubtDescription(target, hearing)));
    if (lost)
        return lost;
    const nearest = () => {
        const found = (0,find/* find */.I6)(target, tree, "read");
        return found.outcome === "none"
            ? found.nearest.map((one) => (0,summary/* summarise */.fS)(one) + (one.visible ? "" : " (hidden)"))
            : [];
    };
    const words = { subject: `The ${(0,summary/* summariseQuery */.L3)(target)}`, claim: "be visible", nearest };
    return { ...(0,checks_finding/* weigh */.vi)(node !== undefined, hearing, { ...words, actual: () => (node ? (0,summary/* summarise */.fS)(node) : "none") }), node };
};
const judgeState = ({ target, state }, hearing) => judgeEach(target, findControl(target, hearing, state), hearing, (node) => {
    // "Large is selected", of a dropdown that has that option.
    const option = state === "selected" && node.options?.find(({ label }) => isNamed(label, target));
    const truth = option ? option.selected === true : STATES[state](node, hearing.tree);
    if (truth === undefined)
        return (0,checks_finding/* cannotTell */.JM)(`The ${(0,summary/* summarise */.fS)(node)} does not say whether it is ${state}.`);
    const actual = () => (state === "empty" ? (0,reading/* excerpt */.Kb)((0,reading/* contentOf */.$E)(node)) : `${truth ? "" : "not "}${state}`);
    const finding = (0,checks_finding/* weigh */.vi)(truth, hearing, { subject: `The ${(0,summary/* summarise */.fS)(node)}`, claim: `be ${state}`, actual });
    return state === "empty" ? { ...finding, byAbsence: !hearing.negated && !(0,kinds/* isField */.dt)(node) } : finding;
});
const judgeValue = ({ target, text, match }, hearing) => judgeEach(target, findControl(target, hearing), hearing, async (node) => {
    if (node.filled)
        return hiddenValue(node);
    const date = isDateInput(node.type) ? await toInputValue(text.text, node.type) : undefined;
    const chosen = node.options?.filter(({ selected }) => selected).flatMap(({ label, value }) => [label, value]) ?? [];
    const marked = (0,tree_index/* indexOf */.q)(hearing.tree)
        .subtreeOf(node)
        .filter((one) => one !== node && (one.checked || one.selected));
    const values = marked.length > 0 && !node.value ? marked.map((one) => one.name ?? "") : [(0,reading/* contentOf */.$E)(node), ...chosen];
    const truth = values.some((value) => value === date || (0,locate_text/* matchesText */.Fm)(value, text, match));
    const words = { subject: `The ${(0,summary/* summarise */.fS)(node)}`, claim: (0,checks_finding/* claimOf */._B)(match, text) };
    return (0,checks_finding/* weigh */.vi)(truth, hearing, { ...words, actual: () => (0,reading/* excerpt */.Kb)(values[0] ?? "") });
});
const judgeAttribute = ({ target, name, text, match }, hearing) => judgeEach(target, (0,pronouns/* findMeant */.z7)(target, hearing.tree, "value"), hearing, async (node) => {
    const value = await (0,steps_navigate/* browserOf */.mN)(hearing.turn.stage).attribute(node, name);
    // "active" is not in class="not-active".
    const values = name === "class" && match !== "matches" ? [value ?? "", ...(value ?? "").split(/\s+/)] : [value ?? ""];
    const how = name === "class" && match === "contains" ? "equals" : match;
    const truth = value !== undefined && (!text || values.some((one) => (0,locate_text/* matchesText */.Fm)(one, text, how)));
    const subject = `The ${name} attribute of the ${(0,summary/* summarise */.fS)(node)}`;
    return (0,checks_finding/* weigh */.vi)(truth, hearing, {
        subject,
        claim: text ? (0,checks_finding/* claimOf */._B)(match, text) : "be set",
        actual: () => value ?? "not set",
    });
});
const judgeCount = ({ target, comparison, count }, hearing) => {
    const { tree } = hearing;
    const wanted = (0,reading/* numberIn */.Po)(count);
    if (wanted === undefined)
        return (0,checks_finding/* cannotTell */.JM)(`"${count}" is not a number.`);
    const drawn = (0,find/* findAll */.JW)(target, tree);
    const nodes = drawn.length > 0 ? drawn : nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
    const lost = nodes.length === 0 ? findLostAnchor(target, tree) : doubtCount(target, nodes, tree);
    if (lost)
        return lost;
    const { words, test } = checks_finding/* COMPARISONS */.F[comparison];
    const finding = (0,checks_finding/* weigh */.vi)(test(nodes.length, wanted), hearing, {
        subject: `The number of "${(0,summary/* summariseQuery */.L3)(target)}" elements`,
        claim: `be ${words}${wanted}`,
        actual: () => `${nodes.length}`,
        nearest: () => nodes.slice(0, 5).map(summary/* summarise */.fS),
    });
    return { ...finding, byAbsence: hearing.negated || !comparison.startsWith("g") };
};
const judgeNumber = ({ target, comparison, number }, hearing) => judgeEach(target, (0,reading/* findReadable */.Kv)(target, hearing.tree), hearing, (node) => {
    const [actual, wanted] = [(0,reading/* numberIn */.Po)((0,reading/* contentOf */.$E)(node)), (0,reading/* numberIn */.Po)(number)];
    if (wanted === undefined)
        return (0,checks_finding/* cannotTell */.JM)(`"${number}" is not a number.`);
    if (actual === undefined)
        return (0,checks_finding/* cannotTell */.JM)(`The ${(0,summary/* summarise */.fS)(node)} shows no number.`);
    const { words, test } = checks_finding/* COMPARISONS */.F[comparison];
    const subject = `The ${(0,summary/* summariseQuery */.L3)(target)}`;
    return (0,checks_finding/* weigh */.vi)(test(actual, wanted), hearing, { subject, claim: `be ${words}${wanted}`, actual: () => `${actual}` });
});
const judgeList = ({ target, name }, hearing) => {
    const { text, list = [text] } = hearing.turn.scope.get(name);
    const items = (0,reading/* listOf */.c3)(target, hearing.tree);
    if ((0,find/* findAll */.JW)(target, hearing.tree).length === 0) {
        return { ...(0,checks_finding/* cannotTell */.JM)(`There is no ${(0,summary/* summariseQuery */.L3)(target)} on the screen.`), missing: true };
    }
    const truth = items.length === list.length && items.every((item, index) => item === list[index]);
    const words = { subject: `The ${(0,summary/* summariseQuery */.L3)(target)}`, claim: `be ${list.join(", ")}` };
    return { ...(0,checks_finding/* weigh */.vi)(truth, hearing, { ...words, actual: () => items.join(", ") }), byAbsence: true };
};
/** With several candidates there is a verdict only if they agree, or if the sentence says no more than "a heading". */
async function judgeEach(target, found, { negated, turn }, judge) {
    if (found.outcome === "none")
        return { holds: undefined, missing: true, explain: () => (0,resolve/* explainMiss */.g)(found, target) };
    const nodes = found.outcome === "one" ? [found.node] : found.nodes;
    const findings = await Promise.all(nodes.map(async (node) => ({ ...(await judge(node)), node })));
    const [first] = findings;
    if (first && findings.every(({ holds }) => holds === first.holds))
        return first;
    const isAny = !target.name && !target.containing && !target.relations && !nodes.some(kinds/* isField */.dt);
    const decisive = isAny && !nodes.some(({ role }) => role === "button") && findings.find(({ holds }) => holds === !negated);
    const miss = found;
    return decisive || { holds: undefined, explain: () => (0,resolve/* explainMiss */.g)(miss, target, turn.action.step) };
}
/** A field that an earlier step reached by a stored locator is still "the email field", though its label has changed. */
function findControl(target, { tree, turn }, state) {
    const index = (0,tree_index/* indexOf */.q)(tree);
    const offering = index.elements.filter((node) => node.visible && node.options?.some((x) => isNamed(x.label, target)));
    const found = state === "empty" ? (0,reading/* findReadable */.Kv)(target, tree) : (0,pronouns/* findMeant */.z7)(target, tree, "value");
    const isOwn = found.outcome === "one" && (0,kinds/* isToggle */.H9)(found.node);
    if (state === "selected" && offering.length === 1 && offering[0] && !isOwn && !target.relations) {
        return { outcome: "one", node: offering[0] };
    }
    const ref = found.outcome === "none" && !target.relations && turn.stage.acted.get(JSON.stringify(target));
    const node = ref && turn.stage.driver.browsing ? index.byRef(ref) : undefined;
    return node?.visible && (0,kinds/* isField */.dt)(node) ? { outcome: "one", node } : found;
}
function hiddenValue(node) {
    return (0,checks_finding/* cannotTell */.JM)(`What the ${(0,summary/* summarise */.fS)(node)} holds cannot be seen.`, "Check that it is empty, or not empty.");
}
function isNamed(label, { name }) {
    return name !== undefined && (0,locate_text/* matchesText */.Fm)(label, name, "equals");
}

// EXTERNAL MODULE: ./lib/src/ui/checks/events.js
var events = __webpack_require__(43382);
// EXTERNAL MODULE: ./lib/src/ui/address.js
var ui_address = __webpack_require__(85109);
;// CONCATENATED MODULE: ./lib/src/ui/checks/location.js
/** Checks of which page is open. */





const judgeUrl = ({ text, match }, hearing) => {
    const { url = "" } = hearing.tree;
    if (text.text.trim() === "")
        return (0,checks_finding/* cannotTell */.JM)("The address to look for is empty.");
    const local = url.replace(/^\w+:\/\/[^/]*/, "");
    const forms = match === "contains" || match === "endsWith" ? [url] : [url, local];
    const bare = match === "endsWith" ? [url.replace(/\/$/, "")] : [];
    const truth = match === "equals"
        ? (0,ui_address/* isSameAddress */.Lb)(url, (0,ui_address/* resolveAddress */.tG)(text.text, /^[#?]/.test(text.text) ? url : ((0,steps_navigate/* baseOf */.bx)(hearing.turn.stage) ?? url)))
        : [...forms, ...bare].some((form) => [form, (0,ui_address/* decodeAddress */.FS)(form)].some((one) => (0,locate_text/* matchesText */.Fm)(one, text, match)));
    return (0,checks_finding/* weigh */.vi)(truth, hearing, { subject: "The address", claim: (0,checks_finding/* claimOf */._B)(match, text), actual: () => url });
};
const judgeParameter = ({ name, text }, hearing) => {
    const { url = "about:blank" } = hearing.tree;
    const { search, hash } = new URL(url);
    const values = [search, hash.replace(/^[^?]*/, "")].flatMap((query) => new URLSearchParams(query).getAll(name));
    const truth = values.some((value) => !text || (0,locate_text/* matchesText */.Fm)(value, text, "equals"));
    const claim = text ? (0,checks_finding/* claimOf */._B)("equals", text) : "be in the address";
    return (0,checks_finding/* weigh */.vi)(truth, hearing, { subject: `The parameter "${name}"`, claim, actual: () => url });
};
const judgeTitle = ({ text, match }, hearing) => {
    const { title = "" } = hearing.tree;
    const words = { subject: "The title", claim: (0,checks_finding/* claimOf */._B)(match, text), actual: () => title };
    return (0,checks_finding/* weigh */.vi)((0,locate_text/* matchesText */.Fm)(title, text, match), hearing, words);
};
const judgePage = ({ page }, hearing) => {
    const { turn, tree } = hearing;
    const { stage, scope } = turn;
    const { url, title = "" } = tree;
    const configured = url && (0,ui_address/* findPage */.zV)(page, stage.settings.pages);
    const headings = (0,tree_index/* indexOf */.q)(tree).elements.filter(({ role, visible }) => role === "heading" && visible);
    const top = headings.filter(({ tag }) => tag === "h1");
    const names = [title, ...(top.length > 0 ? top : headings.slice(0, 1)).map((node) => node.name ?? (0,locate_text/* visibleText */.Q6)(node))];
    const isAt = (address) => !!url && (0,ui_address/* isSameAddress */.Lb)(url, (0,ui_address/* resolveAddress */.tG)(address, (0,steps_navigate/* baseOf */.bx)(stage) ?? url));
    const route = url
        ?.replace(/\?[^#]*/, "")
        .replace(/\/$|\.\w+$/, "")
        .split("/")
        .slice(3)
        .at(-1) ?? "";
    // The whole name or a whole part of it: "Sign in to see your dashboard" is not the dashboard.
    const parts = [...names.flatMap((name) => [name, ...name.split(/\s[-|–—·•»:]\s|:\s/)]), (0,ui_address/* decodeAddress */.FS)(route)];
    const isNamed = parts.some((part) => (0,ui_address/* foldPageName */.Uq)(part.replace(/^(?:your|my) /i, "")) === (0,ui_address/* foldPageName */.Uq)(page));
    const truth = configured ? isAt(scope.evaluate(configured).text) : isNamed || ((0,ui_address/* isHome */.qN)(page) && isAt("/"));
    const actual = () => [...names.filter(Boolean).map((name) => `"${name}"`), url].filter(Boolean).join(", ");
    return (0,checks_finding/* weigh */.vi)(truth, hearing, { subject: `The ${page} page`, claim: "be open", actual });
};

;// CONCATENATED MODULE: ./lib/src/ui/checks/remembered.js
/** Checks of a value that an earlier step read off the screen. Waiting cannot change them. */



const judgeSaved = ({ name, text, match }, hearing) => {
    const value = hearing.turn.scope.get(name).text;
    const isSameNumber = match === "equals" && /^-?\d+(?:\.\d+)?$/.test(value) && Number(text.text || "x") === +value;
    const words = { subject: `The value "${name}"`, claim: (0,checks_finding/* claimOf */._B)(match, text), actual: () => (0,reading/* excerpt */.Kb)(value) };
    return settled((0,checks_finding/* weigh */.vi)(isSameNumber || (0,locate_text/* matchesText */.Fm)(value, text, match), hearing, words));
};
const judgeSavedNumber = ({ name, comparison, number }, hearing) => {
    const [actual, wanted] = [(0,reading/* numberIn */.Po)(hearing.turn.scope.get(name).text), (0,reading/* numberIn */.Po)(number)];
    if (wanted === undefined)
        return settled((0,checks_finding/* cannotTell */.JM)(`"${number}" is not a number.`));
    if (actual === undefined)
        return settled((0,checks_finding/* cannotTell */.JM)(`The value "${name}" holds no number.`));
    const { words, test } = checks_finding/* COMPARISONS */.F[comparison];
    const said = { subject: `The value "${name}"`, claim: `be ${words}${wanted}`, actual: () => `${actual}` };
    return settled((0,checks_finding/* weigh */.vi)(test(actual, wanted), hearing, said));
};
function settled(finding) {
    return { ...finding, byAbsence: false, final: !finding.holds };
}

;// CONCATENATED MODULE: ./lib/src/ui/checks/judge.js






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
    toast: events/* judgeToast */.VV,
    dialog: events/* judgeDialog */.WA,
    download: events/* judgeDownload */._G,
    tab: events/* judgeTab */.dX,
    healthy: events/* judgeHealth */.u7,
    script: events/* judgeScript */.vS,
    // What makes it true is the soundness that any finding by absence needs.
    loaded: (_condition, hearing) => ({
        ...(0,checks_finding/* weigh */.vi)(true, hearing, { subject: "The page", claim: "be loaded", actual: () => "loaded" }),
        byAbsence: true,
    }),
    any: async ({ conditions }, hearing) => {
        const findings = await judgeAll(conditions.map((condition) => ({ condition, negated: hearing.negated || undefined })), hearing);
        return hearing.negated ? conjoin(findings) : disjoin(findings);
    },
    all: async ({ checks }, hearing) => hearing.negated
        ? (0,checks_finding/* cannotTell */.JM)("A list of checks cannot be denied as a whole.")
        : conjoin(await judgeAll(checks, hearing)),
    unverifiable: ({ claim }) => (0,checks_finding/* cannotTell */.JM)(`Haiku cannot judge this: ${claim}.`),
};
async function judge({ condition, negated }, turn, tree) {
    const judgeOne = JUDGES[condition.is];
    const finding = await judgeOne(condition, { turn, tree, negated: negated === true });
    const isSighting = finding.holds && !negated && (condition.is === "text" || condition.is === "visible");
    const inSight = isSighting ? withoutCovered(tree) : undefined;
    const seen = inSight && (await judgeOne(condition, { turn, tree: inSight, negated: false }));
    if (!seen || seen.holds)
        return finding;
    const hint = "It is on the page, but something opaque lies over it.";
    return { holds: false, explain: async () => ({ ...(await seen.explain()), hint }) };
}
function judgeAll(checks, { turn, tree }) {
    return Promise.all(checks.map((check) => judge(check, turn, tree)));
}
function conjoin(findings) {
    const against = findings.find(({ holds }) => holds === false) ?? findings.find(({ holds }) => !holds);
    const last = findings.at(-1) ?? (0,checks_finding/* cannotTell */.JM)("There is nothing to check.");
    return against ?? { ...last, byAbsence: findings.some(({ byAbsence }) => byAbsence) };
}
function disjoin(findings) {
    const held = findings.filter(({ holds }) => holds);
    const best = held.find(({ byAbsence }) => !byAbsence) ?? held[0];
    if (best)
        return best;
    const unknown = findings.some(({ holds, missing }) => holds === undefined && !missing);
    return {
        holds: unknown ? undefined : false,
        async explain() {
            const problems = await Promise.all(findings.map((finding) => finding.explain()));
            return { ...problems[0], message: `None of these holds. ${problems.map(({ message }) => message).join(" ")}` };
        },
    };
}

;// CONCATENATED MODULE: ./lib/src/ui/checks/expect.js







/** These are judged from a tree alone, so an earlier tree can be asked too. */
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
    "all",
];
/** Waits until the check holds. */
async function expect(turn, check, atLeastMs) {
    const { stage } = turn;
    let heldBefore;
    await (0,poll/* poll */.wt)(stage, { ...watch(check, true), atLeastMs }, async (moment) => {
        const finding = await judge(check, turn, moment.tree);
        const explain = async () => (0,use_element/* withCircumstances */.zx)(stage, await finding.explain(), moment);
        if (finding.final)
            throw new failure/* StepFailure */.p(await finding.explain());
        if (!finding.holds)
            return explain;
        if (finding.byAbsence) {
            const objection = objectTo(stage, await discountOldRequests(moment, check, turn), check.condition.is !== "loaded");
            if (objection)
                return objection;
        }
        else if ((0,poll/* isCatchingUp */.$f)(moment)) {
            // What held before the last action too may only be left over from then.
            heldBefore ??= await didHoldBefore(check, turn);
            if (heldBefore)
                return poll/* notYet */.y8;
        }
        if (!finding.byAbsence && ["text", "visible"].includes(check.condition.is))
            stage.driver.browsing?.vouch();
        mention(stage, check.condition, finding);
        return { done: true };
    });
}
/** Which way an `if` goes. It does not wait for its condition, only for the app to settle. */
function decide(turn) {
    const { stage, step } = turn;
    return (0,poll/* poll */.wt)(stage, watch(step, true), async (moment) => {
        const finding = await judge(step, turn, moment.tree);
        const isAbsent = finding.missing && (!step.negated || step.condition.is === "visible");
        const holds = isAbsent ? step.negated === true : finding.holds;
        if (holds === undefined)
            return async () => (0,use_element/* withCircumstances */.zx)(stage, await finding.explain(), moment);
        const isSeen = holds !== (step.negated === true) && !finding.missing;
        const objection = isSeen ? (0,poll/* isCatchingUp */.$f)(moment) && poll/* notYet */.y8 : objectTo(stage, moment, true);
        if (objection)
            return objection;
        mention(stage, step.condition, finding);
        return { done: holds };
    });
}
/** Why this screen cannot yet show that something is not there. */
function objectTo(stage, moment, heedTimers) {
    const { level, reason, doubt } = moment.activity;
    const why = doubt ?? (level === "loading" || level === "waiting" ? reason : undefined);
    if (!why)
        return (heedTimers ? (0,poll/* isUnsettled */.P4)(moment) : (0,poll/* isCatchingUp */.$f)(moment)) ? poll/* notYet */.y8 : undefined;
    const hint = /request|HTTP/.test(why)
        ? 'If that is as it should be, list part of its address under "ignore" in the frontmatter or the config.'
        : undefined;
    return () => (0,use_element/* withCircumstances */.zx)(stage, { message: `This cannot be trusted to hold, because ${why}.`, hint }, moment);
}
/** What the last action took away has gone, whatever a request from before it, such as a long poll, may bring. */
async function discountOldRequests(moment, check, turn) {
    const { before, actedAt } = turn.stage;
    const { requests, doubt, brief } = moment.activity;
    if (!requests || doubt || brief || requests.since >= actedAt || before?.root.ref !== moment.tree.root.ref)
        return moment;
    const isDecidable = [...(0,templates/* partsOf */.CI)(check)].every((part) => isOnScreen(part) && !("selector" in part));
    const hasChanged = isDecidable && (await judge(check, turn, before)).holds === false;
    return hasChanged ? { ...moment, activity: requests.apart } : moment;
}
function isOnScreen(part) {
    return !("is" in part) || ON_SCREEN.some((is) => is === part.is);
}
async function didHoldBefore(check, turn) {
    const { before } = turn.stage;
    const parts = [...(0,templates/* partsOf */.CI)(check)];
    if (!before || !parts.every(isOnScreen))
        return false;
    // That tree was not asked about this check's selectors.
    return parts.some((part) => "selector" in part) || (await judge(check, turn, before)).holds === true;
}
/** A native dialog stops the page, so while it is open its own text is all that can be checked. */
function watch({ condition, negated }, yes) {
    const targets = [...(0,templates/* partsOf */.CI)(condition)].flatMap((part) => "target" in part && part.target ? [part.target] : []);
    const isAbout = (target) => target?.role === "dialog" || target?.role === "alert";
    const shows = (one, text) => {
        if (one.is === "dialog")
            return !one.text || (0,locate_text/* matchesText */.Fm)(text, one.text);
        if (one.is === "text")
            return (!one.target || isAbout(one.target)) && (0,locate_text/* matchesText */.Fm)(text, one.text, one.match);
        if (one.is === "any")
            return one.conditions.some((each) => shows(each, text));
        if (one.is !== "visible")
            return false;
        const words = one.target.containing ?? one.target.name;
        return words ? (isAbout(one.target) || !one.target.role) && (0,locate_text/* matchesText */.Fm)(text, words) : isAbout(one.target);
    };
    return {
        selectors: targets.flatMap(find/* selectorsOf */.Yv),
        onDialog(text) {
            if (!shows(condition, text))
                return undefined;
            if (negated)
                throw new failure/* StepFailure */.p({ message: "A dialog is showing what should not be there.", actual: text });
            return { done: yes };
        },
    };
}
function mention(stage, condition, { node }) {
    if ("target" in condition && condition.target)
        stage.mention(condition.target, node);
    else if (condition.is === "text")
        stage.mention({ name: condition.text });
}

// EXTERNAL MODULE: ./lib/src/ui/program.js
var program = __webpack_require__(93821);
// EXTERNAL MODULE: ./lib/src/ui/scope.js
var scope = __webpack_require__(78497);
// EXTERNAL MODULE: ./lib/src/ui/overlays.js
var overlays = __webpack_require__(45888);
// EXTERNAL MODULE: ./lib/src/ui/steps/dialog.js
var steps_dialog = __webpack_require__(43317);
;// CONCATENATED MODULE: ./lib/src/ui/steps/dialog-steps.js
/** Answering and closing dialogs, native or drawn by the app. */











const ANSWERS = {
    accept: /^(?:ok(?:ay)?|yes\b.*|confirm\b.*|accept\b.*|allow|agree|continue|proceed)$/i,
    dismiss: /^(?:cancel|no\b.*|close|dismiss|don['’]t .*|[×✕x])$/i,
};
async function answer({ stage, step, action, scope }) {
    const { driver } = stage;
    const native = async () => {
        const dialog = await driver.dialog();
        if (!dialog)
            return false;
        if (/password|passcode|passphrase/i.test(dialog.text) && action.step.kind === "dialog") {
            for (const name of scope.evaluate(action.step.value ?? "").sources)
                stage.options.onSecret?.(name);
        }
        await (0,steps_dialog/* answerDialog */.fQ)(stage, dialog, step.action, step.value);
        return true;
    };
    if (await native())
        return;
    const answered = await (0,poll/* poll */.wt)(stage, { onDialog: () => ({ done: false }) }, async ({ tree }) => {
        if (await native())
            return { done: true };
        const drawn = (0,tree_index/* indexOf */.q)(tree).elements.findLast((node) => node.visible && (0,kinds/* isDialog */.FA)(node));
        if (!drawn)
            return () => ({ message: "No dialog is open.", expected: "a dialog", actual: "none" });
        const button = findAnswer(drawn, tree, step.action);
        const [field, ...more] = (0,tree_index/* indexOf */.q)(tree)
            .subtreeOf(drawn)
            .filter((node) => node.visible && (0,kinds/* isTextField */.mB)(node));
        if (!button || (step.value !== undefined && (!field || more.length > 0))) {
            return () => ({ message: `It is not clear how to ${step.action} the ${(0,summary/* summarise */.fS)(drawn)}.`, hint: NAME_IT });
        }
        const typed = field && step.value !== undefined && (await (0,use_element/* perform */.y9)(stage, field, { kind: "fill", value: step.value }));
        const { outcome } = typed && typed.outcome !== "done" ? typed : await (0,use_element/* perform */.y9)(stage, button, { kind: "click" });
        return outcome === "done" ? { done: true } : () => ({ message: `The ${(0,summary/* summarise */.fS)(button)} is ${outcome}.` });
    });
    if (!answered)
        await native();
}
async function dismiss({ stage, step }) {
    const native = await (0,steps_dialog/* findBlockingDialog */.Vu)(stage);
    if (native)
        return (0,steps_dialog/* answerDialog */.fQ)(stage, native, "dismiss");
    const { target } = step;
    const overlay = await (0,poll/* poll */.wt)(stage, { selectors: target ? (0,find/* selectorsOf */.Yv)(target) : [] }, async ({ tree }) => {
        const found = target && (0,pronouns/* findMeant */.z7)(target, tree, "scope");
        const named = target?.name?.quoted || target?.selector || target?.containing;
        const node = found?.outcome === "one" ? found.node : named ? undefined : (0,overlays/* findOverlay */.qL)(tree);
        if (!node) {
            return () => target && found && found.outcome !== "one"
                ? (0,resolve/* explainMiss */.g)(found, target)
                : { message: "There is no dialog, popup or banner to close." };
        }
        // The sentence may have named the overlay by its heading or its text.
        const whole = [node, ...(0,tree_index/* indexOf */.q)(tree).ancestorsOf(node).slice(0, 2)].find((one) => (0,overlays/* findCloser */.yI)(one, tree, true));
        const closer = whole && whole !== tree.root && (0,overlays/* findCloser */.yI)(whole, tree, true);
        if (!closer) {
            await stage.act(() => (stage.driver.browsing ? stage.driver.press("Escape") : stage.driver.swipe("down", node)));
            return { done: node };
        }
        const { outcome } = await (0,use_element/* perform */.y9)(stage, closer, { kind: "click" });
        return outcome === "done" ? { done: node } : () => ({ message: `The ${(0,summary/* summarise */.fS)(closer)} is ${outcome}.` });
    });
    await (0,poll/* poll */.wt)(stage, {}, ({ tree }) => {
        const still = (0,tree_index/* indexOf */.q)(tree).byRef(overlay.ref);
        if (!still?.visible || (0,locate_text/* visibleText */.Q6)(still) !== (0,locate_text/* visibleText */.Q6)(overlay))
            return { done: true };
        return () => ({ message: `The ${(0,summary/* summarise */.fS)(overlay)} did not close.`, hint: NAME_IT });
    });
}
const NAME_IT = 'Name its button, as in: Click "Done" in the dialog.';
function findAnswer(dialog, tree, action) {
    if (action === "dismiss") {
        const closer = (0,overlays/* findCloser */.yI)(dialog, tree, true);
        if (closer)
            return closer;
    }
    const buttons = (0,tree_index/* indexOf */.q)(tree)
        .subtreeOf(dialog)
        .filter((node) => node.visible && (0,kinds/* isPressable */.M9)(node));
    const named = buttons.filter(({ name = "" }) => ANSWERS[action].test(name));
    // Beside "Cancel", a sole other button is the one that goes ahead, whatever it is called.
    const others = buttons.filter(({ role, name = "" }) => role === "button" && !ANSWERS.dismiss.test(name));
    const choices = named.length > 0 || action === "dismiss" ? named : others;
    return choices.length === 1 ? choices[0] : undefined;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/ui/turn.js
var ui_turn = __webpack_require__(75114);
// EXTERNAL MODULE: ./lib/src/ui/steps/options.js
var options = __webpack_require__(41115);
;// CONCATENATED MODULE: ./lib/src/ui/steps/typing-place.js



/** For a step that names no field: the one that has the keyboard, or else the only one. */
function findTypingPlace(tree) {
    const node = (0,tree_index/* indexOf */.q)(tree).elements.findLast((one) => one.focused && ((0,kinds/* isTextField */.mB)(one) || one.options));
    return node ? { outcome: "one", node } : (0,find/* find */.I6)({ role: "field" }, tree, "fill");
}

;// CONCATENATED MODULE: ./lib/src/ui/steps/fill.js
/** Putting text and files into fields. */











async function fill(turn) {
    const { stage, step } = turn;
    if ((await (0,steps_dialog/* findBlockingDialog */.Vu)(stage))?.blocking === "prompt") {
        stage.promptText = step.value;
        return;
    }
    if (step.target) {
        const sought = (0,ui_turn/* seek */.j)(turn, step.target, "fill");
        const { node } = await (0,use_element/* useElement */.iQ)(stage, sought, (field) => planEntry(turn, field, step.value, step.append));
        return stage.mention(step.target, node);
    }
    await (0,poll/* lookWhenReady */.XD)(stage);
    // A device may have its keyboard up without saying for which field.
    if (!stage.driver.browsing && stage.view && findTypingPlace(stage.view.tree).outcome !== "one") {
        return stage.act(() => stage.driver.type(step.value));
    }
    const query = { role: "field", pronoun: "focused" };
    const sought = { query, intent: "fill", search: findTypingPlace };
    const { node } = await (0,use_element/* useElement */.iQ)(stage, sought, (field) => planEntry(turn, field, step.value, step.append));
    stage.mention(query, node);
}
async function clear(turn) {
    const { stage, step } = turn;
    const { node } = await (0,use_element/* useElement */.iQ)(stage, (0,ui_turn/* seek */.j)(turn, step.target, "fill"), () => ({ kind: "fill", value: "" }));
    stage.mention(step.target, node);
}
async function upload(turn) {
    const { stage, step } = turn;
    const paths = step.files.map((file) => existingFile(turn, file));
    const query = step.target ?? { selector: { kind: "css", value: "input[type=file]" } };
    const { node } = await (0,use_element/* useElement */.iQ)(stage, (0,ui_turn/* seek */.j)(turn, query, "upload"), () => ({ kind: "upload", paths }));
    stage.mention(query, node);
}
/** How this kind of field is given a value. */
async function planEntry(turn, field, value, append) {
    const { stage, action, scope } = turn;
    if (field.options)
        return (0,options/* chooseNatively */.Ix)(field, { value });
    if (field.type === "file")
        return { kind: "upload", paths: [existingFile(turn, value)] };
    if (isDateInput(field.type)) {
        const date = await toInputValue(value, field.type);
        const hint = 'Write it in full, as in "5 March 2025", "2025-03-05", "tomorrow" or "2:30 pm".';
        return {
            kind: "fill",
            value: date ?? (0,failure/* fail */.f)(`"${value}" is not a ${field.type} for the ${(0,summary/* summarise */.fS)(field)}.`, hint),
        };
    }
    const secret = field.type === "password";
    if (secret && "value" in action.step) {
        for (const name of scope.evaluate(action.step.value ?? "").sources)
            stage.options.onSecret?.(name);
    }
    return { kind: "fill", value, append, secret };
}
function existingFile({ resolvePath }, written) {
    const path = resolvePath(written);
    if ((0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }))
        return path;
    throw new errors/* HaikuError */.fF("io", `There is no file ${written} to upload.`, {
        hint: "A path is relative to the spec, or to the project root.",
    });
}

;// CONCATENATED MODULE: ./lib/src/ui/steps/pointer.js








const NATIVE_ANSWERS = {
    ok: "accept",
    enter: "accept",
    cancel: "dismiss",
    escape: "dismiss",
};
async function point(turn) {
    const { stage, step } = turn;
    if (step.kind === "click" && (await answersDialog(turn, step.target.name?.text)))
        return;
    if (step.kind === "click" && stage.driver.platform === "ios" && isHomeButton(step.target, stage.report.text)) {
        return stage.act(() => stage.driver.press("Home"));
    }
    const action = step.kind === "click" ? { kind: "click", modifiers: step.modifiers } : { kind: step.kind };
    const expands = step.kind === "click" ? step.expands : undefined;
    const intent = step.kind === "hover" ? "hover" : step.kind === "focus" ? "value" : "click";
    const { node } = await (0,use_element/* useElement */.iQ)(stage, (0,ui_turn/* seek */.j)(turn, step.target, intent), (found, tree) => expands !== undefined && isExpanded(found, tree) === expands ? undefined : action);
    stage.mention(step.target, node);
}
async function drag(turn) {
    const { stage, step } = turn;
    const destination = (0,ui_turn/* seek */.j)(turn, step.to, "hover", "to");
    let { node: to } = await (0,use_element/* useElement */.iQ)(stage, destination, () => undefined);
    const { node } = await (0,use_element/* useElement */.iQ)(stage, (0,ui_turn/* seek */.j)(turn, step.target, "hover"), (_node, tree) => {
        to = (0,resolve/* resolve */.h)(stage, destination, tree, false).node ?? to;
        return { kind: "drag", to };
    }, (0,find/* selectorsOf */.Yv)(step.to));
    stage.mention(step.target, node);
}
async function press(turn) {
    const { stage, step } = turn;
    const { key, target, times = 1 } = step;
    if (await answersDialog(turn, key))
        return;
    if (target) {
        const { node } = await (0,use_element/* useElement */.iQ)(stage, (0,ui_turn/* seek */.j)(turn, target, "value"), () => ({ kind: "press", key }));
        stage.mention(target, node);
    }
    else if (stage.driver.browsing)
        await (0,poll/* lookWhenReady */.XD)(stage);
    for (let count = target ? 1 : 0; count < times; count++) {
        stage.throwIfAborted();
        await stage.act(() => stage.driver.press(key), { opens: true });
    }
}
/** A section says so itself, or its own first control does. */
function isExpanded(node, tree) {
    const index = (0,tree_index/* indexOf */.q)(tree);
    return node.expanded ?? (index.closest(node, kinds/* isControl */.c0) ?? index.subtreeOf(node).find(kinds/* isControl */.c0))?.expanded;
}
/** An app's own Home tab is tapped, or quoted. The device's button is pressed. */
function isHomeButton({ name, role, relations }, sentence) {
    const isHome = name?.quoted === false && name.text.toLowerCase() === "home" && role === "button" && !relations;
    return isHome && /\bpress(?:es)? (?:the )?home\b/i.test(sentence);
}
/** A native dialog has no elements, but a person clicks its OK or presses Enter all the same. */
async function answersDialog({ stage }, word = "") {
    const action = Object.hasOwn(NATIVE_ANSWERS, word.toLowerCase()) && NATIVE_ANSWERS[word.toLowerCase()];
    const dialog = action && (await (0,steps_dialog/* findBlockingDialog */.Vu)(stage));
    if (dialog)
        await (0,steps_dialog/* answerDialog */.fQ)(stage, dialog, action);
    return Boolean(dialog);
}

// EXTERNAL MODULE: ./lib/src/ui/steps/remember.js
var remember = __webpack_require__(58246);
;// CONCATENATED MODULE: ./lib/src/ui/steps/scroll.js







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
        await (0,use_element/* perform */.y9)(stage, node, { kind: "reveal" });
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
        return (await (0,use_element/* useElement */.iQ)(stage, (0,ui_turn/* seek */.j)(turn, target, "scope"), () => undefined)).node;
    if (stage.driver.browsing)
        await (0,poll/* lookWhenReady */.XD)(stage);
    return undefined;
}
/** Long lists make their rows only as they come into view. Each way is given up once the screen stays as it is. */
async function moveUntil(stage, query, ways, move) {
    const look = () => (0,poll/* poll */.wt)(stage, { selectors: (0,find/* selectorsOf */.Yv)(query) }, (moment) => {
        const [node] = (0,find/* findAll */.JW)(query, moment.tree);
        return !node && (0,poll/* isCatchingUp */.$f)(moment) ? poll/* notYet */.y8 : { done: { node, tree: moment.tree } };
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
        return (0,failure/* fail */.f)(`The ${(0,summary/* summariseQuery */.L3)(query)} did not come into view, going ${ways.join(" and ")}.`);
    stage.mention(query, seen.node);
    return seen.node;
}
function layoutOf(tree) {
    const shown = (0,tree_index/* indexOf */.q)(tree).nodes.filter(({ visible }) => visible);
    return shown.map(({ name, box }) => `${name} ${Math.round(box.x)} ${Math.round(box.y)}`).join();
}

;// CONCATENATED MODULE: ./lib/src/ui/steps/toggle.js
/** Checkboxes, radios and switches. */







async function toggle(turn) {
    const { stage, step } = turn;
    const wanted = step.kind === "check";
    const sought = (0,ui_turn/* seek */.j)(turn, step.target, "check");
    const used = await (0,use_element/* useElement */.iQ)(stage, sought, (node) => {
        if (stateOf(node) === wanted)
            return undefined;
        if (!wanted && node.role === "radio")
            (0,failure/* fail */.f)(`The ${(0,summary/* summarise */.fS)(node)} cannot be unchecked.`, "Choose another instead.");
        if (!wanted && stateOf(node) === undefined)
            (0,failure/* fail */.f)(`The ${(0,summary/* summarise */.fS)(node)} does not say if it is checked.`, "Click it.");
        return { kind: "click" };
    });
    await confirmState(stage, sought, used, wanted);
    stage.mention(step.target, used.node);
}
/** Waits for a click to take. An element that went away with it, as a finished task may, has taken it. */
async function confirmState(stage, sought, used, wanted) {
    const { node } = used;
    let from = stateOf(node);
    if (from === wanted)
        return;
    if (from === undefined)
        return stage.note(`The ${(0,summary/* summarise */.fS)(node)} was clicked; it does not say if it is checked.`);
    const byWords = (0,find/* find */.I6)(sought.query, used.tree, sought.intent);
    const options = { selectors: (0,find/* selectorsOf */.Yv)(sought.query), onDialog: () => ({ done: true }) };
    await (0,poll/* poll */.wt)(stage, options, async ({ tree }) => {
        const same = (0,tree_index/* indexOf */.q)(tree).byRef(node.ref);
        // A list may hand the same element on to its next row, and a handle on a device is only a place in the tree.
        const again = byWords.outcome === "one" && byWords.node === node && (0,find/* find */.I6)(sought.query, tree, sought.intent);
        const now = again ? again.outcome === "one" && again.node : same;
        if (!now || (sought.query.ordinal && now !== same) || stateOf(now) === wanted)
            return { done: true };
        // A box that was partly checked goes through the other state first.
        if (from === "mixed" && stateOf(now) === !wanted) {
            if ((await (0,use_element/* perform */.y9)(stage, now, { kind: "click" })).outcome === "done")
                from = !wanted;
        }
        const [expected, actual] = wanted ? ["checked", "not checked"] : ["not checked", "checked"];
        return () => ({ message: `The ${(0,summary/* summarise */.fS)(node)} was clicked, and is still ${actual}.`, expected, actual });
    });
}
function stateOf(node) {
    return node.checked ?? (node.role === "option" ? node.selected : undefined);
}

;// CONCATENATED MODULE: ./lib/src/ui/steps/select.js












async function select_select(turn) {
    const { stage, step } = turn;
    const { target, value, position } = step;
    const named = value === undefined ? { role: "option", ordinal: position } : { name: { text: value, quoted: true } };
    if (target && value === undefined && position === undefined)
        return pick(stage, (0,ui_turn/* seek */.j)(turn, target, "pick"), step);
    if (!target) {
        const search = (tree) => (0,options/* findOffer */.eO)(named, step, tree);
        return pick(stage, { ...(0,ui_turn/* seek */.j)(turn, named, "pick", "option"), search }, step);
    }
    let chosen = false;
    const dropdown = await (0,use_element/* useElement */.iQ)(stage, (0,ui_turn/* seek */.j)(turn, target, "select"), async (node, tree) => {
        const direct = await planDirectly(turn, node);
        chosen = direct !== undefined;
        if (chosen)
            return direct;
        const isOpen = node.expanded || (0,options/* findOption */.$K)(step, node, tree, tree).outcome !== "none";
        return isOpen ? undefined : { kind: "click" };
    });
    if (!chosen) {
        const search = (tree) => (0,options/* findOption */.$K)(step, dropdown.node, dropdown.tree, tree);
        if (value !== undefined)
            await typeToFilter(stage, dropdown.node, value, search);
        await pick(stage, { query: named, intent: "pick", search }, step, dropdown.node);
    }
    stage.mention(target, dropdown.node);
}
/** For the controls that take a value with no list to click in. */
async function planDirectly(turn, node) {
    const { stage, step } = turn;
    if (node.options || (!stage.driver.browsing && node.role === "combobox"))
        return (0,options/* chooseNatively */.Ix)(node, step);
    const isSet = isDateInput(node.type) || node.role === "slider" || node.role === "spinbutton" || node.type === "color";
    // A datalist's suggestions are drawn by the browser, and choosing one only types it.
    const hasList = node.tag === "input" && (await stage.driver.browsing?.attribute(node, "list")) !== undefined;
    return step.value !== undefined && (isSet || hasList) ? planEntry(turn, node, step.value) : undefined;
}
/** An autocomplete shows an option only once some of it has been typed. */
async function typeToFilter(stage, dropdown, value, search) {
    await (0,poll/* poll */.wt)(stage, {}, async (moment) => {
        const { tree } = moment;
        if (search?.(tree).outcome !== "none")
            return { done: true };
        if ((0,poll/* isCatchingUp */.$f)(moment))
            return poll/* notYet */.y8;
        const index = (0,tree_index/* indexOf */.q)(tree);
        const own = index.byRef(dropdown.ref);
        const field = index.elements.findLast((node) => node.focused && (0,kinds/* isTextField */.mB)(node));
        // The keyboard may still be in a field that has nothing to do with this dropdown.
        const belongs = field && (field === own || !stage.before || !(0,tree_index/* indexOf */.q)(stage.before).byRef(field.ref)?.focused);
        if (belongs)
            await (0,use_element/* perform */.y9)(stage, field, { kind: "fill", value });
        return { done: true };
    });
}
async function pick(stage, sought, choice, dropdown) {
    const used = await (0,use_element/* useElement */.iQ)(stage, sought, (node) => {
        if (node.options)
            return (0,options/* chooseNatively */.Ix)(node, choice);
        if (node.checked === true || (choice.add && node.selected))
            return undefined;
        return { kind: "click" };
    });
    if ((0,kinds/* isToggle */.H9)(used.node))
        await confirmState(stage, sought, used, true);
    else if (dropdown || used.node.role === "option")
        await confirmChoice(stage, sought.query, used, dropdown);
    stage.mention(sought.query, used.node);
}
/** The option was taken if the list has closed, the option is marked, or the dropdown now shows it. */
async function confirmChoice(stage, query, { node }, dropdown) {
    await (0,poll/* poll */.wt)(stage, { selectors: (0,find/* selectorsOf */.Yv)(query), onDialog: () => ({ done: true }) }, ({ tree }) => {
        const index = (0,tree_index/* indexOf */.q)(tree);
        const [now, holder] = [index.byRef(node.ref), dropdown && index.byRef(dropdown.ref)];
        const shown = holder && now && query.name && !index.contains(holder, now) && (0,locate_text/* showsText */.Cz)(holder, query.name);
        const restyled = now && (`${now.classes}` !== `${node.classes}` || now.children.length !== node.children.length);
        const silent = !dropdown && node.selected === undefined;
        if (!now?.visible || now.selected || now.checked || shown || restyled || silent)
            return { done: true };
        return () => ({ message: `The ${(0,summary/* summarise */.fS)(node)} was clicked, and was not chosen.` });
    });
}

;// CONCATENATED MODULE: ./lib/src/ui/steps/perform.js









const STEPS = {
    goto: steps_navigate/* goTo */.mH,
    back: steps_navigate/* navigate */.oo,
    forward: steps_navigate/* navigate */.oo,
    reload: steps_navigate/* navigate */.oo,
    relaunch: steps_navigate/* navigate */.oo,
    tab: steps_navigate/* changeTab */.kZ,
    click: point,
    dblclick: point,
    rightclick: point,
    longpress: point,
    hover: point,
    focus: point,
    drag: drag,
    press: press,
    hidekeyboard: ({ stage }) => stage.act(() => stage.driver.hideKeyboard()),
    fill: fill,
    clear: clear,
    upload: upload,
    select: select_select,
    check: toggle,
    uncheck: toggle,
    scroll: scroll_scroll,
    swipe: swipe,
    dialog: answer,
    dismiss: dismiss,
    remember: remember/* remember */.kY,
    script: remember/* runScript */.j3,
    screenshot: remember/* takeScreenshot */.wG,
    expect: (turn) => expect(turn, turn.step),
    wait: (turn) => {
        const { ms = 0, condition, negated } = turn.step;
        if (!condition && ms > 0)
            return turn.stage.pause(ms);
        return expect(turn, { condition: condition ?? { is: "loaded" }, negated }, ms);
    },
};
/** Does any step but a branch, a loop or a call. Throws a StepFailure, or a HaikuError when the app is gone. */
function performStep(turn) {
    return STEPS[turn.step.kind](turn);
}

;// CONCATENATED MODULE: ./lib/src/ui/interpret.js
/** Runs sentences on a stage: branches, loops and calls here, and every other step in `steps/` and `checks/`. */










const MAX_LOOP = 10_000;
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
    constructor(stage, options) {
        this.stage = stage;
        this.options = options;
    }
    /** Tells whether the flow passed. It may be called again after a failure, to clean up. */
    async run(flow, scope) {
        this.#halted = false;
        await this.#runBlock(flow.body, flow, scope);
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
            await (0,poll/* poll */.wt)(stage, { onDialog: () => ({ done: true }) }, async (moment) => {
                if (moment.activity.unreachable)
                    await (0,use_element/* withCircumstances */.zx)(stage, (0,poll/* notYet */.y8)(), moment);
                return (0,poll/* isCatchingUp */.$f)(moment) ? poll/* notYet */.y8 : { done: true };
            });
        }
        catch (thrown) {
            this.failed ??= Object.assign(last, { status: "failed", error: toStepProblem(thrown) });
        }
    }
    skip(flow, block = flow.body) {
        this.steps.push(...(0,program/* linesOf */.Dx)(block).map((line) => this.#resultFor(line, flow, "skipped")));
    }
    async #runBlock(block, flow, scope) {
        for (const entry of block) {
            if (this.#halted)
                this.skip(flow, [entry]);
            else if ((0,program/* isLine */.PA)(entry))
                await this.#runLine(entry, flow, scope);
            else
                await this.#runAction(entry, flow, scope);
        }
    }
    async #runLine(line, flow, scope) {
        const { stage, options } = this;
        const [outer, report] = [stage.report, this.#resultFor(line, flow, "passed")];
        const started = performance.now();
        this.steps.push(report);
        stage.report = report;
        const outerLine = this.#line;
        this.#line = line;
        try {
            await stage.driver.announce?.(line.text);
            if (!(0,program/* isOpen */.nT)(line))
                await this.#runBlock(line.body, flow, scope);
            else if (!options.assistant)
                (0,failure/* fail */.f)("This sentence has no steps.");
            else
                await options.assistant.complete(line, scope, (action) => this.#runAction(action, flow, scope));
            if (this.#halted)
                Object.assign(report, { status: "failed", error: this.#cause, byInnerStep: true });
            if (options.stepDelayMs && !this.#halted)
                await stage.pause(options.stepDelayMs);
        }
        catch (thrown) {
            const problem = toStepProblem(thrown);
            const error = { ...problem, position: problem.position ?? options.sources.positionOf(flow, line) };
            const failed = Object.assign(report, { status: "failed", error });
            this.failed ??= failed;
            this.#cause = error;
            this.#halted = true;
        }
        report.durationMs = Math.round(performance.now() - started);
        stage.report = outer;
        this.#line = outerLine;
        options.onStep?.(report);
    }
    async #runAction(action, flow, scope) {
        const { stage, options } = this;
        const { step: written, body = [], otherwise = [] } = action;
        stage.throwIfAborted();
        if (written.kind === "run") {
            const callee = (0,program/* findFlow */.wk)(options.program, written) ?? (0,failure/* fail */.f)(`There is no scenario "${written.scenario}".`);
            return this.#runBlock(callee.body, callee, scope.bindTemplates(written.args ?? {}));
        }
        if (written.kind === "foreach") {
            const values = written.list ? itemsOf(scope.get(written.list)) : written.values?.map((x) => scope.evaluate(x));
            if (!values?.length)
                return (0,failure/* fail */.f)("There is nothing to go through.");
            if (values.length > MAX_LOOP)
                (0,failure/* fail */.f)(`A loop may go round ${MAX_LOOP} times at most, not ${values.length}.`);
            for (const value of values) {
                stage.mention({ name: { text: value.text, quoted: true } });
                if (!this.#halted)
                    await this.#runBlock(body, flow, scope.bind([[written.name, value]]));
            }
            return;
        }
        const resolvePath = (path) => options.sources.resolvePath(path, flow);
        for (const step of (0,pronouns/* resolvePronouns */.Pk)(scope.fill(written), stage.subjects)) {
            await (0,steps_navigate/* ensureStarted */.wj)(stage, step);
            if (step.kind !== "if")
                await this.#perform({ stage, step, action, scope, resolvePath });
            else if (await decide({ stage, step, action, scope, resolvePath })) {
                await this.#runBlock(body, flow, scope);
                this.skip(flow, otherwise);
            }
            else {
                stage.note("The condition did not hold.");
                this.skip(flow, body);
                await this.#runBlock(otherwise, flow, scope);
            }
        }
    }
    async #perform(turn) {
        const { assistant } = this.options;
        try {
            await performStep(turn);
            assistant?.noteDone(turn.action);
        }
        catch (thrown) {
            if (!(thrown instanceof failure/* StepFailure */.p && (await assistant?.retarget(turn, this.#line))))
                throw thrown;
            await performStep({ ...turn, step: turn.scope.fill(turn.action.step) });
        }
    }
    #resultFor({ line, text }, flow, status) {
        return { line, text, status, ...(flow.file && { file: this.options.sources.fileOf(flow) }) };
    }
}
function itemsOf({ text, list, sources }) {
    const items = list ?? text.split(",").flatMap((item) => item.trim() || []);
    return items.map((item) => ({ text: item, sources }));
}
function toStepProblem(thrown) {
    if (thrown instanceof failure/* StepFailure */.p)
        return thrown.problem;
    if (!(thrown instanceof scope/* UnsetVariable */.S))
        return (0,result/* toProblem */.H)(thrown);
    return { code: "variable", message: thrown.message, hint: "The step that remembers it was not run." };
}


/***/ }),

/***/ 45888:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aG: () => (/* binding */ Overlays),
/* harmony export */   qL: () => (/* binding */ findOverlay),
/* harmony export */   yI: () => (/* binding */ findCloser)
/* harmony export */ });
/* harmony import */ var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74842);
/* harmony import */ var _locate_summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56653);
/* harmony import */ var _locate_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71942);
/* harmony import */ var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28304);
/* harmony import */ var _poll_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60208);
/** Banners and popups that stand in a step's way. */





const MAX_ROUNDS = 4;
const NUISANCE = /\b(?:cookies?|consent|newsletter|mailing list|special offer|% off|survey)\b/i;
const CONSENT = /\b(?:cookies?|consent)\b/i;
/** In order of preference. None of them agrees to anything. */
const CLOSERS = [
    /^(?:close|dismiss)(?: (?:this |the )?(?:dialog|modal|popup|pop-up|banner|window|message|notification|alert|overlay|ad))?$|^[×✕✖✗╳⨯x]$/,
    /^(?:no,? thanks|no,? thank you|not now|(?:maybe|remind me) later|later|skip(?: for now| tour| intro)?|got it|continue without .*)$/,
];
const CONSENT_CLOSERS = [
    /^(?:reject|decline|refuse|deny)(?: all)?(?: cookies)?$|(?:necessary|essential)(?: cookies)? only|only (?:necessary|essential)/,
    /^(?:i )?(?:accept|agree|allow|understand|ok(?:ay)?)(?: all)?(?: cookies)?(?: (?:and|&) (?:close|continue))?$/,
];
/** Only when the author has asked for it to be closed. */
const LAST_RESORTS = [/^(?:close|dismiss)\b/, /^(?:cancel|done)$/];
/** One step's attempts to get overlays out of its way. */
class Overlays {
    stage;
    /** Why one was left where it is. */
    hint;
    #rounds = 0;
    #notBefore = 0;
    #notes = new Set();
    constructor(stage) {
        this.stage = stage;
    }
    async clear(layer, moment) {
        const { stage } = this;
        const { tree, elapsedMs } = moment;
        // It may be a loading screen, or on its way out.
        if (!layer || !stage.driver.browsing || (0,_poll_js__WEBPACK_IMPORTED_MODULE_4__/* .isCatchingUp */ .$f)(moment) || moment.last)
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
        const how = closer ? `by clicking ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(labelOf(closer) || "its close button")}` : "with Escape";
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
        const index = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__/* .indexOf */ .q)(tree);
        const inside = index.subtreeOf(overlay);
        const used = new Set(acted.values());
        if (inside.some(({ ref }) => used.has(ref)))
            return true;
        if (untouched?.root.ref !== tree.root.ref)
            return false;
        const wasThere = inside.some((node) => node.role !== "text" && (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__/* .indexOf */ .q)(untouched).byRef(node.ref)?.visible);
        if (wasThere)
            return false;
        // A nag comes up by itself, unless the last step asked for that very thing.
        const topic = NUISANCE.exec((0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(overlay))?.[0].toLowerCase().replace(/s$/, "");
        return !topic || [...acted.keys()].some((query) => query.toLowerCase().includes(topic));
    }
}
function findCloser(overlay, tree, asked) {
    const controls = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__/* .indexOf */ .q)(tree)
        .subtreeOf(overlay)
        .filter((node) => node.visible && !node.disabled && !(0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isField */ .dt)(node) && ((0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isControl */ .c0)(node) || node.clickable));
    const consent = CONSENT.test((0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(overlay)) ? CONSENT_CLOSERS : [];
    const reading = (patterns) => patterns.flatMap((pattern) => controls.filter((node) => pattern.test(labelOf(node).toLowerCase().replace(/[.!]$/, ""))))[0];
    const styled = controls.find((node) => labelOf(node).length < 2 && /close|dismiss/i.test([node.id, node.testId, node.classes].join()));
    const only = asked && controls.length === 1 && /^ok(?:ay)?$/i.test(controls.map(labelOf).join()) ? controls[0] : undefined;
    return reading(CLOSERS) ?? styled ?? reading(consent) ?? (asked ? reading(LAST_RESORTS) : undefined) ?? only;
}
/** The topmost dialog, or else a cookie banner or the like. */
function findOverlay(tree) {
    const showing = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_3__/* .indexOf */ .q)(tree).elements.filter(({ visible }) => visible);
    const styled = (node) => /modal|popup|overlay|banner|toast|cookie|consent/i.test([node.id, node.testId, node.classes].join());
    return showing.findLast(_locate_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isDialog */ .FA) ?? showing.find((node) => styled(node) && findCloser(node, tree, true));
}
/** A bare backdrop stands for the dialog that is shown with it. */
function contentOf(layer, tree) {
    return (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(layer) === "" ? (findOverlay(tree) ?? layer) : layer;
}
function describeOverlay(overlay) {
    const text = overlay.name || (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(overlay);
    return text ? `The overlay ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)}` : "An overlay";
}
function labelOf(node) {
    return (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .normalise */ .j7)(node.name || (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(node) || node.title || "");
}


/***/ }),

/***/ 60208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ isCatchingUp),
/* harmony export */   P4: () => (/* binding */ isUnsettled),
/* harmony export */   XD: () => (/* binding */ lookWhenReady),
/* harmony export */   wt: () => (/* binding */ poll),
/* harmony export */   y8: () => (/* binding */ notYet)
/* harmony export */ });
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33839);
/* harmony import */ var _steps_dialog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43317);


const PATIENCE_MS = 3500;
const LONGEST_NAP_MS = 200;
const STRETCH = 4;
async function poll(stage, options, attempt) {
    const { driver, settings } = stage;
    const started = performance.now();
    const limit = Math.max(settings.timeoutMs, options.atLeastMs ?? 0);
    let deadline = limit;
    for (let tries = 0;; tries++) {
        const elapsedMs = performance.now() - started;
        const view = await stage.look(options.selectors);
        const dialog = driver.browsing && (await driver.dialog());
        if (dialog?.blocking) {
            const answer = options.onDialog?.(dialog.text);
            if (answer)
                return answer.done;
            await (0,_steps_dialog_js__WEBPACK_IMPORTED_MODULE_1__/* .clearDialog */ .AA)(stage, dialog);
            if (elapsedMs > limit && tries > 1)
                throw new _failure_js__WEBPACK_IMPORTED_MODULE_0__/* .StepFailure */ .p({ message: "The page keeps opening dialogs." });
            continue;
        }
        const working = view.activity.level === "loading" || view.activity.level === "waiting";
        if (settings.elastic && working)
            deadline = Math.min(Math.max(deadline, elapsedMs + 1000), limit * STRETCH);
        // Judged by when the look began, so that a slow look is followed by one more.
        const last = elapsedMs >= deadline;
        const patient = elapsedMs < PATIENCE_MS || (!last && view.activity.level === "loading");
        const outcome = await attempt({ ...view, last, patient, elapsedMs });
        if ("done" in outcome)
            return outcome.done;
        // A short timeout is no reason to believe a screen that is about to change.
        if (last && outcome !== notYet)
            throw new _failure_js__WEBPACK_IMPORTED_MODULE_0__/* .StepFailure */ .p(await outcome());
        const leftMs = last ? LONGEST_NAP_MS : deadline - (performance.now() - started);
        await driver.changed(Math.max(0, Math.min(LONGEST_NAP_MS, leftMs)));
    }
}
/** For a try that is only biding its time, which it may do while the moment is `patient`. */
function notYet() {
    return { message: "The app did not settle." };
}
/** Whether what the screen shows may be about to change. */
function isUnsettled({ activity, patient }) {
    return activity.level !== "idle" && patient;
}
/** Whether the last action's own effects may still be on their way. */
function isCatchingUp({ activity, patient }) {
    return activity.brief === true && patient;
}
/** A look at the screen once the last action's effects are in. */
async function lookWhenReady(stage, selectors = []) {
    await poll(stage, { selectors }, (moment) => isCatchingUp(moment) && moment.activity.level !== "stirring" ? notYet : { done: true });
}


/***/ }),

/***/ 55581:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pk: () => (/* binding */ resolvePronouns),
/* harmony export */   T4: () => (/* binding */ isPinned),
/* harmony export */   mN: () => (/* binding */ pronounsIn),
/* harmony export */   z7: () => (/* binding */ findMeant)
/* harmony export */ });
/* harmony import */ var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
/* harmony import */ var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
/* harmony import */ var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28304);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33839);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10118);





/** "It" is the same element even when its words have changed: Click "Follow". Verify it says "Following". */
const pins = new WeakMap();
/** The step, or for "both" a step for each. */
function resolvePronouns(step, subjects) {
    const used = pronounsIn(step);
    if (used.length === 0)
        return [step];
    const count = used.includes("both") ? 2 : 1;
    if (subjects.length < count)
        (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fail */ .f)(`Nothing before this step says what "${used[0]}" is.`, "Name the element.");
    const steps = subjects.slice(-count).map((subject) => substitute(step, subject));
    if (step.kind !== "if" || count === 1)
        return steps;
    const checks = steps.flatMap((one) => one.kind === "if" ? [{ condition: one.condition, negated: one.negated }] : []);
    return [{ kind: "if", condition: { is: "all", checks } }];
}
function pronounsIn(data) {
    return [...(0,_templates_js__WEBPACK_IMPORTED_MODULE_4__/* .partsOf */ .CI)(data)].flatMap((part) => (isPronoun(part) ? [part.pronoun] : []));
}
/** `find`, except that a pronoun keeps to its element for as long as that is there. */
function findMeant(query, tree, intent) {
    const ref = pins.get(query);
    const node = ref === undefined ? undefined : (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__/* .indexOf */ .q)(tree).byRef(ref);
    return node && (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(node) ? { outcome: "one", node } : (0,_locate_find_js__WEBPACK_IMPORTED_MODULE_0__/* .find */ .I6)(query, tree, intent);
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
    const relations = [...(subject.query.relations ?? []), ...(more.relations ?? [])];
    const query = { ...subject.query, ...more, ...(relations.length > 0 && { relations }) };
    if (subject.ref !== undefined && Object.keys(more).length === 0)
        pins.set(query, subject.ref);
    return query;
}


/***/ }),

/***/ 60037:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ explainMiss),
  h: () => (/* binding */ resolve)
});

// EXTERNAL MODULE: ./lib/src/locate/fingerprint.js
var locate_fingerprint = __webpack_require__(85905);
// EXTERNAL MODULE: ./lib/src/locate/identifiers.js
var identifiers = __webpack_require__(86885);
// EXTERNAL MODULE: ./lib/src/locate/intent.js
var locate_intent = __webpack_require__(98795);
// EXTERNAL MODULE: ./lib/src/locate/kinds.js
var kinds = __webpack_require__(74842);
// EXTERNAL MODULE: ./lib/src/locate/labels.js + 1 modules
var labels = __webpack_require__(12559);
// EXTERNAL MODULE: ./lib/src/locate/locators.js
var locate_locators = __webpack_require__(478);
// EXTERNAL MODULE: ./lib/src/locate/match.js + 2 modules
var match = __webpack_require__(50904);
// EXTERNAL MODULE: ./lib/src/locate/meaning.js + 1 modules
var meaning = __webpack_require__(94924);
// EXTERNAL MODULE: ./lib/src/locate/rereading.js
var rereading = __webpack_require__(2922);
// EXTERNAL MODULE: ./lib/src/locate/rows.js
var rows = __webpack_require__(39656);
// EXTERNAL MODULE: ./lib/src/locate/sections.js
var sections = __webpack_require__(23857);
// EXTERNAL MODULE: ./lib/src/locate/tree-index.js
var tree_index = __webpack_require__(28304);
// EXTERNAL MODULE: ./lib/src/locate/words.js
var words = __webpack_require__(2800);
;// CONCATENATED MODULE: ./lib/src/locate/ground.js













const SENTENCE = { by: "sentence" };
const ADDRESS = /\S@\S|\/\//;
const DATE = /\b(?:ago|yesterday|morning|afternoon|evening|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? #|# (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const LONGEST_STORED = 80;
const MOST_LISTED = 6;
const MOST_LOCATORS = 8;
/** Locators for the element, each proven on this tree to find it alone, and its fingerprint. */
function ground(node, query, tree, options) {
    const { intent, written = query, values = [] } = options;
    const asking = { query, intent, index: (0,tree_index/* indexOf */.q)(tree), lenient: false };
    const mayStore = (text) => isStorable(text, written, values);
    const base = withoutGaps({
        role: node.role,
        type: (0,locate_fingerprint/* storedType */.QG)(node),
        dialog: (0,locate_fingerprint/* isInDialog */.kW)(node, asking.index) || undefined,
        framed: asking.index.ancestorsOf(node).some(({ role }) => role === "frame") || undefined,
    });
    const scopeIsFixed = JSON.stringify([written.containing, written.relations]) === JSON.stringify([query.containing, query.relations]);
    if (scopeIsFixed && query.ordinal === undefined && (0,locate_fingerprint/* namesRow */.Ll)(asking) && (0,locate_fingerprint/* isInExactRow */.fi)(node, asking))
        base.row = "exact";
    const label = (0,labels/* mainLabel */.CH)(node, asking.index);
    // In "Edit for Bob" the name holds a scope, which a locator for "Edit" would lose.
    const scopeInName = (0,rereading/* reread */.W)(query) !== undefined && (0,meaning/* compareLabels */.HK)(query.name?.text ?? "", label ?? "") !== "same";
    if (scopeInName || isWhollyLive(query, written))
        return { locators: [SENTENCE], fingerprint: base };
    const name = label && isOwnName(label, node, asking) ? (0,locate_fingerprint/* storedName */.Rs)(label, query) : undefined;
    const place = query.relations || query.ordinal ? undefined : (0,locate_fingerprint/* storedPlace */.t4)(node, asking.index);
    const fingerprint = withoutGaps({
        ...base,
        name: mayStore(name) ? name : undefined,
        in: mayStore(place) ? place : undefined,
    });
    const inRow = (0,rows/* dataRowOf */.sm)(node, asking.index) !== undefined;
    const { beside, notIn } = findOthers(node, fingerprint, asking);
    const list = (texts) => {
        const kept = [...new Set(texts.filter(mayStore))].slice(0, MOST_LISTED);
        return kept.length > 0 ? kept : undefined;
    };
    const finds = (locator) => {
        const found = (0,locate_locators/* locate */.x5)(locator, fingerprint, asking);
        return found.length === 1 && found[0] === node;
    };
    const byName = fingerprint.name ? [{ by: (0,kinds/* isField */.dt)(node) ? "label" : "name", value: fingerprint.name }] : [];
    const byIdentifier = (query.ordinal ? [] : ["testid", "field", "id", "href"]).flatMap((by) => {
        const value = (0,locate_fingerprint/* identifierOf */.xP)(node, by);
        // A row's own id or address names its record, which is data.
        if (!mayStore(value) || (inRow && (by === "id" || by === "href")) || (!fingerprint.name && inRow))
            return [];
        return by === "href" || (0,identifiers/* isStableIdentifier */.x)(value) ? [{ by, value }] : [];
    });
    const peers = fingerprint.name && (0,kinds/* isControl */.c0)(node) && !inRow && !query.ordinal && node.role !== "link"
        ? (0,locate_locators/* peersOf */.hz)(fingerprint, asking)
        : [];
    const byPosition = peers.length > 1 && peers.includes(node) ? [{ by: "position", at: peers.indexOf(node) + 1, of: peers.length }] : [];
    const leads = label !== undefined && (0,kinds/* isControl */.c0)(node) && !query.ordinal && !query.selector && echoes(label, query);
    const ranked = leads
        ? [...byName, ...byIdentifier, SENTENCE, ...byPosition]
        : [SENTENCE, ...byName, ...byIdentifier, ...byPosition];
    const locators = ranked.filter(finds);
    return {
        locators: locators.length > 0 ? locators : [SENTENCE],
        fingerprint: withoutGaps({ ...fingerprint, beside: list(beside), notIn: list(notIn) }),
    };
}
/** After a heal: the new locators first, and the old ones behind them. */
function mergeHealed(old, fresh) {
    const all = [...fresh.locators, ...old.locators.filter(({ by }) => by !== "position")];
    const unique = [...new Map(all.map((locator) => [JSON.stringify(locator), locator])).values()];
    const ranked = [
        ...unique.filter(({ by }) => by !== "position").slice(0, MOST_LOCATORS),
        ...unique.filter(({ by }) => by === "position"),
    ];
    const was = old.fingerprint.name === fresh.fingerprint.name ? old.fingerprint.was : old.fingerprint.name;
    return { locators: ranked, fingerprint: withoutGaps({ ...fresh.fingerprint, was }) };
}
/** Which element such a query means depends on the run, so nothing about this one may stand in for it. */
function isWhollyLive(query, written) {
    if (query.anyOf || query.pronoun || query.containing)
        return true;
    if (written.name?.text !== query.name?.text || written.selector?.value !== query.selector?.value)
        return true;
    const { selector } = query;
    if (!selector)
        return (query.name === undefined &&
            (query.ordinal !== undefined || query.role === "row" || query.role === "item" || query.role === "cell"));
    // `li.done .edit` picks by state or place; only a selector that merely names an element can be healed.
    const names = selector.kind === "id" ||
        selector.kind === "testid" ||
        /^[a-z]*(?:#[\w-]+|\[(?:name|id|data-(?:test[\w-]*|cy|qa))=[^\]]+\])$/i.test(selector.value);
    return !names || query.ordinal !== undefined;
}
/** A label is part of the app, and not its data, if the sentence says it or it is on a button or a field. */
function isOwnName(label, node, asking) {
    const { query, intent, index } = asking;
    if (echoes(label, query))
        return true;
    const inRow = (0,rows/* dataRowOf */.sm)(node, index) !== undefined;
    if ((0,kinds/* isField */.dt)(node))
        return !(inRow && ((0,kinds/* isToggle */.H9)(node) || !node.label));
    if (!(0,locate_intent/* isAction */.v)(intent) || !/\p{L}/u.test(label))
        return !answers(node, asking);
    return node.role === "button"
        ? !inRow || !answers(node, asking)
        : (query.selector !== undefined && !inRow) || !answers(node, asking);
}
function answers(node, asking) {
    return !asking.query.selector && (0,locate_locators/* locate */.x5)(SENTENCE, { role: node.role }, asking).includes(node);
}
function echoes(label, { name }) {
    if (!name)
        return false;
    if ((0,meaning/* compareLabels */.HK)(name.text, label) !== "different")
        return true;
    return (!name.quoted &&
        (0,words/* wordsOf */.Z9)(label).length <= 8 &&
        (0,words/* findRun */.Lc)((0,meaning/* meaningOf */.Pr)((0,words/* wordsOf */.Z9)(label)), (0,meaning/* meaningOf */.Pr)((0,words/* wordsOf */.Z9)(name.text))) !== undefined);
}
/** The elements and sections that might later be taken for the target's. */
function findOthers(node, fingerprint, asking) {
    const { index, query } = asking;
    if (!fingerprint.name)
        return { beside: [], notIn: [] };
    const similar = (0,locate_locators/* candidatesFor */._j)(asking).filter((other) => ((0,kinds/* isControl */.c0)(other) || other.clickable) &&
        !index.contains(other, node) &&
        !index.contains(node, other) &&
        (0,locate_fingerprint/* isSameSort */.vg)(other, fingerprint));
    const alike = (0,match/* withinScope */.ap)(similar, (0,locate_locators/* scopeOf */.Od)(asking)).filter((other) => (0,meaning/* compareLabels */.HK)(fingerprint.name ?? "", (0,locate_fingerprint/* storedName */.Rs)((0,labels/* mainLabel */.CH)(other, index) ?? "", query)) !== "different");
    const own = (0,locate_fingerprint/* neighbourKey */.H2)(node, asking);
    const twins = alike.filter((other) => (0,locate_fingerprint/* neighbourKey */.H2)(other, asking) === own && (!node.href || other.href !== node.href));
    // Links and whatever is in a row tend to be named after data.
    const neighbours = (0,locate_fingerprint/* neighboursOf */.YV)(node, index).filter((other) => other.role !== "link" && (0,locate_fingerprint/* isSameSort */.vg)(other, fingerprint) && !(0,rows/* dataRowOf */.sm)(other, index) && !(0,rows/* dataRowOf */.sm)(node, index));
    const beside = [...alike, ...neighbours].map((other) => (0,locate_fingerprint/* neighbourKey */.H2)(other, asking)).filter((key) => key !== own);
    if (query.relations || query.ordinal || fingerprint.dialog)
        return { beside, notIn: [] };
    const notIn = [...twins.map((twin) => (0,locate_fingerprint/* storedPlace */.t4)(twin, index) ?? "(page)"), ...adjacentTitles(node, asking)];
    return { beside, notIn: notIn.filter((title) => title !== (fingerprint.in ?? "(page)")) };
}
function adjacentTitles(node, { index }) {
    const at = index.placeOf(node);
    const home = (0,sections/* sectionsOf */.Ks)(index).findLast(({ from, to, heading }) => from <= at && at <= to && heading.tag !== "h1");
    const peers = (0,sections/* sectionsOf */.Ks)(index).filter(({ heading }) => heading.tag === home?.heading.tag);
    const place = home ? peers.indexOf(home) : -2;
    return [peers[place - 1], peers[place + 1]].flatMap((section) => section && !/\d/.test(section.title) ? (0,words/* undecorated */.hB)(section.title) : []);
}
function isStorable(text, written, values) {
    if (!text)
        return false;
    if (text === written.name?.text)
        return true;
    if (text.length > LONGEST_STORED || ADDRESS.test(text) || DATE.test(text))
        return false;
    // A value may have been cut at its numbers, or turned into a slug.
    const letters = (source) => (0,words/* wordsOf */.Z9)(source.replace(/\d+/g, " "));
    return !values.some((value) => (value.length > 3 && text.includes(value)) || (0,words/* findRun */.Lc)(letters(text), letters(value)));
}
/** In one order and with no empty keys, so that the same element always gives the same bytes. */
function withoutGaps({ role, name, was, type, dialog, framed, in: place, row, beside, notIn, }) {
    const entries = Object.entries({ name, was, type, dialog, framed, in: place, row, beside, notIn }).filter(([, value]) => value !== undefined);
    return { role, ...Object.fromEntries(entries) };
}

// EXTERNAL MODULE: ./lib/src/locate/grounding.js
var locate_grounding = __webpack_require__(22972);
// EXTERNAL MODULE: ./lib/src/locate/summary.js
var summary = __webpack_require__(56653);
;// CONCATENATED MODULE: ./lib/src/locate/heal.js










/** Place and neighbours add up to less than a changed name loses, so they alone never make up for one. */
const FLOOR = 0.6;
const MARGIN = 0.2;
const NAME_SCORES = { same: 0.7, reworded: 0.6, longer: 0.3, shorter: 0.3, different: 0 };
const NAMELESS = 0.25;
const IDENTIFIER_SCORES = { testid: 0.35, field: 0.3, id: 0.3, href: 0.3 };
const SCORES = { sentence: 0.25, role: 0.05, place: 0.05, neighbour: 0.05, otherAddress: -0.3 };
/** The element that has taken the target's place, if one surely has. It changes nothing but the target. */
function heal(grounding, query, tree, intent) {
    const asking = { query, intent, index: (0,tree_index/* indexOf */.q)(tree), lenient: false };
    const { fingerprint, locators } = grounding;
    if (!fingerprint.name && locators.every(({ by }) => by === "sentence")) {
        return refuse("The target is found anew at each run, so there is nothing to heal it by.");
    }
    const scope = (0,locate_locators/* scopeOf */.Od)(asking);
    const said = (0,locate_locators/* locate */.x5)({ by: "sentence" }, fingerprint, asking);
    const controlsOnly = (0,kinds/* isControl */.c0)({ role: fingerprint.role });
    const pool = (0,locate_locators/* candidatesFor */._j)(asking).filter((node) => (0,kinds/* isControl */.c0)(node) || node.clickable || (!controlsOnly && node.role === fingerprint.role));
    const resembling = pool.filter((node) => ((0,locate_fingerprint/* likenessTo */.AV)(node, fingerprint, asking) ?? "different") !== "different" ||
        (0,locate_fingerprint/* sharedIdentifiers */.EP)(node, locators).length > 0);
    const scored = (0,match/* withinScope */.ap)(resembling, scope)
        .filter((node, at, nodes) => (0,kinds/* isControl */.c0)(node) ||
        !nodes.some((other, place) => (place !== at && ((0,kinds/* isControl */.c0)(other) ? asking.index.contains(other, node) : false)) ||
            (other !== node && asking.index.contains(node, other))))
        .map((node) => judge(node, grounding, asking, said.includes(node)))
        .sort((a, b) => b.score - a.score);
    const allowed = scored.filter(({ objection }) => !objection);
    const [best] = allowed;
    if (!best)
        return refuse(scored[0]
            ? `The ${(0,summary/* summarise */.fS)(scored[0].node)} was not taken, because ${scored[0].objection}.`
            : "Nothing on the screen is like the target.");
    if (best.score < FLOOR)
        return refuse(`The ${(0,summary/* summarise */.fS)(best.node)} is not enough like the target.`);
    const rivals = allowed.filter(({ score }) => score > best.score - MARGIN).map(({ node }) => node);
    rivals.sort((a, b) => asking.index.placeOf(a) - asking.index.placeOf(b));
    // "The second" counts like things; among a mixture it would be a guess.
    const uniform = new Set(rivals.map((node) => (0,locate_fingerprint/* neighbourKey */.H2)(node, asking))).size === 1;
    const [node, ...others] = uniform || !query.ordinal ? (0,match/* narrow */.sc)((0,match/* pickByPlace */.EH)(rivals, scope), scope) : [];
    if (node && others.length === 0 && (rivals.length === 1 || uniform))
        return { outcome: "healed", node, score: Math.min(1, Math.round(best.score * 100) / 100) };
    return refuse(`The target could be any of: ${rivals
        .slice(0, 4)
        .map((each) => (0,summary/* summariseIn */.Ow)(each, asking.index))
        .join("; ")}.`);
}
function judge(node, grounding, asking, fitsSentence) {
    const { fingerprint, locators } = grounding;
    const { index } = asking;
    const likeness = (0,locate_fingerprint/* likenessTo */.AV)(node, fingerprint, asking);
    const shared = new Set((0,locate_fingerprint/* sharedIdentifiers */.EP)(node, locators));
    const neighbours = (0,locate_fingerprint/* neighboursOf */.YV)(node, index).filter((other) => fingerprint.beside?.includes((0,locate_fingerprint/* neighbourKey */.H2)(other, asking) ?? ""));
    const movedAway = likeness !== "same" &&
        !shared.has("href") &&
        locators.some(({ by }) => by === "href") &&
        (0,locate_fingerprint/* identifierOf */.xP)(node, "href") !== undefined;
    const score = (likeness ? NAME_SCORES[likeness] : NAMELESS) +
        [...shared].reduce((sum, kind) => sum + IDENTIFIER_SCORES[kind], 0) +
        (fitsSentence && shared.size > 0 ? SCORES.sentence : 0) +
        (node.role === fingerprint.role ? SCORES.role : 0) +
        ((0,locate_fingerprint/* storedPlace */.t4)(node, index) === fingerprint.in ? SCORES.place : 0) +
        neighbours.length * SCORES.neighbour +
        (movedAway && shared.size === 0 && likeness !== "reworded" ? SCORES.otherAddress : 0);
    return {
        node,
        score: score + 1e-9,
        objection: (0,locate_fingerprint/* findObjection */.RC)(node, grounding, asking) ?? objectToMeaning(node, likeness, grounding, asking),
    };
}
function objectToMeaning(node, likeness, { fingerprint, locators }, asking) {
    const { index, query, intent } = asking;
    const name = fingerprint.name ?? query.name?.text ?? "";
    if (likeness === "different")
        return `it does not mean ${(0,summary/* quote */.hD)(name)}`;
    const inRow = (0,rows/* dataRowOf */.sm)(node, index) !== undefined;
    if (likeness !== "same" && inRow && !query.relations && !query.ordinal)
        return "the sentence does not say which row it is in";
    // Plain text is as likely to be data as a caption, and "Dune" is not "Dune Messiah".
    if (likeness !== "same" && !(0,kinds/* isControl */.c0)(node) && !(node.clickable && (0,locate_intent/* isAction */.v)(intent)))
        return `it does not say ${(0,summary/* quote */.hD)(name)}`;
    if (likeness === "longer" || likeness === "shorter") {
        // "Add" may grow into "Add user", but "Green" and "Green tea" are two things, unless they lead to one place.
        const shared = (0,locate_fingerprint/* sharedIdentifiers */.EP)(node, locators);
        const isDeed = node.role !== "option" && !(0,kinds/* isField */.dt)(node) && (0,meaning/* meaningOf */.Pr)((0,words/* wordsOf */.Z9)(name)).some(meaning/* isDecisive */.z);
        const isSameThing = shared.includes("href") || (shared.includes("field") && node.role !== "radio");
        return isDeed || isSameThing ? undefined : `it does not mean ${(0,summary/* quote */.hD)(name)}`;
    }
    if (likeness)
        return undefined;
    // One of the two has no name, so what the other says, or the icon it shows, must agree with what is known.
    const known = [
        name,
        ...locators.flatMap((locator) => ("value" in locator ? (0,words/* identifierWords */.ju)(locator.value) : [])),
    ].join(" ");
    return (0,locate_fingerprint/* statesOtherDeed */.NM)(known, (0,locate_fingerprint/* wordsShownBy */.UA)(node, index)) ? "it says something else" : undefined;
}
function refuse(message) {
    return { outcome: "refused", message };
}

// EXTERNAL MODULE: ./lib/src/locate/find.js
var find = __webpack_require__(2266);
// EXTERNAL MODULE: ./lib/src/locate/modal.js
var modal = __webpack_require__(47620);
;// CONCATENATED MODULE: ./lib/src/locate/replay.js








/** The first stored locator that finds one element which still fits the fingerprint and the sentence's scope. */
function replay(grounding, query, tree, intent) {
    const asking = { query, intent, index: (0,tree_index/* indexOf */.q)(tree), lenient: false };
    let refusal;
    for (const [rank, locator] of grounding.locators.entries()) {
        const found = (0,locate_locators/* locate */.x5)(locator, grounding.fingerprint, asking);
        const misfits = found.map((node) => findMisfit(node, locator, grounding, asking));
        const fitting = found.filter((_, at) => misfits[at] === undefined);
        const [node] = fitting;
        // Only the stored section may choose among several, never the lack of a reason against one.
        if (node && fitting.length === 1 && (found.length === 1 || grounding.fingerprint.in)) {
            return { outcome: rank === 0 ? "primary" : "fallback", node, locator: (0,locate_grounding/* renderLocator */.R2)(locator) };
        }
        if (found[0] && fitting.length === 0 && locator.by !== "position")
            refusal ??= `The ${(0,summary/* summarise */.fS)(found[0])} was not taken, because ${misfits[0]}.`;
    }
    const live = (0,find/* find */.I6)(query, tree, intent);
    const blockedBy = live.outcome === "none"
        ? live.blockedBy
        : grounding.fingerprint.dialog
            ? undefined
            : (0,modal/* modalOver */.Q)(tree.root, asking.index);
    const message = live.outcome === "one"
        ? (refusal ?? `No stored locator finds the ${(0,summary/* summarise */.fS)(live.node)}.`)
        : [live.message, refusal].filter(Boolean).join(" ");
    return { outcome: "none", message, ...(blockedBy && { blockedBy }) };
}
function findMisfit(node, locator, grounding, asking) {
    const { fingerprint, locators } = grounding;
    const objection = (0,locate_fingerprint/* findObjection */.RC)(node, grounding, asking);
    if (objection)
        return objection;
    const label = (0,labels/* mainLabel */.CH)(node, asking.index);
    const bySentence = locator.by === "sentence";
    if (!fingerprint.name) {
        // With no name to compare, an identifier is believed only while the element says nothing against the sentence.
        const [said, shown] = [asking.query.name?.text ?? "", (0,locate_fingerprint/* wordsShownBy */.UA)(node, asking.index)];
        const isOther = !bySentence && (label || said) && shown && (0,locate_fingerprint/* statesOtherDeed */.NM)(said, shown);
        return isOther ? "it says something else" : undefined;
    }
    const likeness = (0,locate_fingerprint/* likenessTo */.AV)(node, fingerprint, asking);
    // A place is too little to vouch for a new name; that is for the healer to weigh, and for the report to show.
    if (likeness === "same" || (likeness === "reworded" && locator.by !== "position"))
        return undefined;
    // Where the sentence did not go by the name, as with a selector, the name may change but not turn into another deed.
    const was = fingerprint.name;
    const turned = label !== undefined && label !== node.placeholder && ((0,locate_fingerprint/* statesOtherDeed */.NM)(was, label) || (0,locate_fingerprint/* statesOtherDeed */.NM)(label, was));
    if (bySentence && locators[0] === locator && !turned)
        return undefined;
    return `the target was called ${(0,summary/* quote */.hD)(fingerprint.name)}`;
}

// EXTERNAL MODULE: ./lib/src/ui/pronouns.js
var pronouns = __webpack_require__(55581);
;// CONCATENATED MODULE: ./lib/src/ui/resolve.js






const RANKS = [undefined, "primary", "fallback", "healed"];
/** What took each lost element's place. A sign-in that every scenario runs waits for its old button only once. */
const mends = new WeakMap();
/** Fallbacks and heals are for when the wait for the element is `over`. */
function resolve(stage, sought, tree, over) {
    const { query, intent, home } = sought;
    const stored = (home && (stage.learned.get(home.action) ?? home.action.groundings)?.[home.slot]) ?? [];
    if (stored.length === 0 || stage.options.mode === "compile")
        return resolveLive(stage, sought, tree, stored);
    const replays = stored.map((grounding) => ({ grounding, ...replay(grounding, query, tree, intent) }));
    const primary = agreed(replays.flatMap((one) => (one.outcome === "primary" ? [one] : [])));
    if (primary)
        return { node: primary.node, commit: () => tell(stage, "primary") };
    const explain = async () => {
        const found = search(sought, tree);
        if (found.outcome !== "one")
            return explainMiss(found, query, home?.action.step, home?.slot);
        const message = `The ${(0,summary/* summariseQuery */.L3)(query)} is no longer the element that this step was compiled on.`;
        const hint = 'If it is still the one meant, run "haiku compile --fresh" on this spec.';
        return { message, expected: stored.map(locate_grounding/* renderGrounding */.Mm).join("\n"), actual: (0,summary/* summarise */.fS)(found.node), hint };
    };
    const [blockedBy] = replays.flatMap((one) => (one.outcome === "none" && one.blockedBy) || []);
    const isKnownGone = stage.view?.activity.level === "idle" && stored.some((grounding) => mends.has(grounding));
    if (!(over || isKnownGone) || blockedBy)
        return { explain, blockedBy };
    const fallback = agreed(replays.flatMap((one) => (one.outcome === "fallback" ? [one] : [])));
    const heals = fallback ? [] : stored.map((grounding) => ({ grounding, ...heal(grounding, query, tree, intent) }));
    const mend = fallback ?? agreed(heals.flatMap((one) => (one.outcome === "healed" ? [one] : [])));
    if (!mend) {
        const log = heals.flatMap((one) => (one.outcome === "refused" ? [one.message] : []));
        return { explain: async () => ({ ...(await explain()), log }) };
    }
    const fresh = groundNode(mend.node, sought, tree);
    const change = { from: (0,locate_grounding/* renderGrounding */.Mm)(mend.grounding), to: fallback?.locator ?? (0,locate_grounding/* renderGrounding */.Mm)(fresh) };
    if (!over && mends.get(mend.grounding) !== change.to)
        return { explain };
    if (!fallback && stage.options.mode === "strict") {
        return {
            async explain() {
                stage.report.heal = { ...change, proposed: true };
                return {
                    message: `No stored locator finds the ${(0,summary/* summariseQuery */.L3)(query)}. It now seems to be ${(0,summary/* summarise */.fS)(mend.node)}.`,
                    hint: 'If that is right, run "haiku recite --heal" on this spec and commit the artifact.',
                };
            },
        };
    }
    return {
        node: mend.node,
        commit() {
            tell(stage, fallback ? "fallback" : "healed", change);
            mends.set(mend.grounding, change.to);
            const mended = stored.map((one) => (one === mend.grounding ? mergeHealed(one, fresh) : one));
            if (stage.options.mode === "heal")
                learn(stage, sought, mended);
        },
    };
}
async function explainMiss(found, query, step, slot) {
    const expected = `one ${(0,summary/* summariseQuery */.L3)(query)}`;
    if (found.outcome === "none") {
        return { message: found.message, expected, actual: "none", nearest: found.nearest.map(summary/* summarise */.fS) };
    }
    const { suggestWordings } = await Promise.all(/* import() */[__webpack_require__.e(7941), __webpack_require__.e(3174)]).then(__webpack_require__.bind(__webpack_require__, 23174));
    const hint = suggestWordings(found.wordings, step, slot);
    return { message: found.message, expected, actual: `${found.nodes.length} of them`, hint };
}
function resolveLive(stage, sought, tree, stored) {
    const { query, intent } = sought;
    const found = search(sought, tree);
    if (found.outcome !== "one") {
        return {
            explain: () => explainMiss(found, query, sought.home?.action.step, sought.home?.slot),
            blockedBy: found.outcome === "none" ? found.blockedBy : undefined,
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
        },
    };
}
function search(sought, tree) {
    return sought.search?.(tree) ?? (0,pronouns/* findMeant */.z7)(sought.query, tree, sought.intent);
}
function groundNode(node, { query, intent, home }, tree) {
    return ground(node, query, tree, { intent, written: home?.written, values: home?.values() });
}
/** The first, unless they point at different elements. */
function agreed(hits) {
    return hits.every(({ node }) => node === hits[0]?.node) ? hits[0] : undefined;
}
function learn({ learned }, { home }, groundings) {
    if (!home)
        return;
    learned.set(home.action, { ...(learned.get(home.action) ?? home.action.groundings), [home.slot]: groundings });
}
/** A sentence with several targets reports the one that strayed furthest. */
function tell({ report }, locator, change) {
    if (RANKS.indexOf(locator) > RANKS.indexOf(report.locator))
        Object.assign(report, { locator, heal: change });
}


/***/ }),

/***/ 47179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Stage)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/** What the steps of one scenario share. */


class Stage {
    options;
    driver;
    settings;
    /** The groundings that this scenario has made or mended. They are stored only if it passes. */
    learned = new Map();
    /** The element that each query led to in an action, by the query's JSON. */
    acted = new Map();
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
        this.actedAt = performance.now();
        if (opens && this.untouched?.root.ref !== this.before?.root.ref)
            this.untouched = this.before;
        this.marks.notices = browsing?.notices().seen.length ?? 0;
        this.marks.dialogs = this.dialogs.length;
        // Downloads and tabs outlast the action that made them, so they count until they have been checked.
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
            this.report.notes = [...(this.report.notes ?? []), text];
    }
    async pause(ms) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms, undefined, { signal: this.options.signal }).catch(() => this.throwIfAborted());
    }
    throwIfAborted() {
        if (this.options.signal?.aborted)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("interrupted", "The run was interrupted.");
    }
}


/***/ }),

/***/ 43317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ clearDialog),
/* harmony export */   Vu: () => (/* binding */ findBlockingDialog),
/* harmony export */   fQ: () => (/* binding */ answerDialog)
/* harmony export */ });
/* harmony import */ var _locate_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56653);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33839);
/** Native dialogs that stop the page. */


async function findBlockingDialog({ driver }) {
    return driver.browsing ? driver.dialog() : undefined;
}
async function answerDialog(stage, dialog, action, value = stage.promptText) {
    stage.promptText = undefined;
    stage.dialogs.push({ text: dialog.text, byStep: true });
    await stage.driver.answerDialog(action, value);
    await stage.driver.settle(stage.settings.timeoutMs);
}
/** For a dialog that no step answers. An alert has only one answer; for the others Haiku does not choose. */
async function clearDialog(stage, dialog) {
    if (dialog.blocking !== "alert") {
        (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .f)(`The page is waiting for an answer to the ${dialog.blocking} dialog ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(dialog.text)}.`, 'Put "Accept the dialog." or "Dismiss the dialog." before this step.');
    }
    stage.dialogs.push({ text: dialog.text, byStep: false });
    await stage.driver.answerDialog("accept");
    stage.note(`The alert ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(dialog.text)} was closed.`);
}


/***/ }),

/***/ 45194:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bx: () => (/* binding */ baseOf),
/* harmony export */   kZ: () => (/* binding */ changeTab),
/* harmony export */   mH: () => (/* binding */ goTo),
/* harmony export */   mN: () => (/* binding */ browserOf),
/* harmony export */   oo: () => (/* binding */ navigate),
/* harmony export */   wj: () => (/* binding */ ensureStarted)
/* harmony export */ });
/* harmony import */ var _locate_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71942);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85109);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33839);
/* harmony import */ var _poll_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60208);
/* harmony import */ var _turn_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75114);
/* harmony import */ var _use_element_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60255);






/** A web scenario starts at `url`, unless its first step goes somewhere itself. */
async function ensureStarted(stage, step) {
    if (stage.started || (step.kind === "remember" && step.what === "literal"))
        return;
    stage.started = true;
    const opensPage = step.kind === "tab" && step.url !== undefined && !stage.settings.url;
    if (opensPage || (step.kind === "goto" && addressOf(stage, step) !== undefined))
        return;
    await stage.driver.open(startUrl(stage));
}
async function goTo(turn) {
    const { stage, step } = turn;
    const address = addressOf(stage, step, (template) => turn.scope.evaluate(template).text);
    if (address !== undefined)
        return leave(stage, () => stage.driver.open(address));
    // On a device, that brings the app forward.
    if (step.page === undefined)
        return stage.act(() => stage.driver.open(""));
    const name = { text: step.page, quoted: false };
    const roles = stage.driver.browsing ? ["link", "tab", "menuitem"] : ["tab", "button", "item"];
    const query = { anyOf: roles.map((role) => ({ name, role })) };
    await (0,_use_element_js__WEBPACK_IMPORTED_MODULE_5__/* .useElement */ .iQ)(stage, (0,_turn_js__WEBPACK_IMPORTED_MODULE_4__/* .seek */ .j)(turn, query, "click"), () => ({ kind: "click" })).catch((error) => {
        const hint = 'Give its address, or name it under "pages" in haiku.config.yaml.';
        if (error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .StepFailure */ .p)
            error.problem.hint ??= hint;
        throw error;
    });
}
function navigate({ stage, step }) {
    const { driver } = stage;
    const isRestart = step.kind === "relaunch" && driver.browsing;
    return leave(stage, () => (isRestart ? driver.open(startUrl(stage)) : driver.navigate(step.kind)));
}
async function changeTab({ stage, step }) {
    const browsing = browserOf(stage);
    if (step.action === "open") {
        const url = step.url === undefined ? undefined : (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveAddress */ .tG)(step.url, baseOf(stage));
        return stage.act(() => browsing.openTab(url));
    }
    const tab = await (0,_poll_js__WEBPACK_IMPORTED_MODULE_3__/* .poll */ .wt)(stage, {}, async () => {
        const tabs = await browsing.tabs();
        const [chosen, ...rivals] = chooseTabs(tabs, step);
        if (chosen && rivals.length === 0)
            return { done: chosen };
        const actual = tabs.map(({ title, url }, index) => `${index + 1}: "${title}" at ${url}`).join("\n");
        return () => ({ message: chosen ? "Several tabs fit." : "No such tab is open.", actual });
    });
    await stage.act(() => (step.action === "close" ? tab.close() : tab.activate()));
}
function browserOf({ driver }) {
    return driver.browsing ?? (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .f)("This step is only for web specs.");
}
/** Leaving a page cuts short what it is doing, such as the request that saves a form. */
async function leave(stage, go) {
    if (stage.view && stage.driver.browsing)
        await (0,_poll_js__WEBPACK_IMPORTED_MODULE_3__/* .lookWhenReady */ .XD)(stage);
    await stage.act(go);
    stage.before = undefined;
}
function addressOf(stage, { url, page }, fill = (text) => text) {
    const configured = page === undefined ? undefined : (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .findPage */ .zV)(page, stage.settings.pages);
    const written = url ?? (configured && fill(configured));
    if (!stage.driver.browsing)
        return written;
    if (written !== undefined)
        return (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveAddress */ .tG)(written, baseOf(stage));
    if (page === undefined)
        return startUrl(stage);
    return (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isHome */ .qN)(page) ? (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveAddress */ .tG)("/", baseOf(stage)) : undefined;
}
/** With no `url`, an address is relative to the page that is open. */
function baseOf({ settings, driver }) {
    const current = driver.browsing?.url();
    return settings.url ?? (current?.startsWith("about:") ? undefined : current);
}
function startUrl({ settings }) {
    if (settings.url)
        return settings.url;
    throw (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .missingUrl */ .eY)("There is no url at which to start this scenario.");
}
function chooseTabs(tabs, { action, which }) {
    const others = tabs.filter(({ current }) => !current);
    if (which === undefined)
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
    const titled = tabs.filter(({ title }) => (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesText */ .Fm)(title, which, "equals"));
    return titled.length > 0 ? titled : tabs.filter(({ title, url }) => (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesText */ .Fm)(`${title} ${url}`, which));
}


/***/ }),

/***/ 41115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ findOption),
/* harmony export */   Ix: () => (/* binding */ chooseNatively),
/* harmony export */   eO: () => (/* binding */ findOffer)
/* harmony export */ });
/* unused harmony exports bestFits, nativeFits */
/* harmony import */ var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
/* harmony import */ var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
/* harmony import */ var _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56653);
/* harmony import */ var _locate_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71942);
/* harmony import */ var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28304);





const OPTION_ROLES = new Set(["option", "menuitem", "menuitemradio", "menuitemcheckbox", "treeitem"]);
/** The closest fits: the very text, then that in any case, then what only adds detail to it. */
function bestFits(items, choice, textsOf) {
    const { value, position = 1 } = choice;
    if (value === undefined)
        return items.filter((item) => item === items.at(position > 0 ? position - 1 : position));
    const tiers = [
        (item) => (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesText */ .Fm)(textsOf(item)[0] ?? "", { text: value, quoted: true }, "equals"),
        (item) => textsOf(item).some((text) => (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesText */ .Fm)(text, { text: value, quoted: false }, "equals")),
        (item) => addsOnlyDetail(textsOf(item)[0] ?? "", value),
    ];
    return tiers.map((fits) => items.filter(fits)).find((found) => found.length > 0) ?? [];
}
/** An option that is not there yet is passed on as it is, and the driver waits for it. */
function chooseNatively(dropdown, choice) {
    const labels = new Set(nativeFits(dropdown, choice).map(({ label }) => label));
    const [only] = labels;
    const label = labels.size === 1 && only !== undefined ? only : (choice.value ?? `option ${choice.position}`);
    return { kind: "choose", labels: [label], add: choice.add };
}
function nativeFits({ options = [] }, choice) {
    // "Choose one…" is not the first option.
    const real = choice.value === undefined ? options.filter(({ value }, index) => index > 0 || value !== "") : options;
    return bestFits(real, choice, ({ label, value }) => [label, value]);
}
/** Among what a dropdown holds or has brought up. `closed` is the screen before it was opened. */
function findOption(choice, dropdown, closed, tree) {
    const index = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .q)(tree);
    const own = index.byRef(dropdown.ref);
    const showing = index.elements.filter((node) => (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(node) && node !== own);
    const isInside = (node) => own !== undefined && index.contains(own, node);
    const isNew = (node) => !(0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .q)(closed).byRef(node.ref)?.visible;
    const options = showing.filter((node) => OPTION_ROLES.has(node.role));
    const others = showing.filter((node) => isNew(node) && node.role !== "status" && node.value === undefined);
    const pools = [
        showing.filter((node) => isInside(node) && (OPTION_ROLES.has(node.role) || (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isToggle */ .H9)(node))),
        options.filter(isNew),
        dropdown.expanded || dropdown.focused ? options : [],
        others.filter((node) => node.role === "listitem" || (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isControl */ .c0)(node) || node.clickable),
        choice.value === undefined ? [] : others,
    ];
    const labelOf = (node) => node.name || node.label || (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visibleText */ .Q6)(node);
    for (const pool of pools) {
        const fits = bestFits(choice.value === undefined ? innermost(pool, tree) : pool, choice, (node) => [labelOf(node)]);
        const nodes = innermost(fits, tree);
        if (nodes.length === 1 && nodes[0])
            return { outcome: "one", node: nodes[0] };
        if (nodes.length === 0)
            continue;
        const message = `Several options fit: ${nodes.slice(0, 5).map(_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .summarise */ .fS).join("; ")}.`;
        return { outcome: "several", nodes, message, wordings: [] };
    }
    const wanted = choice.value === undefined ? `number ${choice.position}` : (0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(choice.value);
    const nearest = pools.find((pool) => pool.length > 0)?.slice(0, 8) ?? [];
    return { outcome: "none", nearest, message: `The ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .summarise */ .fS)(dropdown)} has no option ${wanted}.` };
}
/** For `Select "Large"` with no dropdown named: an element of that name, or the dropdown that offers it. */
function findOffer(query, choice, tree) {
    const found = (0,_locate_find_js__WEBPACK_IMPORTED_MODULE_0__/* .find */ .I6)(query, tree, "pick");
    const named = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
    const dropdowns = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .q)(tree).elements.filter((node) => (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(node) && node.options);
    const offers = dropdowns.flatMap((node) => nativeFits(node, choice).map(({ label, value }) => ({ node, label, value })));
    const best = choice.value === undefined ? offers : bestFits(offers, choice, ({ label, value }) => [label, value]);
    const offering = [...new Set(best.map(({ node }) => node))];
    const choosable = named.filter((node) => (0,_locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isToggle */ .H9)(node) || OPTION_ROLES.has(node.role));
    const nodes = [...offering, ...choosable];
    if (offering.length === 0)
        return found;
    if (nodes.length === 1 && nodes[0])
        return { outcome: "one", node: nodes[0] };
    const message = `That could be chosen in ${nodes.length} places: ${nodes.map(_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .summarise */ .fS).join("; ")}.`;
    return { outcome: "several", nodes, message, wordings: [] };
}
/** "Large ($5)", "Paris, France" and "10 per page" add detail. "West Virginia" and "Guinea-Bissau" are other places. */
function addsOnlyDetail(label, value) {
    if (!(0,_locate_text_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesText */ .Fm)(label, { text: value, quoted: false }))
        return false;
    const [before = "", ...rest] = (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_3__/* .normalise */ .j7)(label).toLowerCase().split((0,_locate_text_js__WEBPACK_IMPORTED_MODULE_3__/* .normalise */ .j7)(value).toLowerCase());
    const after = rest.join(value);
    const runsOn = /^[ -]?\p{L}/u.test(after) && !/^ \S+@/.test(after) && !/\d$/.test(value);
    return !/\p{L}[ -]?$/u.test(before) && !runsOn;
}
function innermost(nodes, tree) {
    const index = (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .q)(tree);
    return nodes.filter((node, at) => !index.contains(node, nodes[at + 1] ?? tree.root) || node === tree.root);
}


/***/ }),

/***/ 58246:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _3: () => (/* binding */ evaluate),
/* harmony export */   j3: () => (/* binding */ runScript),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   wG: () => (/* binding */ takeScreenshot)
/* harmony export */ });
/* harmony import */ var _locate_captions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38418);
/* harmony import */ var _locate_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2266);
/* harmony import */ var _locate_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56653);
/* harmony import */ var _checks_reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83527);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33839);
/* harmony import */ var _poll_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60208);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60037);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10118);
/* harmony import */ var _use_element_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(60255);
/* harmony import */ var _navigate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(45194);










async function remember({ stage, step, action, scope }) {
    const { name, what, target } = step;
    if (what === "literal") {
        scope.remembered.set(name, scope.evaluate((action.step.kind === "remember" && action.step.value) || ""));
        return;
    }
    const read = await (0,_poll_js__WEBPACK_IMPORTED_MODULE_5__/* .poll */ .wt)(stage, { selectors: target ? (0,_locate_find_js__WEBPACK_IMPORTED_MODULE_1__/* .selectorsOf */ .Yv)(target) : [] }, (moment) => {
        const { tree, activity } = moment;
        if ((0,_poll_js__WEBPACK_IMPORTED_MODULE_5__/* .isCatchingUp */ .$f)(moment))
            return _poll_js__WEBPACK_IMPORTED_MODULE_5__/* .notYet */ .y8;
        if (activity.unreachable)
            return () => (0,_use_element_js__WEBPACK_IMPORTED_MODULE_8__/* .withCircumstances */ .zx)(stage, (0,_poll_js__WEBPACK_IMPORTED_MODULE_5__/* .notYet */ .y8)(), moment);
        if (what === "url" || what === "title")
            return { done: tree[what] ?? "" };
        if (!target)
            return (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fail */ .f)("This step does not say what to remember.");
        if (what === "count")
            return { done: `${(0,_locate_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findAll */ .JW)(target, tree).length}` };
        const outcome = what === "list" ? readList(target, tree) : readValue(stage, what, target, tree);
        return "done" in outcome ? outcome : async () => (0,_use_element_js__WEBPACK_IMPORTED_MODULE_8__/* .withCircumstances */ .zx)(stage, await outcome(), moment);
    });
    const list = Array.isArray(read) ? read : undefined;
    scope.remembered.set(name, { text: list?.join(", ") ?? `${read}`, list, sources: [] });
}
async function runScript(turn) {
    const { stage, step } = turn;
    await (0,_poll_js__WEBPACK_IMPORTED_MODULE_5__/* .lookWhenReady */ .XD)(stage);
    const value = await stage.act(() => evaluate(turn, step.code), { opens: true });
    if (value === false)
        (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fail */ .f)("The JavaScript gave false.");
}
/** Runs code with the variables that it names, and remembers those that it sets. */
async function evaluate({ stage, scope }, code) {
    const { read, set } = (0,_templates_js__WEBPACK_IMPORTED_MODULE_7__/* .variablesInCode */ .Il)(code);
    const given = Object.fromEntries([...read, ...set].flatMap((name) => {
        const value = scope.find(name);
        return value ? [[name, value.text]] : [];
    }));
    const outcome = await (0,_navigate_js__WEBPACK_IMPORTED_MODULE_9__/* .browserOf */ .mN)(stage).evaluate(code, given);
    if ("threw" in outcome)
        return (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fail */ .f)(`The JavaScript threw: ${outcome.threw}`);
    for (const [name, text] of Object.entries(outcome.vars)) {
        if (text !== given[name])
            scope.remembered.set(name, { text, sources: read });
    }
    return outcome.value;
}
async function takeScreenshot({ stage, step }) {
    await (0,_poll_js__WEBPACK_IMPORTED_MODULE_5__/* .lookWhenReady */ .XD)(stage);
    const content = await stage.driver.screenshot();
    const name = step.name?.replace(/\.png$/i, "") ?? `line-${stage.report.line}`;
    const kept = stage.options.keep?.({ kind: "screenshot", extension: "png", content }, name);
    if (kept)
        stage.report.attachments = [...(stage.report.attachments ?? []), kept];
}
function readList(target, tree) {
    const items = (0,_checks_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(target, tree);
    return items.length > 0 ? { done: items } : () => ({ message: `There is no ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .summariseQuery */ .L3)(target)} to remember.` });
}
function readValue(stage, what, target, tree) {
    const found = (0,_checks_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .findReadable */ .Kv)(target, tree);
    if (found.outcome !== "one")
        return () => (0,_resolve_js__WEBPACK_IMPORTED_MODULE_6__/* .explainMiss */ .g)(found, target);
    const content = (0,_locate_captions_js__WEBPACK_IMPORTED_MODULE_0__/* .afterCaption */ .f)((0,_checks_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .contentOf */ .$E)(found.node), target.name) ?? (0,_checks_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .contentOf */ .$E)(found.node);
    const text = `${(what === "text" ? content : what === "number" ? (0,_checks_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .numberIn */ .Po)(content) : (0,_checks_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .stateOf */ .L4)(found.node)) ?? ""}`;
    // Nothing is in every page, so a later check against it would pass whatever happened.
    if (!text)
        return () => ({ message: `The ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .summarise */ .fS)(found.node)} has no ${what} to remember.` });
    stage.mention(target, found.node);
    return { done: text };
}


/***/ }),

/***/ 75114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ seek)
/* harmony export */ });
/* harmony import */ var _pronouns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55581);

/** The element in one of the step's slots. */
function seek({ action, scope }, query, intent, slot = "target") {
    const { step } = action;
    const slots = step;
    const named = slot === "option" && step.kind === "select" && step.value !== undefined;
    const written = named ? { name: { text: step.value ?? "", quoted: true } } : slots[slot];
    if (typeof written !== "object" || (0,_pronouns_js__WEBPACK_IMPORTED_MODULE_0__/* .pronounsIn */ .mN)(written).length > 0)
        return { query, intent };
    return { query, intent, home: { action, slot, written, values: () => scope.knownValues() } };
}


/***/ }),

/***/ 60255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iQ: () => (/* binding */ useElement),
/* harmony export */   y9: () => (/* binding */ perform),
/* harmony export */   zx: () => (/* binding */ withCircumstances)
/* harmony export */ });
/* harmony import */ var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
/* harmony import */ var _locate_modal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47620);
/* harmony import */ var _locate_summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56653);
/* harmony import */ var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28304);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33839);
/* harmony import */ var _overlays_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45888);
/* harmony import */ var _poll_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60208);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60037);









const OBSTACLES = {
    stale: "keeps being replaced",
    moving: "does not stop moving",
    disabled: "is disabled",
    readonly: "is read-only",
    unreachable: "cannot be brought into view",
    covered: "is covered",
};
const OPENERS = ["click", "dblclick", "rightclick", "longpress", "press", "choose"];
/** `more` are further selectors that the plan needs answered in the same look. */
async function useElement(stage, sought, plan, more = []) {
    const overlays = new _overlays_js__WEBPACK_IMPORTED_MODULE_5__/* .Overlays */ .aG(stage);
    const selectors = [...(0,_locate_find_js__WEBPACK_IMPORTED_MODULE_0__/* .selectorsOf */ .Yv)(sought.query), ...more];
    let waitedOut = false;
    const attempt = async (moment) => {
        const { tree } = moment;
        const found = (0,_resolve_js__WEBPACK_IMPORTED_MODULE_7__/* .resolve */ .h)(stage, sought, tree, waitedOut || moment.last);
        if (!found.node) {
            await overlays.clear(found.blockedBy, moment);
            return () => explainAbsence(stage, found, moment, overlays.hint);
        }
        // A fallback or a heal comes only as time runs out, and then gets a time of its own to be ready in.
        if (moment.last && !waitedOut && !(0,_resolve_js__WEBPACK_IMPORTED_MODULE_7__/* .resolve */ .h)(stage, sought, tree, false).node)
            return { done: undefined };
        const { node } = found;
        if (isStale(stage, sought, node, moment))
            return _poll_js__WEBPACK_IMPORTED_MODULE_6__/* .notYet */ .y8;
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
            (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fail */ .f)(`The ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .summarise */ .fS)(node)} ${outcome.reason}`);
        if (outcome.outcome === "lacking") {
            const { wanted, offered } = outcome;
            const message = `The ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .summarise */ .fS)(node)} has no one option "${wanted}" that can be chosen.`;
            return () => ({ message, expected: wanted, actual: offered.slice(0, 20).join(", ") });
        }
        const cover = outcome.outcome === "covered" ? outcome : undefined;
        const layer = cover?.overlay === undefined ? undefined : (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__/* .indexOf */ .q)(tree).byRef(cover.overlay);
        if (cover)
            await overlays.clear((0,_locate_modal_js__WEBPACK_IMPORTED_MODULE_8__/* .modalOver */ .Q)(node, (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__/* .indexOf */ .q)(tree)) ?? layer, moment);
        const obstacle = `${OBSTACLES[outcome.outcome]}${cover?.by ? ` by ${cover.by}` : ""}`;
        const hint = outcome.outcome === "readonly" ? "If it opens a picker, click it and then click the value." : undefined;
        return () => ({ message: `The ${(0,_locate_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .summarise */ .fS)(node)} is there, but it ${obstacle}.`, hint: overlays.hint ?? hint });
    };
    for (;; waitedOut = true) {
        const used = await (0,_poll_js__WEBPACK_IMPORTED_MODULE_6__/* .poll */ .wt)(stage, { selectors }, attempt);
        if (!used)
            continue;
        stage.acted.set(JSON.stringify(sought.query), used.node.ref);
        return used;
    }
}
function perform(stage, node, action) {
    return stage.act(() => stage.driver.perform(node, action), { opens: OPENERS.includes(action.kind) });
}
/** What was there before the last action may be about to be replaced. What that action brought up is ready. */
function isStale(stage, { query }, node, moment) {
    if (!(0,_poll_js__WEBPACK_IMPORTED_MODULE_6__/* .isCatchingUp */ .$f)(moment))
        return false;
    const { level } = moment.activity;
    if (level === "loading" || query.ordinal !== undefined)
        return true;
    if (level === "stirring")
        return false;
    const { before } = stage;
    return before?.root.ref !== moment.tree.root.ref || (0,_locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__/* .indexOf */ .q)(before).byRef(node.ref)?.visible === true;
}
async function explainAbsence(stage, found, moment, hint) {
    stage.report.unresolved = true;
    const problem = await found.explain();
    return withCircumstances(stage, { ...problem, hint: hint ?? problem.hint }, moment);
}
/** Adds what else may account for a failure. If the app cannot be reached, it is an error instead. */
async function withCircumstances(stage, problem, { activity, tree, elapsedMs }) {
    if (activity.unreachable) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("app", `The app cannot be reached: ${activity.doubt}.`, {
            hint: "Check that it is running, and that it has not crashed.",
            cause: new _failure_js__WEBPACK_IMPORTED_MODULE_4__/* .StepFailure */ .p(problem),
        });
    }
    const tabs = (await stage.driver.browsing?.tabs()) ?? [];
    const unseen = tabs.some(({ lastUsed }) => lastUsed === 0);
    const log = [
        `Waited ${(elapsedMs / 1000).toFixed(1)} s${tree.url ? ` at ${tree.url}` : ""}.`,
        ...[activity.doubt, activity.level !== "stirring" && activity.reason].flatMap((x) => x ? [`Meanwhile ${x}.`] : []),
        ...(problem.log ?? []),
    ];
    const tabHint = unseen ? 'Another tab is open. To go on there, write "Switch to the new tab."' : undefined;
    return { ...problem, hint: problem.hint ?? tabHint, log };
}


/***/ })

};
