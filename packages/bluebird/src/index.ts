import type { PromiseInspection, ResourceDisposer } from './inspection.js';
import { createLibrary } from './library.js';
import type * as api from './types/api.js';
import type * as shared from './types/shared.js';

// The types that the class's own mention, so that users' declarations can name them.
export type * from './inspection.js';
export type {
  BluebirdConstructor,
  BluebirdStatics,
  Coroutine,
  PromiseResolver,
} from './types/api.js';
export type * from './types/shared.js';

/** A native promise with Bluebird's methods. */
const Bluebird = createLibrary() as api.BluebirdConstructor;
type Bluebird<T> = api.Bluebird<T>;

// Bundled declarations have no `shared.`, so in the namespace each of these names would mean itself.
interface Options {
  ConcurrencyOption: shared.ConcurrencyOption;
  CoroutineOptions: shared.CoroutineOptions;
  FromNodeOptions: shared.FromNodeOptions;
  PromisifyAllOptions: shared.PromisifyAllOptions;
  PromisifyOptions: shared.PromisifyOptions;
  SpreadOption: shared.SpreadOption;
}

/** The types that programs reach through the class, as in `Bluebird.Inspection<T>`. */
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace Bluebird {
  type AggregateError = shared.ErrorList;
  type CancellationError = Error;
  type ConcurrencyOption = Options['ConcurrencyOption'];
  type CoroutineOptions = Options['CoroutineOptions'];
  type Disposer<T> = ResourceDisposer<T>;
  type FromNodeOptions = Options['FromNodeOptions'];
  type Inspection<T> = PromiseInspection<T>;
  type OperationalError = shared.Operational;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Programs give it a type argument.
  type PromisifyAllOptions<T = unknown> = Options['PromisifyAllOptions'];
  type PromisifyOptions = Options['PromisifyOptions'];
  type Resolver<T> = api.PromiseResolver<T>;
  type SpreadOption = Options['SpreadOption'];
  type Thenable<T> = PromiseLike<T>;
  type TimeoutError = Error;
}

/** @deprecated Other names of the promise's type, which is `Bluebird<T>`. */
export type {
  Bluebird as Callbacks,
  Bluebird as Collections,
  Bluebird as Coroutines,
  Bluebird as Creation,
  Bluebird as Resources,
  Bluebird as Settings,
  Bluebird as Shorthands,
} from './types/api.js';
export default Bluebird;
export { Bluebird as Promise };

/* eslint-disable @typescript-eslint/unbound-method -- The statics need no `this`. */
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
