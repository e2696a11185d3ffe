import { LARGEST_PAGE_SIZE, type Page, type PageRequest } from '../lists/page.ts';

/** A whole list, a page at a time, for a download that must agree with it. */
export async function* allPages<Row>(list: (request: PageRequest) => Page<Row>): AsyncGenerator<Row[]> {
  let after: string | undefined;
  do {
    const { edges, hasNextPage } = await list({ first: LARGEST_PAGE_SIZE, after }).slice();
    yield edges.map(({ node }) => node);
    after = hasNextPage ? edges.at(-1)?.cursor : undefined;
  } while (after);
}
