import { element, keyedRows, section, setText } from '../dom.ts';
import type { PathCost, PathCosts } from '../path-costs.ts';
import type { Pane } from '../types.ts';
import { formatBytes, shorten } from '../values.ts';

const MAX_ROWS = 8;

/** The paths of the state that cost the most to send. */
export function bytesPane(pathCosts: PathCosts): Pane {
  let total = 0;
  const [body, note] = [element('tbody'), element('small')];
  const showCosts = keyedRows<PathCost>(body, ({ path }) => {
    const [bar, rate] = [element('i', { class: 'bar' }), element('td')];
    const name = element('th', { scope: 'row' }, element('code', {}, shorten(path, 60)));
    return {
      element: element('tr', {}, name, element('td', { class: 'share' }, bar), rate),
      show({ bytesPerSecond }) {
        bar.style.width = `${(100 * bytesPerSecond) / total}%`;
        setText(rate, `${formatBytes(bytesPerSecond)}/s`);
      },
    };
  });

  return {
    element: section('Bytes by path', element('table', {}, body), note),
    refresh() {
      const { costs } = pathCosts;
      total = costs.reduce((sum, { bytesPerSecond }) => sum + bytesPerSecond, 0);
      showCosts(costs.slice(0, MAX_ROWS).map((cost) => [cost.path, cost]));
      setText(note, total ? `The state costs each player about ${formatBytes(total)} a second.` : 'No change lately.');
    },
  };
}
