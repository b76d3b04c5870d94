<script lang="ts">
  import type { LaunchProblem } from '../../src/contract/index.ts';
  import { lookUp } from '../../src/medications/model/index.ts';
  import { addressOf, listBeingAddedTo, words } from '../state/index.ts';
  import Message from './Message.svelte';

  const { problem = '', retry, help } = document.documentElement.dataset;

  const text = $derived(words.views.launch);
  const messages: Record<LaunchProblem, { title: string; text: string }> = $derived(text.problems);
  const earlier = listBeingAddedTo();
  const needsNewTab = problem === 'needs-new-tab';

  /** The edge passes on only web addresses. A provider chooses one of them, so this checks again. */
  const isWebAddress = (url: string | undefined): boolean => /^(https?:)?\//i.test(url ?? '');
</script>

<Message
  code={problem}
  icon={needsNewTab ? 'lock' : 'warning'}
  message={lookUp(messages, problem) ?? messages.misconfigured}
>
  {#if isWebAddress(retry)}
    <a
      class="button primary"
      href={retry}
      target={needsNewTab ? '_blank' : undefined}
      rel="noopener noreferrer"
    >
      {needsNewTab ? text.newTab : words.page.tryAgain}
    </a>
  {/if}
  {#if earlier.length}<a class="button" href={addressOf(earlier)}>
      {words.views.start.backToList}
    </a>{/if}
  {#if isWebAddress(help)}
    <a class="button" href={help} target="_blank" rel="noopener noreferrer">{text.help}</a>
  {/if}
</Message>
