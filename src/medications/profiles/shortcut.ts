/**
 * Tells without running it that an expression will find nothing. Most details are absent from most records, and to
 * parse and evaluate them all would take most of the time. Whatever is not recognised here is evaluated.
 */
import { MAX_DEPTH } from '../read/unpack.ts';
import { urlsOf, type Reading } from './reading.ts';

/** False only if the expression cannot find anything in an element with this vocabulary. */
export type MayFind = (vocabulary: ReadonlySet<string>) => boolean;

const always: MayFind = () => true;
const anyOf =
  (words: readonly string[]): MayFind =>
  (vocabulary) =>
    words.some((word) => vocabulary.has(word));

const LITERALS = /^\(?'[^'\\]*'( \| '[^'\\]*')*\)?$/;
const literalsIn = (text: string): string[] => text.split("'").filter((_, index) => index % 2);

/** Every member name and every text, at any depth. */
export function vocabularyOf(value: unknown, words = new Set<string>(), depth = 0): Set<string> {
  if (typeof value === 'string') return words.add(value.trim());
  if (typeof value !== 'object' || !value || depth > MAX_DEPTH) return words;
  for (const [name, member] of Object.entries(value)) vocabularyOf(member, words.add(name), depth + 1);
  return words;
}

/** Splits outside brackets and quotes. */
function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/'(?:[^'\\]|\\.)*'|./gs)) {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    parts.push(token === separator && !depth ? '' : parts.pop() + token);
  }
  return parts.map((part) => part.trim());
}

/** For `path = 'text'`, `path in ('one' | 'other')`, `path.exists(…)` and `path.toBoolean()`. */
function conditionNeeds(condition: string, reading: Reading): MayFind | undefined {
  const [path = '', operator, literals = '', ...more] = split(condition, ' ');
  if (operator) {
    const compares = ['=', 'in'].includes(operator) && LITERALS.test(literals) && !more.length;
    return compares && pathNeeds(path, reading) ? anyOf(literalsIn(literals)) : undefined;
  }
  const steps = split(path, '.');
  return /^(exists|toBoolean)\(/.test(steps.pop() ?? '') ? pathNeeds(steps.join('.'), reading) : undefined;
}

/** Undefined for a step that could make something out of nothing, or leave the element. */
function stepNeeds(step: string, reading: Reading): MayFind | undefined {
  if (/^[a-z]\w*$/.test(step) && step !== 'true' && step !== 'false') return anyOf([step]);
  if (split(step, ' ').length > 1) return undefined;
  const [, name, inner = ''] = /^(\w*)\((.*)\)$/s.exec(step) ?? [];
  if (name === '' || name === 'select') return pathNeeds(inner, reading);
  if (name === 'where') return conditionNeeds(inner, reading) ?? always;
  if (name === 'first') return always;
  if (!LITERALS.test(inner)) return undefined;
  if (name === 'ext') return anyOf(literalsIn(inner).flatMap((one) => urlsOf(one, reading)));
  return name === 'extension' ? anyOf(literalsIn(inner)) : undefined;
}

function pathNeeds(path: string, reading: Reading): MayFind | undefined {
  const branches = split(path, '|').map((branch) => split(branch, '.').map((step) => stepNeeds(step, reading)));
  if (branches.flat().includes(undefined)) return undefined;
  return (vocabulary) => branches.some((steps) => steps.every((needs) => needs?.(vocabulary)));
}

export function shortcutFor(expression: string, reading: Reading): MayFind {
  return pathNeeds(expression, reading) ?? always;
}
