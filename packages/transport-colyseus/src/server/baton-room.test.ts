import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { jsonFrame, MESSAGE_TYPE, readJson, SIGNAL } from '../protocol.ts';
import { eventually, newRoomId, peersOf } from '../test-support/peers.ts';
import { startProxy, startServer, type TestServer } from '../test-support/servers.ts';
import { versions } from '../test-support/versions.ts';

const refusalOf = (joining) =>
  joining.then(
    () => 'admitted',
    (error) => error.code,
  );

describe.each(versions)('Colyseus $version', ({ version, Client }) => {
  const peers = peersOf(Client);
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer(version);
  });
  afterAll(() => server.stop());
  const join = (config) => peers.join({ url: server.url, roomId: newRoomId(), ...config });
  const play = (config, options) =>
    peers.play({ url: server.url, roomId: newRoomId(), roomName: 'hosted', ...config }, options);

  /** A client that speaks the protocol by hand, and records the codes of the faults that it is sent. */
  async function joinRaw(roomName, options) {
    const room = await new Client(server.url).joinOrCreate(roomName, options);
    const faults = [];
    room.onMessage(MESSAGE_TYPE, (frame) => {
      if (frame[0] === SIGNAL && readJson(frame).type === 'fault') faults.push(readJson(frame).code);
    });
    onTestFinished(() => room.connection.close(4000));
    return { room, faults };
  }

  describe('codes', () => {
    it("keeps a join with no code out of someone else's room, and does not tell it the code", async () => {
      const roomId = newRoomId();
      const peer = await join({ roomId });
      await expect(new Client(server.url).join('baton')).rejects.toThrow(/another code.*wrong-room/);
      const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' };
      const reservation = await (await fetch(`http://127.0.0.1:${server.port}/matchmake/join/baton`, request)).text();
      expect(reservation).toContain(peer.getRoom().roomId);
      expect(reservation).not.toContain(roomId);
    });

    it('refuses a second room for a code, however it is made', async () => {
      const roomId = newRoomId();
      await join({ roomId });
      await expect(new Client(server.url).create('baton', { code: roomId })).rejects.toThrow(/open in another place/);
      expect((await join({ roomId })).getPeerIds()).toHaveLength(1);
    });

    it('frees an empty room and its claim', async () => {
      const roomId = newRoomId();
      const peer = await join({ roomId });
      expect(await server.inspect(roomId)).toEqual({ rooms: 1, claims: 1 });
      await peer.disconnect();
      await eventually(async () => expect(await server.inspect(roomId)).toEqual({ rooms: 0, claims: 0 }));
    });

    it('keeps codes apart in a room type that was registered with no filter', async () => {
      const codes = [newRoomId(), newRoomId(), newRoomId()];
      const joined = await Promise.all([0, 1, 0, 2, 1].map((i) => join({ roomName: 'unfiltered', roomId: codes[i] })));
      joined.push(await join({ roomName: 'unfiltered', roomId: codes[2] }));
      const rooms = joined.map((peer) => peer.getRoom().roomId);
      expect(rooms.map((room) => rooms.indexOf(room))).toEqual([0, 1, 0, 3, 1, 3]);
    });

    it.each(['foreign', 'absent'])('explains a room type that is %s', async (roomName) => {
      await expect(join({ roomName })).rejects.toMatchObject({
        code: 'server-misconfigured',
        message: expect.stringContaining("filterBy(['code'])"),
      });
    });
  });

  describe('a subclass', () => {
    const member = { roomName: 'members', joinOptions: { secret: 'open sesame' } };

    it('decides who gets in with onAuth', async () => {
      expect(await refusalOf(join({ roomName: 'members' }))).toBe('unauthorized');
      expect(await refusalOf(join(member))).toBe('admitted');
    });

    it("keeps Colyseus's patch rate, which a plain room has no use for", async () => {
      const rateOf = async (config) => server.patchRateOf((await join(config)).getRoom().roomId);
      const plain = [await rateOf({}), await rateOf({ roomName: 'hosted', token: 'user:Ada' })];
      expect([await rateOf(member), plain]).toEqual([50, [1000, 1000]]);
    });

    it('has messages of its own, and can remove a client for good', async () => {
      const peer = await join(member);
      const echo = new Promise((resolve) => peer.getRoom().onMessage('echo', resolve));
      peer.getRoom().send('echo', 'hello');
      expect(await echo).toBe('hello');
      peer.getRoom().send('kick');
      await eventually(() => expect([peer.errors, peer.statuses.at(-1)]).toEqual([['closed'], 'closed']));
    });

    it('can lock the room, which does not open a second one for its code', async () => {
      const config = { ...member, roomId: newRoomId() };
      const room = (await join(config)).getRoom();
      room.send('lock');
      await new Promise((resolve) => room.onMessage('echo', resolve));
      expect(await refusalOf(join(config))).toBe('room-full');
    });

    it("gives game code its static onAuth's result as the identity", async () => {
      const enter = (token) => {
        const client = new Client(server.url);
        client.auth.token = token;
        return play({ roomName: 'signed', client });
      };
      const player = await enter('abc.def');
      expect(player.getState().identities[player.getPlayerId()]).toEqual({ name: 'from a static onAuth' });
      expect(await refusalOf(enter('forged'))).toBe('unauthorized');
    });
  });

  describe('admission', () => {
    it.each([
      ['admitted', { roomName: 'guarded', token: 'user:Zoë & co', headers: { origin: 'https://good.example' } }],
      ['unauthorized', { roomName: 'guarded' }],
      ['banned', { roomName: 'guarded', token: 'banned' }],
      ['origin-not-allowed', { roomName: 'guarded', token: 'user:a', headers: { origin: 'https://bad.example' } }],
      ['handshake-timeout', { roomName: 'hasty', token: 'slow' }],
      ['too-large', { metadata: { name: 'x'.repeat(3000) } }],
      ['too-large', { roomId: 'x'.repeat(257) }],
    ])('tells the client: %s', async (code, config) => {
      expect(await refusalOf(join(config))).toBe(code);
    });

    it('limits rooms and their size, until a place is free again', async () => {
      const config = { roomName: 'small', roomId: newRoomId() };
      const inside = [await join(config), await join(config)];
      expect(await refusalOf(join(config))).toBe('room-full');
      expect(await refusalOf(join({ roomName: 'small' }))).toBe('too-many-rooms');
      for (const peer of inside) await peer.disconnect();
      await eventually(() => join({ roomName: 'small' }));
    });

    it('counts connections by address, and believes X-Forwarded-For only from a declared proxy', async () => {
      const from = (roomName, hops) => refusalOf(join({ roomName, headers: { 'x-forwarded-for': hops } }));
      expect(await from('direct', '192.0.2.1')).toBe('admitted');
      expect(await from('direct', '192.0.2.2')).toBe('too-many-connections');
      expect(await from('proxied', '192.0.2.1')).toBe('admitted');
      expect(await from('proxied', '192.0.2.2')).toBe('admitted');
      expect(await from('proxied', '192.0.2.3, 192.0.2.1')).toBe('too-many-connections');
    });

    it('drops a client that never says hello', async () => {
      const { faults } = await joinRaw('hasty', { code: newRoomId(), baton: { token: 'user:a' } });
      await eventually(() => expect(faults).toEqual(['handshake-timeout']));
    });

    it('slows a sender that is over its rate, warns it, and loses nothing', async () => {
      const config = { roomName: 'metered', roomId: newRoomId() };
      const [receiver, sender] = [await join(config), await join(config)];
      for (let index = 0; index < 135; index++) sender.send(new Uint8Array(4000).fill(index));
      await eventually(() => expect([receiver.received.length, sender.errors]).toEqual([135, ['rate-limited']]));
    });

    it('cuts off a peer that has stopped reading, and the others carry on', async () => {
      const proxy = await startProxy(server.port);
      const config = { roomName: 'cramped', roomId: newRoomId() };
      const [stuck, reader, sender] = [
        await join({ ...config, url: proxy.url }),
        await join(config),
        await join(config),
      ];
      proxy.mute();
      for (let sent = 1; sent <= 60; sent++) {
        sender.send(new Uint8Array(4000));
        if (sent % 10 === 0) await eventually(() => expect(reader.received).toHaveLength(sent));
      }
      await eventually(() => expect(sender.leaves).toEqual([stuck.getPeerId()]));
    });

    it("explains a payload limit that is over the server's own", async () => {
      const config = { roomName: 'oversized', roomId: newRoomId() };
      const [, sender] = [await join(config), await join(config)];
      expect(sender.maxMessageBytes).toBe(8096);
      sender.send(new Uint8Array(8096));
      await eventually(() => expect([sender.errors, sender.statuses.at(-1)]).toEqual([['too-large'], 'closed']));
    });

    const hello = jsonFrame(SIGNAL, { type: 'hello', version: 1, received: 0 });
    it.each([
      ['an empty frame', 'bad-message', [[]]],
      ['data before hello', 'bad-message', [[0, 1]]],
      ['a signal that is not JSON', 'bad-message', [[SIGNAL, 123]]],
      ['a second hello', 'bad-message', [hello, hello]],
      ['a list of targets that is cut short', 'bad-message', [hello, [3, 0, 0]]],
      ['a forged notice', 'bad-message', [hello, [0xfe, 123, 125]]],
      ['an ack of more than was sent', 'bad-message', [hello, jsonFrame(SIGNAL, { type: 'ack', received: 99 })]],
      ['too large a payload', 'too-large', [hello, new Uint8Array(4050)]],
      ['another protocol', 'version-mismatch', [jsonFrame(SIGNAL, { type: 'hello', version: 2, received: 0 })]],
    ])('refuses %s, and the room carries on', async (_, code, frames) => {
      const roomId = newRoomId();
      const witness = await join({ roomId });
      const { room, faults } = await joinRaw('baton', { code: roomId });
      for (const frame of frames) room.sendBytes(MESSAGE_TYPE, Uint8Array.from(frame));
      await eventually(() => expect(faults).toEqual([code]));
      await new Promise((resolve) => witness.pingRelay(resolve));
      expect([witness.received, witness.getPeerIds()]).toEqual([[], []]);
    });
  });

  describe('hosting a game', () => {
    it('takes no seat, shows clients only itself, and passes identities to game code', async () => {
      const roomId = newRoomId();
      const players = [await play({ roomId, token: 'user:Ada' }), await play({ roomId, token: 'user:Bo' })];
      for (const player of players) expect(await player.submitAction('score')).toEqual({ ok: true, value: 1 });
      await eventually(() => expect(players[0].getState()).toEqual(players[1].getState()));
      expect(Object.values(players[0].getState().identities)).toEqual([{ name: 'Ada' }, { name: 'Bo' }]);
      for (const player of players) {
        expect([player.isHost(), player.getPlayers().length]).toEqual([false, 2]);
        expect(player.transport.getPeerIds()).toEqual([player.transport.getServerId()]);
      }
    });

    it('carries on after game code throws, and closes the room once the last player has left', async () => {
      const roomId = newRoomId();
      const player = await play({ roomId, token: 'user:Ada' });
      expect(await player.submitAction('explode')).toMatchObject({ ok: false });
      expect(await player.submitAction('score')).toEqual({ ok: true, value: 1 });
      await player.leave();
      await eventually(async () => expect(await server.inspect(roomId)).toEqual({ rooms: 0, claims: 0 }));
    });

    it('keeps the match of a lone player who reloads', async () => {
      const config = { roomId: newRoomId(), token: 'user:Ada' };
      const before = await play(config);
      await before.submitAction('score');
      const resumeToken = before.getResumeToken();
      before.destroy();
      await before.transport.disconnect();
      expect(await (await play(config, { resumeToken })).submitAction('score')).toEqual({ ok: true, value: 2 });
    });
  });
});
