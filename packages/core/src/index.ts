export {
  abortable,
  abortError,
  INSIDE,
  linkOf,
  onAbort,
  reasonOf,
  reportLine,
  unwrap,
  type AbortSource,
} from './abort/abort.js';
export { createContext, linkBehind } from './abort/context.js';
export { Link, linksBetween, untilGraceEnds } from './abort/link.js';
export { follow, runLinked, runTask } from './abort/task.js';
export { advise, checkLimiter, checkOptions, passOn, type Checked } from './arguments/options.js';
export { propertiesOf } from './arguments/properties.js';
export {
  checkUnit,
  countsUnit,
  knowsUnit,
  readCharge,
  readQuota,
  type Quota,
  type QuotaContext,
  type ReportedQuota,
  type Word,
} from './arguments/quota.js';
export {
  amountOf,
  capacityOf,
  checkDemand,
  mostOf,
  readRates,
  type Demand,
  type Rate,
} from './arguments/rate.js';
export { checkRunOptions, copyOf } from './arguments/run-options.js';
export {
  checkCount,
  checkDuration,
  checkFunction,
  checkNumber,
  checkSigned,
  refuse,
} from './arguments/validate.js';
export { defineCollection, hasInput, readCallback, type Callback } from './collection/define.js';
export { awaitAll, mapEntries } from './collection/entries.js';
export { extend, runCollection } from './collection/extend.js';
export { inOrder, type Job, type JobFactory } from './collection/job.js';
export type {
  ArrayInput,
  CollectionHelper,
  MapArray,
  NarrowingHelper,
  Signature,
  WithContext,
  WithInput,
} from './collection/overloads.js';
export { Run } from './collection/run.js';
export { defineSearch, type SearchOptions } from './collection/search.js';
export { readSettings, refuseCollect, type Settings } from './collection/settings.js';
export { runTasks } from './collection/tasks.js';
export { LimitError, noLongerFits, waitTooLong } from './limiters/error.js';
export { isGuard, limitOf, makeForKey, markRun, runOf, type Limit } from './limiters/limit.js';
export { addMembers, markSync } from './limiters/members.js';
export {
  recordFor,
  reportWait,
  reviewPasses,
  runWithHooks,
  startPasses,
  takePasses,
  type Hooks,
  type Pass,
} from './limiters/pass.js';
export {
  createRelease,
  createSemaphore,
  type Release,
  type Semaphore,
} from './limiters/semaphore.js';
export { runThrough } from './limiters/through.js';
export { Waits } from './limiters/waits.js';
export { contest, type Entrants, type WinnerOf } from './promises/contest.js';
export {
  attempt,
  GRACE_TICKS,
  inThisContext,
  isLazyThenable,
  isThenable,
  noop,
  observe,
  ticks,
} from './promises/thenable.js';
export { ignore, watch, Watches } from './promises/watch.js';
export { awaitWork, startWork, type AnyWork, type ResultOf, type Work } from './promises/work.js';
export { admit, dismiss } from './scheduler/admit.js';
export { Line, membersOf, type Linked } from './scheduler/line.js';
export { PriorityLine } from './scheduler/priority-line.js';
export { createWaiter, Gate, Throttle, type Waiter } from './scheduler/throttle.js';
export { abandon, checkInput, isEager, isInput } from './streams/input.js';
export { bounded, type Borrow, type GiveBack } from './streams/iteration.js';
export { Outlet, type Step } from './streams/outlet.js';
export { Source, type Reader } from './streams/source.js';
export { MEMORY_MS, momentIn, now, timeUntil } from './time/clock.js';
export { createPause } from './time/pause.js';
export { sleep, startTimer } from './time/timer.js';
export { endOfTurn } from './time/turn.js';
export type {
  Cancel,
  CollectedError,
  CollectionOptions,
  Context,
  ContextOf,
  Entries,
  Input,
  Items,
  Limiter,
  LimiterCounts,
  Progress,
  RunOptions,
  SignalOptions,
  Stream,
  Task,
} from './types/shared.js';
