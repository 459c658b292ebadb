import { mapValues } from '@erelong/map-values';
import { defineOwn } from '../common/own.js';

/** The second argument of a step. */
export interface ChainTools {
  /** Makes `value` known to later steps as `key`. */
  $assign: (key: string, value: unknown) => void;
  /** Ends the chain with `value`, if a function step returns what this returns. */
  $break: (value?: unknown) => unknown;
}

/** One function of a chain. */
export type Step<Shared> = (shared: Shared, tools: ChainTools) => unknown;

/** The steps of a chain. */
export type Steps<Shared> = readonly (Step<Shared> | Record<string, Step<Shared>>)[];

class Break {
  constructor(readonly value: unknown) {}
}

/**
 * Runs `steps` in order, and resolves to the result of the last if that is a function. The functions
 * of an object step run at once, and later steps find their results under the same keys.
 */
export function chain<R = unknown>(steps: Steps<Record<string, unknown>>): Promise<R>;
/** Runs `steps`, which share a `Shared`, in order. */
export function chain<Shared extends object, R>(steps: Steps<Shared>): Promise<R>;
/** The same, with the type of the result first. This order is taken if that is not an object type. */
export function chain<R, Shared extends object>(steps: Steps<Shared>): Promise<R>;
export async function chain<Shared extends object, R>(steps: Steps<Shared>): Promise<R> {
  const shared = {} as Shared;
  const tools: ChainTools = {
    $assign: (key, value) => defineOwn(shared, key, value),
    $break: (value) => new Break(value),
  };
  const runInObject = async (step: Step<Shared>) => {
    const value = await step(shared, tools);
    if (value instanceof Break) throw new Error('Cannot break in an accumulator object');
    return value;
  };

  let result: unknown;
  for (const step of steps) {
    if (typeof step === 'function') {
      result = await step(shared, tools);
      if (result instanceof Break) return result.value as R;
    } else if (step && typeof step === 'object') {
      const results = await mapValues(new Map(Object.entries(step)), runInObject);
      for (const [key, value] of results) tools.$assign(key, value);
      result = undefined;
    } else throw 'Values must either be an object or a function';
  }
  return result as R;
}
