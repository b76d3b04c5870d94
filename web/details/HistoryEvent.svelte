<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MedicationRecord, Medicine, Standing } from '../../src/medications/model/index.ts';
  import { nameOf } from '../../src/medications/wording/index.ts';
  import { words } from '../state/index.ts';

  const {
    title,
    tone,
    record,
    medicine,
    children,
  }: {
    title: string;
    tone: Standing;
    record: MedicationRecord;
    medicine: Medicine;
    children: Snippet;
  } = $props();

  const name = $derived(nameOf(record, words.catalogue));
</script>

<li class="stack tight" data-tone={tone}>
  <p><b>{title}</b></p>
  {#if name.text !== nameOf(medicine.lead, words.catalogue).text}
    <p lang={name.language}>{name.text}</p>
  {/if}
  {@render children()}
</li>

<style>
  li {
    position: relative;
    margin-inline-start: 5px;
    padding: 0 0 0.5rem 1rem;
    border-inline-start: 2px solid var(--line);
  }

  li::before {
    position: absolute;
    inset: 0.35em auto auto -7px;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--tone);
    content: '';
  }

  b {
    font-weight: 600;
  }
</style>
