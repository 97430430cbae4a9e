// Installs Spanwright outside the checkout, from `npm pack` and from a git URL, and uses each.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'spanwright-install-'));

function run(cwd, command, ...args) {
  return execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function packedArchive() {
  run('.', 'npm', 'pack', '--loglevel=warn', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz')),
  );
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const folder = join(scratch, 'repository');
  const listed = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  const author = ['-c', 'user.name=Spanwright', '-c', 'user.email=', '-c', 'commit.gpgsign=false'];
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '--all');
  run(folder, 'git', ...author, 'commit', '--quiet', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

async function checkServes(command, folder) {
  const server = spawn(command, ['--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const [address] = /http:\S+/.exec(line) ?? assert.fail('It printed no address.');
    const page = await (await fetch(address)).text();
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
    const worker = await (await fetch(new URL('sw.js', address))).text();
    const [solver] = /assets\/[\w-]+\.wasm/.exec(worker);
    for (const file of [script, solver]) {
      assert.equal((await fetch(new URL(file, address), { method: 'HEAD' })).status, 200, file);
    }
  } finally {
    server.kill();
  }
}

async function tryInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  run(
    folder,
    'npm',
    'install',
    '--prefix',
    '.',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    source,
  );
  const command = join(folder, 'node_modules/.bin/spanwright');
  const examples = join(folder, 'node_modules/spanwright/examples');
  const files = ['sites.csv', 'links.csv', 'demands.csv'].map((file) => join(examples, file));
  // The textbook formulation has no heuristic, so only a working HiGHS can solve it.
  const result = run(folder, command, 'solve', ...files, '--formulation', 'textbook', '--json');
  assert.equal(JSON.parse(result).status, 'optimal');
  await checkServes(command, folder);
  console.log(`Installed from ${name}, it solves a file and serves the studio.`);
}

try {
  await tryInstall('pack', packedArchive());
  await tryInstall('git', gitUrl());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
