import { BATCH, HEARTBEAT, LOST, MOST_HANDED, NAMESPACE } from './constants.js';
import { METERS } from './meters.js';
import { PRELUDE } from './prelude.js';

// ARGV: limit, hold, patience, pause, owner, turn, waiting, departures, JSON of the rest; then the
// departures, and the arrivals.

// The usual exchange is one call, with no pause and no line. This settles it in half the time, and
// lets any other fall through to the rest of the script.
const SHORT_CUT = `
if #ARGV == 10 and ARGV[4] == '0' and ARGV[6] == '0' and ARGV[9] == '' then
  local state, held, id = KEYS[1], KEYS[2], ARGV[10]
  local limit, hold, isDeparture, weight = ARGV[1], ARGV[2], ARGV[8] == '1', string.match(id, ':(%d+)$')
  local last, used, soonest, token, paused, expires, audit, caps =
    unpack(redis.call('HMGET', state, 'last', 'used', 'soonest', 'token', 'paused', 'expires', 'audit', 'caps'))

  if last == '0' and isDeparture and used + 0 >= weight + 0 then
    if redis.call('ZREM', held, id) == 1 then redis.call('HINCRBY', state, 'used', '-' .. weight) end
    return { -1, 0 }
  elseif last == '0' and not isDeparture and audit and not caps and used + 0 >= 0 and used + weight <= limit + 0 then
    local time = redis.call('TIME')
    local now = time[1] * 1000000 + time[2]
    local expiry, isFirst = string.format('%d', now + hold), used == '0'
    if isFirst then soonest = expiry end
    -- What has run out may stay for a second: counting it only errs on the safe side.
    local isTidy = audit - now > 0 and soonest + 1000000 > now and soonest - hold <= now and expires - hold >= now
    if isTidy and paused - now <= 0 and token - now < 0 and redis.call('ZADD', held, expiry, id) == 1 then
      used, token = string.format('%d', used + weight), string.format('%d', now)
      redis.call('HSET', state, 'used', used, 'token', token, 'soonest', soonest)
      if isFirst then redis.call('PEXPIREAT', held, string.sub(expires, 1, -4)) end
      return { -1, 0, id, token }
    end
  end
end
`;

const LOAD = `
local patience, pause = tonumber(ARGV[3]), tonumber(ARGV[4])
local owner, turn, waiting, departures = ARGV[5], tonumber(ARGV[6]), tonumber(ARGV[7]), tonumber(ARGV[8])
local more = ARGV[9] == '' and {} or cjson.decode(ARGV[9])
local values = redis.call('HMGET', state, 'used', 'caps', 'head', 'turn:' .. owner, 'granted:' .. owner,
  'soonest', 'token', 'paused', 'last', 'expires', 'audit')
local saved = { used = values[1], caps = values[2], head = values[3], turn = values[4], granted = values[5] }
for i = 6, 11 do values[i] = tonumber(values[i]) or 0 end
local soonest, token, paused, last, expires, audit = unpack(values, 6, 11)
local reply, changed, isKeyNew = { -1, 0 }, false, false
`;

// Once in each hold, and at any sign of an eviction, the counts are taken from the sets again.
const TIDY = `
local isAuditDue = audit <= now or audit > now + main.span
if isAuditDue then
  audit, isKeyNew = now + main.span, true
  last = math.max(last, tonumber(redis.call('ZRANGE', line, '-1', '-1', 'WITHSCORES')[2]) or 0)
end
for _, meter in ipairs(meters) do
  if meter.burst then meter.value = math.max(now, meter.value or now)
  else
    local isWrong = not meter.value or meter.value < 0 or (meter.value > 0 and redis.call('EXISTS', meter.key) == 0)
    if isWrong or isAuditDue then recount(meter) end
    if meter ~= main or isWrong or isAuditDue or (meter.value > 0 and soonest <= now) then
      changed = dropExpired(meter) or isWrong or changed
      if meter == main then soonest = oldestOf(main) or 0 end
    end
  end
end
if more.inspect then
  local meter = meters[more.inspect]
  local spent = meter.burst and math.ceil((meter.value - now) / meter.step) or meter.value
  if saved.used then redis.call('HSET', state, 'used', text(main.value), 'soonest', text(soonest)) saveBeyondMain() end
  return { text(spent), text(redis.call('ZCARD', line)) }
end
`;

