import { describedEnum } from '../../graphql/builder.ts';

export const Goal = describedEnum('Goal', 'What a run optimises.', {
  FILL: 'Fill a given fleet as well as possible.',
  COST: 'Load everything at least cost, or on the fewest units where vehicles have no cost.',
});

export const OBJECTIVE = 'For FILL, the share of the offered fleet that is filled, from 0 to 1. For COST, the cost.';
export const BOUND = 'An objective that no plan can beat, among those that do as well on priorities and a short fleet.';
