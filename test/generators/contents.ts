import { indexApi } from '../../functions/document/api';
import { declaredVersion } from '../../functions/document/version';
import { decode } from '../../functions/files/encoding';
import { TextFile } from '../../functions/files/text-file';

/** The index of a description whose files are given by name, as text or as bytes. The first is the root. */
export function indexContents(contents, version?) {
  const all = Object.entries(contents).map(([name, content]) => {
    const { text, encoding } = decode(Buffer.from(content as string));
    return new TextFile(`/api/${name}`, `/api/${name}`, text, encoding);
  });
  const read = source => all.find(file => file.source === source);
  return indexApi(all[0], {
    version: version ?? declaredVersion(all[0].data),
    read,
    isMissing: source => !read(source),
  });
}
