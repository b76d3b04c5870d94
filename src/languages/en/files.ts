import type { ListsCatalogue } from '../../medications/wording/index.ts';

export const problems: ListsCatalogue['problems'] = {
  empty: 'it is empty',
  'not-fhir': 'it is not a FHIR record in JSON, NDJSON or XML',
  dstu2: 'it is in FHIR DSTU2, which is too old; export it as FHIR R4',
  'error-response': 'it holds a server’s error message instead of records: {}',
  'cut-short': 'it is cut short; download it again',
  malformed: 'it is not valid {}',
  encoding: 'its text encoding is not known; save it as UTF-8',
  doctype: 'it has a DOCTYPE, which FHIR XML does not allow',
  'too-large': 'it is larger than the limit of {} MB',
  'too-deep': 'it is nested deeper than the limit of {} levels',
  'cannot-open': 'it cannot be opened: {}',
};
