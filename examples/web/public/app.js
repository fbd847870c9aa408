const $ = (selector) => document.querySelector(selector);
let books = [];

async function call(method, path, body) {
  const state = await (await fetch(path, { method, body: JSON.stringify(body) })).json();
  books = state.books ?? [];
  $("#guest").hidden = state.signedIn;
  $("#shelf").hidden = !state.signedIn;
  $("tbody").replaceChildren(...books.map(renderBook));
  $("#tally").textContent = `${books.filter((book) => book.read).length} of ${books.length} read`;
  return state;
}

const save = (shelf) => call("PUT", "/api/books", shelf);

function renderBook(book) {
  const row = $("#book").content.firstElementChild.cloneNode(true);
  row.cells[1].textContent = book.title;
  row.cells[2].textContent = book.author;
  row.querySelector("input").checked = book.read;
  row.querySelector("input").onchange = () => save(books.map((b) => (b === book ? { ...b, read: !b.read } : b)));
  row.querySelector("button").onclick = () => save(books.filter((other) => other !== book));
  return row;
}

$("#sign-in").onsubmit = async (event) => {
  event.preventDefault();
  const { signedIn } = await call("POST", "/api/session", Object.fromEntries(new FormData(event.target)));
  $("#problem").textContent = signedIn ? "" : "Wrong email or password";
};

$("#add").onsubmit = (event) => {
  event.preventDefault();
  save([...books, { ...Object.fromEntries(new FormData(event.target)), read: false }]);
  event.target.reset();
};

call("GET", "/api/books");
