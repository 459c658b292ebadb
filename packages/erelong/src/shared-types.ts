export type { Items, Limiter, Progress, RunOptions, SignalOptions, Task } from '@erelong/core';
