import type { PromiseResolver } from './creation.js';
import type { ErrorList, Operational } from './errors.js';
import type { PromiseInspection } from './inspection.js';
import type { ResourceDisposer } from './resources.js';
import { Settings } from './settings.js';

/** A native promise with Bluebird's chain methods. Each class that it extends adds one topic. */
export class Bluebird<T> extends Settings<T> {
  static {
    this.setUp();
  }
}

/** The types that programs reach through the class, as in `Bluebird.Inspection<T>`. */
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace Bluebird {
  type AggregateError = ErrorList;
  type CancellationError = Error;
  type Disposer<T> = ResourceDisposer<T>;
  type Inspection<T> = PromiseInspection<T>;
  type OperationalError = Operational;
  type Resolver<T> = PromiseResolver<T>;
  type Thenable<T> = PromiseLike<T>;
  type TimeoutError = Error;
}
