// The methods that wait for the promises in a list, and start no work.
import { isThenable } from '@erelong/core';
import { cast, castThenable, create, rejected } from '../chain.js';
import type { Chain, Library, Watcher } from '../chain.js';
import { AggregateError, expectFunction, tagOf } from '../errors.js';
import { PromiseInspection, type State } from '../inspection.js';
import type { AnyFunction } from '../types/shared.js';

/** A copy of the items of `list`. An array keeps its holes. */
export function itemsOf(list: unknown): unknown[] {
  if (Array.isArray(list)) return list.slice();
  if (Symbol.iterator in Object(list)) return [...(list as Iterable<unknown>)];
  throw new TypeError(`expecting an array or an iterable object but got ${tagOf(list)}`);
}

/** The promise that `use` makes of the value of `source`: now if there is one, since it may be changed. */
export function withValue(source: Chain, use: (value: unknown) => Chain): Chain {
  if (source._state !== 'fulfilled') return source._then(use);
  let result: Chain;
  try {
    result = use(source._outcome);
  } catch (error) {
    result = rejected(source._library, error);
  }
  result._binding = source._binding;
  return result;
}

type OnItem = (index: number, state: State, outcome: unknown) => void;

/** The promise of a list, and its watch on the items. */
class Group {
  readonly promise: Chain;
  isDecided = false;
  #isStarting = true;
  /** What to make of an item's progress. */
  onProgress: ((index: number, note: unknown) => void) | undefined;
  onItem!: OnItem;

  constructor(readonly library: Library) {
    this.promise = create(library);
  }

  watch(items: unknown[], onItem: OnItem, cancelsItems = true): Chain {
    this.onItem = onItem;
    const toCancel: Chain[] | undefined =
      cancelsItems && this.library._settings.cancellation ? [] : undefined;
    for (let index = 0; index < items.length; index++) {
      const item = castThenable(this.library, items[index]);
      if (item) {
        toCancel?.push(item);
        item._watch(new ItemWatcher(this, index));
      } else if (!this.isDecided) onItem(index, 'fulfilled', items[index]);
    }
    this.#isStarting = false;
    if (toCancel) {
      this.promise._onCancel(() => this.isDecided || toCancel.forEach((item) => item._cancel()));
    }
    return this.promise;
  }

  decide(state: State, outcome?: unknown): void {
    const { promise } = this;
    const settle = () => {
      if (state === 'fulfilled') promise._resolve(outcome);
      else if (state === 'rejected') promise._reject(outcome);
      else promise._settleCancelled();
    };
    this.isDecided = true;
    // It is pending at first, even if its items are not.
    if (this.#isStarting) cast(this.library, undefined)._whenSettled(settle);
    else settle();
  }
}

class ItemWatcher implements Watcher {
  constructor(
    readonly group: Group,
    readonly index: number,
  ) {}

  settled(item: Chain): void {
    if (!this.group.isDecided) this.group.onItem(this.index, item._state, item._outcome);
  }

