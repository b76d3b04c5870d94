/** England's GP systems mark a prescription as completed once it is issued, which is before the patient begins it. */
import { asObject, asText, codingsOf } from '../fhir/index.ts';
import { codeMeans, extensionsFor } from '../guides/index.ts';
import {
  mapDefined,
  parseDate,
  type Issue,
  type JsonObject,
  type Located,
} from '../model/index.ts';
import { readSupply } from './supply.ts';

const validityOf = ({ dispenseRequest }: JsonObject): JsonObject | undefined =>
  asObject(asObject(dispenseRequest)?.validityPeriod);

/** Such as "acute" or "repeat". A statement or an issue may leave it to its authorisation. */
export function prescriptionTypes(resource: JsonObject, basedOn: readonly Located[]): string[] {
  return [resource, ...basedOn.map((plan) => plan.resource)]
    .flatMap((one) => extensionsFor('prescription-type', one))
    .map(({ valueCodeableConcept }) => codingsOf(valueCodeableConcept)[0]?.code ?? '');
}

export function readIssue(resource: JsonObject, basedOn: readonly Located[]): Issue | undefined {
  const plan = basedOn[0]?.resource ?? resource;
  // An authorisation that is still active speaks for its issues, and one that was stopped ends them.
  if (resource.status !== 'completed' || plan.status !== 'completed') return undefined;
  const types = prescriptionTypes(resource, basedOn);
  const lastIssued = extensionsFor('last-issued', resource)[0]?.valueDateTime;
  if (!types.length && !lastIssued) return undefined;
  const [date] = mapDefined([lastIssued, validityOf(resource)?.start, resource.authoredOn], (one) =>
    parseDate(asText(one)),
  );
  const own = readSupply(resource);
  return (
    date && {
      date,
      supply: (own.days ?? own.quantity) ? own : readSupply(plan),
      end: parseDate(asText(validityOf(plan)?.end)),
      delayed: types.some((type) => codeMeans('delayed', type)),
    }
  );
}
