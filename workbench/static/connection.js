// The socket to the server. It numbers the messages, and knows whether the page is behind them.

const inside = document.body.dataset.inside;
const tab = crypto.randomUUID();
const socket = new WebSocket(`ws://${location.host}${inside}/socket?tab=${tab}`);
const CHANGES_NOTHING = new Set(["show", "save", "dismiss", "design", "preview"]);
const LONGEST_NOTICE = 12000;

export const state = { sent: 0, lastEdit: 0, answered: 0, revision: 0, isBehind: false, isTyping: false };
export const events = new EventTarget();

export function send(message) {
  if (socket.readyState !== WebSocket.OPEN) return 0;
  socket.send(JSON.stringify({ seen: state.revision, ...message, number: ++state.sent }));
  if (!CHANGES_NOTHING.has(message.do)) state.lastEdit = state.sent;
  markStale();
  return state.sent;
}

export async function upload(form) {
  const body = new FormData(form);
  for (const [name, value] of Object.entries(form.dataset)) body.append(name, value);
  for (const field of form.querySelectorAll("[type=password]")) field.value = "";
  try {
    const response = await fetch(`${inside}/upload?tab=${tab}`, { method: "POST", body });
    if (!response.ok) tell(await response.text(), true);
  } catch {
    tell("The file could not be sent. It may be too large, or the workbench may have stopped.", true);
  }
}

export function markStale() {
  document.body.classList.toggle("busy", state.answered < state.sent);
  document.body.classList.toggle("stale", state.isBehind || state.isTyping || state.answered < state.lastEdit);
}

export function tell(text, isRefusal) {
  const notice = document.createElement("p");
  notice.textContent = isRefusal ? text[0].toUpperCase() + text.slice(1) : text;
  notice.className = isRefusal ? "refusal" : "";
  document.getElementById("notices").replaceChildren(notice);
  setTimeout(() => notice.remove(), isRefusal ? LONGEST_NOTICE : Math.min(2000 + 50 * text.length, LONGEST_NOTICE));
}

export function announce(name, detail) {
  events.dispatchEvent(new CustomEvent(name, { detail }));
}

socket.addEventListener("open", () => announce("open"));
socket.addEventListener("message", ({ data }) => {
  const message = JSON.parse(data);
  state.isBehind = message.is_stale;
  if ("html" in message) {
    Object.assign(state, { answered: message.answered, revision: message.revision });
    announce("page", message);
    announce("drawn", message);
    announce("settled");
  }
  markStale();
});
socket.addEventListener("close", () => {
  state.isBehind = true;
  markStale();
  announce("lost");
});
