import { testVerdicts } from "./verdicts.js";

const STORY = "The ferry leaves at noon and calls at three islands before it turns for home. Dogs travel free.";

testVerdicts({
  "words that a box of fixed height cuts off": [
    `<p style="width: 150px; height: 36px; line-height: 18px; overflow: hidden">${STORY}</p>`,
    { '"The ferry leaves" is visible': true, '"Dogs travel free" is visible': false },
  ],
  "words that can be scrolled to": [
    `<p style="width: 150px; height: 36px; overflow: auto">${STORY}</p>`,
    { '"Dogs travel free" is visible': true },
  ],
  "the two sides of a card that has been turned": [
    `<style>.side { grid-area: 1 / 1; backface-visibility: hidden }</style>
     <div style="display: grid; transform-style: preserve-3d; transform: rotateX(180deg)"><p class="side">Question</p><p class="side" style="rotate: x 180deg">Answer</p></div>`,
    { '"Question" is visible': false, '"Answer" is visible': true },
  ],
  "a number that is grouped by spaces": [
    "<p>Solde: 12&nbsp;500&nbsp;kr</p><p>Room 4 200 guests</p>",
    {
      '"12 500 kr" is visible': true,
      '"500 kr" is visible': false,
      "the number in Solde is 12500": true,
      '"200 guests" is visible': true,
    },
  ],
  "characters that are spaced out for looks": [
    "<button>取 消</button><p>안녕 세상</p>",
    { 'the "取消" button is visible': true, '"取 消" is visible': true, '"안녕세상" is visible': false },
  ],
  "live regions that are no toasts": [
    '<span aria-live="polite">3 results</span><ul><li aria-live="polite"><a href="/a">Photos</a></ul><footer style="position: fixed; bottom: 0">All rights kept</footer>',
    { "a toast is shown": false },
  ],
  "a floating notice with no role": [
    '<div style="position: fixed; top: 8px"><div class="app-notice">Sent to print</div></div>',
    { "a toast is shown": true, 'a toast says "Sent to print"': true },
  ],
});
