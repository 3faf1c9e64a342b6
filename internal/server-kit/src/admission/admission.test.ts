import { expect, test, vi } from 'vitest';
import { Admission } from './admission.ts';
import { RateMeter } from './rate-meter.ts';

function codeOf(check) {
  try {
    check();
  } catch (error) {
    return error.code;
  }
  return 'ok';
}

test.each([
  [0, '192.0.2.1', '198.51.100.7'],
  [true, '192.0.2.1', '192.0.2.1'],
  [1, 'forged, 192.0.2.9,192.0.2.1', '192.0.2.1'],
  ['2', 'forged, 192.0.2.9, 192.0.2.1', '192.0.2.9'],
  [2, '192.0.2.1', '192.0.2.1'],
  [1, '192.0.2.1:50123', '192.0.2.1'],
  [1, '[2001:DB8:0:0::1]:443', '2001:db8::1'],
  [1, 'fe80::1%eth0', 'fe80::1'],
  [1, 'not\nan address', '198.51.100.7'],
  [1, undefined, '198.51.100.7'],
])('behind %j proxies, X-Forwarded-For %j means %s', (trustProxy, header, address) => {
  expect(new Admission({ trustProxy }).addressOf({ 'x-forwarded-for': header }, '::ffff:198.51.100.7')).toBe(address);
});

test.each([
  ['https://game.example', 'ok'],
  ['https://eu.play.example', 'ok'],
  ['http://localhost:5173', 'ok'],
  [undefined, 'ok'],
  ['http://game.example', 'origin-not-allowed'],
  ['https://game.example.other.example', 'origin-not-allowed'],
  ['https://notplay.example', 'origin-not-allowed'],
  ['http://eu.play.example', 'origin-not-allowed'],
  ['http://localhost:5174', 'origin-not-allowed'],
  ['null', 'origin-not-allowed'],
])('the origin %s gets %s', (origin, code) => {
  const allowedOrigins = [' https://Game.example:443/', 'https://*.play.example', 'http://localhost:5173'];
  expect(codeOf(() => new Admission({ allowedOrigins }).checkOrigin({ origin }))).toBe(code);
});

test('an IPv6 network counts as one address, and a pass is given back once', () => {
  const admission = new Admission({ limits: { maxConnectionsPerAddress: 2 } });
  const enter = (address) => codeOf(() => admission.enter(address));
  const pass = admission.enter('2001:db8::1');
  expect(['2001:db8::a:b:c:d', '2001:db8::2', '2001:db8:0:1::1'].map(enter)).toEqual([
    'ok',
    'too-many-connections',
    'ok',
  ]);
  pass.release();
  pass.release();
  expect(['2001:db8::3', '2001:db8::4'].map(enter)).toEqual(['ok', 'too-many-connections']);
});

test("the default limits per address spare only the server's own machine", () => {
  const admission = new Admission();
  const admitted = (address, gapMs) =>
    Array.from({ length: 300 }, (_, index) => codeOf(() => admission.enter(address, index * gapMs))).filter(
      (code) => code === 'ok',
    );
  expect(admitted('127.0.0.1', 0)).toHaveLength(300);
  expect(admitted('192.0.2.1', 0)).toHaveLength(100);
  expect(admitted('192.0.2.2', 1000)).toHaveLength(256);
});

test('closing a connection does not give back its share of the connection rate', () => {
  const admission = new Admission({ limits: { connectsPerSecond: 1 } });
  const churn = (now) => codeOf(() => admission.enter('192.0.2.1', now).release());
  expect([0, 0, 0, 0, 0, 0, 1000].map(churn)).toEqual(['ok', 'ok', 'ok', 'ok', 'ok', 'too-many-connections', 'ok']);
});

test.each([undefined, null, false])('authenticate refuses by returning %s', async (identity) => {
  await expect(new Admission({ authenticate: () => identity }).authenticate({})).rejects.toMatchObject({
    code: 'unauthorized',
  });
});

test('what authenticate throws goes to the log, and not to the client', async () => {
  const logger = { warn: vi.fn() };
  const err = new Error('database password is wrong');
  const admission = new Admission({ logger, authenticate: () => Promise.reject(err) });
  await expect(admission.authenticate({ address: 'a' })).rejects.toMatchObject({
    code: 'unauthorized',
    message: expect.not.stringContaining('database'),
  });
  expect(logger.warn).toHaveBeenCalledWith({ err, address: 'a' }, expect.any(String));
});

test('a limit may be text, undefined or Infinity', () => {
  const { limits } = new Admission({ limits: { maxRooms: '5', maxRoomSize: undefined, bytesPerSecond: Infinity } });
  expect(limits).toMatchObject({ maxRooms: 5, maxRoomSize: 128, bytesPerSecond: Number.MAX_SAFE_INTEGER });
});

test('null for the limits means the defaults, as it does for the logger', () => {
  expect(new Admission({ limits: null, logger: null }).limits).toEqual(new Admission().limits);
});

test('a rate meter allows a burst, then asks for the time that the excess is worth', () => {
  const meter = new RateMeter({ messagesPerSecond: 10, bytesPerSecond: 1000 });
  for (let count = 0; count < 50; count++) expect(meter.charge(0, 1)).toBe(0);
  expect([meter.charge(0, 1), meter.charge(0, 2000), meter.debtMs(2000)]).toEqual([100, 2100, 100]);
  // A long silence earns one burst, and no more.
  expect(meter.charge(1e6, 6000)).toBe(1000);
});
