<script lang="ts">
  import { Icon } from '../components/index.ts';

  interface Props {
    title: string;
    detail: string | undefined;
    href: string;
    onclick?: () => void;
  }

  const { title, detail, href, onclick }: Props = $props();
</script>

<li>
  <a {href} {onclick}>
    <span><b>{title}</b> <span class="quiet">{detail}</span></span>
    <Icon name="next" />
  </a>
</li>

<style>
  li:not(:first-child) {
    border-top: 1px solid var(--line);
  }

  a {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    justify-content: space-between;
    min-height: 3.25rem;
    margin-inline: -0.5rem;
    padding: 0.5rem;
    border-radius: 10px;
    text-decoration: none;
  }

  a:hover {
    background: var(--accent-wash);
  }

  b {
    display: block;
    font-weight: 600;
  }
</style>
