import { isUtf8 } from 'node:buffer';

/** `damaged UTF-8` has bytes that are no characters among others that are. */
export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Latin-1' | 'damaged UTF-8';

/** What Windows has at 0x80 to 0x9f, where Latin-1 proper has control characters that no text means. */
const WINDOWS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const WINDOWS_START = 0x80;

export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const [first, second] = bytes;
  // Without a BOM, the first character of YAML or JSON is ASCII, which shows the byte order.
  const isBigEndian = first === 0 || (first === 0xfe && second === 0xff);
  if ((isBigEndian || second === 0 || (first === 0xff && second === 0xfe)) && bytes.length % 2 === 0) {
    const text = (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    return { text, encoding: isBigEndian ? 'UTF-16BE' : 'UTF-16LE' };
  }
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return { text, encoding: 'UTF-8' };
  // Text in Latin-1 hardly ever holds a sequence that is valid UTF-8.
  if (/[^\p{ASCII}\ufffd]/u.test(text)) return { text, encoding: 'damaged UTF-8' };
  const latin = bytes
    .toString('latin1')
    .replace(/[\u0080-\u009f]/g, code => WINDOWS.charAt(code.charCodeAt(0) - WINDOWS_START));
  return { text: latin, encoding: 'Latin-1' };
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'UTF-16LE') return Buffer.from(text, 'utf16le');
  if (encoding === 'UTF-16BE') return Buffer.from(text, 'utf16le').swap16();
  if (encoding !== 'Latin-1') return Buffer.from(text, 'utf8');
  const narrow = text.replace(/[\u0100-\uffff]/g, letter =>
    String.fromCharCode(WINDOWS_START + WINDOWS.indexOf(letter)),
  );
  return Buffer.from(narrow, 'latin1');
}
