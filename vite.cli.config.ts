import { defineConfig } from 'vite';

/** Builds the `medlist` command. Everything but the package's own `dependencies` is bundled in. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: ['workerd'] },
  build: {
    ssr: 'src/cli/medlist.ts',
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    // The warning is about a dependency of the sandbox's sign-in.
    rolldownOptions: { checks: { eval: false, bundlerTimings: false } },
  },
});
