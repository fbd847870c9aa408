/** Custom dropdowns, trees and the browser's own validation, each with an untrue twin. */
import type { Case } from "./cases.js";
import { testTwins } from "./twins.js";

const FRUIT = JSON.stringify(["Apple", "Cherry", "Fig"]);
const TOWNS = `Array.from({ length: 80 }, (_, at) => "Town " + (at + 1))`;

/** Its list is at the end of the page, exists only while it is open, and draws only the rows in view. */
const dropdown = (options: string, isMultiple = false): string => `<span id="n">Pick</span>
  <div id="d" role="combobox" aria-labelledby="n" aria-expanded="false" tabindex="0" style="border: solid; width: 300px; height: 24px"></div>
  <p><button onclick="say('Sent ' + chosen.join('+'))">Send</button></p><script>
  const all = ${options}; let chosen = [], list;
  const close = () => { list?.remove(); list = undefined; d.ariaExpanded = "false" };
  const draw = () => {
    const first = Math.floor(list.scrollTop / 20);
    list.firstChild.replaceChildren(...all.slice(first, first + 6).map((name, at) => {
      const row = Object.assign(document.createElement("div"), { role: "option", textContent: name });
      row.style = "position: absolute; height: 20px; width: 100%; top: " + (first + at) * 20 + "px";
      row.ariaSelected = chosen.includes(name);
      row.onclick = () => {
        chosen = !${isMultiple} ? [name] : chosen.includes(name) ? chosen.filter((one) => one !== name) : [...chosen, name];
        d.innerHTML = chosen.map((one) => "<span class='tag' style='display: inline-block; margin: 2px 6px'>" + one + "</span>").join("");
        ${isMultiple} ? draw() : close();
      };
      return row;
    }));
  };
  d.onclick = () => {
    if (list) return close();
    list = Object.assign(document.createElement("div"), { role: "listbox", onscroll: draw, ariaMultiSelectable: ${isMultiple} });
    list.style = "position: absolute; background: white; border: solid; width: 300px; max-height: 100px; overflow: auto; top: " + d.getBoundingClientRect().bottom + "px";
    list.innerHTML = "<div style='position: relative; height: " + all.length * 20 + "px'></div>";
    document.body.append(list); d.ariaExpanded = "true"; draw();
  };
  onkeydown = ({ key }) => key === "Escape" && close();
</script>`;
const SIGN_UP = `<form onsubmit="say('Joined'); return false"><label>Nickname <input required></label>
  <label>Motto <input></label><button>Join</button></form>`;
/** A click on the name only selects. The arrow opens. */
const TREE = `<div role="tree"><div role="treeitem" id="i" aria-expanded="false"><span class="switcher" style="display: inline-block; width: 16px; height: 16px; background: grey; cursor: pointer"
  onclick="i.ariaExpanded = k.hidden; k.hidden = !k.hidden"></span><span>Drafts</span></div><div role="treeitem" id="k" hidden>Ode</div></div>`;
/** The old text stays until an animation inside a shadow root ends. */
const SLIDING = `<div id="h"><template shadowrootmode="open"><p>Menu</p></template></div>
  <button onclick="h.shadowRoot.firstChild.animate({ translate: ['0', '90px'] }, 500).onfinish = () => say('Sold out')">Order</button>`;

const TRUE: Record<string, Case> = {
  "the options of a closed dropdown": [
    dropdown(FRUIT),
    `Verify the Pick dropdown has the option "Fig". Verify the Pick dropdown does not have the option "Plum".
     Verify "Cherry" is not visible. Verify the Pick dropdown is empty.`,
  ],
  "an option that is not drawn until the list scrolls": [
    dropdown(TOWNS),
    `Select "Town 71" from Pick. Verify Pick is "Town 71". Select "Town 7" from Pick. Click Send. Verify "Sent Town 7" appears.`,
  ],
  "a list that stays open over the next control": [
    dropdown(FRUIT, true),
    `Select "Apple" and "Fig" from Pick. Verify the Pick dropdown contains "Fig". Click Send. Verify "Sent Apple+Fig" appears.`,
  ],
  "the browser's refusal of a form": [
    SIGN_UP,
    `Verify the Nickname field is not invalid. Click Join. Verify "Please fill out this field." appears.
     Verify the Nickname field is invalid. Verify the Motto field is not invalid.
     Type "Jo" into Nickname. Verify no error message is shown.`,
  ],
  "a tree that opens only by its arrow": [
    TREE,
    `Expand Drafts. Expand Drafts. Verify "Ode" is visible. Collapse Drafts. Verify "Ode" is not visible.`,
  ],
};

const UNTRUE: Record<string, Case> = {
  "the denial of an option in a closed dropdown": [
    dropdown(FRUIT),
    `Verify the Pick dropdown does not have the option "Fig".`,
    /Fig/,
  ],
  "the denial of an option that is not drawn": [
    dropdown(TOWNS),
    `Verify the Pick dropdown does not have the option "Town 30".`,
    /Town 30/,
  ],
  "an option that the list lacks": [dropdown(FRUIT), `Select "Plum" from Pick.`, /Plum/],
  "emptiness of a dropdown with a choice": [
    dropdown(FRUIT),
    `Select "Fig" from Pick. Verify the Pick dropdown is empty.`,
    /at Verify/,
  ],
  "no error, under the browser's bubble": [SIGN_UP, "Click Join. Verify no error message is shown.", /fill out/],
  "absence, before an animation in a shadow root ends": [
    SLIDING,
    `Click Order. Verify "Sold out" is not visible.`,
    /at Verify/,
  ],
};

testTwins({ true: TRUE, untrue: UNTRUE }, {});
