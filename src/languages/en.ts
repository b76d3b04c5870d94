import type { Catalogue } from './catalogue.ts';
import { dosage } from './en/dosage.ts';
import { lists } from './en/lists.ts';
import { page } from './en/page.ts';

const catalogue: Catalogue = { language: 'en', locale: 'en-GB', lists, dosage, page };

export default catalogue;

/** The page's words that the first list does not need. They are downloaded with the first view that does. */
export const views = {
  toStart: 'Go to the start page',
  found: (count: number) => (count ? `${count} found` : 'Nothing found'),
  search: 'Search by name or reason',

  details: {
    history: 'History',
    request: 'Prescription',
    prohibition: 'Instruction not to take',
    statement: 'Report',
    noDate: 'No date',
    learnMore: 'Learn more at MedlinePlus (in English, opens a new tab)',
  },

  session: {
    ending: (time: string) => `To protect your privacy, you will be signed out at ${time}.`,
    stay: 'Stay signed in',
    last: 'This cannot be extended. Print or save your list now if you need it.',
    failed: 'That did not work. Check your internet connection and try again.',
    expired: {
      title: 'This connection has ended',
      text: 'To see your medicines, sign in again or open Medlist from your patient portal.',
    },
    'signed-out': { title: 'You are signed out', text: 'Medlist has kept none of your records.' },
    unreachable: { title: 'We could not get your medicines', text: 'Check your internet connection and try again.' },
  },

  launch: {
    newTab: 'Open in a new tab',
    help: 'Help from your provider',
    problems: {
      'unknown-provider': {
        title: 'We do not know this provider',
        text: 'This copy of Medlist is not set up for the provider in your link. Look for yours on the start page.',
      },
      'provider-unreachable': {
        title: 'Your provider is not answering',
        text: 'Their system may be busy or down. Please try again in a few minutes.',
      },
      'access-denied': {
        title: 'Medlist was not given access',
        text: 'Medlist can only show your medicines if you and your provider allow it. Nothing was shared.',
      },
      'sign-in-failed': {
        title: 'Signing in did not work',
        text: 'Your provider did not accept the sign-in. Please try again. If it keeps happening, tell your provider.',
      },
      'launch-expired': {
        title: 'This sign-in has run out',
        text: 'It took too long, was used before, or began in another browser. Please start again.',
      },
      'needs-new-tab': {
        title: 'Medlist needs its own tab',
        text: 'You cannot sign in from inside this page. Open Medlist in a new tab to go on.',
      },
      'no-patient': {
        title: 'No patient was chosen',
        text: 'Your provider did not say whose medicines to show. Start again and choose a person.',
      },
      'too-many-launches': { title: 'Too many sign-ins just now', text: 'Please wait a minute, then try again.' },
      misconfigured: {
        title: 'Medlist has a problem',
        text: 'This is not your fault. Please try later, or tell the people who gave you this link.',
      },
    },
  },

  start: {
    title: 'Your medicines in one clear list',
    lead: 'See what to take, when and why, straight from your health record.',
    find: 'Find your provider',
    search: 'Name or town',
    noProviders: 'No providers are set up here yet. You can still open a file.',
    providersFailed: 'The list of providers did not load.',
    privacy: 'You sign in with your provider. Medlist never sees your password and keeps none of your records.',
    file: 'Open a file',
    fileHelp: 'Have you downloaded your record from a patient portal? Medlist reads FHIR files (JSON, NDJSON or XML).',
    choose: 'Choose a file',
    drop: 'or drop it on this page',
    local: 'The file stays on your device. Nothing is uploaded.',
    unread: (name: string) => `${name} could not be opened.`,
    whose: 'Whose medicines do you want to see?',
    several: 'There are records of more than one person here.',
    name: 'Name',
    otherPerson: 'Choose another person',
    close: 'Close file',
  },

  today: {
    title: 'Today',
    otherDay: 'Another day',
    previous: 'Day before',
    next: 'Day after',
    pick: 'Choose a day',
    back: 'Back to today',
    future: 'This is not today. It shows what your record plans for that day, and plans can change.',
    past: 'This is not today. It is worked out from your record as it is now, and does not show what you took.',
    note: 'Medlist works out these times from your record. If your label says something else, ask your pharmacist.',
    none: 'No current medicines are on record for this day.',
    groups: {
      'no-set-time': 'No set time',
      'as-needed': 'Only when needed',
      ask: 'Ask your care team',
      'not-today': 'Not today',
    },
    notThatDay: 'Not on this day',
    full: 'Full directions',
    otherDays: 'On other days',
    noAmount: 'See directions',
  },

  timeline: {
    lead: 'When each medicine started and stopped, as far as your record says.',
    range: 'Time shown',
    ranges: { months: '6 months', years: '2 years', all: 'All' },
    periods: 'Dates and directions',
    known: 'Dates on record',
    unknown: 'Start or end unknown',
    steps: 'Later steps start on',
    change: 'Directions changed',
    from: (date: string) => `From ${date}`,
    recorded: (date: string) => `Recorded ${date}, start unknown`,
    noStart: 'Start unknown',
    until: (date: string) => `until ${date}`,
    open: 'no end date set',
    noEnd: 'end unknown',
    all: (count: number) => `All periods (${count})`,
    outside: (count: number) => `Medicines outside this time: ${count}`,
  },

  sheet: {
    title: 'Medication plan',
    lead: 'A sheet to keep at home or to hand to a doctor or pharmacist.',
    print: 'Print or save as PDF',
    withDetails: 'Add details, such as the prescriber and notes',
    medicine: 'Medicine',
    notes: 'Directions and notes',
    daily: 'every day',
    other: 'on certain days, changing, or at no set time',
    ask: 'ask your care team',
    asNeeded: 'only when needed',
    preview: 'Preview',
    cut: 'The preview of a list this long may be cut short. The printed sheet has every line.',
    ours: '* Worded by Medlist from the record’s data',
    noPast: 'Past medicines are not on this sheet.',
  },

  download: {
    title: 'Save a copy',
    lead: 'These files hold private health details. Keep them somewhere safe.',
    csv: { title: 'Spreadsheet', text: 'Your lists as a table, for Excel or Numbers.', button: 'Download CSV' },
    bundle: {
      title: 'Original records',
      text: 'For another health app, or to open in Medlist later.',
      button: 'Download FHIR Bundle',
    },
    fileName: 'medicines',
    /** What Excel expects between cells where this language is spoken. */
    separator: ',',
    columns: { list: 'List', written: 'Directions on record', notes: 'Notes', patient: 'Patient', date: 'Date' },
    notice: 'Notice',
  },
};

export type ViewsCatalogue = typeof views;
