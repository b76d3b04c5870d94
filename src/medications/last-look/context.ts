import type { Day, Subjects } from '../model/index.ts';
import type { Makeups } from '../substances/index.ts';
import type { Limits } from './limits.ts';

export interface Context {
  readonly today: Day;
  readonly limits: Limits;
  readonly makeups: Makeups;
}

/** The parts of a finding that name a substance. */
export function aboutSubstance(
  key: string,
  { makeups: { table } }: Context,
): { facts: string[]; about: Pick<Subjects, 'substance'> } {
  return { facts: [key], about: { substance: (language) => table.substanceName(key, language) } };
}
