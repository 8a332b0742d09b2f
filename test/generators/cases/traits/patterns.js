import { property, sized } from '../makers.js';
import { STRING } from '../parts.js';

const matching = pattern => ({ ...STRING, pattern });

export default {
  'unusual-pattern': {
    cases: {
      'a line break in a pattern': property({ ...STRING, pattern: '^[^\n]*$' }, { ...STRING, pattern: '^[^\\n]*$' }),
    },
    nearMisses: {
      'a slash in a pattern': sized({ ...STRING, pattern: '^[a-z/]*$' }),
    },
  },

  'nonstandard-pattern': {
    cases: {
      'an octal escape in a pattern': property(matching('^[^\\000-\\037]*$'), matching('^[^\\x00-\\x1f]*$')),
      'a code point in braces in a pattern': property(matching('^\\x{20}$'), matching('^\\x20$')),
    },
    nearMisses: {
      'a backreference in a pattern': sized(matching('^([a-z])\\1$')),
      'a needless escape in a pattern': sized(matching('^[a-z\\_]+\\0$')),
    },
  },
};
