import { element, keyedRows, section, setText } from '../dom.ts';
import type { Entry, Journal } from '../journal.ts';
import type { Namer, Pane } from '../types.ts';

/** The journal's entries of some kinds, newest first. */
export function logPane(title: string, kinds: readonly Entry['kind'][], journal: Journal, nameOf: Namer): Pane {
  const list = element('ol', { class: 'log scroll' });
  const showEntries = keyedRows<Entry>(list, ({ atMs, kind }) => {
    const [name, words] = [element('bdi'), element('span')];
    const time = element('small', {}, (atMs / 1000).toFixed(1));
    return {
      element: element('li', { class: kind }, time, ' ', name, ' ', words),
      show({ about, text }) {
        setText(name, about === undefined ? '' : nameOf(about));
        setText(words, text);
      },
    };
  });
  return {
    element: section(title, list),
    refresh: () => showEntries(journal.entries.filter(({ kind }) => kinds.includes(kind)).map((each) => [each, each])),
  };
}
