/** The output of `medlist check`, for people and as an OperationOutcome. */
import type { Checked, Violation } from '../medications/check/index.ts';
import { asText } from '../medications/fhir/index.ts';
import { groupBy, type JsonObject, type Located } from '../medications/model/index.ts';
import { plainLine } from './terminal.ts';

export interface CheckReport {
  readonly checked: readonly Checked[];
  /** What could not be checked. Each counts as an error. */
  readonly problems: readonly string[];
}

export function countOf(
  { checked, problems }: CheckReport,
  severity: Violation['severity'],
): number {
  const found = checked
    .flatMap(({ violations }) => violations)
    .filter((violation) => violation.severity === severity);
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
      .filter(({ violations }) => violations.length)
      .flatMap((one) => [
        `${placeOf(one.resource)}, against ${standardOf(one)}`,
        ...one.violations.map(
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
  const violations = report.checked.flatMap((one) =>
    one.violations.map(({ severity, code, path, message, profile }) => ({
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
      ...violations,
      { severity: 'information', code: 'informational', details: { text: summaryOf(report) } },
    ],
  };
}
