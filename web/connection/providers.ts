import { PROVIDERS_PATH, type Provider } from '../../src/contract/index.ts';

/** Every listed provider, in the order of the registration file. */
export async function fetchProviders(): Promise<Provider[]> {
  const response = await fetch(PROVIDERS_PATH);
  if (!response.ok) throw new Error(`The providers could not be loaded (${response.status}).`);
  return response.json();
}

/** Where a standalone launch starts. */
export function launchUrl({ iss }: Provider): string {
  return `/launch?iss=${encodeURIComponent(iss)}`;
}
