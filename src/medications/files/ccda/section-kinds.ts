/** What a section is about, by its code, its template or its title. */
import { lookUp, mapDefined, type Coding } from '../../model/index.ts';
import type { Role } from './medications.ts';
import { passageOf } from './narrative.ts';
import { all, first, hasTemplate, kindOf, type Tag } from './tree.ts';
import { isGivenByStaff, namesMedicines } from './words.ts';

type Kind = Role | 'discharge' | 'allergies';

/** By LOINC code. */
const SECTIONS: Readonly<Record<string, Kind>> = {
  '10160-0': 'list', // History of medication use
  '10183-2': 'discharge', // Discharge medications
  '75311-1': 'discharge', // Discharge medications, since C-CDA 2.1
  '57828-6': 'prescribed', // Prescription list
  '66149-6': 'prescribed', // Prescribed medications
  '42346-7': 'admission', // Medications on admission
  '29549-3': 'visit', // Medications administered
  '18610-6': 'visit', // Medications administered, in IHE's documents
  '59774-0': 'visit', // Anaesthesia
  '18776-5': 'plan', // Plan of treatment
  '48765-2': 'allergies',
};

/** For a section whose code is missing or the vendor's own. */
const TEMPLATES: Readonly<Record<string, Kind>> = {
  '2.16.840.1.113883.10.20.22.2.1': 'list',
  '2.16.840.1.113883.10.20.22.2.1.1': 'list',
  '2.16.840.1.113883.10.20.22.2.38': 'visit',
  '2.16.840.1.113883.10.20.22.2.6': 'allergies',
  '2.16.840.1.113883.10.20.22.2.6.1': 'allergies',
};

/** A subsection is of its parent's kind unless it says otherwise. */
function kindOfSection(section: Tag, inherited: Kind | undefined): Kind | undefined {
  const title = passageOf(first(section, 'title')) ?? '';
  const template = Object.keys(TEMPLATES).find((root) => hasTemplate(section, root));
  const titled = namesMedicines(title) ? 'prescribed' : undefined;
  const kind =
    lookUp(SECTIONS, kindOf(section)) ?? lookUp(TEMPLATES, template) ?? inherited ?? titled;
  return (kind === 'list' || kind === 'prescribed') && isGivenByStaff(title) ? 'visit' : kind;
}

/** What a section of a FHIR document or a List is about. Most of a plan is about other things than medicines. */
export function subjectOfSection(
  codings: readonly Coding[],
  title: string,
): 'medicines' | 'allergies' | undefined {
  const [kind] = mapDefined(codings, ({ code }) => lookUp(SECTIONS, code));
  if (kind) return kind === 'allergies' ? kind : kind === 'plan' ? undefined : 'medicines';
  const names = [title, ...codings.map(({ code, display }) => `${code} ${display}`)];
  return names.some(namesMedicines) ? 'medicines' : undefined;
}

export function sectionsIn(parent: Tag, inherited?: Kind): [Tag, Kind][] {
  return all(parent, 'component', 'section').flatMap((section) => {
    const kind = kindOfSection(section, inherited);
    const inner = sectionsIn(section, kind);
    return kind ? [[section, kind], ...inner] : inner;
  });
}
