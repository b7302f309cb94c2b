import Link from 'next/link';

export default function Welcome() {
  return (
    <p>
      Welcome aboard. <Link href="/signup">Join again</Link>
    </p>
  );
}
