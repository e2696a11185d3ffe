import { schema as declared } from '../schema/index.ts';
import { metered } from './limits/cost-meter.ts';

export const schema = metered(declared);
