import { isLazyThenable } from '@erelong/core';

const PROMISE_METHODS: PropertyKey[] = ['then', 'catch', 'finally'];

/**
 * `value`, to be handed to many. A query builder runs again at each `then`, so it gets a stand-in
 * that has all its other members, and awaits it once.
 */
export function share(value: unknown): unknown {
  if (!isLazyThenable(value)) return value;
  let outcome: Promise<unknown> | undefined;
  return new Proxy(value, {
    get(thenable, key) {
      if (PROMISE_METHODS.includes(key)) {
        return (...handlers: unknown[]): unknown => {
          outcome ??= Promise.resolve(thenable);
          return Reflect.apply(Reflect.get(outcome, key) as () => unknown, outcome, handlers);
        };
      }
      const member: unknown = Reflect.get(thenable, key);
      // Bound, since a method may use private fields.
      const isMethod = typeof member === 'function' && key !== 'constructor';
      return isMethod && !Object.hasOwn(thenable, key)
        ? (member.bind(thenable) as unknown)
        : member;
    },
  });
}
