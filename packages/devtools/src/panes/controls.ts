import { button, element, setText } from '../dom.ts';
import type { Journal } from '../journal.ts';
import type { LinkFaults } from '../link-faults.ts';
import type { InspectedRuntime, Pane } from '../types.ts';

const LATENCIES_MS = [0, 50, 150, 400];

/** The buttons that add latency, cut the link, crash this player and open another. */
export function controlsPane(
  runtime: InspectedRuntime,
  faults: LinkFaults,
  journal: Journal,
  inviteUrl: string | undefined,
): Pane {
  let addedMs = 0;
  const act = (label: string, action: () => void): HTMLButtonElement =>
    button(label, () => {
      action();
      refresh();
    });
  const latencies = LATENCIES_MS.map((ms) =>
    act(ms ? `+${ms} ms` : 'No lag', () => {
      addedMs = ms;
      faults.setLatency(ms);
    }),
  );
  const cut = act('Cut the link', () => {
    journal.add('room', faults.isCut ? 'You healed the link.' : 'You cut the link.');
    faults.setCut(!faults.isCut);
  });
  const crash = act('Crash this tab', () => {
    journal.add('room', 'You crashed this tab.');
    faults.silently(() => runtime.destroy());
  });
  const reload = act('Reload', () => location.reload());
  // With an opener, the new window would copy this one's sessionStorage, and so take its seat. It is a window and
  // not a tab because a browser slows the tab that is hidden.
  const features = 'noopener,popup,width=800,height=700';
  const another = act('Open another player', () => void open(inviteUrl ?? location.href, '_blank', features));

  function refresh(): void {
    const isClosed = runtime.getStatus() === 'closed';
    for (const [index, each] of latencies.entries()) each.ariaPressed = String(LATENCIES_MS[index] === addedMs);
    for (const each of [...latencies, cut]) each.disabled = isClosed;
    setText(cut, faults.isCut && !isClosed ? 'Heal the link' : 'Cut the link');
    crash.hidden = isClosed;
    reload.hidden = !isClosed;
  }
  const group = element('span', { role: 'group', 'aria-label': 'Added round trip' }, ...latencies);
  return { element: element('div', { class: 'controls' }, group, cut, crash, reload, another), refresh };
}
