import { expectTypeOf } from 'expect-type';
import { nodeify, type NodeCallback } from './index.js';

declare const maybe: NodeCallback<number> | undefined;

expectTypeOf(nodeify(Promise.resolve(1))).toEqualTypeOf<Promise<number>>();
expectTypeOf(nodeify(Promise.resolve(1), (_error, n) => n.toFixed())).toBeUndefined();
expectTypeOf(nodeify(Promise.resolve(1), maybe)).toEqualTypeOf<Promise<number> | undefined>();
