import { mount } from 'svelte';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/print.css';
import { App } from './app/index.ts';
import { connectionIdIn } from './connection/index.ts';
import { Visit, words } from './state/index.ts';

const target = document.getElementById('app') as HTMLElement;
const id = connectionIdIn(location.pathname);
const visit = id ? new Visit(id) : undefined;

// The records and the words travel at the same time.
void visit?.load();
words.start().then(
  () => {
    target.replaceChildren();
    mount(App, { target, props: { visit } });
  },
  () => {
    document.getElementById('unloaded')?.removeAttribute('hidden');
    target.firstElementChild?.setAttribute('aria-busy', 'false');
  },
);
