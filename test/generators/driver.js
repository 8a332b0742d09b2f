// Keeps a driver's process warm. It is sent a line of JSON for each task, and answers with one after a marker.
import { spawn } from 'node:child_process';
import readline from 'node:readline';
import { ENV, noResult, TIME_LIMIT, TIMED_OUT } from './command.js';

const MARKER = '@@answer ';

/** Generators keep state between runs, and their heap grows with it. */
const TASKS_PER_PROCESS = 400;

export class Driver {
  constructor([command, ...args]) {
    this.start = () => spawn(command, args, { env: ENV, detached: true, stdio: ['pipe', 'pipe', 'ignore'] });
  }

  /** Resolves to `{}` on success, and otherwise to `{ status, errors }`. */
  ask(task) {
    if (this.process === undefined) {
      this.process = this.start();
      this.lines = readline.createInterface({ input: this.process.stdout });
      this.tasks = 0;
    }
    const { process: child, lines } = this;
    return new Promise((resolve, reject) => {
      const finish = (answer, healthy) => {
        clearTimeout(timer);
        lines.removeAllListeners('line');
        child.removeAllListeners('exit').removeAllListeners('error');
        if (!healthy || ++this.tasks >= TASKS_PER_PROCESS) this.stop();
        resolve(answer);
      };
      const timer = setTimeout(() => finish(TIMED_OUT, false), TIME_LIMIT);
      lines.on('line', line => {
        if (line.startsWith(MARKER)) finish(JSON.parse(line.slice(MARKER.length)), true);
      });
      child.on('error', reject);
      // A driver answers for a generator that throws. One that ends the process by itself is run again by its command.
      child.on('exit', (_code, signal) =>
        finish(signal ? noResult(`the driver ended with ${signal}`) : { hasEnded: true }, false),
      );
      child.stdin.write(`${JSON.stringify(task)}\n`);
    });
  }

  stop() {
    const { pid, exitCode, signalCode } = this.process ?? {};
    // The whole group, since the Python driver forks.
    if (pid !== undefined && exitCode === null && signalCode === null) process.kill(-pid, 'SIGKILL');
    this.process = undefined;
  }
}
