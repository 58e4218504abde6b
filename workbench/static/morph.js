// Makes the page equal to new HTML while keeping its elements, and so focus, scrolling and a drag in hand.

export function morph(parent, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  morphChildren(parent, template.content);
}

function morphChildren(parent, wanted) {
  const ids = new Set([...wanted.children].map((child) => child.id));
  for (const child of [...parent.children]) if (child.id && !ids.has(child.id)) child.remove();
  const byId = new Map([...parent.children].filter((child) => child.id).map((child) => [child.id, child]));
  let next = parent.firstChild;
  for (const node of [...wanted.childNodes]) {
    const kept = node.id ? byId.get(node.id) : next?.id ? null : next;
    byId.delete(node.id);
    if (kept?.nodeName !== node.nodeName) {
      parent.insertBefore(node, next);
      continue;
    }
    while (next !== kept && !next.id) next = removed(next);
    if (next === kept) next = next.nextSibling;
    else parent.insertBefore(kept, next);
    if (!kept.isEqualNode(node)) morphNode(kept, node);
  }
  while (next) next = removed(next);
}

function removed(node) {
  const following = node.nextSibling;
  node.remove();
  return following;
}

function morphNode(kept, node) {
  if (kept.nodeType !== Node.ELEMENT_NODE) {
    kept.nodeValue = node.nodeValue;
    return;
  }
  // A group that the user opened stays open.
  for (const name of kept.getAttributeNames()) if (!node.hasAttribute(name) && name !== "open") kept.removeAttribute(name);
  for (const { name, value } of node.attributes) {
    if (kept.getAttribute(name) !== value && !(name === "open" && kept.wasClosed)) kept.setAttribute(name, value);
  }
  morphChildren(kept, node);
}

document.addEventListener("toggle", ({ target }) => (target.wasClosed = !target.open), true);
