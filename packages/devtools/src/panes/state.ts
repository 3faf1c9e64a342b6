import { button, element, keyedRows, type Row, section, setText } from '../dom.ts';
import type { Pane } from '../types.ts';
import { firstMembers, hasMembers, nameKey, preview, sizeOf, summarize } from '../values.ts';

const PAGE_SIZE = 20;

type Member = [key: unknown, value: unknown];

/** The state as a tree. Only the open branches are drawn, so a large state costs little. */
export function statePane(getState: () => unknown): Pane {
  const root = memberList(0);
  return {
    element: section('State', element('div', { class: 'tree scroll' }, root.element)),
    refresh() {
      const state = getState();
      root.show(hasMembers(state) ? state : state === undefined ? {} : { value: state });
    },
  };
}

function memberList(depth: number): Row<object> {
  let shown = PAGE_SIZE;
  let latest: object = {};
  const list = element('div');
  const showMembers = keyedRows<Member>(list, (_, index) => memberRow(depth, depth < 2 && index === 0));
  const more = button('', () => {
    shown += PAGE_SIZE * 5;
    show(latest);
  });
  function show(value: object): void {
    latest = value;
    // A Map's key may be an object, which is new in each copy of the state.
    showMembers(firstMembers(value, shown).map((member, at) => [hasMembers(member[0]) ? `#${at}` : member[0], member]));
    more.hidden = sizeOf(value) <= shown;
    setText(more, more.hidden ? '' : `${sizeOf(value) - shown} more`);
  }
  return { element: element('div', {}, list, more), show };
}

/** A value can turn from a leaf into a branch and back, so one row does for both. */
function memberRow(depth: number, startsOpen: boolean): Row<Member> {
  let latest: Member;
  let children: Row<object> | undefined;
  const [name, text] = [element('bdi'), element('span')];
  const details = element('details', {}, element('summary', {}, name, ' ', text));
  details.open = startsOpen;
  details.addEventListener('toggle', () => show(latest));
  function show(member: Member): void {
    latest = member;
    const [key, value] = member;
    const isBranch = hasMembers(value);
    details.className = isBranch ? '' : 'leaf';
    text.className = typeof value;
    setText(name, nameKey(key) + (isBranch ? '' : ':'));
    setText(text, isBranch ? summarize(value) : preview(value));
    if (isBranch && details.open) {
      children ??= memberList(depth + 1);
      if (!children.element.parentNode) details.append(children.element);
      children.show(value);
    } else {
      children?.element.remove();
      children = undefined;
    }
  }
  return { element: details, show };
}
