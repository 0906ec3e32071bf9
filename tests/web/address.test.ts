import fc from "fast-check";
import { expect, test } from "vitest";
import { formatAddress, isReadableAddress, parseAddress } from "../../web/sharing/links/address.ts";
import { embedSnippet } from "../../web/sharing/embed.ts";

test("an address stays readable, and any value comes back as it was", () => {
  expect(formatAddress({ mode: "lab", jobs: "5,10", seed: undefined })).toBe("#mode=lab&jobs=5,10");
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), fc.string(), (first, last) => {
      expect(parseAddress(formatAddress({ first, last }))).toEqual({ first, last });
    }),
  );
});

test.each([
  "https://example.org/duetime/#example=bakery&view=job",
  " (https://example.org/?from=mail#example=bakery&view=job).\n",
  "#example=bakery&amp;view=job",
  "#example%3Dbakery%26view%3Djob",
])("%j is understood", (text) => {
  expect(isReadableAddress(text)).toBe(true);
  expect(parseAddress(text)).toEqual({ example: "bakery", view: "job" });
});

test.each(["#dt1.AAAA.00000000", "#size=2 by 2\n2 2\n0 1 1 1\n1 1 0 1", "https://example.org/?example=bakery"])(
  "%j is left to the engine",
  (text) => expect(isReadableAddress(text)).toBe(false),
);

test("a name cannot break out of the embed snippet", () => {
  expect(embedSnippet("https://example.org/#a=1&b=2", '"><b>', "solve")).toContain(
    'src="https://example.org/#a=1&#38;b=2" title="&#34;&#62;&#60;b&#62;"',
  );
});
