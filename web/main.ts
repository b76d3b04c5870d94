import { App } from './app/index.ts';
import { loadSubstances, Visit, words } from './state/index.ts';
import { mount } from 'svelte';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/print.css';

const target = document.getElementById('app') as HTMLElement;
const visit = new Visit();

// The records, the words and the substance table travel at the same time.
void visit.load();
Promise.all([words.start(), loadSubstances()]).then(
  () => {
    target.replaceChildren();
    mount(App, { target, props: { visit } });
  },
  (error) => {
    reportError(error);
    document.getElementById('unloaded')?.removeAttribute('hidden');
    target.firstElementChild?.setAttribute('aria-busy', 'false');
  },
);
