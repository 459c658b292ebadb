export * from './helpers.js';
export { default } from './already.js';
export type * from './already-types.js';
export type {
  EnsureNotPromise,
  EnsurePromise,
  IfNotPromise,
  IfPromise,
  Items,
  Limiter,
  Progress,
  PromiseElement,
  PromiseOf,
  RunOptions,
  SignalOptions,
  Task,
} from '@erelong/core';
