import { testScenario } from './scenario.ts';
import { startWebKit } from './webkit.ts';

await testScenario(startWebKit);
