<script lang="ts">
  import { Heading, Note, Paged, SearchBox } from '../components/index.ts';
  import { fetchProviders, launchUrl } from '../connection/index.ts';
  import { words } from '../state/index.ts';
  import Choice from './Choice.svelte';
  import { ProviderIndex } from './provider-index.ts';

  const { onleave }: { onleave: () => void } = $props();

  let providers = $state.raw<ProviderIndex>();
  let failed = $state.raw(false);
  let query = $state.raw('');

  const text = $derived(words.views.start);
  const count = $derived(providers?.find('').length);
  const found = $derived(providers?.find(query) ?? []);

  function load(): void {
    failed = false;
    fetchProviders()
      .then(ProviderIndex.of)
      .then(
        (index) => (providers = index),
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
  {:else if count === 0}
    <p>{text.noProviders}</p>
  {:else}
    <SearchBox
      label={text.search}
      found={query && providers ? found.length : undefined}
      among={count ?? 0}
      onsearch={(typed) => (query = typed)}
    />
    {#if !providers}<p class="quiet">{words.page.wait}</p>{/if}
    <Paged items={found} first={10}>
      {#snippet children(shown)}
        <ul>
          {#each shown as { provider, term }, index (index)}
            <Choice
              title={provider.name}
              detail={term ? text.includes(term) : provider.town}
              href={launchUrl(provider)}
              onclick={onleave}
            />
          {/each}
        </ul>
      {/snippet}
    </Paged>
    <Note icon="lock" kind="quiet" text={text.privacy} />
  {/if}
</section>
