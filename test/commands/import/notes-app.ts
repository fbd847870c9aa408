/** A small app with a sign-in, for the specs that imports give. */
import { onTestFinished } from "vitest";
import { serve } from "../../helpers/serve.js";

export const PASSWORD = "open-sesame-42";

const LOGIN = `<title>Sign in</title><h1>Sign in</h1>
<form onsubmit="event.preventDefault(); if (password.value === '${PASSWORD}') {
  document.cookie = 'who=' + email.value; location = '/notes' }">
<input id=email aria-label="Email Address"><input id=password type=password aria-label=Password>
<button type=submit>Log In</button></form>`;

const NOTES = `<title>Notes - Desk</title><h1>My notes</h1><h2><span>Pending</span> <span>Sort</span></h2>
<p id=who></p><a href=/help>Help</a>
<div id=tour>Welcome <button onclick="tour.remove()">Skip tour</button></div>
<input name=title placeholder="Note title" onkeydown="event.key === 'Enter' && save.click()">
<label><input type=checkbox value=home> Home</label><label><input type=checkbox value=urgent> Urgent</label>
<select id=folder aria-label=Folder><option>Inbox<option>Work</select>
<button id=colour aria-haspopup=listbox onclick="colours.hidden = false">Colour</button>
<ul id=colours role=listbox hidden onclick="hidden = true; say('Colour ' + event.target.textContent)">
<li role=option data-value="red c1">Red<li role=option data-value="blue c2">Blue</ul>
<button id=save>Save</button><button id=publish disabled>Publish</button>
<input type=file id=file aria-label=Attachment onchange="say('Got ' + files[0].name)">
<p id=cover ondblclick="say('Enlarged')" oncontextmenu="say('Menu'); return false" onmouseenter="tip.hidden = false">Cover</p>
<p id=tip hidden>A tip</p><input id=search aria-label=Search onfocus="say('Searching')">
<p role=status id=note></p><ul id=list></ul><p>Total <b id=total>0</b></p>
<script>
  const who = /who=([^;]+)/.exec(document.cookie)?.[1];
  if (who) document.querySelector("#who").textContent = "Hello " + who; else location = "/login";
  const say = (text) => (note.textContent = text);
  const notes = JSON.parse(localStorage.notes ?? "[]");
  const draw = () => {
    list.innerHTML = notes.map((text) => "<li class=note>" + text).join("");
    total.textContent = notes.length;
  };
  save.onclick = () => {
    const labels = [...document.querySelectorAll("input:checked")].map((box) => box.value);
    notes.push(document.querySelector("[name=title]").value);
    localStorage.notes = JSON.stringify(notes);
    say("Saved in " + folder.value + " as " + (labels.join("+") || "plain"));
    draw();
  };
  draw();
</script>`;

export async function startNotes() {
  const app = await serve({
    "/": LOGIN,
    "/login": LOGIN,
    "/notes": NOTES,
    "/help": "<title>Help</title><h1>Help</h1>",
  });
  onTestFinished(app.close);
  const plant = (right: string, wrong: string) => Object.assign(app.routes, { "/notes": NOTES.replace(right, wrong) });
  return { url: app.url, plant };
}
