// A password, between a joiner and its host and between two matches that meet.
import { describe, expect, it } from 'vitest';
import { tag } from '../../../../../packages/core/src/base/hash.ts';
import { CHALLENGE } from '../packet-kinds.ts';
import { BREAK, createRoom, keysIn, ledger, recordTraffic, transportsOf } from '../room.ts';

/** Two matches in one room that have not met yet. */
async function apart([firstSize, firstPassword], [secondSize, secondPassword], game = ledger) {
  const room = createRoom(game);
  const first = await room.fill(firstSize, { password: firstPassword });
  const heal = room.net.partition(transportsOf(first), BREAK);
  const second = await room.fill(secondSize, { password: secondPassword });
  return { ...room, first, second, heal };
}

describe('a password', () => {
  it('is checked, also after a host change, and is in no byte sent', async () => {
    const { clock, net, fill, join, settled } = createRoom(ledger);
    const traffic = recordTraffic(net);
    const [host, heir] = await fill(2, { password: 'open sesame' });
    await clock.wait(host.leave());
    await settled([heir]);

    await expect(join({ password: 'guess' })).rejects.toMatchObject({ code: 'wrong-password' });
    await expect(join()).rejects.toMatchObject({ code: 'wrong-password' });
    await join({ password: 'open sesame' });
    expect(traffic.text.length).toBeGreaterThan(1000);
    expect(traffic.text).not.toContain('sesame');
  });

  it('can be guessed only so often, even across connections', async () => {
    const { clock, enter, join } = createRoom(ledger, { topology: 'relay', latencyMs: 1 });
    await join({ password: 'secret' });
    const guessers = Array.from({ length: 20 }, (_, i) => enter({ password: `guess${i}`, isHost: false }));
    await clock.run(2000);

    const told = guessers.filter(({ errors }) => errors.includes('wrong-password')).length;
    expect(told).toBeGreaterThanOrEqual(10);
    expect(told).toBeLessThanOrEqual(14);
  });

  it('is kept under a different hash in each match, and never under its plain one', async () => {
    const hashes = [];
    while (hashes.length < 2) {
      const save = (await createRoom(ledger).join({ password: 'sesame' })).save();
      hashes.push(keysIn(save));
    }
    expect(hashes[0].filter((one) => hashes[1].includes(one))).toEqual([]);
    expect(hashes.flat()).not.toContain(tag('sesame'));
  });
});

describe('a joiner with a password is warned', () => {
  it('when the host does not prove that it knows it', async () => {
    const open = createRoom(ledger);
    const guarded = createRoom(ledger);
    await open.join();
    await guarded.join({ password: 'sesame' });
    const joiners = [await open.join({ password: 'sesame' }), await guarded.join({ password: 'sesame' })];
    expect(joiners.map(({ warnings }) => warnings)).toEqual([['password-unproven'], []]);
  });

  it("when the host's proof is wrong", async () => {
    const { join } = createRoom(ledger, { topology: 'relay' });
    const { transport } = await join({ password: 'sesame' });
    const send = transport.send.bind(transport);
    transport.send = (data, ...rest) =>
      send(data[0] === CHALLENGE && data.length > 40 ? data.with(-1, 0) : data, ...rest);
    expect((await join({ password: 'sesame' })).warnings).toEqual(['password-unproven']);
  });
});

describe('a match with a password', () => {
  it.each([
    [1, undefined],
    [3, undefined],
    [3, 'other'],
  ])('never yields to %i strangers with the password %s, though one player sleeps', async (...strangers) => {
    const { clock, second, heal } = await apart(strangers, [2, 'sesame']);
    const [host, guest] = second;
    await clock.wait(guest.submitAction('note', 'ours'));
    guest.transport.clock.freeze();
    await clock.run(2500);
    heal();
    await clock.run(2500);
    guest.transport.clock.thaw();
    await clock.run(10_000);
    expect([host.statuses, host.hosts, guest.getState().log]).toEqual([['playing'], [], ['ours']]);
  });

  it('loses no player who is sent only a view to a stranger, while its host sleeps', async () => {
    const { clock, first, second, heal } = await apart([1], [2, 'sesame'], { ...ledger, view: (state) => state });
    const [host, guest] = second;
    host.transport.clock.freeze();
    await clock.run(1000);
    heal();
    await clock.run(20_000);
    expect([first[0].getPlayers().length, guest.errors]).toEqual([1, ['host-lost']]);
  });

  it('merges with one that has the same, and the younger brings its actions', async () => {
    const { clock, first, second, heal, settled } = await apart([2, 'sesame'], [2, 'sesame']);
    await clock.wait(second[1].submitAction('note', 'brought'));
    heal();
    await clock.run(5000);
    expect([await settled([...first, ...second]), first[0].getState().log]).toEqual([first[0], ['brought']]);
  });
});
