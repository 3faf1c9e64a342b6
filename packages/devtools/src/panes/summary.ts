import { element, setText } from '../dom.ts';
import type { InspectedRuntime, Namer, Pane } from '../types.ts';

/** Whose view this is, and how healthy their link to the match. */
export function summaryPane(runtime: InspectedRuntime, nameOf: Namer): Pane {
  const [name, health] = [element('bdi'), element('span', { 'aria-label': 'Health' })];
  return {
    element: element('p', {}, 'As ', name, ' sees it: ', health),
    refresh() {
      const { jitterMs, loss } = runtime.getStats();
      setText(name, nameOf(runtime.getPlayerId()));
      const { answers, missing, lagMs } = runtime.getHealth();
      const facts = [
        runtime.getStatus(),
        `answers ${answers}`,
        `${Math.round(lagMs)} ms behind`,
        `${Math.round(jitterMs)} ms jitter`,
        `${Math.round(loss * 100)}% loss`,
      ];
      if (missing.length > 0) facts.push(`cannot reach ${missing.map(nameOf).join(', ')}`);
      // A closed runtime has no link for the figures to describe.
      setText(health, runtime.getStatus() === 'closed' ? 'closed' : facts.join(' · '));
    },
  };
}
