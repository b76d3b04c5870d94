/** The output of `medlist check`, for people and as an OperationOutcome. */
import type { Checked, Finding } from '../medications/check/index.ts';
import { asText } from '../medications/fhir/index.ts';
import { groupBy, type JsonObject, type Located } from '../medications/model/index.ts';
import { plainLine } from './terminal.ts';

export interface CheckReport {
  readonly checked: readonly Checked[];
  /** What could not be checked. Each counts as an error. */
  readonly problems: readonly string[];
}

export function countOf({ checked, problems }: CheckReport, severity: Finding['severity']): number {
  const found = checked
    .flatMap(({ findings }) => findings)
    .filter((finding) => finding.severity === severity);
  return found.length + (severity === 'error' ? problems.length : 0);
}

function placeOf({ source, type, resource, container }: Located): string {
  const name = `${type}/${asText(resource.id) ?? '(no id)'}`;
  return container ? `${placeOf(container)}, contained ${name}` : `${source}: ${name}`;
}

function standardOf({ version, against }: Checked): string {
  return [`FHIR ${version.replace(/^\w+/, (name) => name.toUpperCase())}`, ...against].join(
    ' and ',
  );
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function summaryOf(report: CheckReport): string {
  const counts = (['error', 'warning'] as const).map((severity) =>
    counted(countOf(report, severity), severity),
  );
  return `Checked ${counted(report.checked.length, 'resource')}: ${counts.join(', ')}.`;
}

export function reportText(report: CheckReport): string {
  const { checked, problems } = report;
  const lines = [
    ...problems.flatMap((problem) => [`error: ${problem}`, '']),
    ...checked
      .filter(({ findings }) => findings.length)
      .flatMap((one) => [
        `${placeOf(one.resource)}, against ${standardOf(one)}`,
        ...one.findings.map(
          ({ severity, path, message, profile }) =>
            `  ${severity}: ${path} ${message} [${profile}]`,
        ),
        '',
      ]),
    summaryOf(report),
    ...[...groupBy(checked, standardOf)].map(
      ([standard, { length }]) => `  ${length} against ${standard}`,
    ),
  ];
  return lines.map(plainLine).join('\n');
}

/** An OperationOutcome needs at least one issue, so the summary is always its last. */
export function outcomeOf(report: CheckReport): JsonObject {
  const findings = report.checked.flatMap((one) =>
    one.findings.map(({ severity, code, path, message, profile }) => ({
      severity,
      code,
      details: { text: `${path} ${message}` },
      diagnostics: `${placeOf(one.resource)}, against ${standardOf(one)} [${profile}]`,
      expression: [path],
    })),
  );
  return {
    resourceType: 'OperationOutcome',
    issue: [
      ...report.problems.map((text) => ({ severity: 'error', code: 'invalid', details: { text } })),
      ...findings,
      { severity: 'information', code: 'informational', details: { text: summaryOf(report) } },
    ],
  };
}
