import { listenerCount } from '#testing';
import { onAbort } from './abort.js';

test('those who stay still hear of an abort after another has left', () => {
  const controller = new AbortController();
  const listeners = [jest.fn(), jest.fn()];
  const [leaveFirst, leaveSecond] = listeners.map((one) => onAbort(controller.signal, one));
  leaveFirst();
  controller.abort('stop');
  expect(listeners.map(({ mock }) => mock.calls)).toEqual([[], [['stop']]]);
  leaveSecond();
  expect(listenerCount(controller.signal)).toBe(0);
});
