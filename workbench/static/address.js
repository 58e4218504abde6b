// The view lives in the address's fragment, so that reloading, links and the back button work.

import { announce, send } from "./connection.js";

let heldRange = "";

export function view() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

export function go(parts, { replace = false } = {}) {
  const address = `#${new URLSearchParams(Object.entries(parts).filter(([, value]) => value))}`;
  history[replace ? "replaceState" : "pushState"](null, "", address);
  show();
}

export function show() {
  announce("leaving");
  send({ do: "show", view: { ...view(), width: innerWidth, height: innerHeight, held_range: heldRange } });
}

export function holdRange(range) {
  heldRange = range;
  show();
}

addEventListener("hashchange", show);
addEventListener("resize", show);
