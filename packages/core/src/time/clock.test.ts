import { now } from './clock.js';

afterEach(() => delete Date.isMock);

test("follows Date only while node:test's mock timers have marked it, and never jumps", () => {
  const real = jest.spyOn(performance, 'now').mockReturnValue(1);
  const mocked = jest.spyOn(Date, 'now').mockReturnValue(1e12);
  const readings = [now()];
  Date.isMock = true;
  readings.push(now());
  mocked.mockReturnValue(1e12 + 5);
  readings.push(now());
  delete Date.isMock;
  readings.push(now());
  real.mockReturnValue(3);
  readings.push(now());
  real.mockReturnValue(0);
  readings.push(now());
  expect(readings).toEqual([1, 1, 6, 6, 8, 8]);
});
