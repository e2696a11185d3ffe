export { ShipmentsPage as default } from '../../../shipments/shipments-page.tsx';

export const metadata = { title: 'Shipments' };
