import { propsAsFulfilled } from '../../common/props.js';
import type { AwaitedProps, Eventually } from '../../common/types.js';

/** For `then`: awaits the properties of an object, and resolves to what `fn` makes of it. */
export default function values<T extends object, R>(
  fn: (object: AwaitedProps<T>) => Eventually<R>,
): (object: T) => Promise<R>;
/** Awaits the properties of `object`. */
export default function values<T extends object>(object: T): Promise<AwaitedProps<T>>;
export default function values(first: object): unknown {
  if (typeof first !== 'function') return propsAsFulfilled(first);
  return (object: object) => propsAsFulfilled(object).then(first as (object: object) => unknown);
}
