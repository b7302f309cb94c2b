import { keepsTheContract } from './contract.js';
import { isTheRecipe } from './recipe-doc.js';
import { startBackend } from './support/backend.js';

const express = await startBackend('express', () => ({
  command: process.execPath,
  args: ['server.js'],
  env: { NODE_ENV: 'production' },
}));

keepsTheContract(express);
isTheRecipe(express, 'Express', ['views/order.ejs', 'orders.js']);
