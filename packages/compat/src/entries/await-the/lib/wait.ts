import { delay } from '@erelong/delay';

/** Waits for `ms`. */
export default async function wait(ms = 1000): Promise<void> {
  return delay(ms);
}
