/** `Then` if `P` is a promise, and `Else` if it is not. */
export type IfPromise<P, Then, Else = never> = P extends Promise<unknown> ? Then : Else;

/** `Then` if `P` is not a promise, and `Else` if it is. */
export type IfNotPromise<P, Then, Else = never> = IfPromise<P, Else, Then>;

/** `P` as a promise: `string` and `Promise<string>` both give `Promise<string>`. */
export type PromiseOf<P> = P extends Promise<unknown> ? P : Promise<P>;

/** `P` out of its promise: `string` and `Promise<string>` both give `string`. */
export type PromiseElement<P> = P extends Promise<infer Element> ? Element : P;

/** Keeps `P` only if it is a promise. */
export type EnsurePromise<P> = P extends Promise<unknown> ? P : never;

/** Keeps `T` only if it is not a promise. */
export type EnsureNotPromise<T> = T extends Promise<unknown> ? never : T;
