/** The prescription and the fills that hang from an activity. */
import { asNumber } from '../../fhir/index.ts';
import { mapDefined, type JsonObject } from '../../model/index.ts';
import { compact } from '../building.ts';
import { passageOf } from './narrative.ts';
import { textsIn, type Row } from './rows.ts';
import { periodOf } from './timing.ts';
import { all, attribute, first, isTrue, type Tag } from './tree.ts';
import { dateOf, fullName, identifiersOf, nameOf, quantityOf } from './values.ts';

export interface Supply {
  /** The elements of a MedicationRequest that tell who prescribed it, when, and how much. */
  readonly order: JsonObject;
  /** The elements of each MedicationDispense. */
  readonly fills: readonly JsonObject[];
}

const FILL_STATUSES = new Map([
  ['completed', 'completed'],
  ['active', 'in-progress'],
  ['aborted', 'stopped'],
  ['cancelled', 'cancelled'],
  ['nullified', 'entered-in-error'],
]);

/** `repeatNumber` counts the first fill too. Not every vendor knows that, so a column of refills is believed first. */
function refillsOf(order: Tag | undefined, row: Row | undefined): number | undefined {
  const written = /^\d{1,3}\b/.exec(textsIn(row, 'refills')[0] ?? '')?.[0];
  if (written) return Number(written);
  const fills = asNumber(attribute(first(order, 'repeatNumber'), 'value'));
  return fills !== undefined && Number.isInteger(fills) && fills > 0 ? fills - 1 : undefined;
}

function fillOf(supply: Tag): JsonObject | undefined {
  const time = first(supply, 'effectiveTime');
  const whenHandedOver = dateOf(time) ?? dateOf(first(time, 'high')) ?? dateOf(first(time, 'low'));
  const quantity = quantityOf(first(supply, 'quantity'));
  if (isTrue(supply, 'negationInd') || (!whenHandedOver && !quantity)) return undefined;
  const days = all(supply, 'entryRelationship', 'supply', 'quantity')
    .map(quantityOf)
    .find((one) => one?.unit === 'd');
  const pharmacy = passageOf(
    first(supply, 'performer', 'assignedEntity', 'representedOrganization', 'name'),
  );
  return compact({
    identifier: identifiersOf(supply),
    status: FILL_STATUSES.get(attribute(first(supply, 'statusCode'), 'code') ?? '') ?? 'unknown',
    performer: [{ actor: { display: pharmacy } }],
    quantity,
    daysSupply: days && { ...days, system: 'http://unitsofmeasure.org', code: 'd' },
    whenHandedOver,
  });
}

/** `ordered` is whether the activity is itself an order, so that its author is the prescriber. */
export function supplyOf(activity: Tag, ordered: boolean, row: Row | undefined): Supply {
  const supplies = all(activity, 'entryRelationship', 'supply');
  const withMood = (mood: string): Tag[] =>
    supplies.filter((one) => attribute(one, 'moodCode') === mood);
  const authoredOn = (order: Tag): string => dateOf(first(order, 'author', 'time')) ?? '';
  const order = withMood('INT').reduce<Tag | undefined>(
    (newest, one) => (newest && authoredOn(newest) >= authoredOn(one) ? newest : one),
    undefined,
  );
  const author = first(order, 'author') ?? (ordered ? first(activity, 'author') : undefined);
  const time = first(order, 'effectiveTime');
  const until = dateOf(first(time, 'high'));
  // Some vendors give the day of the order as its only time.
  const isOrderDay = !dateOf(first(time, 'low')) && until === periodOf(activity).start;
  return {
    order: compact({
      authoredOn: dateOf(first(author, 'time')),
      requester: { display: fullName(nameOf(first(author, 'assignedAuthor', 'assignedPerson'))) },
      dispenseRequest: {
        validityPeriod: { end: isOrderDay ? undefined : until },
        numberOfRepeatsAllowed: (order ?? ordered) ? refillsOf(order, row) : undefined,
        quantity: quantityOf(first(order, 'quantity')),
      },
    }),
    fills: mapDefined(withMood('EVN'), fillOf),
  };
}
