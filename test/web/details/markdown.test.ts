import { expect, test } from 'vitest';
import { markdownNodes, type MarkdownNode } from '../../../web/details/markdown.ts';

/** Elements in square brackets, so that they cannot be mistaken for HTML that stayed text. */
const outline = (nodes: readonly MarkdownNode[]): string =>
  nodes
    .map((node) =>
      typeof node === 'string'
        ? node
        : `[${node.tag}${node.start ?? ''} ${outline(node.children)}]`,
    )
    .join('');

test.each([
  ['Take **with food** or *milk*', '[p Take [strong with food] or [em milk]]'],
  ['# Why\n\n- one\n- two', '[p [strong Why]][ul [li one][li two]]'],
  ['3. third\n4. fourth', '[ol3 [li third][li fourth]]'],
  ['| a | b |\n|---|---|\n| 1 | 2 |', '[table [tbody [tr [th a][th b]][tr [td 1][td 2]]]]'],
  ['K &lt; 3.5 & Na > 130', '[p K < 3.5 & Na > 130]'],
])('shows %j', (text, expected) => {
  expect(outline(markdownNodes(text))).toBe(expected);
});

test.each([
  ['<img src=x onerror=alert(1)>', '<img src=x onerror=alert(1)>'],
  ['a <script>alert(1)</script>', '[p a <script>alert(1)</script>]'],
  ['![chart](https://tracker.example/p.png)', '[p chart (https://tracker.example/p.png)]'],
  ['[more](javascript:alert(1))', '[p more (javascript:alert(1))]'],
])('leaves %j as text', (text, expected) => {
  expect(outline(markdownNodes(text))).toBe(expected);
});

test.each(['2*5 mg, then 1*5 mg', '~5 mg to 7~8 mg', '> 38 °C: call'])(
  'drops no sign from %j',
  (text) => {
    expect(outline(markdownNodes(text))).toContain(text);
  },
);

test('shows very long text as it is', () => {
  const text = '*a '.repeat(10_000);
  expect(markdownNodes(text)).toEqual([text]);
});
