// Moves a bearing by pointer or key. One move is under way at a time, and only the latest waits behind it.

import { holdRange } from "./address.js";
import { events, send, state } from "./connection.js";

const SLACK = 4; // pixels before a click becomes a drag
const ARROWS = { ArrowUp: ["offset", 1], ArrowDown: ["offset", -1], ArrowRight: ["at", 1], ArrowLeft: ["at", -1] };
let drag = null;
let stepping = null;
let waiting = null;
let underWay = 0;
let last = "";

function stepOf(part, key) {
  return Number(key === "at" ? part.dataset.stepAt : part.dataset.stepOffset);
}

function move({ part, key, gesture, seen }, distance) {
  if (waiting && waiting.gesture !== gesture) flushMove();
  if (last === `${gesture} ${distance}`) return;
  last = `${gesture} ${distance}`;
  waiting = { do: "move", bearing: Number(part.dataset.bearing), key, distance, gesture, seen };
  if (state.answered >= underWay) flushMove();
}

export function flushMove() {
  if (waiting) underWay = send(waiting);
  waiting = null;
}

function gestureOn(part, key) {
  return { part, key, gesture: crypto.randomUUID(), seen: state.revision, distance: 0 };
}

function endDrag() {
  if (drag?.key) {
    flushMove();
    holdRange("");
  }
  drag = null;
}

document.addEventListener("pointerdown", (event) => {
  const part = event.target.closest("[data-bearing]");
  if (!part || event.button !== 0) return;
  drag = { ...gestureOn(part, null), x: event.clientX, y: event.clientY, scales: { ...part.ownerSVGElement.dataset } };
  part.setPointerCapture(event.pointerId);
});

document.addEventListener("pointermove", (event) => {
  if (!drag) return;
  const [along, down] = [event.clientX - drag.x, event.clientY - drag.y];
  if (!drag.key) {
    if (Math.hypot(along, down) < SLACK) return;
    drag.key = Math.abs(along) > Math.abs(down) ? "at" : "offset";
    holdRange(drag.scales.range);
  }
  const metres = drag.key === "at" ? along / drag.scales.perMetre : down / drag.scales.perMillimetre / 1000;
  const step = stepOf(drag.part, drag.key);
  move(drag, Math.round(metres / step) * step);
});

document.addEventListener("pointerup", endDrag);
document.addEventListener("pointercancel", endDrag);

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && drag?.key) {
    move(drag, 0);
    endDrag();
  }
  const part = event.target.closest("[data-bearing]");
  if (!part || !(event.key in ARROWS) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const [key, sign] = ARROWS[event.key];
  if (stepping?.part !== part || stepping.key !== key) stepping = gestureOn(part, key);
  stepping.distance += sign * stepOf(part, key) * (event.shiftKey ? 10 : 1);
  move(stepping, stepping.distance);
});

// A key that is held down is one gesture. Each press is one of its own.
document.addEventListener("keyup", () => (stepping = null));
document.addEventListener("focusout", () => (stepping = null));
events.addEventListener("settled", () => state.answered >= underWay && flushMove());
addEventListener("beforeunload", flushMove);
