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
    'Have you downloaded your record from a patient portal or Apple Health? Open the zip, XML or JSON file as it is.',
  howTo: 'How to get the file',
  addLead: 'Medlist will put both in one list, and check them against each other.',
  backToList: 'Back to your list',
  filesWillClose: (names: string) =>
    `Signing in with a provider closes your open files (${names}), as Medlist stores nothing. Add them again afterwards.`,
  tooMany: (most: number) => `A list can have up to ${most} providers. Remove one to add another.`,
  confirm: {
    title: 'Is this the same person?',
    lead: 'Join these records only if both are about the same person. Twins and relatives can share a name or a birthday.',
    noBirthDate: 'No date of birth in this record',
    yes: 'Yes, put them in one list',
    no: 'No, do not add it',
  },
  choose: 'Choose a file',
  drop: 'or drop it on this page',
  local: 'The file stays on your device. Nothing is uploaded.',
  unread: (name: string) => `${name} could not be opened.`,
  notInFrame: 'To open a file, give Medlist its own tab.',
  whose: 'Whose medicines do you want to see?',
  several: 'There are records of more than one person here.',
  name: 'Name',
};

export type StartWords = typeof start;
