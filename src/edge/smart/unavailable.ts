/** Stands in for fhirclient's polyfills, so that it cannot send anything past the guards in outbound.ts. */
export function fetch(): never {
  throw new Error('fhirclient must not make requests of its own.');
}
