import { noop } from '../promises/thenable.js';
import { checkInput } from '../streams/input.js';
import type { Input, Progress } from '../types/shared.js';
import { addChunk } from './chunk.js';
import type { Job, JobFactory } from './job.js';
import { addLimiter } from './limiter.js';
import { Run } from './run.js';
import type { Settings } from './settings.js';
import { holdSourceFailure } from './source-failure.js';

/** Has every item run, and the call reject at the end if any has failed. */
function addCollect<T, R>(job: Job<T, R, unknown>, helper: string): void {
  const { after, end } = job;
  const results: PromiseSettledResult<unknown>[] = [];
  job.failsEarly = false;
  job.excuse = noop;
  job.after = (index, fulfilled, outcome) => {
    results[index] = fulfilled
      ? { status: 'fulfilled', value: outcome }
      : { status: 'rejected', reason: outcome };
    return after?.(index, fulfilled, outcome);
  };
  job.end = () => {
    const failures = results.filter((result) => result.status === 'rejected');
    if (failures.length === 0) return end();
    const reasons = failures.map(({ reason }): unknown => reason);
    const message = `${helper}: ${failures.length} of ${results.length} items failed`;
    throw Object.assign(new AggregateError(reasons, message), { results });
  };
}

function addProgress<T, R>(
  job: Job<T, R, unknown>,
  onProgress: (progress: Progress) => unknown,
  total: number | undefined,
): void {
  const { after } = job;
  const progress = { done: 0, failed: 0, total };
  job.after = (index, fulfilled, outcome) => {
    after?.(index, fulfilled, outcome);
    progress[fulfilled ? 'done' : 'failed']++;
    return onProgress({ ...progress });
  };
}

/** Makes the jobs of `createJob` obey the options that a run knows nothing of. */
export function extend<T, R, Output>(
  createJob: JobFactory<T, R, Output>,
  settings: Settings,
): JobFactory<T, R, Output> {
  const { helper, limiter, chunk, errors, onProgress } = settings;
  return (input, copy, run) => {
    const job = createJob(input, copy, run);
    // First, so that an item that hangs at it keeps none of what the others collect.
    const hasUnstarted = limiter && addLimiter(job, limiter, settings, run);
    if (chunk != null) addChunk(job, chunk, run);
    if (errors === 'collect') addCollect(job, helper);
    if (onProgress) addProgress(job, onProgress, copy?.length);
    if (hasUnstarted && !job.excuseSource) holdSourceFailure(job, run, hasUnstarted);
    return job;
  };
}

/** Runs a job over every item of `input`, under the limits and error handling of `settings`. */
export function runCollection<T, R, Output>(
  input: Input<T>,
  settings: Settings,
  createJob: JobFactory<T, R, Output>,
): Promise<Output> {
  checkInput(settings.helper, input);
  return new Promise((resolve, reject) => {
    const run = new Run(input, settings, {
      createJob: extend(createJob, settings),
      resolve,
      reject,
    });
    run.listen();
    run.source.open();
  });
}
