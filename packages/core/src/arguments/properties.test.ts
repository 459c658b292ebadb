import { propertiesOf } from './properties.js';

test.each([
  ['an object', {}],
  ['a function', () => {}],
  ['an array', []],
])('lists what %s has of its own, and no built-in method', (_kind, object) => {
  object.load = () => {};
  expect([...propertiesOf(object).keys()]).toEqual(Object.getOwnPropertyNames(object));
});
