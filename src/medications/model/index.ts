/**
 * The types that all other folders share: records, medicines, dosages, units and dates.
 *
 * @example
 * addDays('2026-02-28', 1); // '2026-03-01'
 */
export * from './calendar.ts';
export * from './chart.ts';
export * from './directions.ts';
export * from './dosage.ts';
export * from './entry-findings.ts';
export * from './fill.ts';
export * from './finding.ts';
export * from './finding-kinds.ts';
export * from './grouping.ts';
export * from './medicine.ts';
export * from './memory.ts';
export * from './moments.ts';
export * from './product.ts';
export * from './record.ts';
export * from './source.ts';
export * from './standing.ts';
export * from './text.ts';
export * from './units.ts';
