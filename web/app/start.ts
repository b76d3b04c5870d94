import { mount } from 'svelte';
import { loadSubstances, Visit, words } from '../state/index.ts';
import App from './App.svelte';

export async function start(target: HTMLElement): Promise<void> {
  const visit = new Visit();
  void visit.load();
  await Promise.all([words.start(), loadSubstances()]);
  target.replaceChildren();
  mount(App, { target, props: { visit } });
}
