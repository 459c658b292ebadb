// With no line, the usual exchange is one call that comes or goes. These settle it in a fraction of the
// time, and let any other fall through to the rest of the script.

/** Giving a permit back is safe to repeat, so it needs no receipt. */
export const QUICK_RELEASE = `
if verb == 'release' then
  local last, used = unpack(redis.call('HMGET', state, 'last', 'used'))
  local weight = string.match(subject, '^.*:(%d+)$')
  if last == '0' and used - weight >= 0 then
    if redis.call('ZREM', held, subject) == 1 then redis.call('HINCRBY', state, 'used', '-' .. weight) end
    return '-1 0 0'
  end
end
`;

/** For a permit, or a start under one plain rate. */
export const QUICK_ADMISSION = `
if receipt and last == '0' and not storedCaps and (verb == 'permit' or verb == 'start') then
  local limit, hold, weight = string.match(subject, '^.*:(%d+)/(%d+)/:(%d+)$')
  local expiry, isFirst, totals = now + hold, used == '0', ''
  if verb == 'start' then
    local total, counts = string.match(storedTotals or '', '^=(%d+),$'), redis.call('HMGET', state, 'used::' .. hold, 'used::0')
    totals = total and not counts[1] and counts[2] == '0' and '=' .. text(total + weight) .. ','
  end
  -- What has run out may stay for a second: counting it only errs on the safe side.
  local isTidy = isFirst or used + 0 > 0 and soonest + 1000000 > now and soonest + 0 <= expiry and redis.call('EXISTS', held) == 1
  if totals and isTidy and used + weight <= limit + 0 and paused + 0 <= now and token + 0 < now and expires + 0 >= expiry then
    token, expiry = text(now), text(expiry)
    if redis.call('ZADD', held, expiry, subject) == 1 then used = isFirst and weight or text(used + weight) end
    if isFirst then redis.call('PEXPIREAT', held, string.sub(expires, 1, -4)) end
    local reply = '-1 0 0 ' .. subject .. ' ' .. token .. ',' .. token .. ',' .. totals
    redis.call('HSET', state, 'used', used, 'token', token, 'soonest', isFirst and expiry or soonest, 'totals', totals,
      receiptField, turn .. ' ' .. time[1] .. ' ' .. reply)
    return reply
  end
end
`;
