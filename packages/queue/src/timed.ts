import { createContext, passOn, unwrap, type Limiter, type Task } from '@erelong/core';

/** `task` under `deadline`, with all that its context had. */
export function timed(task: Task<unknown>, deadline: Limiter): Task<unknown> {
  return (context) => {
    const outer = unwrap(context);
    return deadline.run(
      (inner) => task(createContext({ ...outer, signal: unwrap(inner).signal })),
      passOn(outer.signal),
    );
  };
}
