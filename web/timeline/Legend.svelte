<script lang="ts">
  import { words } from '../state/index.ts';

  const text = $derived(words.views.timeline);
</script>

<ul class="row quiet" aria-hidden="true">
  <li><i class="known"></i>{text.known}</li>
  <li><i class="unknown"></i>{text.unknown}</li>
  <li><i class="change"></i>{text.change}</li>
  <li><i class="fill"></i>{words.views.details.filled}</li>
</ul>

<style>
  ul {
    gap: 0.125rem 1.25rem;
  }

  li {
    display: flex;
    gap: 0.45rem;
    align-items: center;
  }

  i {
    flex: none;
    width: 22px;
    height: 14px;
    forced-color-adjust: none;
  }

  .known {
    border-radius: 3px;
    background: var(--accent);
  }

  .unknown {
    background: repeating-linear-gradient(90deg, var(--accent) 0 2px, transparent 2px 5px);
  }

  .change {
    width: 14px;
    margin-inline: 4px;
    border: 2.5px solid var(--text);
    border-radius: 50%;
    background: var(--card);
  }

  .fill {
    width: 4px;
    height: 8px;
    border-radius: 0;
    background: var(--text);
  }
</style>
