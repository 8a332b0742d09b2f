import { isRemote } from '../document/sources';
import { declaredVersion } from '../document/version';
import { UserError } from './errors';
import { type Content, isStandardInput, readContent, readNamed, UnreadableError } from './read';
import { shown, TextFile } from './text-file';

/** The files of one command. Each is read once, however many descriptions or links lead to it. */
export class Workspace {
  /** By real path, in the order of first use. */
  readonly files = new Map<string, TextFile>();
  readonly roots: readonly TextFile[];
  /** For each file that a reference names but that could not be read, the reason. */
  readonly unread = new Map<string, string>();
  private readonly bySource = new Map<string, TextFile | undefined>();

  constructor(
    names: readonly string[],
    private readonly onRead: (count: number) => void = () => undefined,
  ) {
    this.roots = [...new Set([...new Set(names)].map(readNamed).map(content => this.add(content.source, content)))];
    for (const root of this.roots) {
      this.bySource.set(root.source, root);
      if (declaredVersion(root.data) !== undefined) continue;
      throw new UserError(
        `${shown(root.source)}: is not an OpenAPI description: it has no "openapi: 3.x" or "swagger: 2.0"`,
      );
    }
  }

  /**
   * A file that a reference names. One that is missing, remote or no data at all (a Markdown description) is passed
   * over. Data that cannot be parsed is an error, as it may hold faults, or references that a fix would break.
   */
  referenced(source: string): TextFile | undefined {
    if (!this.bySource.has(source)) {
      this.bySource.set(source, undefined);
      try {
        if (isRemote(source)) this.unread.set(source, `${source}: remote references are not followed`);
        else this.bySource.set(source, this.add(source, readContent(source)));
      } catch (error) {
        if (error instanceof UnreadableError) this.unread.set(source, error.message);
        else if (!(error instanceof UserError) || /\.(?:json|ya?ml)$/i.test(source)) throw error;
      }
    }
    return this.bySource.get(source);
  }

  /** Whether a file that a reference names is not on the disk, as opposed to being on the network. */
  isMissing(source: string): boolean {
    return this.unread.has(source) && !isRemote(source);
  }

  /** Every file that was asked for, those that hold text and no data included. */
  get sources(): string[] {
    return [...this.bySource.keys()].filter(source => !isRemote(source));
  }

  /** One line for each file that was passed over. */
  get warnings(): string[] {
    return [...this.unread].map(([source, why]) =>
      isRemote(source) ? why : `${why}; references to it are passed over`,
    );
  }

  /** One line for each fault of a file that was read all the same. */
  get irregularities(): string[] {
    return [...this.files.values()].flatMap(({ irregularities }) => irregularities);
  }

  /** Refuses the files that can only be read: by `check`, `prepare`, `locate` and `baseline --write`. */
  assertRegular(): void {
    if (this.roots.some(({ source }) => isStandardInput(source)))
      throw new UserError('this needs a file, and not standard input');
    const [first] = [...this.irregularities, ...[...this.files.values()].flatMap(file => file.repetition ?? [])];
    if (first !== undefined) throw new UserError(first);
  }

  private add(source: string, { realPath, text, encoding }: Content): TextFile {
    const file = this.files.get(realPath) ?? new TextFile(source, realPath, text, encoding);
    this.onRead(this.files.set(realPath, file).size);
    return file;
  }
}
