// Chooses the fix for a finding: for the user's own files, or for a copy.
import type { Api } from '../document/api';
import { canonicalJson } from '../document/json';
import type { TraitId } from '../generators/traits';
import type { Cause, Finding, Fix } from '../report/finding';
import { type Case, type Remedy, valueOf } from './cure';
import { afterRescue } from './shelf';
import { CURES } from './table';

function caseOf(api: Api, finding: Finding, { row = '', use }: Cause): Case {
  const { at: place, partner } = finding;
  const { node, keys } = place;
  return {
    api,
    place,
    node,
    key: keys[0] ?? '',
    value: valueOf(place),
    partner,
    row,
    use: use ?? { schema: node, written: node, position: '' },
    ownFix: () => finding.fix,
  };
}

/** For a copy: the first of the trait's cures that applies. If the finding stays, the next round takes the next. */
export function cureOf(api: Api, finding: Finding): Fix | undefined {
  if (finding.cause === undefined) return finding.fix;
  const found = caseOf(api, finding, finding.cause);
  for (const cure of CURES[finding.cause.trait as TraitId]) {
    const remedy = cure(found);
    if (remedy !== undefined && !changesNothing(remedy)) return { ...afterRescue(api, remedy), unsafe: true };
  }
  return undefined;
}

/** Whether a remedy only writes what stands there already, as a name does that the generator has not heeded. */
function changesNothing({ edits }: Remedy): boolean {
  return edits.every(edit => edit.op === 'set' && canonicalJson(edit.value) === canonicalJson(valueOf(edit.at)));
}

/** A value that is written afresh would lose the last digits of a long number. */
function isExact({ edits }: Remedy): boolean {
  return !edits.some(edit => 'value' in edit && /\d{16}|\de\+/.test(canonicalJson(edit.value)));
}

/** For the user's own files: the finding's fix, or else a cure that loses nothing that the author meant. */
export function faithfulFixOf(api: Api, finding: Finding): Fix | undefined {
  const { fix, cause } = finding;
  if (fix !== undefined || cause === undefined) return fix;
  const found = caseOf(api, finding, cause);
  for (const cure of CURES[cause.trait as TraitId].filter(({ isFaithful }) => isFaithful)) {
    const remedy = cure(found);
    if (remedy !== undefined && remedy.loosened === undefined && isExact(remedy)) return { ...remedy, unsafe: true };
  }
  return undefined;
}
