/**
 * One C-CDA document: its header, medicines and allergies.
 * @see https://hl7.org/fhir/us/ccda/CF-medications.html
 */
import { parseDate, type FileRemark } from '../../model/index.ts';
import { remark } from '../remarks.ts';
import { Unreadable } from '../unreadable.ts';
import { readAllergies, type Allergy } from './allergies.ts';
import { medicinesElsewhere } from './elsewhere.ts';
import { headerOf, type Header } from './header.ts';
import { readMedications, type Activity, type Medications, type Role } from './medications.ts';
import { Narrative } from './narrative.ts';
import { productKeys } from './product.ts';
import { cellsIn, rowText, type Row } from './rows.ts';
import { Section } from './section.ts';
import { sectionsIn } from './section-kinds.ts';
import { all, first, outermost, parseTree, type Tag } from './tree.ts';
import { namesMedicines, type Absence } from './words.ts';

export interface ClinicalDocument extends Header {
  readonly activities: Activity[];
  readonly allergies: Allergy[];
  /** How it gives the list for the home: as entries, as words alone, by saying that there is none, or not at all. */
  readonly list: 'entries' | 'narrative' | Absence | undefined;
  readonly remarks: FileRemark[];
}

type Contents = Pick<ClinicalDocument, 'activities' | 'allergies' | 'list' | 'remarks'>;

const entriesOf = (section: Tag): Tag[] =>
  all(section, 'entry').flatMap((entry) => outermost(entry, 'substanceAdministration'));

function allergySection(tag: Tag, section: Section): Contents {
  const observations = all(tag, 'entry').flatMap((entry) => outermost(entry, 'observation'));
  const { allergies, onlyInWords } = readAllergies(observations, section);
  const remarks = remark('allergy-narrative', onlyInWords, false);
  return { activities: [], allergies, list: undefined, remarks };
}

/** What a section beside the list says that is in no entry. Most of a plan is about other things than medicines. */
function remarksBesideList(role: Role, { strayRows, otherLines }: Medications): FileRemark[] {
  const isAboutMedicine = (row: Row): boolean =>
    [row.caption, cellsIn(row, 'name')[0]?.heading].some((title) => namesMedicines(title ?? ''));
  const lines =
    role === 'plan'
      ? strayRows.filter(isAboutMedicine).map(rowText)
      : [...strayRows.map(rowText), ...otherLines];
  return remark('unlisted', lines, false);
}

function medicationSection(
  tag: Tag,
  section: Section,
  kind: Role | 'discharge',
  header: Header,
): Contents {
  const role = kind === 'discharge' ? 'list' : kind;
  const written = parseDate(header.written)?.first;
  const isDischarge = kind === 'discharge';
  const read = readMedications(entriesOf(tag), { section, role, isDischarge, written });
  const { activities, absences, strayRows, lacksEntries, otherLines } = read;
  const contents = { activities, allergies: [], list: undefined, remarks: [] };
  if (role !== 'list') return { ...contents, remarks: remarksBesideList(role, read) };
  if (activities.length) {
    const list = activities.some((one) => one.role === 'list') ? 'entries' : section.absence();
    return {
      ...contents,
      list,
      remarks: [
        ...remark('unmatched-rows', strayRows.map(rowText), lacksEntries),
        ...remark('unlisted', otherLines, false),
      ],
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
  const remarks = remark('unlisted', otherLines, false);
  // No medicines at discharge may mean only that there are no new ones.
  if (isDischarge) return { ...contents, remarks };
  return { ...contents, remarks, list: absences[0] ?? section.absence() ?? 'no-information' };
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
  const known = sectionsIn(body);
  const sections = known.map(([tag, kind]) => {
    const section = new Section(tag, narrative);
    return kind === 'allergies'
      ? allergySection(tag, section)
      : medicationSection(tag, section, kind, header);
  });
  const activities = withoutEchoes(sections.flatMap((section) => section.activities));
  const read = known.flatMap(([tag, kind]) => (kind === 'allergies' ? [] : entriesOf(tag)));
  const elsewhere = medicinesElsewhere(body, read, activities, narrative);
  return {
    ...header,
    activities,
    allergies: sections.flatMap(({ allergies }) => allergies),
    list: LIST_ORDER.find((kind) => sections.some(({ list }) => list === kind)),
    remarks: [
      ...sections.flatMap(({ remarks }) => remarks),
      ...remark('unlisted', elsewhere, false),
    ],
  };
}
