import type { Context } from '../types/shared.js';
import { INSIDE, isLink, linkOf, unwrap, type AbortSource } from './abort.js';
import type { Link } from './link.js';

/** What stands behind a context. Its `signal` is the task's link until user code has read it. */
export interface ContextData {
  signal: AbortSource | undefined;
  [member: PropertyKey]: unknown;
}

function reveal(data: ContextData, key: PropertyKey): ContextData {
  if (key === 'signal') {
    const { signal } = unwrap(data);
    if (isLink(signal)) data.signal = signal.signal;
  }
  return data;
}

// Many libraries copy only the own properties of their options. Of the ways to have one that is made
// when it is read, a proxy is the only one that costs next to nothing for each task.
const handler: ProxyHandler<ContextData> = {
  get: (data, key) => (key === INSIDE ? unwrap(data) : reveal(data, key)[key]),
  getOwnPropertyDescriptor: (data, key) => Object.getOwnPropertyDescriptor(reveal(data, key), key),
};

/** The context that users see for `data`: the same, but for its `signal`, which is always a real one. */
export function createContext<Data extends { signal: AbortSource | undefined }>(
  data: Data,
): Omit<Data, 'signal'> & Context {
  return new Proxy<Data>(data, handler) as Data & Context;
}

/** The link of the task that one of our own helpers gave `context` to. Reading it makes no signal. */
export function linkBehind(context: Context): Link {
  return linkOf(unwrap(context).signal)!;
}
