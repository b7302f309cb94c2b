// Starts the recipe of docs/frameworks.md that the address names.
import type { Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import Booking from './booking';
import Signup from './signup';
import SignupByChoice from './signup-by-choice';

const RECIPES: Record<string, [string, Type<unknown>]> = {
  '?booking': ['app-booking', Booking],
  '?signup': ['app-signup', Signup],
  '?choice': ['app-signup', SignupByChoice],
};

const [tag, component] = RECIPES[location.search];
document.querySelector('#app')!.append(document.createElement(tag));
const app = await bootstrapApplication(component);
Object.assign(window, { component: app.components[0].instance });
