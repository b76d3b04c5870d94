/** What a record is about: its names, codes and ingredients, wherever they stand. */
import {
  addressIn,
  asBoolean,
  asObject,
  asObjects,
  asText,
  codeableReference,
  codingsOf,
  type Resolver,
  type ConceptOrReference,
} from '../fhir/index.ts';
import { extensionsFor } from '../guides/index.ts';
import {
  unique,
  type Coding,
  type Ingredient,
  type JsonObject,
  type Located,
  type Memory,
  type Product,
  type RecordText,
  type Strength,
} from '../model/index.ts';
import { strengthKey } from '../substances/index.ts';
import { hasUnknownModifier } from './modifiers.ts';
import { asName, isPlaceholder, namesOf } from './names.ts';
import { readQuantity } from './quantity.ts';
import { strengthsIn } from './strengths.ts';

/** A Medication as every record that points to it sees it. */
interface Described extends Omit<Product, 'medication' | 'missing' | 'strengths'> {
  readonly notUnderstood: boolean;
}

const NOTHING: Described = {
  names: [],
  codings: [],
  ingredients: [],
  ingredientCodings: [],
  notUnderstood: false,
};
const MAX_MIXTURE_DEPTH = 8;

export function languageOf({ resource, container }: Located): string | undefined {
  return asText(resource.language ?? container?.resource.language);
}

/** A name comes from `text`, which can be vaguer than a display beside it. Displays count where they agree. */
function strengthsOf(
  names: readonly RecordText[],
  codings: readonly Coding[],
  memory: Memory,
): readonly Strength[] {
  const named = memory.recall(strengthsIn, names[0]?.text ?? '');
  if (named.length || !names.length) return named;
  const [first = [], ...others] = codings
    .map(({ display = '' }) => memory.recall(strengthsIn, display))
    .filter(({ length }) => length);
  return others.every((other) => strengthKey(other) === strengthKey(first)) ? first : [];
}

function itemOf({ item, itemCodeableConcept, itemReference }: JsonObject): ConceptOrReference {
  return item
    ? codeableReference(item)
    : { concept: itemCodeableConcept, reference: itemReference };
}

function ingredientsIn(part: JsonObject, item: Product): readonly Ingredient[] {
  const ratio = asObject(part.strength ?? part.strengthRatio ?? part.amount);
  const amount = readQuantity(ratio?.numerator ?? part.strengthQuantity);
  const inactive = asBoolean(part.isActive) === false;
  if (inactive && !amount) return [];
  if (!item.names.length && item.ingredients.length && !amount) return item.ingredients;

  const [inWords] = extensionsFor('strength-text', ratio);
  const strengthConcept =
    part.strengthCodeableConcept ?? inWords?.valueCodeableConcept ?? inWords?.valueString;
  const ingredient: Ingredient = {
    names:
      item.names.length || item.ingredients.length !== 1
        ? item.names
        : (item.ingredients[0]?.names ?? []),
    amount,
    per: readQuantity(ratio?.denominator),
    strengthText: asText(strengthConcept) ?? namesOf(strengthConcept)[0]?.text,
    inactive,
    restates: extensionsFor('ingredient-relation', part).length > 0,
  };
  return [ingredient];
}

export class Products {
  readonly #collection: Resolver;
  readonly #memory: Memory;
  readonly #described = new Map<Located, Described>();
  #depth = 0;

  constructor(collection: Resolver, memory: Memory) {
    this.#collection = collection;
    this.#memory = memory;
  }

  read({ concept, reference }: ConceptOrReference, from: Located): Product & Described {
    const target = reference ? this.#collection.resolve(reference, from) : undefined;
    const medication =
      target?.type === 'Medication' || target?.type === 'Substance' ? target : undefined;
    const described = medication ? this.#describe(medication) : NOTHING;
    const language = languageOf(from);

    let names = concept ? namesOf(concept, language) : [];
    if (!names.length) names = described.names as RecordText[];
    if (!names.length) names = asName(asObject(reference)?.display, language);
    const codings = concept ? codingsOf(concept).filter((coding) => !isPlaceholder(coding)) : [];
    const allCodings = codings.length ? [...codings, ...described.codings] : described.codings;
    return {
      names,
      codings: allCodings,
      strengths: strengthsOf(names, allCodings, this.#memory),
      ingredients: described.ingredients,
      ingredientCodings: described.ingredientCodings,
      form: described.form,
      notUnderstood: described.notUnderstood,
      medication,
      missing: medication ? undefined : addressIn(reference),
    };
  }

  #describe(medication: Located): Described {
    const known = this.#described.get(medication);
    if (known) return known;
    if (this.#depth > MAX_MIXTURE_DEPTH) return { ...NOTHING, notUnderstood: true };
    // A mixture that lists itself finds this, and stops.
    this.#described.set(medication, NOTHING);
    this.#depth++;
    const { resource } = medication;
    const { names, codings } = this.read(codeableReference(resource.code), medication);
    const parts = asObjects(resource.ingredient).map((part) => {
      const item = this.read(itemOf(part), medication);
      return { ...item, ingredients: ingredientsIn(part, item) };
    });
    this.#depth--;

    const [description] = extensionsFor('product-text', resource);
    const described: Described = {
      names: names.length ? names : asName(description?.valueString),
      codings,
      ingredients: parts.length
        ? parts.flatMap(({ ingredients }) => ingredients)
        : NOTHING.ingredients,
      ingredientCodings: unique(
        parts.flatMap((part) => [...part.codings, ...part.ingredientCodings]),
      ),
      form: namesOf(resource.form ?? resource.doseForm)[0],
      notUnderstood:
        hasUnknownModifier(resource) ||
        resource.status === 'entered-in-error' ||
        parts.some((part) => part.notUnderstood),
    };
    this.#described.set(medication, described);
    return described;
  }
}
