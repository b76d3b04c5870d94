<script lang="ts">
  import { words, type Ending } from '../state/index.ts';
  import Message from './Message.svelte';

  const { ending, onretry }: { ending: Ending; onretry: () => void } = $props();
  const failed = $derived(ending === 'unreachable');
</script>

<Message
  code={failed ? 'incomplete' : ending}
  icon={failed ? 'warning' : 'lock'}
  message={words.views.session[ending]}
>
  {#if failed}
    <button class="primary" onclick={onretry}>{words.page.tryAgain}</button>
  {/if}
</Message>
