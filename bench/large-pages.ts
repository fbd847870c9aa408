/** Two pages of 10,000 elements. */

const record = (n: number): string =>
  `<tr class="record"><td><input type="checkbox"></td><td><a href="/books/${n}">Book ${n}</a></td><td><span class="price">$${n}.00</span></td><td><button><span>Delete</span></button></td></tr>`;
const TABLE = `<!doctype html><h1>Books</h1><table>${Array.from({ length: 1000 }, (_, n) => record(n)).join("")}</table>
  <form><label>Email address <input type="email"></label><button>Save</button></form>`;

const card = (n: number): string =>
  `<div class="col"><div class="card"><div class="card-body"><h3>Book ${n}</h3><p>By <em>someone</em></p><ul><li>New</li></ul></div><div><button>Buy</button></div></div></div>`;
const CARDS = `<!doctype html><h1>Shop</h1><button>Check out</button><div>${Array.from({ length: 1000 }, (_, n) => card(n)).join("")}</div>`;

export const LARGE_PAGES = { "/table": TABLE, "/cards": CARDS };
