// Reads a target's table: finds each trait that it lists, and words what the generator then does.
import type { Api } from '../document/api';
import { pathOf } from '../document/node';
import type { Version } from '../document/version';
import { upperFirst } from '../naming/case';
import type { Finding } from '../report/finding';
import { isIgnored } from '../report/ignore';
import { firstOfEach } from '../support/collections';
import { memoize } from '../support/memoize';
import { isAtSite } from './description/sites';
import { isBesideReference, isUnderExtension } from './description/unread';
import type { MeasuredTrait } from './measured';
import { lowerFirst } from './names/spelling';
import { isLifted, type Offer, offerFor } from './options/offer';
import { rulesReplacedBy } from './replaced';
import { type Cells, measuredFor } from './tables/cells';
import type { Failure, Row, Target } from './target';
import { type Sighting, type Trait, TRAIT_KINDS } from './trait';
import { type TraitId, TRAITS } from './traits';
import { FIELD_TRAITS } from './traits/fields';

/** A target's rules. `loss` is a warning, and the others are errors. */
export const RULE_KINDS = [...TRAIT_KINDS, 'loss'] as const;

export type RuleKind = (typeof RULE_KINDS)[number];

/** A row of a target's table, with its trait. */
export interface Weakness {
  readonly id: string;
  readonly trait: Trait;
  readonly row: Row;
  readonly rule: RuleKind;
}

const DOES: Readonly<Record<Failure, string>> = {
  refused: 'refuses the description',
  crashed: 'crashes',
  broken: 'writes code that does not compile',
  incomplete: 'leaves out the schema or the endpoint, and all that uses it',
};

/** The rows that the harness wrote: one for each way in which a measured trait fails. */
function measuredRows({ id: target, tolerates, measuredWith }: Target): [string, Row][] {
  return Object.entries(measuredFor(target, measuredWith)).flatMap(([id, byOutcome]) =>
    Object.entries(byOutcome).map(([name, cells]): [string, Row & { cells: Cells }] => {
      const outcome = name as Failure | 'loses';
      const isShape = (TRAITS[id as TraitId] as MeasuredTrait).table === 'shapes';
      // A malformed field is refused as the file is read. The validator of 3.0 does not see the schemas of 2.0.
      const isLate = tolerates?.checkedLate?.some(each => each === id) === true;
      if (outcome === 'refused' && !isShape) return [id, { outcome, cells, ...(!isLate && { anywhere: true }) }];
      const isSpared = outcome === 'loses' || tolerates?.failures?.includes(outcome) !== false;
      return [
        id,
        { outcome, cells, ...(!isSpared && { anywhere: true }), ...(outcome === 'refused' && { versions: FROM_3_0 }) },
      ];
    }),
  );
}

const FROM_3_0: readonly Version[] = ['3.0', '3.1', '3.2'];

export const weaknessesOf = memoize((target: Target): readonly Weakness[] => {
  const order = Object.keys(TRAITS);
  const measured = measuredRows(target).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  const rows = [...Object.entries(target.traits), ...measured].filter(([id]) => !target.silenced?.includes(id));
  return rows.map(([id, row]) => {
    // The type of a target's table has already matched each row with its trait's arguments.
    const trait = TRAITS[id as TraitId] as Trait;
    return { id, trait, row, rule: row.outcome === 'loses' || row.onlyWith !== undefined ? 'loss' : trait.kind };
  });
});

/** The places where a description has a trait, and the target minds. */
export function sightingsOf(api: Api, target: Target, { id, trait, row, rule }: Weakness): Sighting[] {
  const { naming, tolerates, passesOver } = target;
  if (row.versions?.includes(api.version) === false || (row.before !== undefined && api.version >= row.before))
    return [];
  // A validator that runs before anything is left out spares nothing.
  const isValidated = row.outcome === 'refused' && tolerates?.failures?.includes('refused') === false;
  const excused = rule === 'loss' || row.anywhere || isValidated ? undefined : tolerates;
  const isTrusting = target.trustsExtensions === true && row.outcome === 'refused' && id in FIELD_TRAITS;
  const isSkipping = target.skipsSiblings === true && api.version < '3.1';
  const sightings = [...trait.find(api, row, naming)]
    .filter(({ at }) => row.at === undefined || isAtSite(row.at, at.node, api))
    .filter(({ at }) => !(isSkipping && isBesideReference(at.node, api)))
    .filter(sighting => excused?.test(sighting.at.node, api, row.outcome, sighting) !== true)
    .filter(sighting => !isLifted(target, row, sighting) && !(isTrusting && isUnderExtension(sighting.at.node)));
  const read = passesOver ? sightings.filter(({ at }) => !passesOver.includes(pathOf(at.node)[0] ?? '')) : sightings;
  return trait.isReportedOnce ? read.slice(0, 1) : read;
}

function consequenceOf({ id, options }: Target, { trait, row: { outcome, onlyWith } }: Weakness): string {
  if (outcome === 'loses') return `so ${id} ${trait.loss ?? 'leaves it out'}`;
  const failures = [outcome].flat().map(failure => DOES[failure]);
  const condition = onlyWith === undefined ? '' : ` if you ${options?.[onlyWith]?.usage ?? `set ${onlyWith}`}`;
  return `so ${id} ${failures.join(', or ')}${condition}`;
}

/** A mark for the default rule that this trait has replaced stops working under a preset, which must not pass in silence. */
function staleMarkNote(api: Api, { id }: Weakness, { at }: Sighting): string {
  const marked = rulesReplacedBy(id).find(rule => isIgnored(api, at, rule));
  return marked === undefined ? '' : ` "x-lint-ignore: ${marked}" does not cover this finding, but "${id}" would.`;
}

/** An option that cures every such place comes before the cure for this one. */
function adviceOf(cure: string, offer: Offer | undefined): string {
  if (offer === undefined) return `${cure}.`;
  return offer.curesAll ? `${upperFirst(offer.advice)}. Or ${lowerFirst(cure)}.` : `${cure}. Or ${offer.advice}.`;
}

function toFinding(api: Api, target: Target, weakness: Weakness, sighting: Sighting): Finding {
  const offer = offerFor(target, weakness.row, sighting);
  const advice = adviceOf(target.ownCure?.(weakness.id, sighting) ?? sighting.cure ?? weakness.trait.cure, offer);
  return {
    at: sighting.at,
    partner: sighting.partner,
    message: `${sighting.what}, ${consequenceOf(target, weakness)}. ${advice}${staleMarkNote(api, weakness, sighting)} [${weakness.id}]`,
    cause: { trait: weakness.id, row: sighting.row, use: sighting.use },
    sharedCure: offer?.curesAll ? offer.summary : undefined,
    // Some fixes cost much to work out, and only `fix` asks for them.
    get fix() {
      return sighting.fix;
    },
  };
}

/** The findings of one of a target's rules. A place is reported once, for its first trait that is not silenced. */
export function checkFor(api: Api, target: Target, rule: RuleKind): Finding[] {
  const findings = weaknessesOf(target)
    .filter(weakness => weakness.rule === rule)
    .flatMap(weakness =>
      sightingsOf(api, target, weakness)
        .filter(({ at }) => !isIgnored(api, at, weakness.id))
        .map(sighting => toFinding(api, target, weakness, sighting)),
    );
  return firstOfEach(findings, ({ at: { node, keys } }) => `${node.order} ${node.key} ${keys.join('/')}`);
}
