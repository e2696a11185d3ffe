import './categories/dangerous-goods.ts';
import './fleet/count-overrides.ts';
import './fleet/vehicle-bulk-mutations.ts';
import './fleet/vehicle-presets.ts';
import './shipments/shipment-bulk-mutations.ts';
import './shipments/shipment-values.ts';
