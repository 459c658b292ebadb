import { checkFunction } from '@erelong/core';
import { deadline as nativeDeadline } from '@erelong/deadline';
import type { Eventually } from '../../../common/types.js';

/** Calls `task`, and rejects with an Error of `message` if it takes longer than `ms`. */
export default function deadline<R>(
  task: () => Eventually<R>,
  ms = 1000,
  message = 'timeout',
): Promise<R> {
  checkFunction('deadline', 'task', task);
  return nativeDeadline(() => task(), ms, { error: () => new Error(message) });
}
