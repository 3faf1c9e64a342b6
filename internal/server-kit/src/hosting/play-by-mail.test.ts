import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { memoryStore, settled, startServer } from '../test-support/rooms.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const HOUR = 3_600_000;
const game = {
  maxPlayers: 2,
  setup: () => ({ moves: {}, forfeits: [] }),
  view: (state, playerId) => ({ mine: state.moves[playerId], forfeits: state.forfeits }),
  onPlayerJoin(state, playerId) {
    state.moves[playerId] = 0;
  },
  actions: {
    move: (state, playerId) => ++state.moves[playerId],
    arm: { apply: (_, context, delayMs) => void context.schedule(delayMs, 'forfeit') },
    forfeit: {
      hostOnly: true,
      apply(state, context) {
        state.forfeits.push(context.now);
        context.effect('notify', null);
      },
    },
  },
};
const seatKey = ({ account }) => account;
const as = (account, options) => ({ identity: { account }, ...options });
const move = async (player) => (await settled(player.submitAction('move'))).value;

/** Moves the calendar on, without running each of the timers in between. */
async function sleep(ms) {
  await vi.advanceTimersByTimeAsync(6000);
  vi.setSystemTime(Date.now() + ms - 6000);
}

describe('seatKey', () => {
  test('gives an account one seat from any device, across a restart, in a room that is full', async () => {
    const options = { game, seatKey, store: memoryStore() };
    const server = startServer(options);
    const [phone] = [await server.enter(as('ann')), await server.enter(as('bob'))];
    expect([await move(phone), await move(phone)]).toEqual([1, 2]);
    const laptop = await server.enter(as('ann'));
    expect([await move(laptop), laptop.getState().mine, laptop.getPlayerId()]).toEqual([3, 3, phone.getPlayerId()]);
    expect([phone.getStatus(), phone.errors, laptop.errors]).toEqual(['closed', ['seat-taken'], []]);
    await server.close();
    const tablet = await startServer(options).enter(as('ann'));
    expect([await move(tablet), tablet.getPlayers().length]).toEqual([4, 2]);
  });

  test.each(['here', 'away'])(
    'seats another account apart, though it has the token of one who is %s',
    async (where) => {
      const server = startServer({ game, seatKey });
      const ann = await server.enter(as('ann'));
      await move(ann);
      if (where === 'away') ann.destroy();
      const bob = await server.enter(as('bob', { resumeToken: ann.getResumeToken() }));
      expect([bob.getState().mine, bob.getPlayerId() === ann.getPlayerId(), ann.errors]).toEqual([0, false, []]);
      await settled(bob.leave());
      expect(await move(where === 'away' ? await server.enter(as('ann')) : ann)).toBe(2);
    },
  );

  test.each(['here', 'away'])('refuses another account on the very link of one who is %s', async (where) => {
    const server = startServer({ game, seatKey });
    // The same key and session, as when a runtime's token function starts to answer for someone else.
    const entropy = (length) => new Uint8Array(length).fill(7);
    const ann = await server.enter(as('ann', { entropy }));
    if (where === 'away') server.open.get('room').leave(ann.socket.peerId);
    await expect(server.enter(as('bob', { entropy }))).rejects.toMatchObject({ code: 'seat-taken' });
    expect(server.open.get('room').getPlayers()).toHaveLength(1);
  });

  test('makes a kick hold against every device of the account', async () => {
    const server = startServer({ game, seatKey });
    const [ann] = [await server.enter(as('ann')), await server.enter(as('bob'))];
    (await server.rooms.get('room')).kick(ann.getPlayerId());
    await expect(server.enter(as('ann'))).rejects.toMatchObject({ code: 'kicked' });
  });

  test('finds the seats that were taken before the server had it', async () => {
    const store = memoryStore();
    const before = startServer({ game, store });
    const [ann, guest] = [await before.enter(as('ann')), await before.enter()];
    await before.close();
    const after = startServer({ game, store, seatKey });
    const returners = [
      await after.enter(as('ann')),
      await after.enter(as('bob', { resumeToken: guest.getResumeToken() })),
    ];
    expect(returners.map((player) => player.getPlayerId())).toEqual([ann.getPlayerId(), guest.getPlayerId()]);
  });

  test.each([undefined, {}, { account: '' }, { account: {} }])(
    'refuses the identity %j, which names nobody',
    (identity) => {
      const { hosting } = startServer({ game, seatKey });
      expect(() => hosting.checkIdentity(identity)).toThrow(expect.objectContaining({ code: 'unauthorized' }));
    },
  );
});

