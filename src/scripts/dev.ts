/** `npm run dev`: the page and the Worker with hot reload, against the sandbox. */
import { DEFAULT_PORT, runInForeground } from '../cli/index.ts';
import { startDev } from './start-dev.ts';

await runInForeground(
  () => startDev(DEFAULT_PORT),
  ({ url, sandbox }) =>
    `Medlist is running with hot reload. Open ${url}\nThe sandbox EHR is at ${sandbox.url}`,
);
