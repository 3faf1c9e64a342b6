import { expect, onTestFinished, test } from 'vitest';
import { eventually, join } from '../peers.ts';
import { released } from './client.ts';

const game = released.defineGame({
  setup: () => ({ total: 0 }),
  actions: { add: (state) => ++state.total },
});

async function play(url, config) {
  const transport = new released.WebSocketTransport({ url, ...config });
  const runtime = new released.GameRuntime(game, transport, { hostTimeoutMs: 5000 });
  onTestFinished(() => runtime.destroy());
  await runtime.ready;
  return runtime;
}

/** What a released client must still be able to do. `start` gives a relay that accepts only the token `good`. */
export function releasedClientCases(start) {
  const token = 'good';

  test('released clients find each other in the lobby, and play through a host change', async () => {
    const { url } = await start();
    const metadata = { mode: 'released' };
    const roomId = await released.quickMatch({ url, token, metadata, maxPlayers: 4 });
    const host = await play(url, { roomId, token });
    expect(await released.quickMatch({ url, token, metadata })).toBe(roomId);
    const others = [await play(url, { roomId, token }), await play(url, { roomId, token })];
    await eventually(async () =>
      expect(await released.listRooms({ url, token, metadata })).toEqual([
        { roomId, players: 3, maxPlayers: 4, metadata },
      ]),
    );
    expect(await others[0].submitAction('add')).toEqual({ ok: true, value: 1 });
    expect(host.isHost()).toBe(true);
    host.destroy();
    expect(await others[1].submitAction('add')).toEqual({ ok: true, value: 2 });
    await eventually(() => expect(others[0].getState()).toEqual({ total: 2 }));
  });

  test('a released transport and a new one meet in one room, whatever its id', async () => {
    const { url } = await start();
    const config = { roomId: 'ünï/?#. \ud800', token };
    const old = new released.WebSocketTransport({ url, ...config });
    onTestFinished(() => old.disconnect());
    old.onMessage((data, from) => old.send(data, from));
    await old.connect();
    const peer = await join(url, config);
    peer.transport.send(Uint8Array.of(1, 2));
    await eventually(() => expect(peer.messages).toEqual([{ data: Uint8Array.of(1, 2), from: old.getPeerId() }]));
  });

  test('a released client is told why it is refused', async () => {
    const { url } = await start();
    await expect(play(url, { roomId: 'room', token: 'bad' })).rejects.toMatchObject({ code: 'unauthorized' });
    await expect(play(url, { roomId: 'x'.repeat(300), token })).rejects.toMatchObject({ code: 'too-large' });
  });
}
