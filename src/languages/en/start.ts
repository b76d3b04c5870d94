/** The start page. */
export const start = {
  title: 'Your medicines in one clear list',
  lead: 'See what to take, when and why, straight from your health record.',
  find: 'Find your provider',
  search: 'Name or town',
  includes: (term: string) => `Includes ${term}`,
  noProviders: 'No providers are set up here yet. You can still open a file.',
  providersFailed: 'The list of providers did not load.',
  privacy:
    'You sign in with your provider. Medlist never sees your password and keeps none of your records.',
  file: 'Open a file',
  fileHelp:
    'Have you downloaded your record from a patient portal? Medlist reads FHIR files (JSON, NDJSON or XML).',
  choose: 'Choose a file',
  drop: 'or drop it on this page',
  local: 'The file stays on your device. Nothing is uploaded.',
  unread: (name: string) => `${name} could not be opened.`,
  notInFrame: 'To open a file, give Medlist its own tab.',
  whose: 'Whose medicines do you want to see?',
  several: 'There are records of more than one person here.',
  name: 'Name',
  otherPerson: 'Choose another person',
  close: 'Close file',
};

export type StartWords = typeof start;
