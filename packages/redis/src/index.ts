export type { RedisClient } from './client.js';
export * from './errors.js';
export * from './rate-limit.js';
export * from './semaphore.js';
export type { RedisOptions } from './store.js';
