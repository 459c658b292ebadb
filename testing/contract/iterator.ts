import { fulfilled, lazy, range, rejected, stateOf, throwing } from '../support.js';

const END = fulfilled({ done: true, value: undefined });

/** What an async generator that loops over `source` would do. */
export function iteratorContract(open) {
  const leaving = {
    return: [(stream) => stream.return(Promise.resolve(7)), fulfilled({ done: true, value: 7 })],
    throw: [(stream) => stream.throw('thrown'), rejected('thrown')],
    asyncDispose: [(stream) => stream[Symbol.asyncDispose](), fulfilled(undefined)],
  };

  describe.each(Object.entries(leaving))('%s', (verb, [leave, answer]) => {
    test('5: closes the source once, and ends the stream', async () => {
      const source = lazy(range(100));
      const stream = open(source);
      await stream.next();
      const steps = [await stateOf(leave(stream)), await stateOf(leave(stream))];
      expect([...steps, await stateOf(stream.next())]).toEqual([answer, answer, END]);
      expect(source.closes).toBe(1);
    });

    test('5: ends a stream that was never read', async () => {
      const source = lazy([1]);
      const stream = open(source);
      expect([await stateOf(leave(stream)), await stateOf(stream.next())]).toEqual([answer, END]);
      expect(source.reads).toBe(0);
    });

    test('6: passes on a failure to close, unless it has an error of its own', async () => {
      const iterator = { next: () => ({ value: 0 }), return: throwing('closing') };
      const stream = open({ [Symbol.iterator]: () => iterator });
      await stream.next();
      expect(await stateOf(leave(stream))).toEqual(verb === 'throw' ? answer : rejected('closing'));
    });

    test.each(range(8))('11: hears nothing of an abort %d ticks before it', async (ticks) => {
      const controller = new AbortController();
      const stream = open(lazy(range(100)), controller.signal);
      await stream.next();
      controller.abort('stop');
      for (let tick = 0; tick < ticks; tick++) await null;
      expect(await stateOf(leave(stream))).toEqual(answer);
    });
  });

  test('9: answers 50,000 overlapping calls of next', async () => {
    const { next } = open(range(50_000).values());
    const steps = await Promise.all(range(50_001).map(() => next()));
    expect(steps.flatMap(({ value }) => value ?? [])).toEqual(range(50_000));
  });
}
