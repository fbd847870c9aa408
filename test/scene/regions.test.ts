import { testVerdicts } from "./verdicts.js";

const RESET = "<style>body { margin: 0 }</style>";

testVerdicts({
  "a sidebar with no name at all": [
    `${RESET}<div style="display: flex"><div style="width: 200px; height: 100vh"><a href="/a">Inbox</a><p>Drafts</p></div><div style="flex: 1"><h1>Today</h1></div></div>`,
    {
      'the sidebar contains "Drafts"': true,
      'the sidebar contains "Today"': false,
      'the main content contains "Today"': true,
      'the main content contains "Drafts"': false,
    },
  ],
  "a sidebar of which only a part is named": [
    `${RESET}<div style="position: fixed; right: 0; width: 260px; height: 100%"><div class="sidebar-tools"><button>Cut</button></div><p>Layers</p></div><main style="margin-right: 260px">Canvas</main>`,
    {
      '"Layers" is visible in the sidebar': true,
      '"Canvas" is visible in the sidebar': false,
      'the "Cut" button in the sidebar is visible': true,
    },
  ],
  "a sidebar on each side": [
    `${RESET}<div style="display: flex; height: 100vh"><aside style="width: 200px">Files</aside><main style="flex: 1">Text</main><aside style="width: 200px">Notes</aside></div>`,
    {
      'the left sidebar contains "Notes"': false,
      'the right panel contains "Notes"': true,
      'the sidebar contains "Text"': false,
    },
  ],
  "a page with no sidebar": [
    '<h1>Shop</h1><div style="display: flex"><button>Buy</button><button>Keep</button></div>',
    { 'the sidebar contains "Sale"': "unknown", "the sidebar is visible": false },
  ],
  "a header beside the headers of cards": [
    `${RESET}<nav style="background: #222; color: #fff; padding: 12px">Acme <button>Sign out</button></nav><div class="card" style="width: 200px"><div class="card-header">Refunds</div>12</div>`,
    { 'the header contains "Sign out"': true, 'the header contains "Refunds"': false },
  ],
  "a panel whose name is on its title alone": [
    '<div style="width: 240px"><div id="filters-top"><b>Narrow</b> <button>Reset</button></div><div><label><input type="checkbox"> In stock</label></div></div>',
    { 'the filters panel contains "In stock"': "unknown", 'the filters panel contains "Narrow"': true },
  ],
  "a drawer that is only a dialog by its markup": [
    '<p>Catalogue</p><div role="dialog" style="position: fixed; inset: 0 0 0 auto; width: 300px; background: #fff">Basket</div>',
    { "the drawer is visible": true, 'the drawer contains "Basket"': true, 'the drawer contains "Catalogue"': false },
  ],
  "words laid over a section from outside it": [
    '<section style="height: 120px"><h2>Stock</h2></section><p style="position: absolute; top: 70px">Sold out</p>',
    { 'the "Stock" section contains "Sold out"': "unknown" },
  ],
  "a dialog over the page's own words": [
    '<p style="margin: 100px">Sold out</p><div role="dialog" style="position: fixed; inset: 50px; background: #fff8">Basket</div>',
    { 'the dialog contains "Sold out"': false },
  ],
  "boxes of two colours": [
    '<p style="background: #c9f7c9">Fed</p><p style="background: crimson">Starved</p>',
    {
      '"Fed" is shown on a green box': true,
      '"Fed" is shown on a red box': false,
      '"Fed" is shown on a blue box': "unknown",
    },
  ],
});
