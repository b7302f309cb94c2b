/** Stands in for a database. The tests read it at /accounts, which empties it. */
export const accounts = [];

export const createAccount = async (value) => accounts.push(value);
