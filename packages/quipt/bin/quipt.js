#!/usr/bin/env node
require('@quipt/cli/main');
