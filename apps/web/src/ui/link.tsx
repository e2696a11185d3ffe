'use client';
// biome-ignore lint/style/noRestrictedImports: this is the one place
import NextLink from 'next/link';
import { type ComponentProps, type ReactNode, useState } from 'react';

/**
 * Fetches its page ahead only once someone points at it. Next would do so for every link in sight, which is some forty
 * requests on each page, and more for each row of a list.
 */
export function Link({ onPointerEnter, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  const [wanted, setWanted] = useState(false);
  return (
    <NextLink
      {...props}
      prefetch={wanted ? null : false}
      onPointerEnter={(event) => {
        setWanted(true);
        onPointerEnter?.(event);
      }}
    />
  );
}
