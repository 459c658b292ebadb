export { LimitError } from '@erelong/core';
export type { RedisClient } from './client.js';
export * from './errors.js';
export * from './rate-limit.js';
export * from './semaphore.js';
export type { RedisOptions, RedisUsage } from './store.js';
