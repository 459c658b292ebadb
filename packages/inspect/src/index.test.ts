import { contract, flush } from '#testing';
import { inspect } from './index.js';

contract('inspect', { follows: (promise) => inspect(promise).promise });

test('starts pending, and is up to date once awaited', async () => {
  const inspectable = inspect(Promise.resolve('value'));
  expect(inspectable).toMatchObject({ isPending: true, isResolved: false, isRejected: false });
  await inspectable;
  expect(inspectable).toMatchObject({ isPending: false, isResolved: true, isRejected: false });
  expect(await inspectable.promise).toBe('value');
});

test('shows a rejection just as soon', async () => {
  const inspectable = await inspect(Promise.reject('error'));
  expect(inspectable).toMatchObject({ isPending: false, isResolved: false, isRejected: true });
  inspectable.promise.catch(() => {});
  await flush();
});
