/** What an allergy is to, from wherever the vendor put it. */
import { mapDefined } from '../../model/index.ts';
import type { Clues } from './matching.ts';
import { linesOf, passageOf } from './narrative.ts';
import { productCodings, productNames, productOf } from './product.ts';
import { cellsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { first, type Tag } from './tree.ts';
import { codingsOf, labelOf, type Concept } from './values.ts';
import { columnNamed, isTitle, mentionsName, namesNoAllergen } from './words.ts';

/** SNOMED CT's kinds of allergy, however a vendor words them. */
const KINDS = new Set([
  '419199007', // Allergy to substance
  '416098002', // Allergy to drug
  '414285001', // Allergy to food
  '426232007', // Environmental allergy
  '59037007', // Intolerance to drug
  '235719002', // Intolerance to food
  '420134006', // Propensity to adverse reactions
  '418038007', // ... to substance
  '419511003', // ... to drug
  '418471000', // ... to food
]);

const agentOf = (observation: Tag): Tag | undefined =>
  first(observation, 'participant', 'participantRole', 'playingEntity');

const isAllergen = (text: string | undefined): text is string =>
  text !== undefined && !namesNoAllergen(text) && !isTitle(text);

/** Where no heading says which cell names it, the first that could. A row that opens with a heading holds one field. */
export function allergenIn(row: Row | undefined): string | undefined {
  if (!row) return undefined;
  const named = cellsIn(row, 'name');
  const unknown = row.cells.filter(
    ({ column, heading }) => !column && (!named.length || mentionsName(heading ?? '')),
  );
  const tags = row.cells.length ? [...named, ...unknown].map(({ tag }) => tag) : [row.tag];
  const leads = mapDefined(tags, (tag) => passageOf(tag) && linesOf(tag)[0]);
  const opening = named.length ? undefined : columnNamed(leads[0] ?? '');
  return opening && opening !== 'name' ? undefined : leads.find(isAllergen);
}

/** The words that a `text` holds or points to, unless they are a whole row or another column. */
function wordsAt(text: Tag | undefined, section: Section): string | undefined {
  const { cell, whole } = section.placeOf(text);
  const isMisplaced = whole || (cell?.column ?? 'name') !== 'name';
  return isMisplaced ? passageOf(text) : section.narrative.wordsOf(text);
}

/** The name that stands where the kind of allergy belongs: "Penicillin", or "Allergy to penicillin". */
function nameInValue(observation: Tag, section: Section): string | undefined {
  const value = first(observation, 'value');
  const words = wordsAt(first(value, 'originalText'), section);
  const coding = codingsOf(value);
  const display = KINDS.has(coding[0]?.code ?? '') ? undefined : labelOf({ coding });
  return [words, display].find(isAllergen);
}

export function allergenOf(observation: Tag, row: Row | undefined, section: Section): Concept {
  const agent = productOf(agentOf(observation), row, section);
  const own = [agent.text, labelOf({ coding: agent.coding })].find(isAllergen);
  const elsewhere = [
    nameInValue(observation, section),
    allergenIn(row),
    wordsAt(first(observation, 'text'), section),
  ];
  // "Food" is no allergen, but it is all that some entries say.
  return { ...agent, text: own ?? elsewhere.find(isAllergen) ?? agent.text };
}

export function allergyClues(observation: Tag, section: Section): Clues {
  const agent = agentOf(observation);
  const names = productNames(agent, section).filter(isAllergen);
  return {
    entry: observation,
    pointers: [
      first(agent, 'code', 'originalText'),
      first(observation, 'text'),
      first(observation, 'value', 'originalText'),
      first(observation.parent?.parent, 'text'),
    ],
    names: names.length ? names : mapDefined([observation], (one) => nameInValue(one, section)),
    codes: mapDefined(productCodings(agent), ({ code }) => code),
  };
}
