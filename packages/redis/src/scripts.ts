// Every decision is made here, on the server. Times are microseconds on the server's clock.
// The README describes the keys; a change to them needs a new format version.

/** What the name of every key and channel starts with. It carries the format version. */
export const NAMESPACE = 'erelong:v1';

/** The most calls that one run of a script takes in or admits, which keeps it short. */
export const BATCH = 1000;

/** How often a process with waiting calls shows that it is alive, at the least, in milliseconds. */
export const HEARTBEAT = 500;

const PRELUDE = `
local state, held, line = KEYS[1], KEYS[2], KEYS[3]
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]

-- A second to spare lets most calls leave the expiry of the keys as it is.
local function keepUntil(needed, current)
  if current >= needed then return current end
  local at = math.ceil(needed / 1000) + 1000
  redis.call('HSET', state, 'expires', at * 1000)
  for _, key in ipairs(KEYS) do redis.call('PEXPIREAT', key, at) end
  return at * 1000
end
`;

// The usual exchange is one call, no pause and no line. This settles it in half the time, mostly by
// not turning numbers into text, and lets any other fall through to the rest of the script.
const SHORT_CUT = `
if #ARGV == 9 and ARGV[4] == '0' and ARGV[6] == '0' then
  local state, held, id = KEYS[1], KEYS[2], ARGV[9]
  local limit, hold, isDeparture, weight = ARGV[1], ARGV[2], ARGV[8] == '1', string.match(id, ':(%d+)$')
  local last, used, soonest, token, paused, expires =
    unpack(redis.call('HMGET', state, 'last', 'used', 'soonest', 'token', 'paused', 'expires'))

  if last == '0' and isDeparture then
    if redis.call('ZREM', held, id) == 1 then redis.call('HINCRBY', state, 'used', '-' .. weight) end
    return { -1 }
  elseif last == '0' and used + weight <= tonumber(limit) then
    local time = redis.call('TIME')
    local now = time[1] * 1000000 + time[2]
    local expiry, isFirst = string.format('%d', now + hold), used == '0'
    if isFirst then soonest = expiry end
    -- What has run out may stay for a second: counting it only errs on the safe side.
    local isTidy = soonest + 1000000 > now and soonest - hold <= now and expires - hold >= now
    if isTidy and paused - now <= 0 and token - now < 0 and redis.call('ZADD', held, expiry, id) == 1 then
      used, token = string.format('%d', used + weight), string.format('%d', now)
      redis.call('HSET', state, 'used', used, 'token', token, 'soonest', soonest)
      if isFirst then redis.call('PEXPIREAT', held, string.sub(expires, 1, -4)) end
      return { -1, id, now }
    end
  end
end
`;

/**
 * Takes one owner's departures, then its arrivals, and admits those of its calls whose turn has come.
 * Replies with the milliseconds until it is worth asking again (-1 if only a wake-up will tell, -2 if
 * the owner has lost its places), then the id and token of each admitted call.
 */
