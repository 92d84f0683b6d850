// V8 compiles a function when it is first called. Early in a Rails run it also sets other threads to optimising
// Ruby's parser, which on few cores slows the rest of that compiling. A warm-up gets it done beforehand.
import { append, concatenate, KIND, name, Reader, SECTION, type Sections, unsigned } from "./binary.ts";

/** The export that enters some functions, and leaves each before its first instruction. */
export const WARM_UP = "warm-up";

const OP = {
  if: 0x04,
  end: 0x0b,
  return: 0x0f,
  call: 0x10,
  drop: 0x1a,
  getGlobal: 0x23,
  setGlobal: 0x24,
  storeByte: 0x3a,
  i32: 0x41,
  i64: 0x42,
  f32: 0x43,
  f64: 0x44,
};
const TYPE = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, function: 0x60, none: 0x40 };
const MUTABLE = 1;

const ZEROS: Record<number, number[]> = {
  [TYPE.i32]: [OP.i32, 0],
  [TYPE.i64]: [OP.i64, 0],
  [TYPE.f32]: [OP.f32, ...new Uint8Array(4)],
  [TYPE.f64]: [OP.f64, ...new Uint8Array(8)],
};

/** The same code, but a function that is called sets the byte at `address` plus its place in the code section. */
export function withMarks(code: Sections, address: number): Sections {
  return withPrologues(code, (place) => [OP.i32, 0, OP.i32, 1, OP.storeByte, 0, ...unsigned(address + place)]);
}

/** The same code, with a warm-up for the functions at these places. It may import only functions and its memory. */
export function withWarmUp(code: Sections, places: Set<number>): Sections {
  const types = new Reader(code.get(SECTION.type)).list((type) => {
    type.number();
    return { parameters: [...type.sized()], results: [...type.sized()] };
  });
  const signatures = new Reader(code.get(SECTION.function)).list((entry) => types[entry.number()]);
  const importedFunctions = new Reader(code.get(SECTION.import)).number() - 1;
  const zeros = (wanted: number[] = []): number[] => wanted.flatMap((type) => ZEROS[type] ?? []);

  const sections = new Map(code);
  const warming = unsigned(append(sections, SECTION.global, [TYPE.i32, MUTABLE, OP.i32, 0, OP.end]));
  const setWarming = (value: number): number[] => [OP.i32, value, OP.setGlobal, ...warming];
  const calls = [...places].flatMap((place) => {
    const { parameters, results = [] } = signatures[place] ?? {};
    return [...zeros(parameters), OP.call, ...unsigned(importedFunctions + place), ...results.map(() => OP.drop)];
  });
  const noLocals = 0;
  const body = [noLocals, ...setWarming(1), ...calls, ...setWarming(0), OP.end];
  const place = append(sections, SECTION.function, unsigned(append(sections, SECTION.type, [TYPE.function, 0, 0])));
  append(sections, SECTION.code, [...unsigned(body.length), ...body]);
  append(sections, SECTION.export, [...name(WARM_UP), KIND.function, ...unsigned(importedFunctions + place)]);

  return withPrologues(sections, (at) =>
    places.has(at)
      ? [OP.getGlobal, ...warming, OP.if, TYPE.none, ...zeros(signatures[at]?.results), OP.return, OP.end]
      : [],
  );
}

/** Puts instructions at the start of each function, after its list of locals. */
function withPrologues(code: Sections, prologue: (place: number) => number[]): Sections {
  const bodies = new Reader(code.get(SECTION.code)).list((entry) => entry.sized());
  const parts = bodies.flatMap((body, place) => {
    const reader = new Reader(body);
    reader.list((locals) => [locals.number(), locals.number()]);
    const instructions = reader.rest();
    const start = [...body.subarray(0, body.length - instructions.length), ...prologue(place)];
    return [Uint8Array.from([...unsigned(start.length + instructions.length), ...start]), instructions];
  });
  return new Map(code).set(SECTION.code, concatenate([Uint8Array.from(unsigned(bodies.length)), ...parts]));
}
