import type { HgaParameters } from '../options.ts';
import type { Run } from '../search/engine.ts';
import { acceptsChild } from './boltzmann-acceptance.ts';
import { densityBalance } from './density-balance.ts';
import { type Chromosome, chromosomeOfEarlier, type Encoding, encode } from './encoding.ts';
import { Fitness, type Individual, packingOf } from './fitness.ts';
import { selectByRank } from './rank-selection.ts';
import { repair } from './repair.ts';
import { crossSegments } from './segment-crossover.ts';
import { mutateBySwaps } from './swap-mutation.ts';
import { topUp } from './top-up.ts';

/** The population and its steps (section 2.8). Each step yields after every individual, where it may be abandoned. */
export class Evolution {
  population: Individual[] = [];
  private elite?: Individual;
  private readonly run: Run;
  private readonly parameters: HgaParameters;
  private readonly encoding: Encoding;
  private readonly fitness: Fitness;

  constructor(run: Run, parameters: HgaParameters) {
    this.run = run;
    this.parameters = parameters;
    this.encoding = encode(run.model, parameters.populationSize, run.standing.earlier);
    this.fitness = new Fitness(run.model, run.standing.ranking);
  }

  *populate(): Generator<void> {
    const { encoding, population } = this;
    const { earlier } = this.run.standing;
    if (earlier) {
      population.push(this.raise(chromosomeOfEarlier(encoding, earlier)));
      yield;
    }
    for (let made = 0; population.length < this.parameters.populationSize; made++) {
      population.push(this.raise(densityBalance(encoding, made > 0 ? this.run.random : undefined)));
      yield;
    }
  }

  *breed(temperature: number): Generator<void> {
    const { random } = this.run;
    const { selectionPressure, crossoverRate, mutationRate } = this.parameters;
    const ranked = this.population.sort(this.fitness.compare);
    this.population = selectByRank(ranked, this.elite ?? ranked[0], selectionPressure, random);
    for (let first = 0; first < this.population.length; first += 2) {
      const parents = this.population.slice(first, first + 2);
      const children = parents.map(({ chromosome }) => chromosome.slice());
      if (children.length === 2 && random.chance(crossoverRate)) crossSegments(children[0], children[1], random);
      for (const [at, parent] of parents.entries()) {
        mutateBySwaps(children[at], mutationRate, random);
        const child = this.raise(children[at]);
        if (acceptsChild(this.fitness.loss(child, parent), temperature, random)) this.population[first + at] = child;
        yield;
      }
    }
  }

  /** Repairs and evaluates a chromosome, and offers its plan if that could be the best so far. */
  private raise(chromosome: Chromosome): Individual {
    const { encoding, fitness, elite } = this;
    const { standing, stop, random } = this.run;
    const holds = repair(encoding, chromosome, random);
    const individual = fitness.evaluate(chromosome, packingOf(holds));
    const isElite = !elite || fitness.compare(individual, elite) < 0;
    if (isElite) this.elite = individual;
    // The elite can be one that the exact checker turned down, so lesser individuals get their turn too.
    if (isElite || (standing.hasRefused && individual.score)) standing.offer(topUp(encoding, holds));
    stop.spend(1 + chromosome.length);
    return individual;
  }
}
