/** All that is known of what a product is, in a form that can be compared. */
import { addTo, mapDefined, unique, type Product, type Strength } from '../model/index.ts';
import { atcCodeOf, productCodeOf } from './codes.ts';
import { contentsOf, type Contents } from './contents.ts';
import { spellingsIn } from './grammar.ts';
import type { Recognised } from './in-name.ts';
import { plainName } from './plain-name.ts';
import {
  activeIngredients,
  digitsKey,
  ingredientStrength,
  keyOfStrength,
  strengthKey,
} from './strength.ts';
import type { NameReading, SubstanceTable } from './table.ts';

const JOINS = new RegExp(`[/+,]| (?:${spellingsIn('joiners').join('|')}) `);

/** Two products contradict each other when they have different values under one key. */
export type Facts = ReadonlyMap<string, string>;

export interface Makeup extends Contents {
  /** What it is compared by: its substances' families, and the names that the table does not know. Sorted. */
  readonly parts: readonly string[];
  /** The plain form of its own name, whatever the table makes of it. */
  readonly plainName: string;
  readonly atcCodes: readonly string[];
  /** Those of its substances, those that its ATC codes lie under, and any that stands in for its name. */
  readonly classes: readonly string[];
  readonly isDevice: boolean;
  /** For each product system, its set of codes. */
  readonly codeSets: readonly string[];
  readonly hasStrength: boolean;
  /** Each sure strength, as a number and a unit. */
  readonly strengths: readonly string[];
  /** What it holds and how much. */
  readonly facts: Facts;
  /** Those, and the codes of which one medicine has only one. */
  readonly factsAndCodes: Facts;
  /** What it is if the unknown words of its name say nothing and its codes are right. A warning for this holds too. */
  readonly atLeast?: Makeup | undefined;
}

function addStrengths(
  facts: Map<string, string>,
  key: string,
  strengths: readonly Strength[],
): void {
  if (!strengths.length) return;
  facts.set(`digits of ${key}`, digitsKey(strengths));
  if (!strengths.some(({ ambiguous }) => ambiguous)) facts.set(key, strengthKey(strengths));
}

/** A strength belongs to its ingredient: 5 + 10 is not 10 + 5. */
function addOwners(
  facts: Map<string, string>,
  strengths: readonly Strength[],
  table: SubstanceTable,
): void {
  if (strengths.length < 2) return;
  const owners = unique(strengths.map(({ of }) => of))
    .flatMap((words) => words.split(JOINS))
    .filter((words) => plainName(words))
    .map((words) => table.inName(words).substances.join('+') || plainName(words));
  if (owners.length !== strengths.length || unique(owners).length < owners.length) return;
  strengths.forEach((strength, index) =>
    addStrengths(facts, `strength of ${owners[index]}`, [strength]),
  );
}

function factsOf(product: Product, makeup: Contents, table: SubstanceTable): Facts {
  const facts = new Map<string, string>();
  const listed = mapDefined(activeIngredients(product), ingredientStrength);
  addStrengths(facts, 'strength', product.strengths.length ? product.strengths : listed);
  addStrengths(facts, 'ingredients', mapDefined(product.ingredients, ingredientStrength));
  addOwners(facts, listed, table);
  addOwners(facts, product.strengths, table);
  // A brand does not say whose strength is whose, but says them in one order.
  if (product.strengths.length > 1 && !product.strengths.some(({ ambiguous }) => ambiguous)) {
    const [{ of = '' } = {}] = product.strengths;
    facts.set(
      `strengths after ${of.replace(/\P{L}/gu, '')}`,
      product.strengths.map(keyOfStrength).join(),
    );
  }
  if (isWhollyKnown(makeup)) {
    // One record may list a vehicle or an electrolyte that another leaves out.
    const families = table.mainOf(makeup.substances).map((one) => table.familyOf(one));
    facts.set('substances', unique(families).sort().join());
  }
  return facts;
}

function makeupWith(
  { substances, unknown }: Contents,
  product: Product,
  ownName: NameReading,
  table: SubstanceTable,
): Makeup {
  const name = plainName(product.names[0]?.text ?? '');
  const facts = factsOf(product, { substances, unknown }, table);

  const codes = mapDefined(product.codings, productCodeOf);
  const bySystem = new Map<string, string[]>();
  for (const { system, code } of codes) addTo(bySystem, system, code);
  const sets = [...bySystem].map(([system, set]) => [system, unique(set).sort().join()] as const);
  const clinical = sets.filter(([system]) =>
    codes.some((code) => code.system === system && !code.pack),
  );
  const atcCodes = unique(mapDefined(product.codings, atcCodeOf));

  return {
    substances,
    unknown,
    parts: unique([...substances.map((one) => table.familyOf(one)), ...unknown]).sort(),
    plainName: name,
    atcCodes,
    classes: unique([
      ...substances.flatMap((one) => table.classesOf(one)),
      ...atcCodes.flatMap((code) => table.codes.classesAbove(code)),
      ...(substances.length ? [] : ownName.classes),
    ]),
    isDevice: ownName.isDevice,
    codeSets: sets.map((set) => set.join(' ')),
    hasStrength: facts.has('digits of strength'),
    strengths: facts.get('strength')?.split(',') ?? [],
    facts,
    factsAndCodes: new Map([...facts, ...clinical]),
  };
}

/** The table knows every substance in it. */
export function isWhollyKnown({ substances, unknown }: Contents): boolean {
  return substances.length > 0 && !unknown.length;
}

export function makeupOf(product: Product, table: SubstanceTable): Makeup {
  const name = product.names[0]?.text ?? '';
  const ownName = table.readName(name);
  const leastByName = new Map<string, Recognised>();
  const contents = contentsOf(product, (text) => {
    const { exact, atLeast } = text === name ? ownName : table.readName(text);
    if (atLeast !== exact) leastByName.set(text, atLeast);
    return exact;
  });
  const makeup = makeupWith(contents, product, ownName, table);
  if (isWhollyKnown(makeup)) return makeup;

  const named =
    makeup.unknown.length && leastByName.size
      ? contentsOf(product, (text) => leastByName.get(text) ?? table.inName(text))
      : undefined;
  const coded = product.codings.flatMap((coding) => table.codes.substancesOf(coding));
  const substances = unique([...(named ?? contents).substances, ...coded]).sort();
  const addsByCode = substances.length > (named ?? contents).substances.length;
  const least = addsByCode ? { substances, unknown: [] } : named;
  return least?.substances.length
    ? { ...makeup, atLeast: makeupWith(least, product, ownName, table) }
    : makeup;
}

/** All that a product may be, for a check that must not be silenced by a word that it does not know. */
export function possibleMakeups(makeup: Makeup): Makeup[] {
  return makeup.atLeast ? [makeup, makeup.atLeast] : [makeup];
}
