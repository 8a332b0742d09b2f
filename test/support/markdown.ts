import { read } from './ruleset';

/** The fenced blocks of a page, each with the heading above it and the file that its first line names. */
export function blocksOf(page: string) {
  let heading = '';
  return [...read(page).matchAll(/^#+ (.*)$|^```(\w+)\n([^]*?)^```/gm)].flatMap(([, title, language, code]) => {
    heading = title ?? heading;
    return title === undefined ? { heading, language, code, file: /^(?:#|\/\/) (\S+\.\w+)\n/.exec(code)?.[1] } : [];
  });
}

/** The named files that a page shows under a heading. */
export function filesUnder(page: string, heading: string) {
  const blocks = blocksOf(page).filter(block => block.heading === heading && block.file !== undefined);
  expect(blocks).not.toEqual([]);
  return Object.fromEntries(blocks.map(({ file, code }) => [file, code]));
}