export const EXCHANGE = `${SHORT_CUT}${PRELUDE}
local limit, hold, patience, pause = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[4])
local owner, turn, waiting, departures = ARGV[5], tonumber(ARGV[6]), tonumber(ARGV[7]), tonumber(ARGV[8])
local saved = redis.call('HMGET', state, 'used', 'soonest', 'token', 'paused', 'last', 'expires')
for i = 1, 6 do saved[i] = tonumber(saved[i]) or 0 end
local used, soonest, token, paused, last, expires = unpack(saved)
local reply, changed, created = { -1 }, false, {}

local function weightOf(id) return tonumber(string.match(id, '%d+$')) end

local function admit(id)
  if used == 0 then created[held] = true end
  if used == 0 or soonest > now + hold then soonest = now + hold end
  used = used + redis.call('ZADD', held, now + hold, id) * weightOf(id)
  token = math.max(token + 1, now)
  waiting, changed = waiting - 1, true
  reply[#reply + 1] = id
  reply[#reply + 1] = token
end

local function forget(someone)
  redis.call('HDEL', state, 'alive:' .. someone, 'turn:' .. someone)
end

if pause > 0 then paused = math.max(paused, now + pause) end

for i = 9, 8 + departures do
  changed = true
  if redis.call('ZREM', held, ARGV[i]) == 1 then used = used - weightOf(ARGV[i])
  elseif last > 0 then redis.call('ZREM', line, ARGV[i]) end
end

if used > 0 and soonest <= now then
  for _, id in ipairs(redis.call('ZRANGEBYSCORE', held, '-inf', now)) do
    used, changed = used - weightOf(id), true
  end
  redis.call('ZREMRANGEBYSCORE', held, '-inf', now)
  soonest = tonumber(redis.call('ZRANGE', held, 0, 0, 'WITHSCORES')[2])
  if not soonest then used, soonest = 0, 0 end
end

-- A turn that is not the expected one means that the owner was taken for dead, that the server has
-- lost its data, or that a client has sent this call a second time.
local isLost = (turn > 0 or last > 0) and turn ~= (tonumber(redis.call('HGET', state, 'turn:' .. owner)) or 0)
if isLost then
  forget(owner)
else
  for i = 9 + departures, #ARGV do
    local id = ARGV[i]
    local fits = last == 0 and paused <= now and used + weightOf(id) <= limit
    if fits or redis.call('ZSCORE', held, id) then admit(id)
    else
      if last == 0 then created[line] = true end
      last = last + 1
      redis.call('ZADD', line, 'NX', last, id)
    end
  end
end

-- Walks the line. Room for another owner's call is set aside, and that owner is woken to claim it.
local alive, woken, reserved, position = { [owner] = not isLost }, {}, 0, 0
local function wake(other)
  if changed and not woken[other] then
    redis.pcall('PUBLISH', '${NAMESPACE}:wake:' .. string.match(other, '^%x+'), other)
  end
  woken[other] = true
end
local steps = 0
while last > 0 do
  local id = redis.call('ZRANGE', line, position, position)[1]
  if not id then
    if position == 0 then last = 0 end
    break
  end
  steps = steps + 1
  if steps > ${BATCH} then
    if position == 0 or #reply > 1 then reply[1] = 0 end
    break
  end
  local other, weight = string.match(id, '^[^:]+'), weightOf(id)
  if alive[other] == nil then
    alive[other] = (tonumber(redis.call('HGET', state, 'alive:' .. other)) or 0) > now
    if not alive[other] then forget(other) end
  end
  if not alive[other] then
    redis.call('ZREM', line, id)
    changed = true
  elseif paused > now or used + reserved + weight > limit then
    local chance = paused > now and paused or used > 0 and soonest
    local wait = chance and math.ceil((chance - now) / 1000)
    if other == owner then reply[1] = wait or -1
    elseif wait and wait < ${HEARTBEAT} then wake(other) end
    break
  elseif other == owner then
    redis.call('ZREM', line, id)
    admit(id)
  else
    reserved, position = reserved + weight, position + 1
    wake(other)
  end
end

if isLost then reply[1] = -2
elseif waiting > 0 then redis.call('HSET', state, 'alive:' .. owner, now + patience, 'turn:' .. owner, turn + 1)
elseif turn > 0 then forget(owner) end

redis.call('HSET', state, 'used', used, 'soonest', soonest, 'token', token, 'paused', paused, 'last', last)
expires = keepUntil(math.max(now + hold, now + patience, paused), expires)
for key in pairs(created) do redis.call('PEXPIREAT', key, expires / 1000) end
return reply
`;

/** Extends one lease, and replies 1, or 0 if it has run out. */
export const RENEW = `${PRELUDE}
local id, expiry = ARGV[1], now + ARGV[2]
if (tonumber(redis.call('ZSCORE', held, id)) or 0) <= now then return 0 end
redis.call('ZADD', held, expiry, id)
keepUntil(expiry, tonumber(redis.call('HGET', state, 'expires')) or 0)
return 1
`;
