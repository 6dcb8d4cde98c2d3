import { test } from 'uvu';
import { testTypeSamples } from './support/type-samples.js';

testTypeSamples(test, 'typescript-5');

test.run();
