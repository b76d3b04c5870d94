/** The views beside the lists. */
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

  today: {
    title: 'Today',
    otherDay: 'Another day',
    previous: 'Day before',
    next: 'Day after',
    pick: 'Choose a day',
    back: 'Back to today',
    future:
      'This is not today. It shows what your record plans for that day, and plans can change.',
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
    csv: {
      title: 'Spreadsheet',
      text: 'Your lists as a table, for Excel or Numbers.',
      button: 'Download CSV',
    },
    bundle: {
      title: 'Original records',
      text: 'For another health app, or to open in Medlist later.',
      button: 'Download FHIR Bundle',
    },
    fileName: 'medicines',
    /** What Excel expects between cells where this language is spoken. */
    separator: ',',
    columns: {
      list: 'List',
      written: 'Directions on record',
      notes: 'Notes',
      patient: 'Patient',
      date: 'Date',
    },
    notice: 'Notice',
  },
};

export type ViewsWords = typeof views;
