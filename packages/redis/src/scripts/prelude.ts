// Every decision is made on the server. Times are microseconds on the server's clock. The README
// describes the keys, which processes on earlier releases read and write too.

/** What every script starts with. */
export const PRELUDE = `
local state, held, line = KEYS[1], KEYS[2], KEYS[3]
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]

-- Left to itself, a server may write a large number with an exponent, and lose digits.
local function text(number) return string.format('%.0f', number) end

-- A second to spare lets most calls leave the expiry of the keys as it is.
local function keepUntil(needed, current)
  if current >= needed then return current end
  local at = math.ceil(needed / 1000) + 1000
  redis.call('HSET', state, 'expires', text(at * 1000))
  for _, key in ipairs(KEYS) do redis.call('PEXPIREAT', key, text(at)) end
  return at * 1000
end
`;

/** Extends one lease, and replies 1, or 0 if it has run out. */
export const RENEW = `${PRELUDE}
local id, expiry = ARGV[1], now + ARGV[2]
if (tonumber(redis.call('ZSCORE', held, id)) or 0) <= now then return 0 end
redis.call('ZADD', held, text(expiry), id)
keepUntil(expiry, tonumber(redis.call('HGET', state, 'expires')) or 0)
return 1
`;
