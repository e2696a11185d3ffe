export { ImportPage as default } from '../../../import/import-page.tsx';

export const metadata = { title: 'Import' };
