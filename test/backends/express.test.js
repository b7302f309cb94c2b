import { keepsTheContract } from './contract.js';
import { isTheRecipe } from './recipe-doc.js';
import { judgesByTheHtml } from './signup-contract.js';
import { startBackend } from './support/backend.js';
import { nodeApp } from './support/node-app.js';

const express = await startBackend('express', nodeApp);

judgesByTheHtml(express);
keepsTheContract(express);
isTheRecipe(express, 'Express', ['signup.js', 'views/order.ejs', 'orders.js']);
