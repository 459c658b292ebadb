import { BATCH, LONGEST } from './constants.js';

// A window is a sorted set, scored by when each entry runs out, with the sum of their amounts in `state`.
const WINDOWS = `
local function amountAtEndOf(name) return tonumber(string.match(name, '^.*:(%d+)$')) end

local function sumOf(names)
  local sum = 0
  for _, name in ipairs(names) do sum = sum + amountAtEndOf(name) end
  return sum
end

local function scoreAt(key, rank) return tonumber(redis.call('ZRANGE', key, rank, rank, 'WITHSCORES')[2]) end

-- Any one key may have been evicted, so the sum is checked against the set.
local function openWindow(window, stored)
  window.used, window.oldest = tonumber(stored), scoreAt(window.key, '0')
  if window.oldest and window.oldest <= now then
    local expired = redis.call('ZRANGEBYSCORE', window.key, '-inf', text(now), 'LIMIT', '0', '${BATCH}')
    if window.span == 0 then window.lapse = { time = scoreAt(window.key, text(#expired - 1)), used = window.used or 0 } end
    redis.call('ZREMRANGEBYRANK', window.key, '0', text(#expired - 1))
    window.used, window.oldest = window.used and window.used - sumOf(expired), scoreAt(window.key, '0')
    hasChanged, isBehind = true, isBehind or (window.oldest or math.huge) <= now
  end
  if not window.oldest then window.used = 0
  elseif not window.used or window.used < 0 then window.used = sumOf(redis.call('ZRANGE', window.key, '0', '-1')) end
end

local function entryIn(window, id, amount) return window.key == held and id or id .. ':' .. text(amount) end

local function expiryIn(window, id, amount) return tonumber(redis.call('ZSCORE', window.key, entryIn(window, id, amount))) end

local function put(window, id, amount, expiry)
  window.used = window.used + amount * redis.call('ZADD', window.key, text(expiry), entryIn(window, id, amount))
  window.oldest, neededUntil = math.min(window.oldest or expiry, expiry), math.max(neededUntil, expiry)
end

local function remove(window, id, amount)
  window.used = window.used - amount * redis.call('ZREM', window.key, entryIn(window, id, amount))
end

-- When that much will have run out, or as far as a batch of entries shows. It keeps what it has read, so call it after all changes.
local function expiryOf(window, amount)
  local read = window.read or { sums = { [0] = 0 }, scores = { [0] = now } }
  local sums, scores = read.sums, read.scores
  window.read = read
  while sums[#sums] < amount and #sums < ${BATCH} and not read.isWhole do
    local entries = redis.call('ZRANGE', window.key, text(#sums), text(math.min(2 * #sums + 4, ${BATCH - 1})), 'WITHSCORES')
    read.isWhole = #entries == 0
    for i = 1, #entries, 2 do
      sums[#sums + 1], scores[#sums + 1] = sums[#sums] + amountAtEndOf(entries[i]), tonumber(entries[i + 1])
    end
  end
  local low, high = 0, #sums
  while low < high do
    local middle = math.floor((low + high) / 2)
    if sums[middle] < amount then low = middle + 1 else high = middle end
  end
  return scores[low]
end
`;

// `held` counts one window without a unit, and every other has a key that is named for it. Which one
// it is must not depend on the order of the rates: it is the one that has no sum or set of its own, or of
// several, the one that the entries in `held` were made for.
const OPEN = `
local meters, windows, buckets, asides, main = rules.meters, {}, {}, {}, { key = held }
local candidates = {}
for _, meter in ipairs(meters) do
  meter.key, meter.stored = meter.key and KEYS[meter.key], meter.field and redis.call('HGET', state, meter.field)
  table.insert(meter.burst and buckets or windows, meter)
  if meter.span == 0 then asides[meter.unit] = meter
  elseif meter.unit == '' and not meter.burst and not meter.stored and not (meter.key and scoreAt(meter.key, '0')) then
    candidates[#candidates + 1] = meter
  end
end

-- Where it is not stored, the newest entry names it, or lasts about that long.
local function spanOfHeld()
  local name, expiry = unpack(redis.call('ZRANGE', held, '-1', '-1', 'WITHSCORES'))
  return tonumber(redis.call('HGET', state, 'span') or '')
    or name and math.max(tonumber(string.match(name, '/(%d+)/') or 0), expiry - (token > 0 and token or now))
end

local wanted = #candidates > 1 and spanOfHeld()
if wanted then table.sort(candidates, function(a, b) return a.span < b.span end) end
for _, candidate in ipairs(candidates) do
  main = candidate
  if not wanted or candidate.span >= wanted then break end
end
main.key, main.field = held, nil
openWindow(main, used)
for _, window in ipairs(windows) do
  if window ~= main then openWindow(window, window.stored) end
end

local function setAsideOf(unit) return asides[unit] and asides[unit].used or 0 end

-- A bucket is the moment at which it is full. It does not gain back what is set aside, and what ran out there may have been spent.
for _, bucket in ipairs(buckets) do
  local full, since = string.match(bucket.stored or '0', '(%S+) ?(%d*)')
  local kept = bucket.count == 'full' and setAsideOf(bucket.unit) or 0
  bucket.full, bucket.since = math.max(tonumber(full), now + kept * bucket.step), tonumber(since) or 0
  local lapse = bucket.count == 'full' and asides[bucket.unit].lapse
  if lapse then bucket.full = math.max(bucket.full, lapse.time + lapse.used * bucket.step) end
end
`;

const ASK = `
local function roomIn(meter)
  if not meter.burst then return meter.limit - meter.used end
  return math.min(meter.burst, math.floor(meter.burst - (meter.full - now - 1) / meter.step))
end

-- The earliest moment by which that much more, of any size, could have been admitted.
local function forecast(meter, amount)
  if amount <= roomIn(meter) then return now end
  if meter.burst then return meter.full + (amount - meter.burst) * meter.step - 1 end
  local rounds = math.max(0, math.ceil(amount / meter.limit) - 1)
  local expiry = expiryOf(meter, amount - rounds * meter.limit - roomIn(meter))
  -- A call that is set aside may start at any moment.
  if setAsideOf(meter.unit) > 0 then expiry = math.min(expiry, now + meter.span) end
  return expiry + rounds * meter.span
end

-- Whether time alone cannot bring room for this, since too much is set aside.
local function needsOthersToStart(amounts)
  for _, meter in ipairs(meters) do
    if setAsideOf(meter.unit) + amounts[meter.unit] > (meter.burst or meter.limit) then return true end
  end
end

local function saveMeters()
  if rules.isRate and main.span then redis.call('HSET', state, 'span', text(main.span)) end
  for _, window in ipairs(windows) do
    if window.field then redis.call('HSET', state, window.field, text(window.used)) end
  end
  for _, bucket in ipairs(buckets) do
    local since = bucket.since > 0 and ' ' .. text(bucket.since) or ''
    redis.call('HSET', state, bucket.field, string.format('%.2f', bucket.full) .. since)
    local aside = asides[bucket.unit]
    local full = math.max(bucket.full, aside.used > 0 and (scoreAt(aside.key, '-1') or now) + aside.used * bucket.step or 0)
    neededUntil = math.max(neededUntil, math.min(full, now + ${LONGEST * 1000}))
  end
end
`;

/** The windows and buckets of a limiter. A semaphore is one window, whose entries are renewed and given back. */
export const METERS = WINDOWS + OPEN + ASK;
