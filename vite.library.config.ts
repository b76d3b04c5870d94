import { dts } from 'rolldown-plugin-dts';
import { defineConfig } from 'vite';

/**
 * Builds what `import 'smart-medlist'` gives, and its types as one file. Dependencies are bundled in the form that
 * they have for browsers, which needs nothing of Node's and runs there too.
 */
export default defineConfig({
  publicDir: false,
  plugins: [dts({ tsconfig: 'tsconfig.library.json' })],
  // Vite would strip the declarations of their types.
  oxc: { exclude: [/\.js$/, /\.d\.ts$/] },
  build: {
    lib: { entry: { index: 'src/library/index.ts' }, formats: ['es'] },
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
