import { escapeUnprintable } from '../report/text';

/** How long a command runs before it says what it is doing, and how often it says so then. */
const [QUIET_MS, INTERVAL_MS] = [1000, 100];

/** One line on a terminal that says what a long run is doing. */
export class Progress {
  private next: number;
  private visible = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write' | 'columns'>,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.next = now() + QUIET_MS;
  }

  show(text: string): void {
    if (!this.stream.isTTY || this.now() < this.next) return;
    this.next = this.now() + INTERVAL_MS;
    this.visible = true;
    this.stream.write(`\r\x1b[K${escapeUnprintable(text).slice(0, (this.stream.columns || 80) - 1)}`);
  }

  /** The same for a step that takes long each time. Without a terminal it gets a line, so that a log shows life. */
  step(text: string): void {
    this.next = 0;
    if (this.stream.isTTY) this.show(text);
    else this.stream.write(`${text}\n`);
  }

  clear(): void {
    if (this.visible) this.stream.write('\r\x1b[K');
    this.visible = false;
  }
}