const STEPS = `
local function admit(id, expiry)
  if main.value == 0 then isKeyNew = true end
  if main.value == 0 or soonest > expiry then soonest = expiry end
  if redis.call('ZADD', held, text(expiry), id) == 1 then
    main.value = main.value + weightOf(id)
    spendBeyondMain(id)
  end
  token, changed = math.max(token + 1, now), true
end

local function answer(id, word)
  waiting = waiting - 1
  reply[#reply + 1] = id
  reply[#reply + 1] = word
end

local function admitOwn(id)
  admit(id, now + main.span)
  answer(id, text(token))
end

local function forget(someone)
  redis.call('HDEL', state, 'alive:' .. someone, 'turn:' .. someone, 'granted:' .. someone)
end

local function publish(other, message)
  return redis.pcall('PUBLISH', '${NAMESPACE}:wake:' .. string.match(other, '^%x+'), message)
end

-- Admits another owner's call, for no longer than that owner counts as alive unless it renews it.
-- Its next exchange hears of it too, in case the message is lost.
local function handOver(id, other, aliveUntil)
  admit(id, aliveUntil)
  local field, grant = 'granted:' .. other, id .. ' ' .. text(token)
  redis.call('HSET', state, field, (redis.call('HGET', state, field) or '') .. grant .. ' ')
  publish(other, other .. ' ' .. grant)
end
`;

const TAKE_IN = `
if pause > 0 then paused = math.max(paused, now + pause) end
for _, sync in ipairs(more.syncs or {}) do addCap(sync[1], sync[2], now + sync[3]) end
for _, charge in ipairs(more.charges or {}) do
  changed = true
  respend(meters[charge[2]], charge[1], charge[3], charge[4])
end

for i = 10, 9 + departures do
  changed = true
  if redis.call('ZREM', held, ARGV[i]) == 1 then
    main.value = main.value - weightOf(ARGV[i])
    spendBeyondMain(ARGV[i], true)
  elseif last > 0 then redis.call('ZREM', line, ARGV[i]) end
end

if saved.granted then
  redis.call('HDEL', state, 'granted:' .. owner)
  for id, given in string.gmatch(saved.granted, '(%S+) (%S+) ') do
    reply[#reply + 1] = id
    reply[#reply + 1] = 'handed ' .. given
  end
end

-- A turn that is not the expected one means that the owner was taken for dead, that the server has
-- lost its data, or that a client has sent this call a second time.
local isLost = (turn > 0 or last > 0) and turn ~= (tonumber(saved.turn) or 0)
if not isLost and more.oldest then
  isLost = not redis.call('ZSCORE', line, more.oldest) and not redis.call('ZSCORE', held, more.oldest)
end
if isLost then forget(owner)
else
  for i = 10 + departures, #ARGV do
    local id = ARGV[i]
    local fits = last == 0 and paused <= now and main.value + weightOf(id) <= main.limit and chanceBeyondMain(id) <= now
    if fits or redis.call('ZSCORE', held, id) then admitOwn(id)
    else
      last, isKeyNew = last + 1, true
      redis.call('ZADD', line, 'NX', text(last), id)
    end
  end
end
`;

