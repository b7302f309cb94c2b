import { csrfSync } from 'csrf-sync';
import { Router } from 'express';
import { body, matchedData, validationResult } from 'express-validator';
import multer from 'multer';
import { findOrder, saveOrder } from './store.js';

const csrf = csrfSync({ getTokenFromRequest: (request) => request.body?._csrf });
const upload = multer({ limits: { fileSize: 1_000_000 } }).single('upload');

// A removed row posts only its id, so its other fields aren't checked.
const isKept = (_, { req, pathValues: [index] }) => !req.body.items[index]._destroy;

const rules = [
  body('name', 'Enter at least 3 characters.').isString().isLength({ min: 3 }),
  body('price', 'Enter a price.').isFloat(),
  body('tags').toArray(),
  body('gift').toBoolean(),
  body('items', 'Add an item.').isArray({ min: 1 }),
  body(['items.*.id', 'items.*._destroy']).optional({ values: 'falsy' }).isInt(),
  body('items.*.sku', 'Enter an article.').if(isKept).notEmpty(),
  body('items.*.qty', 'Enter at most 10.').if(isKept).isFloat({ max: 10 }),
];

function draw(request, response, order, errors = []) {
  response.render('page', { order, errors, key: request.path, token: csrf.generateToken(request) });
}

export const orders = Router();

orders
  .route(['/orders/new', '/orders/:id/edit'])
  .get((request, response, next) => {
    const order = request.params.id ? findOrder(request.params.id) : {};
    return order ? draw(request, response, order) : next();
  })
  // The token is in the multipart body, so multer has to come before its check.
  .post(upload, rules, (request, response) => {
    const wantsJson = request.accepts('html', 'json') === 'json';
    const errors = validationResult(request).array();
    if (!csrf.isRequestValid(request)) {
      if (wantsJson) return response.status(419).end();
      errors.push({ msg: 'Your session has expired. Send the form again.' });
    }
    if (errors.length) {
      response.status(422);
      return wantsJson ? response.json({ errors }) : draw(request, response, request.body, errors);
    }
    saveOrder(request.params.id, matchedData(request), request.file?.buffer);
    return wantsJson ? response.json({ redirect: '/thanks' }) : response.redirect(303, '/thanks');
  });
