import { BATCH } from './constants.js';

/**
 * What has been spent, and when more may be. The first meter is `held`; a rate limit may have further
 * windows and buckets, and caps from `sync`. A call's name says what it takes of each.
 */
export const METERS = `
local meters = { { key = held, field = 'used', limit = tonumber(ARGV[1]), span = tonumber(ARGV[2]), unit = '' } }
for _, meter in ipairs(more.meters or {}) do
  meter.key = meter.keyIndex and KEYS[meter.keyIndex]
  meter.value = tonumber(redis.call('HGET', state, meter.field))
  meters[#meters + 1] = meter
end
local main = meters[1]
main.value = tonumber(saved.used)

local caps = {}
for unit, left, ends in string.gmatch(saved.caps or '', '(%S*) (%S+) (%S+);') do
  if tonumber(ends) > now then caps[#caps + 1] = { unit = unit, left = tonumber(left), ends = tonumber(ends) } end
end

local function weightOf(name) return tonumber(string.match(name, '%d+$')) end

-- A call of an earlier release has no terms in its name.
local function termsOf(id)
  local limit, span = string.match(id, ':(%d+)/(%d+)/[%d,]*:%d+$')
  return tonumber(limit), tonumber(span)
end

local function amountsOf(id)
  local amounts = { weightOf(id) }
  for amount in string.gmatch(string.match(id, '/([%d,]*):%d+$') or '', '%d+') do
    amounts[#amounts + 1] = tonumber(amount)
  end
  return amounts
end

local function amountIn(unit, amounts)
  for i, meter in ipairs(meters) do
    if meter.unit == unit then return amounts[i] end
  end
  return 0
end

local function oldestOf(meter)
  return tonumber(redis.call('ZRANGE', meter.key, '0', '0', 'WITHSCORES')[2])
end

-- Counts a window afresh. Any one key may have been evicted.
local function recount(meter)
  meter.value = 0
  for _, name in ipairs(redis.call('ZRANGE', meter.key, '0', '-1')) do meter.value = meter.value + weightOf(name) end
end

local function dropExpired(meter)
  local expired = redis.call('ZRANGEBYSCORE', meter.key, '-inf', text(now))
  for _, name in ipairs(expired) do meter.value = meter.value - weightOf(name) end
  if #expired > 0 then redis.call('ZREMRANGEBYSCORE', meter.key, '-inf', text(now)) end
  return #expired > 0
end

-- When that much more could have been admitted. A bucket's value is the moment at which it is full.
local function forecast(meter, amount, limit)
  if meter.burst then return meter.value + (amount - meter.burst) * meter.step - 1 end
  local rounds = math.max(0, math.ceil(amount / limit) - 1)
  local excess, moment = meter.value + amount - (rounds + 1) * limit, now
  if excess > 0 then
    local oldest = redis.call('ZRANGE', meter.key, '0', text(math.min(excess + 8, ${BATCH})), 'WITHSCORES')
    for i = 1, #oldest, 2 do
      excess, moment = excess - weightOf(oldest[i]), tonumber(oldest[i + 1])
      if excess <= 0 then break end
    end
  end
  return moment + rounds * meter.span
end

-- When everything but the first meter would allow a call.
local function chanceBeyondMain(id)
  if #meters == 1 and #caps == 0 then return now end
  local amounts, moment = amountsOf(id), now
  for i = 2, #meters do moment = math.max(moment, forecast(meters[i], amounts[i], meters[i].limit)) end
  for _, cap in ipairs(caps) do
    if amountIn(cap.unit, amounts) > math.max(0, cap.left) then moment = math.max(moment, cap.ends) end
  end
  return moment
end

-- Changes what a call is charged by a further meter. Nothing before means that it starts now.
local function respend(meter, id, before, after)
  if meter.burst then
    meter.value = math.max(now, meter.value + (after - (before or 0)) * meter.step)
    return
  end
  local expiry = now + meter.span
  if before then
    expiry = tonumber(redis.call('ZSCORE', meter.key, id .. ':' .. text(before)))
    if not expiry then return end
    redis.call('ZREM', meter.key, id .. ':' .. text(before))
  end
  redis.call('ZADD', meter.key, text(expiry), id .. ':' .. text(after))
  meter.value = meter.value + after - (before or 0)
end

local function spendBeyondMain(id, isRefund)
  if #meters == 1 and #caps == 0 then return end
  local amounts = amountsOf(id)
  for i = 2, #meters do
    if isRefund then respend(meters[i], id, amounts[i], 0) else respend(meters[i], id, nil, amounts[i]) end
  end
  for _, cap in ipairs(isRefund and {} or caps) do cap.left = cap.left - amountIn(cap.unit, amounts) end
end

local function addCap(unit, left, ends)
  local kept, isCovered = {}, false
  for _, cap in ipairs(caps) do
    local isSame = cap.unit == unit
    isCovered = isCovered or (isSame and cap.left <= left and cap.ends >= ends)
    if isCovered or not (isSame and left <= cap.left and ends >= cap.ends) then kept[#kept + 1] = cap end
  end
  if not isCovered then kept[#kept + 1] = { unit = unit, left = left, ends = ends } end
  caps = kept
end

-- Gives the moment until which the keys matter.
local function saveBeyondMain()
  local needed, list = now, ''
  for i = 2, #meters do
    local meter = meters[i]
    redis.call('HSET', state, meter.field, string.format(meter.burst and '%.2f' or '%.0f', meter.value))
    needed = math.max(needed, meter.burst and meter.value or now + meter.span)
  end
  for _, cap in ipairs(caps) do
    list, needed = list .. cap.unit .. ' ' .. text(cap.left) .. ' ' .. text(cap.ends) .. ';', math.max(needed, cap.ends)
  end
  if list ~= '' then redis.call('HSET', state, 'caps', list) elseif saved.caps then redis.call('HDEL', state, 'caps') end
  return needed
end
`;
