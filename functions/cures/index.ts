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

/** For a copy: those of the trait's cures that apply, the best first. If the finding stays, the next round takes the next. */
export function* curesOf(api: Api, finding: Finding): Iterable<Fix> {
  const { cause } = finding;
  if (cause === undefined) {
    if (finding.fix !== undefined) yield finding.fix;
    return;
  }
  const found = caseOf(api, finding, cause);
  for (const cure of CURES[cause.trait as TraitId]) {
    const remedy = cure(found);
    if (remedy !== undefined && !changesNothing(remedy)) yield { ...afterRescue(api, remedy), unsafe: true };
  }
}

/** Whether a remedy only writes what stands there already, as a name does that the generator has not heeded. */
function changesNothing({ edits }: Remedy): boolean {
  return edits.every(edit => edit.op === 'set' && canonicalJson(edit.value) === canonicalJson(valueOf(edit.at)));
}

/** A value that is written afresh would lose the last digits of a long number. */
function isExact({ edits }: Remedy): boolean {
  return !edits.some(edit => 'value' in edit && /\d{16}|\de\+/.test(canonicalJson(edit.value)));
}

/** For the user's own files: the finding's fix, or else the cures that lose nothing that the author meant. */
export function* faithfulFixesOf(api: Api, finding: Finding): Iterable<Fix> {
  const { fix, cause } = finding;
  if (fix !== undefined) yield fix;
  if (fix !== undefined || cause === undefined) return;
  const found = caseOf(api, finding, cause);
  for (const cure of CURES[cause.trait as TraitId].filter(({ isFaithful }) => isFaithful)) {
    const remedy = cure(found);
    if (remedy !== undefined && remedy.loosened === undefined && isExact(remedy)) yield { ...remedy, unsafe: true };
  }
}
