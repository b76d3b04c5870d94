<script lang="ts" module>
  /** It brings FHIRPath, which is several times the size of the page, so whatever does not need it shows first. */
  const recordDetails = new OnDemand(async () => (await import('./RecordDetails.svelte')).default);
</script>

<script lang="ts">
  import type { Chart, MedicationRecord } from '../../src/medications/model/index.ts';
  import { Deferred } from '../components/index.ts';
  import { OnDemand } from '../state/index.ts';

  const { records, chart }: { records: readonly MedicationRecord[]; chart: Chart } = $props();
</script>

<Deferred part={recordDetails}>
  {#snippet children(RecordDetails)}<RecordDetails {records} {chart} />{/snippet}
</Deferred>
