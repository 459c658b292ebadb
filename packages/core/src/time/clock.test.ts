import { now } from './clock.js';

afterEach(() => delete Date.isMock);

test("follows Date only while node:test's mock timers have marked it", () => {
  jest.spyOn(performance, 'now').mockReturnValue(1);
  jest.spyOn(Date, 'now').mockReturnValue(2);
  expect(now()).toBe(1);
  Date.isMock = true;
  expect(now()).toBe(2);
});
