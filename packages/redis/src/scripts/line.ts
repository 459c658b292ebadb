import { BATCH, HEARTBEAT, NAMESPACE } from './constants.js';

/** How many of the calls ahead are looked at for a `maxWait`. The rest are taken to weigh 1. */
const MOST_WEIGHED = 100;

const JOIN = `
local waiting, decided = request.waiting, {}
last = scoreAt(line, '-1') or 0

local function decide(id, word)
  waiting, decided[id] = waiting - 1, true
  answer(id, word)
end

local function forget(someone) redis.call('HDEL', state, 'alive:' .. someone, 'turn:' .. someone, 'granted:' .. someone) end

-- Calls are dropped from the front, so if the owner has lost any, it has lost its oldest.
local oldest = request.oldest
local isLost = oldest and not redis.call('ZSCORE', line, oldest) and not redis.call('ZSCORE', held, oldest)

if not isLost then
  -- An earlier release hands permits over, for a short while. They are taken for a whole lease.
  local granted = oldest and redis.call('HGET', state, 'granted:' .. owner)
  if granted then redis.call('HDEL', state, 'granted:' .. owner) end
  for id, given in string.gmatch(granted or '', '(%S+) (%S+) ') do
    if not errands.renew(id) then decide(id, given) end
  end
  for _, id in ipairs(request.arrivals) do
    last = last + 1
    redis.call('ZADD', line, 'NX', text(last), id)
  end
end
`;

// An earlier release with a higher limit sets room aside for the first call by its own number, and
// lets later ones by, so that call would never fit. A new token hints at that, but such a release also
// makes one when it repeats an exchange. A holder that was not there before is the proof.
const OVERTAKING = `
local first, tokenBefore = nil, token
local function isOvertaken(id)
  local stored = redis.call('HGET', state, 'first') or ''
  local known, knownToken, before = string.match(stored, '^(%S+) (%S+)(.*)')
  first = id .. ' ' .. text(token)
  if known ~= id then return false end
  if tonumber(knownToken) == token then
    first = stored
    return false
  end
  local holders = redis.call('ZRANGE', held, '-${BATCH}', '-1')
  -- A renewal makes an old holder the newest, so of a semaphore all must be known.
  if #holders == 0 or (#holders == ${BATCH} and not rules.isRate) then return false end
  first = first .. ' ' .. table.concat(holders, ' ') .. ' '
  return before ~= '' and not string.find(before, ' ' .. holders[#holders] .. ' ', 1, true)
end
`;

// Only its owner admits a call. Room for another's is kept free, by the limit in that call's name, and
// its owner is woken to claim it. Where the room is more than one number, nobody gets by such a call.
const WALK = `
local wait, isMute = -1, false
local alive, woken, lastKept = { [owner] = not isLost }, {}, {}

local function isAlive(someone)
  if alive[someone] == nil then
    alive[someone] = (tonumber(redis.call('HGET', state, 'alive:' .. someone)) or 0) > now
    if not alive[someone] then forget(someone) end
  end
  return alive[someone]
end

local function wake(someone, isNews)
  if not (hasChanged or isNews) or woken[someone] then return end
  woken[someone] = true
  isMute = type(redis.pcall('PUBLISH', '${NAMESPACE}:wake:' .. string.match(someone, '^%x+'), someone)) == 'table'
end

local isPlain = rules.isPlain and main.limit and not next(capsByUnit)
local position, kept, ceiling = 0, 0, math.huge

local function fitsMain(amounts)
  return not main.limit or main.used + kept + amounts[''] <= math.min(main.limit, ceiling)
end

for step = 0, ${BATCH} do
  local id = last > 0 and redis.call('ZRANGE', line, text(position), text(position))[1]
  if not id then
    if position == 0 then last = 0 end
    break
  elseif step == ${BATCH} then
    if position < step then
      isBehind, wait = true, 0
      -- This owner may have no reason to go on.
      wake(string.match(id, '^[^:]+'), true)
    end
    break
  end

  local someone, amounts = string.match(id, '^[^:]+'), amountsOf(id)
  if not isAlive(someone) then
    redis.call('ZREM', line, id)
    hasChanged = true
  elseif someone == owner then
    local fits = fitsMain(amounts) or (position == 0 and isOvertaken(id))
    if not (fits and fitsBesideMain(amounts)) then
      if position == 0 and not needsOthersToStart(amounts) then wait = waitFor(amounts) end
      break
    end
    redis.call('ZREM', line, id)
    decide(id, admit(id, amounts))
  else
    local limit, span = string.match(id, '^.*:(%d+)/(%d+)/[%d,]*:%d+$')
    if not isPlain or (rules.isRate and span and tonumber(span) ~= main.span) then
      wake(someone)
      break
    end
    ceiling = math.min(ceiling, tonumber(limit) or main.limit)
    local isFull = main.used + kept + amounts[''] > ceiling
    if paused > now or isFull then
      -- It must learn of a wait that is shorter than its heartbeat.
      if math.max(paused, isFull and main.oldest or 0) < now + ${HEARTBEAT * 1000} then wake(someone) end
      break
    end
    lastKept[someone] = id
    position, kept = position + 1, kept + amounts['']
  end
end

-- An owner that is on its way would only ask once more, and hold up what it has to say next.
local keptBefore, keptFor = next(lastKept) and redis.call('HGET', state, 'kept') or '', ' '
for someone, id in pairs(lastKept) do
  if not string.find(keptBefore, ' ' .. id .. ' ', 1, true) then wake(someone, true) end
  keptFor = keptFor .. id .. ' '
end
`;

// A new call that cannot be admitted within its maxWait is told how long it would take.
const REFUSE = `
local function add(sums, id)
  for unit, amount in pairs(amountsOf(id)) do sums[unit] = (sums[unit] or 0) + amount end
  return sums
end

local ahead, refused = nil, 0
for _, id in ipairs(request.maxWaits and last > 0 and not isLost and request.arrivals or {}) do
  if not decided[id] and not ahead then
    local rank = rules.isRate and redis.call('ZRANK', line, id) or 0
    local weighed = math.min(rank, ${MOST_WEIGHED})
    ahead = { [''] = rank - weighed }
    for _, other in ipairs(weighed > 0 and redis.call('ZRANGE', line, '0', text(weighed - 1)) or {}) do add(ahead, other) end
  end
  local maxWait = not decided[id] and request.maxWaits[id]
  if maxWait then
    local sums = {}
    for unit, amount in pairs(ahead) do sums[unit] = amount end
    local least = rules.isRate and waitFor(add(sums, id)) or 0
    if maxWait == 0 or least > maxWait then
      -- It may have stood only behind calls that were refused.
      local amounts = amountsOf(id)
      local isNext = fitsMain(amounts) and fitsBesideMain(amounts) and redis.call('ZRANK', line, id) == position and refused > 0
      refused = refused + redis.call('ZREM', line, id)
      decide(id, (isBehind or isNext) and 'again' or 'refused,' .. text(least))
    end
  end
  if not decided[id] then add(ahead, id) end
end
if refused > 0 then
  -- Whoever stood behind may fit where that one did not.
  if waiting > 0 and wait >= 0 then wait = 0 end
  if redis.call('EXISTS', line) == 0 then last = 0 end
end
`;

/** Takes an owner's new calls into the line, and admits those of its calls whose turn has come. */
export const LINE = JOIN + OVERTAKING + WALK + REFUSE;
