/** Makes an element. A string among its children is always text, never markup: much of it comes from players. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** A titled part of the panel. */
export function section(title: string, ...children: Node[]): HTMLElement {
  return element('section', { 'aria-label': title }, element('h3', {}, title), ...children);
}

/** A button. A click does not leave it focused, or the game's Space and Enter would press it again. */
export function button(label: string, onPress: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button' }, label);
  made.addEventListener('mousedown', (event) => event.preventDefault());
  made.addEventListener('click', onPress);
  return made;
}

/** Sets a node's text, unless it has it already, so that a selection in it survives. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** One element of a list, and how to make it show its item. */
export interface Row<Item> {
  readonly element: HTMLElement;
  show(item: Item): void;
}

/** Keeps one row in `parent` for each key, in order. Rows last, so a refresh does not spoil a click or a scroll. */
export function keyedRows<Item>(
  parent: HTMLElement,
  createRow: (item: Item, index: number) => Row<Item>,
): (items: Iterable<readonly [key: unknown, item: Item]>) => void {
  let rows = new Map<unknown, Row<Item>>();
  return (items) => {
    const next = new Map<unknown, Row<Item>>();
    for (const [key, item] of items) {
      const row = rows.get(key) ?? createRow(item, next.size);
      row.show(item);
      next.set(key, row);
    }
    for (const [key, row] of rows) if (!next.has(key)) row.element.remove();
    rows = next;
    for (const [index, row] of [...next.values()].entries()) {
      if (parent.children[index] !== row.element) parent.insertBefore(row.element, parent.children[index] ?? null);
    }
  };
}
