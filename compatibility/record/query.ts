const CARGO = 'reference description customer destination pieces weightKg volumeM3 loadingMetres';
const USE = 'label loadCount weightKg volumeM3 weightUtilisation volumeUtilisation';
const DAYS = 'from: "2027-01-01", to: "2027-01-31"';

/** All that a later release must answer alike. Nothing here may depend on the day that it is asked. */
export const QUERY = `{ teams {
  name demo currency timeZone unitSystem requiredApprovals incompatibleCategories { first second }
  members { role user { name email } } apiTokens { name role }
  shipments { nodes { ${CARGO} state allocatedPieces dueDate categories metadata conflictsWith { reference } batch { name } } }
  vehicles { nodes { name cost volumeFactor count features countOverrides { date count } } }
  utilisationTotal(${DAYS}) { ${USE} } utilisation(${DAYS}, groupBy: VEHICLE) { ${USE} }
  historyExtent { from to customers destinations vehicles { name } }
  history(${DAYS}) {
    total { ${USE} cost costPerTonne } byCustomer: rows(groupBy: CUSTOMER) { ${USE} cost }
    loads { nodes { departureDate destinations weightKg planner { name } } }
    leftBehind(groupBy: REASON) { label count weightKg }
  }
  dispatched: shipments(filter: { states: [DISPATCHED] }) { totalCount totals { weightKg volumeM3 } }
  inbox { unreadCount notifications(first: 20) { nodes { action comment read actor { name } } } }
  auditEvents(first: 100) { nodes { action details createdAt actor { name } } }
  plans(first: 5) { nodes {
    name departureDate pins { unit shipment { reference } }
    runs(first: 5) { nodes { state goal algorithm seed failure { code } progress { objective } } }
    versions(first: 5) { nodes {
      number state origin note objective bound cost problem author { name } parent { number }
      loads { vehicleName unit weightKg bindingLimit lines { ${CARGO} } }
      unloaded { reference pieces reason message }
      reviews { decision comment reviewer { name } }
      comments { body author { name } load { unit } }
      dispatch { comment shortfalls { ${CARGO} } }
    } }
  } }
} }`.replace(/\s+/g, ' ');
