import { parseArgs } from 'node:util';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose';
import { CommandError } from './command-error.ts';

const ALGORITHMS = ['RS384', 'ES384'];

export const usage = `Usage: medlist keygen [--alg RS384|ES384]

Prints a private JSON Web Key Set for registrations with "auth": "private-key": one key for each
algorithm, or for the one named. Keep it secret, as the SIGNING_KEYS of the Worker:

  medlist keygen | npx wrangler secret put SIGNING_KEYS`;

export async function generateKey(alg: string): Promise<JWK> {
  const { privateKey } = await generateKeyPair(alg, { extractable: true });
  const jwk = await exportJWK(privateKey);
  return { ...jwk, alg, kid: await calculateJwkThumbprint(jwk) };
}

export async function run(args: string[]): Promise<number> {
  const { alg } = parseArgs({ args, options: { alg: { type: 'string' } } }).values;
  if (alg !== undefined && !ALGORITHMS.includes(alg))
    throw new CommandError(`--alg must be RS384 or ES384, not "${alg}".`);
  console.log(
    JSON.stringify({ keys: await Promise.all((alg ? [alg] : ALGORITHMS).map(generateKey)) }),
  );
  return 0;
}
