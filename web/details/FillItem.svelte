<script lang="ts">
  import type { Fill, Medicine } from '../../src/medications/model/index.ts';
  import { wordQuantity } from '../../src/medications/wording/index.ts';
  import { Directions } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import HistoryEvent from './HistoryEvent.svelte';

  const { fill, medicine }: { fill: Fill; medicine: Medicine } = $props();

  const text = $derived(words.views.details);
  const kind = $derived.by(() => {
    if (fill.status === 'entered-in-error')
      return words.catalogue.lists.leftOut['entered-in-error'];
    if (fill.givesDirections) return fill.stop ? text.pharmacyStop : text.pharmacyDirections;
    return fill.completed ? text.filled : text.notFilled;
  });
  const title = $derived(`${kind} · ${fill.recorded ? words.date(fill.recorded) : text.noDate}`);
  const quantity = $derived(
    fill.completed && fill.quantity ? wordQuantity(fill.quantity, words.catalogue) : '',
  );
</script>

<HistoryEvent {title} tone="historical" record={fill} {medicine}>
  {#if quantity}<p class="quiet">{quantity}</p>{/if}
  <Directions records={[fill]} frame={words.catalogue.lists.supply.label} brief />
</HistoryEvent>
