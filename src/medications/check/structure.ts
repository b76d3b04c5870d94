/** What FHIR's own element definitions demand: which elements exist, which repeat, and the types of their values. */
import type { Model } from 'fhirpath';
import { isObject, isPresent } from '../fhir/index.ts';
import { lookUp, parseDate, type JsonObject } from '../model/index.ts';
import { BASE, say } from '../profiles/index.ts';
import type { Violation } from './violation.ts';
import { wrongTarget, type Checking } from './rules.ts';

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;
const isDate = (text: string): boolean => text.length <= 10 && !!parseDate(text);
const isInstant = (text: string): boolean => INSTANT.test(text) && !!parseDate(text);

/** Each primitive's type in JSON and the test of its text. Any other is a string. */
const PRIMITIVES: Readonly<Record<string, readonly [string, (text: string) => boolean]>> = {
  boolean: ['boolean', (text) => /^(true|false)$/.test(text)],
  decimal: ['number', (text) => Number.isFinite(+text)],
  integer: ['number', (text) => /^-?\d+$/.test(text)],
  unsignedInt: ['number', (text) => /^\d+$/.test(text)],
  positiveInt: ['number', (text) => /^[1-9]\d*$/.test(text)],
  date: ['string', isDate],
  dateTime: ['string', (text) => isDate(text) || isInstant(text)],
  instant: ['string', isInstant],
  time: ['string', (text) => /^([01]\d|2[0-3]):[0-5]\d:[0-6]\d(\.\d+)?$/.test(text)],
};

interface Walk extends Checking {
  readonly model: Model;
  /** XML has no arrays, numbers or booleans to get wrong. */
  readonly isJson: boolean;
}

function fault(code: Violation['code'], path: string, message: string): Violation {
  return { severity: 'error', code, path, message, profile: BASE.name };
}

function* checkValue(
  value: unknown,
  definition: string,
  path: string,
  walk: Walk,
): Generator<Violation> {
  const { model, catalogue, isJson } = walk;
  const type = model.path2Type[definition] as string;
  const invalid = (): Violation =>
    fault('value', path, say('wrongType', catalogue, type.replace('System.S', 's')));
  if (!isPresent(value)) return yield fault('structure', path, say('empty', catalogue));
  if (/^([a-z]|System\.)/.test(type)) {
    const [jsonType, isValid] = lookUp(PRIMITIVES, type) ?? ['string', () => true];
    if (isJson ? typeof value !== jsonType || !isValid(String(value)) : !isValid(String(value)))
      yield invalid();
    return;
  }
  if (!isObject(value)) return yield invalid();
  // A contained resource is checked as a resource of its own.
  if (type === 'Resource') return;
  // The STU3 model keeps only one of an element's target types, so the rules list them instead.
  const targets = model.version === 'stu3' ? undefined : model.path2RefType[definition];
  const message =
    type === 'Reference' &&
    targets?.length &&
    !targets.includes('Resource') &&
    wrongTarget(value, targets, walk);
  if (message) yield fault('value', path, message);
  yield* checkElements(
    value,
    type === 'BackboneElement' || type === 'Element' ? definition : type,
    path,
    walk,
  );
}

/** A data type such as Duration has the elements of the type that it comes from. */
function definitionOf(parent: string | undefined, name: string, model: Model): string | undefined {
  if (!parent) return undefined;
  const definition =
    lookUp(model.pathsDefinedElsewhere, `${parent}.${name}`) ?? `${parent}.${name}`;
  return lookUp(model.path2Type, definition)
    ? definition
    : definitionOf(lookUp(model.type2Parent, parent), name, model);
}

function* checkElements(
  element: JsonObject,
  parent: string,
  path: string,
  walk: Walk,
): Generator<Violation> {
  const { model, catalogue, isJson } = walk;
  const choices = new Set<string>();
  for (const [name, value] of Object.entries(element)) {
    if (name === 'resourceType' || name.startsWith('_')) continue;
    const place = `${path}.${name}`;
    const definition = definitionOf(parent, name, model);
    if (!definition) {
      yield {
        ...fault('structure', place, say('unknownElement', catalogue, model.version.toUpperCase())),
        severity: 'warning',
      };
      continue;
    }
    const choice = [...definition.matchAll(/(?<=[a-z])[A-Z]/g)]
      .map(({ index }) => definition.slice(0, index))
      .find((stem) => lookUp(model.choiceTypePaths, stem));
    if (choice && choices.has(choice)) yield fault('structure', place, say('repeated', catalogue));
    if (choice) choices.add(choice);

    const repeats = definition in model.path2Repeating;
    if (!Array.isArray(value) || !value.length) {
      if (repeats && isJson && isPresent(value))
        yield fault('structure', place, say('notAList', catalogue));
      yield* checkValue(value, definition, place, walk);
      continue;
    }
    if (!repeats && (isJson || value.length > 1))
      yield fault('structure', place, say('aList', catalogue));
    for (const [index, item] of value.entries()) {
      // Null holds the place of a primitive that has only extensions.
      if (item !== null || !element[`_${name}`])
        yield* checkValue(item, definition, `${place}[${index}]`, walk);
    }
  }
}

export function checkStructure(walk: Walk): Violation[] {
  const { resource, type } = walk.from;
  return [...checkElements(resource, type, type, walk)];
}
