// Draws what the server sends, and turns buttons, forms and dropped files into messages.

import { go, show, view } from "./address.js";
import { events, send, state, tell, upload } from "./connection.js";
import { flushMove } from "./dragging.js";
import { finish } from "./fields.js";
import { morph } from "./morph.js";
import "./readings.js";

const element = (id) => document.getElementById(id);
let revealed = "";

function ask(message) {
  finish();
  flushMove();
  send(message);
}

// A link may name a field to put the cursor in, or a line of the YAML.
function reveal() {
  if (revealed === location.hash || state.answered < state.sent) return;
  revealed = location.hash;
  const { field, line } = view();
  const wanted = field && element(`field${field}`);
  for (let group = wanted?.closest?.("details"); group; group = group.parentElement.closest("details")) group.open = true;
  wanted?.focus?.();
  wanted?.select?.();
  document.querySelector(".working")?.previousElementSibling.scrollIntoView({ block: "nearest" });
  const editor = element("yaml");
  if (!editor) return;
  const index = Number(line ?? editor.dataset.line) - 1;
  if (index < 0) return;
  if (line) {
    const start = editor.value.split("\n").slice(0, index).join("\n").length + Math.min(index, 1);
    editor.focus({ preventScroll: true });
    editor.setSelectionRange(start, start);
  }
  element("editor").scrollTop = (element("gutter").children[index]?.offsetTop ?? 0) - 60;
}

events.addEventListener("open", () => {
  const first = document.body.dataset.first;
  if (first && !location.hash) go({ project: first, view: "line" }, { replace: true });
  else show();
});

events.addEventListener("page", ({ detail }) => {
  morph(element("app"), detail.html);
  document.title = element("frame").dataset.title;
});

events.addEventListener("drawn", ({ detail }) => {
  for (const reply of detail.replies) {
    if (reply.notice) tell(reply.notice, reply.is_fault);
    if (reply.go) go(reply.go);
  }
  reveal();
});

events.addEventListener("lost", () => {
  element("lost").hidden = false;
  element("app").inert = true;
  element("notices").replaceChildren();
  const links = [...document.querySelectorAll(".draft")].map(({ dataset }) =>
    Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(new Blob([dataset.text], { type: "application/yaml" })),
      download: dataset.name,
      textContent: `Download ${dataset.name} as edited`,
    }),
  );
  element("rescue").replaceChildren(...links);
});

document.addEventListener("click", ({ target }) => {
  const control = target.closest("button[data-do], input[data-do]");
  if (control) ask({ ...control.dataset });
  const part = target.closest("[data-href]");
  if (part) location.hash = part.dataset.href;
  if (target.closest("a")?.hash === location.hash) {
    revealed = "";
    reveal();
  }
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  if (form.querySelector("[type=file]")) {
    finish();
    upload(form);
    return;
  }
  ask({ ...form.dataset, ...Object.fromEntries(new FormData(form)) });
  if (form.dataset.do === "add") form.reset();
});

document.addEventListener("change", ({ target }) => {
  if ("submits" in target.dataset && target.form.querySelector("[type=file]").files.length) target.form.requestSubmit();
});

document.addEventListener("keydown", (event) => {
  if (event.target.dataset.href && (event.key === "Enter" || event.key === " ")) {
    event.preventDefault();
    location.hash = event.target.dataset.href;
    if (event.target.classList.contains("chosen")) element("inspector").querySelector("input, select")?.focus();
  }
  const command = { s: "save", y: "redo", z: event.shiftKey ? "redo" : "undo" }[event.key?.toLowerCase()];
  const hasOwnUndo = event.target.matches("input:not([data-steps], [type=checkbox])") && command !== "save";
  if (command && (event.ctrlKey || event.metaKey) && !event.altKey && !hasOwnUndo && element("save")) {
    event.preventDefault();
    ask({ do: command });
  }
});

// A file may be dropped anywhere. A PDF is verified, and anything else is taken for a workbook.
document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
document.addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  const { files } = event.dataTransfer;
  if (!files.length || event.target.matches("[type=file]")) return;
  event.preventDefault();
  const isDossier = /\.pdf$/i.test(files[0].name) || view().view === "verify";
  const [command, name] = isDossier ? ["verify", "dossier"] : ["bring_workbook", "workbook"];
  const form = document.querySelector(`form[data-do=${command}]`) ?? document.createElement("form");
  form.dataset.do = command;
  const field = form.elements[name] ?? form.appendChild(Object.assign(document.createElement("input"), { type: "file", name }));
  field.files = files;
  upload(form);
});
