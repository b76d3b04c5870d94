import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { packedTables } from './src/scripts/packed-tables.ts';
import { preloads } from './src/scripts/preloads.ts';
import { unloadedWords } from './src/scripts/unloaded-words.ts';

/** Builds the page, which the Worker serves as static files. */
export default defineConfig({
  root: 'web',
  plugins: [
    svelte({ configFile: false, compilerOptions: { runes: true, discloseVersion: false } }),
    preloads(),
    unloadedWords(),
    packedTables(),
  ],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: address.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    cssCodeSplit: false,
    modulePreload: { polyfill: false },
    // fhirpath is large, and loads only when a detail is opened.
    chunkSizeWarningLimit: 1500,
    // On a slow machine the bundler would print a table of timings into `npm start`.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
