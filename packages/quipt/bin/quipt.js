#!/usr/bin/env node
require('@quipt/cli').run();
