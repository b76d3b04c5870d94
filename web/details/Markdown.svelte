<script lang="ts">
  import { markdownNodes, type MarkdownNode } from './markdown.ts';

  const { text }: { text: string } = $props();

  function toDom(node: MarkdownNode): string | HTMLElement {
    if (typeof node === 'string') return node;
    const element = document.createElement(node.tag);
    if (node.start !== undefined) element.setAttribute('start', String(node.start));
    element.append(...node.children.map(toDom));
    return element;
  }
</script>

<div
  class="verbatim"
  {@attach (box) => box.replaceChildren(...markdownNodes(text).map(toDom))}
></div>

<style>
  div :global {
    > * + * {
      margin-top: 0.375rem;
    }

    ul,
    ol {
      padding-inline-start: 1.75em;
      list-style: revert;
    }

    th,
    td {
      padding: 0.125rem 0.375rem;
      border: 1px solid var(--line);
    }
  }
</style>
