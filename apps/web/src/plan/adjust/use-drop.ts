import { type DragEvent, type HTMLAttributes, useState } from 'react';
import type { Lot, Place } from './draft.ts';
import type { Editing } from './use-editing.ts';

// The browser's own dragging costs nothing for each shipment, where a library's hooks would be run for thousands.
const LOT = 'application/x-loadwright-lot';

export function startDrag({ dataTransfer }: DragEvent, lot: Lot): void {
  dataTransfer.setData(LOT, JSON.stringify(lot));
  dataTransfer.effectAllowed = 'move';
}

/** Makes an element take the shipments that are dropped on it. */
export function useDrop(place: Place, editing: Editing): [hovered: boolean, handlers: HTMLAttributes<HTMLElement>] {
  const [hovered, setHovered] = useState(false);
  function accept(event: DragEvent): void {
    if (!event.dataTransfer.types.includes(LOT)) return;
    event.preventDefault();
    setHovered(true);
  }
  return [
    hovered,
    {
      onDragEnter: accept,
      onDragOver: accept,
      onDragLeave: ({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget as Node) || setHovered(false),
      onDrop(event) {
        event.preventDefault();
        setHovered(false);
        editing.move(JSON.parse(event.dataTransfer.getData(LOT)), place);
      },
    },
  ];
}
