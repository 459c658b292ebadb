/** Redis failed to answer in time, or answered with an error. `cause` says which. The task did not start. */
export class RedisUnavailableError extends Error {}
RedisUnavailableError.prototype.name = 'RedisUnavailableError';

/** The reason on the signal of a task whose permit could not be renewed, and may soon be someone else's. */
export class LeaseLostError extends Error {}
LeaseLostError.prototype.name = 'LeaseLostError';
