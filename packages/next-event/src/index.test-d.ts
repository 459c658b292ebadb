import { expectTypeOf } from 'expect-type';
import { createServer, type Socket } from 'node:net';
import { nextEvent } from './index.js';

expectTypeOf(nextEvent<[Socket]>(createServer(), 'connection')).toEqualTypeOf<Promise<[Socket]>>();
expectTypeOf(nextEvent(new EventTarget(), 'load')).toEqualTypeOf<Promise<unknown[]>>();
expectTypeOf(nextEvent(process, 'exit', { filter: (code: number) => code > 0 })).toEqualTypeOf<
  Promise<[code: number]>
>();
// @ts-expect-error It must have events.
nextEvent({}, 'load');
