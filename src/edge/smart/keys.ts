import type { JWK } from 'jose';
import { fieldsOf, itemsOf } from '../base/index.ts';
import { secretOf, type Settings } from '../providers/index.ts';
import { LaunchError } from './launch-error.ts';

export type SigningKey = JWK & { alg: 'RS384' | 'ES384'; kid: string };

function keysIn(env: Settings, name: string): SigningKey[] {
  try {
    return itemsOf(fieldsOf(JSON.parse(secretOf(env, name) ?? '{}')).keys) as SigningKey[];
  } catch {
    throw new LaunchError('misconfigured', `${name} is not JSON`);
  }
}

/** Standby keys are published but never sign, so that EHRs know a key before its first use and after its last. */
export function publicKeys(env: Settings): JWK[] {
  return [...keysIn(env, 'SIGNING_KEYS'), ...keysIn(env, 'STANDBY_KEYS')].map(
    ({ kty, kid, alg, n, e, crv, x, y }) => ({
      kty,
      kid,
      alg,
      use: 'sig',
      n,
      e,
      crv,
      x,
      y,
    }),
  );
}

/** The first key with an algorithm that the server takes. With no list, RS384 is the one that servers know best. */
export function signingKey(env: Settings, accepted: readonly string[]): SigningKey {
  const keys = keysIn(env, 'SIGNING_KEYS');
  const key =
    accepted.length > 0
      ? keys.find(({ alg }) => accepted.includes(alg))
      : (keys.find(({ alg }) => alg === 'RS384') ?? keys[0]);
  if (!key) throw new LaunchError('misconfigured', 'SIGNING_KEYS has no key that the EHR accepts');
  return key;
}
