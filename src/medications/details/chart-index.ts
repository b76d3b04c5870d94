/** The look-ups that details need beyond a reference's target. Made once for a chart. */
import { asObjects, asText } from '../fhir/index.ts';
import {
  addTo,
  type Chart,
  type JsonObject,
  type Located,
  type MedicationRecord,
} from '../model/index.ts';

/** A request's line in a group of requests, which may say when it applies. */
export interface Action {
  readonly group: Located;
  readonly action: JsonObject;
}

interface ChartIndex {
  readonly records: Map<Located, MedicationRecord>;
  readonly actions: Map<Located | undefined, Action[]>;
  /** Definitions, such as guidelines, by canonical URL. */
  readonly canonicals: Map<string | undefined, Located>;
}

const indexes = new WeakMap<Chart, ChartIndex>();

function makeIndex(chart: Chart): ChartIndex {
  const index: ChartIndex = {
    records: new Map(chart.records.map((record) => [record.origin, record])),
    actions: new Map(),
    canonicals: new Map(),
  };
  for (const located of chart.resources) {
    const { type, resource } = located;
    if (resource.url) index.canonicals.set(asText(resource.url), located);
    if (type !== 'RequestGroup' && type !== 'RequestOrchestration') continue;
    const actions = [...asObjects(resource.action)];
    for (const action of actions) {
      addTo(index.actions, chart.resolve(action.resource, located), { group: located, action });
      for (const inner of asObjects(action.action)) actions.push(inner);
    }
  }
  return index;
}

export function indexOf(chart: Chart): ChartIndex {
  const index = indexes.get(chart) ?? makeIndex(chart);
  indexes.set(chart, index);
  return index;
}
