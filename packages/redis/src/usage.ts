import type { Gate } from './gate.js';

/** What `inspect` gives: how a limit stands, in all processes together. */
export interface RedisUsage {
  /** The permits that are taken, or what has been spent of the first rate. */
  held: number;
  /** What is left of that. */
  free: number;
  /** The calls in line. */
  waiting: number;
}

/** Asks for the usage of the first meter of `gate`, which has room for `capacity`. */
export async function usageOf(gate: Gate, capacity: number): Promise<RedisUsage> {
  const [held = 0, waiting = 0] = (await gate.ask(['inspect']))!.split(',').map(Number);
  return { held, free: Math.max(0, capacity - held), waiting };
}
