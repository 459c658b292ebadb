// Every decision is made on the server. Times are microseconds on its clock. docs/redis-keys.md
// describes the keys, which processes on earlier releases read and write too.
import { LOST } from './constants.js';
import { ERRANDS, LEDGER, QUESTIONS } from './errands.js';
import { LINE } from './line.js';
import { METERS } from './meters.js';
import { QUICK_ADMISSION, QUICK_RELEASE } from './short-cuts.js';
import { WORDS } from './words.js';

// The subject is a request as JSON, or for a verb that has a short cut, the name of one call.
const ARGUMENTS = `
local state, held, line, receipt = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
local turn, receiptLife, verb, subject = ARGV[1], ARGV[2], ARGV[4], ARGV[5]
`;

// A request can come twice, or after a later one. It then changes nothing, and gets the last reply.
const RECEIPT = `
local lastTurn, lastReply = unpack(redis.call('HMGET', receipt, 'turn', 'reply'))
if lastTurn and lastTurn - turn >= 0 then return lastReply end

local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]

-- Left to itself, a server may write a large number with an exponent, and lose digits.
local function text(number) return string.format('%d', number) end

local function withReceipt(reply)
  redis.call('HSET', receipt, 'turn', turn, 'reply', reply)
  redis.call('PEXPIREAT', receipt, text(now / 1000 + receiptLife))
  return reply
end
`;

const LOAD = `
local rules, request = cjson.decode(ARGV[3]), nil
if verb == 'request' then request = cjson.decode(subject)
else
  request = { owner = string.match(subject, '^[^:]+'), waiting = 0, errands = {}, arrivals = {} }
  if verb == 'release' then request.errands[1] = { 'leave', subject } else request.arrivals[1], request.waiting = subject, 1 end
end

local fields = redis.call('HMGET', state, 'token', 'paused', 'expires', 'used', 'caps', 'totals', 'first')
local token, paused, expires = tonumber(fields[1]) or 0, tonumber(fields[2]) or 0, tonumber(fields[3]) or 0
local saved = { used = fields[4], caps = fields[5], totals = fields[6], first = fields[7] }
local neededUntil = now + rules.patience
-- Whether anyone else may have a reason to ask again, and whether there was more to clear away than one run may.
local hasChanged, isBehind = false, false

local answers = {}
local function answer(subject, word) answers[#answers + 1] = ' ' .. subject .. ' ' .. word end
`;

// An earlier release takes a new token beside an old `head` for a reason to pass its limit.
const SAVE = `
if waiting > 0 and not isLost then redis.call('HSET', state, 'alive:' .. owner, text(now + rules.patience))
else forget(owner) end

saveMeters()
-- A second to spare lets the short cuts leave the expiry of the keys as it is.
if expires < neededUntil then expires = (math.ceil(neededUntil / 1000) + 1000) * 1000 end
redis.call('HSET', state, 'used', text(main.used), 'soonest', text(main.oldest or 0), 'token', text(token),
  'paused', text(paused), 'last', text(last), 'expires', text(expires), 'totals', listTotals(), 'first', first, 'head', '')
redis.call('PEXPIREAT', state, text(math.ceil(math.max(expires, paused, saveCaps()) / 1000)))
for i = 2, #KEYS do
  if KEYS[i] ~= receipt then redis.call('PEXPIREAT', KEYS[i], text(expires / 1000)) end
end

local pauseLeft = math.max(0, (paused - now) / 1000)
return withReceipt(string.format('%d %d %d', isLost and ${LOST} or wait, pauseLeft, isMute and 1 or 0) .. table.concat(answers))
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
