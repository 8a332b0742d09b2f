import fs from 'node:fs';

export default function uninstall() {
  fs.rmSync(process.env.INSTALLED_IN, { recursive: true, force: true });
}
