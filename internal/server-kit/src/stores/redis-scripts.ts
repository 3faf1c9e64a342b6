/**
 * The Lua that makes a Redis store's leases atomic. Each script gets the keys of the room's lease, its record and the
 * store's wakes, then a token and how long to keep a key.
 *
 * A lease is a hash. `token` names its holder and `lapses` is by Redis's clock. The hash outlasts that time, so a holder
 * that was only slow carries on unless another has come. `write` numbers the holder's writes: one that timed out on an
 * old socket cannot land after a newer one. `contested` means that an earlier holder may yet wake up, so releasing
 * leaves the hash behind for that holder to find.
 */
import { LEASE_MS } from './store.ts';

const PRELUDE = `
local lease, record, wakes, token, keepMs = KEYS[1], KEYS[2], KEYS[3], ARGV[1], tonumber(ARGV[2])
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local holder = redis.call('HGET', lease, 'token')
local function whole(number) return string.format('%.0f', number) end
local function renew()
  redis.call('HSET', lease, 'token', token, 'lapses', whole(now + ${LEASE_MS}))
  redis.call('PEXPIRE', lease, whole(math.max(keepMs, 86400000)))
end
`;

/** What a script answers if all went well, if another has had the lease, and if Redis has no lease for the room. */
export const Outcome = { done: 1, lost: 0, missing: -1 } as const;

/** Then the token of a holder that is known to be dead, or ''. Answers `done`, or else the holder's token. */
export const ACQUIRE: string = `${PRELUDE}
if holder and holder ~= token and holder ~= ARGV[3] then
  if tonumber(redis.call('HGET', lease, 'lapses')) > now then return holder end
  redis.call('HSET', lease, 'contested', 1)
end
redis.call('HDEL', lease, 'write')
renew()
return 1`;

/** Makes the lease again if Redis has lost it, as in a failover. Answers `done` or `lost`. */
export const RENEW: string = `${PRELUDE}
if holder and holder ~= token then return 0 end
renew()
return 1`;

/** Answers nothing. */
export const RELEASE: string = `${PRELUDE}
if holder ~= token then return end
if redis.call('HEXISTS', lease, 'contested') == 0 then return redis.call('DEL', lease) end
redis.call('HSET', lease, 'token', 'released', 'lapses', 0)`;

/** Then the write's number, the room as a member of the wakes, and the record, or nothing to delete it. */
export const WRITE: string = `${PRELUDE}
if not holder then return -1 end
if holder ~= token or tonumber(ARGV[3]) < tonumber(redis.call('HGET', lease, 'write') or 0) then return 0 end
local untilWake = math.max(0, tonumber(redis.call('ZSCORE', wakes, ARGV[4]) or 0) - now)
if ARGV[5] then redis.call('SET', record, ARGV[5], 'PX', whole(keepMs + untilWake)) else redis.call('DEL', record) end
redis.call('HSET', lease, 'write', ARGV[3])
return 1`;

/** Then the room as a member of the wakes, and the time. The record is kept until `keepMs` after that. */
export const SET_WAKE: string = `${PRELUDE}
redis.call('ZADD', wakes, ARGV[4], ARGV[3])
redis.call('PEXPIRE', record, whole(keepMs + math.max(0, tonumber(ARGV[4]) - now)))`;
