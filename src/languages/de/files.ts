import type { ListsCatalogue } from '../../medications/wording/index.ts';

export const problems: ListsCatalogue['problems'] = {
  empty: 'sie ist leer',
  'not-fhir': 'sie ist keine FHIR-Akte in JSON, NDJSON oder XML',
  dstu2: 'sie ist im veralteten FHIR DSTU2; exportieren Sie sie als FHIR R4',
  'error-response': 'sie enthält statt Einträgen die Fehlermeldung eines Servers: {}',
  'cut-short': 'sie bricht vorzeitig ab; laden Sie sie erneut herunter',
  malformed: 'sie ist kein gültiges {}',
  encoding: 'ihre Zeichenkodierung ist unbekannt; speichern Sie sie als UTF-8',
  doctype: 'sie enthält einen DOCTYPE, den FHIR-XML nicht erlaubt',
  'too-large': 'sie ist größer als die Grenze von {} MB',
  'too-deep': 'sie ist tiefer verschachtelt als die Grenze von {} Ebenen',
  'cannot-open': 'sie lässt sich nicht öffnen: {}',
};
