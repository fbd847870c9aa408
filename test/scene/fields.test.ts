import { testVerdicts } from "./verdicts.js";

const BOX = "position: relative; display: flex; width: 240px; border: 1px solid";
const CLEAR = 'role="combobox" aria-expanded="false" style="position: absolute; inset: 0; opacity: 0"';

testVerdicts({
  "a choice drawn under a clear input": [
    `<label for="a">Paper</label><div style="${BOX}"><span>Ruled</span><input id="a" ${CLEAR}></div>
     <label for="b">Ink</label><div style="${BOX}"><span style="color: #aaa">Choose an ink</span><input id="b" ${CLEAR}></div>`,
    {
      '"Ruled" is selected in the Paper dropdown': true,
      "the Paper dropdown is empty": false,
      "the Ink dropdown is empty": true,
      'the Paper dropdown has the option "Plain"': "unknown",
    },
  ],
  "tags before an input": [
    `<label for="a">Herbs</label><div style="${BOX}"><span>Dill <button>×</button></span><span>Sage <button>×</button></span><input id="a" role="combobox" style="border: 0; width: 20px"></div>`,
    { '"Sage" is selected in the Herbs dropdown': true, '"Mint" is selected in the Herbs dropdown': false },
  ],
  "a caption beside an empty autocomplete": [
    '<div>Town <input role="combobox"></div>',
    { "the Town field is empty": true },
  ],
  "a placeholder in a button": [
    '<button role="combobox" aria-label="Size" data-placeholder>Any size</button><div role="combobox" aria-label="Towns">Paris, Rome</div>',
    { "the Size dropdown is empty": true, '"Rome" is selected in the Towns dropdown': "unknown" },
  ],
  "a code editor with line numbers": [
    `<p>Script</p><div style="position: relative; height: 80px; display: flex; gap: 12px"><div><div>1</div><div>2</div></div><div><div>let a = 1</div><div>run(a)</div></div>
     <div style="position: absolute; width: 3px; height: 0; overflow: hidden"><textarea></textarea></div></div><input placeholder="Find">`,
    {
      'the value of the editor is "let a = 1 run(a)"': true,
      'the Script field contains "run(a)"': true,
      "the editor is empty": false,
    },
  ],
  "a code in boxes": [
    `<p>Gate code</p><div>${[4, 0, 7, 1].map((digit) => `<input maxlength="1" size="1" value="${digit}">`).join("")}</div>`,
    { 'the value of the "Gate code" field is "4071"': true, 'the value of the "Gate code" field is "4"': false },
  ],
  "an error that is close to two fields": [
    '<div><label>Town <input></label><div class="error">Too short</div></div><div><label>Street <input></label></div>',
    {
      'the Town field shows the error "Too short"': true,
      "the Street field has an error": false,
      "the Town field is invalid": true,
      "the Street field is valid": true,
    },
  ],
  "fields that the browser has refused": [
    '<form id="f"><label>Name <input required></label><label>Age <input required value="3"></label></form><form><label>Note <input required></label></form><script>f.requestSubmit()</script>',
    {
      "the Name field is invalid": true,
      "the Age field is invalid": false,
      "the Note field is invalid": false,
    },
  ],
  "states in prefixed classes and data attributes": [
    `<span class="pick-day pick-day--disabled">7</span> <span class="pick-day not-disabled">8</span> <div role="button" data-disabled>Send</div> <a href="/" style="cursor: not-allowed">Next</a>`,
    { '"7" is disabled': true, '"8" is disabled': false, '"Send" is disabled': true, '"Next" is enabled': false },
  ],
  "a tab whose item carries the state": [
    '<ul><li class="tab is-current"><a href="#a">Tea</a></li><li class="tab"><a href="#b">Jam</a></li></ul>',
    { 'the "Tea" tab is selected': true, 'the "Jam" tab is selected': false },
  ],
  "tabs that differ only in their paint": [
    '<div><button class="x1" style="background: #9cf">Tea</button><button class="x2">Jam</button><button class="x2">Oil</button></div>',
    { '"Tea" is selected': "unknown", '"Jam" is selected': false },
  ],
  "icons that have no label": [
    `<button><svg width="9" height="9"><use href="#icon-trash"/></svg></button> <button><span><i class="bi bi-pencil" style="display: block; width: 9px; height: 9px"></i></span></button>
     <button><span class="material-icons">settings</span></button>`,
    {
      "the delete icon is visible": true,
      "the edit button is visible": true,
      "the gear icon is visible": true,
      "the print icon is visible": false,
    },
  ],
});
