#!/usr/bin/env node
// npm links only a bin that exists, and in a checkout it installs before anything is built.
require('../dist/alces-build.cjs');
