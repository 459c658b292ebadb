import { checkOptions } from './options.js';
import { checkCount, checkDuration, checkFunction } from './validate.js';

test.each([
  ['helper: fn must be a function, got 1', () => checkFunction('helper', 'fn', 1)],
  ['helper: size must be a number of at least 1, got 0', () => checkCount('helper', 'size', 0)],
  ['helper: ms must be a number, got "1"', () => checkDuration('helper', 'ms', '1')],
  ['helper: options must be an object, got 1', () => checkOptions('helper', 1)],
])('%s', (message, call) => expect(call).toThrow(message));
