import { increment, inSeries } from '../work.js';

const MS = 60_000;

async function cockatiel() {
  const library = await import('cockatiel');
  const { bulkhead, circuitBreaker, ConsecutiveBreaker, handleAll, retry, timeout } = library;
  const stack = library.wrap(
    retry(handleAll, { maxAttempts: 3 }),
    circuitBreaker(handleAll, { halfOpenAfter: 10_000, breaker: new ConsecutiveBreaker(5) }),
    bulkhead(8, Infinity),
    timeout(MS, library.TimeoutStrategy.Aggressive),
  );
  return inSeries((x) => stack.execute(() => increment(x)));
}

export default {
  'retry, breaker, semaphore and deadline as a policy, in series': {
    size: 20_000,
    contenders: {
      async erelong() {
        const library = await import('erelong');
        const { circuitBreaker, policy, semaphore, withDeadline, withRetry } = library;
        const stack = policy(withRetry(), circuitBreaker(), semaphore(8), withDeadline(MS));
        return inSeries((x) => stack.run(() => increment(x)));
      },
      cockatiel,
    },
    targets: [{ of: ['cockatiel'], most: 0.4 }],
  },
  'retry, breaker, semaphore and deadline nested by hand, in series': {
    size: 20_000,
    contenders: {
      async erelong() {
        const { circuitBreaker, deadline, retry, semaphore } = await import('erelong');
        const [breaker, permits] = [circuitBreaker(), semaphore(8)];
        const timed = (x, context) => deadline(() => increment(x), MS, context);
        const limited = (x, context) => permits.run((inner) => timed(x, inner), context);
        return inSeries((x) =>
          retry((context) => breaker.run((inner) => limited(x, inner), context)),
        );
      },
      cockatiel,
    },
    targets: [{ of: ['cockatiel'], most: 0.4 }],
  },
};