  progressed(note: unknown): void {
    this.group.onProgress?.(this.index, note);
  }
}

/** What `keep` makes of every item, in order. The fate of an item that is not kept is the group's. */
function gather<Kept>(
  library: Library,
  items: unknown[],
  isKept: (state: State) => boolean,
  keep: (state: State, outcome: unknown) => Kept,
): Chain {
  const group = new Group(library);
  let missing = items.length;
  if (missing === 0) group.decide('fulfilled', items);
  group.onProgress = (index, value) => group.promise._progress({ index, value });
  return group.watch(items, (index, state, outcome) => {
    if (!isKept(state)) return group.decide(state, outcome);
    items[index] = keep(state, outcome);
    if (--missing === 0) group.decide('fulfilled', items);
  });
}

const isFulfilled = (state: State) => state === 'fulfilled';
const outcomeOf = (_state: State, outcome: unknown) => outcome;

/** The values of `items`, which it takes over. */
export const allOf = (library: Library, items: unknown[]): Chain =>
  gather(library, items, isFulfilled, outcomeOf);

/** The outcomes of `items`, which it takes over. */
export const outcomesOf = (library: Library, items: unknown[]): Chain =>
  gather(
    library,
    items,
    (state) => state !== 'cancelled',
    (state, outcome) => new PromiseInspection(state, outcome),
  );

function propsOf(library: Library, object: unknown): Chain {
  if (Object(object) !== object) throw new TypeError('cannot await properties of a non-object');
  const isMap = object instanceof Map;
  const entries: [unknown, unknown][] = isMap ? [...object] : Object.entries(object as object);
  const values = entries.map(([, value]) => value);
  return allOf(library, values)._then(() => {
    const awaited = entries.map(([key], index) => [key, values[index]] as [PropertyKey, unknown]);
    return isMap ? new Map(awaited) : Object.fromEntries(awaited);
  });
}

function raceOf(library: Library, items: unknown[]): Chain {
  const group = new Group(library);
  const onItem: OnItem = (_index, state, outcome) => group.decide(state, outcome);
  // `Object.values` drops the holes of a sparse array.
  return group.watch(Object.values(items), onItem, false);
}

/** The first `count` values to fulfil. If too many reject, `combine` gets their errors as they came. */
export function firstOf(
  library: Library,
  items: unknown[],
  count: number,
  combine: (errors: unknown[]) => unknown,
): Chain {
  const group = new Group(library);
  const [values, errors]: [unknown[], unknown[]] = [[], []];
  let possible = items.length;
  if (!Number.isInteger(count) || count < 0) {
    group.decide('rejected', new TypeError('expecting a positive integer'));
  } else if (count > possible) {
    const problem = `Input array must contain at least ${count} items but contains only ${possible} items`;
    group.decide('rejected', new RangeError(problem));
  } else if (count === 0) group.decide('fulfilled', values);

  return group.watch(items, (_index, state, outcome) => {
    if (state === 'fulfilled') values.push(outcome);
    else possible--;
    if (state === 'rejected') errors.push(outcome);
    if (values.length === count) group.decide('fulfilled', values);
    else if (possible >= count) return;
    else if (errors.length > 0) group.decide('rejected', combine(errors));
    else group.decide('cancelled');
  });
}

const aggregate = (errors: unknown[]) =>
  Object.assign(new AggregateError(), errors, { length: errors.length });

/** Like {@link withValue}, for a value that is a list. */
export function withItems(
  source: Chain,
  use: (library: Library, items: unknown[]) => Chain,
): Chain {
  return withValue(source, (list) => use(source._library, itemsOf(list)));
}

function spread(source: Chain, fn: AnyFunction): Chain {
  try {
    expectFunction(fn);
  } catch (error) {
    return rejected(source._library, error);
  }
  return withItems(source, allOf).then(function (this: unknown, values: unknown[]): unknown {
    return Reflect.apply(fn, this, values) as unknown;
  });
}

export const groupMembers: Record<string, unknown> &
  ThisType<Chain & { some(count: number): Chain }> = {
  all() {
    return withItems(this, allOf);
  },
  settle() {
    return withItems(this, outcomesOf);
  },
  race() {
    return this._then((list: unknown) => raceOf(this._library, itemsOf(list)));
  },
  some(count: number) {
    return withItems(this, (library, items) => firstOf(library, items, count, aggregate));
  },
  any() {
    return this.some(1)._then(([value]: unknown[]) => value);
  },
  props() {
    return withValue(this, (object) => propsOf(this._library, object));
  },
  spread(fn: AnyFunction) {
    return spread(this, fn);
  },
};

export const groupStatics = (library: Library) => ({
  race(list: unknown) {
    const promise = cast(library, list);
    return isThenable(list)
      ? (promise as Chain & { race(): Chain }).race()
      : withItems(promise, raceOf);
  },
  join(...args: unknown[]) {
    const handler = args.length > 1 && typeof args.at(-1) === 'function' ? args.pop() : undefined;
    return handler ? spread(cast(library, args), handler as AnyFunction) : allOf(library, args);
  },
});
