import { startTimer } from './timer.js';

test('never gives setTimeout a negative time, of which Node warns', () => {
  const set = jest.spyOn(globalThis, 'setTimeout').mockReturnValue(7);
  startTimer(-5, String);
  expect(set).toHaveBeenCalledWith(String, 0);
});

test('can be unreferenced where a timer is a number, as in browsers', () => {
  jest.spyOn(globalThis, 'setTimeout').mockReturnValue(7);
  const clear = jest.spyOn(globalThis, 'clearTimeout');
  startTimer(5, String, false)();
  expect(clear).toHaveBeenCalledWith(7);
});
