import { graphql, type ResultOf } from '../api/graphql.ts';

export type Kind = 'shipments' | 'vehicles';

export const NOUNS: Record<Kind, string> = { shipments: 'shipment', vehicles: 'vehicle' };
export const API_KINDS = { shipments: 'SHIPMENTS', vehicles: 'VEHICLES' } as const;

export const PAGE_SIZE = 25;

export const CHOICES = graphql(`
  query ImportChoices($teamId: ID!, $kind: ImportKind!) {
    importChoices(kind: $kind) {
      maxFileBytes
      maxRows
      encodings { value label }
      fields { value label hasBasis units { value label } }
    }
    node(id: $teamId) {
      __typename
      ... on Team { batches(first: 1000) { nodes { id name createdAt } } }
    }
  }
`);

export const PREVIEW = graphql(`
  mutation PreviewImport(
    $input: ImportPreviewInput!, $first: Int!, $badRowOffset: Int!, $rowOffset: Int!, $outcome: ImportOutcome
  ) {
    result: importPreview(input: $input) {
      report {
        format sheet sheets encoding headerRow fingerprint
        columns { letter heading samples field note unit unitAssumed basis basisReason decimalMark dateOrder }
        remembered { message applied serious }
        questions { key letters message answers { label correction } }
        errors { row column message serious }
        warningCount
        warnings(first: 200) { row column message serious }
        badRowCount
        badRows(first: $first, offset: $badRowOffset) { row cells { letter text } faults { letter message } }
        skippedRowCount
        skippedByChoice: skippedRowCount(reason: "corrected")
        fixedRows(first: 1000) { row key values }
        skippedRows(first: 200) { row reason text agrees }
        totals { pieces weightKg volumeM3 loadingMetres }
        batchTotals { shipments weightKg volumeM3 }
        newCount changedCount unchangedCount lockedCount missingCount
        changedFields { field count }
        rows(first: $first, offset: $rowOffset, outcome: $outcome) {
          row key outcome lock values changes { field before after }
        }
        batch { id name }
        sameFileBatch { id name createdAt }
        importable(skipBadRows: true)
      }
      userErrors { code field message }
    }
  }
`);

export const CONFIRM = graphql(`
  mutation ConfirmImport($input: ImportConfirmInput!) {
    result: importConfirm(input: $input) {
      report {
        newCount changedCount unchangedCount lockedCount missingCount badRowCount
        skippedByChoice: skippedRowCount(reason: "corrected")
        totals { weightKg volumeM3 }
        batch { id name }
      }
      userErrors { code field message }
    }
  }
`);

export type Choices = ResultOf<typeof CHOICES>['importChoices'];
export type Report = NonNullable<ResultOf<typeof PREVIEW>['result']['report']>;
export type Column = Report['columns'][number];
export type Imported = NonNullable<ResultOf<typeof CONFIRM>['result']['report']>;

export interface EarlierBatch {
  id: string;
  name: string;
  createdAt: string;
}

export const soundRows = (report: Report): number =>
  report.newCount + report.changedCount + report.unchangedCount + report.lockedCount;

export const columnName = ({ letter, heading }: Column): string => heading || `Column ${letter}`;

export const labelsOf = (choices: { value: string; label: string }[]): Record<string, string> =>
  Object.fromEntries(choices.map(({ value, label }) => [value, label]));
