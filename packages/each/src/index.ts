import { defineCollection, type CollectionHelper, type Signature } from '@erelong/core';

/** A callback for {@link each} over an array. */
export type EachFn<T> = (value: T, index: number, length: number) => void | Promise<void>;

type LengthOf<Input> = Input extends readonly unknown[] ? number : number | undefined;

/** The callback and result types of {@link each}. */
export interface EachSignature extends Signature {
  rest: [length: LengthOf<this['input']>];
  output: this['value'][];
}

/**
 * Calls `fn(value, index, length)` for every item, one at a time by default, and resolves to a new
 * array of the awaited items. `length` is `undefined` for a lazy input. Leave out the input to get a
 * function for `.then`. For an endless input, or a callback that needs a signal, use `forEach`.
 *
 * @example
 * await each(migrations, (migration) => migration.up());
 */
export const each: CollectionHelper<EachSignature> = /* @__PURE__ */ defineCollection(
  'each',
  1,
  (fn) => (_input, copy) => {
    const values = copy ?? [];
    return {
      call: (value, index) => fn(value, index, copy?.length),
      keep: (_result, index, value) => (values[index] = value),
      end: () => values,
    };
  },
);
