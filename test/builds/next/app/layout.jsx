import { CONSOLE_TAP } from '../console-tap.js';

export const metadata = { title: 'Test', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <script dangerouslySetInnerHTML={{ __html: CONSOLE_TAP }} />
      </head>
      <body>
        <main>{children}</main>
        <footer style={{ height: '40em', background: 'silver' }}>Imprint</footer>
      </body>
    </html>
  );
}
