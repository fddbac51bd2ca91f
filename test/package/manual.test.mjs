// The examples of README.md and docs/. Those for a framework are compiled in test/consumers.
import { examples } from './support/examples.mjs';
import { quickProject } from './support/project.mjs';
import { testExamples } from './support/test-examples.mjs';

await testExamples(examples, quickProject());
