import { expectTypeOf } from 'expect-type';
import already, {
  map,
  type EnsureNotPromise,
  type EnsurePromise,
  type FilterMapOptions,
  type IfNotPromise,
  type IfPromise,
  type PromiseElement,
  type PromiseOf,
} from './index.js';

type Later = Promise<string>;

expectTypeOf<PromiseOf<string>>().toEqualTypeOf<Later>();
expectTypeOf<PromiseOf<Later>>().toEqualTypeOf<Later>();
expectTypeOf<[PromiseElement<string>, PromiseElement<Later>]>().toEqualTypeOf<[string, string]>();
expectTypeOf<[EnsurePromise<string>, EnsurePromise<Later>]>().toEqualTypeOf<[never, Later]>();
expectTypeOf<[EnsureNotPromise<string>, EnsureNotPromise<Later>]>().toEqualTypeOf<
  [string, never]
>();
expectTypeOf<[IfPromise<Later, 1>, IfPromise<string, 1>, IfPromise<string, 1, 2>]>().toEqualTypeOf<
  [1, never, 2]
>();
expectTypeOf<
  [IfNotPromise<string, 1>, IfNotPromise<Later, 1>, IfNotPromise<Later, 1, 2>]
>().toEqualTypeOf<[1, never, 2]>();

expectTypeOf<{ chunk: 'idle' }>().toExtend<FilterMapOptions>();
expectTypeOf(already.map).toEqualTypeOf(map);
