/** The tables of rules, with each group written out as its members. */
import { lookUp } from '../../model/index.ts';
import type { HarmRow, InteractionData, RuleData } from './rule-data.ts';

export interface Rules extends RuleData {
  readonly interactions: readonly HarmRow[];
}

export function rulesOf(data: RuleData, { groups, rules }: InteractionData): Rules {
  const membersOf = (names: readonly string[]): string[] =>
    names.flatMap((name) => lookUp(groups, name) ?? name);
  const interactions = rules.map((rule) => ({
    ...rule,
    one: membersOf(rule.one),
    other: membersOf(rule.other ?? rule.one),
    except: membersOf(rule.except ?? []),
    anyWay: membersOf(rule.anyWay ?? []),
  }));
  return { ...data, interactions };
}
