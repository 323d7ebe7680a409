// Compares the account of a step with the vector that it was taken from.

const number = (text) => Number(text.replace("−", "-").replace(/[()]/g, ""));
const FLAG_BITS = { C: 0, V: 1, Z: 2, N: 3, I: 4, H: 5, F: 6, X: 6, E: 7, S: 7 };

/** Every value that a vector holds: registers, joined registers, addresses, bytes and words. */
function valuesIn({ init, final, ram, ram_after }) {
  const values = new Set([0]);
  for (const state of [init, final]) {
    const [d, w] = [state.a * 256 + state.b, state.e * 256 + state.f];
    for (const value of [...Object.values(state), d, w, d * 0x10000 + w]) values.add(value);
    for (const value of Object.values(state)) values.add(value >> 8).add(value & 0xff);
  }
  for (const bytes of [new Map(ram), new Map(ram_after)]) {
    for (const address of bytes.keys()) {
      values.add(address).add((address + 1) & 0xffff);
      for (let size = 0, value = 0; size < 4; size++) {
        value = value * 256 + (bytes.get((address + size) & 0xffff) ?? 0);
        values.add(value);
      }
    }
  }
  return values;
}

/** Values that an account rightly names although no register or byte ends up holding them. */
const KEEPS_NO_RESULT = /^(CMP|CP[DXY]|CBA|BIT|TIM|BR|L?B(?!SR)..$|DAA|LEA|\w+R$)/;

export function accountFaults(vector, step) {
  const faults = [];
  const text = step.explanation.join(" ");
  const check = (holds, what) =>
    holds || faults.push(`${vector.id} ${step.text}: ${what} in “${text}”`);
  const { account } = step;
  const ccIsBinding = !vector.unconfirmed?.includes("cc");

  check(!/undefined|NaN|null|\{\w| {2}/.test(text), "a hole");
  check(
    step.explanation.every((each) => /[.”]$/.test(each)),
    "an unfinished sentence",
  );
  check(text.includes(`${vector.cycles} cycle`), "no cycle count");
  const memory = new Map(vector.ram);
  const bytes = account.bytes.flatMap((group) => group.bytes);
  check(
    bytes.every((byte, index) => byte === memory.get((vector.init.pc + index) & 0xffff)),
    "other bytes",
  );
  for (const {
    bytes: [postbyte],
    fields,
  } of account.bytes.filter((group) => group.fields.length > 0)) {
    check(Number.parseInt(fields.map(({ bits }) => bits).join(""), 2) === postbyte, "other fields");
  }
  if (vector.bus) {
    check(
      String(account.bus.map(({ address, value }) => [address, value])) ===
        String(vector.bus.map((cycle) => cycle.slice(0, 2))),
      "another bus",
    );
  }

  // Each flag that changed is named, and each one named has the vector's value.
  const named = new Map(
    [...text.matchAll(/\b([CVZNIHFXES]) = ([01])\b/g)].map(([, flag, value]) => [
      FLAG_BITS[flag],
      Number(value),
    ]),
  );
  for (let bit = 0; bit < 8 && ccIsBinding; bit++) {
    const [before, after, binding] = [vector.init.cc, vector.final.cc, vector.cc_mask].map(
      (cc) => (cc >> bit) & 1,
    );
    if (binding) check((named.get(bit) ?? before) === after, `flag bit ${bit}`);
  }

  // Sums are true, and fit exactly when their flag is clear.
  for (const [, flag, value, terms, total] of text.matchAll(
    /([CVH]) = ([01]): [a-z ]+, ([−\d +()]+) = (−?\d+)/g,
  )) {
    const [first, ...rest] = terms.split(/ (?=[+−] )/);
    const sum = rest.reduce(
      (so, term) => so + (term[0] === "+" ? 1 : -1) * number(term.slice(2)),
      number(first),
    );
    check(sum === number(total), `the sum ${terms}`);
    const bits = Number(text.match(/bit (\d+) of \$/)?.[1]) + 1;
    const [low, high] = { C: [0, 2 ** bits], V: [-(2 ** (bits - 1)), 2 ** (bits - 1)], H: [0, 16] }[
      flag
    ];
    check((sum < low || sum >= high) === (value === "1"), `the reason for ${flag}`);
  }

  const own = valuesIn(vector);
  if (account.bus.some(({ kind }) => kind === "internal")) own.add(0xffff); // the idle bus
  const strangers = [...text.matchAll(/\$([0-9A-F]+)/g)]
    .map(([, digits]) => Number.parseInt(digits, 16))
    .filter((value) => !own.has(value));
  const mayCalculate =
    KEEPS_NO_RESULT.test(step.text.split(" ")[0]) || /[-+]$|[-+]\]$|,--?\w/.test(step.text);
  check(
    new Set(strangers).size <= (mayCalculate ? 2 : 0) || vector.unconfirmed || vector.ignore,
    `the values ${strangers}`,
  );

  // The effective address is drawn, and is where the vector's data is or where it goes.
  // A branch that is not taken keeps its target, but the address that stands out is the next.
  const addressIn = (link) => (link ? Number.parseInt(link.text.slice(1), 16) : null);
  const drawn = account.path.find(({ isEffective }) => isEffective);
  const passedBy = account.path[0]?.isUnused && account.path.findLast(({ isUnused }) => isUnused);
  check(step.effectiveAddress === addressIn(passedBy || drawn), "another address");
  if (passedBy) check(addressIn(drawn) === vector.final.pc, "another way on");
  if (drawn && !/^(LEA|L?B[^I]..? |JMP|JSR)/.test(step.text))
    check(memory.has(step.effectiveAddress), "an untouched address");
  return faults;
}
