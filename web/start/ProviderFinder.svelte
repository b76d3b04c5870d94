<script lang="ts">
  import type { Provider } from '../../src/contract/index.ts';
  import { fold, Heading, matching, Note, Paged, SearchBox } from '../components/index.ts';
  import { fetchProviders, launchUrl } from '../connection/index.ts';
  import { words } from '../state/index.ts';
  import Choice from './Choice.svelte';

  let providers = $state.raw<readonly Provider[]>();
  let failed = $state.raw(false);
  let query = $state.raw('');

  const text = $derived(words.views.start);
  const folded = $derived((providers ?? []).map(({ name, town = '' }) => fold(`${name} ${town}`)));
  const found = $derived(matching(providers ?? [], folded, query));

  function load(): void {
    failed = false;
    fetchProviders().then(
      (all) => (providers = all),
      () => (failed = true),
    );
  }

  load();
</script>

<section class="card stack">
  <Heading icon="search" text={text.find} />
  {#if failed}
    <p role="alert">{text.providersFailed}</p>
    <button onclick={load}>{words.page.tryAgain}</button>
  {:else if providers?.length === 0}
    <p>{text.noProviders}</p>
  {:else}
    <SearchBox
      label={text.search}
      found={query && providers ? found.length : undefined}
      onsearch={(typed) => (query = typed)}
    />
    {#if !providers}<p class="quiet">{words.page.wait}</p>{/if}
    <Paged items={found} first={10}>
      {#snippet children(shown)}
        <ul>
          {#each shown as provider, index (index)}
            <Choice title={provider.name} detail={provider.town} href={launchUrl(provider)} />
          {/each}
        </ul>
      {/snippet}
    </Paged>
    <Note icon="lock" kind="quiet" text={text.privacy} />
  {/if}
</section>
