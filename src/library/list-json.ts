/** The output of `medlist list --json`. Other programs rely on it: add fields, never rename or remove one. */
import { detailsOf } from '../medications/details/index.ts';
import {
  directionsOf,
  listAllergies,
  nameOf,
  noticeText,
  otherNamesOf,
  reasonsOf,
} from '../medications/index.ts';
import type {
  Day,
  Flag,
  LeftOutReason,
  ListName,
  Medicine,
  NoticeCode,
} from '../medications/model/index.ts';
import type { Allergy } from '../medications/read/index.ts';
import { supplyOf } from '../medications/supply/index.ts';
import {
  allergyNameOf,
  flagLinesOf,
  labelWordsOf,
  sourcesOf,
} from '../medications/wording/index.ts';
import { dayJson, type DayJson } from './day-json.ts';
import type { Report } from './report.ts';

export interface MedicineJson extends DayJson {
  readonly patient: string | null;
  readonly name: string;
  readonly otherNames: string[];
  readonly list: ListName;
  readonly why: string;
  readonly flags: readonly Flag[];
  readonly reasons: string[];
  readonly start: string | null;
  readonly end: string | null;
  readonly written: string[];
  readonly worded: string[];
  readonly details: { label: string; value: string }[];
  readonly records: string[];
  readonly substances: readonly string[];
  readonly sources: string[];
  /** The sentence for each of `flags`, or several where it is about several things. */
  readonly warnings: { flag: Flag; message: string }[];
  readonly supply: SupplyJson | null;
}

export interface SupplyJson {
  readonly lastFilled: string | null;
  readonly refillsLeft: number | null;
  readonly lastsUntil: string | null;
  readonly records: string[];
  /** The words on the newest label, where they differ from the directions. */
  readonly label: string[];
}

export interface AllergyJson {
  readonly patient: string | null;
  readonly name: string;
  readonly reactions: readonly string[];
  readonly notes: Allergy['notes'];
  /** The record's own notes on it. */
  readonly remarks: readonly string[];
}

export interface ListsJson {
  readonly format: 1;
  readonly today: Day;
  readonly medications: MedicineJson[];
  readonly allergies: AllergyJson[];
  readonly leftOut: { record: string; reason: LeftOutReason }[];
  readonly notices: { code: NoticeCode; message: string }[];
}

function supplyJson(medicine: Medicine, today: Day): SupplyJson | null {
  const supply = supplyOf(medicine, today);
  if (!supply) return null;
  return {
    lastFilled: supply.lastFilled?.text ?? null,
    refillsLeft: supply.refillsLeft ?? null,
    lastsUntil: supply.lastsUntil?.text ?? null,
    records: medicine.fills.map(({ key }) => key),
    label: labelWordsOf(medicine).map(({ text }) => text),
  };
}

function allergiesJson({ chart, patients, catalogue }: Report): AllergyJson[] {
  return patients.flatMap(({ key }) =>
    listAllergies(chart, key).listed.map((allergy) => ({
      patient: key || null,
      name: allergyNameOf(allergy, catalogue),
      reactions: allergy.reactions,
      notes: allergy.notes,
      remarks: allergy.remarks,
    })),
  );
}

function medicineJson(medicine: Medicine, { chart, today, catalogue }: Report): MedicineJson {
  const directions = medicine.regimens.map((regimen) => directionsOf(regimen, catalogue));
  return {
    patient: medicine.patient || null,
    name: nameOf(medicine.lead, catalogue).text,
    otherNames: otherNamesOf(medicine, catalogue).map(({ text }) => text),
    list: medicine.list,
    why: catalogue.lists.why[medicine.why],
    flags: medicine.flags,
    reasons: reasonsOf(medicine, catalogue).map(({ text }) => text),
    start: medicine.period.start?.text ?? null,
    end: medicine.period.end?.text ?? null,
    written: directions.flatMap(({ written }) => written.map(({ text }) => text)),
    worded: directions.flatMap(({ worded }) => worded),
    ...dayJson(medicine, today, catalogue),
    details: detailsOf(medicine.deciding, chart, catalogue).map(({ label, value }) => ({
      label,
      value,
    })),
    records: medicine.history.map(({ record }) => record.key),
    substances: medicine.substances,
    sources: sourcesOf(medicine),
    warnings: flagLinesOf(medicine, catalogue).map(({ flag, text }) => ({ flag, message: text })),
    supply: supplyJson(medicine, today),
  };
}

export function listsJson(report: Report): ListsJson {
  const { lists, today, catalogue } = report;
  return {
    format: 1,
    today,
    medications: lists.medicines.map((medicine) => medicineJson(medicine, report)),
    allergies: allergiesJson(report),
    leftOut: lists.leftOut.map(({ record, reason }) => ({ record: record.key, reason })),
    notices: lists.notices.map((notice) => ({
      code: notice.code,
      message: noticeText(notice, catalogue),
    })),
  };
}
