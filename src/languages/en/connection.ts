/** Signing in, and the end of a connection. */
export const connection = {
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
    unreachable: {
      title: 'We could not get your medicines',
      text: 'Check your internet connection and try again.',
    },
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
      'too-many-launches': {
        title: 'Too many sign-ins just now',
        text: 'Please wait a minute, then try again.',
      },
      misconfigured: {
        title: 'Medlist has a problem',
        text: 'This is not your fault. Please try later, or tell the people who gave you this link.',
      },
    },
  },
};

export type ConnectionWords = typeof connection;
