import { props as nativeProps } from '@erelong/props';
import type { AwaitedProps } from '../../common/types.js';

/** Awaits the own properties of `object`, all at once. */
export default function props<T extends object>(object: T): Promise<AwaitedProps<T>> {
  return nativeProps(new Map(Object.entries(object))).then(
    (entries) => Object.fromEntries(entries) as AwaitedProps<T>,
  );
}
