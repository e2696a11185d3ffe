import { measurePlan, type Plan, type Problem } from '@loadwright/solver';
import { counted, figure, percent } from '../terminal/figures.ts';

/** What the plan achieves, and how far from the best possible it can be. */
export function verdict(problem: Problem, plan: Plan): string {
  if (plan.status === 'infeasible') return `No plan is possible. ${plan.infeasibility?.message ?? ''}`.trimEnd();
  if (plan.objective === null)
    return plan.stopReason === 'stopped'
      ? 'No plan had been found when the search was stopped.'
      : 'No plan was found within the limit, though one may exist. Try a higher limit.';

  const { weightUtilisation, volumeUtilisation, leftPieces } = measurePlan(problem, plan.loads);
  const fullness = `${percent(weightUtilisation)} full by weight and ${percent(volumeUtilisation)} by volume`;
  return [
    plan.loads.length > 0 ? `${counted(plan.loads.length, 'vehicle')}, ${fullness}.` : 'Nothing is loaded.',
    ...(leftPieces > 0 ? [`${counted(leftPieces, 'piece')} ${leftPieces === 1 ? 'stays' : 'stay'} behind.`] : []),
    problem.goal === 'fill' ? fillClaim(problem, plan, plan.objective) : costClaim(problem, plan, plan.objective),
  ].join(' ');
}

function fillClaim({ shipments }: Problem, { status, bound }: Plan, fill: number): string {
  const ranked = shipments.some(({ priority }) => priority !== shipments[0].priority);
  const rival = ranked ? 'plan that does as well on priorities' : 'plan';
  if (status === 'optimal') return `No ${rival} fills the fleet better.`;
  const reached = `The fleet is ${percent(fill)} filled`;
  if (bound === null || bound <= fill) return `${reached}; that is not proven to be the best.`;
  // Rounded up, so that the claim stays true.
  const points = Math.ceil((bound - fill) * 1e6) / 1e4;
  return `${reached}; no ${rival} adds more than ${counted(points, 'percentage point')}.`;
}

function costClaim({ vehicles }: Problem, { status, bound, unloaded }: Plan, cost: number): string {
  const rival = unloaded.length > 0 ? 'plan that loads as much' : 'plan';
  const priced = vehicles.some((vehicle) => vehicle.cost !== undefined);
  const price = priced ? `It costs ${figure(cost)}. ` : '';
  if (status === 'optimal') return `${price}No ${rival} ${priced ? 'costs less' : 'needs fewer vehicles'}.`;
  if (bound === null || bound >= cost) return `${price}That is not proven to be the best.`;
  const least = priced
    ? `costs less than ${figure(Math.floor(bound * 100) / 100)}`
    : `needs fewer than ${counted(Math.ceil(bound - 1e-6), 'vehicle')}`;
  return `${price}A better one may exist, but no ${rival} ${least}.`;
}
