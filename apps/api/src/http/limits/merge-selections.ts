import { type DocumentNode, type FieldNode, type FragmentDefinitionNode, Kind, type SelectionSetNode } from 'graphql';

export type Fragments = Map<string, FragmentDefinitionNode>;

export interface MergedSelection {
  /** The fields that share a key in the answer, and so run once. */
  fields: FieldNode[][];
  /** For each fragment that was met, its name. An inline one has none. */
  spreads: (string | undefined)[];
}

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  const fragments = definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/** One level of a query with its fragments spelt out, as execution sees it. The query need not be valid. */
export function mergeSelections(
  parents: readonly { selectionSet?: SelectionSetNode }[],
  fragments: Fragments,
  appliesTo: (typeName: string) => boolean = () => true,
): MergedSelection {
  const fields = new Map<string, FieldNode[]>();
  const spreads: MergedSelection['spreads'] = [];
  const spelt = new Set<object>();
  // It grows while it is read, so that a long chain of fragments needs no recursion.
  const pending = [...parents];
  for (const { selectionSet } of pending)
    for (const selection of selectionSet?.selections ?? []) {
      if (selection.kind === Kind.FIELD) {
        const key = (selection.alias ?? selection.name).value;
        if (!fields.get(key)?.push(selection)) fields.set(key, [selection]);
        continue;
      }
      const named = selection.kind === Kind.FRAGMENT_SPREAD;
      spreads.push(named ? selection.name.value : undefined);
      const fragment = named ? fragments.get(selection.name.value) : selection;
      if (!fragment || spelt.has(fragment)) continue;
      spelt.add(fragment);
      if (!fragment.typeCondition || appliesTo(fragment.typeCondition.name.value)) pending.push(fragment);
    }
  return { fields: [...fields.values()], spreads };
}
