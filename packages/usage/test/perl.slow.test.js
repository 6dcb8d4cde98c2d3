import { test } from 'uvu';
import { run } from '../../../test/support/index.js';
import { assertAgrees, inPerl } from './perl/cases.js';

const canRecord = run('sh', ['-c', 'perl -MJSON -MGetopt::Long::Descriptive -e "use v5.36"']).code === 0;
(canRecord ? test : test.skip)('agrees with Perl on another seed (needs Getopt::Long::Descriptive and JSON)', () => {
  assertAgrees(run('perl', [inPerl('record-describe-options.pl'), '2', '1500']).stdout, 1500);
});

test.run();
