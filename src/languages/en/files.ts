import type { FileRemark } from '../../medications/model/index.ts';
import type { ListsCatalogue } from '../../medications/wording/index.ts';

export const problems: ListsCatalogue['problems'] = {
  empty: 'it is empty',
  'not-fhir': 'it is not a FHIR record, a C-CDA document or a zip of these',
  dstu2: 'it is in a FHIR version from before DSTU2, which is too old; export it as FHIR R4',
  'error-response': 'it holds a server’s error message instead of records: {}',
  'cut-short': 'it is cut short; download it again',
  malformed: 'it is not valid {}',
  encoding: 'its text encoding is not known; save it as UTF-8',
  doctype: 'it has a DOCTYPE, which health records in XML may not have',
  'too-large': 'it is larger than the limit of {} MB',
  'too-deep': 'it is nested deeper than the limit of {} levels',
  'too-many-elements': 'it has more than the limit of {} XML elements',
  pdf: 'it holds only PDF pages, which cannot be read safely; ask your portal for your health summary as XML (C-CDA) or FHIR',
  picture:
    'it holds only a picture, which cannot be read safely; ask your portal for your health summary as XML (C-CDA) or FHIR',
  spreadsheet:
    'it is a spreadsheet or another office file; ask your portal for your health summary as XML (C-CDA) or FHIR',
  unstructured:
    'it is a clinical document with no sections to read, such as a scan; ask your portal for your health summary instead',
  password: 'it is a zip with a password; unpack it with that password, then open the files inside',
  'nested-zip': 'it is a zip inside a zip; unpack the outer one, then open the inner one',
  'damaged-zip': 'the zip is damaged or cut short; download it again',
  compression:
    'it is packed in a way that cannot be read here; unpack the zip, then open the files inside',
  'too-many-members': 'it is a zip with more than the limit of {} files',
  inflates: 'it unpacks to far more than a health record does, or past the limit of {} MB',
  'no-records':
    'it is a zip with no FHIR record or C-CDA document inside; ask your portal for your health summary as XML (C-CDA) or FHIR',
  'apple-part': 'it is the fitness part of an Apple Health export; open the whole zip instead',
  'apple-empty':
    'it is an Apple Health export with no provider’s records of medicines or allergies; add your provider in the Health app, then export again',
  'cannot-open': 'it cannot be opened: {}',
};

/** `{}` stands for the remark's detail. */
export const remarks: Readonly<Record<FileRemark['cause'], string>> = {
  'medication-narrative':
    'This document gives medicines as text only, so they are not in the lists. It says: {}',
  'allergy-narrative': 'This document gives allergies as text only. It says: {}',
  'unmatched-rows':
    'These lines of the document could not be matched to a medicine in the lists. Please check them: {}',
  unlisted: 'This file holds more about medicines than is listed here: {}',
  'loose-medications':
    'This file and others name medicines without saying whether you take them, so they are not in the lists: {}',
  'unread-documents':
    'These documents are attached or referred to, but could not be read. Look for medicines there: {}',
  'no-list': 'This document has no list of medicines. That does not mean that there are none.',
  'earlier-visit':
    'This document is about a visit on {}. Its medicines may have changed since then.',
  'only-pdf':
    'No medicines were found in this zip, but its PDF files could not be read. Look for them there: {}',
  'birth-date':
    'The date of birth in this file cannot be read. Check whose record it is. It says: {}',
};
