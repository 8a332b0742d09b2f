// What the real generators did, as `npm run generators -- --write` recorded it.
import { TARGETS } from '../../functions/generators/targets';
import { read } from '../support/ruleset';
import { indexContents } from './contents';

export const recorded = name => JSON.parse(read(`test/generators/recorded/${name}.json`));

export const OUTCOMES = recorded('outcomes');

export const IDS = TARGETS.map(({ id }) => id);

export const FAILURES = ['refused', 'crashed', 'broken', 'incomplete'];

/** The first word of what a target did with one form of a case. An empty client has lost everything. */
export const statusIn = (form, id) => /^\w+/.exec(form?.[id] ?? 'passes')![0].replace('empty', 'loses');

export const targetsThat = (form, ...statuses) => IDS.filter(id => statuses.includes(statusIn(form, id)));

export const failing = form => targetsThat(form, ...FAILURES);

/** The index of a case's bad form, as the traits get it. */
export const indexOf = ({ bad, files }) => indexContents({ 'openapi.yaml': bad, ...files });
