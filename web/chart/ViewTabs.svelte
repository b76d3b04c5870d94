<script lang="ts">
  import { Icon } from '../components/index.ts';
  import { VIEWS, words, type View } from '../state/index.ts';

  const { view }: { view: View } = $props();

  const ICONS = {
    list: 'pill',
    today: 'noon',
    timeline: 'timeline',
    sheet: 'print',
    download: 'download',
  };
</script>

<nav aria-label={words.page.menu}>
  {#each VIEWS as name (name)}
    <a href="#{name}" aria-current={name === view ? 'page' : undefined}>
      <Icon name={ICONS[name]} />{words.page.tabs[name]}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--card);
  }

  a {
    display: flex;
    flex: 1 1 auto;
    gap: 0.5rem;
    align-items: center;
    justify-content: center;
    min-height: 2.75rem;
    padding-inline: 0.75rem;
    border-radius: 10px;
    color: var(--quiet);
    font-weight: 600;
    text-decoration: none;
  }

  a:hover {
    background: var(--accent-wash);
  }

  a[aria-current] {
    background: var(--accent);
    color: var(--on-accent);
  }

  @media (forced-colors: active) {
    a[aria-current] {
      border: 2px solid;
    }
  }

  /* On a phone the tabs sit under the thumb, unless large text or a low screen leaves no room for them. */
  @media screen and (19em < width < 40em) and (height > 30em) {
    nav {
      position: fixed;
      inset: auto 0 0;
      z-index: 1;
      flex-wrap: nowrap;
      gap: 0;
      border-width: 1px 0 0;
      border-radius: 0;
      box-shadow: 0 -2px 12px #0001;
    }

    a {
      --icon: 24px;

      flex: 1 1 0;
      flex-direction: column;
      gap: 2px;
      padding: 6px 0;
      outline-offset: 0;
      font-size: clamp(11.5px, 3.5vw, 14px);
      white-space: nowrap;
    }

    :global(html) {
      padding-bottom: 64px;
      scroll-padding-bottom: 80px;
    }
  }
</style>
