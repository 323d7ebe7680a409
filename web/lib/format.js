// Numbers as assembly programmers write them.

/**
 * @param {number} value
 * @param {number} digits
 */
export function hex(value, digits) {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/**
 * What that many bits hold of a value, in two's complement if it is negative.
 * @param {number} value
 * @param {number} bits
 */
export function wrapped(value, bits) {
  return ((value % 2 ** bits) + 2 ** bits) % 2 ** bits;
}

/**
 * The same in hex, as wide as those bits: $0C or $000C.
 * @param {number} value
 * @param {number} bits
 */
export function dollar(value, bits) {
  return `$${hex(wrapped(value, bits), Math.ceil(bits / 4))}`;
}

/** @param {number[]} bytes of one number, the high one first */
export function joined(bytes) {
  return bytes.reduce((total, byte) => total * 256 + byte, 0);
}

/** @param {number} address */
export function hexAddress(address) {
  return `$${hex(address, 4)}`;
}

/** @param {Iterable<number>} bytes */
export function hexBytes(bytes) {
  return Array.from(bytes, (byte) => hex(byte, 2)).join(" ");
}

/**
 * In groups of four: 1001 1100.
 * @param {number} value
 * @param {number} bits
 */
export function binary(value, bits) {
  return value
    .toString(2)
    .padStart(bits, "0")
    .replace(/(.{4})(?=.)/g, "$1 ");
}

/**
 * @param {number} value
 * @param {number} bits
 */
export function signed(value, bits) {
  return value >= 2 ** (bits - 1) ? value - 2 ** bits : value;
}

/**
 * The character with this code, or null if it is not a printable one.
 * @param {number} code
 */
export function printable(code) {
  return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : null;
}

/**
 * A count of cycles: 4, one of two such as 5/6, or at least 20+.
 * @param {number[]} timing
 */
export function cyclesText([cycles, other]) {
  if (other === undefined) return String(cycles);
  return other ? `${cycles}/${other}` : `${cycles}+`;
}

/** @type {Map<string, Intl.NumberFormat>} Making one takes far longer than using it. */
const numberFormats = new Map();

/**
 * @param {number} value
 * @param {string} language
 * @param {number} [digits] at most this many significant ones
 */
export function numberText(value, language, digits) {
  const key = `${language} ${digits}`;
  const format =
    numberFormats.get(key) ?? new Intl.NumberFormat(language, { maximumSignificantDigits: digits });
  numberFormats.set(key, format);
  return format.format(value);
}
