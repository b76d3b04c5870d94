<script lang="ts">
  import { NOTICE_CODES } from '../../src/medications/model/index.ts';
  import { Note, Paged } from '../components/index.ts';
  import { isQuiet, words, type OpenChart } from '../state/index.ts';

  const {
    open,
    retrying,
    onretry,
  }: { open: OpenChart; retrying: boolean | undefined; onretry: (() => void) | undefined } =
    $props();

  const text = $derived(words.page.gaps);
  const groups = $derived(
    NOTICE_CODES.map((code) => ({
      code,
      lines: open.notices.filter((line) => line.code === code),
    })).filter(({ lines }) => lines.length),
  );
</script>

{#each groups as { code, lines } (code)}
  <div
    class="stack tight {isQuiet(code) ? 'quiet' : 'callout'}"
    data-notice={code}
    data-tone="review"
  >
    {#if code === 'incomplete'}
      <h2>{open.cameEmpty ? text.nothing : text.title}</h2>
    {/if}
    <Paged items={lines} first={5}>
      {#snippet children(shown)}
        <div class="stack tight">
          {#each shown as line (line.text)}<Note
              icon={isQuiet(code) ? 'info' : 'warning'}
              text={line.text}
            />{/each}
        </div>
      {/snippet}
    </Paged>
    {#if code === 'incomplete'}
      <p><b>{text.advice}</b></p>
      {#if onretry}
        <button class="primary" aria-disabled={retrying} onclick={() => retrying || onretry()}>
          {retrying ? words.page.wait : words.page.tryAgain}
        </button>
      {/if}
    {/if}
  </div>
{/each}

<style>
  h2 {
    font-size: var(--large);
  }

  b {
    font-weight: 600;
  }

  button {
    margin-top: 0.25rem;
  }
</style>
