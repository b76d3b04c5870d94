/**
 * A chart in; where its resources break FHIR or a profile out.
 *
 * @example
 * checkChart(chart, { catalogue, demand: demandFor('isik') }).flatMap(({ findings }) => findings);
 */
export { checkChart, type Checked } from './check-chart.ts';
export type { Finding } from './finding.ts';
export { demandFor } from './recognise.ts';
