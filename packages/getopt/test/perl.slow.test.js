import { test } from 'uvu';
import { run } from '../../../test/support/index.js';
import { assertAgrees, inPerl } from './perl/cases.js';

const canRecord = run('sh', ['-c', 'perl -MJSON -e "use v5.36"']).code === 0;
(canRecord ? test : test.skip)('agrees with Perl on another seed (needs Perl 5.36 and JSON)', () => {
  assertAgrees(run('perl', [inPerl('record-getopt-long.pl'), '2', '4000']).stdout, 4000);
});

test.run();
