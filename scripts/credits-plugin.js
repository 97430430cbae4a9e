import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0].*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.|-|$)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * Writes `credits.txt`, with the licence of every bundled package. Vite's own list leaves out
 * fonts and the code of workers, whose builds run first and take `collector` as a plugin.
 */
export function credits() {
  const folders = new Set();

  function collect(bundle) {
    const sources = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => `./${name}`),
    );
    for (const source of sources) {
      const folder = PACKAGE_FOLDER.exec(source.replaceAll('\\', '/'))?.[0];
      if (folder) folders.add(folder);
    }
  }

  return {
    collector: { name: 'collect-credits', generateBundle: (_, bundle) => collect(bundle) },
    writer: {
      name: 'write-credits',
      generateBundle(_, bundle) {
        collect(bundle);
        const own = ['CREDITS.md', 'LICENSE'].map((file) => readFileSync(file, 'utf8').trim());
        const notices = [...new Set([...folders].map(noticeOf))].sort();
        // The mark tells a browser the encoding when a plain host does not.
        const source = `\uFEFF${[...own, ...notices].join(RULE)}\n`;
        this.emitFile({ type: 'asset', fileName: 'credits.txt', source });
      },
    },
  };
}
