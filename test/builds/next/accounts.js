/** Stands in for a database: the test's own server sees the answers, and gives any errors. */
export async function createAccount({ photo, ...answers }) {
  const response = await fetch(process.env.ACCOUNTS_URL, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...answers, photo: photo && `${photo.name}: ${await photo.text()}` }),
  });
  return response.json();
}
