import { version } from '../../../package.json';
import { loadCatalogue } from '../../languages/index.ts';
import { limitSections } from './limits.ts';
import { markdownOf } from './markdown.ts';
import { substanceSections } from './substances.ts';
import { warningSections } from './warnings.ts';

const PREFACE = `# The clinical rules of Medlist ${version}

A language model wrote these tables, and **no clinician has checked them**. A basis says what kind of statement a rule rests
on. It is not a quotation, and labels differ between countries. What is not listed here is not checked.

A name in a rule is a substance, a class or a group. The classes and groups are listed with their members.`;

export async function rulesDocument(): Promise<string> {
  const { harms } = (await loadCatalogue('en')).findings;
  const sections = [...warningSections(harms), ...limitSections(), ...substanceSections()];
  const contents = sections.map(({ title, rows }) => `- ${title} (${rows.length})`).join('\n');
  return [PREFACE, contents, ...sections.map(markdownOf)].join('\n\n');
}
