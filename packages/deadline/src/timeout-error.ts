/** What a call rejects with when its time limit runs out. */
export class TimeoutError extends Error {}
TimeoutError.prototype.name = 'TimeoutError';
