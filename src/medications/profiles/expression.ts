/** FHIRPath over records. It runs synchronously and is given no server, so it cannot make a request. */
import fhirpath, { type Model, type ResourceNode, type UserInvocationTable } from 'fhirpath';
import { asObject, asText } from '../fhir/index.ts';
import { urlsOf } from '../guides/index.ts';
import type { Chart, Located } from '../model/index.ts';
import type { Profile } from './profile.ts';

/** An element with its place in the resource, or a plain value that an expression made. */
export type Found = unknown;

export interface Scope {
  readonly chart: Chart;
  /** `%resource`, from which references resolve. */
  readonly from: Located;
  /** The file that the expression stands in. */
  readonly profile: Profile;
  /** With a model, a choice element is known by its bare name. Details use none, as they serve every version. */
  readonly model?: Model | undefined;
}

type Compiled = (focus: unknown, variables?: object, options?: object) => Found[];

const compiled = new Map<Model | undefined, Map<string, Compiled>>();

/** Throws on bad syntax. */
export function compile(expression: string, model?: Model): Compiled {
  const known = compiled.get(model) ?? new Map<string, Compiled>();
  compiled.set(model, known);
  // Resolving internal types would lose each element's place, and write hidden members into the records.
  const evaluate =
    known.get(expression) ?? fhirpath.compile(expression, model, { resolveInternalTypes: false });
  known.set(expression, evaluate as Compiled);
  return evaluate as Compiled;
}

/** The JSON value. */
export function valueOf(found: Found): unknown {
  const value: unknown = fhirpath.util.valData(found);
  return value instanceof fhirpath.FP_Decimal ? value.toNumber() : value;
}

/** Such as `MedicationRequest.note[1]`. */
export function pathOf(found: Found): string | undefined {
  return (found as Partial<ResourceNode> | undefined)?.fullPropertyName?.();
}

function functionsIn({ chart, from, profile, model }: Scope): UserInvocationTable {
  const extensions = (parents: Found[], urls: readonly string[]): Found[] =>
    ['extension', 'modifierExtension']
      .flatMap((element) => compile(element, model)(parents))
      .filter((found) => urls.includes(asText(asObject(valueOf(found))?.url) ?? ''));
  return {
    // Extensions by their names in the guide, at whichever of its addresses.
    ext: {
      fn: (parents: Found[], names: string[]) =>
        extensions(
          parents,
          names.flatMap((name) => urlsOf(name, profile.reading)),
        ),
      arity: { 1: ['Any'] },
      internalStructures: true,
    },
    // The library's own fails on a lone extension in place of an array.
    extension: {
      fn: (parents: Found[], url: string) => extensions(parents, [url]),
      arity: { 1: ['String'] },
      internalStructures: true,
    },
    resolve: {
      fn: (references: Found[]) =>
        references.flatMap((found) => chart.resolve(valueOf(found), from)?.resource ?? []),
      arity: { 0: [] },
      internalStructures: true,
    },
  };
}

/** Throws where the data is not of the shape that the expression expects. */
export function evaluate(expression: string, focus: Found, scope: Scope): Found[] {
  const options = { userInvocationTable: functionsIn(scope) };
  return compile(expression, scope.model)(focus, { resource: scope.from.resource }, options);
}
