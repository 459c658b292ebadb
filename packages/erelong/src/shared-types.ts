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
