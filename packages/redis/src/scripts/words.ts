const MOST_CAPS = 16;
/** About a hundred charges. */
const MOST_CORRECTION_BYTES = 2200;

// A cap is what a server has said is left until a moment. Its `since` is the token of the last call
// that the server had counted, and its `source` is # if that call was told it, or else @.
const CAPS = `
local capsByUnit = {}

local function capsOf(unit) return capsByUnit[unit] or {} end

-- They stand in the order that they end. Past a bound, the two neighbours that differ least become one.
local function addCap(unit, cap)
  if cap.ends <= now then return end
  local caps = capsOf(unit)
  local place = #caps + 1
  while place > 1 and caps[place - 1].ends > cap.ends do place = place - 1 end
  table.insert(caps, place, cap)
  capsByUnit[unit] = caps
  if #caps <= ${MOST_CAPS} then return end

  local least = math.huge
  for i = 2, #caps do
    local loss = math.max(0, caps[i].left - caps[i - 1].left) * (caps[i].ends - caps[i - 1].ends)
    if loss < least then place, least = i, loss end
  end
  local earlier, later = caps[place - 1], table.remove(caps, place)
  if later.left <= earlier.left then caps[place - 1] = later else earlier.ends = later.ends end
  if earlier.source ~= later.source then caps[place - 1].source = '@' end
end

for entry in string.gmatch(storedCaps or '', '[^;]+') do
  local source, since, rest = string.match(entry, '^([@#])(%d+) (.*)')
  local unit, left, ends = string.match(rest or entry, '^(%S*) (%S+) (%S+)$')
  addCap(unit, { source = source or '@', since = tonumber(since) or token, left = tonumber(left), ends = tonumber(ends) })
end

local function saveCaps()
  local entries = {}
  for unit, caps in pairs(capsByUnit) do
    for _, cap in ipairs(caps) do
      entries[#entries + 1] = string.format('%s%d %s %d %d;', cap.source, cap.since, unit, cap.left, cap.ends)
      neededUntil = math.max(neededUntil, cap.ends)
    end
  end
  if #entries > 0 then redis.call('HSET', state, 'caps', table.concat(entries))
  elseif storedCaps then redis.call('HDEL', state, 'caps') end
end
`;

// A call's mark is its token, its time, and the totals of all estimates as it was admitted. With the
// charges that have been made since, that tells what later calls have taken.
const MARKS = `
local function amountsIn(list)
  local amounts = {}
  for unit, amount in string.gmatch(list, '([^=,]*)=(%-?%d+),') do amounts[unit] = tonumber(amount) end
  return amounts
end

local totals = amountsIn(storedTotals or '')
if rules.isRate and not storedTotals then redis.call('HSET', state, 'began', text(now)) end

-- What is set aside will start later, so a mark leaves it out.
local function listTotals(isMark)
  local list = ''
  for unit, total in pairs(totals) do list = list .. unit .. '=' .. text(total - (isMark and setAsideOf(unit) or 0)) .. ',' end
  return list
end

local function readMark(mark)
  local serial, time, list = string.match(mark, '^(%d+),(%d+),(.*)')
  return tonumber(serial), tonumber(time), amountsIn(list)
end

-- Tells all but the windows that the call with this token takes more or less than it did. A bucket
-- does not give back what it has regained in the time that has passed, if that is given.
local function adjust(serial, unit, change, passed)
  for _, bucket in ipairs(buckets) do
    local isInUse = bucket.unit == unit and (bucket.count == 'full' or bucket.full > now)
    local shift = passed and math.min(0, change * bucket.step + passed) or change * bucket.step
    local follows = serial > bucket.since or (bucket.count == 'tightest' and change > 0)
    if isInUse and follows then bucket.full = math.max(now, bucket.full + shift) end
  end
  for _, cap in ipairs(capsOf(unit)) do
    if serial > cap.since then cap.left = cap.left - change end
  end
end

local function correct(mark, unit, change, passed)
  local serial, field = readMark(mark), 'charges:' .. unit
  adjust(serial, unit, change, passed)
  local charges = (redis.call('HGET', state, field) or '') .. ';' .. text(serial) .. ' ' .. text(change)
  redis.call('HSET', state, field, string.sub(charges, -${MOST_CORRECTION_BYTES}))
end

local function spentAfter(serial, unit, totalThen)
  local total, field, kept = totals[unit] or 0, 'charges:' .. unit, ''
  local sum = total - totalThen
  for entry, other, change in string.gmatch(redis.call('HGET', state, field) or '', '(;(%d+) (%-?%d+))') do
    if tonumber(other) > serial then sum, kept = sum + change, kept .. entry end
  end
  redis.call('HSET', state, field, kept)
  return math.max(0, sum)
end
`;

const SYNC = `
-- An endless burst has no level to lower.
local function fullAt(bucket, level)
  return now + (bucket.burst < ${Number.MAX_SAFE_INTEGER} and math.max(0, bucket.burst - level) * bucket.step or 0)
end

local function sync(unit, remaining, resetIn)
  remaining = remaining - setAsideOf(unit)
  if resetIn then return addCap(unit, { source = '@', since = token, left = remaining, ends = now + resetIn }) end
  for _, bucket in ipairs(buckets) do
    local full = fullAt(bucket, remaining)
    local isTaken = bucket.count == 'latest' or (bucket.count == 'tightest' and full > bucket.full)
    if bucket.unit == unit and isTaken then bucket.full, bucket.since = full, token end
  end
end

local function syncFrom(mark, unit, remaining, resetIn)
  local serial, time, totalsThen = readMark(mark)
  if serial < (tonumber(redis.call('HGET', state, 'newest:' .. unit)) or 0) then return end
  redis.call('HSET', state, 'newest:' .. unit, text(serial))
  -- The totals begin again if the keys have expired.
  if time < (tonumber(redis.call('HGET', state, 'began')) or 0) then totalsThen = {} end
  local later, caps = spentAfter(serial, unit, totalsThen[unit] or 0), capsOf(unit)
  for i = #caps, 1, -1 do
    if caps[i].source == '#' and caps[i].since < serial then table.remove(caps, i) end
  end
  if resetIn then return addCap(unit, { source = '#', since = serial, left = remaining - later, ends = now + resetIn }) end
  -- The level may be as of the request or as of the reply, so both must hold.
  for i, atRequest in ipairs(buckets) do
    if atRequest.unit == unit and atRequest.count == 'request' then
      local atReply = buckets[i + 1]
      if atRequest.since ~= serial then atRequest.full, atReply.full = now, now end
      local full = fullAt(atRequest, remaining)
      atRequest.full, atRequest.since = math.max(atRequest.full, full + later * atRequest.step - (now - time)), serial
      atReply.full, atReply.since = math.max(atReply.full, full), token
    end
  end
end
`;

/** What servers have said is left. It follows the `Account` of the local rate limit. */
export const WORDS = CAPS + MARKS + SYNC;
