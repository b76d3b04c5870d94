/** Where medication resources break FHIR or a profile. This is for integrators: it never decides what a patient sees. */
import type { Model } from 'fhirpath';
import r4 from 'fhirpath/fhir-context/r4';
import r5 from 'fhirpath/fhir-context/r5';
import stu3 from 'fhirpath/fhir-context/stu3';
import { containedIn, isRecordType } from '../fhir/index.ts';
import type { Chart, Located } from '../model/index.ts';
import {
  BASE,
  say,
  PROFILES,
  type FhirVersion,
  type Profile,
  type RuleSet,
} from '../profiles/index.ts';
import type { LabelledCatalogue } from '../wording/index.ts';
import type { Violation } from './violation.ts';
import { definitionsFor, versionByShape, type Definition, type Demand } from './recognise.ts';
import { testRule, type Checking } from './rules.ts';
import { checkStructure } from './structure.ts';

export interface CheckOptions {
  readonly demand?: Demand | undefined;
  readonly catalogue: LabelledCatalogue;
}

export interface Checked {
  readonly resource: Located;
  readonly version: FhirVersion;
  /** The guides and definitions that it was checked against, beyond FHIR itself. */
  readonly against: readonly string[];
  readonly violations: readonly Violation[];
}

/** The ballot has no model, so only its rules are tested. */
const MODELS: Partial<Record<FhirVersion, Model>> = { stu3, r4, r5 };

function testRules(
  definitions: readonly Definition[],
  version: FhirVersion,
  checking: Checking,
): Violation[] {
  const applies = (set: RuleSet, profile: Profile): boolean =>
    (set.versions?.includes(version) ?? true) &&
    (set.types?.includes(checking.from.type) ??
      definitions.some((one) => one.profile === profile && set.profiles?.includes(one.name)));
  const rules = PROFILES.flatMap((profile) =>
    (profile.rules ?? [])
      .filter((set) => applies(set, profile))
      .flatMap((set) => set.rules.map((rule) => ({ rule, within: set.within, profile }))),
  );
  return rules
    .filter(
      ({ rule, profile }) =>
        !rule.id ||
        profile !== BASE ||
        rules.find((one) => one.rule.id === rule.id)?.profile === BASE,
    )
    .flatMap(({ rule, within, profile }) => testRule(rule, within, { ...checking, profile }));
}

function check(from: Located, chart: Chart, { demand, catalogue }: CheckOptions): Checked[] {
  const named = definitionsFor(from, chart, demand);
  const isMedication = isRecordType(from.type) || from.type === 'Medication';
  const definitions = named.filter(({ type }) => type === from.type);
  if (!isMedication && !named.length) return [];

  const { container } = from;
  const outer = container && definitionsFor(container, chart, demand)[0];
  const version =
    (definitions[0] ?? outer ?? demand)?.profile.version ??
    versionByShape(container ?? from, chart);
  const model = MODELS[version];
  const checking: Checking = { chart, from, profile: BASE, model, catalogue };
  const violations: Violation[] = [
    ...named
      .filter(({ type }) => type !== from.type)
      .map(({ name, type, profile }): Violation => ({
        severity: 'error',
        code: 'value',
        path: `${from.type}.meta.profile`,
        message: say('wrongProfile', catalogue, name, type),
        profile: profile.name,
      })),
    ...(model ? checkStructure({ ...checking, model, isJson: !/\.xml$/i.test(from.source) }) : []),
    ...testRules(definitions, version, checking),
  ];
  return [
    {
      resource: from,
      version,
      against: definitions.map(({ profile, name }) => `${profile.title} (${name})`),
      violations,
    },
  ];
}

/** Every request, statement and Medication, contained ones too, and whatever else claims a profile that we know. */
export function checkChart(chart: Chart, options: CheckOptions): Checked[] {
  return chart.resources
    .flatMap((one) => [one, ...containedIn(one)])
    .flatMap((one) => check(one, chart, options));
}
