import { isObject, MAX_DEPTH } from '../fhir/index.ts';
import { faultOf, Unreadable, type Fault } from './unreadable.ts';

export interface Parsed {
  readonly values: unknown[];
  /** Lines that could not be read, in a file whose other lines could. */
  readonly faults: Fault[];
}

const LINE_END = /\r\n?|\n/;
const LINES_SAMPLED = 10;
const [QUOTE, BACKSLASH, OPEN, CLOSE] = [0x22, 0x5c, 0x7b, 0x7d];

/** Refuses deep nesting before anything is built from it. Returns whether the text ends inside a value. */
function endsOpen(text: string): boolean {
  let depth = 0;
  let quoted = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // Square brackets differ from curly ones in this bit alone.
    const bracket = code | 0x20;
    if (code === QUOTE) quoted = !quoted;
    else if (quoted) index += code === BACKSLASH ? 1 : 0;
    else if (bracket === CLOSE) depth--;
    else if (bracket === OPEN && ++depth > MAX_DEPTH)
      throw new Unreadable({ cause: 'too-deep', detail: String(MAX_DEPTH) });
  }
  return depth > 0;
}

export function parseValue(text: string): unknown {
  const open = endsOpen(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? NaN);
    const faultInside = position < text.trimEnd().length - 1;
    if (open && !faultInside) throw new Unreadable({ cause: 'cut-short' });
    const line = position >= 0 ? text.slice(0, position).split(LINE_END).length : undefined;
    throw new Unreadable({ cause: 'malformed', detail: 'JSON', line });
  }
}

function holdsResource(line: string): boolean {
  try {
    const value = parseValue(line);
    return isObject(value) && line.includes('resourceType');
  } catch {
    return false;
  }
}

/** NDJSON has a whole resource on most of its first lines, which other JSON never has. */
function isNdjson(text: string): boolean {
  const lines = text.split(/[\r\n]\s*/, LINES_SAMPLED).filter((line) => line.trim());
  return (
    text.trimStart().startsWith('{') &&
    lines.length > 1 &&
    lines.filter(holdsResource).length >= lines.length / 2
  );
}

/** One JSON value, or one on each line. */
export function parseJson(text: string): Parsed {
  if (!isNdjson(text)) return { values: [parseValue(text)], faults: [] };
  const parsed: Parsed = { values: [], faults: [] };
  text.split(LINE_END).forEach((line, index) => {
    try {
      // Files that were joined keep their byte-order marks, which trimming removes.
      if (line.trim()) parsed.values.push(parseValue(line.trim()));
    } catch (error) {
      parsed.faults.push({ ...faultOf(error), line: index + 1 });
    }
  });
  return parsed;
}
