import {
  abortable,
  noop,
  now,
  reportLine,
  startTimer,
  timeUntil,
  waitTooLong,
} from '@erelong/core';
import type { AbortSource, Cancel, Demand } from '@erelong/core';
import { Prompter } from './prompter.js';
import { shortCutFor, type Errand, type Moment, type Request } from './request.js';
import { termsOf, toMicroseconds, type Rules } from './rules.js';
import { BATCH, LOST } from './scripts/constants.js';
import type { Store } from './store.js';
import { Wakeups } from './wakeups.js';

/** An admission. */
export interface Grant {
  id: string;
  /** What the server knows it by. It starts with the token. */
  mark: string;
  /** A moment before the server began to count it. */
  askedAt: number;
}

interface Waiter {
  /** The end of its name. */
  terms: string;
  /** When its `maxWait` runs out. */
  giveUpAt: number;
  /** Its name on the server, once it has been sent. */
  id?: string;
  signal: AbortSource | undefined;
  /** Set once the server has said that it must wait. The trip there is no wait for room. */
  stopWaiting?: Cancel;
  resolve: (grant: Grant | Promise<never>) => void;
}

interface Job {
  errand: Errand;
  onAnswer: (answer?: string) => void;
  onError: (error: Error) => void;
}

/**
 * One process's side of a line in Redis. It has one exchange under way at most, and each carries
 * all that has happened since the last, so a burst of calls costs the server little.
 */
export class Gate {
  readonly store: Store;
  readonly #rules: Rules;
  readonly #rulesText: string;
  readonly #wakeups: Wakeups;
  readonly #prompter: Prompter;
  readonly #arrivals = new Set<Waiter>();
  readonly #sent = new Map<string, Waiter>();
  readonly #jobs: Job[] = [];
  /** The end of the pause that the server last spoke of. */
  #pausedUntil = -Infinity;
  /** The end of one that it has yet to confirm. That goes with every exchange. */
  #untoldPause: Moment | undefined;
  /** The server carries out each turn of an owner once, and none after a later one. */
  #turn = 0;
  #ids = 0;

  constructor(store: Store, rules: Rules) {
    this.store = store;
    this.#rules = rules;
    // The keys must outlast the repeats of a request.
    const memory = Math.max(rules.patience, toMicroseconds(2 * Math.min(store.timeout, 300_000)));
    this.#rulesText = JSON.stringify({ ...rules, memory, parts: undefined, terms: undefined });
    this.#wakeups = Wakeups.of(store.client, store.driver);
    this.#prompter = new Prompter(this.#wakeups, rules.patience / 3000, () => this.#exchange());
  }

