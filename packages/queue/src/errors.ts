/** What `add` rejects with when the queue has no room. */
export class QueueFullError extends Error {}
QueueFullError.prototype.name = 'QueueFullError';

/** What `add` and `push` reject with once the queue has been closed. */
export class QueueClosedError extends Error {}
QueueClosedError.prototype.name = 'QueueClosedError';
