import * as childProcess from 'node:child_process';
import { nextEvent } from '@erelong/next-event';
import { resultsOf } from '../common/callbacks.js';

/** Runs `command` in a shell, and resolves to its output. An exit code other than 0 rejects. */
export async function exec<Output extends string | Buffer = string>(
  command: string,
  options?: childProcess.ExecOptions & { encoding?: string | null },
): Promise<{ stdout: Output; stderr: Output }> {
  const [stdout, stderr] = (await resultsOf(childProcess.exec, undefined, [command, options])) as [
    Output,
    Output,
  ];
  return { stdout, stderr };
}

/** The exit code of a process, which is null after a signal, and the process itself as `cmd`. */
export type Spawned = Promise<number | null> & { cmd: childProcess.ChildProcess };

/** Starts `command` with no shell, and resolves once its streams have closed, whatever its exit code. */
export function spawn(command: string, options?: childProcess.SpawnOptions): Spawned;
/** The same, with arguments. */
export function spawn(
  command: string,
  args: readonly string[],
  options?: childProcess.SpawnOptions,
): Spawned;
export function spawn(command: string, ...rest: unknown[]): Spawned {
  const cmd = childProcess.spawn(command, ...(rest as [string[]]));
  const closed = nextEvent<[number | null]>(cmd, 'close');
  return Object.assign(
    closed.then(([code]) => code),
    { cmd },
  );
}
