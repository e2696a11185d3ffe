import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '../ui/dialog.tsx';
import { ShipmentForm } from './shipment-form.tsx';

export function AddShipmentButton(): ReactNode {
  return (
    <DialogButton
      label={
        <>
          <Plus aria-hidden /> Add shipment
        </>
      }
      title="Add a shipment"
    >
      {(close) => <ShipmentForm close={close} />}
    </DialogButton>
  );
}
