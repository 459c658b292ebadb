// Puts the methods together into a class. Each call gives a copy with settings of its own.
import { Chain, type Library } from './chain.js';
import { AggregateError, CancellationError, OperationalError, TimeoutError } from './errors.js';
import { PromiseInspection } from './inspection.js';
import { callbackMembers, callbackStatics } from './methods/callbacks.js';
import { coroutineStatics } from './methods/coroutines.js';
import { creationMembers, creationStatics } from './methods/creation.js';
import { groupMembers, groupStatics } from './methods/groups.js';
import { handlerMembers } from './methods/handlers.js';
import { listStatic, mappingMembers } from './methods/mapping.js';
import { resourceMembers, resourceStatics } from './methods/resources.js';
import { stateMembers } from './methods/state.js';
import { timerMembers, timerStatics } from './methods/timers.js';
import type { AnyFunction, Config } from './types/shared.js';
import { RejectionTracker } from './unhandled.js';

type Methods = Record<string, unknown>;

/** What an entry point has in place of the members and statics of version 3. */
export interface Variant {
  members: Methods;
  statics(library: Library, usual: ReturnType<typeof staticsOf>): Methods;
}

const MEMBERS: Methods = {
  ...creationMembers,
  ...stateMembers,
  ...handlerMembers,
  ...timerMembers,
  ...groupMembers,
  ...mappingMembers,
  ...callbackMembers,
  ...resourceMembers,
};

const LIST_METHODS = [
  ...['all', 'props', 'any', 'some', 'settle'],
  ...['map', 'filter', 'mapSeries', 'each', 'reduce'],
];

const MEMBER_ALIASES = {
  break: 'cancel',
  caught: 'catch',
  lastly: 'finally',
  nodeify: 'asCallback',
  thenReturn: 'return',
  thenThrow: 'throw',
};

const STATIC_ALIASES = {
  allSettled: 'settle',
  attempt: 'try',
  cast: 'resolve',
  fromNode: 'fromCallback',
  fulfilled: 'resolve',
  pending: 'defer',
  rejected: 'reject',
};

const functionOrNothing = (value: unknown) =>
  typeof value === 'function' ? (value as () => unknown) : undefined;

function staticsOf(library: Library) {
  const settings = library._settings;
  return {
    ...{ AggregateError, CancellationError, OperationalError, TimeoutError, TypeError, RangeError },
    ...{ RejectionError: OperationalError, PromiseInspection, Promise: library, version: '3.7.2' },
    ...creationStatics(library),
    ...timerStatics(library),
    ...groupStatics(library),
    ...Object.fromEntries(LIST_METHODS.map((name) => [name, listStatic(library, name)])),
    ...callbackStatics(library),
    ...coroutineStatics(library),
    ...resourceStatics(library),

    config(options?: Config) {
      if (options?.cancellation) settings.cancellation = true;
      return library;
    },
    setScheduler(): never {
      throw new Error(
        '@erelong/bluebird cannot honour setScheduler. Handlers run as microtasks; to wait for them in a test, use await.',
      );
    },
    longStackTraces() {},
    hasLongStackTraces: () => false,
    noConflict: () => library,
    onPossiblyUnhandledRejection(handler?: AnyFunction) {
      settings.rejections.onUnhandled = functionOrNothing(handler);
    },
    onUnhandledRejectionHandled(handler?: AnyFunction) {
      settings.rejections.onHandled = functionOrNothing(handler);
    },
  };
}

/** Defined, not assigned: some of the names are read-only on what `target` inherits from. */
function install(target: object, methods: Methods, aliases: object, enumerable: boolean): void {
  const aliased = Object.entries(aliases).map(([alias, name]) => [alias, methods[name as string]]);
  for (const [name, value] of [...Object.entries(methods), ...(aliased as [string, unknown][])]) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true, enumerable });
  }
}

/** Makes a copy of the library. Its statics need no `this`, since programs take them off it. */
export function createLibrary(variant?: Variant): unknown {
  const library = class Promise extends Chain {};
  const settings = { cancellation: false, rejections: new RejectionTracker() };
  Object.defineProperty(library, '_settings', { value: settings });

  const usual = staticsOf(library);
  const getNewLibraryCopy = () => createLibrary(variant);
  const statics = { ...usual, getNewLibraryCopy, ...variant?.statics(library, usual) };
  install(library, statics, STATIC_ALIASES, true);
  install(library.prototype, { ...MEMBERS, ...variant?.members }, MEMBER_ALIASES, false);
  return library;
}
