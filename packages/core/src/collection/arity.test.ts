import { takesAtMostTwo } from './arity.js';

const compile = (source) => new Function(`return ${source}`)();

test.each(['() => 1', 'x=>x', 'async x => x', 'async(a,b)=>a', 'async (a, b) => a'])(
  '%s cannot see a third argument',
  (source) => expect(takesAtMostTwo(compile(source))).toBe(true),
);

test.each([
  '(a, b, c) => c',
  '(...all) => all',
  '(a, ...rest) => rest',
  '(a, b = 0, c) => c',
  '(a, /* b) => */ b, c) => c',
  'function (a) { return arguments[2]; }',
  '({ async(a) { return () => arguments[2]; } }).async',
  '((a, b, c) => c).bind(null)',
  'new Proxy((a) => a, {})',
  'Object.assign((a, b, c) => c, { toString: () => "a => a" })',
])('%s may', (source) => expect(takesAtMostTwo(compile(source))).toBe(false));
