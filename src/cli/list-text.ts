/** The lists for a terminal, in the page's own words. */
import {
  directionsOf,
  listAllergies,
  nameOf,
  noticeText,
  otherNamesOf,
  reasonsOf,
  type Report,
} from '../library/index.ts';
import {
  formatDate,
  groupBy,
  standingOf,
  type Medicine,
  type Patient,
} from '../medications/model/index.ts';
import type { Allergies } from '../medications/read/index.ts';
import { supplyOf } from '../medications/supply/index.ts';
import {
  allergyNameOf,
  allergyRemarksOf,
  checkNotesOf,
  flagLinesOf,
  sourcesOf,
  labelWordsOf,
  frameOf,
  wordSupply,
} from '../medications/wording/index.ts';
import { dayText } from './day-output.ts';
import { plainLine } from './terminal.ts';

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function directionLines(medicine: Medicine, { catalogue }: Report): string[] {
  const { entry, labelled } = catalogue.page;
  const { regimens } = medicine;
  const standing = standingOf(medicine);
  const lines = regimens.flatMap((regimen, index) => {
    const { written, worded, oursLeads, differs } = directionsOf(regimen, catalogue);
    const theirs = written.map(({ text }) => text);
    const whose = differs ? catalogue.views.details.differing : entry.ours;
    const ours = worded.map((sentence) => labelled(whose, sentence));
    const both = oursLeads ? [...ours, ...theirs] : [...theirs, ...ours];
    const label =
      frameOf(regimen[0], standing, catalogue) ?? (regimens.length > 1 && entry.option(index + 1));
    return label && both.length ? [label, ...indent(both)] : both;
  });
  return lines.length || standing !== 'active'
    ? lines
    : [
        medicine.lead.directionsHandedOver
          ? catalogue.lists.supply.directionsHandedOver
          : entry.noDirections,
      ];
}

function supplyLines(medicine: Medicine, { today, catalogue }: Report): string[] {
  const supply = supplyOf(medicine, today);
  const facts = supply ? wordSupply(supply, today, catalogue).join(' ') : '';
  return [
    ...labelWordsOf(medicine).map(({ text }) =>
      catalogue.page.labelled(catalogue.lists.supply.label, text),
    ),
    ...(facts ? [facts] : []),
    ...(supply?.runsOutSoon ? [`! ${catalogue.lists.supply.runsOutSoon}`] : []),
  ];
}

function allergyLines({ state, listed }: Allergies, { catalogue }: Report): string[] {
  const words = catalogue.page.allergies;
  const lines = listed.map((allergy) => {
    const signs = [...allergy.reactions, ...allergyRemarksOf(allergy)].join(', ');
    const notes = allergy.notes.map((note) => words.notes[note]).join(', ');
    return allergyNameOf(allergy, catalogue) + (signs && ` – ${signs}`) + (notes && ` (${notes})`);
  });
  return [
    '',
    words.title.toLocaleUpperCase(catalogue.locale),
    '',
    ...indent(state === 'listed' ? lines : [words[state]]),
  ];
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
    [catalogue.page.source, report.chart.parts && sourcesOf(medicine).join(', ')],
    [entry.why, catalogue.lists.why[medicine.why]],
  ];
  return [
    names.map(({ text }) => text).join(' / '),
    ...indent([
      ...flagLinesOf(medicine, catalogue)
        .filter(({ flag }) => flag !== 'not-checked')
        .map(({ text }) => `! ${text}`),
      ...directionLines(medicine, report),
      ...supplyLines(medicine, report),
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
  const allergies = listAllergies(report.chart, key);
  const checked = { medicines, allergies: allergies.listed, interactions: report.interactions };
  return [
    title,
    '='.repeat(Math.min(title.length, 80)),
    ...allergyLines(allergies, report),
    ...checkNotesOf(checked, report.catalogue).flatMap((note) => ['', `! ${note}`]),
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
  const byPatient = groupBy(medicines, ({ patient }) => patient);

  const incomplete = notices.some(({ code }) => code === 'incomplete');
  const lines = [
    ...[...report.chart.documentDates].flatMap(([name, date]) => [
      page.labelled(name, lists.documentOf(formatDate(date, report.catalogue.locale))),
      '',
    ]),
    ...notices.flatMap((notice) => [`! ${noticeText(notice, report.catalogue)}`, '']),
    ...report.patients.flatMap((patient) =>
      patientLines(patient, byPatient.get(patient.key) ?? [], report),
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
