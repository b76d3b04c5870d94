import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';

/** Code that the page never runs, but that a bundler cannot prove dead: 3 KB less before the first list. */
const UNUSED = [
  // Nothing is rendered on a server.
  { file: 'client/dom/hydration.js', find: 'export let hydrating', put: 'export const hydrating' },
  { file: 'client/dom/hydration.js', find: 'hydrating = value;', put: '' },
  // All state is `$state.raw`, as proxies around thousands of records would be slow.
  {
    file: 'client/reactivity/sources.js',
    find: 'let new_value = should_proxy ? proxy(value) : value;',
    put: 'if (should_proxy) throw new Error("Use $state.raw"); let new_value = value;',
  },
];

function dropUnused(): Plugin {
  return {
    name: 'drop-unused',
    apply: 'build',
    enforce: 'pre',
    // There is one style sheet and no module is preloaded, which leaves Vite's loader nothing to do.
    load: (id) => (id.includes('vite/preload-helper') ? 'export const __vitePreload = (load) => load();' : null),
    transform(code, id) {
      const rules = UNUSED.filter(({ file }) => id.endsWith(`svelte/src/internal/${file}`));
      const stale = rules.find(({ find }) => !code.includes(find));
      if (stale) this.error(`Svelte no longer has "${stale.find}" in ${stale.file}. Update UNUSED in vite.config.ts.`);
      return rules.length
        ? { code: rules.reduce((kept, { find, put }) => kept.replace(find, put), code), map: null }
        : null;
    },
  };
}

/** Builds the page, which the Worker serves as static files. */
export default defineConfig({
  root: 'web',
  plugins: [
    svelte({
      configFile: false,
      compilerOptions: {
        runes: true,
        discloseVersion: false,
        cssHash: ({ css, hash }) => `_${hash(css).slice(-4)}`,
      },
    }),
    dropUnused(),
  ],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: address.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    cssCodeSplit: false,
    modulePreload: false,
    // fhirpath is large, and loads only when a detail is opened.
    chunkSizeWarningLimit: 1500,
  },
});
