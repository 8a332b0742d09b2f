const REGULAR_EXPRESSION = /[\^$()[\]|+\\?]|\.\*/;

function compile(pattern: string): RegExp {
  if (!REGULAR_EXPRESSION.test(pattern)) {
    return new RegExp(`^${pattern.replace(/[.{}]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's');
  }
  try {
    return new RegExp(pattern);
  } catch (cause) {
    throw new SyntaxError(`The "ignore" pattern ${JSON.stringify(pattern)} is not a valid regular expression.`, {
      cause,
    });
  }
}

/** A test for names. A pattern is a whole name with `*` as a wildcard, or a regular expression if it looks like one. */
export function matchesAny(patterns: readonly string[]): (name: string) => boolean {
  const expressions = patterns.map(compile);
  return name => expressions.some(expression => expression.test(name));
}
