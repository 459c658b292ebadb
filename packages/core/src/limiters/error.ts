/** What a call rejects with when a limit cannot let it start: within its `maxWait`, or ever. */
export class LimitError extends Error {
  /** @param retryAfter The milliseconds that it would have had to wait, if the limit knows. */
  constructor(
    message?: string,
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}
LimitError.prototype.name = 'LimitError';

/** The error of a call whose `maxWait` is too short. */
export const waitTooLong = (helper: string, retryAfter?: number): LimitError =>
  new LimitError(`${helper}: no room within maxWait`, retryAfter);

/** The error of a call that waited while its limit was changed to one that it cannot fit. */
export const noLongerFits = (helper: string): LimitError =>
  new LimitError(`${helper}: the call no longer fits the limit`);
