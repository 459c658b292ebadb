import { Bluebird } from './bluebird.js';

// The types that the class's own mention, so that users' declarations can name them.
export type * from './callbacks.js';
export type * from './collections.js';
export type * from './coroutines.js';
export type * from './creation.js';
export type * from './inspection.js';
export type * from './resources.js';
export type * from './settings.js';
export type * from './shorthands.js';
export type * from './types.js';
export type { ErrorClass, ErrorList, Operational } from './errors.js';
export default Bluebird;
export { Bluebird as Promise };

/* eslint-disable @typescript-eslint/unbound-method -- The statics are bound. */
/** The static of the same name, for programs that import it by name. */
export const {
  all,
  allSettled,
  any,
  attempt,
  bind,
  cast,
  config,
  coroutine,
  defer,
  delay,
  each,
  filter,
  fromCallback,
  fromNode,
  getNewLibraryCopy,
  is,
  join,
  longStackTraces,
  map,
  mapSeries,
  method,
  onPossiblyUnhandledRejection,
  onUnhandledRejectionHandled,
  promisify,
  promisifyAll,
  props,
  race,
  reduce,
  reject,
  resolve,
  settle,
  some,
  spawn,
  using,
  AggregateError,
  CancellationError,
  OperationalError,
  TimeoutError,
} = Bluebird;
