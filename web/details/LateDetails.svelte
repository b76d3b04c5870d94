<script lang="ts" module>
  import { OnDemand } from '../state/on-demand.svelte.ts';

  /** It brings FHIRPath, which is several times the size of the page, so whatever does not need it shows first. */
  const recordDetails = new OnDemand(() => import('./RecordDetails.svelte'));
</script>

<script lang="ts">
  import type { Chart, MedicationRecord } from '../../src/medications/record.ts';
  import Deferred from '../shell/Deferred.svelte';

  const { records, chart }: { records: readonly MedicationRecord[]; chart: Chart } = $props();
</script>

<Deferred part={recordDetails}>
  {#snippet children(RecordDetails)}<RecordDetails {records} {chart} />{/snippet}
</Deferred>
