/** The status, intent and adherence codes of every FHIR version, as one set. */
import { asObject, asObjects, asText, codingsOf, isPresent } from '../fhir/index.ts';
import { codeMeans, extensionsFor } from '../guides/index.ts';
import {
  isBefore,
  lookUp,
  parseDate,
  type Intent,
  type JsonObject,
  type MedicationRecord,
  type Status,
} from '../model/index.ts';

const STATUSES: Readonly<Record<string, Status>> = {
  active: 'active',
  'on-hold': 'on-hold',
  intended: 'intended',
  draft: 'draft',
  completed: 'completed',
  stopped: 'stopped',
  ended: 'stopped',
  cancelled: 'cancelled',
  'not-taken': 'not-taken',
  'entered-in-error': 'entered-in-error',
};

/** R5 moves use out of a statement's status. Each code also has "as directed" and "not as directed" forms. */
const ADHERENCE: Readonly<Record<string, Status>> = {
  taking: 'active',
  'not-taking': 'not-taken',
  'on-hold': 'on-hold',
  stopped: 'stopped',
};

const INTENTS: Readonly<Record<string, Intent>> = {
  order: 'order',
  'original-order': 'order',
  'reflex-order': 'order',
  'filler-order': 'order',
  'instance-order': 'order',
  plan: 'plan',
  proposal: 'proposal',
  option: 'option',
};

export function codeOf(value: unknown): string | undefined {
  return asText(value)?.toLowerCase();
}

/** `dated` is whether the record says when the medicine was in use. */
export function readStatus(resource: JsonObject, dated: boolean): Status {
  const code = codeOf(resource.status);
  const status = lookUp(STATUSES, code);
  if (status === 'entered-in-error') return status;
  if (codeOf(resource.taken) === 'n') return 'not-taken';
  if (!isPresent(resource.adherence))
    return status ?? (code === 'recorded' && dated ? 'active' : 'unknown');

  const adherence = asObject(resource.adherence);
  const uses = codingsOf(adherence?.code ?? adherence).map(({ code }) =>
    code?.replace(/(-not)?-as-directed$/, ''),
  );
  const use = uses.map((one) => lookUp(ADHERENCE, one)).find(Boolean) ?? 'unknown';
  if (use === 'not-taken' || use === 'stopped') return use;
  return code === 'recorded' || status === 'active' ? use : (status ?? 'unknown');
}

export function readIntent(resource: JsonObject): Intent | undefined {
  if (!isPresent(resource.intent)) return undefined;
  const code = codeOf(resource.intent);
  return lookUp(INTENTS, code) ?? (codeMeans('order-intent', code) ? 'order' : 'unknown');
}

/** A request's report that it is not being taken, unless a later one says that it is. */
export function readNotTakenReport(resource: JsonObject): MedicationRecord['notTakenReport'] {
  if (!resource.extension) return undefined;
  const reports = extensionsFor('adherence', resource).map(({ extension }) => {
    const part = (name: string): JsonObject | undefined =>
      asObjects(extension).find(({ url }) => url === name);
    const codings = codingsOf(part('medicationAdherence')?.valueCodeableConcept);
    const date = parseDate(asText(part('dateAsserted')?.valueDateTime));
    return { date, notTaken: codings.some(({ code }) => codeMeans('not-taken', code)) };
  });
  return reports.find(
    ({ date, notTaken }) =>
      notTaken && !reports.some((later) => date && later.date && isBefore(date, later.date)),
  );
}
