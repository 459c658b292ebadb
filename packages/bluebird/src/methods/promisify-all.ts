import { propertiesOf } from '@erelong/core';
import type { AnyFunction, PromisifyAllOptions } from '../types/shared.js';

const IDENTIFIER = /^[a-z$_][a-z$_0-9]*$/i;

function methodsOf(object: object): [string, AnyFunction][] {
  return [...propertiesOf(object)].flatMap(([name, { value }]) =>
    typeof value === 'function' ? [[name, value as AnyFunction]] : [],
  );
}

function isClass(fn: AnyFunction): boolean {
  const prototype = fn.prototype as object | undefined;
  return !!prototype && (methodsOf(prototype).length > 0 || /^class\b/.test(String(fn)));
}

/** Does the work of `promisifyAll`. */
export function addPromisified(
  target: object,
  promisify: (fn: AnyFunction) => AnyFunction,
  options: PromisifyAllOptions = {},
): object {
  if (Object(target) !== target)
    throw new TypeError('the target of promisifyAll must be an object or a function');
  const {
    suffix = 'Async',
    filter = (...args) => args[3],
    promisifier = (_fn, make) => make(),
  } = options;
  if (!IDENTIFIER.test(suffix)) throw new RangeError('suffix must be a valid identifier');

  const addTo = (object: object) => {
    const all = new Map(methodsOf(object));
    const isDone = (name: string) => '__isPromisified__' in Object(all.get(name));
    const chosen = [...all].filter(([name, fn]) => {
      if (isDone(name) || isDone(name + suffix)) return false;
      return filter(name, fn, object, IDENTIFIER.test(name) && !name.startsWith('_'));
    });
    const names = new Set(chosen.map(([name]) => name));
    if (chosen.some(([name]) => names.has(name + suffix))) {
      throw new TypeError(
        `Cannot promisify an API that has normal methods with '${suffix}'-suffix`,
      );
    }
    for (const [name, fn] of chosen) {
      // Looked up at the call, so that an override or a stub of the method is heeded.
      const current = function (this: Record<string, AnyFunction> | undefined, ...args: never[]) {
        return (this?.[name] ?? fn).apply(this, args);
      };
      const twin = promisifier(fn, () => promisify(current));
      Reflect.set(
        object,
        name + suffix,
        Object.defineProperty(twin, '__isPromisified__', { value: true }),
      );
    }
  };

  for (const [, fn] of methodsOf(target))
    if (isClass(fn)) [fn.prototype as object, fn].forEach(addTo);
  addTo(target);
  return target;
}
