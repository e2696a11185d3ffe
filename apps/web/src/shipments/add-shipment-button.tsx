import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useTeam, useToday } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { ShipmentForm } from './shipment-form.tsx';

const NAMED_BATCHES = graphql(`
  query NamedBatches($teamId: ID!, $batchName: String!) {
    node(id: $teamId) { __typename ... on Team { batches(search: $batchName) { nodes { id name } } } }
  }
`);

export function AddShipmentButton(): ReactNode {
  // One batch a day, so that a reference typed twice is noticed.
  const batchName = `Added by hand, ${useToday()}`;
  const { data } = useData(NAMED_BATCHES, { teamId: useTeam().id, batchName });
  const batchId = data && nodeOf(data, 'Team')?.batches.nodes.find(({ name }) => name === batchName)?.id;
  return (
    <DialogButton
      label={
        <>
          <Plus aria-hidden /> Add shipment
        </>
      }
      title="Add a shipment"
    >
      {(close) => <ShipmentForm batch={batchId ? { batchId } : { batchName }} close={close} />}
    </DialogButton>
  );
}
