import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

test('fetches all 500 records exactly once, through throttling and an outage', async () => {
  const args = ['--import', 'tsx', 'main.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: __dirname });
  expect(stdout).toMatch(
    /is open\n[^]*is half-open\nThe circuit is closed\nGot 500 records in order/,
  );
  expect(stdout).toContain('The server delivered 500, 500 of them distinct');
  expect(stdout).toMatch(/throttled [1-9]\d? requests and failed 20\n/);
});
