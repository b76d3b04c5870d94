<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Icon, moveFocusTo } from '../components/index.ts';
  import { words } from '../state/index.ts';

  interface Props {
    code: string;
    icon: string;
    message: { title: string; text: string };
    children: Snippet;
  }

  const { code, icon, message, children }: Props = $props();

  $effect(() => moveFocusTo(document.querySelector('h1')));
</script>

<!-- A whole page that says one thing. -->
<div class="card stack" data-notice={code}>
  <span class="badge"><Icon name={icon} /></span>
  <h1>{message.title}</h1>
  <p>{message.text}</p>
  <div class="row">
    {@render children()}
    <a class="button" href="/">{words.views.toStart}</a>
  </div>
</div>

<style>
  .card {
    --gap: 1rem;

    max-width: 38rem;
    margin: 1.5rem auto;
    padding-block: 2rem;
  }
</style>
