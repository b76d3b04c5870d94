/** Which documents are about one person. */
import { Components, groupBy, type JsonObject } from '../../model/index.ts';
import { compact, idFrom } from '../building.ts';
import type { ClinicalDocument } from './document.ts';
import { fullName } from './values.ts';

export interface Filed {
  readonly document: ClinicalDocument;
  /** The place of its file among those that were chosen. */
  readonly file: number;
}

export interface Subject {
  readonly patient: JsonObject & { readonly id: string };
  readonly documents: readonly Filed[];
}

/**
 * The birth date and the first name must agree, as twins share the rest; and so must the surname or an identifier.
 * That counts within one file or one provider. Across both, it is for the reader to say who is who.
 */
function keysOf({ document: { person, providerKey }, file }: Filed): string[] {
  const { name, birthDate, identifiers } = person;
  const marks = [
    name.family ?? name.text,
    ...identifiers.map(({ system, value }) => `${system}|${value}`),
  ].filter(Boolean);
  const scopes = providerKey ? [file, providerKey] : [file];
  return scopes.flatMap((scope) =>
    marks.map((mark) => JSON.stringify([scope, birthDate, name.given[0], mark]).toLowerCase()),
  );
}

function patientOf({ person, providerKey }: ClinicalDocument): Subject['patient'] {
  const { name, birthDate, identifiers } = person;
  const id = idFrom([fullName(name), birthDate, providerKey, identifiers]);
  return {
    ...compact({ resourceType: 'Patient', id, identifier: identifiers, name: [name], birthDate }),
    id,
  };
}

/** Each person with their documents, the newest first. */
export function subjectsOf(newestFirst: readonly Filed[]): Subject[] {
  const people = new Components<Filed | string>();
  for (const filed of newestFirst) for (const key of keysOf(filed)) people.join(filed, key);
  return [...groupBy(newestFirst, (filed) => people.rootOf(filed)).values()].map((documents) => ({
    patient: patientOf((documents[0] as Filed).document),
    documents,
  }));
}
