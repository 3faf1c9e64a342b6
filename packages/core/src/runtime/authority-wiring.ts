import { Authority } from '../authority/authority.ts';
import type { Start } from '../authority/options.ts';
import type { Election } from '../election/state.ts';
import type { Session } from './session.ts';
import { confirm, seatRequest } from './wiring.ts';

/** The host's side of a session, in the epoch that `election` has won, with what it publishes passed on to its player. */
export function wireAuthority(session: Session, election: Election, start: Start): Authority {
  const { game, limits, links, graceMs, time, options, connections, participant, notifier, storage } = session;
  const { presenter } = participant;
  const { record } = start;
  record.roster.epoch = election.epoch;
  const authority = new Authority(
    {
      game,
      limits,
      warn: notifier.warn,
      links,
      graceMs,
      isThrottled: () => time.throttled || session.hidden,
      // After a stall the relay answers sooner than the peers behind it, who may have elected another host.
      getRelay: () => connections.relayState(election.asked.size ? time.timeoutMs / 2 : 0),
      getStoredFrame: () => storage?.frameOf(record) ?? record.frame,
      isContested: () =>
        !!election.contest?.rivals.some((peer) => {
          const entry = election.asked.get(peer);
          return typeof entry !== 'object' || entry.sameMatch;
        }),
      onTick: () => presenter.onAdvance(false),
      onCaughtUp: () => presenter.onCaughtUp(),
      onFrame(stateChanged, rosterChanged) {
        if (stateChanged && !game.tick) presenter.onAdvance(false);
        else presenter.invalidate();
        participant.onFrame(stateChanged, rosterChanged);
      },
      onSafe: (safe, settled) => confirm(session, safe, settled),
      onError: (error) => session.onError(error),
    },
    { ...start, own: seatRequest(session), missedMs: presenter.missedMs },
  );
  // The host's own input takes the way that everyone's does, less the network.
  presenter.inputs.connect((message) => {
    const { hostInputDelayTicks: delay } = options;
    const { inputs, seating } = authority;
    const ticks = delay === 'auto' ? inputs.meanDelay(seating.followers.values()) : delay;
    inputs.receive(participant.player, message, ticks);
  }, record.tick);
  return authority;
}
