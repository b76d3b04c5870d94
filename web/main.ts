/** Small on purpose: the records are asked for before the rest of the script has arrived. */
import { takeHeadStart } from './connection/index.ts';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/print.css';

type Formats = (new () => object)[];

const target = document.getElementById('app') as HTMLElement;

takeHeadStart();
import('./app/index.ts')
  .then(({ start }) => start(target))
  .catch((error) => {
    reportError(error);
    document.getElementById('unloaded')?.removeAttribute('hidden');
    target.firstElementChild?.setAttribute('aria-busy', 'false');
  });

// The first of each loads the browser's locale data, which is slow. That fits between the requests and the app's arrival.
setTimeout(() => {
  for (const Format of [Intl.Collator, Intl.DateTimeFormat, Intl.NumberFormat] as Formats)
    new Format();
});
