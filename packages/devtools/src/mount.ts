import { BatonError, type Player, type Unsubscribe } from '@batonkit/core';
import { inspect, systemClock } from '@batonkit/core/internal';
import { createFrame } from './frame.ts';
import { Journal } from './journal.ts';
import { LinkFaults } from './link-faults.ts';
import { bytesPane } from './panes/bytes.ts';
import { controlsPane } from './panes/controls.ts';
import { logPane } from './panes/log.ts';
import { networkPane } from './panes/network.ts';
import { playersPane } from './panes/players.ts';
import { statePane } from './panes/state.ts';
import { summaryPane } from './panes/summary.ts';
import { PathCosts } from './path-costs.ts';
import { Traffic } from './traffic.ts';
import type { DevtoolsOptions, InspectedRuntime, Namer } from './types.ts';
import { shorten } from './values.ts';

const REFRESH_MS = 500;
const MAX_NAME_LENGTH = 40;

/** How to unmount each runtime's devtools. The key is `runtime.ready`, which is the same through a proxy such as Vue's. */
const mounted = new WeakMap<object, Unsubscribe>();

/**
 * Shows a match as this runtime sees it, with buttons that break its network. It may be called before `ready`. Returns
 * how to unmount, which also ends any latency or cut. A second call for one runtime replaces the first.
 * Throws `invalid-option` or `unsupported-environment`.
 */
export function mountDevtools(runtime: InspectedRuntime, options: DevtoolsOptions = {}): Unsubscribe {
  const inspection = runtime && inspect(runtime);
  if (!inspection) {
    const advice = runtime
      ? 'If this is one, the project has two copies of @batonkit/core.'
      : 'Wait until there is one.';
    throw new BatonError('invalid-option', `mountDevtools takes a GameRuntime. ${advice}`);
  }
  if (typeof document === 'undefined') {
    throw new BatonError('unsupported-environment', 'mountDevtools needs a page. Call it only in the browser.');
  }
  mounted.get(runtime.ready)?.();

  const journal = new Journal(runtime);
  const traffic = new Traffic(runtime);
  const pathCosts = new PathCosts(inspection, () => performance.now());
  const faults = options.controls === false ? undefined : new LinkFaults(inspection, systemClock);
  const nameOf: Namer = (id) => {
    const player = journal.findPlayer(id);
    if (!player) return id === 'server' ? 'The server' : id.slice(0, 6);
    return shorten(String((options.nameOf ?? defaultName)(player)), MAX_NAME_LENGTH);
  };
  // A runtime has players from the moment that it has a state.
  const hasState = (): boolean => runtime.getPlayers().length > 0;

  const problems = logPane('Warnings and errors', ['warning', 'error'], journal, nameOf);
  problems.element.className = 'wide';
  const header = [summaryPane(runtime, nameOf)];
  if (faults) header.push(controlsPane(runtime, faults, journal, options.inviteUrl));
  const panes = [
    problems,
    playersPane(runtime, nameOf),
    networkPane(traffic),
    bytesPane(pathCosts),
    statePane(() => (hasState() ? runtime.getState() : undefined)),
    logPane('Actions', ['action'], journal, nameOf),
    logPane('Log', ['host', 'room'], journal, nameOf),
  ];
  const frame = createFrame(options, header, panes, refresh);

  let isMeasuring = false;
  function measure(): void {
    if (isMeasuring) pathCosts.measure(runtime.getPlayers().map(({ id }) => id));
  }
  function refresh(): void {
    const problemCount = journal.entries.filter(({ kind }) => kind === 'warning' || kind === 'error').length;
    frame.showStatus(runtime.getStatus(), problemCount);
    const isVisible = frame.isVisible();
    isMeasuring = isVisible && hasState() && runtime.getStatus() !== 'closed';
    if (!isMeasuring) pathCosts.pause();
    if (!isVisible) return;
    measure();
    problems.element.hidden = problemCount === 0;
    for (const pane of [...header, ...panes]) pane.refresh();
  }
  const stopMeasuring = runtime.onChange(measure);
  const timer = setInterval(() => {
    traffic.sample();
    refresh();
  }, REFRESH_MS);
  refresh();

  const unmount = (): void => {
    if (mounted.get(runtime.ready) !== unmount) return;
    mounted.delete(runtime.ready);
    clearInterval(timer);
    stopMeasuring();
    journal.stop();
    faults?.remove();
    frame.remove();
  };
  mounted.set(runtime.ready, unmount);
  return unmount;
}

function defaultName({ id, metadata }: Player): string {
  const { name } = Object(metadata);
  return (typeof name === 'string' && name.trim()) || id.slice(0, 6);
}
