import { delay } from '@erelong/delay';

/** Waits for `ms`. */
export default async function sleep(ms = 1): Promise<void> {
  return delay(ms);
}
