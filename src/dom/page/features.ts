// Where optional abilities plug in. Nothing below `features/` imports one: it looks for it here.

/** Each file that offers a place to plug in adds it to this. */
export interface Features {
  [name: string]: object | undefined;
}

/** The features that the page has loaded, by name. */
export const features: Features = {};

/** Are told when something arrives that may change any form: a feature, or an element's definition. */
export const arrivalListeners = new Set<() => void>();

let arrivals = 0;

export const countArrivals = (): number => arrivals;

export function noteArrival(): void {
  arrivals++;
  for (const listener of arrivalListeners) listener();
}

/** Registers a feature, before or after the elements. Forms on the page take it up at once. */
export function defineFeature<Name extends string>(name: Name, feature: Features[Name]): void {
  features[name] = feature;
  noteArrival();
}
