/** Tests a resource against the rules in a profile file. */
import { addressIn, asObject, asText, parseAddress } from '../fhir/index.ts';
import {
  evaluate,
  pathOf,
  say,
  valueOf,
  type Found,
  type Rule,
  type Scope,
} from '../profiles/index.ts';
import type { LabelledCatalogue } from '../wording/index.ts';
import type { Violation } from './violation.ts';

type Breach = Pick<Violation, 'code' | 'path' | 'message'>;

export interface Checking extends Scope {
  readonly catalogue: LabelledCatalogue;
}

/** The type of resource that a reference points to, as far as it can be told. */
export function wrongTarget(
  reference: unknown,
  allowed: readonly string[],
  { chart, from, catalogue }: Checking,
): string | undefined {
  const type =
    parseAddress(addressIn(reference) ?? '').type ?? chart.resolve(reference, from)?.type;
  return type && !allowed.includes(type)
    ? say('wrongTarget', catalogue, type, allowed.join(', '))
    : undefined;
}

function* faultsAt(
  element: Found,
  path: string,
  rule: Rule,
  checking: Checking,
): Generator<Breach> {
  const { catalogue } = checking;
  const find = (expression: string): Found[] => evaluate(expression, element, checking);
  const value = valueOf(element);
  for (const child of rule.requires ?? []) {
    const place =
      child.includes(' | ') && !child.includes('(') ? `${path}.(${child})` : `${path}.${child}`;
    if (!find(child).length)
      yield { code: 'required', path: place, message: say('missing', catalogue) };
  }
  for (const found of (rule.forbids ?? []).flatMap(find)) {
    yield { code: 'structure', path: pathOf(found) ?? path, message: say('forbidden', catalogue) };
  }
  for (const found of (rule.single ?? []).flatMap((child) => find(child).slice(1))) {
    yield { code: 'structure', path: pathOf(found) ?? path, message: say('repeated', catalogue) };
  }
  const codes = [
    [asText(value), rule.codes, path],
    [asText(asObject(value)?.system), rule.system, `${path}.system`],
  ] as const;
  for (const [code, allowed, place] of codes) {
    if (!code || !allowed || allowed.includes(code)) continue;
    yield {
      code: 'code-invalid',
      path: place,
      message: say('wrongCode', catalogue, `"${code}"`, allowed.join(', ')),
    };
  }
  const message = rule.targets && wrongTarget(value, rule.targets, checking);
  if (message) yield { code: 'value', path, message };
  if (rule.test && rule.says && find(rule.test).some((result) => valueOf(result) === false)) {
    yield { code: 'invariant', path, message: say(rule.says, catalogue) };
  }
}

/** `within` are the paths at which the rule's set starts. */
export function testRule(
  rule: Rule,
  within: readonly string[] | undefined,
  checking: Checking,
): Violation[] {
  const { from, profile, catalogue } = checking;
  const descend = (parents: Found[], paths: readonly string[] | undefined): Found[] =>
    paths
      ? parents.flatMap((parent) => paths.flatMap((path) => evaluate(path, parent, checking)))
      : parents;
  let faults: Breach[];
  try {
    const elements = descend(descend([from.resource], within), rule.at);
    faults = elements.flatMap((element) => [
      ...faultsAt(element, pathOf(element) ?? from.type, rule, checking),
    ]);
  } catch (error) {
    const message = say(
      'notEvaluated',
      catalogue,
      rule.says ? say(rule.says, catalogue) : (rule.at ?? []).join(', '),
    );
    faults = [{ code: 'structure', path: from.type, message: `${message} (${String(error)})` }];
  }
  return faults.map((fault) => ({
    ...fault,
    severity: rule.severity ?? 'error',
    profile: profile.name,
  }));
}
