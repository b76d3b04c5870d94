/** The lists for a terminal, in the page's own words. */
import { dayText } from './day-output.ts';
import { directionsOf, nameOf, noticeText, otherNamesOf, reasonsOf } from '../medications/index.ts';
import {
  formatDate,
  groupBy,
  standingOf,
  type Medicine,
  type Patient,
} from '../medications/model/index.ts';
import { frameOf } from '../medications/wording/index.ts';
import type { Report } from './list-json.ts';
import { plainLine } from './terminal.ts';

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function directionLines(medicine: Medicine, { catalogue }: Report): string[] {
  const { entry, labelled } = catalogue.page;
  const { regimens } = medicine;
  const standing = standingOf(medicine);
  const lines = regimens.flatMap((regimen, index) => {
    const { written, worded, oursLeads } = directionsOf(regimen, catalogue);
    const theirs = written.map(({ text }) => text);
    const ours = worded.map((sentence) => labelled(entry.ours, sentence));
    const both = oursLeads ? [...ours, ...theirs] : [...theirs, ...ours];
    const label =
      frameOf(regimen[0], standing, catalogue) ?? (regimens.length > 1 && entry.option(index + 1));
    return label && both.length ? [label, ...indent(both)] : both;
  });
  return lines.length || standing !== 'active' ? lines : [entry.noDirections];
}

function medicineLines(medicine: Medicine, report: Report): string[] {
  const { catalogue, today } = report;
  const { entry, labelled, tabs } = catalogue.page;
  const { start, end } = medicine.period;
  const names = [nameOf(medicine.lead, catalogue), ...otherNamesOf(medicine, catalogue)];
  const reasons = reasonsOf(medicine, catalogue).map(({ text }) => text);

  const facts: [string, string | undefined][] = [
    [tabs.today, dayText(medicine, today, catalogue)],
    [entry.reason, reasons.join('; ')],
    [entry.start, start && formatDate(start, catalogue.locale)],
    [entry.end, end && formatDate(end, catalogue.locale)],
    [entry.why, catalogue.lists.why[medicine.why]],
  ];
  return [
    names.map(({ text }) => text).join(' / '),
    ...indent([
      ...medicine.flags.map((flag) => `! ${catalogue.lists.flags[flag]}`),
      ...directionLines(medicine, report),
      ...facts.flatMap(([label, value]) => (value ? labelled(label, value) : [])),
    ]),
  ];
}

function patientLines(patient: Patient, medicines: readonly Medicine[], report: Report): string[] {
  const { page, lists, locale } = report.catalogue;
  const { key, name = key || page.noName, birthDate } = patient;
  const title = birthDate
    ? `${name} (${page.labelled(page.born, formatDate(birthDate, locale))})`
    : name;
  return [
    title,
    '='.repeat(Math.min(title.length, 80)),
    ...[...groupBy(medicines, ({ list }) => list)].flatMap(([list, entries]) => [
      '',
      `${lists.headings[list].toLocaleUpperCase(locale)} (${entries.length})`,
      ...entries.flatMap((medicine) => ['', ...indent(medicineLines(medicine, report))]),
    ]),
    '',
  ];
}

export function listsText(report: Report): string {
  const { medicines, leftOut, notices } = report.lists;
  const { page, lists } = report.catalogue;
  const patients = new Map(report.chart.patients.map((patient) => [patient.key, patient]));
  const incomplete = notices.some(({ code }) => code === 'incomplete');
  const lines = [
    ...notices.flatMap((notice) => [`! ${noticeText(notice, report.catalogue)}`, '']),
    ...[...groupBy(medicines, ({ patient }) => patient)].flatMap(([key, own]) =>
      patientLines(patients.get(key) ?? { key }, own, report),
    ),
    ...(medicines.length ? [] : [incomplete ? page.list.emptyPartial : page.list.emptyChart, '']),
    ...[...groupBy(leftOut, ({ reason }) => reason)].flatMap(([reason, records]) => [
      page.labelled(lists.leftOut[reason], records.map(({ record }) => record.key).join(', ')),
      '',
    ]),
    page.disclaimer,
  ];
  return lines.map(plainLine).join('\n');
}
