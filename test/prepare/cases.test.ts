// Holds `prepare` against what the real generators did with the copy of each case.
import { CASES } from '../generators/cases/index.js';
import { failing, OUTCOMES, statusIn, targetsThat } from '../generators/evidence';
import { prepared } from './run';

/** No cure for these keeps the wire in every case: a name that is sent, a media type, a status or a method would change. */
const MAY_STAY = [
  'accessor-collision',
  'empty-field',
  'header-collision',
  'parameter-collision',
  'parameter-named-like-body',
  'parameter-without-identifier',
  'property-collision',
  'paged-object-parameter',
  'paged-stream',
  'property-shadows-code',
  'property-without-identifier',
  'quote-in-property-name',
  'reserved-parameter-name',
  'reserved-property-name',
  'special-character',
  'unknown-status',
  'unsupported-body',
  'unsupported-response',
  'unused-path-parameter',
  'unusual-operation',
];

/** The cures for these would lose a file, a property, a variant or a style, so the check of the wire format refuses them. */
const REFUSED = [
  'a binary string as a text body',
  'a form that is a list',
  'a JSON body that may be a form of another schema',
  'a JSON body that may be a multipart form of another schema',
  'a list in the query with the style label',
  'a list in the query with the style matrix',
  'an allOf of two bases with discriminators',
  'an object in the query with the style label',
  'an object in the query with the style matrix',
];

const WITH_TRAIT = CASES.filter(({ trait }) => trait !== undefined);

test.each(WITH_TRAIT)('the copy of $name compiles, or keeps its finding', ({ name, bad, files }) => {
  const outcome = OUTCOMES.cases[name];
  for (const id of failing(outcome.bad)) {
    const { traitsLeft, left } = prepared({ 'openapi.yaml': bad, ...files }, [id]);
    const unexcused = left.filter(({ reason }) => !(REFUSED.includes(name) && / would /.test(reason.skipped)));
    expect(
      unexcused.map(({ problem }) => problem.finding.cause?.trait).filter(trait => !MAY_STAY.includes(trait!)),
    ).toEqual([]);
    expect([id, outcome.prepared?.[id] !== undefined]).toEqual([id, traitsLeft.length === 0]);
    expect(statusIn(outcome.prepared, id)).toMatch(/passes|loses/);
  }
});

const IN_ONE_FILE = WITH_TRAIT.filter(({ files }, index) => index % 5 === 0 && Object.keys(files).length === 0);

test.each(IN_ONE_FILE)('$name stays as it is for the targets that cope', ({ name, bad }) => {
  const outcome = OUTCOMES.cases[name];
  // What fails only with an option gets a warning, and so a cure.
  const coping = targetsThat(outcome.bad, 'passes').filter(id => !failing(outcome['bad with the option']).includes(id));
  expect(prepared({ 'openapi.yaml': bad }, coping)).toMatchObject({
    text: bad,
    changes: [],
  });
});
