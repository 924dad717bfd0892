#!/usr/bin/env node
// The command of an install from git, where the root of the repository is the package.
require('@quipt/cli/main');
