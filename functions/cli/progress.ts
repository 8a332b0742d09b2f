import { escapeUnprintable } from '../report/text';

/** How long a command runs before it says what it is doing, and how often it says so then. */
const [QUIET_MS, INTERVAL_MS] = [1000, 100];

/** One line on a terminal that says what a long run is doing. Anywhere else it is silent. */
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

  clear(): void {
    if (this.visible) this.stream.write('\r\x1b[K');
    this.visible = false;
  }
}
