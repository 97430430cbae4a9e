import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // The installed package depends on these two alone; everything else is bundled.
  ssr: { noExternal: true, external: ['highs', 'sirv'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'node-worker': 'src/worker/node-worker.ts' },
      // One flat folder, so that any chunk finds the worker beside itself.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
