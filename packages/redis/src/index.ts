export { LimitError } from '@erelong/core';
export type { RedisClient } from './client.js';
export * from './errors.js';
export * from './rate-limit.js';
export * from './semaphore.js';
export type { RedisOptions } from './store.js';
export type { RedisUsage } from './usage.js';
