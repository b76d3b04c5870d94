/** A record's markdown as a tree of harmless elements. HTML stays text, and nothing is loaded or linked. */
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { lookUp } from '../../src/medications/model/index.ts';

export type MarkdownNode = string | MarkdownElement;

export interface MarkdownElement {
  readonly tag:
    | 'p'
    | 'strong'
    | 'em'
    | 'del'
    | 'code'
    | 'ul'
    | 'ol'
    | 'li'
    | 'table'
    | 'tbody'
    | 'tr'
    | 'th'
    | 'td';
  readonly children: readonly MarkdownNode[];
  readonly start?: number | undefined;
}

/** Longer text is shown as it is: some inputs take a markdown parser quadratic time. */
const MAX_LENGTH = 10_000;

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: '\u00a0',
};

const element = (
  tag: MarkdownElement['tag'],
  children: readonly MarkdownNode[],
): MarkdownElement => ({
  tag,
  children,
});

function tableOf({ header, rows }: Tokens.Table): MarkdownElement {
  const row = (cells: Tokens.TableCell[], tag: 'th' | 'td'): MarkdownElement =>
    element(
      'tr',
      cells.map(({ tokens }) => element(tag, nodesOf(tokens))),
    );
  return element('table', [
    element('tbody', [row(header, 'th'), ...rows.map((cells) => row(cells, 'td'))]),
  ]);
}

function nodeOf(token: MarkedToken): MarkdownNode | MarkdownNode[] {
  switch (token.type) {
    case 'space':
      return [];
    case 'br':
      return '\n';
    case 'escape':
      return token.text;
    case 'text':
      return token.tokens
        ? nodesOf(token.tokens)
        : token.text.replace(
            /&([a-z]{2,4});/g,
            (whole, name: string) => lookUp(ENTITIES, name) ?? whole,
          );
    case 'paragraph':
      return element('p', nodesOf(token.tokens));
    case 'heading':
      return element('p', [element('strong', nodesOf(token.tokens))]);
    case 'strong':
    case 'em':
    case 'del':
      // In "2*5 mg, then 1*5 mg" the stars multiply, and in "~5 mg to ~10 mg" the tildes mean "about".
      return /^[*_~][^*_~]/.test(token.raw) && (token.type === 'del' || /^.[\d.,]/.test(token.raw))
        ? token.raw
        : element(token.type, nodesOf(token.tokens));
    case 'codespan':
      return element('code', [token.text]);
    case 'code':
      return element('p', [element('code', [token.text])]);
    case 'list':
      return {
        ...element(
          token.ordered ? 'ol' : 'ul',
          token.items.map(({ tokens }) => element('li', nodesOf(tokens))),
        ),
        start: token.start === '' ? undefined : token.start,
      };
    case 'table':
      return tableOf(token);
    case 'link':
    case 'image':
      return token.text === token.href
        ? token.text
        : [...nodesOf(token.tokens), ` (${token.href})`];
    // A quotation stays as typed, since a line such as "> 38 °C" means "above".
    default:
      return token.raw;
  }
}

function nodesOf(tokens: readonly Token[]): MarkdownNode[] {
  return (tokens as MarkedToken[]).flatMap(nodeOf);
}

export function markdownNodes(text: string): MarkdownNode[] {
  try {
    return text.length > MAX_LENGTH ? [text] : nodesOf(Lexer.lex(text, { gfm: true }));
  } catch {
    // Nested too deeply to parse.
    return [text];
  }
}
