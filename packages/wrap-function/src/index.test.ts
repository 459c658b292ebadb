import { contract, throwing } from '#testing';
import { wrapFunction } from './index.js';

contract('wrapFunction', {
  task: (task) => wrapFunction(async () => () => {})(task),
  lacks: ['signal'],
  misuse: [
    [() => wrapFunction(), 'before', 'undefined'],
    [() => wrapFunction(() => {})(5), 'target', '5'],
  ],
});

const flags = [false, true];
const shapes = flags.flatMap((a) =>
  flags.flatMap((b) => flags.flatMap((c) => flags.map((d) => [a, b, c, d]))),
);

test.each(shapes)(
  'runs in order with async before: %p, target: %p, after: %p, and a failing target: %p',
  async (asyncBefore, asyncTarget, asyncAfter, fails) => {
    const log = [];
    const step = (name, isAsync, result) => {
      const run = () => (log.push(name), result());
      return isAsync ? () => Promise.resolve().then(run) : run;
    };
    const after = step('after', asyncAfter, () => 'ignored');
    const target = step('target', asyncTarget, fails ? throwing('outcome') : () => 'outcome');
    const wrapped = wrapFunction(step('before', asyncBefore, () => after));

    let outcome;
    try {
      outcome = wrapped(target);
    } catch (error) {
      outcome = error;
    }
    const isAsync = asyncBefore || asyncTarget || asyncAfter;
    if (isAsync) await expect(outcome)[fails ? 'rejects' : 'resolves'].toBe('outcome');
    else expect(outcome).toBe('outcome');
    expect(log).toEqual(['before', 'target', 'after']);
  },
);

test('passes the argument to before, and insists on it', () => {
  const before = jest.fn((argument) => argument && null);
  const wrapped = wrapFunction(before);
  expect(wrapped('data', (...args) => args)).toEqual([]);
  expect(before).toHaveBeenCalledWith('data');
  expect(() => wrapped(() => {})).toThrow('Invalid invocation, function requires 2 arguments');
});

test('refuses an after hook that is not a function', () => {
  expect(() => wrapFunction(() => 5)(() => {})).toThrow("Invalid return value in 'before' handler");
});
