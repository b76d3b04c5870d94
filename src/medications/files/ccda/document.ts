/**
 * One C-CDA document: its header, medicines and allergies.
 * @see https://hl7.org/fhir/us/ccda/CF-medications.html
 */
import { lookUp, parseDate, type FileRemark } from '../../model/index.ts';
import { Unreadable } from '../unreadable.ts';
import { readAllergies, type Allergy } from './allergies.ts';
import { headerOf, type Header } from './header.ts';
import { readMedications, type Activity, type Role } from './medications.ts';
import { Narrative, passageOf } from './narrative.ts';
import { productKeys } from './product.ts';
import { rowText } from './rows.ts';
import { Section } from './section.ts';
import { all, first, hasTemplate, kindOf, outermost, parseTree, type Tag } from './tree.ts';
import { isGivenByStaff, namesMedicines, type Absence } from './words.ts';

export interface ClinicalDocument extends Header {
  readonly activities: Activity[];
  readonly allergies: Allergy[];
  /** How it gives the list for the home: as entries, as words alone, by saying that there is none, or not at all. */
  readonly list: 'entries' | 'narrative' | Absence | undefined;
  readonly remarks: FileRemark[];
}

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

/** More than a screen of text is cut, as a remark is no place to read a chart. */
const MAX_DETAIL = 5000;

/** A subsection is of its parent's kind unless it says otherwise. */
function kindOfSection(section: Tag, inherited: Kind | undefined): Kind | undefined {
  const title = passageOf(first(section, 'title')) ?? '';
  const template = Object.keys(TEMPLATES).find((root) => hasTemplate(section, root));
  const titled = namesMedicines(title) ? 'prescribed' : undefined;
  const kind =
    lookUp(SECTIONS, kindOf(section)) ?? lookUp(TEMPLATES, template) ?? inherited ?? titled;
  return (kind === 'list' || kind === 'prescribed') && isGivenByStaff(title) ? 'visit' : kind;
}

function sectionsIn(parent: Tag, inherited?: Kind): [Tag, Kind][] {
  return all(parent, 'component', 'section').flatMap((section) => {
    const kind = kindOfSection(section, inherited);
    const inner = sectionsIn(section, kind);
    return kind ? [[section, kind], ...inner] : inner;
  });
}

function remark(
  cause: FileRemark['cause'],
  lines: readonly string[],
  incomplete: boolean,
): FileRemark[] {
  const text = lines.join('; ');
  const detail = text.length > MAX_DETAIL ? `${text.slice(0, MAX_DETAIL)}…` : text;
  return detail ? [{ cause, detail, incomplete }] : [];
}

type Contents = Pick<ClinicalDocument, 'activities' | 'allergies' | 'list' | 'remarks'>;

function allergySection(tag: Tag, section: Section): Contents {
  const observations = all(tag, 'entry').flatMap((entry) => outermost(entry, 'observation'));
  const { allergies, uncoded } = readAllergies(observations, section);
  const deniedOutright =
    allergies.length > 0 && allergies.every(({ isAbsence }) => isAbsence) && section.absence();
  const remarks =
    uncoded && !deniedOutright ? remark('allergy-narrative', section.statements(), false) : [];
  return { activities: [], allergies, list: undefined, remarks };
}

function medicationSection(
  tag: Tag,
  section: Section,
  kind: Role | 'discharge',
  header: Header,
): Contents {
  const role = kind === 'discharge' ? 'list' : kind;
  const entries = all(tag, 'entry').flatMap((entry) => outermost(entry, 'substanceAdministration'));
  const written = parseDate(header.written)?.first;
  const { activities, absences, strayRows, lacksEntries } = readMedications(entries, {
    section,
    role,
    written,
  });
  const contents = { activities, allergies: [], list: undefined, remarks: [] };
  if (role !== 'list') return contents;
  if (activities.length) {
    const list = activities.some((one) => one.role === 'list') ? 'entries' : section.absence();
    return {
      ...contents,
      list,
      remarks: remark('unmatched-rows', strayRows.map(rowText), lacksEntries),
    };
  }
  // Beside a placeholder, only a row that names a medicine shows that there is more to read.
  const statements = absences.includes('none') ? strayRows.map(rowText) : section.statements();
  if (statements.length)
    return {
      ...contents,
      list: 'narrative',
      remarks: remark('medication-narrative', statements, true),
    };
  // No medicines at discharge may mean only that there are no new ones.
  if (kind === 'discharge') return contents;
  return { ...contents, list: absences[0] ?? section.absence() ?? 'no-information' };
}

/** A plan often repeats what the list has already, with the same start. */
function withoutEchoes(activities: readonly Activity[]): Activity[] {
  const keysOf = ({ medicine, start }: Activity): string[] =>
    start ? productKeys(medicine).map((key) => `${start} ${key}`) : [];
  const listed = new Set(activities.filter(({ role }) => role === 'list').flatMap(keysOf));
  return activities.filter(
    (one) => one.role !== 'plan' || !keysOf(one).some((key) => listed.has(key)),
  );
}

/** Of a document's several lists, the one that says most stands for it. */
const LIST_ORDER = ['entries', 'narrative', 'none', 'no-information'] as const;

export function readDocument(text: string): ClinicalDocument {
  const root = parseTree(text);
  const body = first(root, 'component', 'structuredBody');
  if (!body) throw new Unreadable({ cause: 'unstructured' });
  const header = headerOf(root);
  const narrative = new Narrative(body);
  const sections = sectionsIn(body).map(([tag, kind]) => {
    const section = new Section(tag, narrative);
    return kind === 'allergies'
      ? allergySection(tag, section)
      : medicationSection(tag, section, kind, header);
  });
  return {
    ...header,
    activities: withoutEchoes(sections.flatMap(({ activities }) => activities)),
    allergies: sections.flatMap(({ allergies }) => allergies),
    list: LIST_ORDER.find((kind) => sections.some(({ list }) => list === kind)),
    remarks: sections.flatMap(({ remarks }) => remarks),
  };
}
