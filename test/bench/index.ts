/** Runs the benchmarks through Vite, as the code that starts the viewer has imports that only Vite resolves. */
import { runnerImport } from 'vite';

await runnerImport('./test/bench/run.ts');
