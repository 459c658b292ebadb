import { checkFunction } from '@erelong/core';

type Step<From, To> = (value: From) => To | PromiseLike<To>;

type Start<A> = A | PromiseLike<A>;

/** Every way to call {@link flow}. Past eight steps, the rest are not typed. */
// prettier-ignore
export interface Flow {
  <A>(value: Start<A>): Promise<A>;
  <A, B>(value: Start<A>, b: Step<A, B>): Promise<B>;
  <A, B, C>(value: Start<A>, b: Step<A, B>, c: Step<B, C>): Promise<C>;
  <A, B, C, D>(value: Start<A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>): Promise<D>;
  <A, B, C, D, E>(value: Start<A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>): Promise<E>;
  <A, B, C, D, E, F>(value: Start<A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>): Promise<F>;
  <A, B, C, D, E, F, G>(value: Start<A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>): Promise<G>;
  <A, B, C, D, E, F, G, H>(value: Start<A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>): Promise<H>;
  <A, B, C, D, E, F, G, H, I>(value: Start<A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>): Promise<I>;
  <A, B, C, D, E, F, G, H, I>(value: Start<A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, ...rest: Step<never, unknown>[]): Promise<unknown>;
  <A>(value: Start<A>, ...steps: Step<A, A>[]): Promise<A>;
}

/**
 * Passes `value` through each step in turn, awaiting it in between, and resolves to the last result.
 *
 * @example
 * const names = await flow(loadUsers(), filter((user) => user.active), map((user) => user.name));
 */
export const flow = ((value: unknown, ...steps: Step<unknown, unknown>[]) => {
  steps.forEach((step, index) => checkFunction('flow', `step ${index + 1}`, step));
  const run = async () => {
    let result = await value;
    for (const step of steps) result = await step(result);
    return result;
  };
  return run();
}) as Flow;