describe('a deadline', () => {
  async function armed(options, delayMs) {
    const all = { game, store: memoryStore(), effects: { notify: vi.fn() }, ...options };
    const server = startServer(all);
    const player = await server.enter(as('ann'));
    await settled(player.submitAction('arm', delayMs));
    player.destroy();
    return { all, server, notify: all.effects.notify, resumeToken: player.getResumeToken() };
  }

  test.each([{ runtime: { reconnectGraceMs: Infinity } }, { seatKey }, { whileAway: 'run' }])(
    'fires on time from the store, with %o',
    async (options) => {
      const { server, notify, all } = await armed(options, 24 * HOUR);
      await sleep(24 * HOUR - 5000);
      await vi.advanceTimersByTimeAsync(4500);
      expect([server.open.size, notify.mock.calls.length]).toEqual([0, 0]);
      await vi.advanceTimersByTimeAsync(600);
      expect(notify).toHaveBeenCalledOnce();
      await vi.advanceTimersByTimeAsync(6000);
      expect([server.open.size, [...all.store.records.keys()]]).toEqual([0, ['room']]);
    },
  );

  test.each(['stopped', 'killed'])('that passed while the server was %s fires when it starts', async (how) => {
    const { server, notify, all, resumeToken } = await armed({ runtime: { reconnectGraceMs: Infinity } }, HOUR);
    await vi.advanceTimersByTimeAsync(100);
    const atCrash = memoryStore(new Map(all.store.records));
    await server.close();
    await sleep(30 * 24 * HOUR);
    const successor = startServer({ ...all, store: how === 'killed' ? atCrash : all.store });
    await vi.advanceTimersByTimeAsync(100);
    expect(notify).toHaveBeenCalledOnce();
    const returner = await successor.enter({ resumeToken });
    expect([returner.getPlayers().length, Math.round(returner.getState().forfeits[0] / HOUR)]).toEqual([1, 720]);
  });

  test('waits for a player by default, since match time stands still in the store', async () => {
    const { server, notify, resumeToken } = await armed({}, 20_000);
    await sleep(HOUR);
    await server.enter({ resumeToken });
    await vi.advanceTimersByTimeAsync(14_000);
    expect(notify).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1500);
    expect(notify).toHaveBeenCalledOnce();
  });
});

describe('the seats of a stored match', () => {
  async function abandoned() {
    const options = { game, store: memoryStore() };
    const server = startServer(options);
    const players = [await server.enter(), await server.enter()];
    return { options, server, players, tokens: players.map((player) => ({ resumeToken: player.getResumeToken() })) };
  }

  test('expire on time, however often strangers knock', async () => {
    const { server, players } = await abandoned();
    for (const player of players) player.destroy();
    for (let knock = 1; knock <= 4; knock++) {
      await vi.advanceTimersByTimeAsync(7000);
      await expect(server.enter()).rejects.toMatchObject({ code: 'room-full' });
    }
    await vi.advanceTimersByTimeAsync(2000);
    expect((await server.enter()).getPlayers()).toHaveLength(1);
  });

  test('are free at the first knock a day later, unless one of their players comes first', async () => {
    const { options, server, players, tokens } = await abandoned();
    for (const player of players) player.destroy();
    await sleep(24 * HOUR);
    const twin = startServer({ ...options, store: memoryStore(new Map(options.store.records)) });
    expect((await twin.enter()).getPlayers()).toHaveLength(1);
    await server.enter(tokens[0]);
    await expect(server.enter()).rejects.toMatchObject({ code: 'room-full' });
    expect((await server.enter(tokens[1])).getPlayerId()).toBe(players[1].getPlayerId());
  });

  test('are not lost to a stranger for the time that the server was down', async () => {
    const { options, server } = await abandoned();
    await server.close();
    await sleep(HOUR);
    const successor = startServer(options);
    await expect(successor.enter()).rejects.toMatchObject({ code: 'room-full' });
    await sleep(31_000);
    expect((await successor.enter()).getPlayers()).toHaveLength(1);
  });

  test('get no new grace from a restart', async () => {
    let { options, server, players, tokens } = await abandoned();
    players[1].destroy();
    let stayer = players[0];
    for (const seats of [2, 2, 1]) {
      await vi.advanceTimersByTimeAsync(11_000);
      await server.close();
      stayer.destroy();
      server = startServer(options);
      stayer = await server.enter(tokens[0]);
      expect(stayer.getPlayers()).toHaveLength(seats);
    }
  });
});
