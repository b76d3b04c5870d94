import en from '../../../src/languages/en/index.ts';
import { detailsOf } from '../../../src/medications/details/details.ts';
import { chartOf } from '../charts.ts';

/** The details of the record with the id `a`, as lines. */
export function shown(resources: unknown[], catalogue = en) {
  const chart = chartOf(...resources);
  const records = chart.records.filter(({ key }) => key.endsWith('/a'));
  return detailsOf(records, chart, catalogue).map(({ label, value }) =>
    `${label}: ${value}`.replace(/\s/g, ' '),
  );
}

export const resource = (resourceType: string, id: string, fields = {}) => ({
  resourceType,
  id,
  ...fields,
});
export const mg = (value: number) => ({ value, unit: 'mg' });
