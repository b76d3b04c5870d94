/** Whom a document is about, who keeps it, and when it was true. */
import { passageOf } from './narrative.ts';
import { attribute, first, type Tag } from './tree.ts';
import { dateOf, identifiersOf, nameOf, stampOf, type Identifier, type Name } from './values.ts';

export interface Person {
  readonly name: Name;
  readonly identifiers: readonly Identifier[];
  /** As it was written, where that is no date. */
  readonly birthDate: string | undefined;
}

export interface Header {
  readonly title: string | undefined;
  readonly language: string | undefined;
  readonly person: Person;
  readonly provider: string | undefined;
  /** Equal for the documents of one provider. */
  readonly providerKey: string | undefined;
  /** The day on which the document was made. A portal makes even those of old visits on the day of the download. */
  readonly written: string | undefined;
  /** The last day of the visit that it is about, if it is about one. */
  readonly visited: string | undefined;
  /** The day on which its list held. */
  readonly asOf: string | undefined;
  /** Sorts a provider's documents from the oldest list to the newest. */
  readonly rank: string;
}

const STAMP_LENGTH = 14;

function sortable(time: Tag | undefined): string {
  const digits =
    stampOf(time)
      ?.replace(/[+-]\d\d:?\d\d$/, '')
      .replace(/\D/g, '') ?? '';
  return digits.slice(0, STAMP_LENGTH).padEnd(STAMP_LENGTH, '0');
}

export function headerOf(root: Tag): Header {
  const role = first(root, 'recordTarget', 'patientRole');
  const birthTime = first(role, 'patient', 'birthTime');
  const custodian = first(
    root,
    'custodian',
    'assignedCustodian',
    'representedCustodianOrganization',
  );
  const provider =
    passageOf(first(custodian, 'name')) ?? passageOf(first(role, 'providerOrganization', 'name'));
  const [id] = identifiersOf(custodian);

  const made = first(root, 'effectiveTime');
  const visit = first(root, 'componentOf', 'encompassingEncounter', 'effectiveTime');
  const visitEnd = [first(visit, 'high'), visit, first(visit, 'low')].find(dateOf);
  const [written, visited] = [dateOf(made), dateOf(visitEnd)];
  const asOf = visited && (!written || visited < written) ? visited : written;
  // On one day a summary outranks a visit, and a later visit an earlier one.
  const withinDay = visited ? `0 ${sortable(visitEnd)}` : '1';

  return {
    title: passageOf(first(root, 'title')),
    language: /^[a-z]{2}(-[A-Z]{2})?$/.exec(
      attribute(first(root, 'languageCode'), 'code') ?? '',
    )?.[0],
    person: {
      name: nameOf(first(role, 'patient')),
      identifiers: identifiersOf(role),
      birthDate: dateOf(birthTime) ?? stampOf(birthTime),
    },
    provider,
    providerKey: provider?.toLowerCase() ?? (id && `${id.system}|${id.value}`),
    written,
    visited,
    asOf,
    rank: `${asOf ?? '0'} ${withinDay} ${sortable(made)}`,
  };
}
