import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { builtCommand } from './fixtures/built-command';

const { run, start } = builtCommand();
const server = start('--port', '0');
afterAll(() => server.child.kill());
const address = new URL(await server.printed('stdout', /http:\S+/));

/** Unlike `fetch`, this sends the path as it is written. */
async function statusOf(path, headers = {}) {
  const [response] = await once(
    get({ host: address.hostname, port: address.port, path, headers }),
    'response',
  );
  return response.resume().statusCode;
}

test('serves the studio on loopback', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  expect(await (await fetch(address)).text()).toContain('<title>Spanwright</title>');
});

test.each([
  '/../cli/main.js',
  '/%2e%2e/cli/main.js',
  '/..%2fcli/main.js',
  '/../../package.json',
  '/examples/sites.csv',
  '/%',
  '/%00',
])('has nothing at %s', async (path) => expect(await statusOf(path)).toBe(404));

test('only gives whole files', async () => {
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
  expect(await statusOf('/', { range: 'bytes=9-2' })).toBe(200);
});

test('says so when the chosen port is in use', async () => {
  const { code, stderr } = await run('--port', address.port);
  expect(stderr).toContain(`Port ${address.port} is in use`);
  expect(code).toBe(2);
});

test('a second server finds a port of its own, and Ctrl-C ends each cleanly', async () => {
  const servers = [start(), start()];
  const addresses = await Promise.all(servers.map(({ printed }) => printed('stdout', /http:\S+/)));
  for (const { child } of servers) child.kill('SIGINT');
  expect(addresses[0]).not.toBe(addresses[1]);
  for (const { ended } of servers) expect((await ended).code).toBe(0);
});
