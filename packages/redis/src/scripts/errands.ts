/** What a call takes, and whether and when there is room for that. */
export const LEDGER = `
-- By unit. A call of an earlier release names only its weight in this way.
local function amountsOf(id)
  local amounts = rules.isRate and amountsIn(string.match(id, '^[^:]*:%d+:([^:]*)')) or {}
  amounts[''] = amountAtEndOf(id)
  return amounts
end

local function fitsBesideMain(amounts)
  for _, meter in ipairs(meters) do
    if meter ~= main and amounts[meter.unit] > roomIn(meter) then return false end
  end
  for unit, amount in pairs(amounts) do
    for _, cap in ipairs(capsOf(unit)) do
      if amount > math.max(0, cap.left) then return false end
    end
  end
  return paused <= now
end

-- The fewest milliseconds until all of this could have been admitted.
local function waitFor(amounts)
  local moment = math.max(now, paused)
  for _, meter in ipairs(meters) do
    if amounts[meter.unit] then moment = math.max(moment, forecast(meter, amounts[meter.unit])) end
  end
  for unit, amount in pairs(amounts) do
    for _, cap in ipairs(capsOf(unit)) do
      if amount > math.max(0, cap.left) then moment = math.max(moment, cap.ends) end
    end
  end
  return math.ceil((moment - now) / 1000)
end

-- Has the windows count a call as if it started that much later than now.
local function stamp(id, amounts, lead)
  for _, window in ipairs(windows) do
    if window.span + lead > 0 then put(window, id, amounts[window.unit], now + window.span + lead) end
  end
end

-- Gives the call's mark.
local function admit(id, amounts)
  token, hasChanged = math.max(token + 1, now), true
  stamp(id, amounts, 0)
  for unit, amount in pairs(rules.isRate and amounts or {}) do
    totals[unit] = (totals[unit] or 0) + amount
    adjust(token, unit, amount)
  end
  return text(token) .. ',' .. text(now) .. ',' .. listTotals(true)
end
`;

/** Carries out the errands of an exchange, in order. The type `Errand` says what each is for. */
export const ERRANDS = `
local errands = {}

function errands.leave(id, mark, wasKept)
  local amounts = amountsOf(id)
  redis.call('ZREM', line, id)
  local isSetAside = wasKept and expiryIn(asides[''], id, amounts[''])
  for _, window in ipairs(windows) do remove(window, id, amounts[window.unit]) end
  for unit, amount in pairs(mark and rules.isRate and amounts or {}) do
    correct(mark, unit, -amount, not isSetAside and now - select(2, readMark(mark)))
  end
end

function errands.renew(id)
  if (tonumber(redis.call('ZSCORE', held, id)) or 0) <= now then return 'lost' end
  stamp(id, amountsOf(id), 0)
end

function errands.stamp(id, lead, isFirst)
  local amounts = amountsOf(id)
  -- If its room has run out meanwhile, the buckets have regained it.
  local isLate = not isFirst and not expiryIn(asides[''], id, amounts[''])
  for unit, aside in pairs(asides) do
    remove(aside, id, amounts[unit])
    if isLate then adjust(math.huge, unit, amounts[unit]) end
  end
  stamp(id, amounts, lead)
end

function errands.charge(id, mark, unit, possible, after)
  -- A window shows which it was. Without one, the least is the safe guess.
  local before = math.min(unpack(possible))
  for _, window in ipairs(windows) do
    for _, amount in ipairs(window.unit == unit and #possible > 1 and possible or {}) do
      if expiryIn(window, id, amount) then before = amount end
    end
    local expiry = window.unit == unit and expiryIn(window, id, before)
    if expiry then
      remove(window, id, before)
      put(window, id, after, expiry)
    end
  end
  correct(mark, unit, after - before)
end

errands.sync, errands.syncFrom = sync, syncFrom
function errands.pause(span) paused = math.max(paused, now + span) end
function errands.resume() paused = 0 end

for i, errand in ipairs(request.errands) do
  local verb = errand[1]
  local word = errands[verb] and errands[verb](unpack(errand, 2))
  if word then answer(text(i), word) end
  hasChanged = hasChanged or (errands[verb] and verb ~= 'renew')
end
if request.pause then errands.pause(request.pause) end
`;

/** Answers the errands that only ask, once all else is done. */
export const QUESTIONS = `
local questions = {}

function questions.inspect()
  local meter = meters[1]
  return text(meter.used or meter.burst - roomIn(meter)) .. ',' .. text(redis.call('ZCARD', line))
end

function questions.quota(unit)
  local room, most = ${Number.MAX_SAFE_INTEGER}, ${Number.MAX_SAFE_INTEGER}
  for _, meter in ipairs(meters) do
    if meter.unit == unit then room, most = math.min(room, roomIn(meter)), math.min(most, meter.burst or meter.limit) end
  end
  for _, cap in ipairs(capsOf(unit)) do room = math.min(room, cap.left) end
  room = paused > now and 0 or math.max(0, room)
  return text(room) .. ',' .. text(room < most and waitFor({ [unit] = room + 1 }) or 0)
end

for i, errand in ipairs(request.errands) do
  local question = questions[errand[1]]
  if question then answer(text(i), isBehind and 'again' or question(errand[2])) end
end
`;
