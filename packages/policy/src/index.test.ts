import { contract } from '#testing';
import { policy } from './index.js';

contract('policy', {
  task: (task, signal) => policy(task, { signal }),
  misuse: [[() => policy(1), 'task', '1']],
});
