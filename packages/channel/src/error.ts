/** What sending fails with once the channel has been closed. */
export class ChannelClosedError extends Error {}
ChannelClosedError.prototype.name = 'ChannelClosedError';
