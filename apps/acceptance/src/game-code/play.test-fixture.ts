import { defineGame } from '@batonkit/core';
import { createRoom } from '../core/room.ts';

/** A room of `size` players, each of whom keeps their warnings' text in `warningTexts`. */
export async function play(rules, size = 2, options = {}) {
  const room = createRoom(defineGame(rules), { latencyMs: 10 });
  const enter = (...args) => {
    const peer = Object.assign(room.enter(...args), { warningTexts: [] });
    peer.onWarning(({ code, message }) => peer.warningTexts.push(`${code}: ${message}`));
    return peer;
  };
  const peers = [];
  while (peers.length < size) {
    peers.push(enter({ ...options, isHost: !peers.length }));
    await room.clock.wait(peers.at(-1).ready);
  }
  const act = (peer, ...args) => room.clock.wait(peer.submitAction(...args));
  /** `ready`, or the code that it was rejected with. */
  const outcome = (peer) => room.clock.wait(peer.ready.then(() => 'ready').catch(({ code }) => code));
  return { ...room, enter, act, outcome, host: peers[0], guest: peers[1], peers };
}
