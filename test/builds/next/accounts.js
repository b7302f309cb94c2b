/** Stands in for a database: the test's own server sees the answers, and gives any errors. */
export async function createAccount(body) {
  const response = await fetch(process.env.ACCOUNTS_URL, { method: 'POST', body });
  return response.json();
}
