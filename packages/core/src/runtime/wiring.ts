import { DEV } from '../base/dev.ts';
import { seatOf } from '../match/record.ts';
import { tickMsOf } from '../match/rules.ts';
import { Replica, type SeatClaim } from '../replica/replica.ts';
import type { Session } from './session.ts';

/** What this runtime asks of a host, or of its own authority. */
export function seatRequest({ options, participant, record, storage, hosting }: Session, leaving = false): SeatClaim {
  const { spectator = false, canHost = true } = options;
  const { seat, metadata } = participant;
  const { generation = 0, createdIn = 0 } = seat ?? {};
  return {
    match: record?.roster.id.slice(0, 6) ?? '',
    generation,
    createdIn,
    spectator,
    canHost: canHost && !leaving,
    metadata,
    stores: !!storage,
    epoch: hosting?.elector.election.epoch ?? 0,
  };
}

/** Answers this player's commands up to frame `safe`, and lets the journal forget those up to `settled`. */
export function confirm({ participant, connections }: Session, safe: number, settled: number): void {
  participant.outbox.confirm(safe, connections.dedicated ? safe : participant.tentative ? 0 : settled);
}

/** The client's side of a session, with what it learns passed on to the player. */
export function wireReplica(session: Session): Replica {
  const { game, limits, time, options, connections, participant, notifier } = session;
  const { presenter } = participant;
  return new Replica({
    game,
    limits,
    warn: notifier.warn,
    time,
    password: options.password,
    onError: (error, fatal) => session.onError(error, fatal),
    getClaim: () => seatRequest(session, session.leaving),
    findSeat(roster) {
      // A server with `seatKey` seats this runtime under its account's id.
      for (const id in connections.dedicated ? roster.seats : {}) {
        if (roster.seats[id].link === session.links.identity.id) participant.player = id;
      }
      return !!seatOf(roster, participant.player);
    },
    isHidden: () => session.hidden,
    getStoredFrame: (record) => session.storage?.frameOf(record),
    onWelcome(copy, rejoined) {
      const { replica } = session;
      if (options.password && !participant.record && !replica.host?.knowsPassword) {
        notifier.warn(
          'password-unproven',
          DEV ? 'The host has not shown that it knows the password: this match may be open.' : '',
        );
      }
      session.adopt(copy.record, false, rejoined);
      const send = (message: Uint8Array, reliable: boolean): void => {
        if (replica.attached) replica.host?.send(message, reliable);
      };
      if (rejoined) presenter.inputs.connect(send, copy.record.tick);
      session.flush();
      time.wakeIn(0);
    },
    onFrame(stateChanged, rosterChanged, streaming) {
      const seat = rosterChanged && participant.seat;
      // The outbox is read first, so that a prediction leaves out the actions that this frame holds.
      participant.onFrame(stateChanged, rosterChanged);
      presenter.onAdvance(streaming);
      if (seat) session.flush();
    },
    onPulse({ frame, inputSeq, now, tick, aheadMs }) {
      participant.matchClock.observe(now, time.now);
      if (frame === participant.record?.frame) presenter.onHostTime(game.tick ? tick * tickMsOf(game) + aheadMs : now);
      if (presenter.inputs.check(inputSeq)) time.stepIn(0);
    },
    onSafe: (safe, settled) => confirm(session, safe, settled),
  });
}
