// A password, between a joiner and its host and between two matches that meet.
import { expect, it } from 'vitest';
import { tag } from '../../../../../packages/core/src/base/hash.ts';
import { BREAK, createRoom, ledger, transportsOf } from '../room.ts';

/** Two matches in one room that have not met yet. */
async function apart([firstSize, firstPassword], [secondSize, secondPassword]) {
  const room = createRoom(ledger);
  const first = await room.fill(firstSize, { password: firstPassword });
  const heal = room.net.partition(transportsOf(first), BREAK);
  const second = await room.fill(secondSize, { password: secondPassword });
  return { ...room, first, second, heal };
}

it.each([
  [1, undefined],
  [3, undefined],
  [3, 'other'],
])(
  'a match with a password never yields to %i strangers with the password %s, though one player naps',
  async (...strangers) => {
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
  },
);

it('two matches with the same password merge, and the younger brings its actions', async () => {
  const { clock, first, second, heal, settled } = await apart([2, 'sesame'], [2, 'sesame']);
  await clock.wait(second[1].submitAction('note', 'brought'));
  heal();
  await clock.run(5000);
  expect([await settled([...first, ...second]), first[0].getState().log]).toEqual([first[0], ['brought']]);
});

it('a joiner is warned when the host does not prove the password', async () => {
  const open = createRoom(ledger);
  const guarded = createRoom(ledger);
  await open.join();
  await guarded.join({ password: 'sesame' });
  const joiners = [await open.join({ password: 'sesame' }), await guarded.join({ password: 'sesame' })];
  expect(joiners.map(({ warnings }) => warnings)).toEqual([['password-unproven'], []]);
});

it('a host whose proof is wrong has not proved it', async () => {
  const CHALLENGE = 27;
  const { join } = createRoom(ledger, { topology: 'relay' });
  const { transport } = await join({ password: 'sesame' });
  const send = transport.send.bind(transport);
  transport.send = (data, ...rest) =>
    send(data[0] === CHALLENGE && data.length > 40 ? data.with(-1, 0) : data, ...rest);
  expect((await join({ password: 'sesame' })).warnings).toEqual(['password-unproven']);
});

it('two matches keep the same password under different hashes, and neither is its plain one', async () => {
  const hashes = [];
  while (hashes.length < 2) {
    const save = (await createRoom(ledger).join({ password: 'sesame' })).save();
    hashes.push(
      Buffer.from(save)
        .toString('latin1')
        .match(/[0-9a-f]{32}/g),
    );
  }
  expect(hashes[0].filter((one) => hashes[1].includes(one))).toEqual([]);
  expect(hashes.flat()).not.toContain(tag('sesame'));
});
