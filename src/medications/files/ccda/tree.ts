/** A CDA document as a tree. The parser knows no DTD, so no entity is ever expanded or fetched. */
import { SaxesParser } from 'saxes';
import { MAX_DEPTH } from '../../fhir/index.ts';
import { Unreadable } from '../unreadable.ts';

/** A summary of a long life has a few hundred thousand. */
export const MAX_ELEMENTS = 1_000_000;

export interface Tag {
  /** Without its prefix: vendors leave prefixes unbound, so namespaces cannot be relied on. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly content: (Tag | string)[];
  readonly parent: Tag | undefined;
}

export function parseTree(text: string): Tag {
  const parser = new SaxesParser();
  const top: Tag = { name: '', attributes: {}, content: [], parent: undefined };
  let open = top;
  let depth = 0;
  let count = 0;
  let finished = false;

  parser.on('doctype', () => {
    throw new Unreadable({ cause: 'doctype' });
  });
  parser.on('error', () => {
    throw new Unreadable(
      finished ? { cause: 'cut-short' } : { cause: 'malformed', detail: 'XML', line: parser.line },
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Unreadable({ cause: 'too-deep', detail: String(MAX_DEPTH) });
    if (++count > MAX_ELEMENTS)
      throw new Unreadable({ cause: 'too-many-elements', detail: String(MAX_ELEMENTS) });
    const tag: Tag = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      content: [],
      parent: open,
    };
    open.content.push(tag);
    open = tag;
  });
  parser.on('closetag', () => {
    depth--;
    open = open.parent ?? top;
  });
  parser.on('text', (words) => open.content.push(words));
  parser.on('cdata', (words) => open.content.push(words));

  parser.write(text.trimStart());
  finished = true;
  parser.close();
  return childrenOf(top)[0] as Tag;
}

export function childrenOf(tag: Tag | undefined): Tag[] {
  return tag?.content.filter((part) => typeof part !== 'string') ?? [];
}

/** Everything at the end of a path of names. */
export function all(from: Tag | undefined, ...path: string[]): Tag[] {
  return path.reduce(
    (tags, name) => tags.flatMap(childrenOf).filter((child) => child.name === name),
    from ? [from] : [],
  );
}

export function first(from: Tag | undefined, ...path: string[]): Tag | undefined {
  return all(from, ...path)[0];
}

export function attribute(tag: Tag | undefined, name: string): string | undefined {
  return tag?.attributes[name]?.trim() || undefined;
}

export function isTrue(tag: Tag | undefined, name: string): boolean {
  return /^(true|1)$/i.test(attribute(tag, name) ?? '');
}

/** The code that says what kind of section, act or observation this is. */
export function kindOf(tag: Tag | undefined): string | undefined {
  return attribute(first(tag, 'code'), 'code');
}

export function hasTemplate(tag: Tag, root: string): boolean {
  return all(tag, 'templateId').some((template) => attribute(template, 'root') === root);
}

/** Every tag inside another, in the order of the document. */
export function descendants(tag: Tag | undefined, found: Tag[] = []): Tag[] {
  for (const child of childrenOf(tag)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** Equal for two tags that say the same but for their ids. */
export function likenessOf(tag: Tag): string {
  const inner = descendants(tag).filter(({ name }) => name !== 'id');
  const wordsIn = ({ content }: Tag): string =>
    content
      .filter((part) => typeof part === 'string')
      .join('')
      .trim();
  return JSON.stringify([tag, ...inner].map((one) => [one.name, one.attributes, wordsIn(one)]));
}

/** The tags of one name, at any depth, that are not inside another of that name. */
export function outermost(tag: Tag, name: string): Tag[] {
  return childrenOf(tag).flatMap((child) => (child.name === name ? child : outermost(child, name)));
}
