<script lang="ts">
  import { words } from '../state/index.ts';

  interface Props {
    label: string;
    /** The number of results, while there is a query. */
    found: number | undefined;
    onsearch: (query: string) => void;
  }

  const { label, found, onsearch }: Props = $props();
</script>

<div class="stack tight">
  <label class="stack tight">
    {label}
    <!-- Neither a browser's form history nor its spelling service should learn a medicine's name. -->
    <input
      type="search"
      autocomplete="off"
      spellcheck="false"
      oninput={(event) => onsearch(event.currentTarget.value.trim())}
    />
  </label>
  <p class="quiet" role="status">{found === undefined ? '' : words.views.found(found)}</p>
</div>

<style>
  input {
    font-weight: 400;
  }
</style>
