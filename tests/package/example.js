import { createDuetime } from "duetime";

const duetime = createDuetime();
const { instance } = await duetime.read("Chair: Saw 4, Lathe 2; due 6\nTable: Saw 3, Lathe 5; due 8");
const solution = await duetime.solve(instance, { seconds: 1 });
console.log(`total tardiness ${solution.value}`);
console.log(await duetime.link(instance, { base: "https://example.org/duetime/", schedule: solution }));
duetime.close();
