/**
 * The Worker's settings in; the registration of an issuer out.
 *
 * @example
 * registryOf(env).find('https://ehr.example/fhir')?.clientId;
 */
export { registryOf } from './registry.ts';
export { secretOf, type Settings } from './settings.ts';
