export type {
  Items,
  Limiter,
  LimiterCounts,
  Progress,
  RunOptions,
  SignalOptions,
  Task,
} from '@erelong/core';
