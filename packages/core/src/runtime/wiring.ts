import { Authority, type Start } from '../authority/authority.ts';
import { tickMsOf } from '../match/match.ts';
import { seatOf } from '../match/record.ts';
import { Replica, type SeatClaim } from '../replica/replica.ts';
import type { Session } from './session.ts';

function seatRequest({ options, participant, record }: Session, leaving = false): SeatClaim {
  const { spectator = false, canHost = true } = options;
  const { seat, metadata } = participant;
  const match = record?.roster.id.slice(0, 6) ?? '';
  const { generation = 0, createdIn = 0 } = seat ?? {};
  return { match, generation, createdIn, spectator, canHost: canHost && !leaving, metadata };
}

/** The client's side of a session, with what it learns passed on to the player. */
export function wireReplica(session: Session): Replica {
  const { game, limits, time, options, connections, participant } = session;
  const { presenter, outbox } = participant;
  return new Replica({
    game,
    limits,
    warn: session.notifier.warn,
    time,
    password: options.password,
    onError: (error, fatal) => session.onError(error, fatal),
    seat: () => seatRequest(session, session.leaving),
    findSeat(roster) {
      // A server with `seatKey` seats this runtime under its account's id.
      for (const id in connections.dedicated ? roster.seats : {}) {
        if (roster.seats[id].link === session.links.identity.id) participant.player = id;
      }
      return !!seatOf(roster, participant.player);
    },
    isHidden: () => session.hidden,
    onWelcome(copy, rejoined) {
      participant.adopt(copy.record, false, rejoined);
      const send = (message: Uint8Array, reliable: boolean): void => {
        if (session.replica.attached) session.replica.host?.send(message, reliable);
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
    onSafe: (safe, stable) => outbox.confirm(safe, connections.dedicated ? safe : stable),
  });
}

/** The host's side of a session, with what it publishes passed on to its own player. */
export function wireAuthority(session: Session, start: Start): Authority {
  const { game, limits, links, graceMs, time, options, participant, succession } = session;
  const { presenter, outbox } = participant;
  const authority = new Authority(
    {
      game,
      limits,
      warn: session.notifier.warn,
      links,
      graceMs,
      isHidden: () => session.hidden,
      isCutOff: (away, wholeAt) => succession.mayBeCutOff(away, wholeAt),
      onTick: () => presenter.onAdvance(false),
      onCaughtUp: () => presenter.onCaughtUp(),
      onFrame(stateChanged, rosterChanged) {
        if (stateChanged && !game.tick) presenter.onAdvance(false);
        else presenter.invalidate();
        if (rosterChanged) succession.onRosterChange();
        participant.onFrame(stateChanged, rosterChanged);
      },
      onSafe(safe, stable) {
        // A match that was started for want of one may yet meet the room's own, which is then owed the commands.
        const tentative = !options.isHost && !time.elapsed(participant.matchSince, time.timeoutMs * 2);
        outbox.confirm(safe, tentative ? 0 : stable);
      },
      onError: (error) => session.onError(error),
    },
    { ...start, own: seatRequest(session), missedMs: presenter.missedMs },
  );
  // The host's own input takes the way that everyone's does, less the network.
  presenter.inputs.connect((message) => {
    const { hostInputDelayTicks: delay } = options;
    const { inputs, seating } = authority;
    inputs.receive(
      participant.player,
      message,
      delay === 'auto' ? inputs.meanDelay(seating.followers.values()) : delay,
    );
  }, start.record.tick);
  return authority;
}
