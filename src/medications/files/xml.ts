/**
 * FHIR XML to FHIR JSON. The parser knows no DTD, so no entity is ever expanded or fetched.
 * @see https://hl7.org/fhir/R4/xml.html
 */
import { SaxesParser } from 'saxes';
import { isRecordType, MAX_DEPTH } from '../fhir/index.ts';
import { groupBy, type JsonObject } from '../model/index.ts';
import { Unreadable } from './unreadable.ts';
import { repeats, typedValue } from './xml-shapes.ts';

const FHIR = 'http://hl7.org/fhir';

interface Element {
  readonly name: string;
  value: string | undefined;
  /** Its `id` and `url` attributes. */
  readonly attributes: [string, unknown][];
  readonly children: Element[];
}

const isResource = ({ name }: Element): boolean => /^[A-Z]/.test(name);

function contentOf(element: Element): JsonObject | null {
  const [first] = element.children;
  if (first && isResource(first)) return contentOf(first);

  const entries: [string, unknown][] = isResource(element)
    ? [['resourceType', element.name]]
    : [...element.attributes];
  for (const [name, children] of groupBy(element.children, (child) => child.name)) {
    const put = (key: string, items: unknown[]): void => {
      if (items.every((item) => item === null)) return;
      entries.push([key, items.length > 1 || repeats(element.name, name) ? items : items[0]]);
    };
    const primitive = children.some(({ value }) => value !== undefined);
    if (primitive)
      put(
        name,
        children.map(({ value }) =>
          value === undefined ? null : typedValue(element.name, name, value),
        ),
      );
    put(
      primitive || children.every(isAbsentPrimitive) ? `_${name}` : name,
      children.map(contentOf),
    );
  }
  return entries.length ? Object.fromEntries(entries) : null;
}

/** A primitive that has only extensions, such as a reason for its absence, looks like any other element in XML. */
function isAbsentPrimitive({ name, children }: Element): boolean {
  const primitive =
    /^(status|intent|doNotPerform|authoredOn|dateAsserted|start|end|birthDate|display|value|family)$|DateTime$|Boolean$/;
  return primitive.test(name) && children.every((child) => child.name === 'extension');
}

export function parseXml(file: string): JsonObject | null {
  const text = file.trimStart();
  const parser = new SaxesParser({ xmlns: true });
  const document: Element = { name: '', value: undefined, attributes: [], children: [] };
  const open = [document];
  /** A narrative is XHTML, which JSON keeps as text. */
  let narrative: { readonly depth: number; readonly from: number } | undefined;
  let finished = false;

  parser.on('doctype', (doctype) => {
    throw new Unreadable({ cause: /^\s*html/i.test(doctype) ? 'not-fhir' : 'doctype' });
  });
  parser.on('error', () => {
    if (!document.children.length && !finished) throw new Unreadable({ cause: 'not-fhir' });
    throw new Unreadable(
      finished ? { cause: 'cut-short' } : { cause: 'malformed', detail: 'XML', line: parser.line },
    );
  });
  parser.on('opentag', ({ local: name, uri, attributes }) => {
    const isFhir = uri === FHIR || (!uri && (isRecordType(name) || name === 'Bundle'));
    if (open.length === 1 && !isFhir) throw new Unreadable({ cause: 'not-fhir' });
    if (open.length > MAX_DEPTH)
      throw new Unreadable({ cause: 'too-deep', detail: String(MAX_DEPTH) });
    const element: Element = {
      name,
      value: attributes.value?.value,
      attributes: ['id', 'url'].flatMap((key): [string, string][] =>
        attributes[key] ? [[key, attributes[key].value]] : [],
      ),
      children: [],
    };
    if (!narrative) open.at(-1)?.children.push(element);
    if (name === 'div')
      narrative ??= { depth: open.length, from: text.lastIndexOf('<', parser.position - 1) };
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop() as Element;
    if (open.length !== narrative?.depth) return;
    element.value = text.slice(narrative.from, parser.position).replace(/\r\n?/g, '\n');
    narrative = undefined;
  });

  parser.write(text);
  finished = true;
  parser.close();
  return contentOf(document);
}
