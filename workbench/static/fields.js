// Typing into forms, grids and the YAML. What is typed is sent after a pause, and at once on leaving.

import { go, view } from "./address.js";
import { events, markStale, send, state } from "./connection.js";

const PAUSE = 350;
let typing = null; // the field in hand, which the server's text must not replace
let timer = null;
let othersRevision = 0;

// A field that sets a part of the view. It may make others meaningless, as a sheet does its columns.
function choose({ dataset, value }) {
  const kept = Object.entries(view()).filter(([name]) => !dataset.forgets || !new RegExp(dataset.forgets).test(name));
  go({ ...Object.fromEntries(kept), [dataset.view]: value }, { replace: true });
}

export function flush() {
  if (timer === null) return;
  clearTimeout(timer);
  timer = null;
  state.isTyping = false;
  const { field, gesture, seen } = typing;
  if (field.dataset.view) choose(field);
  else if (field.id === "yaml") {
    const sent = { before: field.before, number: send({ do: "retype", before: field.before, text: field.value, gesture }) };
    field.unanswered = [...(field.unanswered ?? []), sent];
    field.before = field.value;
  } else send({ do: "enter", steps: field.dataset.steps, value: field.value, gesture, seen });
  markStale();
}

export function finish() {
  flush();
  typing = null;
}

function showValues() {
  const isCurrent = state.answered >= state.sent;
  for (const field of document.querySelectorAll("[data-value]")) {
    if (field.isRefused) field.classList.add("refused");
    else if (field !== typing?.field && (isCurrent || field.before === undefined)) showValue(field);
  }
}

// `before` is the text that the server is known to have had for this field.
function showValue(field) {
  const caret = field.selectionStart;
  field.before = field.dataset.value;
  if (field.type === "checkbox") field.checked = field.before === "true";
  else if (field.value !== field.before) {
    field.value = field.before;
    if (field.id === "yaml") field.setSelectionRange(caret, caret);
  }
}

document.addEventListener("input", ({ target: field }) => {
  if (field.dataset.value === undefined || field.type === "checkbox") return;
  if (typing?.field !== field) {
    finish();
    typing = { field, gesture: crypto.randomUUID() };
  }
  if (timer === null) typing.seen = state.revision;
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE);
  state.isTyping = !field.dataset.view;
  if (field.tagName === "SELECT") finish();
  markStale();
});

document.addEventListener("focusout", ({ target }) => {
  if (target !== typing?.field) return;
  finish();
  showValues();
});

document.addEventListener("keydown", (event) => {
  const field = event.target;
  if (field.id === "yaml" && event.key === "Escape" && field.isRefused) {
    field.isRefused = false;
    field.classList.remove("refused");
    finish();
    showValues();
  }
  if (field.tagName !== "INPUT" || !field.dataset.steps || event.isComposing) return;
  if (event.key === "Enter") {
    finish();
    showValues();
  }
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  const cell = field.closest("[data-grid] td");
  if (step && cell) {
    const rows = [...cell.closest("table").querySelectorAll("[data-row]")];
    const next = rows[rows.indexOf(cell.parentElement) + step]?.cells[cell.cellIndex].firstElementChild;
    next?.focus();
    next?.select?.();
    event.preventDefault();
  }
});

// Where no rows can be added, the cells go to the fields that are there: down a form, or across a grid.
function fieldsFrom(field) {
  const row = field.closest(".field, [data-row]");
  const rows = [...row.parentElement.children].filter((each) => each.matches(".field, [data-row]"));
  const controls = (each) => [...each.querySelectorAll("[data-value]")].map((control) => control.dataset.steps);
  return rows.slice(rows.indexOf(row)).map((each) => controls(each).slice(controls(row).indexOf(field.dataset.steps)));
}

document.addEventListener("paste", (event) => {
  const field = document.activeElement;
  const block = event.clipboardData.getData("text/plain");
  if (!field.dataset.key || !/[\t\n]/.test(block.replace(/[\r\n]+$/, ""))) return;
  event.preventDefault();
  finish();
  const cell = field.closest("td");
  const grid = cell?.closest("table").dataset;
  if (!grid?.grid) return send({ do: "fill", fields: fieldsFrom(field), block });
  const columns = JSON.parse(grid.columns).slice(cell.cellIndex - 1);
  send({ do: "paste", steps: grid.grid, row: Number(cell.parentElement.dataset.row), columns, block });
});

// Typing that the server refused stays in the editor, and counts from the last text that was taken.
function noteRefusals(replies) {
  const editor = document.getElementById("yaml");
  if (!editor?.unanswered?.some((sent) => sent.number <= state.answered)) return;
  const refused = editor.unanswered.find((sent) => replies.some((reply) => reply.refused === sent.number));
  editor.unanswered = editor.unanswered.filter((sent) => sent.number > state.answered);
  editor.isRefused = Boolean(refused);
  if (refused) editor.before = refused.before;
}

events.addEventListener("drawn", ({ detail }) => {
  noteRefusals(detail.replies);
  const isOvertaken = detail.others_revision !== othersRevision || detail.replies.some((reply) => reply.refused);
  if (isOvertaken && timer === null) typing = null;
  othersRevision = detail.others_revision;
  showValues();
});
events.addEventListener("leaving", flush);
addEventListener("beforeunload", flush);
