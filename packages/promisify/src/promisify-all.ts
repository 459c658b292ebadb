import { checkOptions, propertiesOf, refuse } from '@erelong/core';
import { promisify, type Promisified } from './promisify.js';

/** The options of {@link promisifyAll}. */
export interface PromisifyAllOptions<Name = string, Suffix = string> {
  /** Added to the name of each promise form, so that the original stays beside it. Default: none. */
  suffix?: Suffix | undefined;
  /** The methods to convert. Default: all of them. */
  only?: readonly Name[] | undefined;
}

type Method = (...args: never[]) => unknown;

type MethodName<T> = { [K in keyof T]-?: T[K] extends Method ? K : never }[keyof T] & string;

/** What {@link promisifyAll} returns. */
export type PromisifiedAll<T, Name extends keyof T & string, Suffix extends string> = Omit<
  T,
  `${Name}${Suffix}`
> & {
  [K in Name as `${K}${Suffix}`]: OmitThisParameter<Promisified<T[K]>>;
};

/**
 * Makes a new object with a promise form of each method of `object`, inherited ones included. They
 * run on `object`, which is not changed, and its other properties are read and written through.
 *
 * @example
 * const files = promisifyAll(fs, { only: ['readFile', 'stat'] });
 */
export function promisifyAll<
  T extends object,
  Name extends MethodName<T> = MethodName<T>,
  Suffix extends string = '',
>(object: T, options?: PromisifyAllOptions<Name, Suffix>): PromisifiedAll<T, Name, Suffix> {
  if (Object(object) !== object) refuse('promisifyAll', 'object', 'an object', object);
  const { suffix = '', only } = checkOptions('promisifyAll', options);
  if (typeof suffix !== 'string') refuse('promisifyAll', 'suffix', 'a string', suffix);
  if (only !== undefined && !Array.isArray(only)) refuse('promisifyAll', 'only', 'an array', only);

  const source = object as Record<string, unknown>;
  const methods = new Map<string, Method>();
  const result = {};
  const define = (name: string, property: PropertyDescriptor) =>
    Object.defineProperty(result, name, { enumerable: true, configurable: true, ...property });
  const defineMethod = (name: string, method: Method) =>
    define(name, {
      writable: true,
      value: Object.defineProperty(method.bind(object), 'name', { value: method.name }),
    });

  const properties = propertiesOf(object);
  for (const [name, { value }] of properties) {
    if (typeof value === 'function') {
      methods.set(name, value as Method);
      defineMethod(name, value as Method);
    } else define(name, { get: () => source[name], set: (next: unknown) => (source[name] = next) });
  }

  for (const name of (only as string[] | undefined) ?? methods.keys()) {
    const method = methods.get(name) ?? refuse('promisifyAll', 'only', 'names of methods', name);
    if (suffix && properties.has(name + suffix)) {
      refuse('promisifyAll', 'suffix', `one that does not hide ${name + suffix}`, suffix);
    }
    defineMethod(name + suffix, promisify(method));
  }
  return result as PromisifiedAll<T, Name, Suffix>;
}
