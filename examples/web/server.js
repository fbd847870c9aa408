// A small bookshelf app with no dependencies. Each sign-in gets a shelf of its own.
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

const FILES = { "/": ["index.html", "text/html"], "/app.js": ["app.js", "text/javascript"] };
const shelves = new Map();

createServer(async (request, response) => {
  const reply = (status, body, headers) => response.writeHead(status, headers).end(JSON.stringify(body));
  const route = `${request.method} ${request.url}`;
  if (FILES[request.url]) {
    const [name, type] = FILES[request.url];
    const content = await readFile(new URL(`public/${name}`, import.meta.url));
    return response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(content);
  }
  if (route === "POST /api/session") {
    const { email, password } = await json(request);
    if (email !== "reader@example.com" || password !== "example-password") return reply(200, { signedIn: false });
    const session = randomUUID();
    shelves.set(session, [
      { title: "Dune", author: "Frank Herbert", read: true },
      { title: "Emma", author: "Jane Austen", read: false },
    ]);
    return reply(200, { signedIn: true, books: shelves.get(session) }, { "set-cookie": `session=${session}; Path=/` });
  }
  const session = /session=([\w-]+)/.exec(request.headers.cookie ?? "")?.[1];
  if (route === "PUT /api/books" && shelves.has(session)) shelves.set(session, await json(request));
  if (request.url === "/api/books") return reply(200, { signedIn: shelves.has(session), books: shelves.get(session) });
  return reply(404, {});
}).listen(Number(process.env.PORT ?? 4780), "127.0.0.1");
