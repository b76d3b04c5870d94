import { mount } from 'svelte';
import { Visit, words } from '../state/index.ts';
import App from './App.svelte';
import { rehearse } from './rehearse.ts';

export async function start(target: HTMLElement): Promise<void> {
  const visit = new Visit();
  void visit.load();
  await words.start();
  target.replaceChildren();
  mount(App, { target, props: { visit } });
  await rehearse(visit);
}
