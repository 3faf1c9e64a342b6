// Events, from game code and from players.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { createRoom, ledgerRules } from '../room.ts';

describe('events', () => {
  const game = defineGame({
    ...ledgerRules,
    actions: {
      score: {
        apply(state, { emit }, to) {
          emit('scored', ++state.total, to);
        },
      },
    },
  });

  it('come once, after the state that caused them, only to those named, and not to late joiners', async () => {
    const { clock, fill, enter } = createRoom(game);
    const peers = await fill(3);
    const listen = (peer) => {
      const heard = [];
      peer.onEvent('scored', (sender, total) => heard.push([sender, total, peer.getState().total]));
      return heard;
    };
    const heard = peers.map(listen);
    await clock.wait(peers[1].submitAction('score'));
    await clock.wait(peers[1].submitAction('score', peers[2].id));
    const late = listen(enter());
    await clock.run(2000);

    const [all, secret] = [1, 2].map((total) => [peers[1].id, total, total]);
    expect([...heard, late]).toEqual([[all], [all], [all, secret], []]);
  });

  it('are broadcast under the true sender, and a listener that throws harms no other', async () => {
    const { clock, fill } = createRoom(game);
    const [host, a, b] = await fill(3);
    const heard = [];
    b.onEvent('chat', () => {
      throw new Error('Bad listener');
    });
    for (const peer of [host, a, b]) peer.onEvent('chat', (...event) => heard.push(event));
    a.broadcastEvent('chat', { from: host.id });
    await clock.run(300);

    expect(heard).toEqual(Array(3).fill([a.id, { from: host.id }]));
    expect(b.errors).toEqual(['listener-failed']);
  });
});
