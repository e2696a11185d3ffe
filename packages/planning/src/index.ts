export type {
  AuditEvent,
  Comment,
  Database,
  IncompatibleCategories,
  LeftLine,
  LoadLine,
  Notification,
  PlanPin,
  Review,
} from '@loadwright/db';
export { requireRole } from './access/act.ts';
export * from './access/find-records.ts';
export { Refusal, type RefusalCode, refuse, type UserError } from './access/refusal.ts';
export type { Session } from './access/session.ts';
export { cappedRole, includesRole, roleIn } from './access/session.ts';
export * from './accounts/admit-sign-up.ts';
export * from './accounts/check-profile.ts';
export * from './accounts/ensure-secret.ts';
export * from './accounts/passwords.ts';
export * from './accounts/resume-sign-in.ts';
export { claimConflicts, claimConflictsOf } from './approvals/allocate.ts';
export * from './approvals/approval-policy.ts';
export * from './approvals/approve-version.ts';
export * from './approvals/dispatch-version.ts';
export * from './approvals/read-dispatch.ts';
export { rejectVersion } from './approvals/reject-version.ts';
export * from './approvals/revoke-version.ts';
export * from './approvals/submit-version.ts';
export { withdrawVersion } from './approvals/withdraw-version.ts';
export * from './attempts/tally.ts';
export { type AuditFilter, readableEvents } from './audit/event-filter.ts';
export * from './audit/read-events.ts';
export * from './categories/dangerous-goods.ts';
export * from './comments/create-comment.ts';
export * from './compare/compare-versions.ts';
export type { InputDifference } from './compare/input-differences.ts';
export { createDemo, type Demo, type DemoOptions } from './demo/create-demo.ts';
export { createOperatorDemo } from './demo/create-operator-demo.ts';
export { deleteDemo } from './demo/delete-demo.ts';
export * from './exports/export-shipments.ts';
export * from './exports/export-vehicles.ts';
export * from './exports/export-version.ts';
export * from './fleet/archive-vehicle.ts';
export * from './fleet/bulk-archive-vehicles.ts';
export * from './fleet/bulk-restore-vehicles.ts';
export * from './fleet/count-overrides.ts';
export { createVehicle } from './fleet/create-vehicle.ts';
export * from './fleet/read-fleet.ts';
export * from './fleet/update-vehicle.ts';
export * from './history/all-pages.ts';
export * from './history/audit-log.ts';
export * from './history/carried-loads.ts';
export * from './history/extent.ts';
export type { Figures } from './history/figures.ts';
export * from './history/history.ts';
export * from './history/left-behind.ts';
export * from './history/period-before.ts';
export * from './history/scatter.ts';
export * from './history/utilisation.ts';
export { listUpcomingPlans } from './home/upcoming-plans.ts';
export {
  IDEMPOTENCY_KEY_HOURS,
  idempotently,
  type KeyedRequest,
  LONGEST_IDEMPOTENCY_KEY,
} from './idempotency/idempotently.ts';
export * from './idempotency/recall-records.ts';
export { importLayoutsOf, type Layout, usesUsUnits } from './imports/import-layouts.ts';
export * from './imports/import-shipments.ts';
export * from './imports/import-vehicles.ts';
export type {
  FieldChange,
  ImportedList,
  ImportedRow,
  ListReview,
  ReviewedRow,
  RowFault,
  RowOutcome,
} from './imports/imported-list.ts';
export { previewShipments, type ShipmentsReview } from './imports/review-shipments.ts';
export { shipmentsOfBatch } from './imports/shipments-of-batch.ts';
export * from './inbox/mark-inbox-read.ts';
export * from './inbox/read-inbox.ts';
export { inChunks } from './lists/in-chunks.ts';
export { DEFAULT_PAGE_SIZE, type Direction, LARGEST_PAGE_SIZE, type Page, type PageRequest } from './lists/page.ts';
export { type BulkOutcome, MOST_SELECTED } from './lists/selection.ts';
export * from './live/announcements.ts';
export * from './live/watch.ts';
export * from './monitoring/queue-figures.ts';
export * from './plans/create-plan.ts';
export type { PlanFleetEntry } from './plans/plan-fleet.ts';
export * from './plans/read-plans.ts';
export { type Suggestion, suggestionsFor } from './plans/ready-shipments.ts';
export * from './plans/update-plan.ts';
export { updatePlanPins } from './plans/update-plan-pins.ts';
export * from './runs/claim-next-run.ts';
export { type Claim, type ProgressPoint, reportProgress } from './runs/claim-run.ts';
export * from './runs/finish-run.ts';
export { idsByRecord } from './runs/frozen-problem.ts';
export { MOST_QUEUED_RUNS, onRunQueued } from './runs/queue.ts';
export { type Alternative, type RunSettings, settingsOf } from './runs/queue-run.ts';
export * from './runs/recover-runs.ts';
export * from './runs/run-task.ts';
export * from './runs/solve-task.ts';
export { startAlternatives } from './runs/start-alternatives.ts';
export { LONGEST_RUN_SECONDS, startRun } from './runs/start-run.ts';
export * from './runs/stop-run.ts';
export * from './shipments/bulk-cancel-shipments.ts';
export * from './shipments/bulk-reopen-shipments.ts';
export * from './shipments/bulk-update-shipments.ts';
export * from './shipments/cancel-shipments.ts';
export { type CreatedShipments, createShipments, type NewShipments } from './shipments/create-shipments.ts';
export * from './shipments/load-paper-example.ts';
export * from './shipments/read-shipments.ts';
export * from './shipments/shipment-values.ts';
export * from './shipments/update-shipment.ts';
export * from './teams/accept-invitation.ts';
export * from './teams/change-role.ts';
export * from './teams/create-invitation.ts';
export * from './teams/create-team.ts';
export { findInvitation, INVITATION_DAYS, invitationState } from './teams/invitations.ts';
export * from './teams/read-teams.ts';
export * from './teams/remove-member.ts';
export * from './teams/revoke-invitation.ts';
export { clockOf, startOfDay, todayIn } from './teams/time-zone.ts';
export * from './teams/update-incompatible-categories.ts';
export * from './teams/update-team.ts';
export { API_TOKEN_PREFIX, apiTokenState, findTokenNames, listApiTokens } from './tokens/api-tokens.ts';
export * from './tokens/create-api-token.ts';
export { revokeApiToken } from './tokens/revoke-api-token.ts';
export * from './tokens/token-session.ts';
export * from './upkeep/delete-expired.ts';
export * from './versions/edit-version.ts';
export { problemForEditing } from './versions/problem-for-editing.ts';
export * from './versions/read-versions.ts';
export * from './versions/restore-version.ts';
export { type Change, changesSince } from './versions/staleness.ts';
export * from './versions/version-today.ts';
