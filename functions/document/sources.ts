const WEB = /^https?:\/\//i;

export function isRemote(source: string): boolean {
  return WEB.test(source);
}

/** Splits a reference into its file part, which may be empty, and its fragment without the `#`. */
export function splitRef(ref: string): [address: string, fragment: string] {
  const hash = ref.indexOf('#');
  return hash === -1 ? [ref, ''] : [ref.slice(0, hash), ref.slice(hash + 1)];
}

function normalise(path: string): string {
  const kept: string[] = [];
  for (const [index, piece] of path.split('/').entries()) {
    if (piece === '.' || (piece === '' && index > 0)) continue;
    if (piece === '..' && kept.length > 0 && kept.at(-1) !== '..') {
      if (kept.at(-1) !== '') kept.pop();
    } else kept.push(piece);
  }
  return kept.join('/');
}

/** A file's path or `file:` URL as Spectral's resolver spells it: with slashes, and a drive letter in lower case. */
export function toSource(name: string): string {
  if (isRemote(name)) return name;
  const path = name.replaceAll('\\', '/').replace(/^file:(?:\/\/)?(?:\/(?=[a-z]:))?(?=\/|[a-z]:)/i, '');
  return normalise(path.replace(/^[A-Z]:/, drive => drive.toLowerCase()));
}

/** The source that `address` names when it is written in `base`. Spectral reads `/a` and `file:///a` from beside it too. */
export function resolveSource(base: string, address: string): string {
  if (address === '') return base;
  if (isRemote(address)) return address.replace(/\/$/, '');
  if (isRemote(base)) return URL.canParse(address, base) ? new URL(address, base).href : address;
  const path = address.replaceAll('\\', '/').replace(/^file:\/\/\/(?:[a-z]:)?/i, '');
  if (/^(?:file|[a-z]):\//i.test(path)) return toSource(path);
  const share = base.startsWith('//') ? '/' : '';
  return share + normalise(base.slice(0, base.lastIndexOf('/') + 1) + path);
}

/** The address by which a reference in `base` names `source`. */
export function relativeSource(base: string, source: string): string {
  if (source === base) return '';
  if (isRemote(source)) return source;
  const from = base.split('/').slice(0, -1);
  const to = source.split('/');
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** Whether a value of a discriminator's mapping is a reference, and not the name of a schema. */
export function isAddress(value: string): boolean {
  return /[/#]|\.(?:json|ya?ml)$/.test(value);
}

/** The name of a file, without its folder and its extension. */
export function stemOf(source: string): string {
  return source.slice(source.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
}
