import {
  createContext,
  linkBehind,
  passOn,
  unwrap,
  type Context,
  type Limiter,
  type Task,
} from '@erelong/core';

/** `task` under `deadline`, with all that its context had. */
export function timed(task: Task<unknown>, deadline: Limiter): Task<unknown> {
  return (context) => {
    const outer = unwrap(context);
    function start(inner: Context): unknown {
      const link = linkBehind(inner);
      link.blame();
      return task(createContext({ ...outer, signal: link }));
    }
    return deadline.run(start, passOn(outer.signal));
  };
}
