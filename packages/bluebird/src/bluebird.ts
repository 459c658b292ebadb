import type * as creation from './creation.js';
import type * as errors from './errors.js';
import type * as inspection from './inspection.js';
import type * as resources from './resources.js';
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
  type AggregateError = errors.ErrorList;
  type CancellationError = Error;
  type Disposer<T> = resources.Disposer<T>;
  type Inspection<T> = inspection.Inspection<T>;
  type OperationalError = errors.Operational;
  type Resolver<T> = creation.Resolver<T>;
  type Thenable<T> = PromiseLike<T>;
  type TimeoutError = Error;
}
