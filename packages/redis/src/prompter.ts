import { startTimer, type Cancel } from '@erelong/core';
import type { Wakeups } from './wakeups.js';

// Without wake-ups a process asks often, and less so the longer that nothing comes of it.
const deafPollMs = (fruitless: number) => Math.min(2 + fruitless / 4, 50);

/** Decides when a gate makes its next exchange. One is under way at most. */
export class Prompter {
  /** The name under which the gate makes its exchanges, and is woken. */
  owner: string;
  readonly #wakeups: Wakeups;
  readonly #heartbeatMs: number;
  readonly #exchange: () => void;
  #isBusy = false;
  /** Whether there has been a reason to ask since the exchange was made. A wake-up can come ahead of the reply. */
  #isPrompted = false;
  /** Whether the exchange is only to show that the owner is alive. */
  #isHeartbeat = false;
  /** Exchanges since one had an answer. */
  #fruitless = 0;
  #cancelPoll: Cancel | undefined;
  #unsubscribe: Cancel | undefined;

  constructor(wakeups: Wakeups, heartbeatMs: number, exchange: () => void) {
    this.#wakeups = wakeups;
    this.#heartbeatMs = heartbeatMs;
    this.#exchange = exchange;
    this.owner = wakeups.createOwner();
  }

  readonly prompt = (): void => {
    this.#isPrompted = true;
    this.#isHeartbeat = false;
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.#cancelPoll?.();
    // What one task says in a row, such as a pause and a refund, takes effect together.
    void Promise.resolve().then(this.#begin);
  };

  readonly #begin = (): void => {
    this.#isPrompted = false;
    this.#wakeups.listeners.set(this.owner, this.prompt);
    this.#exchange();
  };

  onReply(hasAnswers: boolean): void {
    if (hasAnswers && this.#isHeartbeat) this.#wakeups.onMissed();
    this.#fruitless = hasAnswers ? 0 : this.#fruitless + 1;
  }

  /** The exchange is over, and no call is in line. */
  idle(): void {
    this.#isBusy = false;
    this.#fallSilent();
  }

  /** The exchange is over, and calls are in line. It asks again when it is woken, or in `ms` at the latest. */
  wait(ms: number): void {
    this.#isBusy = false;
    this.#unsubscribe ??= this.#wakeups.subscribe();
    if (this.#isPrompted) return this.prompt();
    const poll = this.#wakeups.isDeaf ? deafPollMs(this.#fruitless) : Infinity;
    const longest = Math.min(this.#heartbeatMs, poll);
    this.#cancelPoll = startTimer(Math.min(ms, longest), () => {
      this.prompt();
      this.#isHeartbeat = ms > longest;
    });
  }

  changeOwner(): void {
    this.#fallSilent();
    this.owner = this.#wakeups.createOwner();
  }

  #fallSilent(): void {
    this.#wakeups.listeners.delete(this.owner);
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
