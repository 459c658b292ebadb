import type { Bluebird } from './bluebird.js';
import { unsupported } from './errors.js';
import { Resources } from './resources.js';
import type { Reason } from './types.js';
import { RejectionTracker } from './unhandled.js';

/** The options of `config`. */
export interface Config {
  /** Accepted. There are no warnings to give. */
  warnings?: boolean | { wForgottenReturn: boolean } | undefined;
  /** Accepted. Errors always have the engine's async stack traces. */
  longStackTraces?: boolean | undefined;
  /** Accepted. Handlers always keep their async context. */
  asyncHooks?: boolean | undefined;
  /** Cannot be turned on. */
  cancellation?: boolean | undefined;
  /** Cannot be turned on. */
  monitoring?: boolean | undefined;
}

const STATIC_ALIASES = {
  allSettled: 'settle',
  attempt: 'try',
  cast: 'resolve',
  fromNode: 'fromCallback',
  fulfilled: 'resolve',
  pending: 'defer',
  rejected: 'reject',
} as const;
const ALIASES = {
  caught: 'catch',
  lastly: 'finally',
  nodeify: 'asCallback',
  thenReturn: 'return',
  thenThrow: 'throw',
} as const;

/** What concerns a library as a whole: its settings, its handlers, its aliases and its copies. */
export class Settings<T> extends Resources<T> {
  /** The version of Bluebird whose API this is. */
  static version = '3.7.2';
  /** The built-in class. */
  static TypeError = TypeError;
  /** The built-in class. */
  static RangeError = RangeError;
  /** The class itself. */
  declare static Promise: typeof Bluebird;
  /** The same as `settle`. */
  declare static allSettled: typeof Resources.settle;
  /** The same as `try`. */
  declare static attempt: typeof Resources.try;
  /** The same as `resolve`. */
  declare static cast: typeof Resources.resolve;
  /** The same as `fromCallback`. */
  declare static fromNode: typeof Resources.fromCallback;
  /** The same as `resolve`. */
  declare static fulfilled: typeof Resources.resolve;
  /** The same as `defer`. */
  declare static pending: typeof Resources.defer;
  /** The same as `reject`. */
  declare static rejected: typeof Resources.reject;

  /** The same as `catch`. */
  declare caught: Bluebird<T>['catch'];
  /** The same as `finally`. */
  declare lastly: Bluebird<T>['finally'];
  /** The same as `asCallback`. */
  declare nodeify: Bluebird<T>['asCallback'];
  /** The same as `return`. */
  declare thenReturn: Bluebird<T>['return'];
  /** The same as `throw`. */
  declare thenThrow: Bluebird<T>['throw'];

  /** Accepts Bluebird's settings, and throws for those that cannot be turned on. */
  static config(options?: Config): typeof Bluebird {
    if (options?.cancellation) {
      unsupported(
        'config({ cancellation: true })',
        'Pass an AbortSignal to the work, or use .cancellable(), which rejects on .cancel().',
      );
    }
    if (options?.monitoring)
      unsupported('config({ monitoring: true })', "Use the promiseHooks of 'node:v8'.");
    return this.library;
  }

  /** Throws: native promises cannot be given a scheduler. */
  static setScheduler(): never {
    unsupported(
      'setScheduler',
      'Handlers run as microtasks; to wait for them in a test, use await.',
    );
  }

  /** Does nothing: errors always have the engine's async stack traces. */
  static longStackTraces(): void {}

  /** Always false: Bluebird's own kind of long stack trace is never collected. */
  static hasLongStackTraces(): boolean {
    return false;
  }

  /** Returns the class. The global Promise is never replaced, so there is nothing to give back. */
  static noConflict(): typeof Bluebird {
    return this.library;
  }

  /** Has `handler` called for each unhandled rejection, in place of printing it. */
  static onPossiblyUnhandledRejection(
    handler?: (reason: Reason, promise: Bluebird<unknown>) => unknown,
  ): void {
    this.rejections.onUnhandled =
      typeof handler === 'function' ? (handler as () => unknown) : undefined;
  }

  /** Has `handler` called when a rejection that was reported is handled after all. */
  static onUnhandledRejectionHandled(handler?: (promise: Bluebird<unknown>) => unknown): void {
    this.rejections.onHandled =
      typeof handler === 'function' ? (handler as () => unknown) : undefined;
  }

  /** A class like this one, whose handlers and prototype can be changed without affecting others. */
  static getNewLibraryCopy(): typeof Bluebird {
    return (Object.getPrototypeOf(this) as typeof Settings).createLibrary();
  }

  /** A subclass that is ready for use. This class stays unbound, so that it can be extended. */
  protected static createLibrary(): typeof Bluebird {
    const Library = class Promise<T> extends this<T> {};
    Library.setUp();
    return Library.library;
  }

  /** Gives a class its own state and aliases, and binds its statics, which programs take off it. */
  protected static setUp(): void {
    const { library } = this;
    const statics = library as unknown as Record<string, unknown>;
    const members = library.prototype as unknown as Record<string, unknown>;
    const define = (name: string, value: unknown) =>
      Object.defineProperty(library, name, {
        value,
        writable: true,
        configurable: true,
        enumerable: true,
      });

    const parentOf = (level: object) => Object.getPrototypeOf(level) as object;
    for (let level = parentOf(library); level !== Promise; level = parentOf(level)) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
        // Of the functions, only methods have no prototype: the rest are classes.
        const isMethod = typeof value === 'function' && !('prototype' in value);
        if (isMethod && !Object.hasOwn(library, name))
          define(name, (value as () => unknown).bind(library));
      }
    }
    for (const [alias, name] of Object.entries(STATIC_ALIASES)) define(alias, statics[name]);
    for (const [alias, name] of Object.entries(ALIASES)) members[alias] = members[name];
    define('coroutine', this.createCoroutine());
    define('Promise', library);
    this.rejections = new RejectionTracker();
  }
}
