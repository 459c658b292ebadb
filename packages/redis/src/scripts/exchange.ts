// Every decision is made on the server. Times are microseconds on its clock. docs/redis-keys.md
// describes the keys, which processes on earlier releases read and write too.
import { LOST } from './constants.js';
import { ERRANDS, LEDGER, QUESTIONS } from './errands.js';
import { LINE } from './line.js';
import { METERS } from './meters.js';
import { QUICK_ADMISSION, QUICK_RELEASE } from './short-cuts.js';
import { WORDS } from './words.js';

const RECEIPT_SECONDS = 600;

// The subject is the one call that a short cut's verb is about, or else the owner of a request in JSON.
const ARGUMENTS = `
local state, held, line = KEYS[1], KEYS[2], KEYS[3]
local verb, turn, subject = ARGV[1], ARGV[2], ARGV[3]
`;

// A request can come twice, or after a later one. It then changes nothing, and gets the last reply.
const RECEIPT = `
local owner = string.match(subject, '^[^:]+')
local receiptField = 'receipt:' .. owner
local receipt, last, used, soonest, token, paused, expires, storedTotals, storedCaps =
  unpack(redis.call('HMGET', state, receiptField, 'last', 'used', 'soonest', 'token', 'paused', 'expires', 'totals', 'caps'))
if receipt and string.match(receipt, '^%d+') - turn >= 0 then return string.match(receipt, '^%d+ %d+ (.*)') end

local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]

-- Left to itself, a server may write a large number with an exponent, and lose digits.
local function text(number) return string.format('%d', number) end
`;

const LOAD = `
local rules = cjson.decode(ARGV[4])
local request = ARGV[5] and cjson.decode(ARGV[5])
  or verb == 'release' and { errands = { { 'leave', subject } }, arrivals = {}, waiting = 0 }
  or { errands = {}, arrivals = { subject }, waiting = 1 }
token, paused, expires = tonumber(token) or 0, tonumber(paused) or 0, tonumber(expires) or 0
local neededUntil = now + rules.memory
-- Whether anyone else may have a reason to ask again, and whether there was more to clear away than one run may.
local hasChanged, isBehind = false, false

local answers = {}
local function answer(subject, word) answers[#answers + 1] = ' ' .. subject .. ' ' .. word end

-- Each new owner clears away a few receipts of those that have gone.
if last and not receipt then
  local cursor, found = unpack(redis.call('HSCAN', state, redis.call('HGET', state, 'cursor') or '0', 'MATCH', 'receipt:*'))
  for i = 1, #found, 2 do
    if time[1] - string.match(found[i + 1], ' (%d+)') > ${RECEIPT_SECONDS} then redis.call('HDEL', state, found[i]) end
  end
  redis.call('HSET', state, 'cursor', cursor)
end
`;

// An earlier release takes a new token beside an old `head` for a reason to pass its limit.
const SAVE = `
if waiting > 0 and not isLost then redis.call('HSET', state, 'alive:' .. owner, text(now + rules.patience))
else forget(owner) end

local pauseLeft = math.max(0, (paused - now) / 1000)
local reply = string.format('%d %d %d', isLost and ${LOST} or wait, pauseLeft, isMute and 1 or 0) .. table.concat(answers)

-- What is known of the first call holds until a call is admitted here.
if first or token ~= tokenBefore then redis.call('HSET', state, 'first', first or '') end
saveMeters()
saveCaps()
-- A second to spare lets the short cuts leave the expiry of the keys as it is.
if expires < neededUntil then expires = (math.ceil(neededUntil / 1000) + 1000) * 1000 end
redis.call('HSET', state, 'used', text(main.used), 'soonest', text(main.oldest or 0), 'token', text(token),
  'paused', text(paused), 'last', text(last), 'expires', text(expires), 'totals', listTotals(), 'head', '',
  'kept', keptFor, receiptField, turn .. ' ' .. time[1] .. ' ' .. reply)
redis.call('PEXPIREAT', state, text(math.ceil(math.max(expires, paused) / 1000)))
for i = 2, #KEYS do redis.call('PEXPIREAT', KEYS[i], text(expires / 1000)) end
return reply
`;

/**
 * Carries out one owner's errands, takes in its new calls, and admits those whose turn has come.
 *
 * The reply is words. First come the milliseconds until it is worth asking again (-1 if only a wake-up
 * will tell, or `LOST`), those that are left of a pause, and 1 if a wake-up could not be sent. Then come
 * pairs: the number of an errand and its answer, or the name of a call and its mark, `refused,<ms>` or `again`.
 */
export const EXCHANGE = [
  ARGUMENTS,
  QUICK_RELEASE,
  RECEIPT,
  QUICK_ADMISSION,
  LOAD,
  METERS,
  WORDS,
  LEDGER,
  ERRANDS,
  LINE,
  QUESTIONS,
  SAVE,
].join('');
