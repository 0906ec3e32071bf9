import { expect, test } from "vitest";
import { linkBaseOf } from "../../web/sharing/links/link_base.ts";

const HOSTED = "https://example.org/duetime/";
const ON_DISK = "file:///home/ada/duetime.html";

test.each([ON_DISK, "content://downloads/duetime.html"])("a copy at %s links to the hosted address", (page) => {
  expect(linkBaseOf(page, HOSTED)).toEqual({ address: HOSTED, isLocal: false });
});

test("without a hosted address, a copy on disk knows that others cannot follow its links", () => {
  expect(linkBaseOf(ON_DISK, null)).toEqual({ address: ON_DISK, isLocal: true });
});

test.each([HOSTED, null])("a served copy links to itself, when the hosted address is %s", (hosted) => {
  const mirror = "https://school.example/maths/duetime.html";
  expect(linkBaseOf(mirror, hosted)).toEqual({ address: mirror, isLocal: false });
});

test.each([
  ["http://127.0.0.1:8417/", true],
  ["http://localhost:8417/", true],
  ["http://[::1]:8417/", true],
  ["http://192.168.1.20:8417/", false],
  ["https://localhost.example.org/", false],
])("a link to %s works on this computer only: %s", (page, isLocal) => {
  expect(linkBaseOf(page, HOSTED)).toEqual({ address: page, isLocal });
});
