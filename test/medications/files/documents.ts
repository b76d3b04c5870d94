/** Builders for made-up C-CDA documents, and the lists that files give. */
import { readFiles } from '../../../src/medications/files/index.ts';
import { allergiesOf } from '../../../src/medications/read/allergies.ts';
import { readChart } from '../../../src/medications/index.ts';
import { summarise } from '../charts.ts';

export const drug = (name: string, more = '') =>
  `<consumable><manufacturedProduct><manufacturedMaterial><code nullFlavor="OTH" displayName="${name}">${more}</code></manufacturedMaterial></manufacturedProduct></consumable>`;

export const during = (low?: string, high?: string) =>
  `<effectiveTime xsi:type="IVL_TS">${low ? `<low value="${low}"/>` : ''}${high ? `<high value="${high}"/>` : '<high nullFlavor="UNK"/>'}</effectiveTime>`;

export const period = (value: number | string, unit: string, loose = false) =>
  `<effectiveTime xsi:type="PIVL_TS" operator="A" institutionSpecified="${loose}"><period value="${value}" unit="${unit}"/></effectiveTime>`;

export const related = (inner: string, type = 'REFR') =>
  `<entryRelationship typeCode="${type}">${inner}</entryRelationship>`;

export const observed = (kind: string, value: string) =>
  related(`<observation><code code="${kind}"/><value ${value}/></observation>`);

export const sig = (text: string) =>
  related(
    `<substanceAdministration><code code="76662-6"/><text>${text}</text></substanceAdministration>`,
    'COMP',
  );

export const pointer = (id: string) => `<reference value="#${id}"/>`;

export const activity = (
  name: string,
  inner = '',
  status = 'active',
  attributes = 'moodCode="INT"',
) =>
  `<entry><substanceAdministration ${attributes}><statusCode code="${status}"/>${inner}${drug(name)}</substanceAdministration></entry>`;

export const allergy = (name: string, inner = '', attributes = '', concern = 'active') =>
  `<entry><act><statusCode code="${concern}"/>${related(
    `<observation ${attributes}><value code="416098002"/><participant><participantRole><playingEntity><code displayName="${name}"/></playingEntity></participantRole></participant>${inner}</observation>`,
    'SUBJ',
  )}</act></entry>`;

export const table = (headings: string[], ...rows: string[][]) =>
  `<table><thead><tr>${headings.map((one) => `<th>${one}</th>`).join('')}</tr></thead><tbody>${rows
    .map(
      (cells, row) =>
        `<tr ID="row${row}">${cells.map((one, cell) => `<td ID="cell${row}-${cell}">${one}</td>`).join('')}</tr>`,
    )
    .join('')}</tbody></table>`;

export const section = (code: string, entries: string, text = '') =>
  `<component><section><code code="${code}"/><text>${text}</text>${entries}</section></component>`;
export const medicines = (entries: string, text = '') => section('10160-0', entries, text);
export const allergies = (entries: string, text = '') => section('48765-2', entries, text);

export function document(sections: string, header: Record<string, string> = {}) {
  const {
    date = '20250301093000',
    given = 'Imke',
    born = '19480607',
    provider = 'Alder Clinic',
    visit,
  } = header;
  return `<?xml version="1.0" encoding="UTF-8"?>
<ClinicalDocument xmlns="urn:hl7-org:v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <title>Health summary</title><effectiveTime value="${date}"/>
  <recordTarget><patientRole><id root="2.999.1" extension="77"/><patient>
    <name><given>${given}</given><family>Tarrow</family></name><birthTime value="${born}"/>
  </patient></patientRole></recordTarget>
  <custodian><assignedCustodian><representedCustodianOrganization><name>${provider}</name></representedCustodianOrganization></assignedCustodian></custodian>
  ${visit ? `<componentOf><encompassingEncounter><effectiveTime value="${visit}"/></encompassingEncounter></componentOf>` : ''}
  <component><structuredBody>${sections}</structuredBody></component>
</ClinicalDocument>`;
}

/** One of everything that the reader knows. */
export const FULL = document(
  medicines(
    activity(
      'Metformin 500 mg tablet',
      `<id root="2.999.2" extension="1"/><text>${pointer('row0')}</text>${during('20240105')}${period(12, 'h', true)}
      <routeCode code="C38288" codeSystem="2.16.840.1.113883.3.26.1.1"/><doseQuantity value="1" unit="{tbl}"/>
      ${related('<observation><value displayName="Diabetes"/></observation>', 'RSON')}
      ${related(`<supply moodCode="INT"><repeatNumber value="4"/><quantity value="60"/><author><time value="20240104"/><assignedAuthor><assignedPerson><name><given>Ode</given><family>Brill</family></name></assignedPerson></assignedAuthor></author></supply>`)}
      ${related('<supply moodCode="EVN"><statusCode code="completed"/><effectiveTime value="20250201"/><quantity value="60"/></supply>')}`,
    ) +
      activity(
        'Naproxen 250 mg tablet',
        `${during('20250210')}${period(8, 'h')}<doseQuantity><low value="1"/><high value="2"/></doseQuantity>
        <maxDoseQuantity><numerator value="4"/><denominator value="1" unit="d"/></maxDoseQuantity>
        ${observed('33999-4', 'code="55561003"')}<precondition><criterion><value displayName="Pain"/></criterion></precondition>`,
        'completed',
        'moodCode="EVN"',
      ),
    table(
      ['Medication', 'Sig', 'Status'],
      ['Metformin 500 mg tablet', 'Take 1 tablet twice a day – with food', 'Active'],
      ['Naproxen 250 mg tablet', '1-2 every 8 hours as needed', 'Active'],
    ),
  ) +
    section(
      '29549-3',
      activity(
        'Ondansetron 4 mg injection',
        '<effectiveTime value="20250301"/>',
        'active',
        'moodCode="EVN"',
      ),
    ) +
    allergies(
      allergy(
        'Cefalexin',
        related(
          `<observation><value displayName="Rash"/>${observed('SEV', 'code="24484000"')}</observation>`,
          'MFST',
        ),
      ),
    ),
);

/** Each content is a file. */
export function opened(...contents: (string | Uint8Array)[]) {
  const { sources, problems } = readFiles(
    contents.map((content, index) => ({
      name: `file${index}`,
      bytes: typeof content === 'string' ? Buffer.from(content) : content,
    })),
  );
  const chart = readChart(sources, problems);
  const lists = summarise(chart);
  return {
    sources,
    problems,
    chart,
    ...lists,
    remarks: sources.flatMap(({ remarks }) => remarks ?? []),
    /** Each medicine's list, by its name. */
    standing: Object.fromEntries(lists.entries.map(({ name, list }) => [name, list])),
    allergies: allergiesOf(chart, chart.patients[0]?.key ?? '', 'unknown'),
    resources: (type: string): any[] =>
      chart.resources.filter((one) => one.type === type).map(({ resource }) => resource),
  };
}
