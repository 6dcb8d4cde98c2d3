#!/usr/bin/env node
import { Todo } from './app.js';

await Todo.main();
