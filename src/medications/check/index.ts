/**
 * A chart in; where its resources break FHIR or a profile out.
 *
 * @example
 * checkChart(chart, { catalogue, demand: demandFor('isik') }).flatMap(({ violations }) => violations);
 */
export { checkChart, type Checked } from './check-chart.ts';
export type { Violation } from './violation.ts';
export { demandFor } from './recognise.ts';
