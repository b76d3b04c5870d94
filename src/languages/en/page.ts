/** The page’s frame and its lists. */
import { gaps } from './gaps.ts';

export const page = {
  language: 'Language',
  signOut: 'Sign out',
  tryAgain: 'Try again',
  wait: 'Loading…',
  partFailed: 'This part of the page did not load. Check your internet connection.',
  reload: 'Reload the page',
  showMore: (left: number) => `Show more (${left} left)`,
  labelled: (label: string, value: string) => `${label}: ${value}`,
  menu: 'Views',
  tabs: { list: 'List', today: 'Today', timeline: 'Timeline', sheet: 'Print', download: 'Save' },
  slots: {
    morning: 'Morning',
    noon: 'Noon',
    afternoon: 'Afternoon',
    evening: 'Evening',
    night: 'Night',
  },
  title: 'Your medicines',
  born: 'Born',
  source: 'Source',
  fetched: 'Fetched',
  noName: 'Name not available',
  loading: 'Getting your medicines…',
  loaded: 'Loading has finished.',
  progress: (count: number) => `Records so far: ${count}`,
  disclaimer:
    'This shows what is in your provider’s record. It is not medical advice. If something is wrong or missing, tell your doctor or pharmacist before you change what you take.',

  oursNote: '* Worded by Medlist from the record’s data.',
  help: 'Help',

  gaps,

  allergies: {
    title: 'Allergies and intolerances',
    'none-recorded': 'None recorded. This does not mean that you have none.',
    'none-known': 'Your record says: no known allergies.',
    'no-drug-known': 'Your record says: no known allergies to medicines.',
    unavailable: 'Not available here. Ask your care team.',
    notes: {
      severe: 'can be serious',
      unconfirmed: 'not confirmed',
      past: 'no longer active',
      'not-checked': 'not checked',
    },
  },

  sources: {
    add: 'Add a provider or file',
    remove: 'Remove',
    unnamed: 'One of your providers',
    missing: 'Not in this list',
    lost: {
      expired:
        'The connection has ended, so its medicines are missing here. Add the provider again.',
      unreachable: 'We could not get these records, so their medicines are missing here.',
    },
    different: (name: string) =>
      `${name} was not added: its records are for someone with another date of birth.`,
    thisList: 'This list',
    otherPerson: 'Choose another person',
    close: 'Close file',
  },

  changes: {
    title: 'What changed',
    past: { started: 'Started', stopped: 'Stopped', changed: 'Changed' },
    ahead: { started: 'Starts', stopped: 'Due to end', changed: 'Changes' },
    before: 'From',
    after: 'To',
  },

  list: {
    warnings: 'Has a warning below',
    empty: 'Nothing on record.',
    emptyChart: 'No medicines are on record here. If you take any, tell your care team.',
    old: {
      all: 'Nothing has been recorded about any of these medicines for over two years.',
      many: (count: number) =>
        `Nothing has been recorded about ${count} of these medicines for over two years.`,
      named: (names: string) => `Nothing has been recorded for over two years about: ${names}.`,
      advice: 'Tell your care team about any that you no longer take.',
    },
    emptyPartial: 'Nothing in the part that we could read.',
    past: 'These are not for now. They are here so that you can look them up.',
  },

  entry: {
    otherNames: 'Also listed as',
    for: 'For',
    reason: 'Reason',
    ours: 'Medlist’s wording',
    noDirections: 'No directions on record. Follow the label, or ask your pharmacist.',
    option: (number: number) => `Directions ${number}`,
    now: 'Now',
    changesOn: (date: string) => `From ${date} the dose changes. See Planned.`,
    more: 'Details',
    why: 'Why it is in this list',
    start: 'Start',
    end: 'End',
  },
};

export type PageWords = typeof page;
