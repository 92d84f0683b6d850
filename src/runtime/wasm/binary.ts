export const PAGE_BYTES = 65536;

const IMPORT_SECTION = 2;
/** Custom sections (debug information), the memory, data and the data count. */
const DROPPED_SECTIONS = [0, 5, 11, 12];
const MEMORY_KIND = 2;
const HEADER_BYTES = 8;

/** Rewrites a module to hold only code. It imports `image.memory`, which can be filled while the code is compiled. */
export function codeOnly(wasm: Uint8Array): Uint8Array {
  const parts = [wasm.subarray(0, HEADER_BYTES)];
  for (let start = HEADER_BYTES; start < wasm.length; ) {
    const id = wasm[start] ?? 0;
    const [size, body] = readNumber(wasm, start + 1);
    if (id === IMPORT_SECTION) {
      const [count, first] = readNumber(wasm, body);
      const memoryOfAnySize = [...writeName("image"), ...writeName("memory"), MEMORY_KIND, 0, 0];
      const imports = [...writeNumber(count + 1), ...wasm.subarray(first, body + size), ...memoryOfAnySize];
      parts.push(Uint8Array.from([id, ...writeNumber(imports.length), ...imports]));
    } else if (!DROPPED_SECTIONS.includes(id)) {
      parts.push(wasm.subarray(start, body + size));
    }
    start = body + size;
  }
  return concatenate(parts);
}

export function concatenate(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Reads unsigned LEB128: the number, and the offset after it. */
function readNumber(bytes: Uint8Array, start: number): [number, number] {
  let value = 0;
  for (let offset = start; ; offset++) {
    const byte = bytes[offset] ?? 0;
    value += (byte & 0x7f) * 2 ** (7 * (offset - start));
    if (byte < 0x80) return [value, offset + 1];
  }
}

function writeNumber(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...writeNumber(value >>> 7)];
}

function writeName(name: string): number[] {
  return [name.length, ...new TextEncoder().encode(name)];
}
