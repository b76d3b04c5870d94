/** The records in a zip. Members are known by their content, and only records are inflated beyond their first bytes. */
import type { FileProblem } from '../../model/index.ts';
import { bundleOf } from '../building.ts';
import { MAX_FILE_BYTES, readContent, tooLarge, type Content } from '../content.ts';
import type { Ranges, RangeTask } from '../ranges.ts';
import { kindOf, type Kind } from '../sniff.ts';
import { faultOf, Unreadable, type Fault } from '../unreadable.ts';
import { asOnePerson, isBesideThePoint } from './apple.ts';
import { readDirectory, type Member } from './directory.ts';
import { Inflater, inflatesTooFar, MAX_INFLATED_BYTES } from './inflate.ts';

/** Folders, and what macOS adds to a zip. */
const NO_FILE = /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;
/** Office files are zips too. */
const OFFICE_MEMBER =
  /^(xl\/workbook\.|word\/document\.xml$|META-INF\/manifest\.xml$|Index\/Document\.iwa$)/;
const OFFICE_NAME = /\.(xls[xm]|docx|pptx|od[st]|numbers|pages)$/i;
/** For a member that cannot be looked into, its name is all there is to go by. */
const NAMED_AS_NO_RECORD = /\.(pdf|html?|xslt?|css|txt|png|jpe?g|gif)$/i;

/** Records pack some tens to one. A large member that packs better than this is no record. */
const MAX_RATIO = 500;
const LARGE_BYTES = 10_000_000;

interface Survey {
  readonly kinds: Map<Member, Kind>;
  readonly problems: FileProblem[];
}

/** One bad member does not stop the others from being read, unless it shows that the whole zip is a trap or unreadable. */
function problemWith(zip: string, member: Member, error: unknown): FileProblem {
  const fault = faultOf(error);
  if (fault.cause === 'inflates') throw error;
  return { ...fault, file: `${zip}/${member.name}` };
}

function* survey(zip: string, members: readonly Member[], inflater: Inflater): RangeTask<Survey> {
  const found: Survey = { kinds: new Map(), problems: [] };
  for (const member of members) {
    try {
      const kind = kindOf(yield* inflater.head(member));
      if (kind === 'zip' && !OFFICE_NAME.test(member.name))
        throw new Unreadable({ cause: 'nested-zip' });
      found.kinds.set(member, kind === 'zip' ? 'spreadsheet' : kind);
    } catch (error) {
      const problem = problemWith(zip, member, error);
      if (!NAMED_AS_NO_RECORD.test(member.name) || problem.cause === 'nested-zip')
        found.problems.push(problem);
    }
  }
  return found;
}

function requireSaneSizes(records: readonly Member[]): void {
  const total = records.reduce((sum, { size }) => sum + size, 0);
  const packed = records.reduce((sum, { packedSize }) => sum + packedSize, 0);
  if (total > MAX_INFLATED_BYTES || (total > LARGE_BYTES && total > packed * MAX_RATIO))
    throw inflatesTooFar();
}

function whyEmpty(members: readonly Member[], kinds: readonly Kind[], isApple: boolean): Fault {
  if (members.some(({ encrypted }) => encrypted)) return { cause: 'password' };
  if (isApple) return { cause: 'apple-empty' };
  const named = (['pdf', 'picture', 'spreadsheet'] as const).find((kind) => kinds.includes(kind));
  return { cause: named ?? 'no-records' };
}

/** `report` is told the share of the records that has been read. */
export function* readArchive(
  zip: string,
  file: Ranges,
  report: (share: number) => void,
): RangeTask<Content> {
  const listed = (yield* readDirectory(file)).filter(
    ({ name, size }) => size > 0 && !NO_FILE.test(name),
  );
  if (listed.some(({ name }) => OFFICE_MEMBER.test(name)))
    throw new Unreadable({ cause: 'spreadsheet' });
  const inflater = new Inflater(file);
  const members = listed.filter(({ name }) => !isBesideThePoint(name));
  const { kinds, problems } = yield* survey(zip, members, inflater);
  const having = (...wanted: Kind[]): Member[] =>
    members.filter((member) => wanted.some((kind) => kind === kinds.get(member)));

  // Apple's own clinical document holds the readings of devices, and may be gigabytes long.
  const isApple =
    having('apple').length > 0 || listed.some(({ name }) => name.includes('clinical-records/'));
  const records = isApple ? having('json') : having('json', 'cda', 'xml');
  requireSaneSizes(records);

  const contents: Content[] = [];
  for (const [index, member] of records.entries()) {
    try {
      if (member.size > MAX_FILE_BYTES) throw new Unreadable(tooLarge(zip));
      contents.push(readContent(`${zip}/${member.name}`, yield* inflater.whole(member)));
    } catch (error) {
      const problem = problemWith(zip, member, error);
      if (problem.cause !== 'not-fhir') problems.push(problem);
    }
    report((index + 1) / records.length);
  }

  const isLocked = problems.every(({ cause }) => cause === 'password');
  if (!contents.length && isLocked)
    throw new Unreadable(whyEmpty(members, [...kinds.values()], isApple));
  const fhir = contents.map((content) => content.fhir).filter((values) => values.length);
  const pdfs = having('pdf').map(({ name }) => name);
  return {
    // A Bundle for each member keeps its references among its own resources.
    fhir: isApple && fhir.length ? [asOnePerson(fhir.flat())] : fhir.map(bundleOf),
    documents: contents.flatMap(({ documents }) => documents),
    problems: [...problems, ...contents.flatMap((content) => content.problems)],
    archive: { pdfs },
  };
}
