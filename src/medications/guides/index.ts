/**
 * An extension or a code in; the role that a profile gives it out.
 *
 * @example
 * extensionsFor('period', request)[0]?.valuePeriod;
 */
export {
  codeMeans,
  conceptMeans,
  extensionsFor,
  namesForCode,
  roleOf,
  urlsOf,
  validityIsTreatment,
  type CodeRole,
  type ExtensionRole,
  type Guide,
} from './reading.ts';
