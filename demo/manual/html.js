// What the manual's pages and their live examples share.
import { escape } from '../escape.js';

/** Every URL is relative, so that the site can be served under any path. */
export const rootFrom = (sitePath) => '../'.repeat(sitePath.split('/').length - 1);

export const wholePage = ({ title, root, head, body }) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="icon" href="${root}icon.svg">
${head}
</head>
<body>
${body}
</body>
</html>
`;
