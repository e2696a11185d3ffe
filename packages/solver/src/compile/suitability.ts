import { fitsInside, missingFeatures } from '../plan/measures.ts';
import type { Problem, Shipment, Vehicle } from '../problem/schema.ts';

const [UNKNOWN, SUITS, REFUSES] = [0, 1, 2];

/** Which vehicles have the features and the inside that a block needs. Class 0 needs nothing. */
export class Suitability {
  private readonly vehicles: Vehicle[];
  private readonly hasInsides: boolean;
  private readonly examples: Shipment[][] = [[]];
  private readonly classes = new Map<string, number>();
  /** By vehicle, then class. Filled in on demand, as both can be many. */
  private readonly answers: (Uint8Array | undefined)[];
  private readonly mostClasses: number;

  constructor({ vehicles, shipments }: Problem) {
    this.vehicles = vehicles;
    this.hasInsides = vehicles.some(hasDimensions);
    this.answers = vehicles.map(() => undefined);
    this.mostClasses = shipments.length + 1;
  }

  classOf(lines: Shipment[]): number {
    const demanding = lines.filter((line) => line.requires.length > 0 || (this.hasInsides && hasDimensions(line)));
    if (demanding.length === 0) return 0;
    const key = this.keyOf(demanding);
    const known = this.classes.get(key);
    if (known !== undefined) return known;
    this.classes.set(key, this.examples.length);
    return this.examples.push(demanding) - 1;
  }

  suits(needs: number, vehicle: number): boolean {
    if (needs === 0) return true;
    this.answers[vehicle] ??= new Uint8Array(this.mostClasses);
    const answers = this.answers[vehicle];
    if (answers[needs] === UNKNOWN)
      answers[needs] = takesAll(this.vehicles[vehicle], this.examples[needs]) ? SUITS : REFUSES;
    return answers[needs] === SUITS;
  }

  /** On a short list of vehicles, pieces of different sizes that suit the same ones share a class. */
  private keyOf(lines: Shipment[]): string {
    if (this.vehicles.length <= 16) return this.vehicles.map((vehicle) => Number(takesAll(vehicle, lines))).join('');
    return JSON.stringify(lines.map(({ requires, lengthM, widthM, heightM }) => [requires, lengthM, widthM, heightM]));
  }
}

function takesAll(vehicle: Vehicle, lines: Shipment[]): boolean {
  return lines.every((line) => missingFeatures(line, vehicle).length === 0 && fitsInside(line, vehicle));
}

function hasDimensions({ lengthM, widthM, heightM }: Shipment | Vehicle): boolean {
  return (lengthM ?? widthM ?? heightM) !== undefined;
}
