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
if verb == 'permit' or verb == 'start' then
  local limit, hold, weight = string.match(subject, '^.*:(%d+)/(%d+)/:(%d+)$')
  local last, used, soonest, token, paused, expires =
    unpack(redis.call('HMGET', state, 'last', 'used', 'soonest', 'token', 'paused', 'expires'))
  local isSimple, total = last == '0' and paused - now <= 0 and token - now < 0 and expires - hold >= now, nil
  if isSimple and verb == 'start' then
    local totals, caps, moved, aside = unpack(redis.call('HMGET', state, 'totals', 'caps', 'used::' .. hold, 'used::0'))
    total = totals and not caps and not moved and aside == '0' and string.match(totals, '^=(%d+),$')
    isSimple = total
  end
  -- What has run out may stay for a second: counting it only errs on the safe side.
  local isTidy = isSimple and (used == '0' or
    used + 0 > 0 and soonest + 1000000 > now and soonest - hold <= now and redis.call('EXISTS', held) == 1)
  if isTidy and used + weight <= limit + 0 then
    local expiry, isFirst = text(now + hold), used == '0'
    token, total = text(now), total and '=' .. text(total + weight) .. ','
    if redis.call('ZADD', held, expiry, subject) == 1 then used = isFirst and weight or text(used + weight) end
    redis.call('HSET', state, 'used', used, 'token', token, 'soonest', isFirst and expiry or soonest, 'totals', total or '')
    if isFirst then redis.call('PEXPIREAT', held, string.sub(expires, 1, -4)) end
    return withReceipt('-1 0 0 ' .. subject .. ' ' .. token .. ',' .. token .. ',' .. (total or ''))
  end
end
`;
