/** The help page. */
export const help = {
  back: 'Back',
  listsTitle: 'What the lists mean',
  lists: {
    avoid: 'Your record says that you must not take these.',
    review:
      'Your records disagree or are unclear about these. Ask before you start, stop or change one.',
    active: 'Your record says that you take these now.',
    paused: 'These are paused, not stopped. Ask when to take them again.',
    planned: 'These start later, or have only been suggested.',
    historical: 'These are finished or were stopped. They are here so that you can look them up.',
  },
  checks: {
    title: 'What Medlist checks',
    paragraphs: [
      'Medlist looks for the same substance twice, for a medicine that matches an allergy or a “do not take”, for a short list of medicines that should not be taken together, for directions that disagree, and for amounts that look like a slip. Where it is in doubt it shows no dose. That never means that you should stop: ask your pharmacist or care team.',
      'An AI model wrote its rules, and no clinician has checked them. Medlist knows only the most serious interactions, and your list says if that check is turned off. It does not check if a dose is right for you, and it does not know every name. No warning does not mean safe.',
    ],
  },
  data: {
    title: 'Where your data goes',
    paragraphs: [
      'You sign in with your provider, so Medlist never sees your password. Your records pass through Medlist’s server on their way to this page, and are not kept there. The server keeps only the sign-in, locked, until you sign out or it runs out.',
      'A file that you open stays on your device. Medlist has no tracking, and your browser keeps none of your records.',
    ],
  },
  download: {
    title: 'How to download your record',
    steps: [
      'Sign in to your provider’s patient portal.',
      'Look for “Download my record”, “Health summary” or “Visit records”.',
      'Choose the XML, C-CDA or zip download. Medlist cannot read a PDF. If you are offered a password for the file, leave it off.',
      'On Medlist’s start page, choose that file. You do not need to unpack it.',
    ],
    apple:
      'On an iPhone with health records in the Health app, tap your picture, then “Export All Health Data”, and save the zip to Files.',
  },
};

export type HelpWords = typeof help;
