/**
 * The whole profile files, and FHIRPath to evaluate them with. Loaded on demand.
 *
 * @example
 * evaluate('note.text', request.resource, { chart, from: request, profile: BASE }).map(valueOf);
 */
export { evaluate, pathOf, valueOf, type Found, type Scope } from './expression.ts';
export {
  BASE,
  PROFILES,
  say,
  SECTIONS,
  type DetailField,
  type FhirVersion,
  type Field,
  type Profile,
  type Rule,
  type RuleSet,
  type WordTable,
} from './profile.ts';
