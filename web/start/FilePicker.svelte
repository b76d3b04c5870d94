<script lang="ts">
  import { problemText } from '../../src/medications/wording/index.ts';
  import { Heading, Note } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import type { OpenedFiles } from './files.svelte.ts';

  const { files }: { files: OpenedFiles } = $props();
  const text = $derived(words.views.start);

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    void files.read([...(input.files ?? [])]);
    // Otherwise choosing the same file again would not count as a change.
    input.value = '';
  }

  function bringIntoView(message: HTMLElement): void {
    message.scrollIntoView({ block: 'nearest' });
  }
</script>

<section class="card stack">
  <Heading icon="file" text={text.file} />
  <p>{text.fileHelp} <a href="#help">{text.howTo}</a></p>
  <div class="drop stack tight">
    <label class="button">
      {files.busy ? words.page.wait : text.choose}
      <input class="unseen" type="file" multiple onchange={pick} />
    </label>
    {#if files.busy}<progress value={files.progress} aria-label={words.page.wait}
      ></progress>{:else}<p class="quiet">{text.drop}</p>{/if}
  </div>
  {#if files.failed || files.problems.length}
    <div
      class="callout stack tight"
      role="alert"
      data-tone="review"
      data-notice="unreadable"
      {@attach bringIntoView}
    >
      {#each files.problems as problem, index (index)}
        <p>{problemText(problem, words.catalogue)}</p>
      {:else}
        <p>{text.unread(files.names)}</p>
      {/each}
    </div>
  {/if}
  <Note icon="lock" kind="quiet" text={text.local} />
</section>

<style>
  .drop {
    padding: 1.25rem 0.75rem;
    border: 2px dashed var(--line);
    border-radius: var(--radius);
    text-align: center;
  }

  label {
    position: relative;
    justify-self: center;
  }

  label:has(:focus-visible) {
    outline: 3px solid var(--accent);
    outline-offset: 2px;
  }

  input {
    min-height: 0;
    padding: 0;
  }
</style>
