/** Bundles the Worker with wrangler, whose report on a deployment that is not made shows only if it fails. */
import { spawnSync } from 'node:child_process';

const WRANGLER = 'node_modules/wrangler/bin/wrangler.js';

const args = [WRANGLER, 'deploy', '--dry-run', '--outdir', 'dist/edge'];
const { status, stdout, stderr, error } = spawnSync(process.execPath, args, { encoding: 'utf8' });
if (error) throw error;
if (status !== 0) process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status ?? 1;
