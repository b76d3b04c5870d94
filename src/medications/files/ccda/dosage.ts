/** An activity's dose, route and timing as FHIR's Dosage. */
import { routesIn } from '../../lexicon/index.ts';
import type { JsonObject } from '../../model/index.ts';
import { compact } from '../building.ts';
import { isSig, type Directions } from './directions.ts';
import type { Narrative } from './narrative.ts';
import { periodOf, timingOf } from './timing.ts';
import { all, first, type Tag } from './tree.ts';
import { conceptOf, labelOf, quantityOf, type Concept, type Quantity } from './values.ts';

/** Some vendors repeat the amount to supply as the dose. A single dose of two tablets has directions that say so. */
function isWholeSupply({ value, unit }: Quantity, activity: Tag): boolean {
  const supplied = all(activity, 'entryRelationship', 'supply', 'quantity').map(quantityOf);
  return value > 1 && !unit && supplied.some((one) => one?.value === value);
}

/** "100 mg/mL" is a strength, which says nothing of how much to take. */
const isStrength = ({ unit = '' }: Quantity): boolean => /\/[\d. ]*m?l$/i.test(unit);

function falseDoseOf(activity: Tag): Quantity | undefined {
  const dose = quantityOf(first(activity, 'doseQuantity'));
  return dose && (isStrength(dose) || isWholeSupply(dose, activity)) ? dose : undefined;
}

/** What stood in place of the dose. A note with an amount withholds the dose, so none repeats the name's strength. */
export function doseNotes(activity: Tag, name = ''): string[] {
  const dose = falseDoseOf(activity);
  if (!dose) return [];
  if (!isStrength(dose))
    return [`Given as the dose, but also as the amount to supply: ${dose.value}`];
  const spaced = (text: string): string =>
    ` ${text.toLowerCase().replace(/(\d)(?=[a-z])/g, '$1 ')} `;
  const strength = `${dose.value} ${dose.unit}`;
  return spaced(name).includes(spaced(strength)) ? [] : [`Given as the dose: ${strength}`];
}

/** A dose with no unit stays without one: it counts whatever the product is. */
function amountOf(tag: Tag | undefined, prefix: 'dose' | 'rate'): JsonObject {
  const [low, high] = [quantityOf(first(tag, 'low')), quantityOf(first(tag, 'high'))];
  const isRange = high && (high.value !== low?.value || high.unit !== low.unit);
  if (isRange) return { [`${prefix}Range`]: { low, high } };
  return { [`${prefix}Quantity`]: quantityOf(tag) ?? quantityOf(first(tag, 'center')) ?? low };
}

function maximumOf(activity: Tag): JsonObject | undefined {
  const numerator = quantityOf(first(activity, 'maxDoseQuantity', 'numerator'));
  const denominator = quantityOf(first(activity, 'maxDoseQuantity', 'denominator'));
  return numerator && denominator?.unit ? { numerator, denominator } : undefined;
}

/** A precondition means "as needed", even when it gives no reason. */
function needOf(activity: Tag, narrative: Narrative): JsonObject {
  const criterion = first(activity, 'precondition', 'criterion');
  const reason = conceptOf(first(criterion, 'value'), narrative);
  if (labelOf(reason)) return { asNeededCodeableConcept: reason };
  const text = narrative.wordsOf(first(criterion, 'text'));
  if (text) return { asNeededCodeableConcept: { text } };
  return first(activity, 'precondition') ? { asNeededBoolean: true } : {};
}

/** Vendors pair codes and words at will, so words that name no route are shown in place of their code. */
function routeOf(activity: Tag, narrative: Narrative): Concept | undefined {
  const route = conceptOf(first(activity, 'routeCode'), narrative);
  const text = labelOf(route);
  return text && !routesIn(text).length ? { text } : route;
}

function structureOf(
  activity: Tag,
  narrative: Narrative,
  sig: string,
  boundsPeriod?: JsonObject,
): JsonObject {
  const { repeat, code } = timingOf(activity, sig);
  const dose = falseDoseOf(activity) ? undefined : first(activity, 'doseQuantity');
  const site = conceptOf(first(activity, 'approachSiteCode'), narrative);
  return compact({
    timing: { repeat: repeat.boundsDuration ? repeat : { boundsPeriod, ...repeat }, code },
    ...needOf(activity, narrative),
    site: labelOf(site) && site,
    route: routeOf(activity, narrative),
    doseAndRate: [
      {
        ...amountOf(dose, 'dose'),
        ...amountOf(first(activity, 'rateQuantity'), 'rate'),
      },
    ],
    maxDosePerPeriod: maximumOf(activity),
  });
}

/** One Dosage, or one for each part of a taper or a split dose. */
export function dosagesOf(
  activity: Tag,
  directions: Directions,
  narrative: Narrative,
): JsonObject[] {
  const { sig, instructions, asNeeded } = directions;
  const words = { text: sig, patientInstruction: instructions };
  const whole = structureOf(activity, narrative, `${sig ?? ''} ${instructions ?? ''}`);
  const parts = all(activity, 'entryRelationship')
    .filter((link) => link.attributes.typeCode === 'COMP')
    .flatMap((link) => all(link, 'substanceAdministration'))
    .filter((part) => !isSig(part) && part.attributes.moodCode === activity.attributes.moodCode)
    .map((part) => {
      const { start, end } = periodOf(part);
      return structureOf(part, narrative, '', { start, end });
    })
    .filter(({ doseAndRate }) => doseAndRate);
  const need = asNeeded && !whole.asNeededCodeableConcept && { asNeededBoolean: true };
  const dosages = (parts.length ? parts : [{}]).map((part) => ({ ...whole, ...need, ...part }));
  return dosages
    .map((dosage) => compact({ ...words, ...dosage }))
    .filter((dosage) => Object.keys(dosage).length);
}