  /** Waits to be admitted, until `giveUpAt` at most. */
  enter(demand: Demand, signal: AbortSource | undefined, giveUpAt: number): Promise<Grant> {
    const terms = termsOf(this.#rules, demand);
    let waiter: Waiter;
    return abortable<Grant>(
      signal,
      (resolve) => {
        this.#arrivals.add((waiter = { terms, giveUpAt, signal, resolve }));
        this.#prompter.prompt();
      },
      () => this.#withdraw(waiter),
    );
  }

  /** Resolves to the server's answer, if the errand has one. */
  ask(errand: Errand): Promise<string | undefined> {
    return new Promise((onAnswer, onError) => this.#add({ errand, onAnswer, onError }));
  }

  /** Resolves once the server has been told, or could not be. What is not given back runs out. */
  tell(errand: Errand): Promise<unknown> {
    return new Promise((onAnswer) => this.#add({ errand, onAnswer, onError: onAnswer }));
  }

  get isPaused(): boolean {
    return Math.max(this.#pausedUntil, this.#untoldPause?.time ?? -Infinity) > now();
  }

  pause(end: Moment): Promise<void> {
    if (end.time > (this.#untoldPause?.time ?? -Infinity)) this.#untoldPause = end;
    return this.ask(['pause', end]).then(noop);
  }

  resume(): Promise<void> {
    [this.#pausedUntil, this.#untoldPause] = [-Infinity, undefined];
    return this.ask(['resume']).then(noop);
  }

  #add(job: Job): void {
    this.#jobs.push(job);
    this.#prompter.prompt();
  }

  #withdraw(waiter: Waiter): void {
    waiter.stopWaiting?.();
    if (this.#arrivals.delete(waiter)) return;
    this.#sent.delete(waiter.id!);
    void this.tell(['leave', waiter.id!]);
  }

  #exchange(): void {
    const [oldest] = this.#sent.keys();
    const jobs = this.#jobs.splice(0, BATCH);
    const request: Request = {
      errands: jobs.map(({ errand }) => errand),
      arrivals: [],
      waiting: 0,
      oldest,
      pause: this.#untoldPause,
    };
    if (this.#jobs.length === 0) this.#takeArrivals(request);
    // A job that is left for later may be to withdraw a call.
    request.waiting = this.#sent.size + this.#jobs.length;
    if (request.waiting + jobs.length === 0) return this.#rest();

    const askedAt = now();
    this.store.run(this.#argumentsFor(request, shortCutFor(request, this.#rules))).then(
      (reply) => this.#receive(reply.split(' '), jobs, request, askedAt),
      (error: Error) => this.#fail(error, jobs),
    );
  }

  #argumentsFor(request: Request, shortCut?: [verb: string, id: string]): string[] {
    const turn = String(++this.#turn);
    if (shortCut) return [shortCut[0], turn, shortCut[1], this.#rulesText];
    return ['request', turn, this.#prompter.owner, this.#rulesText, JSON.stringify(request)];
  }

  #takeArrivals(request: Request): void {
    for (const waiter of this.#arrivals) {
      const id = `${this.#prompter.owner}:${++this.#ids}:${waiter.terms}`;
      this.#arrivals.delete(waiter);
      this.#sent.set((waiter.id = id), waiter);
      const maxWait = timeUntil(waiter.giveUpAt);
      if (maxWait !== undefined) (request.maxWaits ??= {})[id] = Math.round(maxWait);
      if (request.arrivals.push(id) === BATCH) return;
    }
  }

  #receive(reply: string[], jobs: Job[], request: Request, askedAt: number): void {
    const [wait, pause] = [Number(reply[0]), Number(reply[1])];
    if (request.pause === this.#untoldPause) this.#untoldPause = undefined;
    this.#pausedUntil = pause > 0 ? now() + pause : -Infinity;
    if (reply[2] === '1') this.#wakeups.onRefusal('PUBLISH was refused');
    this.#prompter.onReply(reply.length > 3);

    const answers: (string | undefined)[] = [];
    for (let at = 3; at < reply.length; at += 2) {
      const [subject, word] = [reply[at]!, reply[at + 1]!];
      if (subject.includes(':')) this.#decide(subject, word, askedAt);
      else answers[Number(subject) - 1] = word;
    }
    jobs.forEach((job, index) =>
      answers[index] === 'again' ? this.#add(job) : job.onAnswer(answers[index]),
    );

    if (wait === LOST) {
      for (const id of this.#sent.keys()) void this.tell(['leave', id]);
      for (const waiter of this.#startOver()) this.#arrivals.add(waiter);
    } else for (const id of request.arrivals) this.#beginWaiting(this.#sent.get(id));
    this.#rest(wait);
  }

  #decide(id: string, word: string, askedAt: number): void {
    const waiter = this.#sent.get(id);
    const isAdmitted = word !== 'again' && !word.startsWith('refused');
    // It was withdrawn while the exchange was under way.
    if (!waiter) return void (isAdmitted && this.tell(['leave', id, word]));
    this.#sent.delete(id);
    if (word === 'again') return void this.#arrivals.add(waiter);
    waiter.stopWaiting?.();
    if (isAdmitted) return waiter.resolve({ id, mark: word, askedAt });
    const retryAfter = Number(word.split(',')[1]) || undefined;
    waiter.resolve(Promise.reject(waitTooLong(this.store.helper, retryAfter)));
  }

  /** From here its `maxWait` counts, and an item of a collection or a queue holds back the next. */
  #beginWaiting(waiter: Waiter | undefined): void {
    if (!waiter || waiter.stopWaiting) return;
    const reportLeaving = reportLine(waiter.signal);
    const cancelTimer = startTimer(timeUntil(waiter.giveUpAt) ?? Infinity, () => {
      this.#withdraw(waiter);
      waiter.resolve(Promise.reject(waitTooLong(this.store.helper)));
    });
    waiter.stopWaiting = () => {
      cancelTimer();
      reportLeaving?.();
    };
  }

  /** Ends an exchange, after which the server says to ask again in `wait` ms, unless that is negative. */
  #rest(wait = -1): void {
    if (this.#sent.size > 0) this.#prompter.wait(wait < 0 ? Infinity : wait);
    else this.#prompter.idle();
    if (this.#jobs.length + this.#arrivals.size > 0) this.#prompter.prompt();
  }

  /** The failed exchange may have run, or may yet, from the client's queue. Those that are posted here undo it, or make it too late. */
  #fail(error: Error, failed: Job[]): void {
    const unsent = this.#jobs.splice(0);
    const errands: Errand[] = [
      ...failed.flatMap(({ errand }): Errand[] =>
        errand[0] === 'leave' ? [['leave', errand[1]]] : [],
      ),
      ...unsent.map(({ errand }) => errand),
      ...[...this.#sent.keys()].map((id): Errand => ['leave', id]),
    ];
    while (errands.length > 0) {
      const request = { errands: errands.splice(0, BATCH), arrivals: [], waiting: 0 };
      this.store.post(this.#argumentsFor(request));
    }
    for (const { onError } of [...failed, ...unsent]) onError(error);
    for (const waiter of this.#startOver()) {
      waiter.stopWaiting?.();
      waiter.resolve(Promise.reject(error));
    }
    this.#rest();
  }

  /** Takes a new name, and returns those who were waiting, in order. */
  #startOver(): Waiter[] {
    const waiters = [...this.#sent.values(), ...this.#arrivals];
    this.#sent.clear();
    this.#arrivals.clear();
    this.#prompter.changeOwner();
    return waiters;
  }
}
