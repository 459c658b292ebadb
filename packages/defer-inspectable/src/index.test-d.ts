import { expectTypeOf } from 'expect-type';
import { deferInspectable } from './index.js';

expectTypeOf(deferInspectable<string>().promise).toEqualTypeOf<Promise<string>>();
expectTypeOf(deferInspectable<string>().isPending).toBeBoolean();
deferInspectable(void 0).resolve();
