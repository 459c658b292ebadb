import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

test('fetches every record once, through an outage, with no 429 and little quota to spare', async () => {
  const args = ['--import', 'tsx', 'main.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: __dirname });
  expect(stdout).toMatch(/is open\n[^]*is half-open\n[^]*is closed\n[^]*1000\/1000 records\n/);
  expect(stdout).toContain('Got 1000 records in order');
  expect(stdout).toContain('The server delivered 1000, 1000 of them distinct');
  expect(stdout).toContain('It throttled 0 requests and failed 20\n');
  expect(Number(/(\d+)% of the token quota/.exec(stdout)[1])).toBeGreaterThanOrEqual(90);
});
