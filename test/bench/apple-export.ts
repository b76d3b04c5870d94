/** Opening an Apple Health export of 3 GB with the command, against the same records without the fitness data. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runMeasured } from '../cli/measured.ts';
import { repeated, zipOf } from '../medications/files/zips.ts';
import { medians, ratioRow, type Row } from './figures.ts';

const FITNESS_BYTES = 3e9;
const [ORDERS, RESULTS, MEDICINES] = [500, 20_000, 50];
const MEMORY_TARGET = 300;

function fitnessData() {
  const records = Array.from({ length: 10_000 }, (_, index) => {
    const time = new Date(index * 61_000).toISOString();
    return `<Record type="HKQuantityTypeIdentifierHeartRate" startDate="${time}" endDate="${time}" value="${60 + ((index * 37) % 61)}"/>\n`;
  }).join('');
  const times = Math.ceil(FITNESS_BYTES / records.length);
  return repeated(
    '<?xml version="1.0"?><!DOCTYPE HealthData []><HealthData>',
    records,
    times,
    true,
  );
}

function clinicalRecords() {
  const subject = { reference: 'Patient/p' };
  const orders = Array.from({ length: ORDERS }, (_, index) => ({
    resourceType: 'MedicationRequest',
    id: `o${index}`,
    status: 'active',
    intent: 'order',
    subject,
    medicationCodeableConcept: { text: `Ramipril ${1 + (index % MEDICINES)} mg tablet` },
  }));
  const results = Array.from({ length: RESULTS }, (_, index) => ({
    resourceType: 'Observation',
    id: `r${index}`,
    subject,
  }));
  return Object.fromEntries(
    [...orders, ...results].map((one) => [
      `apple_health_export/clinical-records/${one.resourceType}-${one.id}.json`,
      JSON.stringify(one),
    ]),
  );
}

export async function appleExportRows(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'medlist-bench-'));
  const [whole, bare] = [join(folder, 'export.zip'), join(folder, 'records.zip')];
  let peak = 0;
  const opening = (path: string) => async () => {
    const run = runMeasured(['list', path, '--json'], 60_000);
    if (run.status !== 0 || JSON.parse(run.stdout).medications.length !== MEDICINES)
      throw new Error(`Medicines were lost. ${run.stderr}`);
    if (path === whole) peak = Math.max(peak, run.peak);
    return run.time;
  };
  try {
    const records = clinicalRecords();
    writeFileSync(
      whole,
      zipOf({ 'apple_health_export/export.xml': fitnessData(), ...records }, { zip64: true }),
    );
    writeFileSync(bare, zipOf(records, { zip64: true }));
    const [wholeTime, bareTime] = await medians(3, [opening(whole), opening(bare)]);
    return [
      ratioRow('Listing a 3 GB Apple export, to its records alone', wholeTime!, bareTime!, 1.5),
      {
        what: 'The same: peak memory',
        measured: `${peak.toFixed(0)} MB`,
        target: `${MEMORY_TARGET} MB`,
        holds: peak < MEMORY_TARGET,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
