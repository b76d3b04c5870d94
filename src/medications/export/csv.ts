/** The lists as a table for people. */
import {
  formatDate,
  onDay,
  standingOf,
  type Day,
  type Medicine,
  type RecordDate,
} from '../model/index.ts';
import {
  directionsOf,
  flagLinesOf,
  sourcesOf,
  frameOf,
  headingOf,
  nameOf,
  reasonsOf,
  type MedicationCatalogue,
} from '../wording/index.ts';

export interface CsvContent {
  readonly medicines: readonly Medicine[];
  /** Worded notices. They come first, so that an incomplete list says so. */
  readonly notices: readonly string[];
  readonly patient: string;
  readonly source: string;
  /** The list is from several sources, so each row names its own. */
  readonly joined?: boolean;
  readonly today: Day;
}

type Words<Key extends string> = Readonly<Record<Key, string>>;

/** The page's words that the table shares. */
export interface CsvCatalogue extends MedicationCatalogue {
  readonly page: {
    readonly source: string;
    readonly entry: Words<'reason' | 'ours' | 'start' | 'end'>;
    labelled(label: string, value: string): string;
  };
}

export interface CsvHeadings {
  readonly sheet: Words<'medicine'>;
  readonly download: Words<'notice' | 'separator'> & {
    readonly columns: Words<'list' | 'written' | 'notes' | 'patient' | 'date'>;
  };
}

/** Without it Excel reads the file in the system's old code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** @see https://owasp.org/www-community/attacks/CSV_Injection */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** Excel makes a date or a number of directions such as 1-1-1 or 1/2. */
const FIGURES_ONLY = /^\d+([-/.,:]\d+)+$/;

function cell(text: string): string {
  const guarded = FORMULA.test(text) || FIGURES_ONLY.test(text) ? `'${text}` : text;
  return `"${guarded.replaceAll('"', '""')}"`;
}

/** A row for each set of directions, so that two of them never read as one. */
function rowsOf(medicine: Medicine, catalogue: CsvCatalogue): string[][] {
  const { lists, page, locale } = catalogue;
  const standing = standingOf(medicine);
  const date = (value: RecordDate | undefined): string => (value ? formatDate(value, locale) : '');
  return (medicine.regimens.length ? medicine.regimens : [[]]).map((records) => {
    const { written, worded, cautions, notes, differs } = directionsOf(records, catalogue);
    const frame = frameOf(records[0], standing, catalogue);
    const period = (medicine.regimens.length > 1 && records[0]?.period) || medicine.period;
    const framed = (lines: readonly string[]): string =>
      frame && lines.length ? page.labelled(frame, lines.join('\n')) : lines.join('\n');
    return [
      headingOf(standing, catalogue),
      nameOf(medicine.lead, catalogue).text,
      reasonsOf(medicine, catalogue)
        .map(({ text }) => text)
        .join('\n'),
      framed(written.map(({ text }) => text)),
      framed(differs && written.length ? [] : worded),
      [
        ...cautions.map(({ text }) => text),
        ...notes.map(({ text }) => page.labelled(catalogue.dosage.day.note, text)),
        lists.why[medicine.why],
        ...flagLinesOf(medicine, catalogue).map(({ text }) => text),
      ].join('\n'),
      date(period.start),
      date(period.end),
    ];
  });
}

export function toCsv(
  { medicines, notices, patient, source, joined, today }: CsvContent,
  catalogue: CsvCatalogue,
  { download, sheet }: CsvHeadings,
): string {
  const { entry } = catalogue.page;
  const { columns } = download;
  const originWith = (sources: string): string[] => [
    patient,
    sources,
    formatDate(onDay(today), catalogue.locale),
  ];
  const header = [
    columns.list,
    sheet.medicine,
    entry.reason,
    columns.written,
    entry.ours,
    columns.notes,
    entry.start,
    entry.end,
  ];
  const body = [
    ...notices.map((text) => [
      download.notice,
      text,
      ...header.slice(2).fill(''),
      ...originWith(source),
    ]),
    ...medicines.flatMap((medicine) =>
      rowsOf(medicine, catalogue).map((row) => [
        ...row,
        ...originWith(joined ? sourcesOf(medicine).join(', ') : source),
      ]),
    ),
  ];
  const rows = [[...header, columns.patient, catalogue.page.source, columns.date], ...body];
  return (
    BYTE_ORDER_MARK + rows.map((row) => `${row.map(cell).join(download.separator)}\r\n`).join('')
  );
}
