import { expectTypeOf } from 'expect-type';
import { specific } from './index.js';

declare class HttpError extends Error {
  status: number;
}
const text = Promise.resolve('text');

expectTypeOf(text.catch(specific(HttpError, (error) => error.status))).toEqualTypeOf<
  Promise<string | number>
>();
expectTypeOf(text.catch(specific([TypeError, { code: 1 }], async () => null))).toEqualTypeOf<
  Promise<string | null>
>();
specific(
  (error) => error.message === '',
  (error) => expectTypeOf(error).toEqualTypeOf<Error>(),
);