// Each call is judged by the limit in its own name. Room for another owner's call is handed over if
// it can be, and otherwise set aside for that owner to claim.
const WALK = `
local alive, woken, reserved, position, head = { [owner] = isLost and 0 or now + patience }, {}, 0, 0, nil
local isStrict, isSemaphore = #meters > 1 or #caps > 0, string.find(state, '{semaphore:', 1, true)
local function wake(other)
  if changed and not woken[other] then publish(other, other) end
  woken[other] = true
end
local steps = 0
while last > 0 do
  local id = redis.call('ZRANGE', line, text(position), text(position))[1]
  if not id then
    if position == 0 then last = 0 end
    break
  end
  steps = steps + 1
  if steps > ${BATCH} then
    if position == 0 or #reply > 2 then reply[1] = 0 end
    break
  end
  local other, weight, limit = string.match(id, '^[^:]+'), weightOf(id), termsOf(id)
  if not alive[other] then
    alive[other] = tonumber(redis.call('HGET', state, 'alive:' .. other)) or 0
    if alive[other] <= now then forget(other) end
  end
  -- An earlier release with a higher limit lets calls past the first one, having set room aside for it.
  local headId, headToken = string.match(saved.head or '', '(%S+) (%S+)')
  local isOvertaken = steps == 1 and id == headId and tonumber(headToken) ~= token
  local isFull = main.value + reserved + weight > (limit or main.limit) and not isOvertaken
  local chance = math.max(paused, other == owner and chanceBeyondMain(id) or now)

  if alive[other] <= now then
    redis.call('ZREM', line, id)
    changed = true
  elseif isFull or chance > now then
    if isFull and main.value > 0 then chance = math.max(chance, soonest) end
    local wait = chance > now and math.ceil((chance - now) / 1000)
    if other == owner then reply[1] = wait or -1
    elseif wait and wait < ${HEARTBEAT} then wake(other) end
    if position == 0 then head = id end
    break
  elseif other == owner then
    redis.call('ZREM', line, id)
    admitOwn(id)
  elseif limit and isSemaphore and steps <= ${MOST_HANDED} then
    redis.call('ZREM', line, id)
    handOver(id, other, alive[other])
  else
    wake(other)
    if isStrict then break end
    reserved, position = reserved + weight, position + 1
  end
end
`;

// A call that is still in line, and cannot be admitted within its maxWait, is told how long it would take.
const REFUSE = `
for id, maxWait in pairs(more.hurried or {}) do
  local rank = redis.call('ZRANK', line, id)
  if rank then
    local wait = 0
    if not isSemaphore then
      local amount = 0
      for _, ahead in ipairs(redis.call('ZRANGE', line, '0', text(math.min(rank, ${BATCH})))) do amount = amount + weightOf(ahead) end
      wait = math.ceil((math.max(paused, chanceBeyondMain(id), forecast(main, amount, main.limit)) - now) / 1000)
    end
    if maxWait == 0 or wait > maxWait then
      redis.call('ZREM', line, id)
      answer(id, 'refused ' .. text(math.max(0, wait)))
      if reply[1] == -1 and waiting > 0 then reply[1] = 0 end
    end
  end
end
if more.hurried and last > 0 and redis.call('EXISTS', line) == 0 then last = 0 end
`;

const SAVE = `
if isLost then reply[1] = ${LOST}
elseif waiting > 0 then
  redis.call('HSET', state, 'alive:' .. owner, text(now + patience), 'turn:' .. owner, text(turn + 1))
elseif turn > 0 then forget(owner) end
reply[2] = waiting

redis.call('HSET', state, 'used', text(main.value), 'soonest', text(soonest), 'token', text(token),
  'paused', text(paused), 'last', text(last), 'audit', text(audit), 'head', head and head .. ' ' .. text(token) or '')
local before = expires
expires = keepUntil(math.max(now + main.span, now + patience, paused, saveBeyondMain()), expires)
if (isKeyNew or #KEYS > 3) and expires == before then
  for i = 2, #KEYS do redis.call('PEXPIREAT', KEYS[i], text(expires / 1000)) end
end
return reply
`;

/**
 * Takes one owner's departures, then its arrivals, and admits the calls whose turn has come. Replies
 * with the milliseconds until it is worth asking again (-1 if only a wake-up will tell, `LOST` if the
 * owner has lost its places), how many of its calls it takes to be waiting, and then for each call
 * that is decided its name and a word: its token, `handed <token>` or `refused <ms>`.
 */
export const EXCHANGE = [
  SHORT_CUT,
  PRELUDE,
  LOAD,
  METERS,
  TIDY,
  STEPS,
  TAKE_IN,
  WALK,
  REFUSE,
  SAVE,
].join('');
